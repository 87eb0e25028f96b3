// The time and the memory to a first picture, as looks grow long. run.sh turns the driver's shader cache off.
#include "harness/harness.hpp"
#include "posters/command.hpp"

#include <inkpass/effects.hpp>

#include <fmt/core.h>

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

void run_long_looks() {
    if (!bench::is_chosen("long looks/")) {
        return;
    }
    const std::filesystem::path folder = std::filesystem::path{INKPASS_BINARY_DIR} / "benchmark-pictures";
    std::filesystem::create_directories(folder);
    std::map<std::size_t, double> seconds;
    for (const std::size_t layers : {0, 50, 500}) {
        long_look(layers).write(folder / "long.json");
        const bench::Cost cost =
            bench::run_command({std::string{INKPASS_BINARY_DIR} + "/bin/inkpass", "render", "house", "--size",
                                "160x90", "--look", folder / "long.json", "-o", folder / "long.png"});
        bench::add_cost(fmt::format("long looks/{} layers", layers), cost);
        seconds[layers] = cost.processor_seconds;
    }
    bench::add_measured_ratio("first picture: 500 layers / 50, less that of none",
                              (seconds[500] - seconds[0]) / (seconds[50] - seconds[0]));
}

const bench::Suite long_looks{"Long looks", run_long_looks};

} // namespace
