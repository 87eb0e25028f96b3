#include "scene/best_view.hpp"

#include "scene/framing.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

namespace apps {
namespace {

/// A small picture of the faces' normals, drawn without OpenGL.
class Sketch {
public:
    Sketch(const Scene& scene, glm::vec3 direction) {
        const float radius = scene.bounds.radius();
        const Camera camera{.eye = scene.bounds.center() + direction * radius, .at = scene.bounds.center()};
        const glm::mat4 to_pixels =
            glm::scale(glm::mat4{1.0F}, glm::vec3{side / (2 * radius)}) * camera.view();
        for (const Instance& instance : scene.instances) {
            const Mesh& mesh = scene.meshes[instance.mesh];
            const glm::mat4 transform = to_pixels * instance.transform;
            const auto corner = [&](std::size_t index) {
                return glm::vec3{transform * glm::vec4{mesh.vertices[mesh.indices[index]].position, 1.0F}} +
                       side / 2.0F;
            };
            for (std::size_t first = 0; first + 2 < mesh.indices.size() && !instance.ground; first += 3) {
                draw(corner(first), corner(first + 1), corner(first + 2));
            }
        }
    }

    /// How many pixels lie at a crease or a step within the silhouette.
    [[nodiscard]] int detail() const {
        const auto differ = [](const glm::vec4& first, const glm::vec4& second) {
            constexpr float cosine_of_crease = 0.8F;
            const float agreement = std::abs(glm::dot(glm::vec3{first}, glm::vec3{second}));
            return std::isfinite(first.w + second.w) && agreement < cosine_of_crease;
        };
        int count = 0;
        for (std::size_t index = side; index < pixels_.size(); ++index) {
            count +=
                differ(pixels_[index], pixels_[index - 1]) || differ(pixels_[index], pixels_[index - side])
                    ? 1
                    : 0;
        }
        return count;
    }

private:
    static constexpr int side = 256;

    void draw(glm::vec3 a, glm::vec3 b, glm::vec3 c) {
        const glm::vec3 area = glm::cross(b - a, c - a);
        const glm::ivec2 low{glm::ceil(glm::clamp(glm::min(a, glm::min(b, c)), 0.0F, side - 1.0F))};
        const glm::ivec2 high{glm::floor(glm::clamp(glm::max(a, glm::max(b, c)), 0.0F, side - 1.0F))};
        for (int y = low.y; y <= high.y && area.z != 0; ++y) {
            for (int x = low.x; x <= high.x; ++x) {
                const glm::vec3 point{x, y, 0};
                const glm::vec3 weights =
                    glm::vec3{glm::cross(b - point, c - point).z, glm::cross(c - point, a - point).z,
                              glm::cross(a - point, b - point).z} /
                    area.z;
                const float nearness = glm::dot(weights, {a.z, b.z, c.z});
                glm::vec4& pixel = pixels_[y * side + x];
                if (std::min({weights.x, weights.y, weights.z}) >= 0 && nearness > pixel.w) {
                    pixel = {glm::normalize(area), nearness};
                }
            }
        }
    }

    std::vector<glm::vec4> pixels_{std::size_t{side} * side,
                                   glm::vec4{0, 0, 0, -std::numeric_limits<float>::infinity()}};
};

bool is_quick_to_sketch(const Scene& scene) {
    constexpr std::size_t most_triangles = 1'000'000;
    std::size_t triangles = 0;
    for (const Instance& instance : scene.instances) {
        triangles += scene.meshes[instance.mesh].indices.size() / 3;
    }
    return triangles <= most_triangles;
}

} // namespace

glm::vec3 three_quarter_direction(const Scene& scene) {
    const glm::vec3 size = scene.bounds.size();
    const float tallness = size.y / std::max({size.x, size.y, size.z});
    const float elevation = glm::mix(38.0F, 20.0F, glm::smoothstep(0.05F, 0.5F, tallness));
    const float usual = size.z > 1.25F * size.x ? 55.0F : 35.0F;
    glm::vec3 best = direction_from(usual, elevation);
    if (!is_quick_to_sketch(scene)) {
        return best;
    }

    constexpr float clearly_better = 1.3F;
    constexpr float better = 1.05F;
    float to_beat = clearly_better * static_cast<float>(Sketch{scene, best}.detail());
    for (const float azimuth : {-35.0F, -60.0F, 125.0F, 145.0F, -125.0F, -145.0F}) {
        const glm::vec3 direction = direction_from(azimuth, elevation);
        if (const auto detail = static_cast<float>(Sketch{scene, direction}.detail()); detail > to_beat) {
            best = direction;
            to_beat = better * detail;
        }
    }
    return best;
}

glm::vec3 sun_for_view(glm::vec3 direction) {
    constexpr float aside = 62.0F;
    constexpr float elevation = 46.0F;
    const float azimuth = glm::degrees(std::atan2(direction.x, direction.z));
    const bool sees_left_wall = std::remainder(azimuth, 90.0F) < -5.0F;
    return direction_from(azimuth + (sees_left_wall ? aside : -aside), elevation);
}

} // namespace apps
