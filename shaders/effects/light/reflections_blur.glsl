// A Gaussian within the mirror's plane. A rough mirror spreads light fully in the plane of incidence, and across it
// by the cosine of the incidence, which draws the lights on a wet street into streaks.
#include "effects/light/mirror.glsl"

const int taps = 3;             // to each side
const float tap_spacing = 0.66; // in sigmas
const float plane_thickness = 3.0; // in footprints of a cell, and as much again for each eight cells away

vec4 effect(ivec2 cell) {
    vec2 position = pixel_center(cell * block);
    float near = nears(cell);
    float along = finite_depth(depth_at_nearness(near));
    vec3 facing = normal(cell * block);
    Steps steps = steps_at(position, along);
    vec2 slopes = float(block) * nearness_slopes(steps, facing);
    float footprint = float(block) * nearness_per_pixel(along) + depth_error(along) * steps.nearness_rate;

    vec2 lengthwise = normalize(screen_velocity(steps, facing) * steps.upward.y + vec2(0.0, 0.01));
    float cosine = clamp(dot(facing, view_direction(position)), 0.0, 1.0);
    vec2 stride = across == 1 ? max(cosine * sigma, min(sigma, 0.5)) * vec2(lengthwise.y, -lengthwise.x) : sigma * lengthwise;
    stride *= share * tap_spacing;

    vec4 sum = vec4(0.0);
    float total = 1e-6;
    for (int i = -taps; i <= taps; ++i) {
        vec2 offset = float(i) * stride;
        vec2 nearest = floor(offset + 0.5);
        float off_plane = abs(nears(cell + ivec2(nearest)) - near - dot(slopes, nearest));
        float tolerance = plane_thickness * (footprint + 0.01 * length(slopes)) * (1.0 + 0.125 * length(offset));
        float weight = exp(-0.5 * tap_spacing * tap_spacing * float(i * i)) * max(1.0 - off_plane / tolerance, 0.0);
        sum += weight * light_bilinear(pixel_center(cell) + offset);
        total += weight;
    }
    return sum / total;
}
