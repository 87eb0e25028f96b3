// The pyramid follows Jimenez, "Next Generation Post Processing in Call of Duty: Advanced Warfare", 2014.
// Its levels lie at powers of two in pixels, and their weights move the spread to where the radius wants it.
#include "effects/lens/glow.hpp"

#include <algorithm>
#include <cmath>

namespace inkpass::effects {
namespace {

constexpr float finest_level_rows = 200; // the finest level has from this many rows to twice as many
constexpr int finest_level_limit = 7;    // a block of 128x128 pixels is what one invocation can sum

/// Level n has one texel for 2^n pixels, and blurs with a standard deviation of about as many.
class Pyramid {
public:
    Pyramid(Recorder& recorder, const Glow& glow) : recorder_{recorder}, octaves_{glow.octaves} {
        const auto height = static_cast<float>(recorder.canvas_size().y);
        finest_ = std::clamp(static_cast<int>(std::log2(height / finest_level_rows)), 1, finest_level_limit);
        widest_ = std::log2(glow.radius * height / 2);
    }

    [[nodiscard]] int finest() const { return finest_; }

    /// The weighted sum of this level and all coarser ones, at this level's resolution.
    Image spread(Image level, int index) {
        const bool last = static_cast<float>(index) >= widest_ && index > finest_;
        Image coarser = recorder_.zeros(Format::rgb16f);
        if (!last) {
            coarser = spread(recorder_.pass(Shader::builtin("effects/lens/glow_down.glsl"), "down")
                                 .read("finer", level, {.reach = 1, .bilinear = 4})
                                 .downscale(2 << index)
                                 .output(Format::rgb16f),
                             index + 1);
        }
        return recorder_.pass(Shader::builtin("effects/lens/glow_up.glsl"), "up")
            .read("level", level, {.reach = 1, .taps = 9})
            .read("coarser", coarser, {.reach = 1, .taps = 9})
            .uniform("weight", share_up_to(index) - (index == finest_ ? 0 : share_up_to(index - 1)))
            .downscale(1 << index)
            .output(Format::rgb16f);
    }

private:
    /// Of the energy, in this level and all finer ones.
    [[nodiscard]] float share_up_to(int index) const {
        // An octave between two levels is split so that its variance, which grows fourfold, comes out right.
        float whole = 0;
        const float part = std::modf(std::max(widest_ - static_cast<float>(index), 0.0F), &whole);
        return std::max(1 - (whole + (std::exp2(2 * part) - 1) / 3) / octaves_, 0.0F);
    }

    Recorder& recorder_;
    float octaves_;
    int finest_;
    float widest_;
};

} // namespace

Image record_glow(Recorder& recorder, const Glow& glow, std::optional<Image> picture) {
    constexpr float narrowest_knee = 1e-4F;
    Pyramid pyramid{recorder, glow};
    const int block = 1 << pyramid.finest();
    const float knee = std::max(glow.threshold * glow.softness, narrowest_knee);
    const Image bright =
        recorder.pass(Shader::builtin("effects/lens/glow_bright.glsl"), "bright")
            .read("source", picture.value_or(recorder.input()), {.reach = 0, .taps = block * block})
            .constant("block", block)
            .uniform("knee", glm::vec2{glow.threshold - knee, 0.5F / knee})
            .branches()
            .downscale(block)
            .output(Format::rgba16f);
    return pyramid.spread(recorder.pass(Shader::builtin("effects/lens/glow_place.glsl"), "place")
                              .read("bright", bright, {.reach = 1, .taps = 9})
                              .downscale(block)
                              .output(Format::rgb16f),
                          pyramid.finest());
}

} // namespace inkpass::effects
