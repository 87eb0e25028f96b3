#include "materials/packed_material.hpp"

#include "materials/checks.hpp"

#include <algorithm>

namespace inkpass::materials {
namespace {

constexpr float hatch_coverage = 0.22F;

void append(PackedMaterial& packed, std::initializer_list<glm::vec4> values) {
    for (const glm::vec4 value : values) {
        packed.values.at(packed.value_count++) = value;
    }
}

PackedMaterial pack_base(Shading shading, const BaseColor& base) {
    const bool cutout = base.alpha_cutoff > 0.0F;
    PackedMaterial packed{.variant = {shading, Features{}.with(Feature::cutout, cutout)},
                          .maps = {base.map},
                          .blends = !cutout && base.color.a < 1.0F};
    append(packed, {base.color.linear(), {base.alpha_cutoff, packed.blends ? 0 : 1, 0, 0}});
    return packed;
}

struct MaterialPacker {
    float pixel_scale;

    PackedMaterial operator()(const Lambert& lambert) const {
        return pack_base(Shading::lambert, lambert.base);
    }

    PackedMaterial operator()(const Toon& toon) const {
        PackedMaterial packed = pack_base(Shading::toon, toon.base);
        append(packed, {{static_cast<float>(toon.bands - 1), toon.highlight, 0, 0}});
        return packed;
    }

    PackedMaterial operator()(const Gooch& gooch) const {
        PackedMaterial packed = pack_base(Shading::gooch, gooch.base);
        append(packed, {{glm::vec3{gooch.warm.linear()}, gooch.warm_base},
                        {glm::vec3{gooch.cool.linear()}, gooch.cool_base}});
        return packed;
    }

    PackedMaterial operator()(const Pbr& pbr) const {
        PackedMaterial packed = pack_base(Shading::pbr, pbr.base);
        append(packed, {{pbr.metallic, pbr.roughness, pbr.normal_scale, 0},
                        pbr.emissive.linear() * pbr.emissive_strength});
        packed.maps = {pbr.base.map,     pbr.metallic_roughness_map, pbr.normal_map,
                       pbr.emissive_map, pbr.occlusion_map,          pbr.light_map};
        return packed;
    }

    PackedMaterial operator()(const Halftone& halftone) const {
        PackedMaterial packed = pack_base(Shading::halftone, halftone.base);
        const float angle = glm::radians(halftone.angle);
        append(packed,
               {halftone.ink.linear(),
                {halftone.spacing, halftone.pixels * pixel_scale, std::cos(angle), std::sin(angle)},
                {static_cast<float>(halftone.pattern), halftone.softness, halftone.use_uvs ? 1 : 0, 0}});
        packed.maps.back() = halftone.pattern_map;
        packed.needs_uvs = halftone.use_uvs;
        return packed;
    }

    PackedMaterial operator()(const Wireframe& wireframe) const {
        return pack_base(Shading::unlit, {.color = wireframe.face_color});
    }
};

/// Keeps only the base colour, for outputs that show no shading.
void strip_shading(PackedMaterial& packed) {
    packed.variant.shading = Shading::unlit;
    packed.value_count = 2;
    packed.maps = {packed.maps[0]};
    packed.needs_uvs = false;
}

} // namespace

PackedMaterial pack_material(const Material& material, Output output, float pixel_scale) {
    std::visit([](const auto& kind) { check_declared(kind); }, material);
    PackedMaterial packed = std::visit(MaterialPacker{pixel_scale}, material);
    if (output == Output::depth || (output == Output::surface && packed.variant.shading != Shading::pbr)) {
        strip_shading(packed);
    }
    if (output == Output::depth && !packed.variant.features.has(Feature::cutout)) {
        packed.maps = {};
    }
    for (std::size_t unit = 0; unit < packed.maps.size(); ++unit) {
        const auto feature = static_cast<Feature>(static_cast<std::size_t>(Feature::color_map) + unit);
        packed.variant.features = packed.variant.features.with(feature, packed.maps[unit] != 0);
        packed.needs_uvs |= packed.maps[unit] != 0 && feature != Feature::pattern_map;
    }
    return packed;
}

PackedMaterial pack_edges(const Wireframe& wireframe, bool back, bool silhouettes_only, float pixel_scale) {
    const bool dotted = back && wireframe.back_edges == BackEdges::dotted;
    const float dot_spacing = dotted ? (3.0F + 2.0F * wireframe.width) * pixel_scale : 0.0F;
    PackedMaterial packed{.variant = {.features = Features{}.with(Feature::edges)}, .blends = true};
    append(packed, {(back ? wireframe.back_color : wireframe.edge_color).linear(),
                    {wireframe.width * pixel_scale, dot_spacing, wireframe.horizontal_only ? 1 : 0,
                     silhouettes_only ? 1 : 0}});
    return packed;
}

PackedMaterial pack_cap(const Section& section, float side) {
    PackedMaterial packed{.variant = {.features = Features{}.with(Feature::cap)}};
    append(packed, {section.color.linear(),
                    section.paper.linear(),
                    {section.cap == Cap::hatched ? hatch_coverage : 1.0F, section.hatch_spacing, side, 0}});
    return packed;
}

} // namespace inkpass::materials
