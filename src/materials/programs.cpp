#include "materials/programs.hpp"

#include <fmt/core.h>

namespace inkpass::materials {
namespace {

constexpr auto shading_files = std::to_array<std::string_view>(
    {"materials/unlit.frag", "materials/lambert.frag", "materials/toon.frag", "materials/gooch.frag",
     "materials/pbr.frag", "materials/halftone.frag"});

gl::Source fragment_source(Variant variant) {
    gl::Source source = source_with(variant.features);
    if (variant.features.has(Feature::edges)) {
        return source.include("materials/edges.frag");
    }
    if (variant.features.has(Feature::cap)) {
        return source.include("materials/cap.frag");
    }
    return source.include("materials/mesh.frag")
        .include(shading_files.at(static_cast<std::size_t>(variant.shading)));
}

} // namespace

MaterialProgram::MaterialProgram(gl::Device& device, Variant variant)
    : linked{device.programs().get(stages_of(variant), "material")} {
    const auto find = [&](const char* name) { return device.api().GetUniformLocation(linked->name(), name); };
    transform = find("draw_transform");
    object_id = find("draw_id");
    values = find("material_values");
    terrain_wave = find("terrain_wave");
    terrain_shape = find("terrain_shape");
    particle_size = find("particle_size");
    ripple_count = find("ripple_count");
    ripples = find("ripple_values");
    cap_section = find("cap_section");
}

gl::Source source_with(Features features) {
    gl::Source source;
    for (std::size_t i = 0; i < feature_macros.size(); ++i) {
        if (features.has(static_cast<Feature>(i))) {
            source.add(fmt::format("#define {}", feature_macros[i]));
        }
    }
    return source;
}

std::vector<gl::Stage> stages_of(Variant variant) {
    const Features features = variant.features;
    const bool terrain = features.has(Feature::terrain);
    const bool geometry = features.has(Feature::edges) || features.has(Feature::particles);
    const auto passing_on = [&](std::string_view path, bool last) {
        return source_with(features)
            .include(last ? "materials/emit.glsl" : "materials/relay.glsl")
            .include(path);
    };

    std::vector<gl::Stage> stages{
        {GL_VERTEX_SHADER, passing_on("materials/mesh.vert", !terrain && !geometry)}};
    if (terrain) {
        stages.push_back({GL_TESS_CONTROL_SHADER, source_with(features).include("materials/terrain.tesc")});
        stages.push_back({GL_TESS_EVALUATION_SHADER, passing_on("materials/terrain.tese", !geometry)});
    }
    if (features.has(Feature::edges)) {
        stages.push_back({GL_GEOMETRY_SHADER, source_with(features).include("materials/edges.geom")});
    } else if (geometry) {
        stages.push_back({GL_GEOMETRY_SHADER, passing_on("materials/particles.geom", true)});
    }
    stages.push_back({GL_FRAGMENT_SHADER, fragment_source(variant)});
    return stages;
}

} // namespace inkpass::materials
