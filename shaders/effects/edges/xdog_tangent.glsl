// The stroke along which a line is smoothed, as a share of the longest, stored about mid grey.
#include "lib/flow.glsl"

vec4 effect(ivec2 pixel) {
    Flow edges = flow_of(tensor);
    // Where edges meet no direction is right, and a shorter stroke keeps the corner.
    return vec4(0.5 + 0.5 * edges.direction * sqrt(edges.anisotropy), 0.0, 0.0);
}
