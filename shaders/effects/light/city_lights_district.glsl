// What is known of the buildings around a place: how built up it is, from 0 to 1; how blank their walls are, likewise;
// and the depth at which they end, and over what distance.

const vec2 too_wide = vec2(2.5, 7.0);   // in storeys: a neighbourhood gives way to the next as it grows this large
const float built_up = 0.15;            // the share of buildings at which all lamps burn
const vec2 glazed = vec2(0.003, 0.012); // the share of panes in the walls at which they stop being blank
const float backyard = 1.5;             // in storeys: how far the lamps go on behind the buildings

vec4 effect(ivec2 cell) {
    vec3 spans = sigmas * abs(pixel_footprint(wide.w / max(wide.z, 1e-9)));
    vec2 gives_way = smoothstep(too_wide.x, too_wide.y, spans.xy / storey);
    vec4 nearby = mix(wide, mix(middling, narrow, gives_way.y), gives_way.x);
    float margin = backyard * storey + 3.0 * mix(spans.x, spans.y, gives_way.x);
    float along = mix(wide.w, middling.w, gives_way.x) / max(mix(wide.z, middling.z, gives_way.x), 1e-9);
    float blank = 1.0 - smoothstep(glazed.x, glazed.y, wide.y / max(wide.x, 1e-9));
    return vec4(smoothstep(0.0, 1.0, sqrt(max(nearby.z, 0.0) / built_up)), blank, along + margin, margin);
}
