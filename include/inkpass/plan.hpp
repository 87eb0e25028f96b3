#pragma once

#include <inkpass/export.hpp>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace inkpass {

/// What a graph runs for a frame.
struct INKPASS_API Plan {
    struct Draw {
        int width = 0;
        int height = 0;
        bool compute = false;

        /// The passes that share this draw, as "layer" or "layer.pass".
        std::vector<std::string> passes{};

        /// What the graph adds to them: decoding the frame, converting colour, blending.
        std::vector<std::string> support{};

        std::vector<std::string>
            outputs{}; ///< The format of each texture that it writes; none for the target.
        std::vector<std::size_t> inputs{}; ///< The earlier draws whose textures it reads.
        std::string reason{};              ///< Why it cannot join a later draw. Empty for the last.
        std::string glsl{};

        std::optional<double> milliseconds{}; ///< Filled by `PassGraph::measure`.
    };

    std::vector<Draw> draws{};
    std::size_t texture_bytes = 0; ///< Of all the textures that the graph holds.

    /// The margin that a tile needs, in pixels of the frame, to come out as in the whole picture.
    int reach = 0;

    /// A tile's offset in the canvas must be a multiple of this, for passes at a lower resolution to agree.
    int alignment = 1;

    /// Passes that read the whole picture, whose result no margin makes exact in a tile.
    std::vector<std::string> global_passes{};

    /// As a `history`: a trace of every frame since the graph last forgot may remain.
    static constexpr int endless = -1;

    int history = 0; ///< How many earlier frames the picture depends on.

    [[nodiscard]] std::string to_text() const;
    [[nodiscard]] std::string to_json() const;
    [[nodiscard]] std::string to_dot() const; ///< For Graphviz.
};

} // namespace inkpass
