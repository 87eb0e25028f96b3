#include "demos/modelling.hpp"
#include "demos/showcases.hpp"

#include <glm/gtc/constants.hpp>
#include <glm/gtc/matrix_transform.hpp>

namespace apps {
namespace {

constexpr float street_length = 150.0F;
constexpr float kerb_height = 0.12F;

/// A box with round edges. The lower the roundness, the squarer it is.
void add_rounded_box(Scene& scene, std::size_t material, glm::vec3 center, glm::vec3 half, float roundness,
                     float taper = 0.0F) {
    const auto point = [&](glm::vec2 uv) {
        const glm::vec3 direction = on_sphere(uv);
        const glm::vec3 powers = glm::pow(glm::abs(direction), glm::vec3{2.0F / roundness});
        const glm::vec3 unit = direction / std::pow(powers.x + powers.y + powers.z, roundness / 2.0F);
        return center + half * unit * glm::vec3{1.0F - taper * unit.y, 1.0F, 1.0F - 0.4F * taper * unit.y};
    };
    add_mesh_object(scene, "part", parametric_mesh(material, {48, 24}, point));
}

Scene make_car(inkpass::Color color) {
    Scene car;
    car.environment.pbr = true;
    const std::size_t paint = car.add_material({.color = color, .roughness = 0.3F});
    const std::size_t glass = car.add_material({.color = {0.16F, 0.22F, 0.28F}, .roughness = 0.1F});
    const std::size_t rubber = car.add_material({.color = {0.14F, 0.14F, 0.15F}});
    const std::size_t chrome =
        car.add_material({.color = {0.9F, 0.9F, 0.9F}, .metallic = 0.6F, .roughness = 0.3F});
    const std::size_t tail_lamp =
        car.add_material({.color = {0.7F, 0.1F, 0.08F}, .emissive = {0.5F, 0.02F, 0.0F}});
    add_rounded_box(car, paint, {0, 0.6F, 0}, {2.05F, 0.36F, 0.85F}, 0.4F);
    add_rounded_box(car, glass, {-0.25F, 1.05F, 0}, {1.25F, 0.38F, 0.72F}, 0.35F, 0.25F);
    add_rounded_box(car, paint, {-0.25F, 1.41F, 0}, {0.92F, 0.06F, 0.62F}, 0.45F);
    add_rounded_box(car, paint, {-0.3F, 1.08F, 0}, {0.06F, 0.36F, 0.74F}, 0.3F, 0.25F);
    for (const float side : {-1.0F, 1.0F}) {
        for (const float axle : {-1.25F, 1.25F}) {
            add_rounded_box(car, rubber, {axle, 0.35F, 0.76F * side}, {0.35F, 0.35F, 0.15F}, 0.9F);
            add_rounded_box(car, chrome, {axle, 0.35F, 0.87F * side}, {0.2F, 0.2F, 0.06F}, 1.0F);
        }
        add_rounded_box(car, chrome, {1.94F, 0.72F, 0.52F * side}, {0.1F, 0.09F, 0.16F}, 0.8F);
        add_rounded_box(car, tail_lamp, {-1.95F, 0.72F, 0.52F * side}, {0.09F, 0.07F, 0.18F}, 0.6F);
        add_rounded_box(car, chrome, {1.98F * side, 0.42F, 0}, {0.1F, 0.06F, 0.72F}, 0.5F);
    }
    return car;
}

/// A bronze trefoil knot on a plinth.
Scene make_statue() {
    Scene statue;
    statue.environment.pbr = true;
    const auto spine = [](float turn) {
        const float reach = 0.62F + 0.28F * std::cos(3.0F * turn);
        return glm::vec3{reach * std::sin(2.0F * turn), 2.28F - reach * std::cos(2.0F * turn),
                         0.3F * std::sin(3.0F * turn)};
    };
    const auto tube = [&](glm::vec2 uv) {
        const glm::vec2 turns = uv * glm::two_pi<float>();
        const glm::vec3 along = glm::normalize(spine(turns.x + 0.01F) - spine(turns.x - 0.01F));
        const glm::vec3 aside = glm::normalize(glm::cross(along, {0, 0, 1}));
        return spine(turns.x) +
               0.17F * (aside * std::sin(turns.y) + glm::cross(along, aside) * std::cos(turns.y));
    };
    const std::size_t bronze =
        statue.add_material({.color = {0.86F, 0.62F, 0.3F}, .metallic = 0.5F, .roughness = 0.35F});
    add_mesh_object(statue, "knot", parametric_mesh(bronze, {192, 20}, tube));
    MeshBuilder plinth;
    plinth.lathe(statue.add_material({.color = {0.9F, 0.88F, 0.83F}}),
                 {{0, 0},
                  {0.62F, 0},
                  {0.62F, 0.2F},
                  {0.42F, 0.32F},
                  {0.42F, 1.08F},
                  {0.52F, 1.14F},
                  {0.52F, 1.25F},
                  {0, 1.25F}},
                 4);
    plinth.finish(statue, {.object_id = statue.add_object("plinth")});
    return statue;
}

Scene make_bench() {
    Scene bench;
    const std::size_t wood = bench.add_material({.color = {0.72F, 0.48F, 0.28F}});
    const std::size_t iron = bench.add_material({.color = {0.22F, 0.26F, 0.26F}});
    MeshBuilder builder;
    for (const float slat : {0.0F, 0.15F, 0.3F}) {
        builder.box(wood, {-0.95F, 0.42F, slat - 0.2F}, {0.95F, 0.47F, slat - 0.08F});
        builder.box(wood, {-0.95F, 0.54F + slat, -0.27F}, {0.95F, 0.66F + slat, -0.22F});
    }
    for (const float x : {-0.8F, 0.74F}) {
        builder.box(iron, {x, 0, -0.33F}, {x + 0.06F, 0.95F, -0.27F});
        carve_box(builder, iron, {{x, 0, -0.27F}, {x + 0.06F, 0.42F, 0.2F}},
                  {{{-9, -1, -1}, {9, 0.35F, 0.13F}}});
    }
    builder.finish(bench, {.object_id = bench.add_object("bench")});
    return bench;
}

void add_street(Scene& scene) {
    MeshBuilder builder;
    builder.box(scene.add_material({.color = {0.56F, 0.57F, 0.6F}}), {0, -0.1F, -11}, {street_length, 0, 11});
    const std::size_t paving = scene.add_material({.color = {0.88F, 0.85F, 0.8F}});
    for (const glm::vec2 across : {glm::vec2{-16, -11}, {-2.4F, 2.4F}, {11, 16}}) {
        builder.box(paving, {0, across.x == -2.4F ? 0.0F : -0.1F, across.x},
                    {street_length, kerb_height, across.y});
    }
    const std::size_t marking = scene.add_material({.color = {0.97F, 0.97F, 0.95F}});
    for (int dash = 0; dash < 100; ++dash) {
        const glm::vec3 start{3 * (dash - dash % 2) / 2, 0.01F, dash % 2 == 0 ? -5.4F : 5.3F};
        builder.face(marking, {start, start + glm::vec3{0, 0, 0.12F}, start + glm::vec3{1.5F, 0, 0.12F},
                               start + glm::vec3{1.5F, 0, 0}});
    }
    builder.finish(scene, {.object_id = scene.add_object("street")});
}

} // namespace

Scene make_crowd() {
    constexpr std::size_t paints = 3;
    Scene scene;
    add_street(scene);
    std::vector<Crowd>& crowds = scene.environment.crowds;
    for (Scene model : {make_car({0.82F, 0.22F, 0.17F}), make_car({0.25F, 0.52F, 0.7F}),
                        make_car({0.96F, 0.9F, 0.72F}), make_statue(), make_bench()}) {
        crowds.push_back({std::make_shared<const Scene>(std::move(model))});
    }
    const auto place = [&](std::size_t model, const std::string& name, glm::vec3 position, float turn) {
        crowds[model].placements.push_back({placed_at(position, turn), scene.add_object(name)});
    };
    for (int row = 0; row < 27; ++row) {
        const float x = 4.0F + 5.4F * static_cast<float>(row);
        for (int lane = 0; lane < 6; ++lane) {
            const float side = lane < 3 ? -1.0F : 1.0F;
            if (scatter(row, lane) < (lane % 3 == 2 ? 0.9F : 0.6F)) {
                place(static_cast<std::size_t>(scatter(lane, row + 50) * paints), "car",
                      {x + scatter(row, lane + 9) - 0.5F, 0,
                       side * (3.9F + 2.9F * static_cast<float>(lane % 3))},
                      lane < 3 ? glm::pi<float>() : 0.0F);
            }
        }
        place(paints, "statue", {x, kerb_height, 0}, glm::half_pi<float>() + scatter(row, 99) - 0.5F);
        for (const float z : {-13.5F, -1.3F, 1.3F, 13.5F}) {
            place(paints + 1, "bench", {x + 2.7F, kerb_height, z}, z < 0 ? 0.0F : glm::pi<float>());
        }
    }
    scene.bounds.include({0, 3.6F, 0});
    scene.camera = Camera{.eye = {-3.0F, 6.0F, 12.0F}, .at = {17.0F, 0.0F, 0.5F}, .fov = 36.0F};
    return scene;
}

} // namespace apps
