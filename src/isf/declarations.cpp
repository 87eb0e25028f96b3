// The translator's types, variables and functions.
#include "io/fail.hpp"
#include "isf/translator.hpp"

#include <algorithm>
#include <array>

namespace inkpass::isf {
namespace {

constexpr int longest_array = 65'536;
constexpr std::size_t most_overloads = 64;
constexpr std::size_t most_fields = 256;

bool is_qualifier(std::string_view word) {
    constexpr auto words = std::to_array<std::string_view>(
        {"const", "uniform", "varying", "in", "out", "inout", "highp", "mediump", "lowp", "flat", "smooth",
         "noperspective", "centroid", "invariant", "precise", "precision", "layout"});
    return std::ranges::find(words, word) != words.end();
}

} // namespace

std::optional<Type> Translator::type_named(std::string_view name) const {
    const Symbol* symbol = find(name);
    if (symbol == nullptr) {
        return Type::named(name);
    }
    return symbol->is_type ? std::optional{symbol->meaning.type} : std::nullopt;
}

/// Words such as `flat` were free for variables in the GLSL that many files were written in.
bool Translator::at_declaration() const {
    const std::string& word = peek().text;
    if (word == "struct" || (peek().kind == Token::Kind::word && peek(1).kind == Token::Kind::word)) {
        return true;
    }
    return type_named(word) && peek(1).text != "(";
}

Translator::Qualifiers Translator::qualifiers() {
    Qualifiers found;
    while (is_qualifier(peek().text)) {
        const std::string& word = take_name();
        found.constant = found.constant || word == "const";
        found.uniform = found.uniform || word == "uniform";
        found.in = found.in || word == "in" || word == "inout" || (word == "varying" && !stage_.is_vertex);
        found.out = found.out || word == "out" || word == "inout" || (word == "varying" && stage_.is_vertex);
        while (word == "layout" && peek().kind != Token::Kind::end && !accept(")")) {
            ++at_;
        }
    }
    return found;
}

Type Translator::type_specifier() {
    if (accept("struct")) {
        return with_length(structure());
    }
    const std::optional<Type> type = type_named(peek().text);
    if (!type) {
        refuse_token("a type");
    }
    ++at_;
    return with_length(*type);
}

Type Translator::with_length(Type type) {
    if (!accept("[")) {
        return type;
    }
    if (type.length != 0) {
        refuse("a shader file cannot have arrays of arrays");
    }
    type.length = Type::unsized;
    if (peek().text != "]") {
        const Expression length = assignment();
        if (!length.constant || !length.value || *length.value < 1 || *length.value > longest_array) {
            refuse(fmt::format("an array's length must be a constant from 1 to {}", longest_array));
        }
        type.length = static_cast<int>(*length.value);
    }
    expect("]");
    return type;
}

Type Translator::structure() {
    const Nesting nesting{*this};
    const int line = peek().line;
    const std::string name = peek().text == "{" ? std::to_string(at_) : take_name();
    Structure& made = structures_.emplace_back(Structure{own_name("t", name)});
    std::string members;
    std::vector<Expression> zeros;
    std::size_t letters = 0;
    for (expect("{"); !accept("}"); expect(";")) {
        qualifiers();
        const Type base = type_specifier();
        do {
            const std::string& field = take_name();
            const Type type = with_length(base);
            made.fields.emplace_back(field, type);
            if (made.fields.size() > most_fields) {
                refuse(fmt::format("the struct has more members than the limit of {}", most_fields));
            }
            members += fmt::format("{} {}; ", type.glsl(), own_name("m", field));
            letters += zeros.emplace_back(Expression{type.zero()}).glsl.size();
        } while (accept(","));
    }
    constexpr std::size_t longest_zero = 4096;
    if (letters <= longest_zero &&
        std::ranges::none_of(zeros, [](const Expression& zero) { return zero.glsl.empty(); })) {
        made.zero = call_glsl(made.glsl, zeros);
    }
    emit(line, fmt::format("struct {} {{ {}}};", made.glsl, members));
    const Type type{.kind = Type::Kind::structure, .structure = &made};
    scopes_.back()[name] = {.meaning = {.type = type}, .is_type = true};
    return type;
}

void Translator::declaration() {
    const Qualifiers qualified = qualifiers();
    const Type type = type_specifier();
    if (accept(";")) { // a struct alone, or a precision
        return;
    }
    if (peek(1).text == "(" && function_.empty()) {
        function(type);
        return;
    }
    do {
        variable(qualified, type);
    } while (accept(","));
    expect(";");
}

/// Returns whether the variable comes from outside the stage or leaves it, and so needs nothing more.
bool Translator::outside_variable(const Qualifiers& qualified, const std::string& name, const Type& type) {
    if ((qualified.uniform || qualified.in || qualified.out) && scopes_.front().contains(name)) {
        return true; // The host has declared it already.
    }
    if (qualified.uniform && type.kind == Type::Kind::image) {
        refuse(fmt::format("the image {} must be among the header's INPUTS", in_quotes(name)));
    }
    if (qualified.out && !stage_.is_vertex) {
        scopes_.back()[name] = scopes_.front().at("gl_FragColor");
        return true;
    }
    if (qualified.in && stage_.is_vertex) {
        refuse(fmt::format("the vertex shader cannot have the attribute {}: use isf_FragNormCoord",
                           in_quotes(name)));
    }
    if (!qualified.in && !qualified.out) {
        return false;
    }
    if (type.structure != nullptr || type.length == Type::unsized || type.zero().empty()) {
        refuse(fmt::format("the varying {} must be a number, a vector, a matrix or a short array of them",
                           in_quotes(name)));
    }
    if (qualified.out) {
        translation_.varyings.push_back({name, type});
        return false;
    }
    const bool is_written = std::ranges::any_of(vertex_.varyings, [&](const Varying& written) {
        return written.name == name && written.type == type;
    });
    scopes_.back()[name] = {.meaning = {own_name("", name), type}, .is_missing = !is_written};
    if (is_written) {
        translation_.varyings.push_back({name, type});
        emit(peek().line, fmt::format("{} {} = {};", type.glsl(), own_name("", name), type.zero()));
    }
    return true;
}

/// A variable without a first value starts as zero, as in WebGL, which many files rely on. A global is
/// started by a function, as its value may depend on inputs, and the pass may run again for another pixel.
void Translator::variable(const Qualifiers& qualified, Type type) {
    const std::size_t token = at_;
    const int line = peek().line;
    const std::string& name = take_name();
    type = with_length(type);
    if (scopes_.back().contains(name)) {
        refuse(fmt::format("{} is declared twice", in_quotes(name)));
    }
    if (function_.empty() && outside_variable(qualified, name, type)) {
        return;
    }
    Expression first = accept("=") ? initializer(type) : Expression{type.zero()};
    if (type.length == Type::unsized) {
        type.length = first.type.length;
        if (type.length <= 0) {
            refuse(fmt::format("the array {} needs a length", in_quotes(name)));
        }
    }

    Expression meaning{own_name("", name), type, qualified.constant && first.constant};
    if (!qualified.constant) {
        meaning.variable = token;
    }
    if (!stage_.assigned.contains(token) && first.type == type) {
        meaning.value = first.value;
        meaning.place = first.place;
    }
    const std::string declared = fmt::format("{} {}", type.glsl(), meaning.glsl);
    if (first.glsl.empty()) {
        emit(line, declared + ";");
    } else if (meaning.constant || !function_.empty()) {
        emit(line, fmt::format("{}{} = {};", meaning.constant ? "const " : "", declared, first.glsl));
    } else {
        const std::string zero = type.zero(); // or drivers warn
        const std::string start = own_name("s", name);
        emit(line, fmt::format("{}{}{}; void {}() {{ {} = {}; }}", declared, zero.empty() ? "" : " = ", zero,
                               start, meaning.glsl, first.glsl));
        starts_ += start + "(); ";
    }
    scopes_.back()[name] = {std::move(meaning)};
}

Expression Translator::initializer(const Type& type) {
    const Nesting nesting{*this};
    if (!accept("{")) {
        Expression value = assignment();
        convert(value, type.kind);
        return value;
    }
    std::vector<Expression> parts;
    do {
        const bool is_field =
            type.length == 0 && type.structure != nullptr && parts.size() < type.structure->fields.size();
        parts.push_back(initializer(is_field ? type.structure->fields[parts.size()].second : type.element()));
    } while (accept(",") && peek().text != "}");
    expect("}");
    return construct(type, std::move(parts));
}

void Translator::function(const Type& result) {
    const int line = peek().line;
    function_ = take_name();
    result_ = result;
    Function declared{result};
    std::vector<Expression> list;
    scopes_.emplace_back();
    expect("(");
    if (peek().text == "void" && peek(1).text == ")") {
        ++at_;
    }
    while (!accept(")")) {
        if (!list.empty()) {
            expect(",");
        }
        const Qualifiers qualified = qualifiers();
        const Type base = type_specifier();
        const std::size_t token = at_;
        const std::string name = peek().kind == Token::Kind::word ? take_name() : std::to_string(token);
        const Type type = with_length(base);
        declared.parameters.push_back(type);
        declared.written.push_back(qualified.out);
        scopes_.back()[name] = {{.glsl = own_name("", name), .type = type, .variable = token}};
        // Drivers let code read an `out` before it is written, and such code expects what was handed in.
        list.push_back(
            {fmt::format("{}{} {}", qualified.out ? "inout " : "", type.glsl(), own_name("", name))});
    }
    std::vector<Function>& overloads = functions_[function_];
    overloads.push_back(std::move(declared));
    if (overloads.size() > most_overloads) {
        refuse(fmt::format("{} is declared more often than the limit of {}", in_quotes(function_),
                           most_overloads));
    }

    emit(line, fmt::format("{} {}", result.glsl(), call_glsl(own_name("f", function_), list)));
    if (accept(";")) {
        emit(line, ";");
    } else {
        expect("{");
        emit(line, "{");
        scopes_.emplace_back();
        emit(line, "{");
        statements();
        scopes_.pop_back();
        emit(line, result.zero().empty() ? "} }" : fmt::format("}} return {}; }}", result.zero()));
    }
    scopes_.pop_back();
    function_.clear();
}

} // namespace inkpass::isf
