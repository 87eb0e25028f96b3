#include "import/models/coplanar.hpp"

#include "import/models/repair.hpp"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <span>

namespace apps {
namespace {

// In radii of the scene.
constexpr float coplanar_within = 2e-5F;
constexpr float lift_step = 5e-5F;

constexpr glm::vec3 slanted{0.61F, 0.53F, 0.59F}; // an axis that walls are seldom square to

struct Face {
    std::array<glm::vec3, 3> corners{};
    glm::vec3 normal{};
    float area = 0;
    std::uint32_t object = 0;
    bool two_sided = false;         ///< Solids that only touch hide the faces between them; sheets do not.
    std::array<int, 3> direction{}; ///< The normal or its opposite, rounded.
    float offset = 0;               ///< Of its plane, from the middle of the scene.

    [[nodiscard]] glm::vec3 center() const { return (corners[0] + corners[1] + corners[2]) / 3.0F; }

    [[nodiscard]] bool covers(glm::vec3 point, float tolerance) const {
        for (std::size_t edge = 0; edge < 3; ++edge) {
            if (glm::dot(glm::cross(corners[(edge + 1) % 3] - corners[edge], point - corners[edge]), normal) <
                0) {
                return false;
            }
        }
        return std::abs(glm::dot(point - corners[0], normal)) < tolerance;
    }
};

using Place = std::array<float, 3>;
using Lifts = std::map<std::uint32_t, std::map<Place, glm::vec3>>; ///< By object, then by a vertex's place.

glm::vec3 placed(const Instance& instance, const Vertex& vertex) {
    return instance.transform * glm::vec4{vertex.position, 1.0F};
}

/// None, for a scene too large to be worth the wait.
std::vector<Face> collect_faces(const Scene& scene) {
    constexpr std::size_t most_faces = 2'000'000;
    constexpr float directions = 50.0F;
    std::vector<Face> faces;
    for (const Instance& instance : scene.instances) {
        const Mesh& mesh = scene.meshes[instance.mesh];
        if (faces.size() + mesh.indices.size() / 3 > most_faces) {
            return {};
        }
        const bool two_sided = is_sheet(mesh);
        const float handedness = glm::determinant(instance.transform) < 0 ? -1.0F : 1.0F;
        for (std::size_t first = 0; first + 2 < mesh.indices.size() && !instance.ground; first += 3) {
            Face face{.object = instance.object_id, .two_sided = two_sided};
            for (std::size_t corner = 0; corner < 3; ++corner) {
                face.corners[handedness > 0 ? corner : 2 - corner] =
                    placed(instance, mesh.vertices[mesh.indices[first + corner]]);
            }
            const glm::vec3 area =
                glm::cross(face.corners[1] - face.corners[0], face.corners[2] - face.corners[0]);
            face.area = glm::length(area);
            if (std::isnormal(face.area)) {
                face.normal = area / face.area;
                const glm::vec3 axis = glm::dot(face.normal, slanted) < 0 ? -face.normal : face.normal;
                const glm::ivec3 rounded{glm::round(axis * directions)};
                face.direction = {rounded.x, rounded.y, rounded.z};
                face.offset = glm::dot(axis, face.center() - scene.bounds.center());
                faces.push_back(face);
            }
        }
    }
    return faces;
}

/// For each object, those that it overlaps.
std::map<std::uint32_t, std::set<std::uint32_t>> find_overlaps(std::span<Face> plane, float tolerance) {
    const auto sweep = [](glm::vec3 point) { return glm::dot(point, slanted); };
    const auto sweep_center = [&](const Face& face) { return sweep(face.center()); };
    std::ranges::sort(plane, {}, sweep_center);
    std::map<std::uint32_t, std::set<std::uint32_t>> overlaps;
    for (const Face& face : plane) {
        constexpr int most_tries = 2000;
        const auto [low, high] =
            std::minmax({sweep(face.corners[0]), sweep(face.corners[1]), sweep(face.corners[2])});
        auto other = std::ranges::lower_bound(plane, low, {}, sweep_center);
        for (int tries = 0; tries < most_tries && other != plane.end() && sweep_center(*other) <= high;
             ++other, ++tries) {
            const bool both_show =
                face.two_sided || other->two_sided || glm::dot(face.normal, other->normal) > 0;
            if (other->object != face.object && both_show && face.covers(other->center(), tolerance)) {
                overlaps[face.object].insert(other->object);
                overlaps[other->object].insert(face.object);
            }
        }
    }
    return overlaps;
}

/// For each object, how far one step lifts it. A small part of a large scene takes smaller steps, and keeps
/// its shape.
std::map<std::uint32_t, float> lift_steps(std::span<const Face> faces, float radius) {
    std::map<std::uint32_t, std::pair<float, Bounds>> sizes;
    for (const Face& face : faces) {
        auto& [area, bounds] = sizes[face.object];
        area += face.area;
        std::ranges::for_each(face.corners, [&bounds = bounds](glm::vec3 corner) { bounds.include(corner); });
    }
    std::map<std::uint32_t, float> steps;
    for (const auto& [object, size] : sizes) {
        constexpr float share_of_width = 4e-4F;
        steps[object] = std::min(lift_step * radius, share_of_width * size.first / size.second.radius());
    }
    return steps;
}

/// Each object rises one step above the larger ones that it overlaps.
void lift_within_plane(std::span<Face> plane, float radius, const std::map<std::uint32_t, float>& steps,
                       Lifts& lifts) {
    constexpr int highest_level = 6;
    std::map<std::uint32_t, float> areas;
    for (const Face& face : plane) {
        areas[face.object] += face.area;
    }
    if (areas.size() < 2) {
        return;
    }
    auto overlaps = find_overlaps(plane, coplanar_within * radius);
    std::vector<std::pair<std::uint32_t, float>> by_area{areas.begin(), areas.end()};
    std::ranges::stable_sort(by_area, std::greater{}, &std::pair<std::uint32_t, float>::second);
    std::map<std::uint32_t, int> levels;
    for (const auto& [object, area] : by_area) {
        int level = 0;
        for (const std::uint32_t other : overlaps[object]) {
            level = levels.contains(other) ? std::max(level, levels[other] + 1) : level;
        }
        levels[object] = std::min(level, highest_level);
    }

    std::set<std::pair<std::uint32_t, Place>> moved;
    for (const Face& face : plane) {
        const auto level = static_cast<float>(levels[face.object]);
        for (const glm::vec3& corner : face.corners) {
            const Place place{corner.x, corner.y, corner.z};
            if (level > 0 && moved.emplace(face.object, place).second) {
                lifts[face.object].try_emplace(place, 0.0F).first->second +=
                    face.normal * (level * steps.at(face.object));
            }
        }
    }
}

/// Every vertex at a lifted place moves, so that the faces beside it stay joined.
void apply_lifts(Scene& scene, const Lifts& lifts) {
    std::vector<int> uses(scene.meshes.size());
    for (const Instance& instance : scene.instances) {
        ++uses[instance.mesh];
    }
    for (Instance& instance : scene.instances) {
        const auto object = lifts.find(instance.object_id);
        if (object == lifts.end()) {
            continue;
        }
        if (--uses[instance.mesh] > 0) {
            instance.mesh = scene.add_mesh(scene.meshes[instance.mesh]);
        }
        const glm::mat3 to_mesh = glm::inverse(glm::mat3{instance.transform});
        for (Vertex& vertex : scene.meshes[instance.mesh].vertices) {
            scene.meshes[instance.mesh].unlifted.push_back(vertex.position);
            const glm::vec3 place = placed(instance, vertex);
            if (const auto lift = object->second.find({place.x, place.y, place.z});
                lift != object->second.end()) {
                vertex.position += to_mesh * lift->second;
            }
        }
    }
}

} // namespace

void separate_coplanar_objects(Scene& scene) {
    std::vector<Face> faces = collect_faces(scene);
    std::ranges::sort(faces, {}, [](const Face& face) { return std::pair{face.direction, face.offset}; });
    const float radius = scene.bounds.radius();
    const auto apart = [gap = 10 * coplanar_within * radius](const Face& first, const Face& second) {
        return first.direction != second.direction || second.offset - first.offset > gap;
    };
    const std::map<std::uint32_t, float> steps = lift_steps(faces, radius);
    Lifts lifts;
    for (auto first = faces.begin(); first != faces.end();) {
        const auto last = std::adjacent_find(first, faces.end(), apart);
        const auto end = last == faces.end() ? last : last + 1;
        lift_within_plane({first, end}, radius, steps, lifts);
        first = end;
    }
    apply_lifts(scene, lifts);
}

} // namespace apps
