// After Chapman, "Pseudo Lens Flare", 2013. Offsets are in pixels from the centre of the whole picture.

const float ghost_share = 0.2;  // of a light, in a ghost of its own size
const float border_fade = 0.08; // of the picture's height: a light dims as it leaves, so its ghosts do not pop
const float halo_radius = 0.45; // of the picture's height
const float halo_width = 0.3;   // likewise: how far from the centre a light still makes one

vec3 light_at(vec2 offset) {
    vec2 room = (0.5 * frame.canvas_size - abs(offset)) / frame.canvas_size.y;
    vec2 position = offset + 0.5 * frame.canvas_size - frame.canvas_offset;
    return smoothstep(0.0, border_fade, min(room.x, room.y)) * aperture_bilinear(position / aperture_scale);
}

// Red lands farthest out, so it comes from farthest in.
vec3 dispersed(vec2 offset, vec2 spread) {
    return vec3(light_at(offset - spread).r, light_at(offset).g, light_at(offset + spread).b);
}

vec3 effect(ivec2 cell) {
    vec2 offset = canvas_position(pixel_center(cell) * output_scale) - 0.5 * frame.canvas_size;
    vec3 sum = vec3(0.0);
    for (int i = 0; i < ghosts; ++i) {
        vec2 from = offset / ghost_table[i].w;
        sum += ghost_table[i].rgb * dispersed(from, dispersion * from);
    }
    vec2 ring = halo_radius * frame.canvas_size.y * offset / max(length(offset), 1e-6);
    float central = 1.0 - smoothstep(0.0, halo_width, length(offset - ring) / frame.canvas_size.y);
    return ghost_share * (sum + halo * central * dispersed(offset - ring, 2.0 * dispersion * ring));
}
