// How time grows with pixels and layers, and what the graph costs the CPU.
#include "harness/harness.hpp"

#include <inkpass/effects.hpp>
#include <inkpass/headless.hpp>

#include <GL/glcorearb.h>

#include <chrono>
#include <ctime>

namespace {

inkpass::Look stack_of(int layers) {
    inkpass::Look look;
    for (int i = 0; i < layers; ++i) {
        look.layers.push_back(i % 2 == 0 ? inkpass::Layer{inkpass::Vignette{0.01F}}
                                         : inkpass::Layer{inkpass::BrightnessContrast{0.001F, 1.002F}});
    }
    return look;
}

/// On a frame of one pixel, so that all that is left is the library's and the driver's work on the CPU.
void add_call_cost(const std::string& name, const inkpass::Look& look) {
    constexpr int calls = 2000;
    if (!bench::is_chosen(name)) {
        return;
    }
    inkpass::Frame frame = bench::city().frame;
    frame.region = {0, 0, 1, 1};
    inkpass::PassGraph graph{bench::context()};
    graph.add(look);
    graph.render(frame, bench::city().target);
    const auto thread_time = [] {
        timespec now{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
        return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) * 1e-6;
    };
    const double start = thread_time();
    for (int i = 0; i < calls; ++i) {
        graph.render(frame, bench::city().target);
    }
    bench::add_result(name, (thread_time() - start) / calls);
    bench::add_note(name, "CPU time of the calling thread, driver included");
}

/// From a new Context to a finished picture. run.sh turns the driver's shader cache off.
void add_first_frame(const std::string& name, const std::string& look) {
    if (!bench::is_chosen(name)) {
        return;
    }
    const bench::Scene& scene = bench::city();
    glFinish();
    const auto start = std::chrono::steady_clock::now();
    inkpass::PassGraph graph{inkpass::Context{inkpass::HeadlessContext::get_proc_address}};
    graph.add(inkpass::Look::named(look));
    graph.render(scene.frame, scene.target);
    glFinish();
    bench::add_result(
        name, std::chrono::duration<double, std::milli>{std::chrono::steady_clock::now() - start}.count());
    bench::add_note(name, "with compiling");
}

void run_growth() {
    const inkpass::Look ink = inkpass::Look::named("ink");
    add_first_frame("first frame/ink", "ink");
    add_call_cost("steady call/ink", ink);
    add_call_cost("steady call/100 layers", stack_of(100));

    bench::add_look("size/ink at 1280x720", ink, {.size = {1280, 720}});
    bench::add_look("size/ink at 3840x2160", ink, {.size = {3840, 2160}});
    bench::add_ratio("ink: 4K / 720p, with 9 times the pixels", "size/ink at 3840x2160",
                     "size/ink at 1280x720");

    for (const int layers : {1, 10, 100}) {
        bench::add_look("layers/" + std::to_string(layers), stack_of(layers));
    }
    bench::add_ratio("100 per-pixel layers / 1", "layers/100", "layers/1");
}

const bench::Suite growth_suite{"Growth", run_growth};

} // namespace
