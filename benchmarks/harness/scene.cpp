#include "harness/harness.hpp"

#include <inkpass/headless.hpp>

#include "import/load.hpp"
#include "render/renderer.hpp"
#include "scene/framing.hpp"

#include <GL/glcorearb.h>
#include <stb_image_write.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <map>
#include <set>

namespace bench {
namespace {

// What is made here lives as long as the context.

GLuint make_texture(GLenum format, glm::ivec2 size) {
    GLuint texture = 0;
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 1, format, size.x, size.y);
    return texture;
}

GLuint copy_of(GLuint texture, GLenum format, glm::ivec2 size) {
    const GLuint copy = make_texture(format, size);
    glCopyImageSubData(texture, GL_TEXTURE_2D, 0, 0, 0, 0, copy, GL_TEXTURE_2D, 0, 0, 0, 0, size.x, size.y,
                       1);
    return copy;
}

Scene render_city(glm::ivec2 size) {
    const apps::Scene model = apps::load_scene("city");
    const float aspect = static_cast<float>(size.x) / static_cast<float>(size.y);
    const apps::Camera camera = apps::default_camera(model, aspect);
    const apps::Viewpoint viewpoint{camera.view(), apps::fit_projection(model, camera, aspect)};
    apps::Renderer renderer{context(), model};
    const apps::Rendering drawn = renderer.render({viewpoint, size});

    Scene scene{.size = size,
                .hdr_frame = {copy_of(drawn.color, GL_RGBA16F, size),
                              copy_of(drawn.depth, GL_DEPTH24_STENCIL8, size),
                              copy_of(drawn.normal, GL_RGBA16F, size),
                              copy_of(drawn.object_id, GL_R32UI, size), viewpoint.view, viewpoint.projection},
                .target_texture = make_texture(GL_RGBA8, size)};
    glCreateFramebuffers(1, &scene.target.framebuffer);
    glNamedFramebufferTexture(scene.target.framebuffer, GL_COLOR_ATTACHMENT0, scene.target_texture, 0);
    inkpass::PassGraph{context()}.render(scene.hdr_frame, scene.target);
    scene.frame = scene.hdr_frame;
    scene.frame.color = copy_of(scene.target_texture, GL_RGBA8, size);
    return scene;
}

/// The unit of time, in bare OpenGL.
Work prepare_copy() {
    static const GLuint program = [] {
        const GLuint linked = glCreateProgram();
        const auto attach = [linked](GLenum stage, const char* source) {
            const GLuint shader = glCreateShader(stage);
            glShaderSource(shader, 1, &source, nullptr);
            glCompileShader(shader);
            glAttachShader(linked, shader);
        };
        attach(GL_VERTEX_SHADER, "#version 450\nvoid main() { gl_Position = vec4(gl_VertexID == 1 ? 3 : -1, "
                                 "gl_VertexID == 2 ? 3 : -1, 0, 1); }");
        attach(GL_FRAGMENT_SHADER, "#version 450\nuniform sampler2D source; out vec4 color;\n"
                                   "void main() { color = texelFetch(source, ivec2(gl_FragCoord.xy), 0); }");
        glLinkProgram(linked);
        return linked;
    }();
    static const GLuint vertices = [] {
        GLuint name = 0;
        glCreateVertexArrays(1, &name);
        return name;
    }();
    return [&scene = city()] {
        glBindFramebuffer(GL_FRAMEBUFFER, scene.target.framebuffer);
        glViewport(0, 0, scene.size.x, scene.size.y);
        glUseProgram(program);
        glBindVertexArray(vertices);
        glBindTextureUnit(0, scene.frame.color);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        glUseProgram(0);
        glBindVertexArray(0);
    };
}

const Suite copy_suite{[] { add("copy", prepare_copy); }};

} // namespace

inkpass::Context& context() {
    static const inkpass::HeadlessContext headless;
    static inkpass::Context shared{inkpass::HeadlessContext::get_proc_address};
    return shared;
}

const Scene& city(glm::ivec2 size) {
    static std::map<std::pair<int, int>, Scene> scenes;
    Scene& scene = scenes[{size.x, size.y}];
    if (scene.size != size) {
        scene = render_city(size);
    }
    return scene;
}

void add_look(const std::string& name, const inkpass::Look& look, LookOptions options) {
    add(name, [=]() -> Work {
        const Scene& scene = city(options.size);
        const inkpass::Frame& frame = options.hdr ? scene.hdr_frame : scene.frame;
        const auto graph = std::make_shared<inkpass::PassGraph>(context());
        graph->add(look);
        graph->set_fusion(options.fusion);
        graph->render(frame, scene.target);
        save_picture(name, scene.target_texture);

        const inkpass::Plan plan = graph->plan();
        std::array<char, 64> note{};
        std::snprintf(note.data(), note.size(), "%zu draw%s, %.1f MiB", plan.draws.size(),
                      plan.draws.size() == 1 ? "" : "s",
                      static_cast<double>(plan.texture_bytes) / (1U << 20U));
        add_note(name, note.data());
        return [graph, &frame, &scene] { graph->render(frame, scene.target); };
    });
}

std::filesystem::path save_picture(const std::string& name, unsigned texture) {
    std::string stem = name;
    std::ranges::replace_if(
        stem, [](char letter) { return letter == '/' || letter == ' '; }, '_');
    std::filesystem::path path =
        std::filesystem::path{INKPASS_BINARY_DIR} / "benchmark-pictures" / (stem + ".png");
    static std::set<std::string> saved;
    if (!saved.insert(name).second) {
        return path;
    }
    glm::ivec2 size{0};
    glGetTextureLevelParameteriv(texture, 0, GL_TEXTURE_WIDTH, &size.x);
    glGetTextureLevelParameteriv(texture, 0, GL_TEXTURE_HEIGHT, &size.y);
    std::vector<unsigned char> pixels(static_cast<std::size_t>(size.x) * size.y * 4);
    glGetTextureImage(texture, 0, GL_RGBA, GL_UNSIGNED_BYTE, static_cast<GLsizei>(pixels.size()),
                      pixels.data());
    create_directories(path.parent_path());
    stbi_flip_vertically_on_write(1);
    stbi_write_force_png_filter = 1; // a third of the time of trying every filter
    if (stbi_write_png(path.c_str(), size.x, size.y, 4, pixels.data(), 0) == 0) {
        throw inkpass::Error{"cannot write " + path.string()};
    }
    return path;
}

} // namespace bench
