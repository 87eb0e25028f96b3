// The products of the colour channels' Sobel gradients (Di Zenzo 1986), averaged over each block of pixels.

// Of one row of four pixels: the difference across, and the weighted sum around, each of the middle two.
struct Row {
    mat2x3 across;
    mat2x3 around;
};

Row row_at(ivec2 first) {
    vec3 shades[4];
    for (int x = 0; x < 4; ++x) {
        shades[x] = min(source(first + ivec2(x, 0)).rgb, 1.0);
    }
    return Row(mat2x3(shades[2] - shades[0], shades[3] - shades[1]),
               mat2x3(shades[0] + 2.0 * shades[1] + shades[2], shades[1] + 2.0 * shades[2] + shades[3]));
}

vec3 products(Row below, Row middle, Row above) {
    mat2x3 x = below.across + 2.0 * middle.across + above.across;
    mat2x3 y = above.around - below.around;
    return vec3(dot(x[0], x[0]) + dot(x[1], x[1]), dot(x[0], y[0]) + dot(x[1], y[1]), dot(y[0], y[0]) + dot(y[1], y[1]));
}

// Over a strip that is two pixels wide.
vec3 strip_products(ivec2 corner) {
    Row below = row_at(corner);
    Row middle = row_at(corner + ivec2(0, 1));
    vec3 sum = vec3(0.0);
    for (int y = 2; y < strip_height + 2; ++y) {
        Row above = row_at(corner + ivec2(0, y));
        sum += products(below, middle, above);
        below = middle;
        middle = above;
    }
    return sum;
}

vec3 effect(ivec2 cell) {
    vec3 sum = vec3(0.0);
    // The compiler cannot count these strips. Unrolled, they would share their taps, and hold too many of a GPU's registers.
    const int across = block / 2, strips = across * block / strip_height;
    int strip = 0;
    do {
        sum += strip_products(block * cell + ivec2(strip % across, strip / across) * ivec2(2, strip_height) - 1);
    } while (strips > 1 && ++strip < strips * sign(frame.size.x));
    return sum * (1.0 / float(block * block));
}
