#include "import/imposter_file.hpp"

namespace apps {

Scene read_imposter(const std::filesystem::path& path, const glm::dmat4& turn) {
    const inkpass::BakedModel model = inkpass::BakedModel::read(path);
    Scene scene{.name = path.filename().string(), .placement = turn};
    scene.environment.crowds.push_back({model, {{turn, scene.add_object(path.stem().string())}}});
    for (const glm::vec3 corner : Bounds{model.bounds().min, model.bounds().max}.corners()) {
        scene.bounds.include(turn * glm::dvec4{corner, 1.0});
    }
    return scene;
}

} // namespace apps
