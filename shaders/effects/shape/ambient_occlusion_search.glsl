// Jimenez et al., "Practical Real-Time Strategies for Accurate Indirect Occlusion", 2016. This integrates what lies
// between the tangent and the horizon, rather than the open sky, so that open surfaces get exactly zero.
#include "effects/shape/occlusion_sample.glsl"
#include "lib/depth_noise.glsl"

// The sine of the least elevation that counts: facets of a smooth-shaded mesh stay below it.
const float least_elevation = 0.08;

struct Surface {
    ivec2 cell;
    float depth;
    vec3 ray;
    vec3 face;
    vec3 toward_eye;
    float range;  // of the search, in world units
    float cells;  // the same on screen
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

// The way to what a cell shows.
vec3 offset_to(Surface surface, ivec2 cell) {
    float depth = depths(cell);
    vec2 cell_size = float(block) * graph.ray.xy * depth + float(block) * graph.shift.xy;
    return unskewed((vec2(cell) - vec2(surface.cell)) * cell_size, 0.0) + (depth - surface.depth) * surface.ray;
}

// The light that is blocked on one side, and how steeply the surface rises right beside this cell.
vec2 blocked_toward(Surface surface, vec2 heading, vec2 normal, float jitter) {
    const float crevice_range = 0.15; // as a share of the search's
    float tangent = -normal.y * inversesqrt(dot(normal, normal) + 1e-12);
    float rise = 0.0;
    float crevice = 0.0;
    for (int i = 0; i < steps; ++i) {
        // Steps crowd toward the centre, where a small occluder matters most.
        float share = (float(i) + jitter) / float(steps);
        float cells = max(surface.cells * share * (0.4 + 0.6 * share), 1.0);
        vec3 offset = offset_to(surface, clamp(surface.cell + ivec2(roundEven(heading * cells)), ivec2(0), depths_size - 1));
        float squared = dot(offset, offset);
        float inverse_length = inversesqrt(squared + 1e-30);
        float elevation = (dot(offset, surface.face) - surface.margin) * inverse_length - surface.least;
        float remoteness = squared * (1.0 / (surface.range * surface.range));
        float counts = clamp(elevation * 10.0, 0.0, 1.0) * clamp(2.0 - remoteness, 0.0, 1.0);
        float above_tangent = counts * (dot(offset, surface.toward_eye) * inverse_length - tangent);
        rise = max(rise, above_tangent);
        if (i == 0) {
            crevice = clamp(above_tangent, 0.0, 1.0) * clamp(2.0 - remoteness / (crevice_range * crevice_range), 0.0, 1.0);
        }
    }
    return vec2(rise > 0.0 ? light_within(tangent, normal) - light_within(tangent + rise, normal) : 0.0, crevice);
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
    vec3 face = occlusion_normal(face_bits);
    vec3 normal = normals_are_rebuilt == 1 ? face : shaded;
    Surface surface = Surface(cell, depth, view_ray(position), face, view_direction(position), range,
                              range / (footprint * float(block)), 2.0 * depth_error(depth), max(least_elevation, doubt));
    vec2 noise = interleaved(cell);

    // Slices are spread evenly about the eye's direction, which off the picture's centre is not the same as on screen.
    vec3 eye = surface.toward_eye;
    vec3 right = normalize(vec3(eye.z, 0.0, -eye.x));
    vec3 up = cross(eye, right);
    float facing = max(dot(normal, eye), 0.0);
    const float between = pi / float(directions);
    vec2 turn = vec2(cos(between * noise.x), sin(between * noise.x));
    vec2 found = vec2(0.0);
    for (int i = 0; i < (is_background(depth) ? 0 : directions); ++i) {
        vec3 sideways = turn.x * right + turn.y * up;
        vec2 heading = normalize(sideways.xy + surface.ray.xy * sideways.z);
        float lean = dot(normal, sideways);
        found += blocked_toward(surface, heading, vec2(facing, lean), noise.y) +
                 blocked_toward(surface, -heading, vec2(facing, -lean), fract(noise.y + 0.5));
        turn = mat2(cos(between), sin(between), -sin(between), cos(between)) * turn;
    }
    found *= 1.0 / float(directions);
    float blocked = found.x + crevices * found.y * max(1.0 - found.x, 0.0);
    // One slice can hold more than its even share, so half the value is stored.
    return occlusion_pack(nearness(depth), 0.5 * blocked);
}
