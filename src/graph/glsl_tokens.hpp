// The words of a piece of GLSL.
#pragma once

#include <span>
#include <string_view>
#include <vector>

namespace inkpass::graph {

/// A word or a single sign. Its text is a view into the shader's.
struct Token {
    std::string_view text;
    int line = 1;
    bool in_directive = false;

    [[nodiscard]] bool is_one_of(std::string_view signs) const {
        return text.size() == 1 && signs.find(text[0]) != std::string_view::npos;
    }
};

/// The tokens, without comments, between two empty ones, so that each has neighbours.
std::vector<Token> tokenize(std::string_view text);

/// The first token that is this word, or null.
const Token* find_word(std::span<const Token> tokens, std::string_view word);

bool is_identifier(std::string_view text);

/// Whether the word stands in the text by itself.
bool mentions(std::string_view text, std::string_view word);

} // namespace inkpass::graph
