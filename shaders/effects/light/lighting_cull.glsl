// One word of a tile's bits: which of 32 lights touch a capsule around the tile's surfaces.
#include "effects/light/light_table.glsl"

float tile_radius(vec2 center, float along) {
    vec2 corner = vec2(0.5, -0.5) * float(tile_side);
    vec3 middle = view_position(center, along);
    return max(distance(view_position(center + corner.xx, along), middle),
               distance(view_position(center + corner.xy, along), middle));
}

uint effect(ivec2 texel) {
    ivec2 size = ivec2(block);
    ivec2 tile = texel / size;
    ivec2 within = texel - tile * size;
    int first = (within.y * size.x + within.x) * lights_in_word;

    vec2 extent = extents(tile);
    bool empty = extent.x > extent.y;
    extent = empty ? vec2(1.0) : extent;
    vec2 center = pixel_center(tile) * float(tile_side);
    vec3 start = world_position(center, extent.x);
    vec3 axis = world_position(center, extent.y) - start;
    vec3 to_share = axis / max(dot(axis, axis), 1e-20);
    float radius = max(tile_radius(center, extent.x), tile_radius(center, extent.y));

    uint bits = 0u;
    for (int bit = 0; bit < (empty ? 0 : min(count - first, lights_in_word)); ++bit) {
        vec4 sphere = light_texel(table, first + bit, 0);
        vec3 offset = sphere.xyz - start;
        offset -= axis * clamp(dot(offset, to_share), 0.0, 1.0);
        float touching = sphere.w + radius;
        bits |= sphere.w < 0.0 || dot(offset, offset) < touching * touching ? 1u << uint(bit) : 0u;
    }
    return bits;
}
