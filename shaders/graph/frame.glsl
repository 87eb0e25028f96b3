// What every pass can use. Positions are in pixels of the frame from its bottom left, with pixel centres at
// halves. In view space x runs to the right of the picture and y up, and the camera looks along -z, whatever
// the host's conventions are. A depth is a distance along that axis.
#include "lib/color.glsl"

struct Frame {
    ivec2 size;
    vec2 canvas_size;   // of the whole picture, of which the frame may be a tile
    vec2 canvas_offset;
    float pixel_scale;
    float time;
    bool orthographic;
    mat4 inverse_view;
    mat4 view;
    mat4 projection;
    int history;     // how many frames the graph remembers of this eye
    float time_step; // seconds since the last of them
    vec2 jitter;     // how far the projection shifts the picture from its usual place, in pixels
};

// The graph's own: not for effects. src/graph/camera.hpp explains the coefficients.
struct Graph {
    ivec3 origin;
    vec2 inverse_size;
    vec2 inverse_canvas_size;
    vec4 ray;
    vec4 shift;
    float skew;
    vec2 depth_gap;
    vec3 depth_tilt;
    vec4 depth_curve;
    vec3 depth_error;
    float sky_distance;
    float far_plane;
    vec2 depth_range;
    mat3 normal_to_view;
    vec2 motion_scale;
    mat4 reprojection;
};

#if __VERSION__ >= 420
Frame frame = Frame(FRAME_VALUES);
Graph graph = Graph(GRAPH_VALUES);
#else
Frame frame;
Graph graph;
void set_frame_values() {
    frame = Frame(FRAME_VALUES);
    graph = Graph(GRAPH_VALUES);
}
#endif

const float pi = 3.14159265;
const float largest_half = 65504.0;

// Far behind everything, yet small enough to be squared.
const float background_depth = 1e15;

bool is_background(float depth) {
    return depth > 0.5 * background_depth;
}

vec2 pixel_center(ivec2 pixel) {
    return vec2(pixel) + 0.5;
}

// Patterns and noise that use this run on from one tile to the next.
vec2 canvas_position(vec2 position) {
    return position + frame.canvas_offset;
}

// 0..1 across the whole picture.
vec2 canvas_uv(vec2 position) {
    return canvas_position(position) * graph.inverse_canvas_size;
}

vec3 unskewed(vec2 across, float z) {
    return vec3(across.x + graph.skew * across.y, across.y, z);
}

vec3 view_position(vec2 position, float depth) {
    vec4 line = graph.ray * depth + graph.shift;
    return unskewed(line.xy * position + line.zw, -depth);
}

// How the view position at this place in the picture changes with each unit of depth.
vec3 view_ray(vec2 position) {
    return unskewed(graph.ray.xy * position + graph.ray.zw, -1.0);
}

vec3 world_position(vec2 position, float depth) {
    return (frame.inverse_view * vec4(view_position(position, depth), 1.0)).xyz;
}

// The position and the depth that a point at rest had in the last frame.
vec3 previous_position(vec2 position, float depth) {
    vec4 last = graph.reprojection * vec4(view_position(position, depth), 1.0);
    bool stays = frame.history == 0 || (frame.orthographic && is_background(depth));
    return stays ? vec3(position, depth) : vec3(last.xy / max(last.w, 1e-6), last.z);
}

// The unit vector from a surface toward the eye, in view space.
vec3 view_direction(vec2 position) {
    return normalize(-view_ray(position));
}

// The height of one pixel at this depth, in world units.
float pixel_footprint(float depth) {
    return graph.ray.y * depth + graph.shift.y;
}

// How far the depth buffer's precision may have put this depth off, in world units.
float depth_error(float depth) {
    return graph.depth_error.x + abs(depth) * (graph.depth_error.y + abs(depth) * graph.depth_error.z);
}

// A measure of depth that is linear across any plane on screen, and grows toward the eye.
float nearness(float depth) {
    return frame.orthographic ? -depth : 1.0 / depth;
}

// The normal of the plane whose nearness changes by `slopes` from one pixel of the frame to the next.
vec3 plane_normal(vec2 position, float depth, vec2 slopes) {
    const float steepest = 1e4;
    vec2 pixel_size = graph.ray.xy * depth + graph.shift.xy;
    vec2 rise = clamp(-slopes * (frame.orthographic ? 1.0 : depth * depth) / pixel_size, -steepest, steepest);
    // The tangents are derivatives, not differences of positions, which would cancel in floats.
    vec3 ray = view_ray(position);
    return normalize(cross(vec3(1.0, 0.0, 0.0) + ray * rise.x, vec3(graph.skew, 1.0, 0.0) + ray * rise.y));
}

// The rest serves the generated code.

vec4 sanitize(vec4 color, float lowest) {
    vec4 number = mix(color, vec4(0.0), isnan(color));
    return vec4(clamp(number.rgb, lowest, largest_half), clamp(number.a, 0.0, 1.0));
}

vec2 within_region(vec2 position) {
    return clamp(position, vec2(0.5), vec2(frame.size) - 0.5) + vec2(graph.origin.xy);
}

int sample_in_quarter(vec2 position, ivec4 samples) {
    bvec2 upper = greaterThan(fract(clamp(position, vec2(0.25), vec2(frame.size) - 0.25)), vec2(0.5));
    ivec2 row = upper.y ? samples.zw : samples.xy;
    return upper.x ? row.y : row.x;
}

// A half has ten bits after its leading one, and no exponent below -14. A driver's own conversion may round
// toward zero, which adds up in an image that is made from itself frame after frame.
vec2 nearest_half(vec2 value) {
    uvec2 exponent = max(floatBitsToUint(value) >> 23u & 255u, 127u - 14u) - 10u;
    return roundEven(value * uintBitsToFloat((254u - exponent) << 23u)) * uintBitsToFloat(exponent << 23u);
}
float nearest_half(float value) { return nearest_half(vec2(value)).x; }
vec3 nearest_half(vec3 value) { return vec3(nearest_half(value.xy), nearest_half(value.z)); }
vec4 nearest_half(vec4 value) { return vec4(nearest_half(value.xy), nearest_half(value.zw)); }

#if __VERSION__ >= 420 || defined(GL_ES)
vec2 round_to_half(vec2 value) { return unpackHalf2x16(packHalf2x16(value)); }
#else
vec2 round_to_half(vec2 value) { return nearest_half(value); }
#endif
float round_to_half(float value) { return round_to_half(vec2(value)).x; }
vec3 round_to_half(vec3 value) { return vec3(round_to_half(value.xy), round_to_half(value.z)); }
vec4 round_to_half(vec4 value) { return vec4(round_to_half(value.xy), round_to_half(value.zw)); }
