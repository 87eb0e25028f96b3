#include "demos/modelling.hpp"

#include <glm/glm.hpp>
#include <glm/gtc/constants.hpp>

#include <algorithm>
#include <set>

namespace apps {
namespace {

/// The places along each axis where a box or one of its holes begins or ends.
std::array<std::vector<float>, 3> carving_planes(const Bounds& box, const std::vector<Bounds>& holes) {
    std::array<std::vector<float>, 3> planes;
    for (int axis = 0; axis < 3; ++axis) {
        std::set<float> places{box.min[axis], box.max[axis]};
        for (const Bounds& hole : holes) {
            places.insert(std::clamp(hole.min[axis], box.min[axis], box.max[axis]));
            places.insert(std::clamp(hole.max[axis], box.min[axis], box.max[axis]));
        }
        planes.at(axis).assign(places.begin(), places.end());
    }
    return planes;
}

bool holds(const Bounds& box, glm::vec3 point) {
    return glm::clamp(point, box.min, box.max) == point;
}

/// Adds those sides of a cell behind which `is_solid` is false.
void add_open_sides(MeshBuilder& builder, std::size_t material, const Bounds& cell,
                    const std::function<bool(glm::vec3)>& is_solid) {
    constexpr float peek = 1e-4F;
    for (int side = 0; side < 6; ++side) {
        const int axis = side / 2;
        const bool upper = side % 2 == 1;
        const auto corner = [&](bool first, bool second) {
            glm::bvec3 high{};
            high[axis] = upper;
            high[(axis + (upper ? 1 : 2)) % 3] = first;
            high[(axis + (upper ? 2 : 1)) % 3] = second;
            return glm::mix(cell.min, cell.max, high);
        };
        glm::vec3 beyond = cell.center();
        beyond[axis] = upper ? cell.max[axis] + peek : cell.min[axis] - peek;
        if (!is_solid(beyond)) {
            builder.face(material, {corner(false, false), corner(true, false), corner(true, true),
                                    corner(false, true)});
        }
    }
}

} // namespace

Mesh parametric_mesh(std::size_t material, glm::ivec2 quads,
                     const std::function<glm::vec3(glm::vec2)>& point) {
    constexpr float step = 1e-3F;
    Mesh mesh{.material = material, .has_uvs = true};
    for (int row = 0; row <= quads.y; ++row) {
        for (int column = 0; column <= quads.x; ++column) {
            const glm::vec2 uv = glm::vec2{column, row} / glm::vec2{quads};
            const glm::vec2 inner{uv.x, std::clamp(uv.y, step, 1.0F - step)}; // a pole has no tangent
            const auto tangent = [&](glm::vec2 along) {
                return glm::normalize(point(inner + along) - point(inner - along));
            };
            mesh.vertices.push_back(
                {point(uv), glm::normalize(glm::cross(tangent({step, 0}), tangent({0, step}))), uv});
            if (row > 0 && column > 0) {
                const auto last = static_cast<std::uint32_t>(mesh.vertices.size() - 1);
                const std::uint32_t below = last - quads.x - 1;
                mesh.indices.insert(mesh.indices.end(), {below - 1, below, last, below - 1, last, last - 1});
            }
        }
    }
    return mesh;
}

glm::vec3 on_sphere(glm::vec2 uv) {
    const float longitude = glm::two_pi<float>() * glm::fract(uv.x);
    const float latitude = glm::pi<float>() * (uv.y - 0.5F);
    return {std::cos(latitude) * std::sin(longitude), std::sin(latitude),
            std::cos(latitude) * std::cos(longitude)};
}

glm::vec3 spread_on_sphere(int index, int count) {
    const double height = (2.0 * index + 1.0) / count - 1.0;
    return on_sphere(
        {glm::fract(index * glm::golden_ratio<double>()), std::asin(height) / glm::pi<double>() + 0.5});
}

void carve_box(MeshBuilder& builder, std::size_t material, const Bounds& box,
               const std::vector<Bounds>& holes) {
    const auto is_solid = [&](glm::vec3 point) {
        return holds(box, point) &&
               std::ranges::none_of(holes, [&](const Bounds& hole) { return holds(hole, point); });
    };
    const auto [xs, ys, zs] = carving_planes(box, holes);
    for (std::size_t z = 1; z < zs.size(); ++z) {
        for (std::size_t y = 1; y < ys.size(); ++y) {
            for (std::size_t x = 1; x < xs.size(); ++x) {
                const Bounds cell{{xs[x - 1], ys[y - 1], zs[z - 1]}, {xs[x], ys[y], zs[z]}};
                if (is_solid(cell.center())) {
                    add_open_sides(builder, material, cell, is_solid);
                }
            }
        }
    }
}

std::uint32_t add_mesh_object(Scene& scene, const std::string& name, Mesh mesh, Instance instance) {
    instance.mesh = scene.add_mesh(std::move(mesh));
    instance.object_id = scene.add_object(name);
    scene.add_instance(instance);
    return instance.object_id;
}

std::size_t add_painted_texture(Scene& scene, int side, const std::function<glm::vec4(glm::vec2)>& texel) {
    Texture& texture = scene.textures.emplace_back(Texture{.size = {side, side}});
    for (int i = 0; i < side * side; ++i) {
        const glm::vec4 value =
            glm::clamp(texel((glm::vec2{i % side, i / side} + 0.5F) / static_cast<float>(side)), 0.0F, 1.0F);
        for (int channel = 0; channel < 4; ++channel) {
            texture.pixels.push_back(static_cast<std::uint8_t>(std::lround(value[channel] * 255.0F)));
        }
    }
    return scene.textures.size() - 1;
}

float scatter(int first, int second) {
    std::uint32_t bits = static_cast<std::uint32_t>(first) * 0x9E3779B1U +
                         static_cast<std::uint32_t>(second) * 0x7F4A7C15U + 1U;
    for (int round = 0; round < 2; ++round) {
        bits = (bits ^ (bits >> 15U)) * 0x2C1B3C6DU;
    }
    return static_cast<float>(bits >> 8U) / 0x1p24F;
}

float fractal_noise(glm::vec2 place, int octaves) {
    float sum = 0.0F;
    float total = 0.0F;
    for (int octave = 0; octave < octaves; ++octave) {
        const glm::ivec2 cell{glm::floor(place)};
        const glm::vec2 blend = glm::smoothstep(0.0F, 1.0F, glm::fract(place));
        const auto row = [&](int y) { return glm::mix(scatter(cell.x, y), scatter(cell.x + 1, y), blend.x); };
        const float weight = std::ldexp(1.0F, -octave);
        sum += weight * glm::mix(row(cell.y), row(cell.y + 1), blend.y);
        total += weight;
        place = glm::mat2{1.6F, 1.2F, -1.2F, 1.6F} * place + 17.0F;
    }
    return sum / total;
}

} // namespace apps
