#include "effects/light/screen_ray.glsl"

// The way from a position to the sun: its direction, and its length in pixels, which for a sun behind the camera
// or before an orthographic one has no end. `sun` is a direction in the world and 0, or a place in the picture and 1.
vec3 way_to_sun(vec2 position, vec4 sun) {
    const float endless = 1e9;
    vec2 way = sun.xy * frame.canvas_size - canvas_position(position);
    float pixels = length(way);
    if (sun.w == 0.0) {
        vec3 toward = mat3(frame.view) * sun.xyz;
        way = screen_velocity(steps_at(position, 1.0), toward);
        pixels = frame.orthographic || toward.z > -1e-6 ? endless : length(way) / -toward.z;
    }
    return vec3(way / max(length(way), 1e-12), pixels);
}
