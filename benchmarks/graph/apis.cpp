// Each look on OpenGL ES, against the same on desktop OpenGL. MESA_GLES_VERSION_OVERRIDE=3.0 makes that
// ES 3.0.
#include <inkpass/headless.hpp>

#include "harness/harness.hpp"

#include <GL/glcorearb.h>

#include <algorithm>
#include <array>
#include <ctime>
#include <future>

namespace {

constexpr glm::ivec2 apis_size{1280, 720};

/// A texture's content, on its way from one context to another.
struct Texels {
    GLenum format;
    GLenum layout;
    GLenum type;
    std::vector<std::uint32_t> words = std::vector<std::uint32_t>(std::size_t{2} * apis_size.x * apis_size.y);
};

struct PortableScene {
    inkpass::Frame frame = bench::city(apis_size).frame;
    std::array<Texels, 4> texels{{{GL_RGBA8, GL_RGBA, GL_UNSIGNED_BYTE},
                                  {GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL, GL_UNSIGNED_INT_24_8},
                                  {GL_RGBA16F, GL_RGBA, GL_HALF_FLOAT},
                                  {GL_R32UI, GL_RED_INTEGER, GL_UNSIGNED_INT}}};

    PortableScene() {
        const std::array names{frame.color, frame.depth, frame.normal, frame.object_id};
        for (std::size_t i = 0; i < names.size(); ++i) {
            auto& [format, layout, type, words] = texels.at(i);
            glGetTextureImage(names.at(i), 0, layout, type, static_cast<GLsizei>(4 * words.size()),
                              words.data());
        }
        frame.formats = {apis_size, texels[0].format, texels[1].format, texels[2].format, texels[3].format};
    }
};

/// The scene in a context of its own.
struct ApiSide {
    ApiSide(const PortableScene& scene, bool es) : headless{{.es = es}}, frame{scene.frame} {
        frame.color = upload(scene.texels[0]);
        frame.depth = upload(scene.texels[1]);
        frame.normal = upload(scene.texels[2]);
        frame.object_id = upload(scene.texels[3]);
        glGenFramebuffers(1, &target.framebuffer);
        glBindFramebuffer(GL_FRAMEBUFFER, target.framebuffer);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, upload(scene.texels[0]),
                               0);
    }

    static GLuint upload(const Texels& texels) {
        GLuint texture = 0;
        glGenTextures(1, &texture);
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexStorage2D(GL_TEXTURE_2D, 1, texels.format, apis_size.x, apis_size.y);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, apis_size.x, apis_size.y, texels.layout, texels.type,
                        texels.words.data());
        return texture;
    }

    /// The process's CPU time for one frame.
    double time_frame() {
        headless.make_current();
        const std::clock_t start = std::clock();
        graph.render(frame, target);
        glFinish();
        return static_cast<double>(std::clock() - start);
    }

    inkpass::HeadlessContext headless;
    inkpass::PassGraph graph{inkpass::Context{inkpass::HeadlessContext::get_proc_address}};
    inkpass::Frame frame;
    inkpass::Target target;
};

void compare_apis(const PortableScene& scene, const std::vector<std::string>& names) {
    ApiSide desktop{scene, false};
    ApiSide es{scene, true};
    for (const std::string& name : names) {
        for (ApiSide* side : {&desktop, &es}) {
            side->graph.look() = inkpass::Look::named(name);
            side->time_frame();
        }
        std::array<double, 9> ratios{};
        for (double& ratio : ratios) {
            ratio = es.time_frame() / desktop.time_frame();
        }
        std::ranges::sort(ratios);
        bench::add_measured_ratio(name + ", processor time on ES / on the desktop",
                                  ratios[ratios.size() / 2]);
    }
}

void run_apis() {
    std::vector<std::string> names = inkpass::Look::builtin_names();
    std::erase_if(names, [](const std::string& name) { return !bench::is_chosen("es/" + name); });
    if (!names.empty()) {
        // On another thread, so that the harness's context stays current on this one.
        std::async(std::launch::async, compare_apis, PortableScene{}, names).get();
    }
}

const bench::Suite apis_suite{"On OpenGL ES", run_apis};

} // namespace
