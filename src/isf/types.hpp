// As much of GLSL's types as it takes to write out the conversions that desktop GLSL makes silently.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace inkpass::isf {

struct Structure;

struct Type {
    /// Of the three kinds of numbers, each converts to the later ones.
    enum class Kind { none, boolean, integer, unsigned_integer, real, structure, image };
    static constexpr int unsized = -1;

    Kind kind = Kind::none;
    int size = 1;    ///< Of a vector, or of a matrix's columns.
    int columns = 1; ///< More for a matrix.
    int length = 0;  ///< More for an array.
    const Structure* structure = nullptr;

    /// The built-in type of this name, if there is one.
    static std::optional<Type> named(std::string_view name);

    [[nodiscard]] bool is_number() const {
        return length == 0 && kind >= Kind::integer && kind <= Kind::real;
    }
    [[nodiscard]] bool is_single() const { return length == 0 && size == 1 && structure == nullptr; }
    [[nodiscard]] Type with(Kind other) const { return {other, size, columns}; }

    /// What an index gives.
    [[nodiscard]] Type element() const;

    /// An image is an int: its place among the header's.
    [[nodiscard]] std::string glsl() const;

    /// The GLSL of its zero, or nothing if that would be very long.
    [[nodiscard]] std::string zero() const;

    bool operator==(const Type&) const = default;
};

struct Structure {
    std::string glsl;
    std::vector<std::pair<std::string, Type>> fields;
    std::string zero;
};

/// A translated expression, and what is known of it.
struct Expression {
    std::string glsl;
    Type type;
    bool constant = false;       ///< By the rules of GLSL ES.
    std::optional<double> value; ///< Of a single number or truth, where it is known.

    /// A letter for each component, or nothing: `u` and `v` for the pixel's own place from 0 to 1, `x` and
    /// `y` for that in pixels, `w` and `h` for the pass's size, and `?` for anything else.
    std::string place;

    std::optional<std::size_t> variable; ///< What an assignment to it would change, by its declaring token.
    std::optional<std::size_t> image;    ///< Where it is plainly one of the header's.
};

/// Makes it a number of that kind, if desktop GLSL would.
void convert(Expression& expression, Type::Kind kind);

/// Converts them all to the widest kind of number among them.
void unify(std::span<Expression> expressions);

Expression combine(Expression left, std::string_view sign, Expression right);
Expression construct(Type type, std::vector<Expression> arguments);

/// Nothing if the expression has no such components.
std::optional<Expression> swizzle(Expression vector, std::string_view letters);

bool is_builtin_function(std::string_view name);
Expression call_builtin(std::string_view name, std::vector<Expression> arguments);

/// "name(first, second)".
std::string call_glsl(std::string_view name, std::span<const Expression> arguments);

} // namespace inkpass::isf
