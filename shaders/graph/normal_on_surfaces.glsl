// Holds the host's normals against the depth. Hosts leave anything on the background, write none for some objects,
// and write the back of a two-sided face with the normal of its front.

float gentler_slope(ivec2 pixel, ivec2 axis, float here) {
    float ahead = nearness(depth(pixel + axis)) - here;
    float behind = here - nearness(depth(pixel - axis));
    // Beyond the frame's border the depth repeats.
    bool use_ahead = all(lessThan(pixel + axis, output_size)) &&
                     (abs(ahead) < abs(behind) || any(lessThan(pixel - axis, ivec2(0))));
    return use_ahead ? ahead : behind;
}

vec3 effect(ivec2 pixel) {
    vec2 position = pixel_center(pixel) * output_scale;
    float center = depth(pixel);
    float here = nearness(center);
    vec2 slopes = vec2(gentler_slope(pixel, ivec2(1, 0), here), gentler_slope(pixel, ivec2(0, 1), here));
    vec3 face = plane_normal(position, center, slopes / output_scale);

    // A smooth or bumpy surface may lean a little away from the eye, but then it still agrees with its face.
    const float most_lean = 0.5;
    vec3 ray = view_ray(position);
    float lean = dot(normal, ray);
    bool is_back = lean > 0.0 && (dot(normal, face) < 0.0 || lean * lean > most_lean * most_lean * dot(ray, ray));
    return is_background(center) ? vec3(0.0) : normal == vec3(0.0) ? face : is_back ? -normal : normal;
}
