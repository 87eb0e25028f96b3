// Finds the surface under a pixel of a mesh. The material's own file follows, and defines shade().
#include "materials/packed_material.glsl"
#include "materials/lighting.glsl"
#include "materials/deformation.glsl"

in vec3 offset;
in vec3 rest_offset;
in vec3 rest_normal;
in vec4 uv;
in vec4 vertex_color;
flat in uint id;

vec4 base_color = material_values[0];
vec4 opacity = material_values[1]; // the cut-off; and the least alpha, which is 1 unless it blends
layout(binding = 0) uniform sampler2D color_map;

vec3 shade(inout Surface surface);

// The normal of the displaced surface, from the derivative of rest + normal * lift along the screen's axes.
vec3 deformed_normal(vec3 normal) {
    vec3 rest = rest_offset + scene.eye;
    mat2x3 tangents = mat2x3(across(dFdx(rest_offset), normal), across(dFdy(rest_offset), normal));
    mat2x3 moved = tangents + matrixCompMult(mat2x3(normal, normal), lift_slopes(rest, uv.xy, tangents, mat2(dFdx(uv.xy), dFdy(uv.xy))));
    vec3 height = lift(rest, uv.xy);
    float side = dot(normal_of(tangents[0], tangents[1], normal), normal) < 0.0 ? -1.0 : 1.0;
    return side * normal_of(moved[0] + dFdx(normal) * height, moved[1] + dFdy(normal) * height, side * normal);
}

Surface mesh_surface() {
    vec3 view = to_eye(offset);
    vec3 face = normal_of(dFdx(offset), dFdy(offset), view);
    face = dot(face, view) < 0.0 ? -face : face;

    vec3 normal = unit_or(rest_normal, face);
    float side = dot(normal, face) < 0.0 ? -1.0 : 1.0;
#if (defined(RIPPLES) || defined(TERRAIN)) && !defined(PARTICLES)
    normal = deformed_normal(normal);
#endif

    vec4 color = base_color;
#ifdef COLORS
    color *= vertex_color;
#endif
#ifdef COLOR_MAP
    color *= texture(color_map, uv.xy);
#endif
    return Surface(offset + scene.eye, side * normal, face, view, color, 0.0, 1.0, 1.0, vec3(0.0));
}

void main() {
    Surface surface = mesh_surface();
    float alpha = surface.color.a;
    surface.color.a = max(alpha, opacity.y);
#ifndef OUTPUT_DEPTH
    vec3 shape_normal = surface.normal;
    vec3 shaded = shade(surface);
#ifndef OUTPUT_SURFACE
    surface.normal = shape_normal; // lines would turn a normal map into specks
#endif
    write_surface(surface, shaded, id);
#endif
#ifdef CUTOUT
    if (alpha < opacity.x) {
        discard;
    }
#endif
}
