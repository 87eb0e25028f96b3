// What the passes of a defocus share. They work on blocks of pixels, and measure circles in those texels.

// Shrinking and enlarging again blur like a circle of most of a texel. This is the radius that is left to gather, so
// that both together spread light as widely as the whole circle. Below a half, nothing is gathered.
float radius_to_gather(float texels) {
    const float resampling_blur = 0.9, least_share = 0.36; // of the squared radius
    return sqrt(max(texels * texels - resampling_blur, least_share * texels * texels));
}

// How much of a pixel comes from the gathered picture: none up to a circle of a quarter of a texel, and all from
// three quarters on, which is the blur of shrinking alone.
float gathered_share(float radius) {
    const float fade_width = 0.3; // in the radius that is gathered
    return clamp(radius * (1.0 / fade_width) - 0.5, 0.0, 1.0);
}

// How much of a surface shows in the gathered picture, in place of what lies behind it. It is all there before
// `gathered_share` begins, or the surface would have a rim of its background.
float shown_share(float radius) {
    const float fade_width = 0.075;
    return clamp(radius * (1.0 / fade_width) - 1.0, 0.0, 1.0);
}

// A picture within 0..1 has lost the brightness that makes highlights stand out of a blur. These two
// give it back and take it away again, so that an even area keeps its colour.
vec3 boost_highlights(vec3 light, float amount) {
    return light / (1.0 - amount * clamp(max(light.r, max(light.g, light.b)), 0.0, 1.0));
}

vec3 restore_highlights(vec3 light, float amount) {
    return light * max(1.0 / (1.0 + amount * max(max(light.r, light.g), max(light.b, 0.0))), 1.0 - amount);
}
