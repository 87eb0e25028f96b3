// All the single values of a draw, its frame's and its passes', travel as one block of 32-bit words.
#pragma once

#include "graph/frame_reading.hpp"
#include "graph/record/recording.hpp"

#include <cstdint>

namespace inkpass::graph {

/// Words in a value of this type.
std::size_t word_count(UniformType type);

/// A run of a layer's recorded values, and its place in the block.
struct ValueCopy {
    std::size_t layer = 0;
    std::size_t from = 0;
    std::size_t to = 0;
    std::size_t count = 0;
};

/// The frame's small values come first and its matrices last, as the front of the block may be cheaper to
/// read.
class ValueBlock {
public:
    /// The first `relayed` vectors reach the fragment shader as flat outputs of the vertex shader.
    explicit ValueBlock(std::size_t relayed);

    /// Each makes room for a value and returns the GLSL that reads it.
    std::string add(std::size_t layer, const UniformRecord& uniform);
    std::string add(glm::ivec2 value);
    std::string add(glm::vec2 value);

    /// Ends the block. Returns the GLSL that must precede graph/frame.glsl.
    std::string finish();

    /// The GLSL that must precede graph/triangle.vert.
    [[nodiscard]] std::string vertex_glsl() const;

    void fill(const FrameReading& frame);
    [[nodiscard]] std::span<const ValueCopy> copies() const { return copies_; }
    [[nodiscard]] std::span<std::int32_t> words() { return words_; }
    [[nodiscard]] std::size_t relayed_vectors() const;

private:
    /// The GLSL for a value of this type whose words start at `first`.
    [[nodiscard]] std::string read(std::string_view type, std::size_t first, std::size_t count) const;

    std::size_t relayed_;
    std::size_t first_matrix_ = 0;
    std::vector<std::int32_t> words_;
    std::vector<ValueCopy> copies_;
};

std::string_view glsl_type(UniformType type);

} // namespace inkpass::graph
