// Adds the packed colour `paint` where the selection lies but does not show.
uint effect(ivec2 pixel) {
    bool covered = holds == holds_depth ? alone.r > 0.0 && alone.r < 1.0 : alone.r >= 0.5;
    return visible == 0u && covered ? uint(paint) : visible;
}
