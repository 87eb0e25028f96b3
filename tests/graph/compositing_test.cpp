#include <inkpass/inkpass.hpp>

#include "reference/blend.hpp"
#include "support/every_effect.hpp"
#include "support/optics.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>

#include <numbers>
#include <numeric>

namespace {

using namespace inkpass;
using test::difference;
using test::Picture;

/// The weight that a mask gives each pixel: white paint over black.
Picture weights_of(const Mask& mask, const Frame& frame) {
    return test::render({{{Fill{{0, 0, 0}}}, {Fill{{1, 1, 1}}, {.mask = mask}}}}, frame);
}

Picture weights_where(const test::Shot& shot, const std::function<float(int, int)>& weight) {
    return Picture::generate(shot.size(), [&](int x, int y) {
        return glm::vec4{glm::vec3{weight(x, y)}, 1};
    });
}

} // namespace

TEST_CASE("A long run of half-transparent layers on a smaller target gives the mix that follows by hand") {
    const int count = GENERATE(3, 10, 60);
    const test::Texture color{GL_RGBA8, test::Picture{{16, 16}, glm::vec4{1}}};
    const test::Surface surface{{8, 8}};
    inkpass::PassGraph graph{test::context()};
    for (int i = 0; i < count; ++i) {
        graph.add(inkpass::Invert{}, {.opacity = 0.03F});
    }
    graph.render({.color = color}, {surface.framebuffer, {0, 0, 8, 8}});
    CHECK(surface.read().at(3, 3).r == Approx(0.5 + 0.5 * std::pow(0.94, count)).margin(1.5 / 255));
}

TEST_CASE("Every blend mode agrees with the W3C formula") {
    const Picture base = test::random_picture({32, 32});
    for (std::size_t mode = 0; mode < blend_names().size(); ++mode) {
        for (const Color top : {Color{0.8F, 0.3F, 0.55F}, Color{1, 0, 0.5F}, Color{0.4F, 0.4F, 0.4F}}) {
            INFO(blend_names()[mode] << " with " << top.r);
            const Look look{{{Fill{top}, {.blend = static_cast<Blend>(mode), .opacity = 0.75F}}}};
            const Picture expected = base.map([&](glm::vec4 below) {
                const glm::vec3 blended = reference::blend(blend_names()[mode], below, {top.r, top.g, top.b});
                return glm::min(glm::mix(below, glm::vec4{blended, 1}, 0.75F), 1.0F);
            });
            CHECK(difference(test::apply(look, base), expected).max < 0.6);
        }
    }
}

TEST_CASE("The order given is the order run") {
    const Picture grey{{2, 2}, {0.25F, 0.25F, 0.25F, 1}};
    CHECK(test::apply_raw(test::look_of(Exposure{1}, Invert{}), grey).at(0, 0).r == 0.5F);
    CHECK(test::apply_raw(test::look_of(Invert{}, Exposure{1}), grey).at(0, 0).r == 1.5F);
}

TEST_CASE("Tone mapping and depth of field run in the order given") {
    // A point of 500 spreads over a disc of 20 pixels. Reinhard's curve is x / (1 + x).
    const test::Bench bench{test::point_of_light({48, 48}, {23, 24}, 500), 8};
    const ToneMapping curve{ToneMapping::Curve::reinhard};
    const DepthOfField lens{.focus_distance = 4, .aperture = 0.2F};
    const double area = 100 * std::numbers::pi;
    const auto middle = [&](const Look& look) {
        return test::render(look, bench.frame, GL_RGBA32F).at(23, 24).r;
    };
    CHECK(middle(test::look_of(curve, lens)) == Approx(500.0 / 501 / area).epsilon(0.1));
    CHECK(middle(test::look_of(lens, curve)) == Approx(500 / (500 + area)).epsilon(0.1));
}

TEST_CASE("A layer reads the scene or an earlier layer and is blended over the picture so far") {
    const Picture grey{{2, 2}, {0.125F, 0.125F, 0.125F, 1}};
    const auto result_with = [&](const std::string& input) {
        const Look look{{{Exposure{1}, {.name = "doubled"}},
                         {Exposure{2}, {.name = "off", .enabled = false}},
                         {Exposure{1}},
                         {Invert{}, {.input = input, .blend = Blend::multiply}}}};
        return test::apply_raw(look, grey).at(0, 0).r;
    };
    CHECK(result_with("previous") == 0.5F * 0.5F);
    CHECK(result_with("scene") == 0.5F * 0.875F);
    CHECK(result_with("doubled") == 0.5F * 0.75F);
    CHECK(result_with("off") == 0.5F * 0.75F);
}

TEST_CASE("Lines cover a clear background and a filter leaves it clear") {
    const test::Shot shot = test::courtyard();
    test::HostFrame host{shot};
    host.frame.alpha = Alpha::straight;
    const Picture filtered = test::render({{{Invert{}, {.opacity = 0.5F}}}}, host.frame);
    const Picture lined =
        test::render(test::look_of(ObjectContour{ObjectContour::Side::smaller, {1, 0, 0, 0.6F}}), host.frame);
    int outside = 0;
    for (int y = 0; y < 64; ++y) {
        for (int x = 0; x < 96; ++x) {
            REQUIRE(filtered.at(x, y).a == shot.color.at(x, y).a);
            if (shot.id(x, y) == 0 && shot.id(x + 1, y) != 0) {
                ++outside;
                CHECK(difference({{1, 1}, lined.at(x, y)}, {{1, 1}, {1, 0, 0, 0.6F}}).max < 0.51);
            }
        }
    }
    CHECK(outside > 10);
}

TEST_CASE("A mask selects by thousands of ids or by name or depth or texture") {
    const test::Shot shot = test::courtyard();
    const test::HostFrame host{shot};
    std::vector<std::uint32_t> many(5000);
    std::iota(many.rbegin(), many.rend(), 6U);
    many.push_back(3);
    const auto on = [&](std::uint32_t a, std::uint32_t b) {
        return weights_where(
            shot, [&](int x, int y) { return shot.id(x, y) == a || shot.id(x, y) == b ? 1.0F : 0.0F; });
    };
    CHECK(difference(weights_of({.objects = many}, host.frame), on(3, 6)).max == 0);
    CHECK(difference(weights_of({.objects = {0, 1, 2, 3, 6}, .invert = true}, host.frame), on(4, 5)).max ==
          0);
    CHECK(difference(weights_of({.texture = 0, .depth = glm::vec2{11, 14}}, host.frame),
                     weights_where(shot,
                                   [&](int x, int y) {
                                       return shot.depth.at(x, y).r >= 11 && shot.depth.at(x, y).r <= 14
                                                  ? static_cast<float>(x) / 96
                                                  : 0.0F;
                                   }))
              .max < 0.6);

    PassGraph graph{test::context()};
    graph.add(Fill{{0, 0, 0}});
    graph.add(Fill{}, {.mask = {.objects = {2}, .names = {"ball"}}});
    CHECK_THROWS_WITH(test::render(graph, host.frame), Catch::Contains("set_object_lookup"));
    graph.set_object_lookup(
        [](std::string_view name) { return std::vector<std::uint32_t>(name == "ball" ? 1 : 0, 5); });
    CHECK(difference(test::render(graph, host.frame), on(2, 5)).max == 0);
    graph.look().set("1.mask.names=tower");
    CHECK_THROWS_WITH(test::render(graph, host.frame),
                      Catch::Contains("\"tower\", but the scene has no such object"));
}

TEST_CASE("A feathered mask falls from 1 to 0 across its border and within its radius") {
    const test::Texture color{GL_RGBA8, Picture{{40, 9}, {}}};
    const test::Texture left_half{
        GL_R8, Picture::generate({40, 9}, [](int x, int) { return glm::vec4{x < 20 ? 1.0F : 0.0F}; })};
    const Picture weights =
        weights_of({.texture = 0, .feather = 6}, {.color = color, .user_textures = {left_half}});
    CHECK(weights.at(13, 4).r == 1);
    CHECK(weights.at(26, 4).r == 0);
    CHECK(weights.at(19, 4).r + weights.at(20, 4).r == Approx(1).margin(0.005));
    for (int x = 15; x < 24; ++x) {
        CHECK(weights.at(x, 4).r > weights.at(x + 1, 4).r);
    }
}

TEST_CASE("Outside a mask the picture is bit-identical to the one without that layer") {
    const test::Shot shot = test::courtyard();
    const test::HostFrame host{shot};
    const Layer masked =
        GENERATE(Layer{Exposure{1}}, Layer{Fxaa{}}, Layer{Outline{}}, Layer{Invert{}, {.blend = Blend::hue}});
    for (Look look :
         {Look{}, test::look_of(WhiteBalance{4000}), test::look_of(ToneMapping{}, Fxaa{}, Vignette{})}) {
        look.layers.push_back(masked);
        look.layers.back().options.mask.objects = {3, 5};
        const std::size_t place = look.layers.size() - 1;
        look.layers.push_back({Saturation{1.5F}});
        const Picture with = test::render(look, host.frame);
        look.layers[place].options.enabled = false;
        const Picture without = test::render(look, host.frame);
        const auto outside = Picture::generate(shot.size(), [&](int x, int y) {
            return shot.id(x, y) == 3 || shot.id(x, y) == 5 ? without.at(x, y) : with.at(x, y);
        });
        CHECK(difference(outside, without).max == 0);
        CHECK(difference(with, without).max > 0);
    }
}

TEST_CASE("No effect changes a bit outside a mask of objects or of depth or with a feather",
          "[catalogue][masks]") {
    const test::Shot shot = test::courtyard();
    const test::HostFrame host{shot};
    const Mask mask = GENERATE(Mask{.objects = {2, 3, 5}}, Mask{.objects = {2, 3, 5}, .feather = 3},
                               Mask{.depth = glm::vec2{11, 14}});
    const Picture inside = weights_where(shot, [&](int x, int y) {
        if (mask.depth) {
            return std::abs(shot.depth.at(x, y).r - 12.5F) < 1.501F ? 1.0F : 0.0F;
        }
        const auto reach = static_cast<int>(mask.feather);
        const int side = 2 * reach + 1;
        for (int i = 0; i < side * side; ++i) {
            if (std::ranges::count(mask.objects, shot.id(x + i % side - reach, y + i / side - reach)) > 0) {
                return 1.0F;
            }
        }
        return 0.0F;
    });
    CAPTURE(mask.feather, mask.depth.has_value());

    // The layers around it leave values between the 8-bit steps, which any rounding on the way would move.
    const Picture without = test::render(test::look_of(WhiteBalance{4000}, Saturation{1.5F}), host.frame);
    test::for_every_effect([&](const Look& alone) {
        const Look look{{{WhiteBalance{4000}}, {alone.layers[0].effect, {.mask = mask}}, {Saturation{1.5F}}}};
        const Picture with = test::render(look, host.frame);
        const auto outside = Picture::generate(
            shot.size(), [&](int x, int y) { return (inside.at(x, y).r > 0 ? without : with).at(x, y); });
        CHECK(difference(outside, without).max == 0);
        CHECK(difference(with, without).max > 0);
    });
}
