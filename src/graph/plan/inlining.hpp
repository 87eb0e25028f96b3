// Decides which passes are recomputed wherever they are read, because that costs less than storing them.
#pragma once

#include "graph/plan/network.hpp"

namespace inkpass::graph {

class Inlining {
public:
    Inlining(const Network& network, const FrameShape& shape);

    /// The same choices, less those that would put two effects' passes in one draw.
    [[nodiscard]] Inlining glue_only() const;

    /// Whether this read recomputes its image. An inlined reader recomputes all that is not stored anyway.
    [[nodiscard]] bool inlines(const Edge& read, bool reader_is_inlined) const;

    /// How many passes one inlined read of the node runs.
    [[nodiscard]] std::size_t passes(std::size_t node) const { return choices_[node].passes; }

private:
    struct Choice {
        bool stored = false; ///< It is in a texture, whoever else reads it.
        bool at_taps = false;
        bool at_own_pixel = false;
        bool only_glue = false; ///< Recomputing it runs nothing but glue.
        std::size_t passes = 0;
    };

    std::vector<Choice> choices_;
};

} // namespace inkpass::graph
