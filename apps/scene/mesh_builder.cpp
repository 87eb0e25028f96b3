#include "scene/mesh_builder.hpp"

#include <glm/ext/matrix_transform.hpp>
#include <glm/ext/scalar_constants.hpp>

#include <cmath>

namespace apps {
namespace {

constexpr int most_flat_sides = 8;

glm::vec3 around(glm::vec2 point, float turns) {
    const float angle = 2 * glm::pi<float>() * turns;
    return {point.x * std::sin(angle), point.y, point.x * std::cos(angle)};
}

glm::vec2 profile_normal(std::span<const glm::vec2> profile, std::size_t segment) {
    const glm::vec2 along = glm::normalize(profile[segment + 1] - profile[segment]);
    return {along.y, -along.x};
}

} // namespace

glm::mat4 placed_at(glm::vec3 position, float turn) {
    return glm::rotate(glm::translate(glm::mat4{1.0F}, position), turn, {0, 1, 0});
}

MeshBuilder::Placement::Placement(MeshBuilder& builder, const glm::mat4& transform)
    : builder_{builder}, before_{builder.transform_} {
    builder.transform_ *= transform;
}

Mesh& MeshBuilder::mesh_of(std::size_t material) {
    Mesh& mesh = meshes_[material];
    mesh.material = material;
    return mesh;
}

void MeshBuilder::face(std::size_t material, std::span<const glm::vec3> corners) {
    const auto fan_area = [&](std::size_t corner) {
        return glm::cross(corners[corner - 1] - corners[0], corners[corner] - corners[0]);
    };
    glm::vec3 area{};
    for (std::size_t corner = 2; corner < corners.size(); ++corner) {
        area += fan_area(corner);
    }
    constexpr float least_area = 1e-7F;
    if (!(glm::length(area) > least_area)) {
        return;
    }
    Mesh& mesh = mesh_of(material);
    const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
    const glm::vec3 normal = glm::mat3{transform_} * glm::normalize(area);
    for (std::uint32_t corner = 0; corner < corners.size(); ++corner) {
        mesh.vertices.push_back({glm::vec3{transform_ * glm::vec4{corners[corner], 1.0F}}, normal});
        if (corner >= 2 && fan_area(corner) != glm::vec3{}) {
            mesh.indices.insert(mesh.indices.end(), {first, first + corner - 1, first + corner});
        }
    }
}

void MeshBuilder::face(std::size_t material, std::initializer_list<glm::vec3> corners) {
    face(material, std::span{corners});
}

void MeshBuilder::box(std::size_t material, glm::vec3 low, glm::vec3 high) {
    prism(material, {{low.x, low.y}, {high.x, low.y}, {high.x, high.y}, {low.x, high.y}}, low.z, high.z);
}

void MeshBuilder::prism(std::size_t material, std::span<const glm::vec2> outline, float back, float front) {
    std::vector<glm::vec3> front_face;
    std::vector<glm::vec3> back_face;
    for (std::size_t corner = 0; corner < outline.size(); ++corner) {
        const glm::vec2 from = outline[corner];
        const glm::vec2 to = outline[(corner + 1) % outline.size()];
        face(material, {{from, back}, {to, back}, {to, front}, {from, front}});
        front_face.emplace_back(from, front);
        back_face.emplace_back(outline[outline.size() - 1 - corner], back);
    }
    face(material, front_face);
    face(material, back_face);
}

void MeshBuilder::prism(std::size_t material, std::initializer_list<glm::vec2> outline, float back,
                        float front) {
    prism(material, std::span{outline}, back, front);
}

void MeshBuilder::lathe(std::size_t material, std::span<const glm::vec2> profile, int sides) {
    if (sides > most_flat_sides) {
        round_lathe(material, profile, sides);
        return;
    }
    const float step = 1.0F / static_cast<float>(sides);
    const glm::vec2 to_corner{1.0F / std::cos(glm::pi<float>() * step), 1.0F};
    for (std::size_t segment = 0; segment + 1 < profile.size(); ++segment) {
        const glm::vec2 low = profile[segment] * to_corner;
        const glm::vec2 high = profile[segment + 1] * to_corner;
        for (int side = 0; side < sides; ++side) {
            const float from = (static_cast<float>(side) + 0.5F) * step;
            const float to = (static_cast<float>((side + 1) % sides) + 0.5F) * step;
            face(material, {around(low, from), around(low, to), around(high, to), around(high, from)});
        }
    }
}

void MeshBuilder::lathe(std::size_t material, std::initializer_list<glm::vec2> profile, int sides) {
    lathe(material, std::span{profile}, sides);
}

void MeshBuilder::add_ring(Mesh& mesh, glm::vec2 point, glm::vec2 normal, int sides) const {
    for (int side = 0; side < sides; ++side) {
        const float turns = static_cast<float>(side) / static_cast<float>(sides);
        mesh.vertices.push_back({glm::vec3{transform_ * glm::vec4{around(point, turns), 1.0F}},
                                 glm::mat3{transform_} * around(normal, turns)});
    }
}

void MeshBuilder::round_lathe(std::size_t material, std::span<const glm::vec2> profile, int sides) {
    Mesh& mesh = mesh_of(material);
    const auto count = static_cast<std::uint32_t>(sides);
    bool joined = false; // whether this segment starts on the ring on which the last one ended
    for (std::size_t segment = 0; segment + 1 < profile.size(); ++segment) {
        constexpr float cosine_of_crease = 0.75F;
        const glm::vec2 normal = profile_normal(profile, segment);
        const glm::vec2 next = segment + 2 < profile.size() ? profile_normal(profile, segment + 1) : normal;
        if (!joined) {
            add_ring(mesh, profile[segment], normal, sides);
        }
        joined = glm::dot(normal, next) > cosine_of_crease;
        const auto high = static_cast<std::uint32_t>(mesh.vertices.size());
        const std::uint32_t low = high - count;
        add_ring(mesh, profile[segment + 1], joined ? glm::normalize(normal + next) : normal, sides);
        for (std::uint32_t side = 0; side < count; ++side) {
            const std::uint32_t beside = (side + 1) % count;
            if (profile[segment].x > 0) {
                mesh.indices.insert(mesh.indices.end(), {low + side, low + beside, high + beside});
            }
            if (profile[segment + 1].x > 0) {
                mesh.indices.insert(mesh.indices.end(), {low + side, high + beside, high + side});
            }
        }
    }
}

void MeshBuilder::sphere(std::size_t material, glm::vec3 center, glm::vec2 radii, int sides) {
    const int bands = sides / 2;
    std::vector<glm::vec2> profile;
    for (int band = 0; band <= bands; ++band) {
        const float angle = glm::pi<float>() * static_cast<float>(band) / static_cast<float>(bands);
        profile.push_back(radii * glm::vec2{band == bands ? 0.0F : std::sin(angle), -std::cos(angle)});
    }
    const Placement placement = place(center);
    round_lathe(material, profile, sides);
}

std::vector<std::size_t> MeshBuilder::finish_meshes(Scene& scene) {
    std::vector<std::size_t> indices;
    indices.reserve(meshes_.size());
    for (auto& [material, mesh] : meshes_) {
        indices.push_back(scene.add_mesh(std::move(mesh)));
    }
    meshes_.clear();
    return indices;
}

void MeshBuilder::finish(Scene& scene, Instance instance) {
    for (const std::size_t mesh : finish_meshes(scene)) {
        instance.mesh = mesh;
        scene.add_instance(instance);
    }
}

} // namespace apps
