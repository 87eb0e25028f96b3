// What a mark holds on to: the surface under it, or else the sky, which is a sphere of radius 1 about the eye. Ground that is
// seen nearly edge on would squeeze its marks into streaks, so they go over to the sky too. An orthographic camera has no
// directions to tell apart, and its sky is the screen.
#include "lib/surface_noise.glsl"

float sky_depth(vec2 position) {
    return frame.orthographic ? 0.0 : 1.0 / length(view_ray(position));
}

// From view space to that in which marks stand still, and back.
vec3 anchored(vec3 point, bool sky) {
    return sky && frame.orthographic ? point : (frame.inverse_view * vec4(point, sky ? 0.0 : 1.0)).xyz;
}

vec3 in_view(vec3 point, bool sky) {
    return sky && frame.orthographic ? point : (frame.view * vec4(point, sky ? 0.0 : 1.0)).xyz;
}

// `size` is in pixels.
SurfacePlace anchored_place(vec2 position, float distance_along, float size, bool sky) {
    return solid_place(anchored(view_position(position, distance_along), sky), size * pixel_footprint(distance_along));
}

// How many times the surface is foreshortened. `around` holds the depths `span` pixels to the right, up, left and down. Each
// axis takes its gentler side within the frame, so silhouettes and small steps do not count.
float foreshortening(ivec2 pixel, float own, vec4 around, int span) {
    const float most = 100.0;
    bvec4 outside = bvec4(greaterThanEqual(pixel + span, frame.size), lessThan(pixel, ivec2(span)));
    vec4 steps = mix(abs(around - own), vec4(background_depth), outside);
    vec2 slope = min(min(steps.xy, steps.zw) / (float(span) * pixel_footprint(own)), most);
    return is_background(own) ? 1.0 : sqrt(1.0 + dot(slope, slope));
}

// The share of the marks on such a surface that the sky holds.
float sky_share(float foreshortened) {
    return smoothstep(3.5, 6.0, foreshortened); // from 17 down to 10 degrees
}
