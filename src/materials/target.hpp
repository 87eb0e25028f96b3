#pragma once

#include "gl/api.hpp"

#include <string_view>

namespace inkpass::materials {

enum class ColorStorage { linear, srgb_by_hardware, srgb_by_shader };

/// What the materials need to know of a host's framebuffer.
struct TargetFormat {
    ColorStorage color = ColorStorage::linear;
    int stencil_bits = 0;
    int depth_bits = 0;
    int samples = 0;

    bool operator==(const TargetFormat&) const = default;
};

/// Binds it for drawing. Throws unless it is complete and has a depth buffer.
TargetFormat bind_target(const gl::Api& gl, GLuint framebuffer, std::string_view name);

} // namespace inkpass::materials
