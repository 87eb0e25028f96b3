// How the generated code grows with a look. It needs no GL context.
#include <inkpass/effects.hpp>
#include <inkpass/look.hpp>

#include "graph/plan/planner.hpp"
#include "graph/record/layer_stack.hpp"

#include <catch2/catch.hpp>

#include <map>
#include <random>

namespace {

/// The words of `main` once every call is replaced by its function's body, as a GPU's compiler does.
double words_after_inlining(std::string_view glsl) {
    const auto in_word = [](char letter) {
        return std::isalnum(static_cast<unsigned char>(letter)) != 0 || letter == '_';
    };
    std::map<std::string_view, double> functions;
    std::string_view function;
    double words = 0;
    int braces = 0;
    for (std::size_t at = 0; at < glsl.size();) {
        const std::string_view rest = glsl.substr(at);
        const auto length = static_cast<std::size_t>(std::ranges::find_if_not(rest, in_word) - rest.begin());
        const std::string_view word = rest.substr(0, length);
        const bool is_call = length > 0 && rest.substr(length).starts_with('(');
        if (braces == 0 && is_call) {
            function = word;
        } else if (braces > 0 && length > 0) {
            words += is_call && functions.contains(word) ? functions.at(word) : 1;
        } else if (rest[0] == '{') {
            ++braces;
        } else if (rest[0] == '}' && --braces == 0) {
            functions[std::exchange(function, {})] = std::exchange(words, 0);
        }
        at += rest.starts_with("//") ? rest.find('\n') : std::max<std::size_t>(length, 1);
    }
    return functions.at("main");
}

struct CodeSize {
    double total = 0;
    double largest_draw = 0;
};

/// For a target of half the frame's size, whose resampling invites the whole look into its taps.
CodeSize code_size(const std::vector<inkpass::Layer>& layers) {
    auto shape = inkpass::graph::FrameShape::usual({64, 64});
    shape.target.size = {32, 32};
    inkpass::graph::LayerStack stack;
    stack.update(layers, shape, {});
    CodeSize size;
    for (const auto& draw : describe(make_blueprint(stack.layers(), shape, {}, true), stack.layers()).draws) {
        const double words = words_after_inlining(draw.glsl);
        size = {size.total + words, std::max(size.largest_draw, words)};
    }
    return size;
}

std::vector<inkpass::Layer> long_look(std::size_t count, unsigned seed) {
    using namespace inkpass;
    const std::array<Effect, 6> effects{Sepia{},    Hue{},
                                        Vignette{}, Saturation{},
                                        Invert{},   seed % 2 == 0 ? Effect{RgbSplit{}} : Effect{Tint{}}};
    std::mt19937 random{seed};
    std::vector<Layer> layers;
    while (layers.size() < count) {
        LayerOptions options{.blend = static_cast<Blend>(random() % blend_names().size()), .opacity = 0.5F};
        options.mask.objects = random() % 3 == 0 ? std::vector<std::uint32_t>{2, 5} : options.mask.objects;
        options.input = random() % 8 == 0 ? "scene" : "previous";
        layers.push_back({effects.at(random() % effects.size()), options});
    }
    return layers;
}

} // namespace

TEST_CASE("The code after inlining grows in proportion to the layers") {
    const unsigned seed = GENERATE(1U, 2U, 3U, 4U);
    const double one_layer = code_size({{inkpass::Sepia{}, {.opacity = 0.5F}}}).total;
    const CodeSize few = code_size(long_look(20, seed));
    const CodeSize many = code_size(long_look(200, seed));
    CHECK(many.total < 15 * few.total);
    CHECK(many.largest_draw < 2 * few.total);
    for (const std::size_t count : {2, 4, 6, 8, 10, 14}) {
        CAPTURE(seed, count);
        // A layer with a mask and a tap of its own may have four times the code of the plainest.
        CHECK(code_size(long_look(count, seed)).total < 4 * one_layer * static_cast<double>(count));
    }
}
