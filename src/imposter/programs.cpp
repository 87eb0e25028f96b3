#include "imposter/programs.hpp"

#include "materials/programs.hpp"

#include <fmt/core.h>

namespace inkpass::imposter {

MarchProgram::MarchProgram(gl::Device& device, const Variant& variant)
    : linked{device.programs().get(stages_of(variant), "imposter")}, half_box{device.api().GetUniformLocation(
                                                                         linked->name(), "half_box")},
      blending{device.api().GetUniformLocation(linked->name(), "blending")},
      to_view{device.api().GetUniformLocation(linked->name(), "to_view")},
      view_axes{device.api().GetUniformLocation(linked->name(), "view_axes")} {}

std::vector<gl::Stage> stages_of(const Variant& variant) {
    constexpr std::array shading_macros{"", "#define UNLIT", "#define SHOW_STEPS"};
    constexpr std::array size_macros{"#define LARGE", "", "#define TINY"};
    std::string view_macros = fmt::format("#define VIEW_COUNT {}\n#define EACH_VIEW(f)", variant.views);
    for (int view = 0; view < variant.views; ++view) {
        view_macros += fmt::format(" f({})", view);
    }
    gl::Source fragment = materials::source_with({variant.features});
    fragment.add(shading_macros.at(static_cast<std::size_t>(variant.shading)))
        .add(variant.reversed_depth ? "#define REVERSED_DEPTH" : "")
        .add(variant.scarce_registers ? "#define SCARCE_REGISTERS" : "")
        .add(size_macros.at(static_cast<std::size_t>(variant.size)))
        .add(view_macros)
        .include("imposter/march.glsl")
        .include("imposter/imposter.frag");
    return {{GL_VERTEX_SHADER, gl::Source{}.include("imposter/box.vert")}, {GL_FRAGMENT_SHADER, fragment}};
}

} // namespace inkpass::imposter
