// Benchmarks are named "topic/case". A whole run is one process, which calls every suite once.
#pragma once

#include "harness/figures.hpp"

#include <inkpass/pass_graph.hpp>

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace bench {

struct Options {
    bool cpu_time = false; ///< Count processor time, and not that of the clock.
    bool is_short = false; ///< Fewer rounds, no pictures, and nothing beside Inkpass.
    int run = 0;           ///< Pictures are the same in every run, so only run 0 saves and scores them.
};
const Options& options();

/// Whether `--only` lets this name run.
bool is_chosen(const std::string& name);

/// A file declares `const bench::Suite its_name{"Title", its_function};`. The title is its table's.
struct Suite {
    Suite(const char* title, void (*add_benchmarks)()) noexcept;
};

/// The work of one frame. It owns whatever it needs.
using Work = std::function<void()>;

/// Does one frame's work, and returns its milliseconds.
using Timer = std::function<double()>;

/// Times the work up to glFinish.
Timer timer_of(Work work);

/// The sides take turns, so that a slow spell of the machine falls on all of them. Each gets the time of its
/// fastest round, as whatever else the machine does can only add time. Each must have drawn a frame before.
std::vector<double> time_in_turns(const std::vector<Timer>& sides,
                                  int fewest_rounds = options().is_short ? 2 : 5);

/// A row of the suite's table. All of them are timed in turns when the suite's function has returned.
/// `prepare` runs, untimed, only if the benchmark is chosen. So does the work's first call.
void add(const std::string& name, std::function<Work()> prepare);

/// A time that was measured by other means.
void add_result(const std::string& name, double milliseconds);

/// Reports the time of `numerator` divided by that of `denominator`, if both ran.
void add_ratio(const std::string& title, const std::string& numerator, const std::string& denominator);

/// A ratio that was measured by other means.
void add_measured_ratio(const std::string& title, double ratio);

/// Text for the benchmark's row that is the same in every run, such as its error.
void add_note(const std::string& name, const std::string& note);

/// The benchmark's row, for further figures.
Row row_of(const std::string& name);

inkpass::Context& context();

constexpr glm::ivec2 full_hd{1920, 1080};

/// The built-in city, rendered once for each size, and an RGBA8 target.
struct Scene {
    glm::ivec2 size{0};
    inkpass::Frame frame; ///< With 8-bit sRGB colour.
    inkpass::Target target;
    unsigned target_texture = 0;
};
const Scene& city(glm::ivec2 size = full_hd);

/// It lives as long as the context.
unsigned make_texture(unsigned format, glm::ivec2 size);

/// Copies the city's colour to its target, in bare OpenGL.
Work plain_copy();

struct LookOptions {
    bool fusion = true;
    glm::ivec2 size = full_hd;
    unsigned color = 0; ///< A texture in place of the city's colour.
};

/// A look on the city. Its first frame is in the city's target.
struct DrawnLook {
    Work work;
    inkpass::Plan plan;
};
DrawnLook draw_look(const inkpass::Look& look, LookOptions how = {});

/// Times a look on the city, notes its draws, and saves its picture.
void add_look(const std::string& name, const inkpass::Look& look, LookOptions how = {});

/// Saves a texture as a PNG named after the benchmark.
void save_picture(const std::string& name, unsigned texture);

template <class... Effects>
inkpass::Look look_of(Effects... effects) {
    return {{inkpass::Layer{std::move(effects)}...}};
}

} // namespace bench
