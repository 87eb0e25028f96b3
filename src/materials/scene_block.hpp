// The uniform block of shaders/materials/scene.glsl, in its std140 layout.
#pragma once

#include "materials/features.hpp"

#include <inkpass/materials/lights.hpp>
#include <inkpass/materials/scene_view.hpp>

namespace inkpass::materials {

inline constexpr std::size_t max_sections = 6;
inline constexpr std::size_t max_hidden = 16;
inline constexpr std::size_t max_probes = 8;
inline constexpr std::size_t max_shadows = 16;
inline constexpr std::size_t max_cascades = 4;

struct alignas(16) LightBlock {
    glm::vec3 position;
    float local;
    glm::vec3 direction;
    float spot_exponent;
    glm::vec3 color;
    std::int32_t shadow;
    glm::vec3 attenuation;
    float spot;
    glm::vec2 spot_cosines;
    float inverse_range;
};

struct ShadowBlock {
    glm::vec3 up;
    float first_layer;
    glm::vec2 depth;
    float half_view;
    alignas(16) std::array<glm::vec4, max_cascades> cascades;
    glm::vec4 cascade_layers;
};

struct ProbeBlock {
    glm::vec3 position;
    float fade;
    alignas(16) glm::vec3 low;
    alignas(16) glm::vec3 high;
};

struct SceneBlock {
    glm::mat4 offset_to_clip;
    glm::mat4 normal_to_view;
    glm::vec3 eye;
    float pixel_size;
    glm::vec3 parallel_to_eye;
    float pixel_scale;
    glm::vec3 detail_origin;
    float shadow_size;
    glm::vec4 viewport;
    glm::vec4 depth_window;
    std::array<glm::vec4, max_sections> sections;
    std::array<std::uint32_t, max_hidden> hidden;
    glm::vec3 sky;
    std::int32_t light_count;
    glm::vec3 ground;
    std::int32_t probe_count;
    glm::vec3 sky_axis;
    float probe_levels;
    glm::vec3 up;
    std::array<ProbeBlock, max_probes> probes;
    std::array<ShadowBlock, max_shadows> shadows;
    std::array<LightBlock, max_lights> lights;
};

static_assert(sizeof(SceneBlock) <= 16384, "the largest block that every driver takes");

/// Each checks what it is given, fills in its part of the block, and returns the features that it needs.
Features pack_view(SceneBlock& block, const SceneView& view);
Features pack_lighting(SceneBlock& block, const Lighting& lighting);

/// With no shadow.
LightBlock pack_light(const Light& light);

} // namespace inkpass::materials
