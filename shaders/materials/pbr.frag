// Reads the maps of a metallic-roughness material.
#include "materials/pbr.glsl"

vec4 finish = material_values[2]; // metalness, roughness and the scale of the normal map
vec4 emission = material_values[3];
layout(binding = 1) uniform sampler2D metallic_roughness_map;
layout(binding = 2) uniform sampler2D normal_map;
layout(binding = 3) uniform sampler2D emissive_map;
layout(binding = 4) uniform sampler2D occlusion_map;
layout(binding = 5) uniform sampler2D light_map;

// The tangents are the directions in which u and v grow, solved from their derivatives on the screen.
vec3 mapped_normal(vec3 normal) {
    mat2x3 steps = mat2x3(dFdx(offset), dFdy(offset));
    mat2 uv_steps = mat2(dFdx(uv.xy), dFdy(uv.xy));
    mat2x3 tangents = steps * mat2(uv_steps[1][1], -uv_steps[0][1], -uv_steps[1][0], uv_steps[0][0]) * sign(determinant(uv_steps));
    vec3 bump = texture(normal_map, uv.xy).xyz * 2.0 - 1.0;
    mat3 frame = mat3(unit_or(across(tangents[0], normal), vec3(0.0)), unit_or(across(tangents[1], normal), vec3(0.0)), normal);
    return unit_or(frame * vec3(bump.xy * finish.z, bump.z), normal);
}

vec3 shade(inout Surface surface) {
    surface.metallic = finish.x;
    surface.roughness = finish.y;
    surface.emission = emission.rgb;
#ifdef METALLIC_ROUGHNESS_MAP
    vec4 factors = texture(metallic_roughness_map, uv.xy);
    surface.roughness *= factors.g;
    surface.metallic *= factors.b;
#endif
#ifdef NORMAL_MAP
    surface.normal = mapped_normal(surface.normal);
#endif
#ifndef OUTPUT_SURFACE
    surface.roughness = filtered_roughness(surface.roughness, surface.normal); // an imposter filters its own
#endif
#ifdef EMISSIVE_MAP
    surface.emission *= texture(emissive_map, uv.xy).rgb;
#endif
#ifdef OCCLUSION_MAP
    surface.occlusion = texture(occlusion_map, uv.zw).r;
#endif
#ifdef LIGHT_MAP
    return shade_pbr(surface, texture(light_map, uv.zw).rgb);
#else
    return shade_pbr(surface, ambient_light(surface.normal));
#endif
}
