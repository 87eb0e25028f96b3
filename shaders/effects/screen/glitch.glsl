#include "effects/screen/within_canvas.glsl"
#include "lib/noise.glsl"

const int changes_in_burst = 4;
const float block_width = 3.0; // in heights

vec4 shifted(ivec2 pixel, vec2 by) {
    return source(ivec2(floor(within_canvas(pixel_center(pixel) - floor(by + 0.5)))));
}

vec4 effect(ivec2 pixel) {
    int change = int(floor(frame.time * rate + 0.5));
    int burst = int(floor(float(change) / float(changes_in_burst)));
    float damaged = step(calm, hash3(ivec3(burst, seed, -1)).x);
    int moment = change * 10000 + seed;

    // Each band of the picture is cut into one, two, four or eight slices.
    vec2 place = canvas_position(pixel_center(pixel)) / size;
    vec3 band = hash3(ivec3(-1, floor(place.y), moment));
    float slices = exp2(floor(4.0 * band.x));
    int slice = int(floor(place.y * slices) * 8.0 / slices);
    vec3 tear = hash3(ivec3(-2, slice, moment));
    vec3 block = hash3(ivec3(floor(place.x * sqrt(slices) / block_width + band.y), slice, moment));

    bool is_torn = tear.x < tears * damaged;
    bool is_block = block.x < blocks * damaged;
    vec2 slip = is_block ? shift * (2.0 * block.yz - 1.0) : vec2(is_torn ? shift * (2.0 * tear.y - 1.0) : 0.0, 0.0);
    vec2 parting = vec2(floor(split * damaged * (is_torn ? 2.0 : 1.0) + 0.5), 0.0);

    vec4 red = shifted(pixel, slip + parting);
    vec4 green = shifted(pixel, slip);
    vec4 blue = shifted(pixel, slip - parting);
    vec3 color = vec3(red.r, green.g, blue.b);
    color = !is_block ? color : block.y < 0.5 ? color.gbr : color.brg;
    return vec4(color, max(green.a, max(red.a, blue.a)));
}
