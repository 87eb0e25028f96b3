// Groups the network's passes into draws.
#pragma once

#include "gl/source.hpp"
#include "graph/plan/inlining.hpp"

#include <set>

namespace inkpass::graph {

/// What one draw may use. The defaults are what OpenGL 4.5 guarantees.
struct Limits {
    std::size_t textures = 16;
    std::size_t outputs = 8;
    std::size_t uniform_vectors = 256;

    /// How many vectors of values to hand to the fragment shader as flat inputs instead of uniforms.
    std::size_t relayed_vectors = 0;

    /// Passes in one shader, an inlined one counted at each call. A compiler's time and memory grow faster
    /// than a shader does.
    std::size_t passes = 96;

    gl::Glsl glsl{};
    bool filters_floats = true; ///< Whether a sampler can interpolate those of 32 bits.
};

struct Draw {
    std::vector<std::size_t> members;   ///< Evaluated once for each pixel, in this order.
    std::set<std::size_t> inlined;      ///< Evaluated wherever they are read.
    std::set<std::size_t> fetched;      ///< Sources, and earlier draws' outputs.
    std::set<std::size_t> interpolated; ///< Those of them that take a second unit, for bilinear taps.
    std::vector<std::size_t> outputs;   ///< The members that later draws read. The last draw has none.
    std::string reason;                 ///< Why it is apart from the draw that reads it first.
};

/// Throws if a single pass is past the limits.
std::vector<Draw> schedule(const Network& network, const Inlining& inlining, const FrameShape& shape,
                           const Limits& limits, bool fusion);

} // namespace inkpass::graph
