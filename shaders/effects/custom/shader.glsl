// What the translation of a shader file calls. src/isf/program.hpp says what a grid is.

// The position in an image of a place from 0 to 1.
vec2 shader_position(vec2 place, vec4 grid) {
    return clamp(place, 0.0, 1.0) * grid.xy - frame.canvas_offset * grid.z;
}

vec4 shader_depth(float depth) {
    return vec4(vec3(depth), is_background(depth) ? 0.0 : 1.0);
}

vec4 shader_normal(vec3 normal) {
    return vec4(normal, normal == vec3(0.0) ? 0.0 : 1.0);
}

// A float holds 24 bits exactly.
vec4 shader_id(uint id) {
    return vec4(float(id & 0xFFFFFFu), float(id >> 24u), 0.0, id == 0u ? 0.0 : 1.0);
}

// What a shader writes, as a buffer, as a picture, and as a picture that may be brighter than white.
vec4 shader_numbers(vec4 written) {
    return mix(written, vec4(0.0), isnan(written));
}

vec4 shader_color(vec4 written) {
    return clamp(shader_numbers(written), 0.0, 1.0);
}

vec4 shader_light(vec4 written) {
    const float brightest = 100.0; // display-encoded: its light still fits a half float
    return clamp(shader_numbers(written), vec4(0.0), vec4(vec3(brightest), 1.0));
}

// Hosts draw two triangles, which share the diagonal from the bottom right to the top left. The corners count
// along the bottom and then along the top.
vec4 shader_corner_weights(vec2 place) {
    float beyond = place.x + place.y - 1.0;
    return beyond < 0.0 ? vec4(-beyond, place, 0.0) : vec4(0.0, 1.0 - place.yx, beyond);
}

// The weights of a triangle's corners at a place, with perspective, or zero outside it. It needs no clipping
// (Olano and Greer 1997, "Triangle scan conversion using 2D homogeneous coordinates").
vec3 shader_triangle_weights(vec2 place, vec4 a, vec4 b, vec4 c) {
    const float slack = 1e-6; // of a weight, so that no pixel falls between two triangles
    vec3 weights = inverse(mat3(a.xyw, b.xyw, c.xyw)) * vec3(place * 2.0 - 1.0, 1.0);
    float sum = weights.x + weights.y + weights.z;
    weights /= sum;
    vec4 clip = weights.x * a + weights.y * b + weights.z * c;
    bool inside = sum > 0.0 && all(greaterThanEqual(weights, vec3(-slack))) && abs(clip.z) <= clip.w * (1.0 + slack);
    return inside ? weights : vec3(0.0);
}

// For corners that a vertex shader has moved. The second triangle is drawn over the first.
vec4 shader_corner_weights(vec2 place, mat4 corners) {
    vec3 second = shader_triangle_weights(place, corners[1], corners[2], corners[3]);
    return second != vec3(0.0) ? vec4(0.0, second) : vec4(shader_triangle_weights(place, corners[0], corners[1], corners[2]), 0.0);
}
