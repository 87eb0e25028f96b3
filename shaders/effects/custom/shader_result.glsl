// Shows the buffer that a shader file's last pass has written.
#include "effects/custom/shader.glsl"

vec4 effect(ivec2 pixel) {
    return keeps_range == 1 ? shader_light(written) : shader_color(written);
}
