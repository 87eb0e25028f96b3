#include "render/room.hpp"

#include <glm/glm.hpp>

#include <algorithm>

namespace apps {
namespace {

constexpr float lining_depth = 0.15F; // of the bounds
constexpr float least_lining = 0.5F;  // of a side's area

/// The surfaces that run along one side of the bounds.
struct Lining {
    float area = 0.0F;
    float moment = 0.0F; ///< Their areas times their places along the side's axis.
};

void add_to_linings(std::array<Lining, 6>& linings, const Bounds& bounds,
                    const std::array<glm::vec3, 3>& corners) {
    const glm::vec3 areas = 0.5F * glm::abs(glm::cross(corners[1] - corners[0], corners[2] - corners[0]));
    const glm::vec3 center = (corners[0] + corners[1] + corners[2]) / 3.0F;
    const glm::vec3 place = (center - bounds.min) / bounds.size();
    for (int axis = 0; axis < 3; ++axis) {
        if (std::abs(place[axis] - 0.5F) > 0.5F - lining_depth) {
            Lining& lining = linings.at(axis + (place[axis] > 0.5F ? 3 : 0));
            lining.area += areas[axis];
            lining.moment += areas[axis] * center[axis];
        }
    }
}

} // namespace

std::optional<inkpass::materials::Probe> find_room(const Scene& scene) {
    const glm::vec3 size = scene.bounds.size();
    if (!(size.x > 0.0F && size.y > 0.0F && size.z > 0.0F)) {
        return std::nullopt;
    }
    std::array<Lining, 6> linings{};
    for (const Instance& instance : scene.instances) {
        const Mesh& mesh = scene.meshes[instance.mesh];
        const auto corner = [&](std::size_t i) {
            return glm::vec3{instance.transform * glm::vec4{mesh.vertices[mesh.indices[i]].position, 1.0F}};
        };
        for (std::size_t i = 0; !instance.ground && i + 2 < mesh.indices.size(); i += 3) {
            add_to_linings(linings, scene.bounds, {corner(i), corner(i + 1), corner(i + 2)});
        }
    }
    inkpass::materials::Box room;
    for (int side = 0; side < 6; ++side) {
        const Lining& lining = linings.at(side);
        if (!(lining.area >= least_lining * size.x * size.y * size.z / size[side % 3])) {
            return std::nullopt;
        }
        (side < 3 ? room.min : room.max)[side % 3] = lining.moment / lining.area;
    }
    return inkpass::materials::Probe{
        .position = 0.5F * (room.min + room.max), .room = room, .fade = glm::length(size)};
}

} // namespace apps
