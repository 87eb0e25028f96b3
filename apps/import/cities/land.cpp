#include "import/cities/land.hpp"

#include "import/cities/polygon.hpp"
#include "scene/mesh_builder.hpp"

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace apps::maps {
namespace {

struct Cover {
    Kind kind;
    std::string_view name;
    std::string_view color;
};

/// From the lowest up.
constexpr std::array covers{Cover{Kind::green, "parks", "#b3cb8e"}, Cover{Kind::water, "water", water_color},
                            Cover{Kind::path, "paths", "#e9e3d5"},
                            Cover{Kind::railway, "railways", "#a39b92"},
                            Cover{Kind::street, "streets", "#b4b2af"}};
constexpr double between_covers = 0.06; // metres: enough for a depth buffer to tell them apart

void add_ribbon(MeshBuilder& builder, std::size_t material, const Path& line, double width, double height) {
    constexpr int joint_sides = 10;
    for (std::size_t index = 0; index < line.size() && line.size() > 1; ++index) {
        const glm::dvec2 point = line[index];
        Path joint;
        for (int side = 0; side < joint_sides; ++side) {
            const double angle = glm::radians(360.0 * side / joint_sides);
            joint.push_back(point + width / 2 * glm::dvec2{std::cos(angle), std::sin(angle)});
        }
        builder.face(material, lifted(joint, height));
        if (index > 0 && line[index - 1] != point) {
            const glm::dvec2 last = line[index - 1];
            const glm::dvec2 left = left_of(glm::normalize(point - last)) * width / 2.0;
            builder.face(material,
                         lifted(Path{last - left, point - left, point + left, last + left}, height));
        }
    }
}

void add_flat_feature(MeshBuilder& builder, std::size_t material, const Feature& feature, double height) {
    if (feature.shape == Shape::area) {
        for (const Path& triangle : Polygon::from_rings(feature.paths).triangles()) {
            builder.face(material, lifted(triangle, height));
        }
    } else if (feature.shape == Shape::lines) {
        for (const Path& line : feature.paths) {
            add_ribbon(builder, material, line, width_of(feature.tags), height);
        }
    }
}

void add_trees(MeshBuilder& builder, std::size_t leaves, std::size_t wood, const Feature& feature) {
    for (const Path& points : feature.paths) {
        for (const glm::dvec2 point : points) {
            const double usual = 9.0 + 1.5 * std::sin(1.7 * point.x + 2.3 * point.y); // no two alike
            const auto height = static_cast<float>(
                std::clamp(parse_length(tag(feature.tags, "height")).value_or(usual), 2.0, 40.0));
            const auto placed = builder.place(lifted(point, 0));
            builder.lathe(wood, {{0.03F * height, 0}, {0.02F * height, 0.4F * height}}, 4);
            builder.sphere(leaves, {0, 0.64F * height, 0}, glm::vec2{0.33F, 0.36F} * height, 10);
        }
    }
}

/// Makes an object of what has been built, if anything has. Returns the bounds of it.
Bounds finish_land(Scene& scene, MeshBuilder& builder, std::string_view name, bool ground) {
    Bounds bounds;
    const std::vector<std::size_t> meshes = builder.finish_meshes(scene);
    const std::uint32_t id = meshes.empty() ? 0 : scene.add_object(std::string{name});
    for (const std::size_t mesh : meshes) {
        scene.add_instance({.mesh = mesh, .object_id = id, .ground = ground});
        for (const Vertex& vertex : scene.meshes[mesh].vertices) {
            bounds.include(vertex.position * glm::vec3{1, 0, 1});
        }
    }
    return bounds;
}

} // namespace

void add_land(Scene& scene, const std::vector<Feature>& features) {
    const auto paint = [&](std::string_view color) {
        return scene.add_material({.color = inkpass::Color::parse(color), .roughness = 1.0F});
    };
    std::map<Kind, std::vector<const Feature*>> by_kind;
    for (const Feature& feature : features) {
        by_kind[kind_of(feature.tags)].push_back(&feature);
    }
    const bool has_buildings = !scene.bounds.empty();
    MeshBuilder builder;
    double height = 0;
    for (const Cover& cover : covers) {
        const std::size_t material = paint(cover.color);
        height += between_covers;
        for (const Feature* feature : by_kind[cover.kind]) {
            add_flat_feature(builder, material, *feature, height);
        }
        if (const Bounds covered = finish_land(scene, builder, cover.name, true);
            !has_buildings && !covered.empty()) {
            scene.bounds.include(covered.min);
            scene.bounds.include(covered.max);
        }
    }

    const std::size_t leaves = paint("#86ab66");
    const std::size_t wood = paint("#7a5c44");
    for (const Feature* feature : by_kind[Kind::tree]) {
        add_trees(builder, leaves, wood, *feature);
    }
    finish_land(scene, builder, "trees", false);
}

} // namespace apps::maps
