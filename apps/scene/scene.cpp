#include "scene/scene.hpp"

#include <glm/common.hpp>

#include <utility>

namespace apps {

inkpass::Color Material::opaque_color() const {
    constexpr glm::vec3 glass{glass_color.r, glass_color.g, glass_color.b};
    if (opacity >= 1.0F || color_map) {
        return color;
    }
    const glm::vec3 mixed = glm::mix(glass, glm::vec3{color.r, color.g, color.b}, opacity);
    return {mixed.r, mixed.g, mixed.b};
}

std::size_t Scene::add_material(const Material& material) {
    materials.push_back(material);
    return materials.size() - 1;
}

std::size_t Scene::add_mesh(Mesh mesh) {
    meshes.push_back(std::move(mesh));
    return meshes.size() - 1;
}

std::uint32_t Scene::add_object(std::string object_name, std::string source_id) {
    const std::uint32_t id = objects.empty() ? 1 : objects.back().id + 1;
    objects.push_back({.id = id, .name = std::move(object_name), .source_id = std::move(source_id)});
    return id;
}

std::uint32_t Scene::ground_object() {
    ground_id = ground_id != 0 ? ground_id : add_object("ground");
    return ground_id;
}

void Scene::add_instance(const Instance& instance) {
    instances.push_back(instance);
    if (instance.ground) {
        return;
    }
    for (const Vertex& vertex : meshes.at(instance.mesh).vertices) {
        bounds.include(glm::vec3{instance.transform * glm::vec4{vertex.position, 1.0F}});
    }
}

} // namespace apps
