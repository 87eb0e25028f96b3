// The cap of a section. The mesh arrives flattened on to the plane, and is drawn three times: twice to count
// its faces on each side of the plane in the stencil buffer, and once to paint where both counts are odd.
#include "materials/packed_material.glsl"
#include "materials/surface.glsl"
#include "materials/pattern.glsl"

in vec3 offset;
in float depth_below_cut;
flat in uint id;

vec4 cap_color = material_values[0];
vec4 paper = material_values[1];
vec4 hatch = material_values[2]; // its coverage, its spacing, and the side to count: 1, -1, or 0 for both
uniform int cap_section;

const float hatch_pixels = 6.0;

void main() {
    vec3 view = to_eye(offset);
    vec3 normal = scene.sections[cap_section].xyz;
    normal = dot(normal, view) < 0.0 ? -normal : normal;

    vec3 diagonal = planar_axes(normal) * vec2(sqrt(0.5), -sqrt(0.5));
    float spacing = hatch.y > 0.0 ? hatch.y : exp2(round(log2(hatch_pixels * scene.pixel_scale * pixel_size_at(offset))));
    float blur = length(vec2(dot(dFdx(offset), diagonal), dot(dFdy(offset), diagonal))) / spacing + 1e-4;
    float ink = inked(line_threshold(dot(offset + scene.eye, diagonal) / spacing), hatch.x, blur);
    vec3 color = mix(paper.rgb, cap_color.rgb, ink);
    write_surface(Surface(offset + scene.eye, normal, normal, view, vec4(color, 1.0), 0.0, 1.0, 1.0, vec3(0.0)), color, id);
    if (hatch.z == (depth_below_cut > 0.0 ? -1.0 : 1.0)) {
        discard;
    }
}
