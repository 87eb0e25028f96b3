// What a material leaves in the target.
#include "lib/color.glsl"
#include "materials/scene.glsl"

layout(location = 0) out vec4 out_color;

void write_color(vec4 color) {
    const float brightest = 6e4; // a half float still holds it
#ifdef ENCODE_SRGB
    color.rgb = linear_to_srgb_unit(color.rgb);
#endif
    out_color = premultiply(vec4(min(color.rgb, brightest), color.a));
}
