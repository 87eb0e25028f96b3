#include "demos/modelling.hpp"
#include "demos/showcases.hpp"

#include <glm/glm.hpp>

namespace apps {
namespace {

constexpr Bounds hall_room{{-12.0F, 0.0F, -3.5F}, {12.0F, 7.0F, 3.5F}};
constexpr float hall_wall = 0.3F;
constexpr int hall_bays = 10;
constexpr float bay_width = 2.4F;

float bay_middle(int bay) {
    return hall_room.min.x + bay_width * (static_cast<float>(bay) + 0.5F);
}

Bounds tall_window(int bay) {
    return {{bay_middle(bay) - 0.45F, 0.5F, -9.0F}, {bay_middle(bay) + 0.45F, 6.2F, 9.0F}};
}

void add_hall_shell(Scene& scene) {
    const std::size_t concrete = scene.add_material({.color = {0.9F, 0.88F, 0.85F}, .roughness = 0.7F});
    const std::size_t bronze =
        scene.add_material({.color = {0.3F, 0.24F, 0.18F}, .metallic = 1.0F, .roughness = 0.4F});
    std::vector<Bounds> holes{{{hall_room.min.x, -1.0F, hall_room.min.z}, hall_room.max},
                              {{-13, 0.5F, -0.35F}, {13, 6.2F, 0.35F}},
                              {{-13, 4.0F, -1.9F}, {13, 4.7F, 1.9F}}};
    MeshBuilder builder;
    for (int bay = 0; bay < hall_bays; ++bay) {
        const Bounds window = holes.emplace_back(tall_window(bay));
        const float rib = bay_middle(bay) + bay_width / 2;
        if (bay + 1 < hall_bays) {
            carve_box(builder, concrete,
                      {{rib - 0.15F, 0, hall_room.min.z}, {rib + 0.15F, hall_room.max.y, hall_room.max.z}},
                      {{{-99, -1, hall_room.min.z + 0.12F},
                        {99, hall_room.max.y - 0.45F, hall_room.max.z - 0.12F}}});
        }
        for (const float z : {hall_room.min.z - 0.2F, hall_room.max.z + 0.15F}) {
            for (const float y : {2.4F, 4.3F}) {
                builder.box(bronze, {window.min.x, y, z}, {window.max.x, y + 0.06F, z + 0.05F});
            }
        }
    }
    carve_box(builder, concrete,
              {hall_room.min - glm::vec3{hall_wall, 0, hall_wall}, hall_room.max + hall_wall}, holes);
    builder.finish(scene, {.object_id = scene.add_object("hall")});
}

/// Slabs of dark polished stone, each a little unlike the next, with joints between them.
void add_hall_floor(Scene& scene) {
    const auto from_joint = [](glm::vec2 uv) { return 0.5F - glm::abs(glm::fract(uv * 4.0F) - 0.5F); };
    const auto joint = [&](glm::vec2 uv) {
        return 1.0F - glm::smoothstep(0.004F, 0.012F, std::min(from_joint(uv).x, from_joint(uv).y));
    };
    const auto slab = [](glm::vec2 uv, int salt) {
        return scatter(static_cast<int>(uv.x * 4) + 4 * static_cast<int>(uv.y * 4), salt);
    };
    const auto color = [&](glm::vec2 uv) {
        const float veins = fractal_noise(uv * 14.0F + 40.0F * slab(uv, 1), 5);
        return glm::vec4{glm::vec3{0.96F, 0.97F, 1.0F} * (0.33F + 0.05F * slab(uv, 2) + 0.1F * veins) *
                             (1.0F - 0.6F * joint(uv)),
                         1.0F};
    };
    const auto finish = [&](glm::vec2 uv) {
        return glm::vec4{1.0F, 0.07F + 0.04F * slab(uv, 3) + 0.5F * joint(uv), 1.0F, 1.0F};
    };
    const auto tilt = [&](glm::vec2 uv) {
        return glm::vec4{0.494F + 0.012F * glm::vec2{slab(uv, 4), slab(uv, 5)}, 1.0F, 1.0F};
    };
    const std::size_t stone =
        scene.add_material({.color = {1, 1, 1},
                            .metallic = 0.45F,
                            .roughness = 1.0F,
                            .color_map = add_painted_texture(scene, 512, color),
                            .normal_map = add_painted_texture(scene, 512, tilt),
                            .metallic_roughness_map = add_painted_texture(scene, 512, finish)});
    Mesh floor = parametric_mesh(stone, {1, 1}, [](glm::vec2 uv) {
        return glm::vec3{glm::mix(hall_room.min.x, hall_room.max.x, uv.x), 0.0F,
                         glm::mix(hall_room.max.z, hall_room.min.z, uv.y)};
    });
    for (Vertex& vertex : floor.vertices) {
        vertex.uv = glm::vec2{vertex.position.x, -vertex.position.z} / (2.0F * bay_width);
    }
    add_mesh_object(scene, "floor", std::move(floor));
}

/// A sphere that is drawn out into soft spikes.
std::uint32_t add_orb(Scene& scene) {
    constexpr int spikes = 48;
    std::array<glm::vec3, spikes> tips{};
    for (int i = 0; i < spikes; ++i) {
        tips.at(i) = spread_on_sphere(i, spikes);
    }
    const auto point = [&](glm::vec2 uv) {
        const glm::vec3 direction = on_sphere(uv);
        float radius = 0.8F;
        for (const glm::vec3 tip : tips) {
            const float apart = 1.0F - glm::dot(tip, direction);
            radius += apart < 0.15F ? 0.17F * std::exp(-70.0F * apart) : 0.0F;
        }
        return radius * direction;
    };
    const std::size_t gold =
        scene.add_material({.color = {1.0F, 0.84F, 0.56F}, .metallic = 1.0F, .roughness = 0.12F});
    return add_mesh_object(scene, "orb", parametric_mesh(gold, {192, 96}, point),
                           {.transform = placed_at({0, 2.2F, 0})});
}

/// A glowing box about the hall. As ground it casts no shadow, and so lets the sun in.
void add_daylight(Scene& scene) {
    MeshBuilder builder;
    builder.box(scene.add_material({.color = {0, 0, 0},
                                    .roughness = 1.0F,
                                    .emissive = {0.93F, 0.96F, 1.0F},
                                    .emissive_strength = 3.0F}),
                hall_room.min - 0.6F,
                {hall_room.max.x + 0.6F, hall_room.max.y + 0.2F, hall_room.max.z + 0.6F});
    builder.finish(scene, {.object_id = scene.add_object("daylight"), .ground = true});

    scene.environment.lights.push_back({.direction = {0.22F, -0.45F, 0.86F},
                                        .color = {1.0F, 0.91F, 0.78F},
                                        .intensity = 2.0F,
                                        .casts_shadows = true});
    for (const float x : {-8.0F, 0.0F, 8.0F}) {
        scene.environment.lights.push_back({.type = inkpass::materials::LightType::point,
                                            .position = {x, 3.9F, 0.9F},
                                            .color = {1.0F, 0.9F, 0.76F},
                                            .intensity = 0.75F,
                                            .attenuation = {1.0F, 0.0F, 0.11F}});
    }
    scene.environment.sky = {0.36F, 0.42F, 0.52F};
    scene.environment.bounce = {0.3F, 0.3F, 0.33F};
}

} // namespace

Scene make_hall() {
    Scene scene;
    add_hall_shell(scene);
    add_hall_floor(scene);
    add_daylight(scene);
    scene.environment.unreflected = {add_orb(scene)};
    scene.environment.pbr = true;
    scene.environment.probes = {
        {.position = {0, 2.2F, 0}, .room = {hall_room.min, hall_room.max}, .fade = 2.0F}};
    scene.camera = Camera{.eye = {-8.0F, 1.5F, -1.2F}, .at = {0.0F, 2.0F, 0.2F}, .fov = 52.0F};
    return scene;
}

} // namespace apps
