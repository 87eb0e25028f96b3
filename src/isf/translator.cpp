#include "isf/translator.hpp"

#include "io/fail.hpp"

#include <algorithm>

namespace inkpass::isf {
namespace {

constexpr int deepest_code = 128;
constexpr std::size_t longest_translation = std::size_t{2} << 20U;

/// No token declares ISF's own variables, so these numbers stand for those that may be written.
constexpr std::size_t output_variable = ~std::size_t{0};
constexpr std::size_t corner_variable = output_variable - 1;

/// GLSL reserves names with two underscores in a row.
std::string prefixed(std::string_view prefix, std::string_view name) {
    std::string text = fmt::format("{}_", prefix);
    for (const char letter : name) {
        text += letter == '_' && text.back() == '_' ? "0_" : std::string{letter};
    }
    return text;
}

Expression input_meaning(const Parameter& input, std::size_t index) {
    using enum Type::Kind;
    const std::string name = fmt::format("isf_input{}", index);
    switch (input.type) {
    case ParameterType::boolean:
        return {fmt::format("bool({})", name), {boolean}};
    case ParameterType::integer:
        return {name, {integer}};
    default:
        return {name,
                {real, input.type == ParameterType::color  ? 4
                       : input.type == ParameterType::vec2 ? 2
                                                           : 1}};
    }
}

} // namespace

void Uses::add(const Uses& other, int times) {
    constexpr int many = 10'000;
    inputs.insert(other.inputs.begin(), other.inputs.end());
    own_pixels.insert(other.own_pixels.begin(), other.own_pixels.end());
    sizes.insert(other.sizes.begin(), other.sizes.end());
    handed_on.insert(other.handed_on.begin(), other.handed_on.end());
    for (const auto& [image, count] : other.taps) {
        taps[image] = std::min(taps[image] + count * times, many);
    }
    derivatives = derivatives || other.derivatives;
    operations = std::min(operations + other.operations * times, many);
}

std::string variable_glsl(bool in_vertex_stage, std::string_view name) {
    return prefixed(in_vertex_stage ? "vs" : "fs", name);
}

Translator::Nesting::Nesting(Translator& translator) : depth_{&translator.depth_} {
    if (++*depth_ > deepest_code) {
        translator.refuse(fmt::format("the code is nested deeper than the limit of {}", deepest_code));
    }
}

Translator::Translator(const Header& header, std::size_t pass, Stage& stage, const Translation& vertex)
    : header_{header}, stage_{stage}, vertex_{vertex}, scopes_(2) {
    const std::optional<std::size_t> target = header.passes[pass].target;
    has_own_size_ = target && header.images[*target].has_own_size();
    declare_builtins(pass);
}

void Translator::declare_builtins(std::size_t pass) {
    using enum Type::Kind;
    auto& scope = scopes_.front();
    scope["PASSINDEX"] = {{std::to_string(pass), {integer}, false, static_cast<double>(pass)}};
    scope["RENDERSIZE"] = {{.glsl = "isf_size", .type = {real, 2}, .place = "wh"}};
    scope["TIME"] = {{"frame.time", {real}}};
    scope["TIMEDELTA"] = {{"frame.time_step", {real}}};
    scope["FRAMEINDEX"] = {{"frame.history", {integer}}};
    scope["DATE"] = {{"vec4(2000.0, 1.0, 1.0, frame.time)", {real, 4}}};
    if (stage_.is_vertex) {
        scope["isf_FragNormCoord"] = {
            {.glsl = "isf_corner_place", .type = {real, 2}, .variable = corner_variable}};
        scope["gl_Position"] = {{.glsl = "isf_position", .type = {real, 4}, .variable = corner_variable}};
        scope["isf_fragCoord"] = {{"floor(isf_corner_place * isf_size)", {real, 2}}};
    } else {
        scope["isf_FragNormCoord"] = {
            {.glsl = "isf_place", .type = {real, 2}, .place = vertex_.moves_corners ? "" : "uv"}};
        scope["gl_FragCoord"] = {{.glsl = "isf_coordinate", .type = {real, 4}, .place = "xy??"}};
        scope["isf_FragCoord"] = {{.glsl = "isf_coordinate.xy", .type = {real, 2}, .place = "xy"}};
        scope["gl_FragColor"] = {{.glsl = "isf_color[0]", .type = {real, 4}, .variable = output_variable}};
        scope["gl_FragData"] = {{.glsl = "isf_color", .type = {real, 4, 1, 1}, .variable = output_variable}};
    }
    scope["vv_FragNormCoord"] = scope["isf_FragNormCoord"];

    for (std::size_t i = 0; i < header_.inputs.size(); ++i) {
        scope[header_.inputs[i].name] = {.meaning = input_meaning(header_.inputs[i], i), .input = i};
    }
    for (std::size_t i = 0; i < header_.images.size(); ++i) {
        const NamedImage& named = header_.images[i];
        scope[named.name] = {{.glsl = std::to_string(i), .type = {image}, .image = i}};

        // Hosts declare these for their own macros, and files have come to use them.
        scope[fmt::format("_{}_imgRect", named.name)] = {{"vec4(0.0, 0.0, 1.0, 1.0)", {real, 4}}};
        scope[fmt::format("_{}_flip", named.name)] = {{"false", {boolean}}};
        scope[fmt::format("_{}_imgSize", named.name)] = {.meaning = {fmt::format("isf_size{}", i), {real, 2}},
                                                         .size_of = i};
    }
}

Translation Translator::run() {
    while (peek().kind != Token::Kind::end) {
        if (!accept(";")) {
            declaration();
        }
    }
    if (!functions_.contains("main")) {
        refuse("there is no function main: write void main() { ... }");
    }

    constexpr int usual_calls = 4;
    std::set<std::string> called{"", "main"};
    for (std::vector<std::string> open{"", "main"}; !open.empty();) {
        const std::string name = std::move(open.back());
        open.pop_back();
        translation_.uses.add(uses_[name], name.empty() || name == "main" ? 1 : usual_calls);
        std::ranges::copy_if(uses_[name].functions, std::back_inserter(open),
                             [&](const std::string& next) { return called.insert(next).second; });
    }

    std::string& glsl = translation_.glsl;
    int line = 1;
    for (const Piece& piece : pieces_) {
        if (called.contains(piece.function)) {
            glsl.append(std::max(piece.line - line, 0), '\n').append(piece.glsl).append(" ");
            line = std::max(line, piece.line);
        }
    }
    glsl += fmt::format("void {}() {{ {}{}(); }}\n", stage_.is_vertex ? "isf_run_vertex" : "isf_run_fragment",
                        starts_, own_name("f", "main"));
    translation_.moves_corners = stage_.assigned.contains(corner_variable);
    return std::move(translation_);
}

const Token& Translator::peek(std::size_t ahead) const {
    return stage_.tokens[std::min(at_ + ahead, stage_.tokens.size() - 1)];
}

bool Translator::accept(std::string_view text) {
    const bool found = peek().text == text;
    at_ += found ? 1 : 0;
    return found;
}

/// What is missing belongs after the last token, which may be lines before the next.
void Translator::expect(std::string_view text) {
    if (!accept(text)) {
        refuse(fmt::format("expected \"{}\" before {}", text,
                           peek().kind == Token::Kind::end ? "the end of the file" : in_quotes(peek().text)));
    }
}

const std::string& Translator::take_name() {
    if (peek().kind != Token::Kind::word) {
        refuse_token("a name");
    }
    return stage_.tokens[at_++].text;
}

void Translator::refuse(std::string_view message) const {
    fail_at(stage_.file, stage_.tokens[std::max<std::size_t>(at_, 1) - 1].line, message);
}

void Translator::refuse_token(std::string_view expected) const {
    fail_at(stage_.file, peek().line,
            fmt::format("expected {}, not {}", expected,
                        peek().kind == Token::Kind::end ? "the end of the file" : in_quotes(peek().text)));
}

void Translator::refuse_name(std::string_view name) const {
    std::vector<std::string_view> names{"IMG_PIXEL", "IMG_NORM_PIXEL", "IMG_THIS_PIXEL",
                                        "IMG_THIS_NORM_PIXEL", "IMG_SIZE"};
    for (const auto& scope : scopes_) {
        for (const auto& [known, symbol] : scope) {
            names.emplace_back(known);
        }
    }
    for (const auto& [known, overloads] : functions_) {
        names.emplace_back(known);
    }
    refuse(fmt::format("{} is not declared: {}", in_quotes(name),
                       name.ends_with("Image") && std::ranges::none_of(header_.images,
                                                                       [](const NamedImage& image) {
                                                                           return image.kind ==
                                                                                  NamedImage::Kind::picture;
                                                                       })
                           ? "list it among the header's INPUTS, with the TYPE \"image\""
                           : suggest(name, names)));
}

const Translator::Symbol* Translator::find(std::string_view name) const {
    const auto scope = std::find_if(scopes_.rbegin(), scopes_.rend(),
                                    [name](const auto& symbols) { return symbols.contains(name); });
    return scope == scopes_.rend() ? nullptr : &scope->find(name)->second;
}

/// Variables, functions (f), types (t) and members (m) each have names of their own.
std::string Translator::own_name(std::string_view role, std::string_view name) const {
    return prefixed(fmt::format("{}{}", stage_.is_vertex ? "vs" : "fs", role), name);
}

void Translator::emit(int line, std::string glsl) {
    letters_ += glsl.size();
    if (letters_ > longest_translation) {
        refuse(fmt::format("the code grows beyond the limit of {} MiB", longest_translation >> 20U));
    }
    if (dead_ == 0) {
        pieces_.push_back({line, function_, std::move(glsl)});
    }
}

Uses& Translator::uses() {
    return dead_ == 0 ? uses_[function_] : unused_;
}

} // namespace inkpass::isf
