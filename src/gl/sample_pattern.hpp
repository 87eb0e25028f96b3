#pragma once

#include "gl/api.hpp"

#include <glm/vec2.hpp>

#include <array>

namespace inkpass::gl {

/// Where the samples of a multisampled pixel lie, in sixteenths of a pixel from its centre.
struct SamplePattern {
    static constexpr int steps = 16;

    struct Sample {
        int index = 0;
        glm::ivec2 offset{0};

        bool operator==(const Sample&) const = default;
    };

    glm::ivec2 first{0}; ///< Of sample 0.

    /// The sample nearest to the centre of each quarter of the pixel, row by row.
    std::array<Sample, 4> quarters{};

    static glm::ivec2 quarter_center(int quarter) {
        return glm::ivec2{quarter % 2, quarter / 2} * (steps / 2) - steps / 4;
    }

    bool operator==(const SamplePattern&) const = default;
};

/// That of the bound draw framebuffer.
SamplePattern bound_sample_pattern(const Api& gl);

} // namespace inkpass::gl
