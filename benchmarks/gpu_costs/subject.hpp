// The things whose cost is counted.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <tuple>
#include <vector>

namespace gpu_costs {

/// In the order in which they run.
enum class Stage { vertex, control, evaluation, geometry, fragment, compute };

struct StageSource {
    Stage stage = Stage::vertex;
    std::string glsl;

    bool operator<(const StageSource& other) const {
        return std::tie(stage, glsl) < std::tie(other.stage, other.glsl);
    }
};

struct Program {
    std::string label;
    std::vector<StageSource> stages; ///< In order.
    double pixels = 0;               ///< How many a frame's draws shade with it, if that is known.
};

struct Usage {
    std::vector<Program> programs;

    /// For a frame. Both are 0 for programs that were not drawn with.
    double bytes_read = 0;
    double bytes_written = 0;
};

struct Subject {
    std::string name; ///< Such as "look/ink".
    std::function<Usage()> use;
};

/// Every look and effect, and the materials and the imposter in scenes.
std::vector<Subject> frames();

Subject look_file(const std::string& path);

/// The programs of materials and imposters with the most features.
std::vector<Subject> variants();

} // namespace gpu_costs
