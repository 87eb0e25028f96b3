// A block's colour and signed radius. Where its nearest pixel is sharp, both come from its blurred pixels: the sharp
// ones stay at full resolution, and so cannot bleed. Otherwise it takes all its colours, so that an edge keeps its
// place within the block, and the radius of the nearer side, which is the one that blurs that edge.
// Brighter pixels have more say in the radius, as it is their discs that show.
#include "lib/defocus.glsl"

vec4 effect(ivec2 pixel) {
    const float say_of_black = 0.05;
    vec4 colors = vec4(0.0);
    vec3 all_colors = vec3(0.0);
    vec2 circles = vec2(0.0); // the sums of size and weight
    float nearest = largest_half;
    for (int y = 0; y < block; ++y) {
        for (int x = 0; x < block; ++x) {
            ivec2 tap = pixel * block + ivec2(x, y);
            vec4 color = source(tap);
            float texels = (source_is_shrunk == 1 ? color.a : circle(tap)) * (1.0 / float(block));
            float weight = clamp(texels * texels, 1e-4, 1.0);
            vec3 value = of_alpha == 1 ? color.aaa : color.rgb;
            colors += weight * vec4(value, 1.0);
            all_colors += value;
            circles += weight * (abs(luma(color.rgb)) + say_of_black) * vec2(texels, 1.0);
            nearest = min(nearest, texels);
        }
    }
    float mean = circles.x / circles.y;
    vec4 whole = vec4(all_colors / float(block * block), mix(mean, nearest, clamp(2.0 * (mean - nearest) - 0.5, 0.0, 1.0)));
    vec4 texel = mix(vec4(colors.rgb / colors.a, mean), whole, shown_share(radius_to_gather(nearest)));
    // A wide disc keeps its radius, and so its brightness, and only gets a softer rim.
    float radius = source_is_shrunk == 1 ? texel.a : sign(texel.a) * radius_to_gather(texel.a);
    return vec4(boost_highlights(texel.rgb, highlights), radius);
}
