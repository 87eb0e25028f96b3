#include <inkpass/effects/lines/outline.hpp>

#include "effects/edges/compact_geometry.hpp"

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace inkpass {
namespace {

/// Lines are found and traced among the frame's samples, which may be finer than its pixels. All lengths here
/// count those samples.
class OutlinePasses {
public:
    OutlinePasses(Recorder& recorder, const Outline& outline)
        : recorder_{recorder}, outline_{outline}, nearest_{recorder.geometry(Surface::nearest, true)},
          scale_{recorder.pixel_scale() * static_cast<float>(nearest_.scale)} {
        const float widest =
            scale_ * std::max({outline.silhouette_width, outline.crease_width, outline.border_width});
        // Crowded lines widen to two samples to merge into a tone.
        widest_ = std::max(widest, thins() ? 2.0F : 1.0F);
        // A line shows up to half a pixel past its width, and a wobbling pixel looks from up to half a pixel
        // off.
        radius_ = static_cast<int>(std::ceil(widest_ / 2 + (outline.wobble > 0 ? 0.5F : 0.0F)));
    }

    Image record() {
        Image edges = find_edges(nearest_);
        if (recorder_.has_glass()) {
            edges = fine_pass("effects/lines/outline_glass.glsl", "glass")
                        .read("nearest", edges)
                        .read("behind", find_edges(recorder_.geometry(Surface::opaque, true)))
                        .read("glass", recorder_.geometry(Surface::glass, true).color, {.taps = 3})
                        .output(Format::rgba8);
        }
        return draw(trace(edges));
    }

private:
    using Surface = Recorder::Surface;

    [[nodiscard]] bool thins() const { return outline_.max_coverage < 1; }

    /// Whether a segment may lie too far from the pixel that holds it to fit in one word.
    [[nodiscard]] bool is_wide() const { return radius_ > 6; }

    Pass fine_pass(std::string_view shader, std::string_view name) {
        Pass pass = recorder_.pass(Shader::builtin(shader), name).constant("fineness", nearest_.scale);
        return nearest_.scale > 1 ? pass.size(recorder_.size() * nearest_.scale) : pass;
    }

    effects::CompactGeometry compact(const Recorder::Geometry& geometry) {
        return effects::compact_geometry(recorder_, geometry.depth, geometry.normal, geometry.scale);
    }

    /// It tells where a costly pass has work to do, with one answer for each 4x2 samples.
    Pass block_pass(std::string_view shader, std::string_view name) {
        return recorder_.pass(Shader::builtin(shader), name)
            .constant("fineness", nearest_.scale)
            .downscale(glm::ivec2{4, 2} / nearest_.scale)
            .output(Format::r32ui);
    }

    Image find_edges(const Recorder::Geometry& geometry) {
        const bool fades = outline_.fade > 0;
        const bool has_borders = recorder_.has_object_id() && outline_.border_width > 0;
        const bool compares_colors = outline_.border_width > 0 && outline_.border_contrast > 0;
        const bool rebuilt = !recorder_.has_normal();
        const float per_crease_chord = 0.5F / std::sin(glm::radians(outline_.crease_angle) / 2);
        const Image fade_ends =
            fades ? recorder_.steady_depth_range(outline_.fade_range) : recorder_.zeros(Format::rg32f);
        const Image ids = has_borders ? geometry.object_id : recorder_.zeros(Format::r32ui);
        const auto [nears, normals] = compact(geometry);
        const Image candidates = block_pass("effects/lines/outline_candidates.glsl", "candidates")
                                     .read("nears", nears, {.reach = 2, .taps = 26})
                                     .read("normals", normals, {.taps = 14})
                                     .read("id", ids, {.taps = 14})
                                     .constant("compares_colors", compares_colors ? 1 : 0)
                                     .uniform("per_crease_chord", per_crease_chord);
        return fine_pass("effects/lines/outline_edges.glsl", "edges")
            .read("candidates", candidates, {.reach = 0, .taps = 1})
            .read("nears", nears, {.reach = 2, .taps = 7})
            .read("normals", normals, {.reach = 3, .taps = 7})
            .read("id", ids, {.taps = 3})
            .read("shading", rebuilt || compares_colors ? geometry.color : recorder_.zeros(Format::rgba16f),
                  {.reach = rebuilt ? 6.0F : 2.0F, .taps = 7})
            .read("fade_ends", fade_ends, {.reach = 0, .taps = 1})
            .constant("normals_are_rebuilt", rebuilt ? 1 : 0)
            .constant("compares_colors", compares_colors ? 1 : 0)
            .constant("fades", fades ? 1 : 0)
            .uniform("per_crease_chord", per_crease_chord)
            .uniform("per_silhouette_step", 1 / (outline_.silhouette_step * scale_))
            .uniform("per_widest", 1 / widest_)
            .space(Space::display)
            .branches()
            .output(Format::rgba8);
    }

    /// How much of the paper the lines about each block would cover.
    Image measure_crowding(Image edges) {
        constexpr float block_side = 3; // in logical pixels
        const int block = std::max(static_cast<int>(std::lround(block_side * recorder_.pixel_scale())), 2);
        const int side = block * nearest_.scale;
        const Image ink = recorder_.pass(Shader::builtin("effects/lines/outline_ink.glsl"), "ink")
                              .read("edges", edges, {.reach = 0, .taps = side * side})
                              .constant("side", side)
                              .uniform("widest", widest_)
                              .downscale(block)
                              .output(Format::rg16f);
        return recorder_.pass(Shader::builtin("effects/lines/outline_crowding.glsl"), "crowding")
            .read("ink", ink, {.reach = 2, .taps = 21})
            .uniform("widest", widest_)
            .downscale(block)
            .output(Format::rgba8);
    }

    /// One bit for each gap, in the layout of outline_rows.glsl.
    Image pack_rows(Image edges) {
        const glm::ivec2 size = recorder_.size() * nearest_.scale;
        return recorder_.pass(Shader::builtin("effects/lines/outline_rows.glsl"), "rows")
            .read("edges", edges, {.reach = 0, .taps = 32})
            .uniform("flat_words", words_along(size.x))
            .size({std::max(size.x, size.y), words_along(size.x) + words_along(size.y)})
            .output(Format::r32ui);
    }

    static int words_along(int samples) { return samples / 32 + 2; }

    Image trace(Image edges) {
        constexpr int longest_run = 11; // followed each way along an edge, to find its slope
        // The shortest marks that are kept: of firm lines, and of those that sampling may have broken up.
        constexpr float longest_walk = 28;
        const float firm_length = std::min(3 + 2 * scale_, longest_walk);
        const float frail_length = std::clamp(14 * std::sqrt(scale_), firm_length, longest_walk);
        const Image nearby = block_pass("effects/lines/outline_nearby.glsl", "nearby")
                                 .read("edges", edges, {.reach = static_cast<float>(radius_), .taps = 12})
                                 .uniform("radius", radius_);
        return fine_pass("effects/lines/outline_trace.glsl", "trace")
            .read("nearby", nearby, {.reach = 0, .taps = 1})
            .read("edges", edges, {.reach = static_cast<float>(radius_) + frail_length + 3, .taps = 36})
            .read("rows", pack_rows(edges),
                  {.reach = static_cast<float>(radius_ + longest_run + 1), .taps = 6})
            .uniform("flat_words", words_along(recorder_.size().x * nearest_.scale))
            .read("crowding", thins() ? measure_crowding(edges) : recorder_.zeros(Format::rgba16f),
                  {.reach = thins() ? 2.0F + static_cast<float>(radius_) / 2 : 0.0F, .bilinear = 1})
            .constant("longest_run", longest_run)
            .constant("thins", thins() ? 1 : 0)
            .uniform("shortest", glm::vec2{frail_length, firm_length})
            .uniform("radius", radius_)
            .uniform("widest", widest_)
            .output(is_wide() ? Format::rg32ui : Format::r32ui);
    }

    Image riding_waves(float farthest_wobble) {
        constexpr float shortest_smooth_wave = 18; // in pixels
        const int block = outline_.wobble_length * recorder_.pixel_scale() < shortest_smooth_wave ? 1 : 3;
        const int farthest =
            radius_ + static_cast<int>(farthest_wobble * scale_) + block / 2 * nearest_.scale;
        return recorder_.pass(Shader::builtin("effects/lines/outline_waves.glsl"), "waves")
            .read("nears", compact(nearest_).nears, {.reach = static_cast<float>(farthest), .taps = 5})
            .constant("side", block * nearest_.scale)
            .uniform("farthest", farthest)
            .downscale(block)
            .output(Format::rgba8);
    }

    Image draw(Image segments) {
        const bool wobbles = outline_.wobble > 0;
        const bool rides = wobbles && outline_.on_surfaces;
        const bool retraces = outline_.retrace > 0;
        constexpr float second_wobble = 2.3F; // as a multiple of the first stroke's
        const float farthest_wobble = outline_.wobble * (retraces ? second_wobble : 1.0F);
        const float reach = static_cast<float>(radius_ + 1) + farthest_wobble * scale_;
        return recorder_.pass(Shader::builtin("effects/lines/outline.glsl"), "draw")
            .read("segments", segments, {.reach = reach, .taps = 6 * nearest_.scale * nearest_.scale})
            .read("riding_waves", rides ? riding_waves(farthest_wobble) : recorder_.zeros(Format::rgba8))
            .uniform("farthest_wobble", farthest_wobble * recorder_.pixel_scale())
            .uniform("last_row", static_cast<int>(std::ceil(widest_ / 2)))
            .constant("retraces", retraces ? 1 : 0)
            .uniform("widest", widest_)
            .constant("fineness", nearest_.scale)
            .constant("is_wide", is_wide() ? 1 : 0)
            .constant("wobbles", wobbles ? 1 : 0)
            .space(Space::display)
            .covers()
            .bounds(Bounds::unit);
    }

    Recorder& recorder_;
    const Outline& outline_;
    Recorder::Geometry nearest_;
    float scale_; // samples for each logical pixel
    float widest_ = 1;
    int radius_ = 1;
};

} // namespace

Image Outline::record(Recorder& recorder) const {
    return OutlinePasses{recorder, *this}.record();
}

} // namespace inkpass
