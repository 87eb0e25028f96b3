#include "graph/plan/advice.hpp"

#include "graph/format.hpp"
#include "graph/plan/pass_text.hpp"
#include "io/fail.hpp"

#include <algorithm>
#include <array>

namespace inkpass::graph {
namespace {

std::vector<std::size_t> effect_passes(const Network& network, const Draw& draw) {
    std::vector<std::size_t> passes = draw.members;
    passes.insert(passes.end(), draw.inlined.begin(), draw.inlined.end());
    std::erase_if(passes, [&](std::size_t index) { return network[index].pass.role != Role::effect; });
    return passes;
}

/// Takes "p3_" and "p3_own_" off the front of each name.
std::string without_prefixes(std::string text) {
    for (std::size_t at = text.find('p'); at != std::string::npos; at = text.find('p', at + 1)) {
        const std::size_t end = text.find_first_not_of("0123456789", at + 1);
        const bool starts_word = at == 0 || !is_identifier(text.substr(at - 1, 2));
        if (starts_word && end > at + 1 && end != std::string::npos && text[end] == '_') {
            text.erase(at, end - at + (text.compare(end, 5, "_own_") == 0 ? 5 : 1));
        }
    }
    return text;
}

class Adviser {
public:
    Adviser(const Node& node, std::string_view complaint)
        : node_{node}, complaint_{complaint}, tokens_{tokenize(node.pass.shader_text)} {}

    [[nodiscard]] std::string advice() const {
        for (std::size_t i = 1; i + 1 < tokens_.size(); ++i) {
            const std::string_view word = tokens_[i].text;
            if (!is_identifier(word) || tokens_[i - 1].is_one_of(".")) {
                continue;
            }
            const bool called = tokens_[i + 1].is_one_of("(");
            std::string found =
                word == "effect" && called ? on_result(tokens_[i - 1].text) : on_name(word, called);
            if (!found.empty()) {
                return found;
            }
        }
        return "";
    }

private:
    [[nodiscard]] bool says(std::string_view words) const {
        return complaint_.find(words) != std::string_view::npos;
    }

    /// Whether the text declares a variable, or a function, of that name.
    [[nodiscard]] bool declares(std::string_view word, bool function) const {
        for (std::size_t i = 1; i + 1 < tokens_.size(); ++i) {
            const std::string_view before = tokens_[i - 1].text;
            if (tokens_[i].text == word && tokens_[i + 1].is_one_of("(") == function &&
                is_identifier(before) && before != "return" && before != "else") {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] std::string on_result(std::string_view type) const {
        const FormatTraits& format = traits(node_.pass.format);
        const std::string_view wanted = node_.is_compute() ? "void" : format.glsl_type();
        const bool wrong_type = type != wanted && type != "output_type" && says("(the code around it)");
        if (!wrong_type && !mentions(complaint_, "return")) {
            return "";
        }
        if (node_.is_compute()) {
            return "a compute pass returns nothing: write `void effect(ivec2 invocation)`";
        }
        return fmt::format(
            "the pass writes {0}, so `effect` must return a {1}: write `{1} effect(ivec2 pixel)` and "
            "return one, or name another format with output()",
            node_.is_picture() ? "a picture" : format.name, wanted);
    }

    [[nodiscard]] std::string on_name(std::string_view word, bool called) const {
        if (!mentions(complaint_, word) || declares(word, called)) {
            return "";
        }
        for (const Edge& read : node_.reads) {
            if (word.starts_with(read.name)) {
                if (std::string found = on_read(read, word.substr(read.name.size()), called);
                    !found.empty()) {
                    return found;
                }
            }
        }
        constexpr auto inputs =
            std::to_array<std::string_view>({"source", "depth", "normal", "object_id", "motion"});
        const std::string_view reach = called ? ", {.reach = 1, .taps = 4}" : "";
        if (std::ranges::count(inputs, word) > 0 && std::ranges::count(node_.reads, word, &Edge::name) == 0) {
            return fmt::format("the pass does not read `{0}`: add .read(\"{0}\", recorder.{1}(){2})", word,
                               word == "source" ? "input" : word, reach);
        }
        const bool unknown = says("undeclared") || says("undefined") || says("no function with name");
        const bool quoted = says(fmt::format("{}'", word)) || says(fmt::format("\"{}\"", word));
        return unknown && quoted
                   ? fmt::format("nothing gives the pass `{0}`: for an image add .read(\"{0}\", image{1}), "
                                 "and for a value declare a parameter or add .uniform(\"{0}\", value)",
                                 word, reach)
                   : "";
    }

    static std::string on_read(const Edge& read, std::string_view ending, bool called) {
        const bool own_pixel = read.access == Access::own_pixel;
        if (ending == "_bilinear" && read.around.bilinear == 0) {
            return fmt::format("the read of `{0}` declares no bilinear taps: write .read(\"{0}\", image, "
                               "{{.reach = 1, .bilinear = 1}})",
                               read.name);
        }
        if (own_pixel && ((ending.empty() && called) || ending == "_size" || ending == "_scale")) {
            return fmt::format(
                "`{0}` is read at the pass's own pixel only, as a variable: for other pixels write "
                ".read(\"{0}\", image, {{.reach = 1, .taps = 4}}), on a pass() in place of a filter()",
                read.name);
        }
        return !own_pixel && ending.empty() && !called
                   ? fmt::format("`{0}` is read with a reach, so it is a function: write {0}(pixel)",
                                 read.name)
                   : "";
    }

    const Node& node_;
    std::string_view complaint_;
    std::vector<Token> tokens_;
};

} // namespace

// In the very last pass, it leaves the target's pixel as the host had it.
void check_discards(const Blueprint& blueprint, const Draw& draw) {
    const Network& network = blueprint.network;
    const auto only_converts = [](const Node& node) { return node.is_glue() && node.reads.size() == 1; };
    for (const std::size_t index : effect_passes(network, draw)) {
        const bool is_last = draw.outputs.empty() && !draw.inlined.contains(index) &&
                             std::ranges::all_of(std::span{network}.subspan(index + 1), only_converts);
        if (!is_last && uses(network[index], "discard")) {
            fail("{}: `discard` would drop the work of other passes at that pixel too: return the input to "
                 "leave "
                 "a pixel as it is, or zero from a pass that covers()",
                 title_of(network[index]));
        }
    }
}

std::string with_advice(const Blueprint& blueprint, const Draw& draw, std::string complaint) {
    complaint = without_prefixes(std::move(complaint));
    for (const std::size_t index : effect_passes(blueprint.network, draw)) {
        const Node& node = blueprint.network[index];
        if (const std::string advice =
                complaint.starts_with(title_of(node)) ? Adviser{node, complaint}.advice() : "";
            !advice.empty()) {
            return fmt::format("{}; {}", complaint, advice);
        }
    }
    return complaint;
}

} // namespace inkpass::graph
