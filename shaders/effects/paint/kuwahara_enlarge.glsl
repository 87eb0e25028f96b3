// Blends the four nearest results, by how near they are and how like the pixel's own colour, so that edges keep their
// place (Kopf, Cohen, Lischinski and Uyttendaele, "Joint Bilateral Upsampling", 2007).
vec4 effect(ivec2 pixel) {
    const float alike = 0.04; // the squared difference at which a result counts a quarter
    ivec2 toward = 2 * (pixel & 1) - 1;
    vec4 sum = vec4(0.0);
    float total = 0.0;
    for (int i = 0; i < 4; ++i) {
        ivec2 away = ivec2(i & 1, i >> 1);
        vec4 result = clamp(blended((pixel >> 1) + away * toward), 0.0, 1.0);
        vec4 mismatch = result - clamp(source, 0.0, 1.0);
        float unlike = alike + dot(mismatch, mismatch);
        float weight = float((3 - 2 * away.x) * (3 - 2 * away.y)) / (unlike * unlike);
        sum += weight * result;
        total += weight;
    }
    return sum * (1.0 / total);
}
