#include "harness/harness.hpp"

#include <inkpass/headless.hpp>

#include "import/load.hpp"
#include "render/renderer.hpp"
#include "scene/framing.hpp"

#include <GL/glcorearb.h>
#include <stb_image_write.h>

#include <algorithm>
#include <map>

namespace bench {
namespace {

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
                .frame = {drawn.color, copy_of(drawn.depth, GL_DEPTH24_STENCIL8, size),
                          copy_of(drawn.normal, GL_RGBA16F, size), copy_of(drawn.object_id, GL_R32UI, size),
                          viewpoint.view, viewpoint.projection},
                .target_texture = make_texture(GL_RGBA8, size)};
    glCreateFramebuffers(1, &scene.target.framebuffer);
    glNamedFramebufferTexture(scene.target.framebuffer, GL_COLOR_ATTACHMENT0, scene.target_texture, 0);
    inkpass::PassGraph{context()}.render(scene.frame, scene.target);
    scene.frame.color = copy_of(scene.target_texture, GL_RGBA8, size);
    return scene;
}

} // namespace

unsigned make_texture(unsigned format, glm::ivec2 size) {
    GLuint texture = 0;
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 1, format, size.x, size.y);
    return texture;
}

Work plain_copy() {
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

DrawnLook draw_look(const inkpass::Look& look, LookOptions how) {
    const Scene& scene = city(how.size);
    inkpass::Frame frame = scene.frame;
    frame.color = how.color != 0 ? how.color : frame.color;
    const auto graph = std::make_shared<inkpass::PassGraph>(context());
    graph->add(look);
    graph->set_fusion(how.fusion);
    graph->render(frame, scene.target);
    return {[graph, frame, &scene] { graph->render(frame, scene.target); }, graph->plan()};
}

void add_look(const std::string& name, const inkpass::Look& look, LookOptions how) {
    add(name, [=] {
        const auto [work, plan] = draw_look(look, how);
        save_picture(name, city(how.size).target_texture);
        row_of(name).state("draws", std::to_string(plan.draws.size()));
        return work;
    });
}

void save_picture(const std::string& name, unsigned texture) {
    if (options().run > 0 || options().is_short) {
        return;
    }
    std::string stem = name;
    std::ranges::replace_if(
        stem, [](char letter) { return letter == '/' || letter == ' '; }, '_');
    const std::filesystem::path path =
        std::filesystem::path{INKPASS_BINARY_DIR} / "benchmark-pictures" / (stem + ".png");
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
}

} // namespace bench
