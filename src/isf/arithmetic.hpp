// Arithmetic on single numbers, for the sizes of buffers, for #if, and for GLSL's constants.
#pragma once

#include "isf/tokens.hpp"

#include <functional>
#include <optional>
#include <span>

namespace inkpass::isf {

enum class Numbers { whole, real };

/// How tightly a binary operator binds, from 1 upward, or 0 if the sign is none.
int precedence(std::string_view sign);

/// Each gives nothing for what it does not know, and where the result is not finite. A truth is 0 or 1.
std::optional<double> apply_operator(std::string_view sign, double left, double right, Numbers numbers);
std::optional<double> apply_function(std::string_view name, std::span<const double> arguments);

/// Reads a literal of GLSL without its suffix.
std::optional<double> literal_value(std::string_view text);

/// The value of a formula, in which a name may start with `$`. Its errors name no place. It allocates
/// nothing.
double evaluate(std::span<const Token> formula, Numbers numbers,
                const std::function<double(std::string_view name)>& value_of);

} // namespace inkpass::isf
