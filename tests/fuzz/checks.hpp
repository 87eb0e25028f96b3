// What the fuzzers of the models' readers share.
#pragma once

#include "import/models/assembly.hpp"

#include <cstdlib>

/// Aborts unless every index of the model leads somewhere.
inline void check_model(const apps::Model& model) {
    const apps::Scene& scene = model.scene;
    for (const apps::PlacedMesh& part : model.placed) {
        const apps::Mesh& mesh = scene.meshes.at(part.mesh);
        bool is_sound = mesh.material < scene.materials.size() && part.object_id - 1 < scene.objects.size() &&
                        (mesh.colors.empty() || mesh.colors.size() == mesh.vertices.size()) &&
                        (mesh.light_uvs.empty() || mesh.light_uvs.size() == mesh.vertices.size());
        for (const std::uint32_t index : mesh.indices) {
            is_sound = is_sound && index < mesh.vertices.size();
        }
        if (!is_sound) {
            std::abort();
        }
    }
}
