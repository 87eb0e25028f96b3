#include "lib/glow.glsl"

vec4 effect(ivec2 pixel) {
    return add_glow(source, intensity * flare);
}
