#include "harness/harness.hpp"

#include <GL/glcorearb.h>
#include <fmt/core.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <ctime>
#include <map>
#include <regex>

namespace bench {
namespace {

struct Ratio {
    std::string title;
    std::string numerator;
    std::string denominator;
};

/// What the suite that is running has added.
struct Added {
    std::string title;
    std::vector<std::pair<std::string, std::function<Work()>>> benchmarks;
    std::map<std::string, double> milliseconds;
    std::vector<Ratio> ratios;
};

struct Session {
    std::multimap<std::string, void (*)()> suites;
    std::regex only{""};
    int runs = 3;
    Options options;
    Added added;
};

Session& session() {
    static Session state;
    return state;
}

void finish_suite(const Added& added) {
    std::vector<Timer> sides;
    for (const auto& [name, prepare] : added.benchmarks) {
        sides.push_back(timer_of(prepare()));
        sides.back()();
    }
    const std::vector<double> times = time_in_turns(sides);
    for (std::size_t i = 0; i < times.size(); ++i) {
        add_result(added.benchmarks[i].first, times[i]);
    }
    for (const auto& [title, numerator, denominator] : added.ratios) {
        if (added.milliseconds.contains(numerator) && added.milliseconds.contains(denominator)) {
            add_measured_ratio(title, added.milliseconds.at(numerator) / added.milliseconds.at(denominator));
        }
    }
}

void run_suites(const std::filesystem::path& figures) {
    context();
    const auto text = [](GLenum name) { return reinterpret_cast<const char*>(glGetString(name)); };
    const Row machine{"The machine", "renderer",
                      fmt::format("{}, OpenGL {}", text(GL_RENDERER), text(GL_VERSION))};
    machine.state("time", options().cpu_time ? "processor" : "clock");
    machine.state("runs", std::to_string(session().runs));
    const Timer copy = timer_of(plain_copy());
    copy();
    machine.report("a plain copy of the frame, ms", time_in_turns({copy}).front());
    for (const auto& [title, add_benchmarks] : session().suites) {
        session().added = {.title = title};
        add_benchmarks();
        finish_suite(session().added);
        save_figures(figures);
    }
    session().added = {};
}

bool read_arguments(std::span<char*> arguments) {
    for (const std::string_view argument : arguments) {
        const std::string value{argument.substr(argument.find('=') + 1)};
        if (argument.starts_with("--only=")) {
            session().only = std::regex{value};
        } else if (std::regex_match(std::string{argument}, std::regex{"--runs=[1-9][0-9]?"})) {
            session().runs = std::stoi(value);
        } else if (argument == "--cpu-time") {
            session().options.cpu_time = true;
        } else if (argument == "--short") {
            session().options.is_short = true;
        } else {
            return false;
        }
    }
    return true;
}

int run(std::span<char*> arguments) {
    if (!read_arguments(arguments.subspan(1))) {
        fmt::print(stderr, "usage: {} [--short] [--only=REGEX] [--runs=COUNT] [--cpu-time]\n", arguments[0]);
        return 2;
    }
    std::vector<std::filesystem::path> files;
    int status = 0;
    for (int& run = session().options.run; run < session().runs && status == 0; ++run) {
        fmt::print(stderr, "Run {} of {}\n", run + 1, session().runs);
        const std::filesystem::path file =
            fmt::format("{}/benchmark-run-{}.json", INKPASS_BINARY_DIR, run + 1);
        std::filesystem::remove(file);
        const pid_t child = fork();
        if (child == 0) {
            run_suites(file);
            return 0;
        }
        if (child < 0 || waitpid(child, &status, 0) != child || status != 0) {
            fmt::print(stderr, "That run failed. The tables hold what was measured until then.\n");
            status = 1;
        }
        if (std::filesystem::exists(file)) {
            files.push_back(file);
        }
    }
    print_tables(files);
    return status;
}

} // namespace

Suite::Suite(const char* title, void (*add_benchmarks)()) noexcept {
    session().suites.emplace(title, add_benchmarks);
}

const Options& options() {
    return session().options;
}

bool is_chosen(const std::string& name) {
    static const std::regex short_form{
        "look/.*|effect/(ambient_occlusion|bloom|depth_of_field|fxaa|gaussian_blur|outline|smaa)"};
    return std::regex_search(name, session().only) &&
           (!options().is_short || std::regex_match(name, short_form));
}

Timer timer_of(Work work) {
    return [work = std::move(work)] {
        glFinish();
        const auto start = std::chrono::steady_clock::now();
        const std::clock_t cpu_start = std::clock();
        work();
        glFinish();
        return options().cpu_time
                   ? 1e3 * static_cast<double>(std::clock() - cpu_start) / CLOCKS_PER_SEC
                   : std::chrono::duration<double, std::milli>{std::chrono::steady_clock::now() - start}
                         .count();
    };
}

std::vector<double> time_in_turns(const std::vector<Timer>& sides, int fewest_rounds) {
    // Quick work gets more rounds, which also gives a GPU the time to raise its clock.
    constexpr int most_rounds = 500;
    constexpr double enough_milliseconds = 300;
    std::vector<double> fastest(sides.size(), HUGE_VAL);
    double spent = 0;
    for (int round = 0; round < (spent < enough_milliseconds ? most_rounds : fewest_rounds); ++round) {
        for (std::size_t side = 0; side < sides.size(); ++side) {
            const double time = sides[side]();
            fastest[side] = std::min(fastest[side], time);
            spent += time;
        }
    }
    return fastest;
}

Row row_of(const std::string& name) {
    return {session().added.title, "benchmark", name};
}

void add(const std::string& name, std::function<Work()> prepare) {
    if (is_chosen(name)) {
        row_of(name).report("ms", 0); // keeps its place in the table
        session().added.benchmarks.emplace_back(name, std::move(prepare));
    }
}

void add_result(const std::string& name, double milliseconds) {
    session().added.milliseconds[name] = milliseconds;
    row_of(name).report("ms", milliseconds);
}

void add_ratio(const std::string& title, const std::string& numerator, const std::string& denominator) {
    session().added.ratios.push_back({title, numerator, denominator});
}

void add_measured_ratio(const std::string& title, double ratio) {
    Row{session().added.title + ", as ratios", "ratio", title}.report("measured", ratio);
}

void add_note(const std::string& name, const std::string& note) {
    row_of(name).state("note", note);
}

} // namespace bench

int main(int count, char** arguments) {
    try {
        return bench::run({arguments, static_cast<std::size_t>(count)});
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
