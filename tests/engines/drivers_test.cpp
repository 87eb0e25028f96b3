// Loaders and drivers that are stricter or stranger than the one that the tests run on.
#include "engines/engines.hpp"
#include "support/files.hpp"

#include <inkpass/headless.hpp>
#include <inkpass/materials.hpp>

#include <map>

namespace test::engines {
namespace {

using Function = void (*)();

Context context_with(const std::map<std::string_view, Function>& fakes) {
    return Context{[&](const char* name) {
        return fakes.contains(name) ? fakes.at(name) : HeadlessContext::get_proc_address(name);
    }};
}

bool blits_depth = true;

void APIENTRY hiding_stencil(GLenum target, GLenum attachment, GLenum name, GLint* value) {
    glGetFramebufferAttachmentParameteriv(target, attachment, name, value);
    *value = name == GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE ? 0 : *value;
}

/// Refuses depth unless both framebuffers have the same stencil bits too.
void APIENTRY strict_blit(GLint x0, GLint y0, GLint x1, GLint y1, GLint u0, GLint v0, GLint u1, GLint v1,
                          GLbitfield mask, GLenum filter) {
    const auto stencil_bits = [](GLenum target) {
        GLint bits = 0;
        glGetFramebufferAttachmentParameteriv(target, GL_DEPTH_ATTACHMENT,
                                              GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, &bits);
        return bits;
    };
    const bool refuses =
        (mask & GL_DEPTH_BUFFER_BIT) != 0 &&
        (!blits_depth || stencil_bits(GL_READ_FRAMEBUFFER) != stencil_bits(GL_DRAW_FRAMEBUFFER));
    glBlitFramebuffer(x0, y0, x1, y1, u0, v0, u1, v1, mask, refuses ? GL_NONE : filter);
}

bool is_lost = false;

GLboolean APIENTRY vertex_array_unless_lost(GLuint name) {
    return is_lost ? GL_FALSE : glIsVertexArray(name);
}

GLenum APIENTRY reset_if_lost() {
    return is_lost ? GL_UNKNOWN_CONTEXT_RESET : GL_NO_ERROR;
}

int risky_calls = 0;

void APIENTRY counted_overwrite(GLuint buffer, GLintptr offset, GLsizeiptr size, const void* data) {
    ++risky_calls;
    glNamedBufferSubData(buffer, offset, size, data);
}

void APIENTRY counted_cube_query(GLuint texture, GLint level, GLenum name, GLint* value) {
    GLint target = 0;
    glGetTextureParameteriv(texture, GL_TEXTURE_TARGET, &target);
    risky_calls += target == GL_TEXTURE_CUBE_MAP || target == GL_TEXTURE_CUBE_MAP_ARRAY ? 1 : 0;
    glGetTextureLevelParameteriv(texture, level, name, value);
}

} // namespace

TEST_CASE_METHOD(InContext, "A loader that lacks OpenGL 1.1 is enough", "[engines]") {
    const Engine engine{{}};
    PassGraph graph{context_with({{"glGetString", nullptr},
                                  {"glGetIntegerv", nullptr},
                                  {"glDrawArrays", nullptr},
                                  {"glEnable", nullptr},
                                  {"glBindTexture", reinterpret_cast<Function>(3)}})};
    graph.add(Look::named("ink"));
    CHECK(difference(render(graph, engine.frame()), render(Look::named("ink"), engine.frame())).max == 0);
}

TEST_CASE_METHOD(InContext,
                 "A capture finds the depth format that a strict driver takes or says that there is none",
                 "[engines]") {
    const Engine engine{{.depth_format = GL_DEPTH24_STENCIL8}};
    const Context strict =
        context_with({{"glGetFramebufferAttachmentParameteriv", reinterpret_cast<Function>(hiding_stencil)},
                      {"glBlitFramebuffer", reinterpret_cast<Function>(strict_blit)}});
    const ExpectGlErrors quiet;
    Capture capture{strict};
    const Frame frame = capture.grab(engine.conventions.view, engine.conventions.projection).frame;
    CHECK(glGetError() == GL_NO_ERROR);
    blits_depth = false;
    CHECK_THROWS_WITH(Capture{strict}.grab(frame.view, frame.projection),
                      Catch::Contains("cannot copy the depth"));
    blits_depth = true;
    CHECK(
        difference(render(Look::named("ink"), frame), render(Look::named("ink"), engine.depth_only())).max ==
        0);
}

TEST_CASE("A lost context is named and its objects can be destroyed", "[engines]") {
    const HeadlessContext headless;
    const Engine engine{{}};
    const Context doomed =
        context_with({{"glIsVertexArray", reinterpret_cast<Function>(vertex_array_unless_lost)},
                      {"glGetGraphicsResetStatus", reinterpret_cast<Function>(reset_if_lost)}});
    {
        PassGraph graph{doomed};
        Picker picker{doomed};
        graph.add(Look::named("ink"));
        render(graph, engine.frame());
        picker.request(engine.frame(), {9, 9});
        is_lost = true;
        CHECK_THROWS_WITH(render(graph, engine.frame()), Catch::Contains("context was lost"));
        CHECK_THROWS_WITH(picker.wait(), Catch::Contains("context was lost"));
    }
    is_lost = false;
}

TEST_CASE("Objects may outlive the window system and the GL library", "[engines]") {
    const Outcome outcome =
        run({"xvfb-run", "--auto-servernum", build_folder() / "bin/inkpass-outliving-host"});
    INFO(outcome.errors);
    CHECK(outcome.exit_code == 0);
}

TEST_CASE_METHOD(InContext, "Materials overwrite no buffer in use and ask no cube map for a level",
                 "[engines]") {
    const Context watched =
        context_with({{"glNamedBufferSubData", reinterpret_cast<Function>(counted_overwrite)},
                      {"glGetTextureLevelParameteriv", reinterpret_cast<Function>(counted_cube_query)}});
    materials::Renderer renderer{watched};
    materials::Probes probes{watched, 32};
    int faces = 0;
    probes.capture(std::array{materials::Probe{.position = {0, 0, 0}, .room = {glm::vec3{-1}, glm::vec3{1}}}},
                   [&](const materials::SceneView& view) {
                       const materials::DrawScope scope{renderer, view};
                       ++faces;
                   });
    CHECK(faces == 6);
    CHECK(risky_calls == 0);
}

TEST_CASE_METHOD(InContext, "A headless context opens on the device that is chosen", "[engines]") {
    const std::vector<std::string> devices = HeadlessContext::devices();
    const int last = static_cast<int>(devices.size()) - 1;
    const HeadlessContext chosen{{.device = last}};
    CHECK(reinterpret_cast<const char*>(glGetString(GL_RENDERER)) == devices.back());
    CHECK_THROWS_WITH(HeadlessContext({.device = last + 1}),
                      Catch::Contains("there is no device") && Catch::Contains(devices[0]));

    const std::string command = build_folder() / "bin/inkpass";
    CHECK_THAT(run({command, "info", "--device", "0"}).output,
               Catch::Contains("renderer: " + devices[0]) && Catch::Contains("  0  " + devices[0]));
    CHECK_THAT(run({command, "explain", "--look", "ink", "--device", "abacus"}).errors,
               Catch::Contains("there is no device \"abacus\""));
}

} // namespace test::engines
