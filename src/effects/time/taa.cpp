#include <inkpass/effects/time/taa.hpp>

#include <algorithm>

namespace inkpass {

Image Taa::record(Recorder& recorder) const {
    const Image depth = recorder.has_depth() ? recorder.depth() : recorder.zeros(Format::r32f);
    const Image motion = recorder.motion();

    Pass age = recorder.pass(Shader::builtin("effects/time/taa_age.glsl"), "age");
    age.read("depth", depth, {.reach = 1, .taps = 9})
        .read("motion", motion)
        .read("last_depth", recorder.previous(depth), {.reach = Around::anywhere, .taps = 4})
        .read("last_age", recorder.previous(age), {.reach = Around::anywhere, .taps = 1})
        .constant("has_depth", recorder.has_depth() ? 1 : 0)
        .branches()
        .output(Format::r8);

    constexpr int longest_doubled_side = 4096; // beyond it, the means would take over half a gigabyte
    const glm::ivec2 size = recorder.size();
    const bool doubled = sharp && std::max(size.x, size.y) <= longest_doubled_side;
    Pass mean = recorder.pass(Shader::builtin("effects/time/taa.glsl"));
    mean.read("source", recorder.input(), {.reach = 2, .taps = 9})
        .read("depth", depth, {.reach = 2, .taps = 4})
        .read("motion", motion, {.reach = 2, .taps = 1})
        .read("age", age, {.reach = 0, .taps = 1})
        .read("last", recorder.previous(mean), {.reach = Around::anywhere, .bilinear = 5})
        .constant("side", doubled ? 2 : 1)
        .space(Space::display);
    // Interpolating that down to the frame's size averages each two by two.
    return doubled ? mean.size(2 * size) : mean;
}

} // namespace inkpass
