// What differs between the kinds of OpenGL. tests/CMakeLists.txt runs these on each kind of support/api.hpp.
#include <inkpass/headless.hpp>
#include <inkpass/inkpass.hpp>
#include <inkpass/materials.hpp>
#include <inkpass/picker.hpp>
#include <inkpass/refiner.hpp>

#include "support/api.hpp"
#include "support/every_effect.hpp"
#include "support/files.hpp"
#include "support/host_state.hpp"

#include <catch2/catch.hpp>

#include <cstdlib>
#include <set>

namespace {

using GlFunction = void (*)();

/// The test's own loader, with one function replaced.
template <class Fake>
inkpass::Context context_faking(std::string_view faked, Fake fake) {
    test::context();
    return inkpass::Context{[&](const char* name) {
        return name == faked ? reinterpret_cast<GlFunction>(fake) : test::load_function(name);
    }};
}

/// Runs the work in an awkward host, whose state it must keep.
template <class Work>
void as_guest(Work work) {
    const test::AwkwardHost awkward;
    const test::StateSnapshot before = test::snapshot_state();
    work();
    test::check_state_is(before);
}

/// Bound, 32x16, and cleared to one colour and depth, with a nearer red patch at (12, 6).
struct PatchedFramebuffer {
    PatchedFramebuffer(GLenum color, GLenum depth, int samples) {
        test::context();
        glGenFramebuffers(1, &name);
        glGenRenderbuffers(2, buffers.data());
        glBindFramebuffer(GL_FRAMEBUFFER, name);
        for (const bool is_depth : {false, true}) {
            const GLuint buffer = buffers.at(is_depth ? 1 : 0);
            glBindRenderbuffer(GL_RENDERBUFFER, buffer);
            glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, is_depth ? depth : color, 32, 16);
            glFramebufferRenderbuffer(GL_FRAMEBUFFER, is_depth ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0,
                                      GL_RENDERBUFFER, buffer);
        }
        const auto clear = [](glm::vec4 paint, float distance) {
            glClearBufferfv(GL_COLOR, 0, &paint.r);
            glClearBufferfv(GL_DEPTH, 0, &distance);
        };
        clear({0, 0, 1, 1}, 0.75F);
        glEnable(GL_SCISSOR_TEST);
        glScissor(12, 6, 2, 2);
        clear({1, 0, 0, 1}, 0.25F);
        glDisable(GL_SCISSOR_TEST);
    }
    PatchedFramebuffer(const PatchedFramebuffer&) = delete;
    PatchedFramebuffer& operator=(const PatchedFramebuffer&) = delete;
    ~PatchedFramebuffer() {
        glDeleteFramebuffers(1, &name);
        glDeleteRenderbuffers(2, buffers.data());
    }

    GLuint name = 0;
    std::array<GLuint, 2> buffers{};
};

/// Every function that returns something from the driver is replaced by one that counts, once `counts` is
/// set.
struct Questions {
    static inline bool counts = false;
    static inline std::vector<std::pair<std::string, GlFunction>> real;
    static inline std::string asked;

    /// It stands for functions of every signature, which the sanitizer would report.
    template <std::size_t place>
    __attribute__((no_sanitize("undefined"))) static std::uintptr_t APIENTRY
    relay(std::uintptr_t a, std::uintptr_t b, std::uintptr_t c, std::uintptr_t d, std::uintptr_t e) {
        asked += counts ? real.at(place).first + " " : "";
        return reinterpret_cast<decltype(&relay<0>)>(real.at(place).second)(a, b, c, d, e);
    }

    static GlFunction load(const char* name) {
        static const auto relays = []<std::size_t... places>(std::index_sequence<places...>) {
            return std::array{reinterpret_cast<GlFunction>(&relay<places>)...};
        }
        (std::make_index_sequence<256>{});
        const std::string_view text = name;
        const GlFunction function = test::load_function(name);
        if (function == nullptr ||
            !(text.starts_with("glGet") || text.starts_with("glIs") || text.starts_with("glCheck"))) {
            return function;
        }
        real.emplace_back(name, function);
        return relays.at(real.size() - 1);
    }
};

std::set<std::string> shaders_seen;

void APIENTRY noting_source(GLuint shader, GLsizei count, const GLchar* const* texts, const GLint* lengths) {
    shaders_seen.emplace(*texts);
    glShaderSource(shader, count, texts, lengths);
}

const GLubyte* APIENTRY no_extension(GLenum /*name*/, GLuint /*index*/) {
    return reinterpret_cast<const GLubyte*>("");
}

} // namespace

TEST_CASE("The GLSL is that of the OpenGL that was asked for", "[apis]") {
    const std::map<std::string_view, std::string> first_lines{{"4.5", "#version 450 core"},
                                                              {"4.5-bound", "#version 450 core"},
                                                              {"3.3", "#version 330 core"},
                                                              {"es3.0", "#version 300 es"},
                                                              {"es3.2", "#version 320 es"}};
    CHECK_THAT(test::plan_of({}).draws.at(0).glsl, Catch::StartsWith(first_lines.at(test::api())));
    CHECK((test::load_function("glCreateTextures") == nullptr) == test::is_bare());
}

TEST_CASE("A look keeps the host's state on any OpenGL and does not depend on it", "[apis]") {
    const test::HostFrame host{test::courtyard()};
    const inkpass::Look look = inkpass::Look::named(GENERATE("ink", "watercolor"));
    const test::Surface surface{host.color.size()};
    as_guest([&] {
        inkpass::PassGraph graph{test::context()};
        graph.add(look);
        graph.warm_up(host.frame, {.framebuffer = surface.framebuffer});
        graph.render(host.frame, {.framebuffer = surface.framebuffer});
    });
    CHECK(test::difference(surface.read(), test::render(look, host.frame)).max == 0);
}

TEST_CASE("A capture and a pick find a patch in any framebuffer on any OpenGL", "[apis]") {
    const auto [color, depth] = GENERATE(table<GLenum, GLenum>({{GL_RGBA8, GL_DEPTH24_STENCIL8},
                                                                {GL_SRGB8_ALPHA8, GL_DEPTH_COMPONENT16},
                                                                {GL_RGB8, GL_DEPTH_COMPONENT24},
                                                                {GL_RGB10_A2, GL_DEPTH_COMPONENT24},
                                                                {GL_RGBA16F, GL_DEPTH32F_STENCIL8}}));
    const int samples = GENERATE(0, 4);
    INFO(std::hex << color << " with " << depth << " and " << samples << " samples");
    const PatchedFramebuffer host{color, depth, samples};
    inkpass::Capture capture{test::context()};
    std::optional<inkpass::Picker> picker;
    inkpass::Frame frame;
    // Between 1 and 3 from the eye, so that a stored depth d lies at z = -1 - 2d.
    const glm::mat4 projection{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, -1, 0}, {0, 0, -2, 1}};
    as_guest([&] {
        frame = capture.grab(glm::mat4{1}, projection, {host.name, {10, 5, 16, 8}}).frame;
        picker.emplace(test::context());
        picker->request(frame, {2, 1});
        picker->request(frame, {1, 1});
        CHECK(picker->wait().value().position.value().z == Approx(-1.5).margin(1e-3));
        CHECK(picker->wait().value().position.value().z == Approx(-2.5).margin(1e-3));
    });
    frame.region = {0, 0, 16, 8};
    const test::Picture picture = test::render({}, frame);
    CHECK(picture.at(2, 1) == glm::vec4{1, 0, 0, 1});
    CHECK(picture.at(1, 1) == glm::vec4{0, 0, 1, 1});
}

TEST_CASE("A refiner weaves colour and depth and ids on any OpenGL", "[apis]") {
    const test::Shot shot = test::courtyard();
    const test::HostFrame host{shot};
    inkpass::Refiner refiner{test::context(), 2};
    inkpass::Frame best;
    as_guest([&] {
        for (int frames = 0; frames < 8 && !refiner.done(); ++frames) {
            refiner.jitter(shot.view, shot.projection);
            best = refiner.add(host.frame);
        }
    });
    REQUIRE(best.supersampling == 2);
    const test::Surface surface{shot.size()};
    inkpass::PassGraph{test::context()}.render(best, {.framebuffer = surface.framebuffer});
    CHECK(test::difference(surface.read(), test::render({}, host.frame)).max <= 1);
    inkpass::Picker picker{test::context()};
    picker.request(best, {48, 32});
    const inkpass::Pick pick = picker.wait().value();
    CHECK(pick.object_id == shot.id(48, 32));
    CHECK(-(shot.view * glm::vec4{pick.position.value(), 1}).z ==
          Approx(shot.depth.at(48, 32).r).margin(1e-3));
}

TEST_CASE("Every 8-bit value reaches an sRGB target unchanged and other draw buffers stay", "[apis]") {
    const test::Picture ramp = test::Picture::generate({256, 1}, [](int x, int) {
        return glm::vec4{glm::vec3{static_cast<float>(x) / 255}, 1};
    });
    const test::Texture color{GL_RGBA8, ramp};
    const test::Surface surface{ramp.size(), GL_SRGB8_ALPHA8};
    const test::Texture other{GL_RGBA8, ramp};
    glBindFramebuffer(GL_FRAMEBUFFER, surface.framebuffer);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_TEXTURE_2D, other, 0);
    glDrawBuffers(2, std::array<GLenum, 2>{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1}.data());
    inkpass::PassGraph{test::context()}.render(test::stated({.color = color}),
                                               {.framebuffer = surface.framebuffer});
    GLint second = GL_NONE;
    glGetIntegerv(GL_DRAW_BUFFER1, &second);
    CHECK(second == GL_COLOR_ATTACHMENT1);
    CHECK(test::difference(surface.read(), ramp).max == 0);
    CHECK(test::difference(other.read(), ramp).max == 0);
}

TEST_CASE("A host that states its formats and saves no state causes no question to the driver", "[apis]") {
    const test::HostFrame host{test::courtyard()};
    const test::Surface surface{host.color.size()};
    Questions::real.clear();
    inkpass::Context context{Questions::load};
    inkpass::PassGraph graph{context};
    graph.add(inkpass::Look::named("ink"));
    const auto questions_of = [&](const inkpass::Frame& frame, const inkpass::Target& target) {
        graph.render(frame, target);
        Questions::asked.clear();
        Questions::counts = true;
        graph.render(frame, target);
        Questions::counts = false;
        return Questions::asked;
    };
    const inkpass::Target target{.framebuffer = surface.framebuffer, .format = GL_RGBA8};
    CHECK_THAT(questions_of(test::stated(host.frame), target), Catch::Contains("glGetIntegerv"));
    context.set_state_saving(false);
    CHECK_THAT(questions_of(host.frame, {.framebuffer = surface.framebuffer}),
               Catch::Contains("glCheckFramebuffer"));
    CHECK(questions_of(test::stated(host.frame), target).empty());
    CHECK(test::difference(surface.read(), test::render(inkpass::Look::named("ink"), host.frame)).max == 0);
    const test::AwkwardHost ends_in_the_default_state;
}

TEST_CASE("Stated formats are checked", "[apis]") {
    const test::HostFrame host{test::courtyard()};
    const test::Surface surface{host.color.size()};
    inkpass::PassGraph graph{test::context()};
    inkpass::Frame frame = test::stated(host.frame);
    CHECK_THROWS_WITH(graph.render(frame, {.framebuffer = surface.framebuffer, .format = GL_R32UI}),
                      Catch::Contains("Target::format"));
    frame.formats.depth = GL_DEPTH_COMPONENT;
    CHECK_THROWS_WITH(graph.render(frame, {surface.framebuffer}), Catch::Contains("Frame::formats.depth"));
    frame.formats.size = {};
    CHECK_THROWS_WITH(graph.render(frame, {surface.framebuffer}), Catch::Contains("Frame::formats.size"));
}

TEST_CASE("Another context is told from one's own on any OpenGL", "[apis]") {
    inkpass::PassGraph graph{test::context()};
    const inkpass::HeadlessContext other{{.es = test::is_es()}};
    const inkpass::Context with_the_same_names{test::load_function};
    CHECK_THROWS_WITH(graph.render({}, {}), Catch::Contains("is not current"));
}

TEST_CASE("Turning direct state access off keeps all calls from it", "[apis]") {
    const test::HostFrame host{test::courtyard()};
    const test::Surface surface{host.color.size()};
    static int direct_calls = 0;
    inkpass::Context context{[](const char* name) -> GlFunction {
        const std::string_view text = name;
        const bool direct = text.find("Named") != text.npos || text.starts_with("glGetTexture") ||
                            text == "glBindTextureUnit" ||
                            (text.starts_with("glTexture") && text != "glTextureBarrier") ||
                            (text.starts_with("glCreate") && text.ends_with('s'));
        return direct ? +[] { ++direct_calls; } : test::load_function(name);
    }};
    context.set_direct_state_access(false);
    inkpass::PassGraph graph{context};
    graph.add(inkpass::Look::named("watercolor"));
    graph.render(host.frame, {surface.framebuffer});
    inkpass::Picker{context}.request(host.frame, {1, 1});
    inkpass::Capture{context}.grab(host.frame.view, host.frame.projection,
                                   {surface.framebuffer, {0, 0, 8, 8}});
    CHECK(direct_calls == 0);
}

TEST_CASE("What an older OpenGL lacks is named", "[apis]") {
    if (!test::is_bare()) {
        return;
    }
    const test::HostFrame host{test::courtyard()};
    const test::Surface surface{host.color.size()};
    CHECK_THROWS_WITH(inkpass::materials::Renderer{test::context()},
                      Catch::Contains("materials need OpenGL 4.5"));
    CHECK_THROWS_WITH(test::render(test::look_of(inkpass::Canny{}), host.frame),
                      Catch::Contains("canny.hysteresis") && Catch::Contains("compute"));
    CHECK_NOTHROW(test::render(test::look_of(inkpass::Canny{.low = 0.2F, .high = 0.2F}), host.frame));
    if (test::is_es()) {
        CHECK_THROWS_WITH(
            inkpass::PassGraph{test::context()}.render({.color = host.color}, {surface.framebuffer}),
            Catch::Contains("set Frame::formats.color"));
        inkpass::PassGraph graph{context_faking("glGetStringi", no_extension)};
        graph.add(inkpass::Look::named("cinematic"));
        CHECK_THROWS_WITH(test::render(graph, host.frame), Catch::Contains("GL_EXT_color_buffer_float"));
    }
}

// Run it on es3.0.
TEST_CASE("Every generated shader compiles in Chromium's WebGL 2", "[.][webgl]") {
    const test::HostFrame host{test::courtyard()};
    const inkpass::Context noting = context_faking("glShaderSource", noting_source);
    inkpass::Refiner refiner{noting, 2};
    refiner.jitter(host.frame.view, host.frame.projection);
    inkpass::Picker{noting}.request(refiner.add(host.frame), {1, 1});
    const auto note = [](const inkpass::Look& look) {
        for (const inkpass::Plan::Draw& draw : test::plan_of(look).draws) {
            shaders_seen.insert(draw.glsl);
        }
    };
    for (const std::string& name : inkpass::Look::builtin_names()) {
        note(inkpass::Look::named(name));
    }
    test::for_every_choice(note);

    std::string page;
    for (const std::string& shader : shaders_seen) {
        page += "<script type=glsl>" + shader + "</script>\n";
    }
    page += R"(<body><script>
        const gl = document.createElement("canvas").getContext("webgl2");
        let report = "", compiled = 0;
        for (const script of document.querySelectorAll("[type=glsl]")) {
            const shader = gl.createShader(script.text.includes("gl_Position") ? gl.VERTEX_SHADER : gl.FRAGMENT_SHADER);
            gl.shaderSource(shader, script.text);
            gl.compileShader(shader);
            if (gl.getShaderParameter(shader, gl.COMPILE_STATUS)) ++compiled;
            else report += gl.getShaderInfoLog(shader);
        }
        document.documentElement.textContent = report + "compiled " + compiled + ".";
        </script>)";
    const test::ScratchFolder folder;
    const std::filesystem::path file = folder.write("shaders.html", page);
    const test::Outcome outcome =
        test::run({"chromium", "--headless", "--no-sandbox", "--use-angle=swiftshader",
                   "--enable-unsafe-swiftshader", "--disable-background-networking",
                   "--disable-component-update", "--no-first-run", "--host-resolver-rules=MAP * ~NOTFOUND",
                   "--user-data-dir=" + (file.parent_path() / "profile").string(), "--dump-dom",
                   "file://" + file.string()});
    CHECK_THAT(outcome.output.substr(0, 4000),
               Catch::Contains("compiled " + std::to_string(shaders_seen.size()) + "."));
}
