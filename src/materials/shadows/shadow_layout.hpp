// Where the maps of a light look. These are pure functions; shaders/materials/shadows.glsl undoes them.
#pragma once

#include "materials/scene_block.hpp"

namespace inkpass::materials {

struct ShadowCamera {
    glm::mat4 view;
    glm::mat4 projection;
};

struct ShadowLayout {
    std::size_t light_index = 0;
    LightType type = LightType::directional;
    glm::vec3 origin{};
    ShadowBlock block{};
    std::array<ShadowCamera, 6> cameras{};
    int camera_count = 0;
};

/// The maps are `size` texels wide, and take the layers from `first_layer` on.
ShadowLayout lay_out_shadow(const Light& light, const Box& casters, const SceneView& camera, int size,
                            int first_layer);

std::array<glm::vec3, 8> corners_of(const Box& box);

/// Some unit vector at right angles to a unit axis: as near to +Y as may be.
glm::vec3 upright_across(glm::vec3 axis);

} // namespace inkpass::materials
