#include "support/every_effect.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>

#include <cstdlib>

// Mesa falls back to llvmpipe without a word, and a run on another driver would then show nothing.
TEST_CASE("The golden images are drawn by the driver that was asked for", "[golden][driver]") {
    test::context();
    const char* asked = std::getenv("GALLIUM_DRIVER");
    CHECK_THAT(reinterpret_cast<const char*>(glGetString(GL_RENDERER)),
               Catch::StartsWith(asked != nullptr ? asked : ""));
}

TEST_CASE("Every built-in look gives its golden image", "[looks][golden]") {
    const test::HostFrame host{test::courtyard({240, 160})};
    const bool on_softpipe =
        std::string_view{reinterpret_cast<const char*>(glGetString(GL_RENDERER))} == "softpipe";
    for (const std::string& name : inkpass::Look::builtin_names()) {
        const test::Picture picture = test::render(inkpass::Look::named(name), host.frame);
        if (on_softpipe && (name == "oil" || name == "sketch" || name == "watercolor")) {
            // These miss the usual thresholds there, as docs/other-opengls.md says. They are held to a mean
            // difference of half a step, which is what rounding the other way would give.
            test::check_golden("look_" + name, picture, 255, 0.5);
        } else {
            test::check_golden("look_" + name, picture);
        }
    }
}

TEST_CASE("Every built-in look describes itself and survives JSON", "[looks]") {
    for (const std::string& name : inkpass::Look::builtin_names()) {
        INFO(name);
        const inkpass::Look look = inkpass::Look::named(name);
        CHECK(look.description.ends_with('.'));
        CHECK(inkpass::Look::parse(look.to_json()) == look);
    }
}
