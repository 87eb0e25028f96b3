#pragma once

#include "gl/device.hpp"
#include "gl/program_cache.hpp"
#include "imposter/instances.hpp"

#include <inkpass/imposter/imposter.hpp>

#include <tuple>

namespace inkpass::imposter {

struct Variant {
    std::uint32_t features = 0; ///< The bits of materials::Features.
    ImposterShading shading = ImposterShading::lit;
    int views = 0;
    bool reversed_depth = false;
    Size size = Size::large;
    bool scarce_registers = true; ///< True of every driver but llvmpipe, where uniforms are what costs.

    bool operator<(const Variant& other) const {
        return std::tie(features, shading, views, reversed_depth, size, scarce_registers) <
               std::tie(other.features, other.shading, other.views, other.reversed_depth, other.size,
                        other.scarce_registers);
    }
};

/// A linked variant, and where the driver put its uniforms.
struct MarchProgram {
    MarchProgram(gl::Device& device, const Variant& variant);

    gl::Program linked;
    GLint half_box;
    GLint blending;
    GLint to_view;
    GLint view_axes;
};

std::vector<gl::Stage> stages_of(const Variant& variant);

} // namespace inkpass::imposter
