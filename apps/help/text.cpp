#include "files/text.hpp"

#include "help/command.hpp"

#include <fmt/format.h>

namespace apps::help {
namespace {

constexpr std::size_t line_width = 100;
constexpr std::size_t description_column = 30;

/// A term, and its description wrapped into a column beside it.
std::string table_row(std::string_view term, std::string_view description) {
    std::string rows;
    std::string line = fmt::format("  {} ", term);
    while (!description.empty()) {
        const std::string_view word = take_word(description);
        const bool term_is_too_long =
            rows.empty() && line.ends_with(' ') && line.size() >= description_column;
        if (term_is_too_long || line.size() + 1 + word.size() > line_width) {
            rows += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
            line.clear();
        }
        line = fmt::format("{:<{}} {}", line, description_column - 1, word);
    }
    return rows + line + '\n';
}

} // namespace

std::string usage(const Command& command) {
    std::string line = command.path + (command.commands.empty() ? " [OPTIONS]" : " COMMAND [OPTIONS]");
    for (const Option& argument : command.arguments) {
        line += argument.required ? " " + argument.value : " [" + argument.value + "]";
        line += argument.repeats ? "..." : "";
    }
    for (const Option& option : command.options) {
        line += option.required ? fmt::format(" {} {}", option.names.front(), option.value) : "";
    }
    return line;
}

std::string label(const Option& option) {
    return std::string{trimmed(fmt::format("{} {}", fmt::join(option.names, ", "), option.value))};
}

std::string as_text(const Command& command) {
    std::string text = fmt::format("{}.\n\nUsage: {}\n", command.description, usage(command));
    text += command.commands.empty() ? "" : "\nCommands:\n";
    for (const Command& subcommand : command.commands) {
        text += table_row(subcommand.name, subcommand.description);
    }
    text += command.arguments.empty() ? "" : "\nArguments:\n";
    for (const Option& argument : command.arguments) {
        text += table_row(argument.value, argument.description);
    }
    std::string_view group;
    for (const Option& option : command.options) {
        text += option.group == group ? "" : fmt::format("\n{}:\n", option.group);
        group = option.group;
        text += table_row(label(option), option.description);
    }
    text += command.examples.empty() ? "" : "\nExamples:\n";
    for (const Example& example : command.examples) {
        text += fmt::format("  # {}\n  {}\n", example.description, example.line);
    }
    if (!command.commands.empty()) {
        text += fmt::format("\n`{} COMMAND --help` lists the options of a command.\n", command.path);
    }
    return text;
}

} // namespace apps::help
