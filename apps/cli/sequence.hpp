// `inkpass render --storyline` and `--turntable`: the frames of a film.
#pragma once

#include "cli/options.hpp"

namespace cli {

struct RenderRequest;

/// --storyline, --turntable, --fps and --frames.
struct SequenceOptions {
    std::optional<std::string> storyline;
    std::optional<float> turntable; ///< The seconds of one orbit.
    double fps = 24;
    std::optional<std::pair<int, int>> frames; ///< The first and the last.

    void add_to(CLI::App& command);
    [[nodiscard]] bool is_film() const { return storyline || turntable; }
};

/// `command` tells which options were given.
void render_sequence(RenderRequest request, const CLI::App& command);

} // namespace cli
