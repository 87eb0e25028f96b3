#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Anti-aliased lines along silhouettes, creases and the borders between objects. It needs only depth, and
/// uses the frame's normals and ids if it has them. A width of 0 turns that kind of line off. It uses
/// four samples of each pixel of a multisampled frame, and draws what lies behind glass more faintly.
struct INKPASS_API Outline {
    float silhouette_width = 2.0F;
    Color silhouette_color{};
    float crease_width = 1.0F;
    Color crease_color{};
    float border_width = 1.0F;
    Color border_color{};
    float crease_angle = 25.0F;
    float silhouette_step = 16.0F;
    float fade = 0.0F;
    glm::vec2 fade_range{0.0F};
    float wobble = 0.0F;
    float wobble_length = 40.0F;
    bool on_surfaces = false;
    float max_coverage = 1.0F;
    float border_contrast = 0.0F;
    float retrace = 0.0F;

    void declare(Declaration& effect) const {
        effect.describe("outline", "lines", "Draws silhouettes, creases and object borders as smooth lines.");
        effect.parameter("silhouette_width", silhouette_width, {0, 64}, Unit::pixels,
                         "The width of silhouettes, the lines where one surface hides another.");
        effect.parameter("silhouette_color", silhouette_color, "The colour of silhouettes.");
        effect.parameter("crease_width", crease_width, {0, 64}, Unit::pixels,
                         "The width of creases, the lines along folds and shallow steps.");
        effect.parameter("crease_color", crease_color, "The colour of creases.");
        effect.parameter("border_width", border_width, {0, 64}, Unit::pixels,
                         "The width of borders, the lines between two objects where there is no other line.");
        effect.parameter("border_color", border_color, "The colour of borders between objects.");
        effect.parameter("crease_angle", crease_angle, {1, 180}, Unit::degrees,
                         "The smallest angle between two faces that is drawn as a crease.");
        effect.parameter("silhouette_step", silhouette_step, {4, 256}, Unit::pixels,
                         "How deep a step must be to be drawn as a full silhouette. Its depth is measured "
                         "in pixels, as if seen from the side.");
        effect.parameter("fade", fade, {0, 1}, "How much thinner and fainter the farthest lines are.");
        effect.parameter("fade_range", fade_range, {-1e9F, 1e9F}, Unit::world,
                         "The depths at which the fade starts and ends. If the two are equal, the nearest "
                         "and farthest depths in view are used.");
        effect.parameter("wobble", wobble, {0, 16}, Unit::pixels,
                         "How far the lines stray, as if drawn by hand.");
        effect.parameter("wobble_length", wobble_length, {4, 1000}, Unit::pixels,
                         "The length of one wave of the wobble.");
        effect.parameter(
            "on_surfaces", on_surfaces,
            "Whether the wobble rides on the surfaces as the camera moves, and not on the screen.");
        effect.parameter(
            "max_coverage", max_coverage, {0.05F, 1},
            "The most of the paper that crowded lines may cover. They get thinner and lighter, and "
            "finally merge into this tone. 1 leaves them as they are.");
        effect.parameter(
            "border_contrast", border_contrast, {0, 1},
            "How much two objects must differ in colour for a border to be drawn between them. A "
            "little above 0 keeps the borders between materials, and drops the seams within one.");
        effect.parameter("retrace", retrace, {0, 1},
                         "The opacity of a second, thinner stroke along each silhouette and crease, which "
                         "wobbles about twice as far and twice as fast.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
