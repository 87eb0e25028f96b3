#include "isf/arithmetic.hpp"

#include "io/fail.hpp"
#include "io/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdint>

namespace inkpass::isf {
namespace {

std::optional<double> if_finite(double number) {
    return std::isfinite(number) ? std::optional{number} : std::nullopt;
}

std::optional<double> apply_to_bits(std::string_view sign, double left, double right) {
    constexpr double largest = 0x7FFF'FFFF;
    if (!(left >= 0 && left <= largest && right >= 0 && right <= largest)) {
        return std::nullopt;
    }
    const auto a = static_cast<std::uint64_t>(left);
    const auto b = static_cast<std::uint64_t>(right);
    if (sign.size() == 2) {
        return b < 32 ? std::optional{static_cast<double>(sign == "<<" ? a << b : a >> b)} : std::nullopt;
    }
    return static_cast<double>(sign == "&" ? a & b : sign == "|" ? a | b : a ^ b);
}

class Evaluator {
public:
    Evaluator(std::span<const Token> tokens, Numbers numbers,
              const std::function<double(std::string_view)>& value_of)
        : rest_{tokens}, numbers_{numbers}, value_of_{value_of} {}

    double run() {
        const double result = binary(1, 0);
        if (!rest_.empty()) {
            refuse("an operator");
        }
        return result;
    }

private:
    static constexpr int deepest = 64;

    [[noreturn]] void refuse(std::string_view expected) const {
        fail("expected {}, not {}", expected, rest_.empty() ? "the end" : in_quotes(rest_[0].text));
    }

    const Token& take() {
        const Token& token = rest_[0];
        rest_ = rest_.subspan(1);
        return token;
    }

    bool accept(std::string_view sign) {
        const bool found = !rest_.empty() && rest_[0].text == sign;
        rest_ = rest_.subspan(found ? 1 : 0);
        return found;
    }

    void close() {
        if (!accept(")")) {
            refuse("\")\"");
        }
    }

    /// A division by zero gives zero, as a slider may pass through it.
    double binary(int least, int depth) {
        double left = operand(depth);
        while (!rest_.empty() && precedence(rest_[0].text) >= least) {
            const std::string_view sign = take().text;
            left = apply_operator(sign, left, binary(precedence(sign) + 1, depth + 1), numbers_).value_or(0);
        }
        return left;
    }

    double operand(int depth) {
        if (depth > deepest) {
            fail("the formula is nested deeper than the limit of {}", deepest);
        }
        const double value = plain_operand(depth + 1);
        return numbers_ == Numbers::real && accept("^")
                   ? if_finite(std::pow(value, operand(depth + 1))).value_or(0)
                   : value;
    }

    double plain_operand(int depth) {
        if (accept("-")) {
            return -operand(depth);
        }
        if (accept("+")) {
            return operand(depth);
        }
        if (accept("!")) {
            return operand(depth) == 0 ? 1 : 0;
        }
        if (accept("(")) {
            const double value = binary(1, depth);
            close();
            return value;
        }
        if (!rest_.empty() && rest_[0].kind == Token::Kind::number && literal_value(rest_[0].text)) {
            return literal_value(take().text).value_or(0);
        }
        accept("$");
        if (rest_.empty() || rest_[0].kind != Token::Kind::word) {
            refuse("a number or a name");
        }
        const std::string_view name = take().text;
        return accept("(") ? call(name, depth) : value_of_(name);
    }

    double call(std::string_view name, int depth) {
        constexpr std::array harmless{1.0, 1.0, 1.0};
        std::array<double, harmless.size()> arguments{};
        std::size_t count = 0;
        do {
            arguments[count++] = binary(1, depth);
        } while (count < arguments.size() && accept(","));
        close();
        if (!apply_function(name, std::span{harmless}.first(count))) {
            fail("there is no function {} of {} numbers", in_quotes(name), count);
        }
        return apply_function(name, std::span{arguments}.first(count)).value_or(0);
    }

    std::span<const Token> rest_;
    Numbers numbers_;
    const std::function<double(std::string_view)>& value_of_;
};

} // namespace

int precedence(std::string_view sign) {
    static constexpr auto levels = std::to_array<std::pair<std::string_view, int>>({{"||", 1},
                                                                                    {"^^", 2},
                                                                                    {"&&", 3},
                                                                                    {"|", 4},
                                                                                    {"^", 5},
                                                                                    {"&", 6},
                                                                                    {"==", 7},
                                                                                    {"!=", 7},
                                                                                    {"<", 8},
                                                                                    {">", 8},
                                                                                    {"<=", 8},
                                                                                    {">=", 8},
                                                                                    {"<<", 9},
                                                                                    {">>", 9},
                                                                                    {"+", 10},
                                                                                    {"-", 10},
                                                                                    {"*", 11},
                                                                                    {"/", 11},
                                                                                    {"%", 11}});
    const auto* found = std::ranges::find(levels, sign, &std::pair<std::string_view, int>::first);
    return found == levels.end() ? 0 : found->second;
}

std::optional<double> apply_operator(std::string_view sign, double left, double right, Numbers numbers) {
    const auto results =
        std::to_array<std::pair<std::string_view, double>>({{"+", left + right},
                                                            {"-", left - right},
                                                            {"*", left * right},
                                                            {"<", left < right},
                                                            {">", left > right},
                                                            {"<=", left <= right},
                                                            {">=", left >= right},
                                                            {"==", left == right},
                                                            {"!=", left != right},
                                                            {"&&", left != 0 && right != 0},
                                                            {"||", left != 0 || right != 0},
                                                            {"^^", (left != 0) != (right != 0)}});
    for (const auto& [known, result] : results) {
        if (sign == known) {
            return if_finite(result);
        }
    }
    if (sign != "/" && sign != "%") {
        return apply_to_bits(sign, left, right);
    }
    if (right == 0) {
        return std::nullopt;
    }
    return if_finite(sign == "%"                 ? std::fmod(left, right)
                     : numbers == Numbers::whole ? std::trunc(left / right)
                                                 : left / right);
}

std::optional<double> apply_function(std::string_view name, std::span<const double> arguments) {
    if (arguments.empty()) {
        return std::nullopt;
    }
    struct Result {
        std::string_view name;
        std::size_t arguments;
        double value;
    };
    const double a = arguments.front();
    const double b = arguments.back();
    for (const Result& result : {Result{"abs", 1, std::abs(a)},
                                 {"floor", 1, std::floor(a)},
                                 {"ceil", 1, std::ceil(a)},
                                 {"round", 1, std::round(a)},
                                 {"sqrt", 1, std::sqrt(a)},
                                 {"log2", 1, std::log2(a)},
                                 {"min", 2, std::min(a, b)},
                                 {"max", 2, std::max(a, b)},
                                 {"pow", 2, std::pow(a, b)},
                                 {"clamp", 3, std::min(std::max(a, arguments[arguments.size() / 2]), b)}}) {
        if (result.name == name && result.arguments == arguments.size()) {
            return if_finite(result.value);
        }
    }
    return std::nullopt;
}

std::optional<double> literal_value(std::string_view text) {
    const bool hexadecimal = text.starts_with("0x") || text.starts_with("0X");
    if (!hexadecimal && text.find_first_of(".eE") != std::string_view::npos) {
        return io::parse_number(text);
    }
    std::uint32_t whole = 0;
    const char* end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data() + (hexadecimal ? 2 : 0), end, whole,
                                               hexadecimal             ? 16
                                               : text.starts_with('0') ? 8
                                                                       : 10);
    return stop == end && error == std::errc{} ? std::optional<double>{whole} : std::nullopt;
}

double evaluate(std::span<const Token> formula, Numbers numbers,
                const std::function<double(std::string_view)>& value_of) {
    return Evaluator{formula, numbers, value_of}.run();
}

} // namespace inkpass::isf
