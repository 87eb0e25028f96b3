// The coverage of a line with round ends, or of a row of dots.
#include "materials/packed_material.glsl"
#include "materials/outputs.glsl"

vec4 line_color = material_values[0];
vec4 line = material_values[1]; // width and dot spacing in pixels

in vec4 place;

void main() {
    const float dot_half_length = 0.12; // as a share of the spacing, before the round ends
    float beyond = max(max(place.y, place.z), 0.0);
    if (line.y > 0.0) {
        beyond = max(beyond, (abs(fract(place.w / line.y + 0.5) - 0.5) - dot_half_length) * line.y);
    }
    float coverage = clamp(0.5 * line.x + 0.5 - length(vec2(place.x, beyond)), 0.0, min(line.x, 1.0));
    write_color(vec4(line_color.rgb, line_color.a * coverage));
}
