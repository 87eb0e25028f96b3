// Places an image and filters it with a tent, which is as wide as two of its texels or two pixels, whichever is more.
// The shader that inserts this defines premultiplied_texel().

const float most_taps = 128.0; // along a side of the tent: beyond them, each tap stands for a block of texels
const vec2 irrational_steps = vec2(0.7548777, 0.5698403);

vec4 premultiplied_texel(ivec2 texel);

// `center` and `radius` are in texels.
vec4 tent(vec2 center, vec2 radius, ivec2 texels) {
    const float slack = 1e-3; // leaves out the texels that lie on the rim
    ivec2 first = clamp(ivec2(floor(center - radius + 0.5 + slack)), ivec2(0), texels - 1);
    ivec2 last = clamp(ivec2(floor(center + radius - 0.5 - slack)), first, texels - 1);
    ivec2 stride = ivec2(ceil(2.0 * radius / most_taps));
    vec2 scatter = vec2(0.0);
    vec4 sum = vec4(0.0);
    float weights = 0.0;
    for (int y = first.y; y <= last.y; y += stride.y) {
        for (int x = first.x; x <= last.x; x += stride.x) {
            // Taps at even steps would beat with a fine pattern.
            scatter = fract(scatter + irrational_steps);
            ivec2 texel = min(ivec2(x, y) + ivec2(scatter * vec2(stride)), last);
            vec2 weight = max(1.0 - abs(pixel_center(texel) - center) / radius, 1e-6);
            sum += weight.x * weight.y * premultiplied_texel(texel);
            weights += weight.x * weight.y;
        }
    }
    return sum / weights;
}

// The image has the size `original`, and is read from a copy with this many `texels`.
vec4 placed_image(ivec2 pixel, vec2 original, ivec2 texels, int fitting, vec2 box, vec2 alignment) {
    const int contain = 0, cover = 1, stretch = 2;
    vec2 ratio = box / original;
    vec2 whole = fitting == stretch ? box
                                    : original * (fitting == contain ? min(ratio.x, ratio.y)
                                                  : fitting == cover ? max(ratio.x, ratio.y) : frame.pixel_scale);
    whole = floor(whole + 0.5);
    vec2 shown = fitting == cover ? floor(box + 0.5) : whole;
    vec2 corner = floor(0.5 * (frame.canvas_size - room) + alignment * (room - shown) + 0.5);
    vec2 within = canvas_position(pixel_center(pixel)) - corner;
    if (any(lessThan(within, vec2(0.0))) || any(greaterThan(within, shown))) {
        return vec4(0.0);
    }
    vec2 per_pixel = vec2(texels) / whole;
    vec2 cropped = floor(clamp(alignment, 0.0, 1.0) * (whole - shown) + 0.5);
    return tent((within + cropped) * per_pixel, max(per_pixel, 1.0), texels);
}
