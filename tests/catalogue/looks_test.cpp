#include "support/every_effect.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>

#include <cstdlib>
#include <map>

// Mesa falls back to llvmpipe without a word, and a run on another driver would then show nothing.
TEST_CASE("The golden images are drawn by the driver that was asked for", "[golden][driver]") {
    test::context();
    const char* asked = std::getenv("GALLIUM_DRIVER");
    CHECK_THAT(reinterpret_cast<const char*>(glGetString(GL_RENDERER)),
               Catch::StartsWith(asked != nullptr ? asked : ""));
}

TEST_CASE("Every built-in look gives its golden image", "[looks][golden]") {
    const test::HostFrame host{test::courtyard({240, 160})};
    // llvmpipe interpolates an 8-bit texture in 8 bits unless it is told not to, and softpipe in floats. The
    // grain of paper magnifies the difference, so the looks with grain have a picture for each.
    const char* options = std::getenv("GALLIVM_PERF");
    const bool on_softpipe =
        std::string_view{reinterpret_cast<const char*>(glGetString(GL_RENDERER))} == "softpipe";
    const bool filters_finely =
        on_softpipe || (options != nullptr && std::string_view{options} == "no_aos_sampling");
    for (const std::string& name : inkpass::Look::builtin_names()) {
        const test::Picture picture = test::render(inkpass::Look::named(name), host.frame);
        if (filters_finely &&
            (name == "charcoal" || name == "oil" || name == "sketch" || name == "watercolor")) {
            // Three of them miss the limit for a single pixel, as docs/other-opengls.md says.
            test::check_golden("look_" + name + "_finely_filtered", picture, name == "oil" ? 8 : 255);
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

// Programs, --set and stored storylines reach a built-in look's layers by these names.
TEST_CASE("Every built-in look keeps the layers that it had in release 1.0", "[looks]") {
    const std::map<std::string, std::vector<std::string>> released{
        {"blueprint", {"saturation", "paper", "outline", "vignette"}},
        {"cinematic", {"vignette", "rgb_split", "depth_of_field", "bloom", "fxaa", "bleach_bypass", "noise"}},
        {"clay", {"form", "saturation", "clay", "ambient_occlusion", "crevices", "vignette"}},
        {"comic", {"brighten", "toon", "saturation", "pattern_halftone", "outline"}},
        {"crosshatch", {"ambient_occlusion", "hatching", "outline"}},
        {"halftone", {"saturation", "lift_gamma_gain", "dot_halftone", "xdog"}},
        {"ink", {"saturation", "wash", "paper", "outline"}},
        {"miniature", {"depth_of_field", "saturation", "brightness_contrast", "vignette"}},
        {"oil",
         {"anisotropic_kuwahara", "saturation", "lift_gamma_gain", "broad strokes", "accents",
          "brush_strokes", "paper", "vignette"}},
        {"sketch", {"saturation", "blank", "smudge", "hatching", "first lines", "outline", "paper"}},
        {"technical", {"saturation", "tint", "ambient_edges", "outline"}},
        {"watercolor", {"anisotropic_kuwahara", "saturation", "watercolor", "drawing", "paper"}},
    };
    for (const auto& [name, layers] : released) {
        inkpass::Look look = inkpass::Look::named(name);
        for (const std::string& layer : layers) {
            CHECK_NOTHROW(look.layer(layer));
        }
    }
}
