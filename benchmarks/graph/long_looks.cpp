// The time and the memory to a first picture, as looks grow long. run.sh turns the driver's shader cache off.
#include "harness/harness.hpp"
#include "posters/command.hpp"

#include <inkpass/effects.hpp>

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <random>

namespace {

/// Varied, so that no two of its draws share a program.
inkpass::Look long_look(std::size_t count) {
    using namespace inkpass;
    const std::array<Effect, 5> effects{Sepia{}, Hue{}, Vignette{}, Saturation{}, Tint{}};
    std::mt19937 random{1};
    Look look;
    while (look.layers.size() < count) {
        look.layers.push_back({effects.at(random() % effects.size()), {.opacity = 0.5F}});
    }
    return look;
}

const bench::Suite long_looks{[] {
    constexpr int rounds = 3;
    if (!bench::is_chosen("long looks/")) {
        return;
    }
    const std::filesystem::path folder = std::filesystem::path{INKPASS_BINARY_DIR} / "benchmark-pictures";
    std::filesystem::create_directories(folder);
    std::map<std::size_t, std::vector<bench::Cost>> costs;
    for (int round = 0; round < rounds; ++round) {
        for (const std::size_t layers : {0, 50, 500}) {
            long_look(layers).write(folder / "long.json");
            costs[layers].push_back(bench::run_command({std::string{INKPASS_BINARY_DIR} + "/bin/inkpass",
                                                        "render", "house", "--size", "160x90", "--look",
                                                        folder / "long.json", "-o", folder / "long.png"}));
        }
    }
    std::map<std::size_t, double> medians;
    for (auto& [layers, runs] : costs) {
        std::ranges::sort(runs, {}, &bench::Cost::processor_seconds);
        const std::string name = fmt::format("long looks/{} layers", layers);
        medians[layers] = runs[rounds / 2].processor_seconds;
        bench::add_result(name, 1e3 * medians[layers]);
        bench::add_note(name, fmt::format("CPU time, from {:.2f} to {:.2f} s; {:.0f} MB",
                                          runs.front().processor_seconds, runs.back().processor_seconds,
                                          runs[rounds / 2].megabytes));
    }
    bench::add_measured_ratio("first picture: 500 layers / 50, less that of none",
                              (medians[500] - medians[0]) / (medians[50] - medians[0]), "at most 12");
}};

} // namespace
