// `inkpass effects`: the catalogue for people, for programs, and as the reference page.
#include "cli/options.hpp"

#include <inkpass/effects/custom/shader.hpp>

#include <fmt/format.h>

#include <iostream>

namespace cli {
namespace {

using inkpass::Declaration;
using inkpass::Parameter;
using Effects = std::vector<inkpass::Effect>;

std::string default_of(const Parameter& parameter) {
    return parameter.to_json(parameter.default_value);
}

/// Such as "0.5 to 64 pixels" or "greater, smaller, both".
std::string values_of(const Parameter& parameter) {
    using Type = inkpass::ParameterType;
    if (parameter.type == Type::choice) {
        return fmt::format("{}", fmt::join(parameter.choices, ", "));
    }
    if (!parameter.choice_numbers.empty()) {
        std::string list;
        for (std::size_t i = 0; i < parameter.choices.size(); ++i) {
            list += fmt::format("{}{}: {}", i == 0 ? "" : ", ", parameter.choice_numbers[i],
                                parameter.choices[i]);
        }
        return list;
    }
    const std::string_view type = name_of(parameter.type);
    if (!parameter.has_range()) {
        return std::string{type};
    }
    const std::string range = fmt::format("{} to {}", parameter.range.min, parameter.range.max);
    if (parameter.type == Type::ids || parameter.type == Type::colors) {
        return fmt::format("{} {}", range, type);
    }
    const std::string unit = parameter.unit == inkpass::Unit::none ? ""
                             : parameter.unit == inkpass::Unit::world
                                 ? " world units"
                                 : fmt::format(" {}", name_of(parameter.unit));
    return parameter.type == Type::number ? range + unit : fmt::format("{}, {}{}", type, range, unit);
}

std::string parameters_as_text(std::span<const Parameter> parameters) {
    std::string text;
    for (const Parameter& parameter : parameters) {
        text += fmt::format("    {:<32} {}{}[{}]\n", parameter.name + " = " + default_of(parameter),
                            parameter.help, parameter.help.empty() ? "" : " ", values_of(parameter));
    }
    return text;
}

std::string effects_as_text(const Effects& effects) {
    std::string text;
    for (const inkpass::Effect& effect : effects) {
        const Declaration& declared = effect.declaration();
        text += fmt::format("{} ({}): {}\n{}{}\n", declared.name(), declared.family(), declared.help(),
                            parameters_as_text(declared.parameters()), parameters_as_text(effect.inputs()));
    }
    return text;
}

std::string effects_as_json(const Effects& effects) {
    inkpass::Catalogue chosen;
    for (const inkpass::Effect& effect : effects) {
        chosen.add(effect);
    }
    return chosen.to_json();
}

std::string table_cell(const std::string& text) {
    return CLI::detail::find_and_replace(text, "|", "\\|");
}

std::string effect_as_markdown(const Declaration& declared) {
    std::string text = fmt::format("\n### `{0}`\n\n{1}\n\n![{0}](images/effects/{0}.jpg)\n", declared.name(),
                                   declared.help());
    if (!declared.parameters().empty()) {
        text += "\n| parameter | default | values | meaning |\n| --- | --- | --- | --- |\n";
    }
    for (const Parameter& parameter : declared.parameters()) {
        text += fmt::format("| `{}` | `{}` | {} | {} |\n", parameter.name, default_of(parameter),
                            values_of(parameter), table_cell(parameter.help));
    }
    return text;
}

std::string effects_as_markdown(const Effects& effects) {
    std::string contents;
    std::string sections;
    std::string family;
    for (const inkpass::Effect& effect : effects) {
        const Declaration& declared = effect.declaration();
        if (declared.family() != family) {
            contents += fmt::format("{}| {} |", family.empty() ? "" : " |\n", declared.family());
            family = declared.family();
            sections += fmt::format("\n## {}{} effects\n", static_cast<char>(std::toupper(family[0])),
                                    family.substr(1));
        }
        contents += fmt::format(" [`{0}`](#{0})", declared.name());
        sections += effect_as_markdown(declared);
    }
    return "# Effects\n\n"
           "Here you can look up what each effect does and which parameters it has. Name an effect in a\n"
           "[look](looks.md), or change one of its parameters on the command line:\n\n"
           "```sh\ninkpass render city --look ink --set outline.wobble=2 -o city.png\n```\n\n"
           "Sizes in pixels are logical pixels, which grow with `pixel_scale`, and colours are sRGB. Every\n"
           "effect also takes the [options of a layer](looks.md#a-layers-options). This page is written by\n"
           "`inkpass effects --format markdown`, from the effects' own declarations.\n\n"
           "| family | effects |\n| --- | --- |\n" +
           contents + " |\n" + sections;
}

} // namespace

void add_effects_command(CLI::App& app) {
    struct Request {
        std::string name;
        std::string (*format)(const Effects&) = effects_as_text;
    };
    CLI::App& command = *app.add_subcommand("effects", "List the effects and their parameters");
    const auto request = std::make_shared<Request>();
    command.add_option("EFFECT", request->name, "Only this one, or a shader file with its inputs")
        ->type_name("");
    add_choice(command, "--format", request->format,
               {{"text", effects_as_text}, {"json", effects_as_json}, {"markdown", effects_as_markdown}},
               "For people (the default), for programs, or as the reference page");
    command.callback([request] {
        const inkpass::Catalogue& catalogue = inkpass::Catalogue::builtin();
        if (request->name.empty()) {
            std::cout << request->format(catalogue.effects());
        } else if (request->name.find('.') == std::string::npos) {
            std::cout << request->format({catalogue.make(request->name)});
        } else {
            std::cout << request->format({inkpass::ShaderFile{.file = std::filesystem::path{request->name}}});
        }
    });
}

} // namespace cli
