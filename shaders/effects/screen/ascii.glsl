const float glyph_count = 14.0;
const float pen_width = 0.1; // in heights of a cell

// How much the character covers of a quarter of a pixel, at a place from 0 to 1 in its cell.
float ink_at(float glyph, vec2 place) {
    vec2 table_size = vec2(textureSize(glyphs, 0));
    vec2 glyph_size = table_size / vec2(glyph_count, 1.0);
    vec2 texel = 0.5 + place * (glyph_size - 1.0) + vec2(glyph * glyph_size.x, 0.0);
    float quarters = 2.0 * cell.y;
    float apart = textureLod(glyphs, texel / table_size, 0.0).r * quarters;
    float pen = pen_width * quarters;
    return clamp(min(0.5 * pen + 0.5 - apart, pen), 0.0, 1.0);
}

vec4 effect(ivec2 pixel) {
    vec2 place = (pixel_center(pixel) + floor(mod(frame.canvas_offset + 0.5, cell))) / cell;
    vec4 character = cells(ivec2(place));

    float glyph = floor(character.a * 255.0 + 0.5);
    float inked = 0.0;
    for (int quarter = 0; quarter < 4; ++quarter) {
        inked += 0.25 * ink_at(glyph, fract(place) + (0.5 * vec2(quarter & 1, quarter >> 1) - 0.25) / cell);
    }

    vec3 behind = mix(source.rgb, background.rgb, background.a);
    return vec4(mix(behind, character.rgb, inked * color.a), source.a);
}
