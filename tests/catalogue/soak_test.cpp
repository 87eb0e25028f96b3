#include "support/every_effect.hpp"
#include "support/random_look.hpp"

#include <catch2/catch.hpp>

#include <malloc.h>

namespace {

/// Draws 2,500 frames of built-in looks and random graphs. Returns the most GL objects that were held besides
/// programs.
std::size_t soak(inkpass::PassGraph& graph, inkpass::Frame frame, const inkpass::Target& target,
                 unsigned seed) {
    const std::vector<std::string> names = inkpass::Look::builtin_names();
    const std::vector<inkpass::Effect> effects = test::every_effect();
    const inkpass::Statistics start = test::context().statistics();
    std::mt19937 random{seed};
    std::size_t most = 0;
    for (int count = 0; count < 2500; ++count) {
        if (count % 500 == 0) {
            graph.look() = count % 1000 == 500 ? inkpass::Look::named(names[random() % names.size()])
                                               : test::random_look(effects, random);
            frame.region = {0, 0, 24, 24};
        } else if (count % 500 == 250) {
            bool& enabled = graph.look().layers[random() % graph.look().layers.size()].options.enabled;
            enabled = !enabled;
        } else if (count % 10 == 0) {
            frame.region = {0, 0, static_cast<int>(random() % 25), static_cast<int>(1 + random() % 24)};
        }
        frame.time = static_cast<float>(count) / 60;
        graph.render(frame, target);
        const inkpass::Statistics now = test::context().statistics();
        most = std::max(most,
                        now.objects - std::min(now.objects, now.programs_compiled - start.programs_compiled));
    }
    return most;
}

} // namespace

// --rng-seed gives it other graphs.
TEST_CASE("Ten thousand frames of random looks and toggles and resizes end with objects and memory bounded",
          "[soak][slow]") {
    const test::HostFrame host{test::courtyard({24, 24})};
    const test::Surface surface{{24, 24}};
    const inkpass::Target target{.framebuffer = surface.framebuffer};
    inkpass::PassGraph graph{test::context()};

    // No round repeats another, so each adds programs to the cache, whose bound has a test of its own. With
    // those set aside, the same graph must hold no more after the last round than after the first.
    const auto bytes_at_rest = [&] {
        graph.look() = {};
        graph.render(host.frame, target);
        test::forget_programs();
        graph.render(host.frame, target);
        glFinish();
        return mallinfo2().uordblks + mallinfo2().hblkhd;
    };
    // Some effects make a table at their first use, and keep it for good.
    test::for_every_effect([&](const inkpass::Look& look) { test::plan_of(look); });
    for (const std::string& name : inkpass::Look::builtin_names()) {
        test::plan_of(inkpass::Look::named(name));
    }
    bytes_at_rest();
    const std::size_t objects = test::context().statistics().objects;
    std::array<std::size_t, 4> bytes{};
    for (unsigned round = 0; round < bytes.size(); ++round) {
        const unsigned seed = 4 * Catch::rngSeed() + round;
        CAPTURE(seed);
        CHECK(soak(graph, host.frame, target, seed) < 96);
        bytes.at(round) = bytes_at_rest();
        CHECK(test::context().statistics().objects <=
              objects + 4); // the samplers, each made at its first use
    }
    CAPTURE(bytes);
    CHECK(bytes.back() < bytes.front() + (4U << 20U));
}
