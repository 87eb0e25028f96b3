// Jimenez et al., "Practical Real-Time Strategies for Accurate Indirect Occlusion", 2016. This integrates what lies
// between the tangent and the horizon, rather than the open sky, so that open surfaces get exactly zero.
#include "effects/shape/occlusion_sample.glsl"
#include "lib/depth_noise.glsl"

// The sine of the least elevation that counts: facets of a smooth-shaded mesh stay below it.
const float least_elevation = 0.08;

struct Surface {
    ivec2 cell;
    vec3 position;
    vec3 normal;
    vec3 face;
    vec3 toward_eye;
    float range;  // of the search, in world units
    float margin; // of error in its depth
    float least;  // elevation that counts
};

// Abramowitz and Stegun, 4.4.45.
float angle_of(float cosine) {
    float x = abs(cosine);
    float angle = sqrt(max(1.0 - x, 0.0)) * (1.5707288 + x * (-0.2121144 + x * (0.0742610 - 0.0187293 * x)));
    return cosine < 0.0 ? pi - angle : angle;
}

// The cosine-weighted light that arrives between the eye's direction and an angle from it. `normal` is the
// normal's part along the eye's direction and toward that side.
float light_within(float cosine, vec2 normal) {
    float sine_squared = max(1.0 - cosine * cosine, 0.0);
    return 0.5 * (normal.x * sine_squared + normal.y * (angle_of(cosine) - cosine * sqrt(sine_squared)));
}

float blocked_toward(Surface surface, vec2 span, vec2 normal, float jitter) {
    float tangent = -normal.y * inversesqrt(dot(normal, normal) + 1e-12);
    float horizon = tangent;
    float least_share = inversesqrt(dot(span, span) + 1.0);
    for (int i = 0; i < steps; ++i) {
        // Steps crowd toward the centre, where a small occluder matters most.
        float share = (float(i) + jitter) / float(steps);
        ivec2 cell = surface.cell + ivec2(roundEven(span * max(share * (0.4 + 0.6 * share), least_share)));
        cell = clamp(cell, ivec2(0), depths_size - 1);
        vec3 offset = view_position(pixel_center(cell * block), depths(cell)) - surface.position;
        float squared = dot(offset, offset);
        float inverse_length = inversesqrt(squared + 1e-30);
        float elevation = (min(dot(offset, surface.normal), dot(offset, surface.face)) - surface.margin) * inverse_length;
        float counts = clamp((elevation - surface.least) * 10.0, 0.0, 1.0) *
                       clamp(2.0 - squared / (surface.range * surface.range), 0.0, 1.0);
        horizon = max(horizon, mix(tangent, dot(offset, surface.toward_eye) * inverse_length, counts));
    }
    return horizon > tangent ? light_within(tangent, normal) - light_within(horizon, normal) : 0.0;
}

// Sixteen directions and sixteen first steps, spread over each 4x4 cells for the next pass to average.
vec2 interleaved(ivec2 cell) {
    ivec2 place = cell + ivec2(frame.canvas_offset) / block;
    int turn = ((place.x + place.y) & 3) * 4 + (place.x & 3);
    return (vec2(turn, (turn * 7 + 2) & 15) + 0.5) / 16.0;
}

uint effect(ivec2 cell) {
    vec2 position = pixel_center(cell * block);
    float depth = depths(cell);
    float footprint = pixel_footprint(depth);
    float range = max(radius > 0.0 ? min(radius, most_pixels * footprint) : most_pixels * footprint, 1e-12);
    float doubt = normals_are_rebuilt == 1 ? rebuilt_normal_error(depth_noise(depth, 1.0)) : 0.0;
    Surface surface = Surface(cell, view_position(position, depth), occlusion_normal(normal_bits.x), occlusion_normal(normal_bits.y),
                              view_direction(position), range, 2.0 * depth_error(depth), max(least_elevation, doubt));
    vec2 noise = interleaved(cell);

    // Slices are spread evenly about the eye's direction, which off the picture's centre is not the same as on screen.
    vec3 eye = surface.toward_eye;
    vec3 right = normalize(vec3(eye.z, 0.0, -eye.x));
    vec3 up = cross(eye, right);
    float facing = max(dot(surface.normal, eye), 0.0);
    float blocked = 0.0;
    for (int i = 0; i < (is_background(depth) ? 0 : directions); ++i) {
        float turn = pi * (float(i) + noise.x) / float(directions);
        vec3 sideways = cos(turn) * right + sin(turn) * up;
        vec2 span = normalize(sideways.xy - eye.xy * (sideways.z / eye.z)) * (range / (footprint * float(block)));
        float lean = dot(surface.normal, sideways);
        blocked += blocked_toward(surface, span, vec2(facing, lean), noise.y) +
                   blocked_toward(surface, -span, vec2(facing, -lean), fract(noise.y + 0.5));
    }
    // One slice can hold more than its even share, so half the value is stored.
    return occlusion_pack(nearness(depth), 0.5 * blocked / float(directions));
}
