// Jimenez et al., "Practical Real-Time Strategies for Accurate Indirect Occlusion", 2016. This integrates what lies
// between the tangent and the horizon, rather than the open sky, so that open surfaces get exactly zero.
#include "effects/shape/occlusion_sample.glsl"
#include "lib/depth_noise.glsl"

// The sine of the least elevation that counts: facets of a smooth-shaded mesh stay below it.
const float least_elevation = 0.08;

struct Surface {
    vec2 cell;
    vec4 room; // to the picture's borders: left, down, right and up
    float depth;
    vec3 ray;
    vec3 face;
    vec3 toward_eye;
    float per_squared_range; // of the search, in world units
    float margin;            // of error in its depth
    float least;             // elevation that counts
};

// The cosine-weighted light that arrives between the eye's direction and an angle from it. `normal` is the
// normal's part along the eye's direction and toward that side.
float light_within(float cosine, vec2 normal) {
    // A fit of acos(x) - x * sqrt(1 - x * x), within 0.0001.
    float x = min(abs(cosine), 1.0);
    float segment = (1.0 - x) * sqrt(1.0 - x) * (0.5 * pi + x * (0.354024 - 0.04193 * x));
    return 0.5 * (normal.x * (1.0 - x * x) + normal.y * (cosine < 0.0 ? pi - segment : segment));
}

// The way to what the nearest cell shows, at this distance on screen.
vec3 offset_to(Surface surface, vec2 away) {
    away = clamp(roundEven(away), surface.room.xy, surface.room.zw);
    float depth = depths(ivec2(surface.cell + away));
    vec2 cell_size = float(block) * graph.ray.xy * depth + float(block) * graph.shift.xy;
    return unskewed(away * cell_size, 0.0) + (depth - surface.depth) * surface.ray;
}

// In cells. They crowd toward the centre, where a small occluder matters most.
vec4 steps_within(float cells, float jitter) {
    vec4 shares = (vec4(0.0, 1.0, 2.0, 3.0) + jitter) * 0.25;
    return max(cells * shares * (0.4 + 0.6 * shares), 1.0);
}

// The light that is blocked on one side, and how steeply the surface rises right beside this cell.
vec2 blocked_toward(Surface surface, vec2 heading, vec2 normal, vec4 steps) {
    const float crevice_range = 0.15; // as a share of the search's
    float tangent = -normal.y * inversesqrt(dot(normal, normal) + 1e-12);
    float rise = 0.0;
    float crevice = 0.0;
    for (int i = 0; i < 4; ++i) {
        vec3 offset = offset_to(surface, heading * steps[i]);
        float squared = dot(offset, offset);
        float inverse_length = inversesqrt(squared + 1e-30);
        float elevation = (dot(offset, surface.face) - surface.margin) * inverse_length - surface.least;
        float remoteness = squared * surface.per_squared_range;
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
    Surface surface = Surface(vec2(cell), vec4(-cell, depths_size - 1 - cell), depth, view_ray(position), face, view_direction(position),
                              1.0 / (range * range), 2.0 * depth_error(depth), max(least_elevation, doubt));
    vec2 noise = interleaved(cell);
    float cells = range / (footprint * float(block));
    vec4 ahead = steps_within(cells, noise.y);
    vec4 behind = steps_within(cells, fract(noise.y + 0.5));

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
        found += blocked_toward(surface, heading, vec2(facing, lean), ahead) +
                 blocked_toward(surface, -heading, vec2(facing, -lean), behind);
        turn = mat2(cos(between), sin(between), -sin(between), cos(between)) * turn;
    }
    found *= 1.0 / float(directions);
    float blocked = found.x + crevices * found.y * max(1.0 - found.x, 0.0);
    // One slice can hold more than its even share, so half the value is stored.
    return occlusion_pack(nearness(depth), 0.5 * blocked);
}
