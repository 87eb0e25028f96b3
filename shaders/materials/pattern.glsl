// Threshold patterns with one cell per unit. Inking where the threshold is below c covers about c of the area.
// Their marks lie on whole numbers, so those of a pattern at twice the size are among them.
#include "materials/vectors.glsl"

float dot_threshold(vec2 place) {
    const float touching = 0.25 * pi;
    vec2 from_center = place - round(place);
    float area = pi * dot(from_center, from_center);
    float past_touching = clamp(area / touching - 1.0, 0.0, 1.0);
    return min(area, touching) + (1.0 - touching) * past_touching * (2.0 - past_touching);
}

float line_threshold(float place) {
    return 2.0 * abs(place - round(place));
}

// One set of lines grows alone, and a second one crosses it in the darker tones.
float crosshatch_threshold(vec2 place) {
    const float alone = 0.3;
    float first = line_threshold(place.y);
    float both = min(first, alone + line_threshold(place.x));
    return 1.0 - (1.0 - both) * (1.0 - max(both - alone, 0.0));
}

// The ink at a pixel. `blur` is half the change of the threshold across it.
float inked(float threshold, float coverage, float blur) {
    const float resolved = 0.35, unresolved = 0.8; // between these blurs, marks too fine for the pixels fade to grey
    float sharp = clamp(0.5 + 0.5 * (coverage - threshold) / blur, 0.0, 1.0);
    sharp = min(max(sharp, 1.0 - (1.0 - coverage) / blur), coverage / blur); // the bounds cross where blur > 1
    return mix(sharp, coverage, smoothstep(resolved, unresolved, blur));
}

// Coordinates across the world axis that is nearest to a normal.
mat2x3 planar_axes(vec3 normal) {
    vec3 axis = major_axis(normal);
    return mat2x3(axis.x > 0.0 ? vec3(0.0, 0.0, 1.0) : vec3(1.0, 0.0, 0.0), axis.y > 0.0 ? vec3(0.0, 0.0, 1.0) : vec3(0.0, 1.0, 0.0));
}
