// Gives each pass's GLSL names of its own, so that any passes can share a shader.
#pragma once

#include <inkpass/shader.hpp>

#include "graph/glsl_tokens.hpp"

#include <map>
#include <string>

namespace inkpass::graph {

/// What the names that the graph provides turn into. Calls and other uses are apart, so a parameter may be
/// called `distance`, and `float depth = depth(pixel)` works.
struct ProvidedNames {
    std::map<std::string, std::string, std::less<>> values;
    std::map<std::string, std::string, std::less<>> functions;
};

/// The shader's text, line for line, with `prefix` and "own_" before every function, constant, struct and
/// macro that it declares, and the provided names replaced. Throws if its brackets do not match or it has no
/// `effect`.
std::string rename(const Shader& shader, std::string_view prefix, const ProvidedNames& provided);

} // namespace inkpass::graph
