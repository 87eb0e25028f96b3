// Finds a point in the shadow maps. It undoes the cameras of src/materials/shadows/shadow_layout.cpp.
#include "materials/surface.glsl"
#include "materials/shadow_filter.glsl"

layout(binding = 7) uniform sampler2DArray shadow_maps;

const float flattest_light = 0.08;  // the cosine below which a receiver's plane is no longer followed
const float cascade_reach = 0.495;  // leaves room for the filter at the rim of a cascade

// Texels by which a receiver steps off its surface: enough for curvature, for grazing light, and for
// the filter to reach on to the next wall in a corner.
vec3 shadow_standoff(Surface surface, vec3 to_light) {
    const float for_curvature = 0.7, for_grazing = 1.8, for_corners = 2.0;
    float grazing = 1.0 - max(dot(surface.face_normal, to_light), 0.0);
    return surface.normal * (for_curvature + for_grazing * grazing * grazing) + to_light * for_corners;
}

float away_from_zero(float value, float least) {
    return value < 0.0 ? min(value, -least) : max(value, least);
}

float sun_shadow(Light light, Shadow shadow, Surface surface) {
    mat3 axes = mat3(cross(light.direction, shadow.up), shadow.up, light.direction);
    vec3 point = (surface.position - light.position) * axes;
    vec4 cascade = shadow.cascades[3];
    float layer = shadow.cascade_layers[3];
    for (int i = 2; i >= 0; --i) {
        bool inside = all(lessThan(abs(point.xy - shadow.cascades[i].xy), cascade_reach * shadow.cascades[i].zw));
        cascade = inside ? shadow.cascades[i] : cascade;
        layer = inside ? shadow.cascade_layers[i] : layer;
    }
    vec2 texel = cascade.zw / scene.shadow_size;
    point += shadow_standoff(surface, -light.direction) * axes * max(texel.x, texel.y);
    vec3 normal = surface.face_normal * axes;
    vec2 slope = -shadow.depth.y * texel * normal.xy / away_from_zero(normal.z, flattest_light);
    vec2 place = clamp((point.xy - cascade.xy) / cascade.zw + 0.5, 0.0, 1.0);
    return filtered_shadow(shadow_maps, scene.shadow_size, vec3(place, layer), shadow.depth.x + shadow.depth.y * point.z, slope);
}

float local_shadow(Light light, Shadow shadow, Surface surface) {
    float texel = 2.0 * shadow.half_view / scene.shadow_size;
    vec3 ray = surface.position - light.position;
    ray += shadow_standoff(surface, direction_to(light, surface.position)) * texel * length(ray);

    vec3 axis = major_axis(ray);
    bool backwards = dot(axis, ray) < 0.0;
    vec3 forward = light.spot > 0.0 ? light.direction : backwards ? -axis : axis;
    vec3 up = light.spot > 0.0 ? shadow.up : axis.yzx;
    float face = light.spot > 0.0 ? 0.0 : dot(axis, vec3(0.0, 2.0, 4.0)) + float(backwards);

    mat3 axes = mat3(cross(forward, up), up, forward);
    vec3 point = ray * axes;
    point.z = max(point.z, 1e-12);
    vec3 normal = surface.face_normal * axes;
    vec2 slope = shadow.depth.y * texel * normal.xy / away_from_zero(dot(normal, point), flattest_light * length(point));
    vec2 place = clamp(0.5 + 0.5 * point.xy / (point.z * shadow.half_view), 0.0, 1.0);
    return filtered_shadow(shadow_maps, scene.shadow_size, vec3(place, shadow.first_layer + face), shadow.depth.x + shadow.depth.y / point.z, slope);
}
