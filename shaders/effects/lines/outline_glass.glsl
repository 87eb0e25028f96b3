// Adds the lines that lie behind glass, more faintly, to those of the nearest surface.
#include "effects/lines/outline_style.glsl"

// What a line keeps of its weight behind the clearest glass.
const float through_glass = 0.5;

vec2 merged(vec2 front, vec2 back, float alpha) {
    int bits = line_bits(back);
    float opacity = raw_line_opacity(bits) * through_glass * sqrt(1.0 - alpha);
    return front.x > 0.0 || alpha == 0.0 ? front : make_raw_line(line_kind(bits), opacity, 0.75 * back.y, is_frail(bits));
}

vec4 effect(ivec2 pixel) {
    float own = glass(pixel).a;
    return vec4(merged(nearest.xy, behind.xy, min(own, glass(pixel + ivec2(1, 0)).a)),
                merged(nearest.zw, behind.zw, min(own, glass(pixel + ivec2(0, 1)).a)));
}
