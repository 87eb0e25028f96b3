#include <inkpass/effects/edges/xdog.hpp>

#include "effects/edges/flow.hpp"
#include "effects/edges/shape_edges.hpp"
#include "effects/halftones/ink.hpp"

#include <glm/common.hpp>
#include <glm/exponential.hpp>

#include <algorithm>
#include <cmath>

namespace inkpass {
namespace {

/// The tone, sharpened by the difference of two Gaussians. Its values span `tone_range` at most, up to 1.
Image sharpened_tone(Recorder& recorder, Image tone, float sigma, float tone_range) {
    constexpr float wider = 1.6F; // the ratio that comes closest to a Laplacian (Marr and Hildreth 1980)
    constexpr float sigmas_kept = 3.0F;
    constexpr float least_sigma = 0.1F; // at which the weights stay finite
    const glm::vec2 sigmas = glm::max(glm::vec2{1, wider} * sigma, least_sigma);
    const glm::ivec2 radii{glm::ceil(sigmas_kept * sigmas)};
    const glm::vec2 decay = glm::exp(-0.5F / (sigmas * sigmas));
    glm::vec2 total{1};
    for (int i = 1; i <= radii.y; ++i) {
        total += glm::vec2{i <= radii.x ? 2 : 0, 2} * glm::pow(decay, glm::vec2{static_cast<float>(i * i)});
    }
    const float steps = 32000 / tone_range; // from black to white, between the passes
    const auto blur_pair = [&](std::string_view shader, std::string_view name, Image image, float gain) {
        return recorder.pass(Shader::builtin(shader), name)
            .read("source", image, {.reach = static_cast<float>(radii.y), .taps = 2 * radii.y + 1})
            .constant("last_narrow_tap", radii.x)
            .constant("last_tap", radii.y)
            .uniform("per_total", gain / total)
            .uniform("decay", decay);
    };
    const Image rows = blur_pair("effects/edges/xdog_rows.glsl", "rows", tone, steps).output(Format::r32ui);
    return blur_pair("effects/edges/xdog_difference.glsl", "difference", rows, 1 / steps)
        .output(Format::r32f);
}

} // namespace

Image Xdog::record(Recorder& recorder) const {
    const float scale = recorder.pixel_scale();
    Image tone = effects::tone_on_white(recorder);
    if (shape > 0 && recorder.has_depth()) {
        tone = recorder.pass(Shader::builtin("effects/edges/xdog_shape.glsl"), "shape")
                   .read("tone", tone)
                   .read("edge", effects::shape_edges(recorder))
                   .output(Format::r32f);
    }
    // The ink of an edge lies in one pixel at any scale, and so takes the tone below black.
    constexpr float most_edge = 1.42F;
    Image sharpened =
        sharpened_tone(recorder, tone, sigma * scale, std::max(most_edge * shape * scale, 1.0F));
    if (flow > 0) {
        constexpr int steps = 2; // each way
        const Image tensor = effects::structure_tensor(recorder, 2 * std::max(sigma, 1.0F) * scale, 4);
        const Image tangents = recorder.pass(Shader::builtin("effects/edges/xdog_tangent.glsl"), "tangent")
                                   .read("tensor", tensor)
                                   .downscale(2)
                                   .output(Format::rgba8);
        sharpened =
            recorder.pass(Shader::builtin("effects/edges/xdog_flow.glsl"), "flow")
                .read("sharpened", sharpened, {.reach = flow * scale + 1, .taps = 1, .bilinear = 2 * steps})
                .read("tangents", tangents, {.reach = 0, .taps = 1})
                .constant("steps", steps)
                .output(Format::r32f);
    }
    return recorder.filter(Shader::builtin("effects/edges/xdog.glsl"))
        .read("sharpened", sharpened)
        .space(Space::display)
        .covers()
        .bounds(Bounds::unit)
        .amplifies()
        .branches();
}

} // namespace inkpass
