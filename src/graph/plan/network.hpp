// All layers' passes as one graph. Building it drops what nothing reads, merges equal passes, and puts in a
// conversion wherever a reader and a writer disagree.
#pragma once

#include "graph/record/recording.hpp"

#include <span>

namespace inkpass::graph {

struct Edge {
    std::string_view name;
    std::size_t node = 0;
    Access access = Access::own_pixel;
    Around around;

    /// Evaluations of the image for each pixel of the reader, if a bilinear tap is made from four.
    [[nodiscard]] int calls() const {
        return access == Access::around ? around.taps + 4 * around.bilinear : 1;
    }
};

/// A pass, one of the host's textures, or a memory: another node as it was in the last frame.
struct Node {
    std::optional<Source> source;
    bool woven = false;        ///< Of a source, as in SourceImage.
    std::optional<int> sample; ///< The one sample of a colour source that is read, in place of their mean.
    std::optional<std::size_t> kept; ///< Of a memory: that other node, which may come later.
    bool remembered = false;         ///< A memory keeps it.
    bool differentiates = false;     ///< It takes derivatives, so it must run at the fragment's own pixel.
    bool skips = false;              ///< It calls `skip()`.
    bool rounds_to_half =
        false; ///< Wherever it is computed, so that a threshold sees the same as in a texture.
    PassRecord pass;
    std::string label;
    std::size_t layer = 0; ///< Whose recording holds its values.
    std::string_view effect;

    std::vector<Edge> reads;
    std::vector<UniformRecord> uniforms;
    std::vector<ConstantRecord> constants;
    std::vector<TableRecord> tables;
    std::vector<IncludeRecord> includes;

    Representation representation;
    bool opaque = false;
    bool bounded = false; ///< Within 0..1.
    bool bounded_outside_masks = false;

    [[nodiscard]] bool is_given() const { return source || kept; } ///< No draw of this frame makes it.
    [[nodiscard]] bool is_picture() const { return pass.format == Format::picture; }
    [[nodiscard]] bool is_compute() const { return pass.invocations.has_value(); }
    [[nodiscard]] bool is_glue() const { return pass.role == Role::glue; }
};

/// Each node comes after those that it reads, and the last writes the target.
using Network = std::vector<Node>;

/// `layers` starts with the scene's recording and ends with the output's. The network borrows their strings.
Network build_network(std::span<const RecordedLayer> layers, const FrameShape& shape);

} // namespace inkpass::graph
