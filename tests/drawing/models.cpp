#include "drawing/models.hpp"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <numbers>
#include <set>

namespace test::drafts {
namespace {

template <class Surface>
Mesh grid_over(int columns, int rows, Surface surface) {
    Mesh mesh;
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            mesh.positions.push_back(surface(2 * std::numbers::pi * column / columns, 1.0 * row / rows));
            const auto at = [&](int x, int y) {
                return static_cast<std::uint32_t>((row + y) * columns + (column + x) % columns);
            };
            if (row < rows) {
                mesh.indices.insert(mesh.indices.end(),
                                    {at(0, 0), at(1, 0), at(1, 1), at(0, 0), at(1, 1), at(0, 1)});
            }
        }
    }
    return mesh;
}

} // namespace

Mesh box(glm::dvec3 low, glm::dvec3 high, std::uint32_t material) {
    Mesh mesh{.indices = {0, 2, 3, 0, 3, 1, 4, 5, 7, 4, 7, 6, 0, 1, 5, 0, 5, 4,
                          2, 6, 7, 2, 7, 3, 0, 4, 6, 0, 6, 2, 1, 3, 7, 1, 7, 5},
              .material = material};
    for (unsigned corner = 0; corner < 8; ++corner) {
        mesh.positions.push_back(glm::mix(low, high, glm::bvec3{corner & 1U, corner & 2U, corner & 4U}));
    }
    return mesh;
}

Mesh sphere(glm::dvec3 center, double radius, int sides) {
    return grid_over(sides, sides / 2, [&](double around, double up) {
        const double reach = std::sin(up * std::numbers::pi);
        return center + radius * glm::dvec3{reach * std::sin(around), -std::cos(up * std::numbers::pi),
                                            reach * std::cos(around)};
    });
}

Mesh ring(double radius, double thickness, int sides) {
    return grid_over(sides, sides / 2, [&](double around, double across) {
        const double angle = 2 * std::numbers::pi * across;
        const double reach = radius + thickness * std::cos(angle);
        return glm::dvec3{reach * std::sin(around), thickness * std::sin(angle), reach * std::cos(around)};
    });
}

Model model_of(std::vector<Mesh> meshes) {
    Model model{std::move(meshes), {}};
    for (std::uint32_t index = 0; index < model.meshes.size(); ++index) {
        model.instances.push_back({.mesh = index, .object = index});
    }
    return model;
}

Mesh joined(const std::vector<Mesh>& meshes) {
    Mesh all;
    for (const Mesh& mesh : meshes) {
        for (const std::uint32_t index : mesh.indices) {
            all.indices.push_back(static_cast<std::uint32_t>(all.positions.size()) + index);
        }
        all.positions.insert(all.positions.end(), mesh.positions.begin(), mesh.positions.end());
    }
    return all;
}

Mesh soiled(const Mesh& mesh, std::mt19937& random) {
    std::vector<std::array<glm::dvec3, 3>> triangles;
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
        const std::size_t turn = random() % 3;
        const auto corner = [&](std::size_t index) {
            return mesh.positions[mesh.indices[first + (index + turn) % 3]];
        };
        const glm::dvec3 a = corner(0);
        const glm::dvec3 b = corner(1);
        const glm::dvec3 c = corner(2);
        const glm::dvec3 between = glm::mix(a, b, random() % 2 == 0 ? 0.37 : 1e-4);
        const auto fate = random() % 4; // whole, split, whole and split, or whole twice
        if (fate == 1 || fate == 2) {
            triangles.insert(triangles.end(), {{a, between, c}, {between, b, c}, {a, b, between}});
        }
        triangles.insert(triangles.end(), fate == 1 ? 0 : fate == 3 ? 2 : 1, {a, b, c});
        triangles.push_back({a, a, c});
    }
    std::ranges::shuffle(triangles, random);
    Mesh soup{.material = mesh.material};
    for (auto [a, b, c] : triangles) {
        if (random() % 3 == 0) {
            std::swap(a, b);
        }
        for (const glm::dvec3& corner : {a, b, c}) {
            soup.indices.push_back(static_cast<std::uint32_t>(soup.positions.size()));
            soup.positions.emplace_back(glm::vec3{corner});
        }
    }
    return soup;
}

View looking_from(glm::dvec3 direction) {
    const glm::dvec3 up = direction.x == 0 && direction.z == 0 ? glm::dvec3{0, 0, -1} : glm::dvec3{0, 1, 0};
    return {.view = glm::lookAt(30.0 * glm::normalize(direction), {0, 0, 0}, up),
            .projection = glm::ortho(-10.0, 10.0, -10.0, 10.0, 1.0, 100.0),
            .size = {200, 200}};
}

View plan_at(double height) {
    View view = looking_from({0, 1, 0});
    view.sections = {{{0, height, 0}, {0, 1, 0}}};
    return view;
}

View perspective_from(glm::dvec3 eye, glm::dvec3 at) {
    return {.view = glm::lookAt(eye, at, {0, 1, 0}),
            .projection = glm::perspective(0.9, 1.0, 0.05, 200.0),
            .size = {200, 200}};
}

double length_of(const Lines& lines) {
    double sum = 0;
    sample(lines, 1e9, [&](glm::dvec2, glm::dvec2, double length) { sum += length; });
    return sum;
}

double visible_length(const Drawing& drawing) {
    return length_of(drawing.cut) + length_of(drawing.silhouette) + length_of(drawing.crease) +
           length_of(drawing.border);
}

double area_of(const Region& region) {
    double sum = 0;
    for (const std::vector<glm::dvec2>& points : region) {
        for (std::size_t index = 0; index < points.size(); ++index) {
            const glm::dvec2 next = points[(index + 1) % points.size()];
            sum += (points[index].x * next.y - points[index].y * next.x) / 2;
        }
    }
    return sum;
}

bool contains(const Region& region, glm::dvec2 point) {
    bool inside = false;
    for (const std::vector<glm::dvec2>& points : region) {
        glm::dvec2 from = points.back();
        for (const glm::dvec2 to : points) {
            inside ^= (from.y > point.y) != (to.y > point.y) &&
                      from.x + (to.x - from.x) * (point.y - from.y) / (to.y - from.y) > point.x;
            from = to;
        }
    }
    return inside;
}

LineFinder::LineFinder(const Drawing& drawing, std::initializer_list<const Lines*> lists)
    : columns_{static_cast<int>(drawing.size.x) + 5},
      cells_(columns_ * (static_cast<std::size_t>(drawing.size.y) + 5)) {
    for (const Lines* lines : lists) {
        sample(*lines, 1e9, [&](glm::dvec2 point, glm::dvec2 direction, double length) {
            const glm::dvec2 from = point - direction * (0.47 * length);
            std::set<int> near;
            for (int step = 0; step <= 2 * length + 1; ++step) {
                const glm::ivec2 cell{from + direction * std::min(step / 2.0, length) + 2.0};
                for (int around = 0; around < 9; ++around) {
                    near.insert((cell.y + around / 3 - 1) * columns_ + cell.x + around % 3 - 1);
                }
            }
            for (const int cell : near) {
                cells_.at(cell).push_back({from, direction * length});
            }
        });
    }
}

int LineFinder::count_near(glm::dvec2 point, double reach) const {
    const glm::ivec2 cell{point + 2.0};
    return static_cast<int>(
        std::ranges::count_if(cells_.at(cell.y * columns_ + cell.x), [&](const auto& side) {
            const auto& [from, way] = side;
            const double share = std::clamp(glm::dot(point - from, way) / glm::dot(way, way), 0.0, 1.0);
            return glm::distance(point, from + way * share) <= reach;
        }));
}

} // namespace test::drafts
