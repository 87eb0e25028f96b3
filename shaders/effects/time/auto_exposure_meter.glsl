// A cell's weighted sum of log luminance, and its weight. The geometric mean is the key of Reinhard, Stark,
// Shirley and Ferwerda, "Photographic Tone Reproduction for Digital Images", 2002.
const float black = 1.0 / 65536.0; // no exposure would show it, so it does not count

vec2 effect(ivec2 cell) {
    vec2 sum = vec2(0.0);
    for (int y = 0; y < samples; ++y) {
        for (int x = 0; x < samples; ++x) {
            // The slant keeps the samples off the rows and columns of a facade.
            vec2 within = (vec2(x, y) + (vec2(y, x) + 0.5) / float(samples)) / float(samples);
            vec2 place = (vec2(cell) + within) / vec2(output_size);
            vec4 color = source(ivec2(place * vec2(source_size)));
            float light = luma(color.rgb);
            float outward = 2.0 * dot(place - 0.5, place - 0.5);
            float weight = light > black ? color.a * (1.0 - center_weight * outward) : 0.0;
            sum += weight * vec2(log2(max(light, black)), 1.0);
        }
    }
    return sum;
}
