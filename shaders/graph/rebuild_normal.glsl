// For a host that has no normals.
#insert "lib/depth_normal.glsl"

vec3 effect(ivec2 pixel) {
    return rebuilt_normal(pixel).xyz;
}
