// What is compared with what. peers/browser/cases.js has the settings of pmndrs/postprocessing and N8AO.
#include "peers/effects/libraries.hpp"

#include <inkpass/effects.hpp>

#include <GL/glcorearb.h>
#include <fmt/core.h>
#include <glm/gtc/constants.hpp>
#include <glm/matrix.hpp>

#include <fstream>

namespace bench {
namespace {

constexpr inkpass::LiftGammaGain three_way{{0.02F, 0.01F, 0.04F}, {1.1F, 1.05F, 0.95F}, {1.05F, 1.0F, 0.95F}};

std::function<Peer(float)> browser_case(const std::string& name) {
    return [name](float setting) { return in_browser(name, setting); };
}

glm::vec3 saturated(glm::vec3 light, float amount, glm::vec3 weights = {0.2126F, 0.7152F, 0.0722F}) {
    return glm::mix(glm::vec3{glm::dot(light, weights)}, light, amount);
}

/// Bradford's adaptation from one white to another, each given as its chromaticity.
glm::vec3 adapted(glm::vec3 light, glm::vec2 from, glm::vec2 to) {
    const glm::mat3 to_xyz{0.4124, 0.2126, 0.0193, 0.3576, 0.7152, 0.1192, 0.1805, 0.0722, 0.9505};
    const glm::mat3 to_cones{0.8951, -0.7502, 0.0389, 0.2664, 1.7135, -0.0685, -0.1614, 0.0367, 1.0296};
    const auto cones = [&](glm::vec2 white) {
        return to_cones * glm::vec3{white, 1 - white.x - white.y} / white.y;
    };
    return glm::max(glm::inverse(to_cones * to_xyz) * (to_cones * to_xyz * light * cones(to) / cones(from)),
                    0.0F);
}

// Black bodies.
constexpr glm::vec2 at_5700{0.32803F, 0.33713F};
constexpr glm::vec2 at_6500{0.31349F, 0.32366F};
constexpr glm::vec2 at_7500{0.30034F, 0.31021F};

glm::vec3 plain_grade(glm::vec3 color, float saturation) {
    const glm::vec3 shown =
        encoded(adapted(glm::max(saturated(decoded(color), saturation), 0.0F), at_7500, at_6500));
    return three_way.gain * glm::pow(shown + three_way.lift * (1.0F - shown), 1.0F / three_way.gamma);
}

// Each library has formulae of its own for the steps of a grade, and is scored against those.

Score against_our_grade(float saturation) {
    return against_formula([=](glm::vec3 color, glm::vec2 place) {
        const inkpass::Vignette vignette;
        const float outward =
            std::max(glm::length(place - 0.5F) * glm::root_two<float>() - vignette.radius, 0.0F) /
            (1 - vignette.radius);
        return plain_grade(color, saturation) * (1 - vignette.strength * outward * outward);
    });
}

Score against_movit_grade(float saturation) {
    return against_formula([=](glm::vec3 color, glm::vec2 place) {
        const glm::vec3 shown =
            glm::pow(adapted(saturated(decoded(color), saturation), at_6500, at_5700), glm::vec3{1 / 2.2F});
        const glm::vec3 light = glm::pow(shown + three_way.lift * (1.0F - shown), 2.2F / three_way.gamma) *
                                glm::pow(three_way.gain, 1.0F / three_way.gamma);
        const float outward =
            std::max(glm::length((place - 0.5F) * glm::vec2{16.0F / 9, 1}) - 0.3F, 0.0F) / 1.8F;
        return encoded(light * std::pow(std::cos(glm::half_pi<float>() * outward), 2.0F));
    });
}

Score against_pmndrs_grade(float saturation) {
    return against_formula([=](glm::vec3 color, glm::vec2 place) {
        const glm::vec3 light =
            glm::clamp(saturated(decoded(color), saturation, glm::vec3{1 / 3.0F}), 0.0F, 1.0F);
        const glm::vec3 graded = light * glm::vec3{1.07F, 0.99F, 0.87F} * glm::vec3{1.11F, 1, 0.89F} +
                                 glm::vec3{0.002F, 0.001F, 0.004F};
        const float shade = 1 - glm::smoothstep(0.3F * 0.799F, 0.8F, 0.75F * glm::length(place - 0.5F));
        return encoded(glm::pow(graded, 1.0F / three_way.gamma) * shade);
    });
}

void compare_grades() {
    const auto grade = [](float saturation) {
        return look_of(inkpass::Saturation{saturation}, inkpass::WhiteBalance{7500}, three_way,
                       inkpass::Vignette{});
    };
    const std::vector amounts{0.6F, 1.2F, 1.8F};
    compare({"grade", "Movit", "saturation", amounts, grade, movit_grade, against_our_grade,
             against_movit_grade});
    compare({"grade", "pmndrs", "saturation", amounts, grade, browser_case("grade"), against_our_grade,
             against_pmndrs_grade});
}

void compare_tables() {
    const Formula formula = [](glm::vec3 color, glm::vec2 /*place*/) {
        return glm::min(plain_grade(color, 1.2F), 1.0F);
    };
    const auto entries = [=](int side) {
        std::vector<glm::vec3> cube(static_cast<std::size_t>(side) * side * side);
        for (int i = 0; i < side * side * side; ++i) {
            cube[i] = formula(
                glm::vec3{i % side, i / side % side, i / side / side} / static_cast<float>(side - 1), {});
        }
        return cube;
    };
    const auto look = [=](float side) {
        const char* const path = INKPASS_BINARY_DIR "/benchmark.cube";
        std::ofstream file{path};
        file << fmt::format("LUT_3D_SIZE {}\n", side);
        for (const glm::vec3 entry : entries(static_cast<int>(side))) {
            file << fmt::format("{} {} {}\n", entry.r, entry.g, entry.b);
        }
        file.close();
        return look_of(inkpass::Lut{inkpass::CubeLut::read(path)});
    };
    compare({"lut",
             "libplacebo",
             "side",
             {17, 33, 65},
             look,
             [=](float side) { return placebo_lut(static_cast<int>(side), entries(static_cast<int>(side))); },
             [=](float /*side*/) { return against_formula(formula); }});
}

void compare_blurs() {
    const auto blur = [](float sigma) { return look_of(inkpass::GaussianBlur{sigma}); };
    // These lie on both sides of the sigmas at which either library changes its resolution.
    compare({"gaussian_blur",
             "Movit",
             "sigma",
             {1, 1.4F, 2, 2.9F, 4, 5.5F, 7.9F, 11, 16, 23, 32, 47, 64},
             blur,
             movit_blur,
             against_gaussian});
    // Its time grows with sigma, and its users would shrink the picture for a wider blur.
    compare({"gaussian_blur", "libplacebo", "sigma", {1, 2, 4}, blur, placebo_blur, against_gaussian});
}

void compare_antialiasing() {
    const auto supersampled = [](float /*threshold*/) { return against_supersampling(); };
    compare({"fxaa",
             "pmndrs",
             "threshold",
             {0.063F, 0.125F, 0.25F},
             [](float threshold) { return look_of(inkpass::Fxaa{threshold}); },
             browser_case("fxaa"),
             supersampled});
    compare({"smaa",
             "pmndrs",
             "threshold",
             {0.05F, 0.1F, 0.15F},
             [](float threshold) { return look_of(inkpass::Smaa{threshold}); },
             browser_case("smaa"),
             supersampled});
}

void compare_lenses() {
    compare({"bloom",
             "pmndrs",
             "radius",
             {0.03F, 0.12F, 0.48F},
             [](float radius) { return look_of(inkpass::Bloom{.threshold = 0.6F, .radius = radius}); },
             browser_case("bloom"),
             [](float /*radius*/) {
                 static const Score score = against_glow(0.3F, 0.9F);
                 return score;
             }});
    const std::vector apertures{0.005F, 0.015F, 0.045F};
    compare({"depth_of_field", "pmndrs", "aperture", apertures,
             [](float aperture) {
                 return look_of(inkpass::DepthOfField{city_focus(), aperture});
             },
             browser_case("depth_of_field"),
             [](float aperture) { return against_thin_lens(aperture, inkpass::DepthOfField{}.max_radius); }});
    const auto cinematic = [](float aperture) {
        inkpass::Look look = inkpass::Look::named("cinematic");
        for (inkpass::Layer& layer : look.layers) {
            if (auto* lens = layer.effect.as<inkpass::DepthOfField>()) {
                lens->aperture = aperture;
            }
        }
        return look;
    };
    compare({"cinematic", "pmndrs", "aperture", apertures, cinematic, browser_case("cinematic")});
}

void compare_occlusion() {
    const GLuint white = make_texture(GL_RGBA8, full_hd);
    const glm::vec4 ones{1};
    glClearTexImage(white, 0, GL_RGBA, GL_FLOAT, &ones);
    for (const auto& [library, name] : {std::pair{"pmndrs", "ssao"}, {"N8AO", "n8ao"}}) {
        compare(
            {.work = "ambient_occlusion",
             .library = library,
             .parameter = "radius",
             .settings = {16, 48, 128},
             .look = [](float radius) { return look_of(inkpass::AmbientOcclusion{.screen_radius = radius}); },
             .peer = browser_case(name),
             .score = against_traced_occlusion,
             .color = white});
    }
}

void run_comparisons() {
    compare_grades();
    compare_tables();
    compare_blurs();
    compare_antialiasing();
    compare_lenses();
    compare_occlusion();
}

const Suite comparisons{"Beside other libraries", run_comparisons};

} // namespace
} // namespace bench
