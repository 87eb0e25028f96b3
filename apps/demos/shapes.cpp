#include "demos/modelling.hpp"
#include "demos/showcases.hpp"

namespace apps {

Scene make_sphere() {
    Scene scene;
    const std::size_t clay = scene.add_material({.color = {0.93F, 0.91F, 0.88F}, .roughness = 0.35F});
    add_mesh_object(scene, "sphere", parametric_mesh(clay, {96, 48}, on_sphere),
                    {.transform = placed_at({0, 1, 0})});
    scene.camera = Camera{.eye = {3.4F, 2.9F, 4.6F}, .at = {0.15F, 0.85F, -0.1F}};
    return scene;
}

Scene make_shapes() {
    Scene scene;
    const std::size_t white = scene.add_material({.color = {0.95F, 0.94F, 0.91F}});
    const std::size_t ochre = scene.add_material({.color = {0.93F, 0.76F, 0.48F}});
    const std::size_t brick = scene.add_material({.color = {0.85F, 0.5F, 0.4F}});
    const std::size_t slate = scene.add_material({.color = {0.58F, 0.7F, 0.78F}});
    MeshBuilder builder;
    const auto finish = [&](const std::string& name, glm::vec3 position) {
        builder.finish(scene, {.transform = placed_at(position), .object_id = scene.add_object(name)});
    };

    builder.lathe(ochre, {{0, 0}, {8, 0}, {8, 17}, {6, 17}, {6, 21}, {0, 21}}, 32);
    finish("round building", {-21, 0, -4});
    carve_box(builder, white, {{-11, 0, -5}, {11, 26, 5}}, {{{-5.5F, 8, -6}, {5.5F, 20, 6}}});
    finish("building with a hole", {2, 0, -12});
    carve_box(builder, slate, {{-9, 0, -9}, {9, 9, 9}}, {{{-4.5F, -1, -4.5F}, {4.5F, 10, 4.5F}}});
    finish("courtyard", {25, 0, 2});
    builder.prism(brick, {{-4.5F, 0}, {4.5F, 0}, {4.5F, 6}, {0, 10}, {-4.5F, 6}}, -6, 6);
    finish("gabled house", {-8, 0, 13});
    builder.box(white, {-3.5F, 0, -3.5F}, {3.5F, 7, 3.5F});
    finish("cube", {7, 0, 13});
    return scene;
}

} // namespace apps
