#include "effects/lines/outline_style.glsl"

// One pixel's length of a line.
struct Segment {
    float column; // in quarters of a pixel, from the pixel that holds the segment
    float offset; // 0..1, from there to its centre: upward if it is flat, and to the right if not
    float slope;  // -1..1, from the x axis if it is flat and from the y axis if not
    bool is_flat;
    int line;
};

// From the top, the first word has 6 bits for the column, 5 for the offset, 4 for the slope, 1 for `is_flat` and 16 for
// the line. The second is stored only for wide lines, whose column needs more.
uvec2 pack_segment(Segment segment) {
    ivec3 steps = ivec3(roundEven(vec3(segment.column, segment.offset, segment.slope) * vec3(4.0, 28.0, 7.0)));
    return uvec2(steps.x << 26 | steps.y << 21 | (steps.z & 15) << 17 | int(segment.is_flat) << 16 | segment.line, steps.x);
}

Segment unpack_segment(uvec2 bits, bool is_wide) {
    int word = int(bits.x);
    vec3 numbers = vec3(is_wide ? int(bits.y) : word >> 26, word >> 21 & 31, word << 11 >> 28) * (1.0 / vec3(4.0, 28.0, 7.0));
    return Segment(numbers.x, numbers.y, numbers.z, (word & 0x10000) != 0, word & 0xFFFF);
}

// `point` counts from the centre of the pixel that holds the segment.
float segment_distance(Segment segment, vec2 point) {
    point.x -= segment.column;
    vec2 delta = (segment.is_flat ? point : point.yx) - vec2(0.0, segment.offset);
    vec2 direction = vec2(1.0, segment.slope);
    return length(delta - direction * clamp(dot(delta, direction) / dot(direction, direction), -0.5, 0.5));
}
