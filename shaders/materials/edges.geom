// Turns each edge into a strip of constant width on the screen.
#include "materials/packed_material.glsl"
#include "materials/particle.glsl"

#if defined(PARTICLES)
layout(points) in;
layout(triangle_strip, max_vertices = 16) out;
#elif defined(TERRAIN)
layout(triangles) in;
layout(triangle_strip, max_vertices = 12) out;
#else
layout(lines_adjacency) in; // the far corner of one face, the edge, and the far corner of the other face
layout(triangle_strip, max_vertices = 4) out;
#endif
layout(location = 0) in Vertex corners[];

vec4 line = material_values[1]; // width and dot spacing in pixels; only horizontal faces?; only silhouettes?

out vec4 place; // in pixels: across the line, past its start, past its end, and from the first dot

const float horizontal_cosine = 0.996;
const float steepest_face = 10.0;

vec2 visible_range(vec3 start, vec3 end, float reach) {
    vec4 a = to_clip(start);
    vec4 b = to_clip(end);
    vec2 margin = 1.0 + 2.0 * reach / scene.viewport.zw;
    vec2 range = vec2(0.0, 1.0);
    for (int axis = 0; axis < 2; ++axis) {
        keep_positive(range, a.w * margin[axis] - a[axis], b.w * margin[axis] - b[axis]);
        keep_positive(range, a.w * margin[axis] + a[axis], b.w * margin[axis] + b[axis]);
    }
#ifdef SECTIONS
    for (int i = 0; i < max_sections; ++i) {
        keep_positive(range, dot(scene.sections[i], vec4(start, 1.0)), dot(scene.sections[i], vec4(end, 1.0)));
    }
#endif
    return range;
}

vec2 to_pixels(vec3 offset) {
    vec4 clip = to_clip(offset);
    return clip.xy / max(clip.w, 1e-20) * 0.5 * scene.viewport.zw;
}

// How fast a face comes towards the eye for each step away from its edge on the screen.
float rise(vec3 edge, vec3 to_corner, vec3 view) {
    vec3 along = unit_or(across(edge, view), vec3(0.0));
    vec3 away = to_corner - edge * dot(to_corner, along) / max(dot(edge, along), 1e-20);
    return clamp(dot(away, view) / max(length(across(away, view)), 1e-20), 0.0, steepest_face);
}

// The depth of a point that is lifted towards the eye, so that its own faces hide no part of the line.
float lifted_depth(vec3 offset, float pixels) {
    const float most_lift = 0.25; // as a share of the picture's height, so that no line passes the eye
    vec4 clip = to_clip(offset + to_eye(offset) * min(pixels, most_lift * scene.viewport.w) * pixel_size_at(offset));
    return clip.z / max(clip.w, 1e-20);
}

bool is_horizontal(vec3 edge, vec3 to_corner) {
    return abs(dot(normal_of(edge, to_corner, vec3(0.0)), scene.up)) > horizontal_cosine;
}

// A silhouette has both its faces on the same side, as the eye sees them.
bool is_wanted(vec3 start, vec3 edge, mat2x3 faces) {
    vec2 sides = cross(edge, to_eye(start)) * faces;
    return (line.z == 0.0 || is_horizontal(edge, faces[0]) || is_horizontal(edge, faces[1])) &&
           (line.w == 0.0 || sign(sides.x) * sign(sides.y) >= 0.0);
}

void emit_edge(vec3 first_corner, vec3 start, vec3 end, vec3 second_corner) {
    const float least_lift = 1.5; // in reaches of the line, on a face seen head-on
    vec3 edge = end - start;
    mat2x3 faces = mat2x3(first_corner - start, second_corner - start);
    start -= scene.eye;
    end -= scene.eye;
    float reach = 0.5 * line.x + 0.5;
    vec2 range = visible_range(start, end, reach);
    if (range.x >= range.y || !is_wanted(start, edge, faces)) {
        return;
    }
    vec3 ends[2] = vec3[2](start + edge * range.x, start + edge * range.y);
    vec2 pixels[2] = vec2[2](to_pixels(ends[0]), to_pixels(ends[1]));
    float span = distance(pixels[0], pixels[1]);
    vec2 along = span > 1e-4 ? (pixels[1] - pixels[0]) / span : vec2(1.0, 0.0);

    // Dots count from the farther end, which is in front of the eye and is the same in every tile.
    float first_dot = dot(to_pixels(to_clip(start).w >= to_clip(end).w ? start : end) - pixels[0], along);
    vec3 view = to_eye(ends[0] + ends[1]);
    float lift = reach * (least_lift + max(rise(edge, faces[0], view), rise(edge, faces[1], view)));
    for (int i = 0; i < 2; ++i) {
        float depth = lifted_depth(ends[i], lift);
        float travel = i == 0 ? -reach : span + reach;
        for (int side = -1; side <= 1; side += 2) {
            vec2 pixel = pixels[0] + along * travel + vec2(-along.y, along.x) * reach * float(side);
            gl_Position = vec4(2.0 * pixel / scene.viewport.zw, depth, 1.0);
            place = vec4(reach * float(side), -travel, travel - span, travel - first_dot);
            EmitVertex();
        }
    }
    EndPrimitive();
}

void main() {
#ifdef HIDDEN
    if (is_hidden(corners[0].id)) {
        return;
    }
#endif
#if defined(PARTICLES)
    for (int i = 0; i < 4; ++i) {
        vec3 start = particle_corner(corners[0], vec2(((i + 1) >> 1) & 1, i >> 1)).position;
        vec3 end = particle_corner(corners[0], vec2(((i + 2) >> 1) & 1, ((i + 1) >> 1) & 1)).position;
        emit_edge(corners[0].position, start, end, corners[0].position);
    }
#elif defined(TERRAIN)
    for (int i = 0; i < 3; ++i) {
        emit_edge(corners[i].position, corners[(i + 1) % 3].position, corners[(i + 2) % 3].position, corners[i].position);
    }
#else
    emit_edge(corners[0].position, corners[1].position, corners[2].position, corners[3].position);
#endif
}
