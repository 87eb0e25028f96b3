#include "lib/glow.glsl"

vec4 effect(ivec2 pixel) {
    return add_glow(source, intensity * color.a * color.rgb * shafts.rgb / shafts.a);
}
