#include "scene/framing.hpp"

#include "scene/best_view.hpp"

#include <glm/ext/matrix_clip_space.hpp>

#include <algorithm>
#include <cmath>

namespace apps {
namespace {

constexpr float frame_margin = 1.1F;

/// A sheet that a model brings as its own ground.
bool is_base_plate(const Scene& scene, const Instance& instance) {
    const float top = scene.bounds.min.y + 1e-3F * scene.bounds.size().y;
    return std::ranges::all_of(scene.meshes[instance.mesh].vertices, [&](const Vertex& vertex) {
        return (instance.transform * glm::vec4{vertex.position, 1.0F}).y < top;
    });
}

/// Visits the vertices of all that is not ground, in the given space. Of a huge scene it takes the corners
/// of each mesh's box instead.
template <typename Visit>
void for_each_point(const Scene& scene, const glm::mat4& space, Visit visit) {
    constexpr std::size_t most_points = 5'000'000;
    std::size_t points = 0;
    std::vector<Bounds> boxes(scene.meshes.size());
    for (const Instance& instance : scene.instances) {
        if (instance.ground) {
            continue;
        }
        const glm::mat4 transform = space * instance.transform;
        const std::vector<Vertex>& vertices = scene.meshes[instance.mesh].vertices;
        Bounds& box = boxes[instance.mesh];
        if (box.empty() && is_base_plate(scene, instance)) {
            continue;
        }
        points += vertices.size();
        if (box.empty() || points < most_points) {
            for (const Vertex& vertex : vertices) {
                box.include(vertex.position);
                visit(glm::vec3{transform * glm::vec4{vertex.position, 1.0F}});
            }
        } else {
            for (const glm::vec3& corner : box.corners()) {
                visit(glm::vec3{transform * glm::vec4{corner, 1.0F}});
            }
        }
    }
    if (points == 0) { // something other than meshes fills the bounds
        for (const glm::vec3& corner : scene.bounds.corners()) {
            visit(glm::vec3{space * glm::vec4{corner, 1.0F}});
        }
    }
}

bool is_town(const Scene& scene) {
    constexpr std::size_t fewest_objects = 200;
    constexpr float least_width = 400.0F; // no building is this wide in metres, and few are this flat
    const glm::vec3 size = scene.bounds.size();
    return scene.objects.size() >= fewest_objects &&
           std::min(size.x, size.z) > std::max(least_width, 5 * size.y);
}

/// The median place of the instances, on the ground.
glm::vec3 middle_of_objects(const Scene& scene) {
    std::vector<glm::vec3> places;
    for (const Instance& instance : scene.instances) {
        places.emplace_back(instance.transform *
                            glm::vec4{scene.meshes[instance.mesh].vertices.at(0).position, 1.0F});
    }
    glm::vec3 middle = scene.bounds.min;
    for (const int axis : {0, 2}) {
        const auto median = places.begin() + std::ssize(places) / 2;
        std::ranges::nth_element(places, median, {}, [axis](const glm::vec3& place) { return place[axis]; });
        middle[axis] = (*median)[axis];
    }
    return middle;
}

/// The distances along the view at which the picture's corners meet the plane of the ground.
std::array<float, 4> ground_distances(const Camera& camera, float aspect, float level) {
    const glm::mat3 to_world = glm::transpose(glm::mat3{camera.view()});
    const glm::vec2 half_size = glm::vec2{aspect, 1.0F} * camera.half_height();
    std::array<float, 4> distances{};
    for (unsigned corner = 0; corner < distances.size(); ++corner) {
        const glm::vec2 sign{(corner & 1U) != 0 ? 1 : -1, (corner & 2U) != 0 ? 1 : -1};
        const float aside = (to_world * glm::vec3{half_size * sign, 0.0F}).y;
        const float start = camera.eye.y + (camera.orthographic ? aside : 0.0F);
        const float rise = camera.at.y - camera.eye.y + (camera.orthographic ? 0.0F : aside);
        const float distance = (level - start) / rise * glm::distance(camera.eye, camera.at);
        const bool misses = !camera.orthographic && !(distance > 0);
        distances[corner] = rise == 0 || misses ? std::numeric_limits<float>::infinity() : distance;
    }
    return distances;
}

} // namespace

glm::vec3 direction_from(float azimuth, float elevation) {
    const double around = glm::radians(double{azimuth});
    const double above = glm::radians(double{elevation});
    return glm::dvec3{std::sin(around) * std::cos(above), std::sin(above),
                      std::cos(around) * std::cos(above)};
}

glm::vec2 angles_of(glm::vec3 direction) {
    const float level = std::hypot(direction.x, direction.z);
    return glm::degrees(
        glm::vec2{level > 0 ? std::atan2(direction.x, direction.z) : 0.0F, std::atan2(direction.y, level)});
}

Camera fit_camera(const Scene& scene, glm::vec3 direction, Camera lens, float aspect) {
    const glm::vec3 center = scene.bounds.center();
    const float radius = scene.bounds.radius();
    lens.at = center;
    lens.eye = center + direction * radius;
    const glm::mat4 view = lens.view();
    const glm::vec2 slope = glm::vec2{aspect, 1.0F} * std::tan(glm::radians(lens.fov) / 2) / frame_margin;

    // Slide each of the frustum's four sides in until it touches the scene. Where two opposite sides meet is
    // where the eye would have to be for them.
    glm::vec2 low{std::numeric_limits<float>::infinity()};
    glm::vec2 high = -low;
    for_each_point(scene, view, [&](glm::vec3 point) {
        const glm::vec2 spread = lens.orthographic ? glm::vec2{} : slope * (point.z + radius);
        low = glm::min(low, glm::vec2{point} - spread);
        high = glm::max(high, glm::vec2{point} + spread);
    });
    const glm::vec2 distances = (high - low) / (2.0F * slope);
    const float distance = std::max({distances.x, distances.y, 0.01F * radius});
    lens.at = center + glm::transpose(glm::mat3{view}) * glm::vec3{(low + high) / 2.0F, 0.0F};
    lens.eye = lens.at + direction * distance;
    return lens.orthographic ? lens.backed_off(std::max(distance, 2 * radius)) : lens;
}

Camera default_camera(const Scene& scene, float aspect, std::optional<float> fov, bool orthographic) {
    if (scene.camera) {
        return {scene.camera->eye, scene.camera->at, fov.value_or(scene.camera->fov), orthographic};
    }
    Camera camera = fit_camera(scene, three_quarter_direction(scene),
                               {.fov = fov.value_or(Camera{}.fov), .orthographic = orthographic}, aspect);
    if (is_town(scene)) {
        constexpr float closer = 0.55F;
        const glm::vec3 offset = camera.eye - camera.at;
        camera.at = middle_of_objects(scene);
        camera.eye = camera.at + offset * (orthographic ? 1.0F : closer);
        camera.set_half_height(camera.half_height() * (orthographic ? closer : 1.0F));
    }
    return camera;
}

float half_height_to_hold(const Scene& scene, const Camera& camera, float aspect) {
    float half_height = 0.001F * scene.bounds.radius();
    for_each_point(scene, camera.view(), [&](glm::vec3 point) {
        half_height = std::max({half_height, std::abs(point.x) / aspect, std::abs(point.y)});
    });
    return half_height * frame_margin;
}

glm::mat4 fit_projection(const Scene& scene, const Camera& camera, float aspect) {
    const glm::mat4 view = camera.view();
    const float radius = scene.bounds.radius();
    float nearest = std::numeric_limits<float>::infinity();
    float farthest = 0.0F;
    const auto include = [&](float distance) {
        nearest = std::min(nearest, distance);
        farthest = std::max(farthest, distance);
    };
    for (const glm::vec3& corner : scene.bounds.corners()) {
        include(-(view * glm::vec4{corner, 1.0F}).z);
    }
    const float horizon = glm::distance(camera.eye, scene.bounds.center()) + ground_reach * radius;
    for (const float distance : ground_distances(camera, aspect, scene.bounds.min.y)) {
        include(std::min(distance, horizon));
    }

    const float slack = 0.05F * radius; // for what moves, and for ground that is not quite flat
    const float closest = std::min(0.002F * radius, 0.05F * glm::distance(camera.eye, camera.at));
    nearest = std::max(nearest - slack, closest);
    farthest = std::max(farthest, nearest) + slack;
    if (camera.orthographic) {
        const float half = camera.half_height();
        return glm::ortho(-half * aspect, half * aspect, -half, half, nearest, farthest);
    }
    return glm::perspective(glm::radians(camera.fov), aspect, nearest, farthest);
}

} // namespace apps
