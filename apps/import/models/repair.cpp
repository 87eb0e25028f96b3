#include "import/models/repair.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <tuple>

namespace apps {
namespace {

/// Twice the area, along the normal. In doubles, so that no size of model overflows.
glm::dvec3 area_vector(const Mesh& mesh, std::size_t triangle) {
    const auto corner = [&](std::size_t index) {
        return glm::dvec3{mesh.vertices[mesh.indices[3 * triangle + index]].position};
    };
    return glm::cross(corner(1) - corner(0), corner(2) - corner(0));
}

/// The mean, by area, of those faces about a corner that continue the surface of its own.
glm::vec3 corner_normal(const std::vector<glm::dvec3>& areas, std::size_t corner,
                        std::span<const std::uint32_t> fan, bool smooth) {
    constexpr double cosine_of_crease = 0.88;       // 28 degrees
    constexpr std::size_t largest_smooth_fan = 256; // bounds the time at the hub of a huge fan
    const glm::dvec3 own = glm::normalize(areas[corner / 3]);
    if (!smooth || fan.size() > largest_smooth_fan) {
        return own;
    }
    glm::dvec3 sum{};
    for (const std::uint32_t other : fan) {
        const glm::dvec3& area = areas[other / 3];
        const double agreement = glm::dot(own, area) / glm::length(area);
        if (std::abs(agreement) > cosine_of_crease) {
            sum += area * glm::sign(agreement);
        }
    }
    return glm::normalize(sum);
}

bool look_alike(const Mesh& mesh, std::uint32_t first, std::uint32_t second) {
    return mesh.vertices[first].uv == mesh.vertices[second].uv &&
           (mesh.colors.empty() || mesh.colors[first] == mesh.colors[second]) &&
           (mesh.light_uvs.empty() || mesh.light_uvs[first] == mesh.light_uvs[second]);
}

} // namespace

std::uint32_t copy_vertex(const Mesh& from, std::uint32_t index, Mesh& to) {
    to.vertices.push_back(from.vertices[index]);
    if (!from.colors.empty()) {
        to.colors.push_back(from.colors[index]);
    }
    if (!from.light_uvs.empty()) {
        to.light_uvs.push_back(from.light_uvs[index]);
    }
    return static_cast<std::uint32_t>(to.vertices.size() - 1);
}

bool has_normals(const Mesh& mesh) {
    return std::ranges::all_of(
        mesh.vertices, [](const Vertex& vertex) { return std::isnormal(glm::length(vertex.normal)); });
}

void drop_degenerate_triangles(Mesh& mesh) {
    std::size_t kept = 0;
    for (std::size_t triangle = 0; triangle < mesh.indices.size() / 3; ++triangle) {
        if (std::isnormal(glm::length(area_vector(mesh, triangle)))) {
            for (std::size_t corner = 0; corner < 3; ++corner) {
                mesh.indices[kept++] = mesh.indices[3 * triangle + corner];
            }
        }
    }
    mesh.indices.resize(kept);

    constexpr std::uint32_t unused = ~0U;
    std::vector<std::uint32_t> new_index(mesh.vertices.size(), unused);
    Mesh used{.indices = std::move(mesh.indices), .material = mesh.material, .has_uvs = mesh.has_uvs};
    for (std::uint32_t& index : used.indices) {
        if (new_index[index] == unused) {
            new_index[index] = copy_vertex(mesh, index, used);
        }
        index = new_index[index];
    }
    mesh = std::move(used);
}

void generate_normals(Mesh& mesh, bool smooth) {
    std::vector<glm::dvec3> areas(mesh.indices.size() / 3);
    for (std::size_t triangle = 0; triangle < areas.size(); ++triangle) {
        areas[triangle] = area_vector(mesh, triangle);
    }
    const auto place = [&](std::uint32_t corner) {
        const glm::vec3& position = mesh.vertices[mesh.indices[corner]].position;
        return std::tuple{position.x, position.y, position.z};
    };
    std::vector<std::uint32_t> corners(mesh.indices.size());
    std::iota(corners.begin(), corners.end(), 0U);
    std::ranges::stable_sort(corners, {}, place);

    Mesh result{.indices = mesh.indices, .material = mesh.material, .has_uvs = mesh.has_uvs};
    for (auto first = corners.begin(); first != corners.end();) {
        const auto last =
            std::find_if(first, corners.end(), [&](auto corner) { return place(corner) != place(*first); });
        for (auto corner = first; corner != last; ++corner) {
            const glm::vec3 normal = corner_normal(areas, *corner, {first, last}, smooth);
            if (corner == first || normal != result.vertices.back().normal ||
                !look_alike(mesh, mesh.indices[*corner], mesh.indices[*(corner - 1)])) {
                result.vertices[copy_vertex(mesh, mesh.indices[*corner], result)].normal = normal;
            }
            result.indices[*corner] = static_cast<std::uint32_t>(result.vertices.size() - 1);
        }
        first = last;
    }
    mesh = std::move(result);
}

bool is_sheet(const Mesh& mesh) {
    glm::dvec3 sum{};
    double total = 0;
    for (std::size_t triangle = 0; triangle < mesh.indices.size() / 3; ++triangle) {
        sum += area_vector(mesh, triangle);
        total += glm::length(area_vector(mesh, triangle));
    }
    return glm::length(sum) > 1e-3 * total;
}

} // namespace apps
