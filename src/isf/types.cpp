#include "isf/types.hpp"

#include "isf/arithmetic.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

namespace inkpass::isf {
namespace {

using Kind = Type::Kind;

struct Spelling {
    Kind kind;
    std::string_view single;
    std::string_view vector;
};

constexpr auto spellings = std::to_array<Spelling>({{Kind::none, "void", "?"},
                                                    {Kind::boolean, "bool", "bvec"},
                                                    {Kind::integer, "int", "ivec"},
                                                    {Kind::unsigned_integer, "uint", "uvec"},
                                                    {Kind::real, "float", "vec"}});

/// Built-in functions that take and give alike.
struct Family {
    enum class Takes { reals, one_kind, as_given };
    enum class Shape { widest, single, pair, transposed, outer };

    std::string_view names; ///< Each between spaces.
    Takes takes;
    Kind gives; ///< `none` for the kind of the first argument.
    Shape shape = Shape::widest;
};

constexpr auto families = [] {
    using enum Family::Takes;
    using enum Family::Shape;
    return std::to_array<Family>(
        {{" radians degrees sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh pow exp log exp2 "
          "log2 sqrt"
          " inversesqrt floor ceil trunc round roundEven fract mod modf mix step smoothstep fma normalize "
          "cross"
          " reflect refract faceforward matrixCompMult inverse dFdx dFdy fwidth ",
          reals, Kind::real},
         {" length distance dot determinant ", reals, Kind::real, single},
         {" transpose ", reals, Kind::real, transposed},
         {" outerProduct ", reals, Kind::real, outer},
         {" abs sign min max clamp ", one_kind, Kind::none},
         {" lessThan lessThanEqual greaterThan greaterThanEqual equal notEqual not ", one_kind,
          Kind::boolean},
         {" isnan isinf ", reals, Kind::boolean},
         {" any all ", as_given, Kind::boolean, single},
         {" floatBitsToInt bitCount findLSB findMSB ", as_given, Kind::integer},
         {" floatBitsToUint ", as_given, Kind::unsigned_integer},
         {" intBitsToFloat uintBitsToFloat ldexp ", as_given, Kind::real},
         {" bitfieldExtract bitfieldInsert bitfieldReverse ", as_given, Kind::none},
         {" packHalf2x16 packUnorm2x16 packSnorm2x16 ", as_given, Kind::unsigned_integer, single},
         {" unpackHalf2x16 unpackUnorm2x16 unpackSnorm2x16 ", as_given, Kind::real, pair}});
}();

const Family* family_of(std::string_view name) {
    const std::string word = fmt::format(" {} ", name);
    const auto* found = std::ranges::find_if(
        families, [&](const Family& family) { return family.names.find(word) != std::string_view::npos; });
    return found == families.end() ? nullptr : found;
}

/// The number as a variable of that kind holds it. What would overflow is left for the driver to work out.
std::optional<double> held_as(Kind kind, std::optional<double> number) {
    constexpr double largest = 0x7FFF'FFFF;
    if (!number || std::abs(*number) > largest || (kind == Kind::unsigned_integer && *number < 0)) {
        return std::nullopt;
    }
    if (kind == Kind::boolean) {
        return *number != 0 ? 1 : 0;
    }
    return kind == Kind::real ? static_cast<double>(static_cast<float>(*number)) : std::trunc(*number);
}

Type product_type(const Type& left, std::string_view sign, const Type& right) {
    if (sign != "*" || left.size == 1 || right.size == 1 || (left.columns == 1 && right.columns == 1)) {
        return left.size == 1 ? right.with(left.kind) : left;
    }
    return left.columns == 1 ? Type{Kind::real, right.columns} : Type{Kind::real, left.size, right.columns};
}

/// A place in pixels, divided by the size, is one from 0 to 1, and the reverse.
std::string scaled_place(const std::string& left, std::string_view sign, const std::string& right) {
    constexpr auto rules = std::to_array<std::string_view>({"x/wu", "y/hv", "u*wx", "v*hy", "w*ux", "h*vy"});
    std::string place;
    for (std::size_t i = 0; i < left.size() && left.size() == right.size(); ++i) {
        const std::string step = fmt::format("{}{}{}", left[i], sign, right[i]);
        const auto* rule =
            std::ranges::find_if(rules, [&](std::string_view known) { return known.substr(0, 3) == step; });
        place += rule == rules.end() ? '?' : rule->back();
    }
    return place;
}

} // namespace

std::optional<Type> Type::named(std::string_view name) {
    const auto count = [](char digit) { return digit >= '2' && digit <= '4' ? digit - '0' : 0; };
    if (name == "sampler2D" || name == "sampler2DRect") {
        return Type{Kind::image};
    }
    const int last = name.empty() ? 0 : count(name.back());
    for (const Spelling& spelling : spellings) {
        if (name == spelling.single || (last != 0 && name.substr(0, name.size() - 1) == spelling.vector)) {
            return Type{spelling.kind, std::max(last, 1)};
        }
    }
    if (last != 0 && name.starts_with("mat") && count(name[3]) != 0 &&
        (name.size() == 4 || (name.size() == 6 && name[4] == 'x'))) {
        return Type{Kind::real, last, count(name[3])};
    }
    return std::nullopt;
}

Type Type::element() const {
    return length != 0 ? Type{kind, size, columns, 0, structure}
                       : Type{kind, columns > 1 ? size : 1, 1, 0, structure};
}

std::string Type::glsl() const {
    if (length != 0) {
        return fmt::format("{}[{}]", element().glsl(), length);
    }
    if (structure != nullptr) {
        return structure->glsl;
    }
    if (columns > 1) {
        return fmt::format("mat{}x{}", columns, size);
    }
    const Spelling& spelling = spellings[static_cast<std::size_t>(kind <= Kind::real ? kind : Kind::integer)];
    return size == 1 ? std::string{spelling.single} : fmt::format("{}{}", spelling.vector, size);
}

std::string Type::zero() const {
    constexpr std::size_t longest = 4096;
    if (length == 0) {
        return structure != nullptr ? structure->zero : kind == Kind::none ? "" : glsl() + "(0)";
    }
    const std::string one = element().zero();
    if (one.empty() || length < 0 || one.size() * static_cast<std::size_t>(length) > longest) {
        return "";
    }
    std::string text = fmt::format("{}({}", glsl(), one);
    for (int i = 1; i < length; ++i) {
        text += ", " + one;
    }
    return text + ")";
}

void convert(Expression& expression, Kind kind) {
    if (expression.type.is_number() && kind > expression.type.kind && kind <= Kind::real) {
        expression.type = expression.type.with(kind);
        expression.glsl = fmt::format("{}({})", expression.type.glsl(), expression.glsl);
        expression.value = held_as(kind, expression.value);
    }
}

void unify(std::span<Expression> expressions) {
    Kind widest = Kind::none;
    for (const Expression& expression : expressions) {
        widest = expression.type.is_number() ? std::max(widest, expression.type.kind) : widest;
    }
    for (Expression& expression : expressions) {
        convert(expression, widest);
    }
}

Expression combine(Expression left, std::string_view sign, Expression right) {
    if (sign != "<<" && sign != ">>" && left.type.is_number() && right.type.is_number()) {
        convert(left, right.type.kind);
        convert(right, left.type.kind);
    }
    const bool compares = precedence(sign) <= precedence("&&") || precedence(sign) == precedence("==") ||
                          precedence(sign) == precedence("<");
    Expression result{std::move(left.glsl),
                      compares ? Type{Kind::boolean} : product_type(left.type, sign, right.type),
                      left.constant && right.constant};
    result.glsl += fmt::format(" {} {}", sign, right.glsl);
    result.place = scaled_place(left.place, sign, right.place);
    if (left.value && right.value) {
        const Numbers numbers = left.type.kind == Kind::real ? Numbers::real : Numbers::whole;
        result.value = held_as(result.type.kind, apply_operator(sign, *left.value, *right.value, numbers));
    } else if ((sign == "&&" && left.value == 0) || (sign == "||" && left.value == 1)) {
        result.value = left.value;
    }
    return result;
}

Expression construct(Type type, std::vector<Expression> arguments) {
    Expression result{.type = type, .constant = std::ranges::all_of(arguments, &Expression::constant)};
    if (type.length == Type::unsized) {
        result.type.length = static_cast<int>(arguments.size());
    }
    for (std::size_t i = 0; i < arguments.size(); ++i) {
        Expression& argument = arguments[i];
        if (type.length != 0) {
            convert(argument, type.kind);
        } else if (type.structure != nullptr && i < type.structure->fields.size()) {
            convert(argument, type.structure->fields[i].second.kind);
        } else if (type.kind == Kind::real && type.columns == 1) {
            result.place += argument.place.empty() ? std::string(argument.type.size, '?') : argument.place;
        }
    }
    result.place.resize(result.place.empty() ? 0 : type.size, '?');
    if (type.is_single() && arguments.size() == 1) {
        result.value = held_as(type.kind, arguments[0].value);
    }
    result.glsl = call_glsl(result.type.glsl(), arguments);
    return result;
}

std::optional<Expression> swizzle(Expression vector, std::string_view letters) {
    constexpr std::string_view components = "xyzwrgbastpq";
    const Type type = vector.type;
    if (letters.size() > 4 || type.length != 0 || type.columns != 1 || type.kind == Kind::none ||
        type.kind > Kind::real) {
        return std::nullopt;
    }
    std::string place;
    for (const char letter : letters) {
        const std::size_t index = components.find(letter);
        if (index == std::string_view::npos || index % 4 >= static_cast<std::size_t>(type.size)) {
            return std::nullopt;
        }
        place += index % 4 < vector.place.size() ? vector.place[index % 4] : '?';
    }
    vector.place = place;
    vector.value.reset();
    vector.type.size = static_cast<int>(letters.size());
    if (type.size > 1) {
        vector.glsl += fmt::format(".{}", letters);
    } else if (letters.size() > 1) { // Only GLSL 4.20 swizzles a single number.
        vector.glsl = fmt::format("{}({})", vector.type.glsl(), vector.glsl);
    }
    return vector;
}

bool is_builtin_function(std::string_view name) {
    return family_of(name) != nullptr;
}

Expression call_builtin(std::string_view name, std::vector<Expression> arguments) {
    const Family& family = *family_of(name);
    if (family.takes == Family::Takes::one_kind) {
        unify(arguments);
    }
    Type widest;
    std::vector<double> values;
    for (Expression& argument : arguments) {
        convert(argument, family.takes == Family::Takes::reals ? Kind::real : Kind::none);
        widest = widest.kind == Kind::none || argument.type.size > widest.size ? argument.type : widest;
        if (argument.value) {
            values.push_back(*argument.value);
        }
    }
    Type type = widest.with(family.gives == Kind::none ? widest.kind : family.gives);
    if (family.shape == Family::Shape::single || family.shape == Family::Shape::pair) {
        type = {type.kind, family.shape == Family::Shape::pair ? 2 : 1};
    } else if (family.shape == Family::Shape::transposed) {
        std::swap(type.size, type.columns);
    } else if (family.shape == Family::Shape::outer && arguments.size() == 2) {
        type = {Kind::real, arguments[0].type.size, arguments[1].type.size};
    }
    // A driver may round a half, or a root, the other way.
    const bool is_exact = values.size() == arguments.size() &&
                          (family.takes != Family::Takes::reals || name == "floor" || name == "ceil");
    return {call_glsl(name, arguments), type, std::ranges::all_of(arguments, &Expression::constant),
            is_exact ? held_as(type.kind, apply_function(name, values)) : std::nullopt};
}

std::string call_glsl(std::string_view name, std::span<const Expression> arguments) {
    std::string text = fmt::format("{}(", name);
    for (const Expression& argument : arguments) {
        text += &argument == arguments.data() ? "" : ", ";
        text += argument.glsl;
    }
    return text + ")";
}

} // namespace inkpass::isf
