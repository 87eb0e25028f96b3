#include "materials/shadows/shadow_layout.hpp"

#include "materials/checks.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <algorithm>

namespace inkpass::materials {
namespace {

constexpr float filter_texels = 6.0F;      // the margin that the filter and the stand-off need
constexpr float worthwhile_cascade = 0.7F; // a cascade must be this much smaller than the next
constexpr float deepest_view = 150.0F;     // the ratio of far to near that the cascades span
constexpr int rays_across = 17;

/// A rectangle across the light.
struct Extent {
    glm::vec2 low{unbounded};
    glm::vec2 high{-unbounded};

    void include(glm::vec2 point) {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }
    [[nodiscard]] bool empty() const { return low.x > high.x; }
};

/// The stretch of a camera's ray that lies inside a box, by view depth.
struct Stretch {
    glm::vec3 start;
    glm::vec3 step;
    float enter;
    float leave;
};

std::optional<Stretch> stretch_in(const Box& box, glm::vec3 start, glm::vec3 step) {
    Stretch stretch{start, step, 0.0F, unbounded};
    for (int axis = 0; axis < 3; ++axis) {
        const float speed = std::abs(step[axis]) < 1e-12F ? 1e-12F : step[axis];
        const float to_min = (box.min[axis] - start[axis]) / speed;
        const float to_max = (box.max[axis] - start[axis]) / speed;
        stretch.enter = std::max(stretch.enter, std::min(to_min, to_max));
        stretch.leave = std::min(stretch.leave, std::max(to_min, to_max));
    }
    return stretch.enter <= stretch.leave ? std::optional{stretch} : std::nullopt;
}

/// A grid of rays stands in for the frustum. What it misses falls to a coarser cascade, and is still shaded.
std::vector<Stretch> stretches_in_view(const Box& box, const SceneView& camera) {
    const glm::mat4 to_world = glm::inverse(camera.view);
    const glm::mat4 from_clip = glm::inverse(camera.projection);
    const bool parallel = camera.projection[2][3] == 0.0F;
    std::vector<Stretch> stretches;
    for (int i = 0; i < rays_across * rays_across; ++i) {
        const glm::vec2 place =
            glm::vec2{i % rays_across, i / rays_across} / float{rays_across - 1} * 2.0F - 1.0F;
        const glm::vec4 point = from_clip * glm::vec4{place, 0.5F, 1.0F};
        const glm::vec4 start =
            parallel ? glm::vec4{glm::vec2{point} / point.w, 0, 1} : glm::vec4{0, 0, 0, 1};
        const glm::vec4 step = parallel ? glm::vec4{0, 0, -1, 0} : glm::vec4{glm::vec3{point} / -point.z, 0};
        if (const auto stretch = stretch_in(box, to_world * start, to_world * step)) {
            stretches.push_back(*stretch);
        }
    }
    return stretches;
}

/// Centre and size. The size moves in steps and the centre in texels, so that edges hold still.
glm::vec4 steady_cascade(const Extent& extent, float least_side, int size) {
    const auto texels = static_cast<float>(size);
    glm::vec2 side = glm::max(extent.high - extent.low, least_side) * (1.02F + 2.0F * filter_texels / texels);
    side = glm::max(side, 0.5F * std::max(side.x, side.y));
    side = glm::exp2(glm::ceil(glm::log2(side) * 4.0F) / 4.0F);
    const glm::vec2 texel = side / texels;
    return {glm::round(0.5F * (extent.low + extent.high) / texel) * texel, side};
}

/// Coarsest first: all the casters, and then ever nearer parts of what the camera sees.
std::vector<glm::vec4> fit_cascades(const Box& casters, const SceneView& camera, const glm::mat4& to_light,
                                    int size) {
    const auto across_light = [&](glm::vec3 point) { return glm::vec2{to_light * glm::vec4{point, 1.0F}}; };
    const float least_side = 1e-4F * glm::distance(casters.min, casters.max) + 1e-12F;
    Extent whole;
    for (const glm::vec3 corner : corners_of(casters)) {
        whole.include(across_light(corner));
    }
    std::vector<glm::vec4> cascades{steady_cascade(whole, least_side, size)};

    const std::vector<Stretch> stretches = stretches_in_view(casters, camera);
    if (stretches.empty()) {
        return cascades;
    }
    const float farthest = std::ranges::max(stretches, {}, &Stretch::leave).leave;
    const float nearest =
        std::max(std::ranges::min(stretches, {}, &Stretch::enter).enter, farthest / deepest_view);
    const bool parallel = camera.projection[2][3] == 0.0F;
    const int slices =
        parallel ? 1 : std::clamp(static_cast<int>(std::lround(std::log2(farthest / nearest + 1.0F))), 1, 4);
    for (int slice = 0; slice < slices; ++slice) {
        const float depth =
            farthest * std::pow(nearest / farthest, static_cast<float>(slice) / static_cast<float>(slices));
        Extent seen;
        for (const auto& [start, step, enter, leave] : stretches) {
            if (enter <= depth) {
                seen.include(across_light(start + step * enter));
                seen.include(across_light(start + step * std::min(leave, depth)));
            }
        }
        const glm::vec4 cascade = steady_cascade(seen.empty() ? whole : seen, least_side, size);
        if (std::sqrt(cascade.z * cascade.w / (cascades.back().z * cascades.back().w)) < worthwhile_cascade) {
            cascades.push_back(cascade);
        }
    }
    if (cascades.size() > max_cascades) {
        cascades.erase(cascades.begin() + 1);
    }
    return cascades;
}

void lay_out_sun(ShadowLayout& layout, glm::vec3 direction, const Box& casters, const SceneView& camera,
                 int size) {
    layout.origin = 0.5F * (casters.min + casters.max);
    const float reach = 0.505F * glm::distance(casters.min, casters.max) + 1e-6F;
    const glm::mat4 view =
        glm::translate(glm::lookAt(glm::vec3{0.0F}, direction, layout.block.up), -layout.origin);
    const std::vector<glm::vec4> cascades = fit_cascades(casters, camera, view, size);
    layout.block.depth = {0.5F, 0.5F / reach};
    layout.camera_count = static_cast<int>(cascades.size());
    for (int i = 0; i < int{max_cascades}; ++i) {
        const int layer = std::min(i, layout.camera_count - 1);
        const glm::vec4 cascade = cascades[layout.camera_count - 1 - layer];
        const glm::vec2 low = glm::vec2{cascade} - 0.5F * glm::vec2{cascade.z, cascade.w};
        layout.block.cascades.at(i) = cascade;
        layout.block.cascade_layers[i] = layout.block.first_layer + static_cast<float>(layer);
        layout.cameras.at(layer) = {
            view, glm::ortho(low.x, low.x + cascade.z, low.y, low.y + cascade.w, -reach, reach)};
    }
}

void lay_out_lamp(ShadowLayout& layout, const Light& light, glm::vec3 direction, const Box& casters,
                  int size) {
    float farthest = 1e-6F;
    for (const glm::vec3 corner : corners_of(casters)) {
        farthest = std::max(farthest, 1.01F * glm::distance(corner, light.position));
    }
    const float clearance =
        glm::distance(light.position, glm::clamp(light.position, casters.min, casters.max));
    const float nearest = std::max(farthest / 2000.0F, 0.05F * clearance);
    const bool spot = light.type == LightType::spot;
    const float half_view = (spot ? std::tan(glm::radians(light.spot_angle)) : 1.0F) *
                            (1.002F + 2.0F * filter_texels / static_cast<float>(size));
    layout.block.half_view = half_view;
    layout.block.depth = glm::vec2{1.0F, -nearest} * farthest / (farthest - nearest);
    layout.camera_count = spot ? 1 : 6;
    for (int face = 0; face < layout.camera_count; ++face) {
        const glm::mat3 axes{1.0F};
        const glm::vec3 forward = spot ? direction : axes[face / 2] * (face % 2 == 0 ? 1.0F : -1.0F);
        const glm::vec3 up = spot ? layout.block.up : axes[(face / 2 + 2) % 3];
        layout.cameras.at(face) = {glm::translate(glm::lookAt(glm::vec3{0.0F}, forward, up), -light.position),
                                   glm::perspective(2.0F * std::atan(half_view), 1.0F, nearest, farthest)};
    }
}

} // namespace

std::array<glm::vec3, 8> corners_of(const Box& box) {
    std::array<glm::vec3, 8> corners{};
    for (unsigned i = 0; i < corners.size(); ++i) {
        corners[i] = glm::mix(box.min, box.max, glm::bvec3{(i & 1U) != 0, (i & 2U) != 0, (i & 4U) != 0});
    }
    return corners;
}

glm::vec3 upright_across(glm::vec3 axis) {
    const glm::vec3 up = std::abs(axis.y) < 0.999F ? glm::vec3{0, 1, 0} : glm::vec3{0, 0, -1};
    return glm::normalize(up - axis * glm::dot(up, axis));
}

ShadowLayout lay_out_shadow(const Light& light, const Box& casters, const SceneView& camera, int size,
                            int first_layer) {
    const glm::vec3 direction = pack_light(light).direction;
    ShadowLayout layout{
        .type = light.type,
        .block = {.up = upright_across(direction), .first_layer = static_cast<float>(first_layer)}};
    if (light.type == LightType::directional) {
        lay_out_sun(layout, direction, casters, camera, size);
    } else {
        lay_out_lamp(layout, light, direction, casters, size);
    }
    return layout;
}

} // namespace inkpass::materials
