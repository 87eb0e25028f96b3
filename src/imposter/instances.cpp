#include "imposter/instances.hpp"

#include "materials/shadows/shadow_layout.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

namespace inkpass::imposter {
namespace {

constexpr float coarsest_side = 16.0F;
constexpr float largest_texel = 0.9F; // in pixels

/// Where texels span more pixels than this, line effects would draw their steps.
constexpr float magnified_texel = 2.0F;
constexpr float magnified_rounds = 3;

/// Below about this many pixels across, the hollows that the later views carve are too small to see.
constexpr float side_for_all_views = 64.0F;
constexpr float side_for_most_views = 16.0F;
constexpr int most_of_the_views = 8;

struct Footprint {
    bool in_view;
    float least_w;
    float nearest_depth;
};

Footprint footprint_of(const glm::mat4& unit_to_clip, glm::vec3 half_box, glm::vec4 depth_window) {
    glm::bvec4 some_inside{false};
    float least_w = std::numeric_limits<float>::max();
    float nearness = 1.0F; // 0 at the near plane and 1 at the far one
    bool some_ahead = false;
    for (const glm::vec3 corner : materials::corners_of({-half_box, half_box})) {
        const glm::vec4 clip = unit_to_clip * glm::vec4{corner, 1.0F};
        const float window = depth_window.x + depth_window.y * clip.z / clip.w;
        some_inside =
            some_inside || glm::lessThanEqual(glm::vec4{clip.x, clip.y, -clip.x, -clip.y}, glm::vec4{clip.w});
        some_ahead = some_ahead || clip.w > 0.0F;
        least_w = std::min(least_w, clip.w);
        nearness =
            std::min(nearness, clip.w > 0.0F ? (depth_window.z > 0.0F ? window : 1.0F - window) : 0.0F);
    }
    const float inside = std::clamp(nearness, 1e-6F, 1.0F - 1e-6F);
    return {glm::all(some_inside) && some_ahead && nearness < 1.0F, least_w,
            ((depth_window.z > 0.0F ? inside : 1.0F - inside) - depth_window.x) / depth_window.y};
}

} // namespace

Outline outline_of(const Model& model) {
    float texel = 0.0F;
    for (const View& view : model.views) {
        const glm::vec3 size = view.frustum.high - view.frustum.low;
        texel += 0.5F * (size.x + size.y) / static_cast<float>(model.resolution() * std::ssize(model.views));
    }
    const glm::vec3 half_box = 0.5F * (model.bounds.max - model.bounds.min) / radius_of(model.bounds);
    return {model.bounds, half_box + 0.003F, texel, model.resolution(), static_cast<int>(model.views.size())};
}

std::optional<Instance> place_instance(const Outline& outline, const materials::SceneBlock& scene,
                                       const materials::Placement& placement, float detail) {
    glm::mat4 unit_to_offset = glm::scale(glm::translate(placement.transform, center_of(outline.bounds)),
                                          glm::vec3{radius_of(outline.bounds)});
    unit_to_offset[3] -= glm::vec4{scene.eye, 0.0F};
    const bool parallel = scene.parallel_to_eye != glm::vec3{0.0F};
    const glm::vec4 eye{glm::inverse(glm::dmat4{unit_to_offset}) *
                        glm::dvec4{scene.parallel_to_eye, parallel ? 0.0 : 1.0}};
    const Footprint footprint =
        footprint_of(scene.offset_to_clip * unit_to_offset, outline.half_box, scene.depth_window);
    if (!footprint.in_view || !std::isfinite(glm::dot(eye, glm::vec4{1.0F}))) {
        return std::nullopt;
    }

    const float scale = std::max(
        {glm::length(unit_to_offset[0]), glm::length(unit_to_offset[1]), glm::length(unit_to_offset[2])});
    const float pixel = scene.pixel_size * footprint.least_w / (outline.texel * scale); // in texels
    const float texels_in_pixel = pixel / std::max(detail, 1e-9F);
    const auto resolution = static_cast<float>(outline.resolution);
    const float level =
        std::floor(std::log2(std::clamp(largest_texel * texels_in_pixel, 1.0F, resolution / coarsest_side)));
    const float side = resolution / std::max(largest_texel * texels_in_pixel, 1e-9F);
    const Size size = side >= side_for_all_views    ? Size::large
                      : side >= side_for_most_views ? Size::small
                                                    : Size::tiny;
    const int views = std::array{outline.views, std::min(outline.views, most_of_the_views), least_views}.at(
        static_cast<std::size_t>(size));
    const float rounds = level == 0 && pixel * magnified_texel < 1 ? magnified_rounds : 1;
    return Instance{unit_to_offset,      eye,   level, footprint.nearest_depth, rounds,
                    placement.object_id, views, size};
}

} // namespace inkpass::imposter
