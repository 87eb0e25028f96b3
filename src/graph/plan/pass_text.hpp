// The GLSL that an author has written for one pass: its own text, and the files that belong to it.
#pragma once

#include "graph/glsl_names.hpp"
#include "graph/plan/network.hpp"

namespace inkpass::graph {

/// What errors call the pass's own text.
std::string title_of(const Node& node);

/// The pass's files, with its own text last. A built-in file that is included stands once in a draw, and
/// knows no pass, so it is not among them. One that a line `#insert "path"` names is.
std::vector<Shader> files_of(const Node& node);

/// Whether the word stands in those files, outside comments.
bool uses(const Node& node, std::string_view word);
bool takes_derivatives(const Node& node);

struct NamedText {
    std::string name;
    std::string text;
};

/// Those files, renamed as `rename` does.
std::vector<NamedText> renamed_files(const Node& node, std::string_view prefix, const ProvidedNames& names);

} // namespace inkpass::graph
