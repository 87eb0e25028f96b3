// A running mean of each surface's samples, which is held within the colours now around the pixel.
// It has `side` texels along the side of a pixel. After Karis, "High Quality Temporal Supersampling", 2014.

const float sharpness = 0.65; // of the spline; 0.5 is Catmull and Rom's
const float falloff = 12.0;   // of a sample's weight, with its squared distance in pixels
const float leeway = 0.004;   // beyond the colours around a pixel: about one 8-bit step

vec4 to_ycocg(vec4 color) {
    float purple = 0.25 * (color.r + color.b);
    return vec4(0.5 * color.g + purple, 0.5 * (color.r - color.b), 0.5 * color.g - purple, color.a);
}

// A cubic spline in five taps, without its corners (Jimenez, "Filmic SMAA", 2016).
vec4 last_mean(vec2 position) {
    vec2 base = floor(position - 0.5) + 0.5;
    vec2 t = position - base;
    vec2 before = -sharpness * t * (1.0 - t) * (1.0 - t);
    vec2 after = -sharpness * t * t * (1.0 - t);
    vec2 inner = 1.0 - before - after;
    vec2 middle = base + (t * t * (3.0 - 2.0 * t) - before) / inner;
    vec4 arms = vec4(before.x * inner.y, after.x * inner.y, before.y * inner.x, after.y * inner.x);
    vec4 sum = inner.x * inner.y * last_bilinear(middle) +
               arms.x * last_bilinear(vec2(base.x - 1.0, middle.y)) + arms.y * last_bilinear(vec2(base.x + 2.0, middle.y)) +
               arms.z * last_bilinear(vec2(middle.x, base.y - 1.0)) + arms.w * last_bilinear(vec2(middle.x, base.y + 2.0));
    return sum / (inner.x * inner.y + dot(arms, vec4(1.0)));
}

// That of the nearest surface around a position, so that a smoothed edge travels with its object.
vec2 motion_at(vec2 position) {
    ivec2 corner = ivec2(floor(position - 0.5));
    ivec2 nearest = corner;
    float least = depth(corner);
    for (int i = 1; i < 4; ++i) {
        ivec2 other = corner + ivec2(i & 1, i >> 1);
        float own = depth(other);
        nearest = own < least ? other : nearest;
        least = min(least, own);
    }
    return motion(nearest);
}

vec4 effect(ivec2 texel) {
    vec2 position = pixel_center(texel) / float(side) + (side > 1 ? frame.jitter : vec2(0.0));
    ivec2 pixel = ivec2(floor(position));
    vec4 now = source(pixel);
    vec4 low = to_ycocg(now);
    vec4 high = low;
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            vec4 around = to_ycocg(source(texel / side + ivec2(x, y)));
            low = min(low, around);
            high = max(high, around);
        }
    }
    vec4 mean = last_mean(pixel_center(texel) - float(side) * motion_at(position));
    // Going straight toward the new sample brings in no hue that neither has.
    vec4 way = to_ycocg(mean - now);
    vec4 room = mix(to_ycocg(now) - low, high - to_ycocg(now), greaterThan(way, vec4(0.0))) + leeway;
    vec4 shares = room / max(abs(way), room);
    mean = mix(now, mean, min(min(shares.x, shares.y), min(shares.z, shares.w)));

    // Over the places of a pixel, the weight averages about 1.
    vec2 miss = pixel_center(pixel) - position;
    float weight = side > 1 ? falloff / pi * exp(-falloff * dot(miss, miss)) : 1.0;
    float earlier = round(255.0 * age(texel / side)) - 1.0;
    return max(mix(mean, now, weight / (weight + earlier)), min(now, 0.0));
}
