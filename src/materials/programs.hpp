// Which GLSL files make up the program for a shading and a set of features.
#pragma once

#include "gl/device.hpp"
#include "gl/program_cache.hpp"
#include "materials/features.hpp"

#include <vector>

namespace inkpass::materials {

enum class Shading { unlit, lambert, toon, gooch, pbr, halftone };

struct Variant {
    Shading shading = Shading::unlit;
    Features features;

    [[nodiscard]] std::uint64_t key() const {
        return static_cast<std::uint64_t>(shading) << 32U | features.bits;
    }
};

/// A material's program, and where its uniforms are: -1 for those that it lacks. The driver chooses the
/// locations, because Intel's for Windows mishandles explicit ones.
struct MaterialProgram {
    MaterialProgram(gl::Device& device, Variant variant);

    gl::Program linked;
    GLint transform = -1;
    GLint object_id = -1;
    GLint values = -1;
    GLint terrain_wave = -1;
    GLint terrain_shape = -1;
    GLint particle_size = -1;
    GLint ripple_count = -1;
    GLint ripples = -1;
    GLint cap_section = -1;
};

/// The texture units of shaders/materials/.
namespace texture_unit {
inline constexpr GLuint shadows = 7;
inline constexpr GLuint probes = 8;
inline constexpr GLuint height_map = 9;
inline constexpr GLuint height_ranges = 10;
} // namespace texture_unit

/// The #version line, and a #define for each feature.
gl::Source source_with(Features features);

std::vector<gl::Stage> stages_of(Variant variant);

} // namespace inkpass::materials
