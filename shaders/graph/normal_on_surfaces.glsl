// Holds the host's normals against the depth. Hosts leave anything on the background, write none for some objects,
// and write the back of a two-sided face with the normal of its front.

// The slope of nearness, on the side where the depth changes less.
float gentler_slope(ivec2 pixel, ivec2 axis, float center) {
    float ahead = depth(pixel + axis);
    float behind = depth(pixel - axis);
    // Beyond the frame's border the depth repeats.
    int along = axis.x == 1 ? 0 : 1;
    bool use_ahead = pixel[along] + 1 < output_size[along] && (abs(ahead - center) < abs(behind - center) || pixel[along] < 1);
    float change = nearness(use_ahead ? ahead : behind) - nearness(center);
    return use_ahead ? change : -change;
}

vec3 effect(ivec2 pixel) {
    vec2 position = pixel_center(pixel) * output_scale;
    float center = depth(pixel);
    vec3 ray = view_ray(position);
    float lean = dot(normal, ray);
    // Few pixels need the face, so a GPU mostly skips its four taps.
    vec3 face = vec3(0.0);
    if (lean >= 0.0) {
        vec2 slopes = vec2(gentler_slope(pixel, ivec2(1, 0), center), gentler_slope(pixel, ivec2(0, 1), center));
        face = plane_normal(position, center, slopes / output_scale);
    }

    // A smooth or bumpy surface may lean a little away from the eye, but then it still agrees with its face.
    const float most_lean = 0.5;
    bool is_back = lean > 0.0 && (dot(normal, face) < 0.0 || lean * lean > most_lean * most_lean * dot(ray, ray));
    return is_background(center) ? vec3(0.0) : normal == vec3(0.0) ? face : is_back ? -normal : normal;
}
