#include "support/shot.hpp"

#include "support/api.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <array>

namespace test {
namespace {

Hit hit_sphere(const Solid& solid, glm::dvec3 from, glm::dvec3 direction) {
    const double radius = solid.half_size.x;
    const double a = glm::dot(direction, direction);
    const double b = glm::dot(from, direction);
    const double discriminant = b * b - a * (glm::dot(from, from) - radius * radius);
    if (discriminant < 0) {
        return {};
    }
    const double distance = (-b - std::sqrt(discriminant)) / a;
    return {distance, (from + distance * direction) / radius, &solid};
}

Hit hit_box(const Solid& solid, glm::dvec3 from, glm::dvec3 direction) {
    const glm::dvec3 toward{std::copysign(1.0, direction.x), std::copysign(1.0, direction.y),
                            std::copysign(1.0, direction.z)};
    const glm::dvec3 enter = (-toward * glm::dvec3{solid.half_size} - from) / direction;
    const glm::dvec3 leave = (toward * glm::dvec3{solid.half_size} - from) / direction;
    const int axis = enter.x > std::max(enter.y, enter.z) ? 0 : enter.y > enter.z ? 1 : 2;
    if (enter[axis] > std::min({leave.x, leave.y, leave.z})) {
        return {};
    }
    Hit hit{enter[axis], {}, &solid};
    hit.normal[axis] = -toward[axis];
    return hit;
}

glm::vec4 shade(std::span<const Solid> solids, const Hit& hit, glm::dvec3 point) {
    const glm::dvec3 sun = glm::normalize(glm::dvec3{-0.4, 0.8, 0.55});
    const bool shadowed = cast_ray(solids, point + 1e-4 * hit.normal, sun).solid != nullptr;
    const double light =
        0.22 + 0.08 * hit.normal.y + (shadowed ? 0 : 0.8 * std::max(glm::dot(hit.normal, sun), 0.0));
    return glm::round(glm::min(to_display({hit.solid->color * static_cast<float>(light), 1}), 1.0F) *
                      255.0F) /
           255.0F;
}

} // namespace

Hit cast_ray(std::span<const Solid> solids, glm::dvec3 origin, glm::dvec3 direction) {
    Hit nearest;
    for (const Solid& solid : solids) {
        const Hit hit =
            (solid.sphere ? hit_sphere : hit_box)(solid, origin - glm::dvec3{solid.center}, direction);
        if (hit.solid != nullptr && hit.distance > 0 &&
            (nearest.solid == nullptr || hit.distance < nearest.distance)) {
            nearest = hit;
        }
    }
    return nearest;
}

std::uint32_t Shot::id(int x, int y) const {
    return ids[std::clamp(y, 0, color.height - 1) * color.width + std::clamp(x, 0, color.width - 1)];
}

Picture Shot::depth_buffer(const glm::mat4& through, bool zero_to_one, float cleared) const {
    return depth.map([&](glm::vec4 linear) {
        const glm::dvec4 clip = glm::dmat4{through} * glm::dvec4{0, 0, -linear.r, 1};
        const double stored = zero_to_one ? clip.z / clip.w : clip.z / clip.w * 0.5 + 0.5;
        return glm::vec4{linear.r == 0 ? cleared : static_cast<float>(stored)};
    });
}

Shot shoot(std::span<const Solid> solids, const glm::mat4& view, const glm::mat4& projection,
           glm::ivec2 size) {
    const glm::vec4 sky = glm::vec4{184, 209, 240, 0} / 255.0F;
    Shot shot{view, projection, Picture{size, sky}, Picture{size, {}}, Picture{size, {}}};
    shot.ids.resize(shot.color.pixels.size());
    const glm::dmat4 to_view = glm::inverse(glm::dmat4{projection});
    const glm::dmat4 to_world = glm::inverse(glm::dmat4{view});
    for (int i = 0; i < size.x * size.y; ++i) {
        const glm::dvec2 device = (glm::dvec2{i % size.x, i / size.x} + 0.5) / glm::dvec2{size} * 2.0 - 1.0;
        const auto unproject = [&](double z) {
            const glm::dvec4 point = to_view * glm::dvec4{device, z, 1};
            return glm::dvec3{point} / point.w;
        };
        // The ray starts at depth 0 and gains one unit of depth for each of its lengths.
        const glm::dvec3 near = unproject(-1);
        const glm::dvec3 step = (unproject(0) - near) / (near.z - unproject(0).z);
        const glm::dvec3 origin{to_world * glm::dvec4{near + step * near.z, 1}};
        const glm::dvec3 direction = glm::dmat3{to_world} * step;
        if (const Hit hit = cast_ray(solids, origin, direction); hit.solid != nullptr) {
            shot.color.pixels[i] = shade(solids, hit, origin + hit.distance * direction);
            shot.depth.pixels[i].r = static_cast<float>(hit.distance);
            shot.normal.pixels[i] = {glm::dmat3{glm::dmat4{view}} * hit.normal, 0};
            shot.ids[i] = hit.solid->id;
        }
    }
    return shot;
}

std::span<const Solid> courtyard_solids() {
    static const std::array<Solid, 6> solids{{
        {{0, -0.25F, 0}, {5, 0.25F, 4}, 1, {0.55F, 0.55F, 0.5F}},
        {{-2.2F, 1.6F, -1.5F}, {1.3F, 1.6F, 1.2F}, 2, {0.9F, 0.5F, 0.3F}},
        {{0.6F, 1, -1.5F}, {1.5F, 1, 1.2F}, 3, {0.95F, 0.9F, 0.75F}},
        {{3.3F, 0.5F, 0.6F}, {0.7F, 0.5F, 1.4F}, 4, {0.15F, 0.3F, 0.6F}},
        {{-1.4F, 0.9F, 1.9F}, {0.9F, 0.9F, 0.9F}, 5, {0.3F, 0.7F, 0.25F}, true},
        {{1.2F, 1.2F, 2.4F}, {0.18F, 1.2F, 0.18F}, 6, {0.05F, 0.05F, 0.06F}},
    }};
    return solids;
}

Shot courtyard(glm::ivec2 size) {
    const float aspect = static_cast<float>(size.x) / static_cast<float>(size.y);
    return shoot(courtyard_solids(), glm::lookAt(glm::vec3{6, 5.5F, 10.5F}, {0.1F, 0.6F, 0}, {0, 1, 0}),
                 glm::perspective(0.55F, aspect, 1.0F, 100.0F), size);
}

HostFrame::HostFrame(const Shot& shot)
    : color{GL_RGBA8, shot.color}, depth{GL_DEPTH_COMPONENT32F, shot.depth_buffer(shot.projection)},
      normal{GL_RGBA16F, shot.normal}, object_id{GL_R32UI, shot.size(), shot.ids},
      user{GL_RGBA8,
           Picture::generate(shot.size(),
                             [&](int x, int) {
                                 return glm::vec4{static_cast<float>(x) / static_cast<float>(shot.size().x)};
                             })},
      frame{color, depth, normal, object_id, shot.view, shot.projection} {
    frame.user_textures = {user, color};
    if (api() == "es3.0") {
        frame = stated(frame);
    }
}

} // namespace test
