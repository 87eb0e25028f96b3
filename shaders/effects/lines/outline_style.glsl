// How the outline's passes describe a line to each other: as two bytes, read as 0..1. The first holds its opacity in
// six bits and its kind in two, and is zero for no line. The second is its width, as a share of the widest line's.
// Until lines are tidied, the lowest bit of the opacity says instead whether the line is frail: so thin or so close to
// a threshold that sampling may have broken it up.

const int line_silhouette = 1;
const int line_crease = 2;
const int line_border = 3;

const float raw_opacity_steps = 30.0;

vec2 line_of_steps(int kind, int steps, float width_share) {
    return vec2(steps == 0 ? 0.0 : float(steps * 4 + kind) * (1.0 / 255.0), width_share);
}

vec2 make_line(int kind, float opacity, float width_share) {
    return line_of_steps(kind, int(opacity * 63.0 + 0.5), width_share);
}

vec2 make_raw_line(int kind, float opacity, float width_share, bool frail) {
    int steps = int(opacity * raw_opacity_steps + 0.5);
    return line_of_steps(kind, steps == 0 ? 0 : 2 * steps + (frail ? 1 : 0), width_share);
}

// The same two bytes in an integer.
int line_bits(vec2 line) {
    ivec2 bytes = ivec2(line * 255.0 + 0.5);
    return bytes.x << 8 | bytes.y;
}

int line_kind(int bits) {
    return bits >> 8 & 3;
}

float line_opacity(int bits) {
    return float(bits >> 10) * (1.0 / 63.0);
}

float raw_line_opacity(int bits) {
    return float(bits >> 11) * (1.0 / raw_opacity_steps);
}

bool is_frail(int bits) {
    return (bits & 1024) != 0;
}

float line_width_share(int bits) {
    return float(bits & 255) * (1.0 / 255.0);
}

// How much paper lines cover, in eight bits that are finest where they cover little.
const float most_cover = 1.42; // in widths of the widest line

vec4 encode_cover(vec4 cover, float widest) {
    return sqrt(cover * (1.0 / (most_cover * widest)));
}

vec2 decode_cover(vec2 stored, float widest) {
    return stored * stored * (most_cover * widest);
}

float ramp(float start, float end, float value) {
    return clamp((value - start) * (1.0 / (end - start)), 0.0, 1.0);
}
