#include <inkpass/effects/screen/overlay.hpp>

#include "io/fail.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace inkpass {
namespace {

/// A texel of the half is the mean of four by four, weighted 1 3 3 1, where the size is even. An odd size
/// gets the same tent, a little narrower.
std::vector<float> halved_along(int axis, std::span<const float> numbers, glm::ivec2& size) {
    const glm::ivec2 whole = size;
    size[axis] = (size[axis] + 1) / 2;
    const float ratio = static_cast<float>(whole[axis]) / static_cast<float>(size[axis]);
    std::vector<float> half;
    half.reserve(std::size_t{4} * size.x * size.y);
    for (int i = 0; i < size.x * size.y; ++i) {
        glm::ivec2 texel{i % size.x, i / size.x};
        const float center = (static_cast<float>(texel[axis]) + 0.5F) * ratio;
        const int last = std::min(static_cast<int>(center + ratio - 0.5F), whole[axis] - 1);
        glm::vec4 sum{0.0F};
        float weights = 0;
        for (texel[axis] = std::max(static_cast<int>(std::lround(center - ratio)), 0); texel[axis] <= last;
             ++texel[axis]) {
            const float weight = ratio - std::abs(static_cast<float>(texel[axis]) + 0.5F - center);
            const float* color = &numbers[std::size_t{4} * (texel.y * whole.x + texel.x)];
            sum += weight * glm::vec4{color[0], color[1], color[2], color[3]};
            weights += weight;
        }
        sum /= weights;
        half.insert(half.end(), {sum.r, sum.g, sum.b, sum.a});
    }
    return half;
}

/// The size in pixels of the whole image, before the box crops it. The shader works it out too, as only there
/// is a user texture's size known.
glm::vec2 fitted_size(Overlay::Fit fit, glm::vec2 image, glm::vec2 box, float pixel_scale) {
    const glm::vec2 ratio = box / image;
    const std::array sizes{image * std::min(ratio.x, ratio.y), image * std::max(ratio.x, ratio.y), box,
                           image * pixel_scale};
    return sizes.at(static_cast<std::size_t>(fit));
}

} // namespace

Overlay::Picture::Picture(const Table& image) {
    glm::ivec2 side{image.size()};
    std::vector<float> numbers{image.numbers().begin(), image.numbers().end()};
    if (image.size().z != 1 || numbers.size() != std::size_t{4} * side.x * side.y) {
        fail("the image of an overlay must be a 2D table of four channels");
    }
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        numbers[i] *= i % 4 == 3 ? 1 : numbers[i | 3U];
    }
    levels_.emplace_back(image.size(), image.format(), std::move(numbers));
    while (side != glm::ivec2{1}) {
        const std::vector<float> narrower = halved_along(0, levels_.back().numbers(), side);
        numbers = halved_along(1, narrower, side);
        levels_.emplace_back(glm::ivec3{side, 1}, image.format(), std::move(numbers));
    }
}

Image Overlay::record(Recorder& recorder) const {
    if (!file && texture < 0) {
        return recorder.input();
    }
    const glm::vec2 canvas{recorder.canvas_size()};
    const glm::vec2 room = canvas - 2 * margin * std::min(canvas.x, canvas.y);
    const auto place = [&](std::string_view shader) {
        return recorder.pass(Shader::builtin(shader))
            .uniform("room", room)
            .covers()
            .premultiplied(true)
            .cost(16);
    };
    if (texture >= 0) {
        // The texture is no part of a tile, so it needs no margin.
        return place("effects/screen/overlay_texture.glsl")
            .read("image", recorder.user_texture(texture), {.reach = 0, .taps = 4})
            .space(values == Values::linear ? Space::linear : Space::display);
    }

    // A level that is still larger than it is shown keeps the image sharp.
    constexpr float least_surplus = 1.5F;
    const std::vector<Table>& levels = file->levels_;
    const glm::vec2 original{levels.front().size()};
    const glm::vec2 least = least_surplus * fitted_size(fit, original, size * room, recorder.pixel_scale());
    const auto too_small = std::find_if(levels.begin() + 1, levels.end(), [&](const Table& level) {
        return glm::any(glm::lessThan(glm::vec2{level.size()}, least));
    });
    return place("effects/screen/overlay_file.glsl")
        .table("level", *(too_small - 1))
        .uniform("original_size", original)
        .space(Space::display)
        .bounds(Bounds::unit);
}

} // namespace inkpass
