#pragma once

#include "materials/programs.hpp"

#include <inkpass/materials/scene_view.hpp>
#include <inkpass/materials/surfaces.hpp>

namespace inkpass::materials {

/// A material as the shaders take it: plain, checked numbers.
struct PackedMaterial {
    static constexpr std::size_t map_count = 7;

    Variant variant;
    std::array<glm::vec4, 5> values{}; ///< The uniform `material_values`.
    std::size_t value_count = 0;
    std::array<GLuint, map_count> maps{}; ///< By texture unit, in the order of their features.
    bool blends = false;
    bool needs_uvs = false;
};

inline constexpr std::array<std::string_view, PackedMaterial::map_count> map_names{
    "BaseColor::map",       "Pbr::metallic_roughness_map", "Pbr::normal_map",
    "Pbr::emissive_map",    "Pbr::occlusion_map",          "Pbr::light_map",
    "Halftone::pattern_map"};

/// For a wireframe, that of its faces. Throws if a parameter is out of range.
PackedMaterial pack_material(const Material& material, Output output, float pixel_scale);

/// The edges that are in sight, or of those that are hidden.
PackedMaterial pack_edges(const Wireframe& wireframe, bool back, bool silhouettes_only, float pixel_scale);

/// `side` is that of the plane on which faces count: 1, -1, or 0 for both.
PackedMaterial pack_cap(const Section& section, float side);

} // namespace inkpass::materials
