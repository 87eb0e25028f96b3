// Between two points of a surface, the normal turns by its change along the chord that joins them. On a ball that is
// the chord's length over the ball's radius, and in a bowl it is as much below 0.

// A chord that is this many times as long as it looks is likely, and then sure, to span a silhouette.
const vec2 longest_chord = vec2(6.0, 12.0);

float turn_toward(ivec2 neighbour, vec3 place, vec3 facing, float apparent_length) {
    vec3 chord = view_position(pixel_center(neighbour), depth(neighbour)) - place;
    float span = max(length(chord), 1e-20);
    float joined = 1.0 - smoothstep(longest_chord.x, longest_chord.y, span / apparent_length);
    return joined * dot(normal(neighbour) - facing, chord) / span;
}

vec4 effect(ivec2 pixel) {
    float own_depth = depth(pixel);
    vec3 place = view_position(pixel_center(pixel), own_depth);
    vec3 facing = normal(pixel);
    float turn = 0.0;
    for (int ring = 1; ring <= rings; ++ring) {
        int apart = int(ceil(radius * float(ring) / float(rings) - 1e-3));
        float apparent_length = max(float(apart) * abs(pixel_footprint(own_depth)), 1e-20);
        for (int side = 0; side < 4; ++side) {
            ivec2 along = ivec2(side == 0 ? 1 : side == 1 ? -1 : 0, side == 2 ? 1 : side == 3 ? -1 : 0);
            turn += turn_toward(pixel + apart * along, place, facing, apparent_length);
        }
    }
    turn = is_background(own_depth) ? 0.0 : turn / float(rings);
    vec4 paint = turn > 0.0 ? ridge_color : valley_color;
    float share = 1.0 - exp(-abs(turn) * (turn > 0.0 ? ridges : valleys));
    return vec4(mix(source.rgb, paint.rgb, paint.a * share), source.a);
}
