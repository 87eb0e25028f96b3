#include "effects/lens/defocus.hpp"

#include <glm/ext/scalar_constants.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace inkpass::effects {
namespace {

constexpr int near_tile = 4; // texels along a side

class DefocusPasses {
public:
    DefocusPasses(Recorder& recorder, const Defocus& defocus) : recorder_{recorder}, defocus_{defocus} {
        constexpr float widest_block = 128;
        const float pixels = defocus.max_radius * recorder.pixel_scale();
        block_ = static_cast<int>(
            std::clamp(std::ceil(pixels / static_cast<float>(defocus.finest_radius)), 2.0F, widest_block));
        constexpr float least_wide_radius = 6; // in texels; below it, a second pass saves too little
        has_wide_pass_ = !defocus.has_crisp_rims && pixels >= least_wide_radius * static_cast<float>(block_);
    }

    Image record() {
        const Image colors = shrink(false);
        const Image near = defocus_.has_near ? find_near(colors) : recorder_.zeros(Format::r16f);
        const Image blurred = gather(colors, near, false);
        // The fourth channel holds the circle, so alpha takes the same way by itself.
        const Image alpha =
            recorder_.opaque() ? recorder_.zeros(Format::rgba16f) : gather(shrink(true), near, true);
        return recorder_.filter(Shader::builtin("effects/lens/defocus.glsl"))
            .read("circle", defocus_.circle)
            .read("blurred", blurred)
            .read("blurred_alpha", alpha)
            .constant("block", block_)
            .premultiplied(true)
            .bounds(Bounds::like_input);
    }

private:
    Image shrink(bool of_alpha) {
        return shrink_pass("shrink", recorder_.input(), defocus_.circle, block_)
            .constant("source_is_shrunk", 0)
            .constant("of_alpha", of_alpha ? 1 : 0)
            .uniform("highlights", of_alpha ? 0 : defocus_.highlights)
            .downscale(block_);
    }

    Image halve(Image field) {
        return shrink_pass("halve", field, recorder_.zeros(Format::r32f), 2)
            .constant("source_is_shrunk", 1)
            .constant("of_alpha", 0)
            .uniform("highlights", 0.0F)
            .downscale(2 * block_);
    }

    Pass shrink_pass(std::string_view name, Image source, Image circle, int block) {
        const Around whole_block{.reach = 0, .taps = block * block};
        return recorder_.pass(Shader::builtin("effects/lens/defocus_shrink.glsl"), name)
            .read("source", source, whole_block)
            .read("circle", circle, whole_block)
            .constant("block", block)
            .branches()
            .output(Format::rgba16f);
    }

    /// For each tile, the largest circle in front of the focus that reaches it.
    Image find_near(Image field) {
        const int span = defocus_.finest_radius / near_tile + 1;
        const Image largest = recorder_.pass(Shader::builtin("effects/lens/defocus_near.glsl"), "near")
                                  .read("field", field, {.reach = 0, .taps = near_tile * near_tile})
                                  .constant("tile", near_tile)
                                  .downscale(block_ * near_tile)
                                  .output(Format::r16f);
        return recorder_.pass(Shader::builtin("effects/lens/defocus_reach.glsl"), "reach")
            .read("largest", largest,
                  {.reach = static_cast<float>(span), .taps = (2 * span + 1) * (2 * span + 1)})
            .constant("tile", near_tile)
            .constant("span", span)
            .downscale(block_ * near_tile)
            .output(Format::r16f);
    }

    Image gather(Image field, Image near, bool of_alpha) {
        const Image wide =
            has_wide_pass_ ? gather_wide(field, near, of_alpha) : recorder_.zeros(Format::rgba16f);
        return gather_pass("effects/lens/defocus_gather.glsl", "gather", field, 1, near, of_alpha)
            .read("wide", wide);
    }

    Image gather_wide(Image field, Image near, bool of_alpha) {
        const Image wideness =
            recorder_.pass(Shader::builtin("effects/lens/defocus_wideness.glsl"), "wideness")
                .read("field", field, {.reach = 0, .taps = near_tile * near_tile})
                .read("near", near)
                .constant("tile", near_tile)
                .downscale(block_ * near_tile)
                .output(Format::r32f);
        return gather_pass("effects/lens/defocus_gather_wide.glsl", "gather wide", halve(field), 2, near,
                           of_alpha)
            .read("wideness", wideness, {.taps = 9});
    }

    /// The texels of `field` are `coarseness` blocks wide.
    Pass gather_pass(std::string_view shader, std::string_view name, Image field, int coarseness, Image near,
                     bool of_alpha) {
        // A polygon with its corners on the circle: the normals of its sides, over their distance from the
        // centre.
        const int sides = defocus_.blades < 3 ? 0 : defocus_.blades;
        const float half_side = glm::pi<float>() / static_cast<float>(std::max(sides, 3));
        std::array<glm::vec4, most_blades> normals{};
        for (int i = 0; i < sides; ++i) {
            const float angle = glm::radians(defocus_.rotation) + half_side * static_cast<float>(2 * i + 1);
            normals.at(i) = glm::vec4{std::cos(angle), std::sin(angle), 0, 0} / std::cos(half_side);
        }
        const int radius = defocus_.finest_radius / coarseness;
        return recorder_.pass(Shader::builtin(shader), name)
            .read("field", field, {.reach = static_cast<float>(radius + 1), .taps = radius * radius})
            .read("near", near, {.reach = 0, .taps = 1})
            .downscale(coarseness * block_)
            .constant("tile", near_tile)
            .constant("sides", sides)
            .uniform("normals", std::span<const glm::vec4>{normals})
            .uniform("unit_area",
                     sides == 0 ? glm::pi<float>() : static_cast<float>(sides) * std::sin(2 * half_side) / 2)
            .uniform("highlights", of_alpha ? 0 : defocus_.highlights)
            .output(Format::rgba16f);
    }

    Recorder& recorder_;
    const Defocus& defocus_;
    int block_; // pixels along the side of a texel
    bool has_wide_pass_;
};

} // namespace

Image record_defocus(Recorder& recorder, const Defocus& defocus) {
    return DefocusPasses{recorder, defocus}.record();
}

} // namespace inkpass::effects
