// Prints the tables of docs/gpu-costs.md, which explains their columns.
#include "amd_compiler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdio>
#include <limits>
#include <regex>
#include <span>

namespace gpu_costs {
namespace {

constexpr double full_hd_pixels = 1920.0 * 1080.0;

std::string number_or_blank(double number) {
    return number > 0 ? fmt::format("{:.0f}", number) : "";
}

std::string cells_of(const Counts& counts) {
    return fmt::format("{} | {} | {} | {} | {}", counts.instructions, counts.registers, counts.waves,
                       counts.spills, counts.scratch);
}

/// Instructions, registers and waves are those of the pixels' shaders. Any stage's spills and scratch count.
void print_row(const Subject& subject, AmdCompiler& compiler, bool each_shader) {
    constexpr double mebibyte = 1 << 20;
    const Usage usage = subject.use();
    if (usage.programs.empty()) {
        return;
    }
    Counts worst{.waves = std::numeric_limits<int>::max()};
    double instructions = 0;
    std::string shaders;
    for (const Program& program : usage.programs) {
        const std::vector<Counts>& stages = compiler.count(program.stages);
        instructions += stages.back().instructions * program.pixels / full_hd_pixels;
        worst.instructions = std::max(worst.instructions, stages.back().instructions);
        worst.registers = std::max(worst.registers, stages.back().registers);
        worst.waves = std::min(worst.waves, stages.back().waves);
        for (const Counts& counts : stages) {
            worst.spills = std::max(worst.spills, counts.spills);
            worst.scratch = std::max(worst.scratch, counts.scratch);
            if (each_shader && (&counts == &stages.back() || counts.spills + counts.scratch > 0)) {
                shaders += fmt::format("| - {} ({}) | | {} | {} | | |\n", program.label, counts.stage,
                                       number_or_blank(counts.instructions * program.pixels / full_hd_pixels),
                                       cells_of(counts));
            }
        }
    }
    fmt::print("| {} | {} | {} | {} | {} | {} |\n{}", subject.name, usage.programs.size(),
               number_or_blank(instructions), cells_of(worst), number_or_blank(usage.bytes_read / mebibyte),
               number_or_blank(usage.bytes_written / mebibyte), shaders);
    std::fflush(stdout);
}

int run(std::span<char*> arguments) {
    std::regex only{""};
    bool each_shader = false;
    std::vector<Subject> subjects;
    for (const std::string argument : arguments.subspan(1)) {
        if (argument.starts_with("--only=")) {
            only = std::regex{argument.substr(argument.find('=') + 1)};
        } else if (argument == "--shaders") {
            each_shader = true;
        } else if (!argument.starts_with('-')) {
            subjects.push_back(look_file(argument));
        } else {
            fmt::print(stderr, "usage: {} [--only=REGEX] [--shaders] [LOOK.json]...\n", arguments[0]);
            return 2;
        }
    }
    if (subjects.empty()) {
        subjects = frames();
        std::ranges::move(variants(), std::back_inserter(subjects));
    }
    std::erase_if(subjects, [&](const Subject& subject) { return !std::regex_search(subject.name, only); });
    if (subjects.empty()) {
        throw std::runtime_error{"--only matches no row: try look/, effect/, material/ or imposter/"};
    }

    AmdCompiler compiler;
    fmt::print("{}. These are counts, not times.\n\n"
               "| | programs | instructions a pixel | longest shader | registers | waves | spills | scratch "
               "| MiB read | MiB written |\n"
               "| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: | ---: |\n",
               compiler.name());
    for (const Subject& subject : subjects) {
        print_row(subject, compiler, each_shader);
    }
    return 0;
}

} // namespace
} // namespace gpu_costs

int main(int count, char** arguments) {
    try {
        return gpu_costs::run({arguments, static_cast<std::size_t>(count)});
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
