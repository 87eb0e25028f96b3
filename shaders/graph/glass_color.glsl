// A host need not test its glass against the opaque depth.
vec4 effect(ivec2 pixel) {
    bool hidden = !is_background(own_depth) && own_depth > opaque_depth + 2.0 * depth_error(opaque_depth);
    return hidden ? vec4(0.0) : stored;
}
