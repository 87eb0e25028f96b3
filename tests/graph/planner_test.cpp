// Planning and GLSL generation with no GL context.
#include <inkpass/effects.hpp>

#include "graph/glsl_names.hpp"
#include "graph/plan/planner.hpp"
#include "graph/record/layer_stack.hpp"

#include <catch2/catch.hpp>

namespace {

inkpass::Plan plan_within(const inkpass::Look& look, const inkpass::graph::Limits& limits) {
    const auto shape = inkpass::graph::FrameShape::usual({64, 64});
    inkpass::graph::LayerStack stack;
    stack.update(look.layers, shape, {});
    return describe(make_blueprint(stack.layers(), shape, limits, true), stack.layers());
}

std::string renamed(std::string_view text) {
    return inkpass::graph::rename({"test", text}, "p_",
                                  {.values = {{"distance", "GIVEN"}}, .functions = {{"depth", "CALL"}}});
}

} // namespace

TEST_CASE("A draw is split where it would pass the limit on uniforms") {
    const inkpass::Look look{std::vector<inkpass::Layer>(200, {inkpass::Vignette{}})};
    CHECK(plan_within(look, {.uniform_vectors = 1024, .passes = 1000}).draws.size() == 1);
    const inkpass::Plan split = plan_within(look, {.uniform_vectors = 256, .passes = 1000});
    CHECK(split.draws.size() == 3);
    CHECK_THAT(split.draws[0].reason, Catch::Contains("256 uniform vectors"));
}

TEST_CASE("A draw is split before it grows too long to compile") {
    const inkpass::Plan split =
        plan_within({std::vector<inkpass::Layer>(200, {inkpass::Vignette{}})}, {.uniform_vectors = 1024});
    CHECK(split.draws.size() == 3);
    CHECK_THAT(split.draws[0].reason, Catch::Contains("96 passes"));
}

TEST_CASE("A draw is split where it would pass the limit on outputs") {
    const inkpass::Look look{std::vector<inkpass::Layer>(2, {inkpass::Outline{}})};
    for (const inkpass::Plan::Draw& draw : plan_within(look, {.outputs = 1}).draws) {
        CHECK(draw.outputs.size() <= 1);
    }
    CHECK(plan_within(look, {}).draws.size() < plan_within(look, {.outputs = 1}).draws.size());
}

TEST_CASE("A pass that is past the limits by itself is refused") {
    CHECK_THROWS_WITH(plan_within({{{inkpass::Outline{}}}}, {.textures = 2}),
                      Catch::Contains("cannot run: by itself") && Catch::Contains("2 textures"));
}

TEST_CASE("Renaming covers what a shader declares and spares members and comments") {
    CHECK(renamed("#define K 2\nconst float a = 1.0, b[K] = float[](a, a);\nstruct S { float a; };\n"
                  "float effect(S s) { return s.a + a; } // a") ==
          "#define p_own_K 2\nconst float p_own_a = 1.0, p_own_b[p_own_K] = float[](p_own_a, p_own_a);\n"
          "struct p_own_S { float a; };\nfloat p_own_effect(p_own_S s) { return s.a + p_own_a; } // a");
}

TEST_CASE("Renaming tells a provided value from a function of the same name") {
    CHECK(renamed("void effect() { float depth = depth(p) + distance(a, b) + distance; }") ==
          "void p_own_effect() { float depth = CALL(p) + distance(a, b) + GIVEN; }");
}
