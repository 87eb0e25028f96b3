#include "demos/modelling.hpp"
#include "demos/showcases.hpp"

#include <glm/glm.hpp>

namespace apps {
namespace {

constexpr glm::vec3 ripple_center{0.0F, 1.9F, 0.0F};

/// Hills that fall to nothing at the rim.
float hill_height(glm::vec2 uv) {
    const float ridges = 1.0F - std::abs(2.0F * fractal_noise(uv * 4.5F + 3.0F, 3) - 1.0F);
    const glm::vec2 rim = glm::smoothstep(0.02F, 0.3F, 0.5F - glm::abs(uv - 0.5F));
    return ridges * ridges * rim.x * rim.y;
}

/// A grainy landscape at sunset, for the filter to turn into strokes.
glm::vec4 landscape_texel(glm::vec2 uv) {
    glm::vec3 color = glm::mix(glm::vec3{1.0F, 0.75F, 0.42F}, glm::vec3{0.35F, 0.55F, 0.85F},
                               glm::smoothstep(0.45F, 1.0F, uv.y));
    color = glm::mix(color, glm::vec3{1.0F, 0.95F, 0.9F},
                     glm::smoothstep(0.55F, 0.7F, fractal_noise(uv * glm::vec2{5, 14}, 4)));
    color = glm::distance(uv * glm::vec2{1.4F, 1.0F}, {0.95F, 0.66F}) < 0.08F ? glm::vec3{1.0F, 0.97F, 0.75F}
                                                                              : color;
    const std::array<glm::vec3, 3> ranges{
        {{0.5F, 0.45F, 0.65F}, {0.25F, 0.45F, 0.42F}, {0.75F, 0.65F, 0.22F}}};
    for (int i = 0; i < 3; ++i) {
        const auto n = static_cast<float>(i);
        if (uv.y < 0.42F - 0.16F * n + 0.3F * fractal_noise({uv.x * (5.0F - n), 9.0F * n}, 4)) {
            color = ranges.at(i) * (0.6F + 0.8F * fractal_noise(uv * 30.0F, 3));
        }
    }
    return {color + 0.3F * (fractal_noise(uv * 110.0F, 2) - 0.5F), 1.0F};
}

void add_particles(Scene& scene) {
    constexpr int count = 700;
    Mesh shell{.material = scene.add_material({.color = {1.0F, 0.85F, 0.5F}})};
    for (int i = 0; i < count; ++i) {
        const glm::vec3 direction = spread_on_sphere(i, count);
        shell.vertices.push_back({1.6F * direction, direction});
    }
    add_mesh_object(scene, "particles", std::move(shell),
                    {.transform = placed_at(ripple_center), .motion = Motion::particles});
}

void add_terrain(Scene& scene) {
    scene.environment.height_map =
        add_painted_texture(scene, 128, [](glm::vec2 uv) { return glm::vec4{hill_height(uv)}; });
    const auto cover = [](glm::vec2 uv) {
        return glm::vec4{glm::mix(glm::vec3{0.45F, 0.66F, 0.42F}, glm::vec3{0.95F, 0.9F, 0.8F},
                                  glm::smoothstep(0.2F, 0.85F, hill_height(uv))),
                         1.0F};
    };
    const std::size_t land =
        scene.add_material({.color = {1, 1, 1}, .color_map = add_painted_texture(scene, 128, cover)});
    const auto plane = [](glm::vec2 uv) { return 5.0F * glm::vec3{uv.x - 0.5F, 0.0F, 0.5F - uv.y}; };
    add_mesh_object(scene, "terrain", parametric_mesh(land, {10, 10}, plane),
                    {.transform = placed_at({-4.4F, 0.02F, 0.4F}), .motion = Motion::terrain});
}

void add_panel(Scene& scene) {
    scene.environment.filtered_texture = add_painted_texture(scene, 256, landscape_texel);
    const std::size_t canvas =
        scene.add_material({.color = {1, 1, 1}, .color_map = scene.environment.filtered_texture});
    const glm::mat4 place = placed_at({3.7F, 0.0F, 0.6F}, -0.35F);
    const auto face = [](glm::vec2 uv) {
        return glm::vec3{2.8F * (uv.x - 0.5F), 0.15F + 2.0F * uv.y, 0.01F};
    };
    const std::uint32_t id =
        add_mesh_object(scene, "panel", parametric_mesh(canvas, {1, 1}, face), {.transform = place});
    MeshBuilder frame;
    frame.box(scene.add_material({.color = {0.95F, 0.94F, 0.9F}}), {-1.55F, 0.0F, -0.12F},
              {1.55F, 2.3F, 0.0F});
    frame.finish(scene, {.transform = place, .object_id = id});
}

} // namespace

Scene make_waves() {
    Scene scene;
    const std::size_t coral = scene.add_material({.color = {0.95F, 0.5F, 0.42F}, .roughness = 0.3F});
    add_mesh_object(scene, "sphere",
                    parametric_mesh(coral, {160, 80}, [](glm::vec2 uv) { return 1.15F * on_sphere(uv); }),
                    {.transform = placed_at(ripple_center), .motion = Motion::ripple});
    add_particles(scene);
    add_terrain(scene);
    add_panel(scene);
    scene.bounds.include({0.0F, 3.9F, 0.0F}); // room for the highest ripple
    scene.environment.circling_lamps = true;
    scene.environment.sky = {0.36F, 0.39F, 0.48F};
    scene.environment.bounce = {0.3F, 0.29F, 0.32F};
    scene.environment.backdrop = {0.31F, 0.33F, 0.4F};
    scene.camera = Camera{.eye = {0.4F, 5.6F, 13.8F}, .at = {-0.75F, 1.15F, 0.0F}, .fov = 33.0F};
    return scene;
}

} // namespace apps
