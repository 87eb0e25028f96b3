// Metallic-roughness shading under the lights and the probes.
#include "materials/lighting.glsl"
#include "materials/brdf.glsl"
#include "materials/box_projection.glsl"

#ifdef PROBES
layout(binding = 8) uniform samplerCubeArray probe_maps;

// It grows with the depth inside the room, so that one room hands over to the next across their overlap.
float probe_weight(Probe probe, vec3 position) {
    vec3 inside = min(position - probe.low, probe.high - position);
    vec3 weights = max(inside / probe.fade + 1.0, 0.0);
    return weights.x * weights.y * weights.z;
}
#endif

vec3 reflected_light(Surface surface) {
    const float horizon_width = 0.05; // in a perfect mirror, as a sine
    vec3 ray = reflect(-surface.to_eye, surface.normal);
    float blur = horizon_width + surface.roughness;
    vec3 outdoors = mix(scene.ground, scene.sky, smoothstep(-blur, blur, dot(ray, scene.up)));
#ifdef PROBES
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int i = 0; i < scene.probe_count; ++i) {
        Probe probe = scene.probes[i];
        vec3 direction = unit_or(box_corrected(surface.position, ray, probe.low, probe.high, probe.position), ray);
        float weight = probe_weight(probe, surface.position);
        sum += weight * textureLod(probe_maps, vec4(direction, i), surface.roughness * (scene.probe_levels - 1.0));
        total += weight;
    }
    sum /= max(total, 1.0);
    return sum.rgb + outdoors * (1.0 - sum.a);
#else
    return outdoors;
#endif
}

// A highlight narrower than a pixel flickers, so it widens by how far the normal turns within one. After Tokuyoshi
// and Kaplanyan, "Improved Geometric Specular Antialiasing", 2019.
float filtered_roughness(float roughness, vec3 normal) {
    const float most_widening = 0.18;
    float turn = dot(dFdx(normal), dFdx(normal)) + dot(dFdy(normal), dFdy(normal));
    float alpha = roughness * roughness;
    return sqrt(sqrt(min(alpha * alpha + min(0.5 * turn, most_widening), 1.0)));
}

vec3 shade_pbr(Surface surface, vec3 ambient) {
    const float least_roughness = 0.06; // a light has no size, and would vanish from a perfect mirror
    const float dielectric_reflectance = 0.04;
    vec3 head_on = mix(vec3(dielectric_reflectance), surface.color.rgb, surface.metallic);
    vec3 diffuse = surface.color.rgb * (1.0 - surface.metallic);
    float alpha = max(surface.roughness, least_roughness) * max(surface.roughness, least_roughness);
    float normal_eye = clamp(dot(surface.normal, surface.to_eye), 1e-3, 1.0);

    vec3 reflectance = environment_reflectance(head_on, normal_eye, surface.roughness);
    vec3 sum = surface.occlusion * mix(diffuse * ambient, reflected_light(surface), reflectance);
    for (int i = 0; i < light_count(); ++i) {
        Incidence incoming = incidence(i, surface);
        vec3 halfway = unit_or(incoming.direction + surface.to_eye, surface.normal);
        float normal_light = max(dot(surface.normal, incoming.direction), 0.0);
        float specular = pi * ggx_distribution(max(dot(surface.normal, halfway), 0.0), alpha) * smith_visibility(normal_light, normal_eye, alpha);
        sum += incoming.light * normal_light * mix(diffuse, vec3(specular), fresnel(head_on, dot(halfway, surface.to_eye)));
    }
    return sum + surface.emission;
}
