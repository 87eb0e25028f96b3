// Marches toward the sun one logical pixel at a time, so it needs no jitter. Every test is a ramp, which softens the
// shadow's edge with its distance from the caster.
#include "effects/light/screen_ray.glsl"

const float penumbra = 0.08;     // its width, for each unit of distance from the caster
const float least_height = 0.04; // of a caster over the surface's plane, likewise: facets of a smooth mesh stay below
const float grazing = 0.15;      // the cosine of the sun below which a surface counts as shaded already

vec4 effect(ivec2 pixel) {
    vec2 position = pixel_center(pixel);
    bool on_surface = !is_background(depth(pixel));
    float along = finite_depth(depth(pixel));
    vec3 sun = mat3(frame.view) * to_sun;
    float lit = on_surface ? smoothstep(0.0, grazing, dot(normal, sun)) : 0.0;

    // From here on, nearness is counted from the pixel's own, in footprints of a pixel.
    Steps steps = steps_at(position, along);
    ScreenRay ray = screen_ray(steps, sun);
    float per_footprint = 1.0 / nearness_per_pixel(along);
    vec2 slopes = nearness_slopes(steps, normal) * per_footprint;
    float noise = 2.0 * depth_error(along) / pixel_footprint(along);
    float cosine = max(dot(normal, view_direction(position)), 0.05);
    float rise = ray.rise * per_footprint;
    float pace = 1.0 / min(ray.speed * pixel_footprint(along), 1.0); // footprints along the ray, for each step
    float limit = lit > 0.0 ? min(reach / pace, steps_to_border(position, ray)) : 0.0;

    float shadow = 0.0;
    float stride = max(floor(frame.pixel_scale), 1.0);
    for (float count = stride; count < limit; count += stride) {
        vec2 offset = floor(count * ray.stride + 0.5);
        float near = (nearness(depth(pixel + ivec2(offset))) - nearness(along)) * per_footprint;
        float way = count * pace;
        float behind = near - count * rise;
        float height = (near - dot(slopes, offset) - noise) * cosine;
        float hides = clamp(0.5 + behind / (stride + penumbra * way), 0.0, 1.0) *
                      clamp(4.0 - 4.0 * behind / (thickness * reach + stride * abs(rise)), 0.0, 1.0) *
                      clamp(2.0 * (height - least_height * way) / stride, 0.0, 1.0);
        shadow = max(shadow, hides * smoothstep(0.0, 0.5, 1.0 - way / reach));
    }
    return vec4(source.rgb * mix(vec3(1.0), color.rgb, shadow * lit * color.a), source.a);
}
