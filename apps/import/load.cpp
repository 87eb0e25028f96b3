#include "import/load.hpp"

#include "demos/builtin.hpp"
#include "files/fail.hpp"
#include "files/files.hpp"
#include "files/text.hpp"
#include "import/cities/map.hpp"
#include "import/imposter_file.hpp"
#include "import/isolation.hpp"
#include "import/models/coplanar.hpp"
#include "import/models/model.hpp"
#include "scene/framing.hpp"
#include "scene/mesh_builder.hpp"

#include <algorithm>

namespace apps {
namespace {

void lay_ground(Scene& scene, inkpass::Color color) {
    constexpr float sunk = 0.0005F; // so that it does not fight with a floor of the model's own
    constexpr int sides = 48;
    const float radius = scene.bounds.radius();
    const glm::vec3 center = scene.bounds.center();
    MeshBuilder builder;
    // Small triangles near the model keep the ground's depth exact there.
    builder.lathe(scene.add_material({.color = color, .roughness = 1.0F}),
                  {{ground_reach * radius, 0}, {8 * radius, 0}, {2 * radius, 0}, {0, 0}}, sides);
    builder.finish(scene, {.transform = placed_at({center.x, scene.bounds.min.y - sunk * radius, center.z}),
                           .object_id = scene.ground_object(),
                           .ground = true});
}

Scene read_scene_file(const std::filesystem::path& path, std::optional<UpAxis> up, const Progress& progress) {
    const glm::dmat4 turn = upright_turn(up.value_or(UpAxis::y));
    if (!path.has_extension() && !path.has_parent_path() && !std::filesystem::exists(path)) {
        std::string names;
        for (const std::string& name : builtin_scene_names()) {
            names += (names.empty() ? "" : ", ") + name;
        }
        fail("'{}' is neither a file nor a built-in scene ({})", path.string(), names);
    }
    check_readable(path);
    if (lower_case(path.extension().string()) == ".imposter") {
        return read_imposter(path, turn);
    }
    Scene scene = read_isolated(path, progress, [&](const Progress& report) {
        const bool map = is_map(path);
        Scene read = map ? read_map(path, report) : read_model(path, up, report);
        read.placement = map ? turn : read.placement;
        separate_coplanar_objects(read);
        return read;
    });
    scene.name = path.filename().string();
    return scene;
}

} // namespace

std::vector<std::string> builtin_scene_names() {
    std::vector<std::string> names;
    for (const BuiltinScene& builtin : builtin_scenes()) {
        names.emplace_back(builtin.name);
    }
    return names;
}

Scene load_scene(const std::string& name, const LoadOptions& options) {
    const auto builtins = builtin_scenes();
    Scene scene;
    if (const auto builtin = std::ranges::find(builtins, name, &BuiltinScene::name);
        builtin != builtins.end()) {
        scene = builtin->make();
        scene.name = name;
        scene.placement = upright_turn(options.up.value_or(UpAxis::y));
    } else {
        scene = read_scene_file(name, options.up, options.progress);
    }
    if (scene.ground_id != 0 || std::ranges::none_of(scene.instances, &Instance::ground)) {
        lay_ground(scene, options.ground);
    }
    return scene;
}

} // namespace apps
