// What an author of an effect is offered, and how mistakes are answered.
#include <inkpass/inkpass.hpp>

#include "support/player.hpp"

#include <catch2/catch.hpp>

namespace {

using Catch::Contains;

/// An effect whose passes are given by a test. It must not change while a graph holds it.
struct Draft {
    std::function<inkpass::Image(inkpass::Recorder&)> passes;
    float gain = 3;

    void declare(inkpass::Declaration& effect) const {
        effect.describe("draft", "test", "Whatever a test needs.");
        effect.parameter("gain", gain, {0, 8}, "A number.");
    }
    inkpass::Image record(inkpass::Recorder& recorder) const { return passes(recorder); }
};

Draft filter_of(const char* text) {
    return {[text](inkpass::Recorder& recorder) { return recorder.filter({"mine.glsl", text}); }};
}

test::Picture spot(glm::ivec2 size, glm::ivec2 place) {
    return test::Picture::generate(size, [&](int x, int y) {
        return glm::vec4{glm::vec3{glm::ivec2{x, y} == place ? 1000.0F : 0.0F}, 1};
    });
}

/// The sum of the red channel, and the mean and the variance of x under it.
glm::dvec3 moments_of(const test::Picture& picture) {
    glm::dvec3 sums{0};
    for (std::size_t i = 0; i < picture.pixels.size(); ++i) {
        const auto x = static_cast<double>(i % picture.width);
        sums += glm::dvec3{1, x, x * x} * double{picture.pixels[i].r};
    }
    return {sums.x, sums.y / sums.x, sums.z / sums.x - sums.y * sums.y / (sums.x * sums.x)};
}

} // namespace

TEST_CASE("The public blur and pyramid and glow keep the energy and the place of any image", "[authoring]") {
    const std::string kind = GENERATE("blur", "blur of a smaller image", "pyramid", "glow");
    INFO(kind);
    const Draft spread{[&](inkpass::Recorder& recorder) -> inkpass::Image {
        const inkpass::Image data = recorder.filter({"red", "float effect(ivec2 pixel) { return source.r; }"})
                                        .output(inkpass::Format::r32f);
        const inkpass::Image result =
            kind == "blur"      ? inkpass::filters::blur(recorder, data, 6)
            : kind == "pyramid" ? inkpass::filters::pyramid(recorder, data, 3)
            : kind == "glow"
                ? inkpass::filters::glow(recorder, recorder.input(), {.threshold = 0, .radius = 0.05F})
                : inkpass::filters::blur(recorder, inkpass::filters::pyramid(recorder, data, 1), 6);
        return recorder.pass({"show", "vec4 effect(ivec2 pixel) { return vec4(vec3(result), 1.0); }"})
            .read("result", result);
    }};
    const glm::dvec3 moments = moments_of(test::apply_raw(test::look_of(spread), spot({128, 128}, {62, 65})));
    CHECK(moments.x == Approx(1000).epsilon(0.03));
    CHECK(moments.y == Approx(62).margin(0.6));
    CHECK(moments.z > 4);
    if (kind.starts_with("blur")) {
        CHECK(std::sqrt(moments.z) == Approx(6).epsilon(0.05));
    }
}

TEST_CASE("Included GLSL belongs to its pass and errors in it name its line", "[authoring]") {
    const auto with_file = [](const char* text) {
        return Draft{[text](inkpass::Recorder& recorder) {
            return recorder
                .filter(
                    {"mine.glsl", "#include \"shared.glsl\"\nvec4 effect(ivec2 pixel) { return changed(); }"})
                .include({"shared.glsl", text});
        }};
    };
    const inkpass::Look look = test::look_of(with_file("vec4 changed() { return source * gain; }"),
                                             with_file("vec4 changed() { return source + 1.0; }"));
    CHECK(test::plan_of(look).draws.size() == 1);
    CHECK(test::apply_raw(look, {{1, 1}, glm::vec4{2}}).at(0, 0).r == 7);
    const test::ExpectGlErrors expected;
    CHECK_THROWS_WITH(
        test::apply_raw(test::look_of(with_file("vec4 changed() {\n return 1 +; }")), {{1, 1}, {}}),
        Contains("shared.glsl:2"));
}

TEST_CASE("A user texture of another size is read whole or stretched over the picture",
          "[authoring][portable]") {
    const test::Texture color{GL_RGBA8, test::Picture{{8, 8}, {0, 0, 0, 1}}};
    const test::Picture pattern = test::random_picture(GENERATE(glm::ivec2{2, 3}, glm::ivec2{20, 9}));
    const bool top_down = GENERATE(false, true);
    const test::Texture user{GL_RGBA8, top_down ? pattern.flipped() : pattern};
    inkpass::Frame frame =
        test::stated({.color = color,
                      .color_encoding = inkpass::Encoding::raw,
                      .rows = top_down ? inkpass::Rows::top_down : inkpass::Rows::bottom_up});
    frame.user_textures[1] = user;
    frame.formats.user_textures[1] = GL_RGBA8;
    frame.formats.user_texture_sizes[1] = pattern.size();
    const auto shown = [&](const Draft& draft) {
        const test::Surface surface{color.size()};
        inkpass::PassGraph graph{test::context()};
        graph.add(draft);
        graph.render(frame, {surface.framebuffer});
        return surface.read();
    };
    CHECK(test::difference(
              shown({[](inkpass::Recorder& recorder) {
                  return recorder
                      .pass({"corner", "vec4 effect(ivec2 pixel) { return logo(logo_size - 1 - pixel); }"})
                      .read("logo", recorder.user_texture(1), {.taps = 1});
              }}),
              test::Picture::generate(
                  {8, 8},
                  [&](int x, int y) { return pattern.at(pattern.width - 1 - x, pattern.height - 1 - y); }))
              .max == 0);

    frame.canvas = {{16, 16}, {8, 0}};
    CHECK(
        test::difference(
            shown({[](inkpass::Recorder& recorder) {
                return recorder.pass({"whole", "vec4 effect(ivec2 pixel) { return logo; }"})
                    .read("logo", recorder.user_texture(1));
            }}),
            test::Picture::generate(
                {8, 8},
                [&](int x, int y) {
                    return pattern.bilinear((glm::vec2{x + 8, y} + 0.5F) / 16.0F * glm::vec2{pattern.size()});
                }))
            .max <= 1.5);
}

TEST_CASE("The fragment's position and derivatives are right wherever a pass is drawn",
          "[authoring][portable]") {
    const Draft position = filter_of("vec4 effect(ivec2 pixel) { return vec4(gl_FragCoord.xy, 0.0, 1.0); }");
    const Draft slope =
        filter_of("vec4 effect(ivec2 pixel) { return vec4(source.x, dFdy(source.y), dFdx(source.x), 1.0); }");
    const Draft shift{[](inkpass::Recorder& recorder) {
        return recorder
            .pass({"shift", "vec4 effect(ivec2 pixel) { return source(ivec2(3 - pixel.x, 3 - pixel.y)); }"})
            .read("source", recorder.input(), {.reach = 3, .taps = 1});
    }};
    const test::Texture color{GL_RGBA8, {4, 4}};
    const test::Surface surface{{7, 7}, GL_RGBA32F};
    const auto corner_of = [&](const inkpass::Look& look) {
        inkpass::PassGraph graph{test::context()};
        graph.add(look);
        graph.render(
            test::stated({.color = color, .color_encoding = inkpass::Encoding::raw}),
            {.framebuffer = surface.framebuffer, .viewport = {3, 3}, .rows = inkpass::Rows::top_down});
        return surface.read().at(3, 6);
    };
    CHECK(corner_of(test::look_of(position)) == glm::vec4{0.5F, 0.5F, 0, 1});
    CHECK(corner_of(test::look_of(position, shift)) == glm::vec4{3.5F, 3.5F, 0, 1});
    CHECK(corner_of(test::look_of(position, slope)) == glm::vec4{0.5F, 1, 1, 1});
    CHECK(corner_of(test::look_of(position, slope, shift)) == glm::vec4{3.5F, 1, 1, 1});
}

TEST_CASE("A discard is refused where it would drop other work", "[authoring]") {
    const Draft holed = filter_of("vec4 effect(ivec2 pixel) { if (pixel.x == 0) discard; return source; }");
    const test::Picture black{{2, 1}, {0, 0, 0, 1}};
    CHECK(test::apply(test::look_of(holed), black).pixels ==
          std::vector<glm::vec4>{{1, 0, 1, 1}, {0, 0, 0, 1}});
    inkpass::Look faint = test::look_of(holed);
    faint.layers[0].options.opacity = 0.5F;
    for (const inkpass::Look& look :
         {faint, test::look_of(holed, inkpass::Invert{}), test::look_of(holed, inkpass::GaussianBlur{})}) {
        CHECK_THROWS_WITH(test::apply(look, black), Contains("mine.glsl") && Contains("`discard`"));
    }
    CHECK_NOTHROW(test::apply(
        test::look_of(filter_of("vec4 effect(ivec2 pixel) { return source; } // discard"), inkpass::Invert{}),
        black));
}

TEST_CASE("A mistake in a pass gets an error that says what to change", "[authoring]") {
    const auto [text, remedy] = GENERATE(table<const char*, const char*>(
        {{"vec4 effect(ivec2 pixel) { return source(pixel + 1); }", "at the pass's own pixel only"},
         {"vec4 effect(ivec2 pixel) { return source_bilinear(vec2(1.0)); }", ".bilinear = 1"},
         {"vec4 effect(ivec2 pixel) { return source * depth; }", ".read(\"depth\", recorder.depth())"},
         {"vec4 effect(ivec2 pixel) { float depth = depth(pixel); return source * depth; }",
          "recorder.depth(), {.reach"},
         {"vec4 effect(ivec2 pixel) { return source * strength; }", "nothing gives the pass `strength`"},
         {"vec3 effect(ivec2 pixel) { return source.rgb; }", "`effect` must return a vec4"},
         {"float effect(ivec2 pixel) { return source.r; }", "`effect` must return a vec4"},
         {"vec4 effect(ivec2 pixel) { return source.rgb; }", "`effect` must return a vec4"}}));
    const test::ExpectGlErrors expected;
    CHECK_THROWS_WITH(test::apply(test::look_of(filter_of(text)), {{1, 1}, {}}),
                      Contains("draft: mine.glsl") && Contains(remedy) && !Contains("_own_"));
}

TEST_CASE("A handle finds its layer after any change to the list", "[authoring]") {
    inkpass::PassGraph graph{test::context()};
    graph.add(inkpass::Invert{});
    const inkpass::LayerHandle handle = graph.add(inkpass::Layer{inkpass::Exposure{2}}).handle;
    for (int i = 0; i < 6; ++i) {
        graph.add(graph.look());
    }
    std::vector<inkpass::Layer>& layers = graph.look().layers;
    layers.erase(layers.begin());
    std::ranges::reverse(layers);
    CHECK(graph.find(handle) == &layers.back());
    const inkpass::Look saved = graph.look();
    layers.pop_back();
    CHECK(graph.find(handle) == nullptr);
    graph.look() = saved;
    CHECK(graph.find(handle) == &layers.back());
    CHECK(inkpass::Look::named("ink") == inkpass::Look::named("ink"));
}
