// One light, and how it falls off (Lengyel, Mathematics for 3D Game Programming, 2012).
#include "materials/vectors.glsl"

struct Light {
    vec3 position;
    float local;          // 0 for a directional light, else 1
    vec3 direction;
    float spot_exponent;
    vec3 color;           // linear, times the intensity
    int shadow;           // its index among the shadows, or -1
    vec3 attenuation;
    float spot;           // 1 for a spot light, else 0
    vec2 spot_cosines;    // where the cone ends, and where its rim starts to fade
    float inverse_range;  // 0 for a light that never ends
};

vec3 direction_to(Light light, vec3 position) {
    return light.local > 0.0 ? unit_or(light.position - position, -light.direction) : -light.direction;
}

float falloff(Light light, vec3 position) {
    float range = distance(light.position, position) * light.local;
    float cosine = dot(-direction_to(light, position), light.direction);
    float cone = pow(max(cosine, 1e-6), light.spot_exponent) * smoothstep(light.spot_cosines.x, light.spot_cosines.y, cosine);
    float outward = min(range * light.inverse_range, 1.0);
    float window = 1.0 - outward * outward * outward * outward; // Karis, "Real Shading in Unreal Engine 4", 2013
    return mix(1.0, cone, light.spot) * window * window / max(dot(light.attenuation, vec3(1.0, range, range * range)), 1e-4);
}
