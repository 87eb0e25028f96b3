#include "support/every_effect.hpp"
#include "support/random_look.hpp"

#include <catch2/catch.hpp>

#include <map>
#include <random>

namespace {

void check_fusion_changes_nothing(const inkpass::Look& look, const inkpass::Frame& frame) {
    CHECK(test::difference(test::render(look, frame), test::render_unfused(look, frame)).max <= 2);
}

std::vector<inkpass::Effect> active_effects() {
    std::vector<inkpass::Effect> effects;
    std::ranges::transform(test::every_effect(), std::back_inserter(effects), test::active);
    return effects;
}

void check_pair(const inkpass::Effect& first, const inkpass::Effect& second, const inkpass::Frame& frame) {
    INFO(first.name() << " then " << second.name());
    check_fusion_changes_nothing(test::look_of(first, second), frame);
}

/// What decides how the graph joins an effect's passes to those before and after it, as its plan shows.
std::string kind_of(const inkpass::Effect& effect) {
    const inkpass::Plan plan = test::plan_of(test::look_of(effect));
    const auto ends_with = [&](const char* support) {
        return std::ranges::count(plan.draws.back().support, support) > 0;
    };
    std::string kind = std::ranges::any_of(plan.draws, &inkpass::Plan::Draw::compute) ? "computes"
                       : !plan.global_passes.empty() ? "reads the whole picture"
                       : plan.alignment > 1          ? "works at a lower resolution"
                       : plan.reach == 0             ? "reads its own pixel"
                       : plan.draws.size() == 1      ? "reads its neighbours"
                                                     : "reads its neighbours' results";
    return kind + (ends_with("blend") ? ", covers" : ends_with("to display") ? ", in linear light" : "");
}

} // namespace

TEST_CASE("Every effect gives the same picture fused and unfused", "[catalogue][portable]") {
    const test::HostFrame host{test::courtyard()};
    test::for_every_effect(
        [&](const inkpass::Look& look) { check_fusion_changes_nothing(look, host.frame); });
}

TEST_CASE("Every built-in look gives the same picture fused and unfused", "[looks]") {
    const test::HostFrame host{test::courtyard()};
    for (const std::string& name : inkpass::Look::builtin_names()) {
        INFO(name);
        check_fusion_changes_nothing(inkpass::Look::named(name), host.frame);
    }
}

// --rng-seed gives this test and the next other effects.
TEST_CASE("Every ordered pair of kinds of effect gives the same picture fused and unfused", "[pairs]") {
    std::map<std::string, std::vector<inkpass::Effect>> kinds;
    for (const inkpass::Effect& effect : active_effects()) {
        kinds[kind_of(effect)].push_back(effect);
    }
    const auto kind_named = [](const char* name) {
        return kind_of(test::active(inkpass::Catalogue::builtin().make(name)));
    };
    REQUIRE(kind_named("exposure") == "reads its own pixel, in linear light");
    REQUIRE(kind_named("object_contour") == "reads its neighbours, covers");

    const test::HostFrame host{test::courtyard({48, 32})};
    std::mt19937 random{Catch::rngSeed()};
    for (const auto& [first_kind, firsts] : kinds) {
        for (const auto& [second_kind, seconds] : kinds) {
            CAPTURE(first_kind, second_kind);
            const inkpass::Effect& first = firsts[random() % firsts.size()];
            check_pair(first, seconds[random() % seconds.size()], host.frame);
        }
    }
}

TEST_CASE("Every effect gives the same picture fused and unfused before one seeded partner and after another",
          "[pairs]") {
    std::vector<inkpass::Effect> effects = active_effects();
    std::ranges::shuffle(effects, std::mt19937{Catch::rngSeed()});
    const test::HostFrame host{test::courtyard({48, 32})};
    for (std::size_t i = 0; i < effects.size(); ++i) {
        check_pair(effects[i], effects[(i + 1) % effects.size()], host.frame);
    }
}

// In four parts, so that ctest can spread them over the cores.
TEMPLATE_TEST_CASE_SIG("Every ordered pair of effects gives the same picture fused and unfused",
                       "[pairs][slow]", ((int part), part), 0, 1, 2, 3) {
    const std::vector<inkpass::Effect> effects = active_effects();
    const test::HostFrame host{test::courtyard({48, 32})};
    for (std::size_t first = part; first < effects.size(); first += 4) {
        for (const inkpass::Effect& second : effects) {
            check_pair(effects[first], second, host.frame);
        }
    }
}

TEST_CASE("Seeded random graphs give the same picture fused and unfused", "[random]") {
    const std::vector<inkpass::Effect> effects = active_effects();
    test::HostFrame host{test::courtyard({48, 32})};
    for (unsigned seed = 0; seed < 30; ++seed) {
        std::mt19937 random{seed};
        const inkpass::Look look = test::random_look(effects, random);
        host.frame.alpha = random() % 4 == 0 ? inkpass::Alpha::straight : inkpass::Alpha::ignored;
        INFO("seed " << seed << ": " << look.to_json());
        const test::Surface fused{host.color.size()};
        const test::Surface unfused{host.color.size()};
        inkpass::PassGraph graph{test::context()};
        graph.add(look);
        // Premultiplied, because the colour of a clear pixel means nothing.
        graph.render(host.frame, {.framebuffer = fused.framebuffer, .alpha = inkpass::Alpha::premultiplied});
        graph.set_fusion(false);
        graph.forget();
        graph.render(host.frame,
                     {.framebuffer = unfused.framebuffer, .alpha = inkpass::Alpha::premultiplied});
        CHECK(test::difference(fused.read(), unfused.read()).max <= 2);
    }
}
