#include "graph/glsl_names.hpp"

#include "io/fail.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <vector>

namespace inkpass::graph {
namespace {

bool is_qualifier(std::string_view word) {
    constexpr auto qualifiers =
        std::to_array<std::string_view>({"const", "precise", "highp", "mediump", "lowp"});
    return std::ranges::find(qualifiers, word) != qualifiers.end();
}

/// The names declared outside all brackets, and the macros.
std::set<std::string_view> declared_names(const Shader& shader, const std::vector<Token>& tokens) {
    std::set<std::string_view> names;
    std::vector<int> open_lines;
    bool in_initializer = false;
    for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
        const Token& token = tokens[i];
        const Token& before = tokens[i - 1];
        if (token.in_directive) {
            if (before.text == "define") {
                names.insert(token.text);
            }
        } else if (token.is_one_of("({[")) {
            open_lines.push_back(token.line);
        } else if (token.is_one_of(")}]")) {
            if (open_lines.empty()) {
                fail("{}:{}: this bracket closes nothing", shader.name, token.line);
            }
            open_lines.pop_back();
        } else if (open_lines.empty() && token.is_one_of("=,;")) {
            in_initializer = token.text == "=";
        } else if (token.text == "uniform") {
            fail("{}:{}: the graph declares the uniforms: use a parameter or Pass::uniform", shader.name,
                 token.line);
        } else if (open_lines.empty() && !in_initializer && is_identifier(token.text) &&
                   !before.in_directive) {
            const bool after_type =
                before.is_one_of("],}") || (is_identifier(before.text) && !is_qualifier(before.text));
            // After a function's closing brace, "vec2[" starts a type.
            if (after_type && tokens[i + 1].is_one_of(before.text == "}" ? "=;," : "(=;,[{")) {
                names.insert(token.text);
            }
        }
    }
    if (!open_lines.empty()) {
        fail("{}:{}: this bracket is never closed", shader.name, open_lines.back());
    }
    return names;
}

} // namespace

std::string rename(const Shader& shader, std::string_view prefix, const ProvidedNames& provided) {
    const std::vector<Token> tokens = tokenize(shader.text);
    const std::set<std::string_view> declared = declared_names(shader, tokens);
    if (!declared.contains("effect")) {
        fail("{}: there is no function `effect`: write `vec4 effect(ivec2 pixel)`", shader.name);
    }

    std::string result;
    const char* copied = shader.text.data();
    bool in_struct = false;
    for (std::size_t i = 1; i + 1 < tokens.size(); ++i) {
        const std::string_view word = tokens[i].text;
        in_struct = word == "struct" || (in_struct && word != "}");
        const bool is_member = tokens[i - 1].is_one_of(".#") || (in_struct && tokens[i + 1].is_one_of(";,["));
        const auto& given = tokens[i + 1].text == "(" ? provided.functions : provided.values;
        const auto found = given.find(word);
        if (!is_member && (declared.contains(word) || found != given.end())) {
            result.append(copied, word.data());
            result += declared.contains(word) ? fmt::format("{}own_{}", prefix, word) : found->second;
            copied = word.data() + word.size();
        }
    }
    return result.append(copied, shader.text.data() + shader.text.size());
}

} // namespace inkpass::graph
