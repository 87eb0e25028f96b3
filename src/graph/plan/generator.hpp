// Writes the shader of one draw. Names are numbered within the draw, so equal draws give equal text.
#pragma once

#include "gl/source.hpp"
#include "graph/plan/planner.hpp"
#include "graph/plan/value_block.hpp"

namespace inkpass::graph {

constexpr int compute_group_side = 8;

struct GeneratedShader {
    /// A node's image, or one of its tables. The place in the list is the texture unit.
    struct Texture {
        std::string sampler; ///< Its name in the GLSL.
        std::size_t node = 0;
        bool bilinear = false;
        std::optional<TableRecord> table;
    };
    /// Arrays are uniforms of their own, so that a shader can index them.
    struct Array {
        std::string name;
        std::size_t layer = 0;
        UniformRecord record;
    };

    ValueBlock values;
    gl::Source vertex; ///< Unused by a compute pass.
    gl::Source source;
    std::vector<Texture> textures;
    std::vector<Array> arrays;
    bool needs_clear = false; ///< It leaves out pixels of its one output that must be zero.
};

/// With `only_skips`, the shader writes nothing, so all that a compiler keeps of it is what decides to skip.
GeneratedShader generate_shader(const Blueprint& blueprint, const Draw& draw, bool only_skips = false);

} // namespace inkpass::graph
