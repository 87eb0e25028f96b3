// Every built-in look beside that of the last release, and every effect with its defaults.
#include "harness/harness.hpp"

#include <inkpass/headless.hpp>

#include <dlfcn.h>
#include <fmt/core.h>

#include <array>
#include <cstdlib>

namespace {

/// That of tests/last_release/module.cpp.
using RenderLastRelease = void (*)(void (*(*)(const char*))(), const char*, const unsigned*, const glm::mat4*,
                                   float, unsigned, int, int);

RenderLastRelease load_last_release() {
    const char* chosen = std::getenv("INKPASS_LAST_RELEASE");
    const char* path = chosen != nullptr ? chosen : INKPASS_BINARY_DIR "/last-release/liblast_release.so";
    void* module = dlopen(path, RTLD_NOW);
    if (module == nullptr) {
        fmt::print(stderr, "The tables lack the last release, as {} does not load.\n", path);
        return nullptr;
    }
    return reinterpret_cast<RenderLastRelease>(dlsym(module, "render_last_release"));
}

/// Draws its first frame too. Empty if that release has no look of this name.
bench::Work last_release_look(const std::string& name) {
    static const RenderLastRelease render = bench::options().is_short ? nullptr : load_last_release();
    if (render == nullptr) {
        return {};
    }
    bench::Work work = [name, &scene = bench::city()] {
        const inkpass::Frame& frame = scene.frame;
        render(inkpass::HeadlessContext::get_proc_address, name.c_str(),
               std::array{frame.color, frame.depth, frame.normal, frame.object_id}.data(),
               std::array{frame.view, frame.projection}.data(), 1, scene.target.framebuffer, scene.size.x,
               scene.size.y);
    };
    try {
        work();
    } catch (const std::exception&) {
        return {};
    }
    bench::save_picture("look/" + name + " in the last release", bench::city().target_texture);
    return work;
}

void report_costs(const bench::Row& row, double milliseconds, const inkpass::Plan& plan) {
    row.report("ms", milliseconds);
    row.state("draws", std::to_string(plan.draws.size()));
    row.state("MiB", fmt::format("{:.0f}", static_cast<double>(plan.texture_bytes) / (1U << 20U)));
}

void time_look(const std::string& name) {
    const auto [work, plan] = bench::draw_look(inkpass::Look::named(name));
    bench::save_picture("look/" + name, bench::city().target_texture);
    std::vector sides{bench::timer_of(work)};
    if (const bench::Work last = last_release_look(name)) {
        sides.push_back(bench::timer_of(last));
    }
    const std::vector<double> times = bench::time_in_turns(sides);
    const bench::Row row{"Looks", "look", '`' + name + '`'};
    report_costs(row, times[0], plan);
    if (times.size() > 1) {
        row.report("release 1.0, ms", times[1]);
        row.report("speed-up", times[1] / times[0], "x");
    }
}

void run_looks() {
    for (const std::string& name : inkpass::Look::builtin_names()) {
        if (bench::is_chosen("look/" + name)) {
            time_look(name);
        }
    }
}

const bench::Suite looks_suite{"Looks", run_looks};

void run_effects() {
    for (const inkpass::Effect& effect : inkpass::Catalogue::builtin().effects()) {
        if (bench::is_chosen("effect/" + effect.name())) {
            const auto [work, plan] = bench::draw_look(bench::look_of(effect));
            report_costs({"Effects", "effect", '`' + effect.name() + '`'},
                         bench::time_in_turns({bench::timer_of(work)}).front(), plan);
        }
    }
}

const bench::Suite effects_suite{"Effects", run_effects};

} // namespace
