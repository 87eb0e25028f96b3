#include "lib/packed_normal.glsl"

uint effect(ivec2 pixel) {
    return pack_normal(source);
}
