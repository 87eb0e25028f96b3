// The words of GLSL, before and after its preprocessor.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace inkpass::isf {

struct Token {
    enum class Kind { word, number, sign, end };

    Kind kind = Kind::end;
    std::string text;
    int line = 1;
    bool starts_line = false;
    bool after_space = false;
};

using Tokens = std::vector<Token>;

/// Throws "file:line: message".
[[noreturn]] void fail_at(std::string_view file, int line, std::string_view message);

/// Leaves out the comments. `file` is what errors call the text.
Tokens tokenize(std::string_view file, std::string_view text);

/// Follows the directives and expands the macros, as desktop GLSL 3.30 would. What a macro brings stands on
/// the line of its use. The last token is of the kind `end`.
Tokens preprocess(std::string_view file, std::string_view text);

} // namespace inkpass::isf
