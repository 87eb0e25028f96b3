#include "import/models/twins.hpp"

#include "import/models/repair.hpp"

#include <algorithm>
#include <set>
#include <span>

namespace apps {
namespace {

constexpr float twin_gap = 5e-5F; // in radii of the model

/// One side of a face. Polygons may be cut into triangles differently on their two sides, so sides are
/// matched by their corners and their planes, not by whole triangles.
struct Side {
    std::size_t mesh = 0;
    std::size_t first_index = 0;
    glm::vec3 normal{};
};

using Corner = std::array<float, 3>;

Corner corner_of(const Scene& scene, const Side& side, std::size_t corner) {
    const Mesh& mesh = scene.meshes[side.mesh];
    const glm::vec3 position = mesh.vertices[mesh.indices[side.first_index + corner]].position;
    return {position.x, position.y, position.z};
}

std::vector<Side> sides_of(const Scene& scene, std::span<const PlacedMesh> parts) {
    std::vector<Side> sides;
    for (const PlacedMesh& part : parts) {
        const Mesh& mesh = scene.meshes[part.mesh];
        const auto at = [&](std::size_t index) {
            return glm::dvec3{mesh.vertices[mesh.indices[index]].position};
        };
        for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
            const glm::dvec3 area = glm::cross(at(first + 1) - at(first), at(first + 2) - at(first));
            sides.push_back({part.mesh, first, glm::normalize(area)});
        }
    }
    return sides;
}

/// For each side, an earlier one that faces the other way, if there is such a one at all three of its
/// corners.
std::vector<std::optional<std::size_t>> find_twins(const Scene& scene, const std::vector<Side>& sides) {
    constexpr float opposite = -0.9999F;
    constexpr std::size_t largest_fan = 512;
    std::vector<std::pair<Corner, std::size_t>> corners;
    corners.reserve(3 * sides.size());
    for (std::size_t index = 0; index < 3 * sides.size(); ++index) {
        corners.emplace_back(corner_of(scene, sides[index / 3], index % 3), index / 3);
    }
    std::ranges::sort(corners);
    std::vector<std::optional<std::size_t>> twins(sides.size());
    for (std::size_t side = 0; side < sides.size(); ++side) {
        for (std::size_t corner = 0; corner < 3 && (corner == 0 || twins[side]); ++corner) {
            const Corner place = corner_of(scene, sides[side], corner);
            twins[side].reset();
            auto other = std::ranges::lower_bound(corners, std::pair{place, std::size_t{0}});
            for (std::size_t tries = 0; tries < largest_fan && other->second < side; ++other, ++tries) {
                if (!twins[other->second] &&
                    glm::dot(sides[other->second].normal, sides[side].normal) < opposite) {
                    twins[side] = other->second;
                }
            }
        }
    }
    return twins;
}

void separate_within(Scene& scene, std::span<const PlacedMesh> parts, float gap, bool may_be_sketchups) {
    const std::vector<Side> sides = sides_of(scene, parts);
    const std::vector<std::optional<std::size_t>> twins = find_twins(scene, sides);
    // Solids that touch have a few such faces too, and must stay closed.
    if (!may_be_sketchups &&
        3 * (std::ssize(twins) - std::ranges::count(twins, std::optional<std::size_t>{})) <
            std::ssize(twins)) {
        return;
    }
    for (std::size_t index = 0; index < sides.size(); ++index) {
        const std::optional<std::size_t> twin = twins[index];
        if (!twin) {
            continue;
        }
        Mesh& mesh = scene.meshes[sides[index].mesh];
        const std::span corners = std::span{mesh.indices}.subspan(sides[index].first_index, 3);
        if (mesh.material == scene.meshes[sides[*twin].mesh].material) {
            std::ranges::fill(corners, std::uint32_t{corners[0]});
            continue;
        }
        for (std::uint32_t& corner : corners) {
            corner = copy_vertex(mesh, corner, mesh);
            mesh.vertices[corner].position += gap * mesh.vertices[corner].normal;
        }
    }
    for (const PlacedMesh& part : parts) {
        drop_degenerate_triangles(scene.meshes[part.mesh]);
    }
}

} // namespace

void separate_twin_faces(Model& model, bool may_be_sketchups) {
    // Any larger object is a scan, and not worth the wait.
    const std::size_t most_indices = may_be_sketchups ? 30'000'000 : 300'000;
    Bounds bounds;
    for (const PlacedMesh& part : model.placed) {
        for (const Vertex& vertex : model.scene.meshes[part.mesh].vertices) {
            bounds.include(part.transform * glm::dvec4{vertex.position, 1.0});
        }
    }
    std::set<std::size_t> done;
    for (auto first = model.placed.begin(); first != model.placed.end();) {
        std::vector<PlacedMesh> parts;
        std::size_t indices = 0;
        const PlacedMesh& object = *first;
        for (; first != model.placed.end() && first->object_id == object.object_id &&
               first->transform == object.transform;
             ++first) {
            if (done.insert(first->mesh).second) {
                parts.push_back(*first);
                indices += model.scene.meshes[first->mesh].indices.size();
            }
        }
        if (indices < most_indices) {
            const auto scale = static_cast<float>(std::cbrt(std::abs(glm::determinant(object.transform))));
            separate_within(model.scene, parts, twin_gap * bounds.radius() / scale, may_be_sketchups);
        }
    }
    std::erase_if(model.placed,
                  [&](const PlacedMesh& part) { return model.scene.meshes[part.mesh].indices.empty(); });
}

} // namespace apps
