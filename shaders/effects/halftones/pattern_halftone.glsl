// Each built-in pattern gives the share of the paper that is inked before this point is, so tones come out true.
const float period = 6.0;
const float second_stroke = 0.35; // the darkness at which crosshatching starts to cross

float crosshatched(vec2 from_lines) {
    float first = min(from_lines.x, mix(second_stroke, 1.0, from_lines.y));
    return first < second_stroke ? first : 1.0 - (1.0 - first) * (1.0 - first) / (1.0 - second_stroke);
}

// The part of a square of side 2 that a circle about its centre covers.
float dotted(vec2 from_center) {
    float squared = dot(from_center, from_center);
    float beyond = sqrt(max(squared - 1.0, 0.0));
    return squared * (0.25 * pi - atan(beyond)) + beyond;
}

float threshold_at(vec2 place) {
    if (is_tabulated == 1) {
        return textureLod(thresholds, place / vec2(textureSize(thresholds, 0)), 0.0).r;
    }
    vec2 diagonal = vec2(place.y - place.x, place.y + place.x) * (sqrt(0.5) / period);
    vec2 apart = abs(2.0 * fract(diagonal) - 1.0);
    return 1.0 - (pattern == pattern_lines ? apart.x : pattern == pattern_crosshatch ? crosshatched(apart) : dotted(apart));
}

float effect(ivec2 pixel) {
    const float facets = 4.0; // for each unit of a normal's component
    vec2 place = canvas_position(pixel_center(pixel)) / scale;
    // Far from the origin the least change of slant would scramble the pattern, so curved surfaces get facets.
    vec2 slant = shear * (1.0 / facets) * floor(facets * normal.xy + 0.5);
    place.y += slant.x * place.x;
    place.x += slant.y * place.y;
    float level = threshold_at(vec2(dot(place, turn), dot(place, vec2(-turn.y, turn.x))));
    // The soft border narrows toward both ends, so that white stays clean and black solid.
    float border = min(softness, 2.0 * min(tone, 1.0 - tone));
    return clamp((clamp(level, 1e-3, 1.0 - 1e-3) - tone) / max(border, 1e-6) + 0.5, 0.0, 1.0);
}
