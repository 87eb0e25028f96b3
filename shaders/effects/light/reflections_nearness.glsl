// A cell is known by its first pixel, and keeps that pixel's position: a mean would lie on no surface.
float effect(ivec2 cell) {
    return nearness(depth(cell * block));
}
