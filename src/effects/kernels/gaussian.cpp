#include "effects/kernels/gaussian.hpp"

#include <algorithm>
#include <array>
#include <cmath>

namespace inkpass::effects {
namespace {

Pass gaussian_pass(Recorder& recorder, std::string_view path, std::string_view name,
                   const Gaussian& gaussian) {
    return recorder.pass(Shader::builtin(path), name)
        .output(gaussian.format)
        .space(gaussian.space)
        .bounds(Bounds::like_input);
}

/// Each tap counts as `reach_factor` pixels of reach. Of two passes across each other, one need count.
Pass blur_along(Recorder& recorder, Image image, const Gaussian& gaussian, int axis, int reach_factor = 1) {
    constexpr float sigmas_kept = 3.0F;
    constexpr float least_sigma = 0.1F; // its neighbours weigh nothing, and its weights stay finite
    const float sigma = std::max(gaussian.sigma, least_sigma);
    const int radius = static_cast<int>(std::ceil(sigmas_kept * sigma));
    return gaussian_pass(recorder, "effects/kernels/gaussian_blur.glsl", axis == 0 ? "blur x" : "blur y",
                         gaussian)
        .read("source", image, {.reach = static_cast<float>(radius * reach_factor), .taps = 2 * radius + 1})
        .constant("axis", axis)
        .constant("last_tap", radius)
        .uniform("decay", std::exp(-0.5F / (sigma * sigma)));
}

/// The coarse grid on which a blur runs.
struct BlockGrid {
    int block;

    /// Whether the blur is too narrow to hide the grid. It then shrinks with a tent and enlarges with a
    /// quadratic B-spline, where otherwise a box and a tent will do.
    bool smooth;

    /// Of the blur that shrinking and enlarging add, in blocks.
    [[nodiscard]] float variance() const {
        return smooth ? (5 + 1 / static_cast<float>(block * block)) / 12 : 0.25F;
    }
};

BlockGrid grid_for(float sigma) {
    // Each grid serves from its sigma on. Enlarging by 2 has only two phases, which mirror each other, so
    // that step needs less blur to hide it than the later ones.
    constexpr auto grids = std::to_array<std::pair<float, BlockGrid>>({{32, {16, false}},
                                                                       {16, {8, false}},
                                                                       {8, {4, false}},
                                                                       {5, {4, true}},
                                                                       {3, {2, false}},
                                                                       {2, {2, true}}});
    for (const auto& [least_sigma, grid] : grids) {
        if (sigma >= least_sigma) {
            return grid;
        }
    }
    return {1, false};
}

Image enlarge(Recorder& recorder, Image small, const Gaussian& gaussian, BlockGrid grid, int rows) {
    const auto side = static_cast<float>(grid.block);
    if (!grid.smooth) {
        return gaussian_pass(recorder, "effects/kernels/gaussian_blur_enlarge.glsl", "enlarge", gaussian)
            .read("source", small, {.reach = side, .bilinear = 1})
            .constant("block", grid.block);
    }
    const auto along = [&](int axis, Image image) {
        return gaussian_pass(recorder, "effects/kernels/gaussian_blur_spline.glsl",
                             axis == 0 ? "enlarge x" : "enlarge y", gaussian)
            .read("source", image, {.reach = axis == 0 ? 1.5F * side : 0, .taps = 3})
            .constant("axis", axis)
            .constant("block", grid.block);
    };
    return along(1, along(0, small).size({recorder.size().x, rows}));
}

} // namespace

Image exact_blur(Recorder& recorder, Image image, const Gaussian& gaussian, int downscale) {
    Gaussian scaled = gaussian;
    scaled.sigma /= static_cast<float>(downscale);
    const Image across = blur_along(recorder, image, scaled, 0).downscale(downscale);
    return blur_along(recorder, across, scaled, 1).downscale(downscale);
}

Image fast_blur(Recorder& recorder, Image image, const Gaussian& gaussian) {
    const BlockGrid grid = grid_for(gaussian.sigma);
    const int block = grid.block;
    if (block == 1) {
        return exact_blur(recorder, image, gaussian);
    }
    const auto side = static_cast<float>(block);
    Gaussian rest = gaussian;
    rest.sigma = std::sqrt(gaussian.sigma * gaussian.sigma / (side * side) - grid.variance());

    // The grid keeps to the canvas and has a ring of blocks outside the frame, so that clamping repeats the
    // frame's border and not the mean of a block. On a grid of its own size, reach counts in the frame's
    // pixels.
    const glm::ivec2 cells = recorder.size() / block + 6;
    const int span = grid.smooth ? 2 * block : block;
    Image small = gaussian_pass(recorder, "effects/kernels/gaussian_blur_shrink.glsl", "shrink", gaussian)
                      .read("source", image, {.reach = grid.smooth ? 1.5F * side : side, .taps = span * span})
                      .constant("block", block)
                      .constant("span", span)
                      .size(cells);
    for (const int axis : {0, 1}) {
        small = blur_along(recorder, small, rest, axis, axis == 0 ? block : 0).size(cells);
    }
    return enlarge(recorder, small, gaussian, grid, cells.y);
}

} // namespace inkpass::effects
