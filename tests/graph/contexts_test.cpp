#include <inkpass/headless.hpp>
#include <inkpass/inkpass.hpp>

#include "support/render.hpp"

#include <catch2/catch.hpp>

#include <cstring>
#include <future>

namespace {

using namespace inkpass;

test::Picture ink_in(const Context& context, const test::Shot& shot) {
    const test::HostFrame host{shot};
    PassGraph graph{context};
    graph.add(Look::named("ink"));
    return test::render(graph, host.frame);
}

const GLubyte* APIENTRY old_driver_string(GLenum name) {
    return name == GL_VERSION ? reinterpret_cast<const GLubyte*>("3.2 (Core Profile) Old")
                              : glGetString(name);
}

} // namespace

TEST_CASE("A context older than 3.3 is refused with its version") {
    test::context();
    const auto old_driver = [](const char* name) {
        return std::strcmp(name, "glGetString") == 0 ? reinterpret_cast<void (*)()>(old_driver_string)
                                                     : HeadlessContext::get_proc_address(name);
    };
    CHECK_THROWS_WITH(Context{old_driver},
                      Catch::Contains("needs OpenGL 3.3") && Catch::Contains("3.2 (Core"));
}

TEST_CASE("A missing or wrong current context is refused") {
    PassGraph graph{test::context()};
    const test::HostFrame host{test::courtyard()};
    {
        const HeadlessContext other;
        const Context other_context{HeadlessContext::get_proc_address};
        CHECK_THROWS_WITH(graph.render(host.frame, {}), Catch::Contains("is not current"));
    }
    CHECK_THROWS_WITH(graph.render(host.frame, {}), Catch::Contains("is not current"));
    CHECK_THROWS_WITH(Context{HeadlessContext::get_proc_address},
                      Catch::Contains("no OpenGL context is current"));
    test::context();
    CHECK_NOTHROW(test::render(graph, host.frame));
}

TEST_CASE("Destroying one context's objects while another is current harms neither") {
    const test::Shot shot = test::courtyard();
    const test::Picture expected = ink_in(test::context(), shot);
    struct Side {
        HeadlessContext headless{{.debug = true}};
        Context context{HeadlessContext::get_proc_address};
        std::optional<PassGraph> graph{context};
    };
    // Made alike, so that their objects have the same names.
    std::array<Side, 2> sides;
    for (Side& side : sides) {
        side.headless.make_current();
        test::fail_on_gl_messages();
        side.graph->add(Look::named("ink"));
        test::render(*side.graph, test::HostFrame{shot}.frame);
    }
    const std::size_t held = sides[0].context.statistics().objects;
    // The two sides are alike, so a graph there owns as much as the one that is destroyed.
    const std::size_t owned = [&] {
        const std::size_t before = sides[1].context.statistics().objects;
        PassGraph another{sides[1].context};
        another.add(Look::named("ink"));
        test::render(another, test::HostFrame{shot}.frame);
        return sides[1].context.statistics().objects - before;
    }();
    REQUIRE(owned > 0);
    sides[0].graph.reset();
    CHECK(test::difference(test::render(*sides[1].graph, test::HostFrame{shot}.frame), expected).max == 0);

    sides[0].headless.make_current();
    CHECK(test::difference(ink_in(sides[0].context, shot), expected).max == 0);
    CHECK(sides[0].context.statistics().objects == held - owned);
}

TEST_CASE("Two contexts work on two threads", "[threads]") {
    const test::Shot shot = test::courtyard();
    const auto work = [&shot] {
        const HeadlessContext headless;
        const Context context{HeadlessContext::get_proc_address};
        test::Picture picture;
        for (int i = 0; i < 20; ++i) {
            picture = ink_in(context, shot);
        }
        return picture;
    };
    auto first = std::async(std::launch::async, work);
    auto second = std::async(std::launch::async, work);
    const test::Picture expected = ink_in(test::context(), shot);
    CHECK(test::difference(first.get(), expected).max == 0);
    CHECK(test::difference(second.get(), expected).max == 0);
}

TEST_CASE("Fixed-function state in a compatibility context neither matters nor changes") {
    constexpr GLenum alpha_test = 0x0BC0;
    constexpr GLenum polygon_stipple = 0x0B42;
    const test::Shot shot = test::courtyard();
    const test::Picture expected = ink_in(test::context(), shot);
    const HeadlessContext headless{{.compatibility = true, .debug = true}};
    test::fail_on_gl_messages();
    reinterpret_cast<void (*)(GLenum, float)>(HeadlessContext::get_proc_address("glAlphaFunc"))(GL_NEVER, 0);
    reinterpret_cast<void (*)(const GLubyte*)>(HeadlessContext::get_proc_address("glPolygonStipple"))(
        std::array<GLubyte, 128>{}.data());
    glEnable(alpha_test);
    glEnable(polygon_stipple);
    glPolygonMode(GL_FRONT, GL_LINE);
    glPolygonMode(GL_BACK, GL_POINT);

    CHECK(test::difference(ink_in(Context{HeadlessContext::get_proc_address}, shot), expected).max == 0);
    std::array<GLint, 2> modes{};
    glGetIntegerv(GL_POLYGON_MODE, modes.data());
    CHECK(modes == std::array{GL_LINE, GL_POINT});
    CHECK((glIsEnabled(alpha_test) & glIsEnabled(polygon_stipple)) == GL_TRUE);
}
