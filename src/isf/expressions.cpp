// The translator's expressions.
#include "io/fail.hpp"
#include "isf/arithmetic.hpp"
#include "isf/translator.hpp"

#include <algorithm>
#include <array>

namespace inkpass::isf {
namespace {

constexpr int usual_rounds = 16; // of a loop, for the estimates of taps and arithmetic

/// A function that reads an image.
struct ImageFunction {
    enum class At { own_pixel, unit, pixel, texel, nowhere };

    std::string_view name;
    At at;
};

constexpr auto image_functions = [] {
    using enum ImageFunction::At;
    return std::to_array<ImageFunction>({{"IMG_THIS_PIXEL", own_pixel},
                                         {"IMG_THIS_NORM_PIXEL", own_pixel},
                                         {"IMG_NORM_PIXEL", unit},
                                         {"IMG_PIXEL", pixel},
                                         {"IMG_SIZE", nowhere},
                                         {"texture", unit},
                                         {"textureLod", unit},
                                         {"textureGrad", unit},
                                         {"texture2D", unit},
                                         {"texture2DLod", unit},
                                         {"texture2DRect", pixel},
                                         {"texelFetch", texel},
                                         {"textureSize", nowhere}});
}();

const ImageFunction* image_function(std::string_view name) {
    const auto* found = std::ranges::find(image_functions, name, &ImageFunction::name);
    return found == image_functions.end() ? nullptr : found;
}

bool assigns(std::string_view sign) {
    return sign == "=" || (sign.ends_with('=') && precedence(sign) == 0);
}

bool converts_to(const Type& given, const Type& wanted) {
    return given == wanted || (given.is_number() && wanted.is_number() && given.kind < wanted.kind &&
                               given.with(wanted.kind) == wanted);
}

} // namespace

Expression Translator::expression() {
    Expression result = assignment();
    while (accept(",")) {
        const Expression next = assignment();
        result = {std::move(result.glsl.append(", ").append(next.glsl)), next.type};
    }
    return result;
}

Expression Translator::assignment() {
    const Nesting nesting{*this};
    Expression left = binary(1);
    if (accept("?")) {
        std::array<Expression, 2> sides{expression()};
        expect(":");
        sides[1] = assignment();
        unify(sides);
        return {fmt::format("{} ? {} : {}", left.glsl, sides[0].glsl, sides[1].glsl), sides[0].type,
                left.constant && sides[0].constant && sides[1].constant,
                left.value ? sides[*left.value != 0 ? 0 : 1].value : std::nullopt};
    }
    const std::string& sign = peek().text;
    if (!assigns(sign)) {
        return left;
    }
    mark_assigned(left);
    ++at_;
    Expression right = assignment();
    convert(right, sign.size() < 3 ? left.type.kind : Type::Kind::none); // not for a shift
    return {fmt::format("{} {} {}", left.glsl, sign, right.glsl), left.type};
}

void Translator::mark_assigned(const Expression& target) {
    if (!target.variable) {
        refuse("only a variable can be changed, not an input or a constant: copy it into one first");
    }
    stage_.assigned.insert(*target.variable);
}

Expression Translator::binary(int least) {
    Expression left = unary();
    while (precedence(peek().text) >= least) {
        const std::string& sign = stage_.tokens[at_++].text;
        left = combine(std::move(left), sign, binary(precedence(sign) + 1));
        uses().operations += loops_ > 0 ? usual_rounds : 1;
    }
    return left;
}

Expression Translator::unary() {
    const std::string& sign = peek().text;
    if (accept("++") || accept("--") || accept("+") || accept("-") || accept("!") || accept("~")) {
        const Nesting nesting{*this};
        const Expression operand = unary();
        Expression result{fmt::format("{} {}", sign, operand.glsl), operand.type, operand.constant};
        if (sign.size() == 2) {
            mark_assigned(operand);
        } else if (operand.value && sign != "~" && operand.type.kind != Type::Kind::unsigned_integer) {
            result.value = sign == "!" ? 1 - *operand.value : sign == "-" ? -*operand.value : *operand.value;
        }
        return result;
    }
    for (Expression result = primary();;) {
        const std::string& next = peek().text;
        if (accept("[")) {
            result = indexed(std::move(result));
        } else if (accept(".")) {
            result = selected(std::move(result));
        } else if (accept("++") || accept("--")) {
            mark_assigned(result);
            result = {result.glsl + next, result.type};
        } else {
            return result;
        }
    }
}

Expression Translator::indexed(Expression whole) {
    const Expression index = expression();
    expect("]");
    const bool has_place =
        index.value && *index.value >= 0 && *index.value < static_cast<double>(whole.place.size());
    return {.glsl = std::move(whole.glsl.append("[").append(index.glsl).append("]")),
            .type = whole.type.element(),
            .constant = whole.constant && index.constant,
            .place = has_place ? whole.place.substr(static_cast<std::size_t>(*index.value), 1) : "",
            .variable = whole.variable};
}

Expression Translator::selected(Expression whole) {
    const std::string& name = take_name();
    const Type type = whole.type;
    if (name == "length" && accept("(")) {
        expect(")");
        const int length = type.length != 0 ? type.length : type.columns > 1 ? type.columns : type.size;
        return {std::to_string(length), {Type::Kind::integer}, true, length};
    }
    if (type.structure != nullptr && type.length == 0) {
        for (const auto& [field, field_type] : type.structure->fields) {
            if (field == name) {
                whole.glsl += "." + own_name("m", name);
                whole.type = field_type;
                return whole;
            }
        }
        refuse(fmt::format("the struct has no member {}", in_quotes(name)));
    }
    std::optional<Expression> components = swizzle(std::move(whole), name);
    if (!components) {
        refuse(fmt::format("a value of type {} has no {}", type.glsl(), in_quotes("." + name)));
    }
    return std::move(*components);
}

Expression Translator::literal() {
    const std::string& written = stage_.tokens[at_++].text;
    std::string digits = written;
    const bool hexadecimal = digits.starts_with("0x") || digits.starts_with("0X");
    Type::Kind kind = !hexadecimal && digits.find_first_of(".eEfF") != std::string::npos
                          ? Type::Kind::real
                          : Type::Kind::integer;
    if (kind == Type::Kind::real) {
        digits.erase(digits.find_last_not_of("fFlL") + 1);
        digits += digits.find_first_of(".eE") == std::string::npos ? ".0" : "";
    } else if (digits.ends_with('u') || digits.ends_with('U')) {
        digits.pop_back();
        kind = Type::Kind::unsigned_integer;
    }
    const std::optional<double> value = literal_value(digits);
    if (!value) {
        refuse(fmt::format("{} is no number of GLSL", in_quotes(written)));
    }
    const Expression plain{.value = value};
    return {kind == Type::Kind::real ? digits : written, {kind}, true, construct({kind}, {plain}).value};
}

Expression Translator::primary() {
    if (peek().kind == Token::Kind::number) {
        return literal();
    }
    if (accept("(")) {
        Expression inside = expression();
        expect(")");
        inside.glsl = fmt::format("({})", inside.glsl);
        return inside;
    }
    if (peek().kind != Token::Kind::word) {
        refuse_token("a value");
    }
    if (type_named(peek().text)) {
        const Type type = type_specifier();
        return construct(type, arguments());
    }
    const std::string& name = take_name();
    if (name == "true" || name == "false") {
        return {name, {Type::Kind::boolean}, true, name == "true" ? 1 : 0};
    }
    if (peek().text == "(") {
        return call(name);
    }
    const Symbol* symbol = find(name);
    if (symbol == nullptr) {
        refuse_name(name);
    }
    if (symbol->is_missing) {
        refuse(fmt::format("no vertex shader writes the varying {}: a file of this name that ends in .vs "
                           "must, with the same type",
                           in_quotes(name)));
    }
    if (symbol->input) {
        uses().inputs.insert(*symbol->input);
    }
    if (symbol->size_of) {
        uses().sizes.insert(*symbol->size_of);
    }
    return symbol->meaning;
}

std::vector<Expression> Translator::arguments() {
    std::vector<Expression> list;
    expect("(");
    if (peek().text != ")" && !accept("void")) {
        do {
            list.push_back(assignment());
        } while (accept(","));
    }
    expect(")");
    return list;
}

Expression Translator::call(const std::string& name) {
    const bool starts_vertex =
        stage_.is_vertex && (name == "isf_vertShaderInit" || name == "vv_vertShaderInit");
    if (!functions_.contains(name) && !starts_vertex && image_function(name) == nullptr &&
        !is_builtin_function(name)) {
        refuse_name(name);
    }
    std::vector<Expression> given = arguments();
    uses().operations += loops_ > 0 ? usual_rounds : 1;
    if (starts_vertex) {
        return {"isf_start_corner()"};
    }
    if (std::optional<Expression> own = call_own(name, given)) {
        return std::move(*own);
    }
    if (image_function(name) != nullptr) {
        return call_on_image(name, std::move(given));
    }
    if (!is_builtin_function(name)) {
        refuse(fmt::format("the function {} takes other arguments than these", in_quotes(name)));
    }
    if (name == "modf" && given.size() == 2) {
        mark_assigned(given[1]);
    }
    Expression result = call_builtin(name, std::move(given));
    if (name == "dFdx" || name == "dFdy" || name == "fwidth") {
        uses().derivatives = true;
        const std::string_view step = name == "dFdx"   ? "isf_step.x"
                                      : name == "dFdy" ? "isf_step.y"
                                                       : "abs(isf_step.x)";
        return {fmt::format("({} / {})", result.glsl, step), result.type};
    }
    return result;
}

/// The author's functions stand beside the built-in ones of the same name, as in GLSL 1.10.
std::optional<Expression> Translator::call_own(const std::string& name, std::vector<Expression>& given) {
    const auto overloads = functions_.find(name);
    if (overloads == functions_.end()) {
        return std::nullopt;
    }
    const auto first_with = [&](auto fits) {
        return std::ranges::find_if(overloads->second, [&](const Function& candidate) {
            return std::ranges::equal(given, candidate.parameters, fits, &Expression::type);
        });
    };
    auto chosen = first_with(std::equal_to<Type>{});
    chosen = chosen == overloads->second.end() ? first_with(converts_to) : chosen;
    if (chosen == overloads->second.end()) {
        return std::nullopt;
    }
    for (std::size_t i = 0; i < given.size(); ++i) {
        if (chosen->written[i]) {
            mark_assigned(given[i]);
        }
        if (const std::optional<std::size_t> image = given[i].image) {
            uses().handed_on.insert(*image);
        }
        convert(given[i], chosen->parameters[i].kind);
    }
    uses().functions.insert(name);
    return Expression{call_glsl(own_name("f", name), given), chosen->result};
}

Expression Translator::call_on_image(const std::string& name, std::vector<Expression> given) {
    using At = ImageFunction::At;
    const At at = image_function(name)->at;
    const bool needs_place = at != At::own_pixel && at != At::nowhere;
    if (given.empty() || given[0].type != Type{Type::Kind::image} ||
        (needs_place && (given.size() < 2 || !given[1].type.is_number() || given[1].type.size != 2))) {
        refuse(fmt::format("{} takes an image{}", name, needs_place ? " and a vec2" : ""));
    }
    const std::optional<std::size_t> image = given[0].image;
    const bool shares_pixels = image && !has_own_size_ && !header_.images[*image].has_own_size();
    const auto size = [&] {
        if (image) {
            uses().sizes.insert(*image);
        }
        return image ? fmt::format("isf_size{}", *image) : fmt::format("isf_size_of({})", given[0].glsl);
    };
    if (at == At::nowhere) {
        const Expression real{
            .glsl = size(), .type = {Type::Kind::real, 2}, .place = shares_pixels ? "wh" : ""};
        return name == "IMG_SIZE" ? real : construct({Type::Kind::integer, 2}, {real});
    }

    const Type color{Type::Kind::real, 4};
    Expression place = needs_place ? std::move(given[1]) : scopes_.front().at("isf_FragNormCoord").meaning;
    if (shares_pixels && place.place == (at == At::pixel ? "xy" : "uv")) {
        uses().own_pixels.insert(*image);
        return {fmt::format("isf_own{}()", *image), color};
    }
    convert(place, Type::Kind::real);
    if (at == At::pixel || at == At::texel) {
        place.glsl = fmt::format("(({}){}) / {}", place.glsl, at == At::texel ? " + 0.5" : "", size());
    }
    if (!image) {
        return {fmt::format("isf_read_from({}, {})", given[0].glsl, place.glsl), color};
    }
    uses().taps[*image] += loops_ > 0 ? usual_rounds : 1;
    return {fmt::format("isf_read{}({})", *image, place.glsl), color};
}

} // namespace inkpass::isf
