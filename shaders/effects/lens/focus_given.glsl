float effect(ivec2 pixel) {
    return focus_distance;
}
