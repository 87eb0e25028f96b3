// Rays start from cells, which are pixels or blocks of them. Each visits every cell on its way, so it needs
// no jitter and leaves no steps, but it leaps over the regions whose depths it cannot meet.
#include <inkpass/effects/light/reflections.hpp>

#include "effects/kernels/gaussian.hpp"

#include <algorithm>
#include <string>

namespace inkpass {
namespace {

constexpr float coarse_roughness = 0.2F; // from here on, the blur hides that rays start from blocks
constexpr int leap = 8;                  // cells along the side of a region
constexpr float widest_gloss = 0.016F;   // the most that the blur's sigma can be, in heights of the picture

/// Depths and normals that are read so are decoded again by each draw, and not handed on in a texture. A
/// picture is resolved, so the layers before it run once for each pixel of a multisampled frame, and not for
/// each sample.
constexpr Around once{.reach = 0, .taps = 1};

class MirrorPasses {
public:
    MirrorPasses(Recorder& recorder, const Reflections& effect)
        : recorder_{recorder}, effect_{effect}, block_{effect.roughness >= coarse_roughness ? 2 : 1},
          height_{static_cast<float>(recorder.canvas_size().y) / static_cast<float>(block_)},
          nears_{pass("nearness", Format::r32f).read("depth", recorder.depth(), once)} {}

    Image record() {
        const Around along_ray{.reach = effect_.reach * height_ + 2, .taps = 4 * leap};
        const Image regions = pass("regions", Format::rg32f, leap)
                                  .read("nears", nears_, {.reach = leap / 2.0F, .taps = 4 * leap * leap})
                                  .constant("leap", leap);
        const Image hits = pass("trace", Format::rgba32f)
                               .read("nears", nears_, along_ray)
                               .read("normal", recorder_.normal(), once)
                               .read("regions", regions, {.reach = along_ray.reach / leap + 1, .taps = 32})
                               .constant("leap", leap);
        Image light = pass("light", Format::rgba16f)
                          .read("hit", hits)
                          .read("source", recorder_.input(),
                                {.reach = along_ray.reach * static_cast<float>(block_), .taps = 4});
        if (effect_.roughness > 0 || effect_.roughness_texture >= 0) {
            light = blurred(light, pass("spread", Format::rg8).read("hit", hits));
        }
        return recorder_.pass(Shader::builtin("effects/light/reflections.glsl"))
            .read("source", recorder_.input(), once)
            .read("light", light, {.taps = block_ * block_})
            .read("nears", nears_, {.taps = block_ * block_})
            .read("depth", recorder_.depth(), once)
            .read("normal", recorder_.normal(), once)
            .constant("block", block_)
            .constant("has_puddles", effect_.puddles > 0 ? 1 : 0)
            .bounds(Bounds::like_input);
    }

private:
    Pass pass(const std::string& name, Format format, int cells = 1) {
        return recorder_.pass(Shader::builtin("effects/light/reflections_" + name + ".glsl"), name)
            .constant("block", block_)
            .downscale(block_ * cells)
            .output(format);
    }

    /// Rays that miss have no distance, so the blur's width comes from a mean over the nearby hits.
    Image blurred(Image light, Image spread) {
        const float widest = std::max(widest_gloss * height_, 2.0F);
        const Image means = pass("mean", Format::rg16f, leap)
                                .read("spread", spread, {.reach = 0, .taps = leap * leap})
                                .constant("leap", leap);
        const float sigma = std::max(1.5F * widest, 0.7F * leap) * static_cast<float>(block_);
        const Image smooth = effects::exact_blur(recorder_, means, {sigma, Format::rg16f}, block_ * leap);
        const bool textured = effect_.roughness_texture >= 0;
        const Image sigmas = pass("sigma", Format::r16f)
                                 .read("spread", smooth)
                                 .read("stored", textured ? recorder_.user_texture(effect_.roughness_texture)
                                                          : recorder_.zeros(Format::rgba8))
                                 .constant("is_textured", textured ? 1 : 0)
                                 .uniform("widest", widest);
        // A narrow blur fills the gaps between the taps of a wide one. Their variances add up to 1.
        for (const float share : {0.35F, 0.937F}) {
            for (const int across : {0, 1}) {
                light = pass("blur", Format::rgba16f)
                            .read("light", light, {.reach = 2 * share * widest + 1, .bilinear = 7})
                            .read("nears", nears_, {.reach = 2 * share * widest + 1, .taps = 7})
                            .read("normal", recorder_.normal(), once)
                            .read("sigma", sigmas)
                            .uniform("share", share)
                            .uniform("across", across);
            }
        }
        return light;
    }

    Recorder& recorder_;
    const Reflections& effect_;
    int block_;    // pixels along the side of a cell
    float height_; // of the whole picture, in cells
    Image nears_;
};

} // namespace

Image Reflections::record(Recorder& recorder) const {
    return MirrorPasses{recorder, *this}.record();
}

} // namespace inkpass
