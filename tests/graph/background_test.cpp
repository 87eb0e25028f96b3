#include <inkpass/inkpass.hpp>

#include "support/allocations.hpp"
#include "support/api.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>

namespace {

/// A driver that is busy compiling for as long as a test says, and notes any question that would wait for it.
struct SlowDriver {
    static inline bool busy = false;
    static inline int waits = 0;

    static void APIENTRY get_program(GLuint program, GLenum name, GLint* value) {
        glGetProgramiv(program, name, value);
        *value = busy && name == GL_COMPLETION_STATUS_KHR ? GL_FALSE : *value;
        waits += busy && name != GL_COMPLETION_STATUS_KHR ? 1 : 0;
    }

    static void (*load(const char* name))() {
        return std::string_view{name} == "glGetProgramiv" ? reinterpret_cast<void (*)()>(get_program)
                                                          : test::load_function(name);
    }
};

} // namespace

TEST_CASE("The last look keeps drawing while a changed one compiles in the background", "[background]") {
    test::HostFrame host{test::courtyard()};
    const test::Surface surface{host.color.size()};
    const inkpass::Look before =
        test::look_of(inkpass::Exposure{-1}, inkpass::Dither{}, inkpass::GaussianBlur{});
    const inkpass::Look after = test::look_of(inkpass::Outline{}, inkpass::Vignette{});
    SlowDriver::busy = false;
    SlowDriver::waits = 0;
    inkpass::PassGraph graph{inkpass::Context{SlowDriver::load}};
    const auto draw = [&] { graph.render(host.frame, {surface.framebuffer}); };
    const auto shows = [&](const inkpass::Look& look) {
        draw();
        return test::difference(surface.read(), test::render(look, host.frame)).max == 0;
    };
    graph.set_background_compilation(true);
    graph.look() = before;
    CHECK(shows(before));
    CHECK(test::count_allocations(draw) == 0);

    SlowDriver::busy = true;
    graph.look() = test::look_of(inkpass::Invert{});
    CHECK(shows(before));
    graph.look() = after;
    host.frame.color = host.user;
    CHECK(shows(before));
    CHECK(graph.compiling());
    CHECK(SlowDriver::waits == 0);

    SECTION("and then gives way") {
        SlowDriver::busy = false;
        for (int tries = 0; graph.compiling() && tries < 1'000'000; ++tries) {
            draw();
        }
        CHECK(shows(after));
    }
    SECTION("but not for a frame of another shape") {
        host.frame.pixel_scale = 2;
        CHECK(shows(after));
    }
    CHECK_FALSE(graph.compiling());
}
