// Octahedral normals: Cigolle et al., "A Survey of Efficient Representations for Independent Unit Vectors", 2014.
vec3 effect(ivec2 pixel) {
    vec3 normal = is_packed == 1 ? stored.xyz * 2.0 - 1.0 : stored.xyz;
    bool cleared = false;
    if (is_octahedral == 1) {
        normal.z = 1.0 - abs(normal.x) - abs(normal.y);
        normal.xy -= mix(vec2(1.0), vec2(-1.0), lessThan(normal.xy, vec2(0.0))) * max(-normal.z, 0.0);
    } else if (is_packed == 1) {
        // Neither black nor mid grey is a unit vector.
        cleared = stored.xyz == vec3(0.0) || dot(normal, normal) < 0.01;
    }
    if (is_rotated == 1) {
        normal = graph.normal_to_view * normal;
    }
    float squared = dot(normal, normal);
    // Hosts write interpolated and scaled normals as they are. The comparisons also keep a NaN out.
    return squared > 1e-20 && squared < 1e20 && !cleared ? normal * inversesqrt(squared) : vec3(0.0);
}
