// Gives a CLI11 program its --help, --version, man page and completions, all from the options that it
// defines. It is a header so that CLI11, which is slow to compile, stays in the programs' own units.
#pragma once

#include "help/command.hpp"

#include <CLI/CLI.hpp>

#include <algorithm>
#include <iostream>
#include <map>

namespace apps::help {

/// What CLI11 does not know of a program.
struct Guide {
    struct Group {
        std::string heading;
        std::vector<std::string> options; ///< Their long names.
    };

    /// In the order of the help. An option that is in none keeps the group that CLI11 has for it.
    std::vector<Group> groups;
    /// By the name of the program or the subcommand.
    std::map<std::string, std::vector<Example>> examples;
    /// What a shell offers for a value, by the value's name in the help, such as "LOOK".
    std::map<std::string, std::vector<std::string>> words;
};

inline Option describe(const CLI::Option& option, const Guide& guide) {
    Option described{.description = option.get_description(),
                     .group = option.get_group() == "Options" ? "General" : option.get_group(),
                     .required = option.get_required(),
                     .repeats = option.get_expected_max() > 1};
    if (option.nonpositional()) {
        described.names = CLI::detail::split(option.get_name(false, true), ',');
    }
    if (!option.nonpositional()) {
        described.value = option.get_name(true);
    } else if (option.get_items_expected_max() > 0) {
        const std::string form = option.get_type_name(); // CLI11 appends ":" and what it checks
        described.value =
            form.substr(0, std::min(form.find(":INT"), std::min(form.find(":FLOAT"), form.find(":{"))));
    }
    for (const CLI::Option* needed : option.get_needs()) {
        described.description += " (needs " + needed->get_name() + ")";
    }

    const std::string& value = described.value;
    const auto mentions = [&](std::string_view word) { return value.find(word) != std::string::npos; };
    if (const auto found = guide.words.find(value); found != guide.words.end()) {
        described.words = found->second;
    } else if (mentions("|") && !mentions("OUT")) {
        described.words = CLI::detail::split(value, '|');
        std::erase_if(described.words,
                      [](const std::string& word) { return std::isupper(word.front()) != 0; });
    }
    described.takes_files =
        std::ranges::any_of(std::array{"FILE", "IMAGE", "LOOK", "OUT", "SCENE"}, mentions);
    return described;
}

inline Command describe(const CLI::App& app, const Guide& guide) {
    const CLI::App* parent = app.get_parent();
    Command command{.name = app.get_name(),
                    .path = (parent != nullptr ? parent->get_name() + " " : "") + app.get_name(),
                    .description = app.get_description()};
    std::vector<Option> ungrouped;
    for (const CLI::Option* option : app.get_options()) {
        if (!option->get_group().empty()) { // CLI11 hides an option that has no group
            (option->nonpositional() ? ungrouped : command.arguments).push_back(describe(*option, guide));
        }
    }
    for (const Guide::Group& group : guide.groups) {
        for (const std::string& name : group.options) {
            const auto is_named = [&](const Option& option) { return option.names.back() == name; };
            if (const auto found = std::ranges::find_if(ungrouped, is_named); found != ungrouped.end()) {
                command.options.emplace_back(*found).group = group.heading;
                ungrouped.erase(found);
            }
        }
    }
    for (const Option& option : ungrouped) {
        const auto last =
            std::ranges::find(command.options.rbegin(), command.options.rend(), option.group, &Option::group);
        command.options.insert(last == command.options.rend() ? command.options.end() : last.base(), option);
    }
    if (const auto found = guide.examples.find(command.name); found != guide.examples.end()) {
        command.examples = found->second;
    }
    for (const CLI::App* subcommand : app.get_subcommands({})) {
        command.commands.push_back(describe(*subcommand, guide));
    }
    return command;
}

/// Call it once the program has all of its subcommands.
inline void add_help(CLI::App& program, Guide (*make_guide)()) {
    program.set_version_flag("--version", program.get_name() + " " INKPASS_VERSION);
    const auto format = [make_guide](const CLI::App* app, const std::string&, CLI::AppFormatMode) {
        return as_text(describe(*app, make_guide()));
    };
    program.formatter_fn(format);
    for (CLI::App* subcommand : program.get_subcommands({})) {
        subcommand->formatter_fn(format);
    }

    // The build runs this to make the files that it installs.
    const auto generate = [&program, make_guide](const std::string& kind) {
        const Command command = describe(program, make_guide());
        std::cout << (kind == "man"    ? as_man_page(command, INKPASS_VERSION)
                      : kind == "bash" ? as_bash_completion(command)
                      : kind == "zsh"  ? as_zsh_completion(command)
                                       : as_fish_completion(command));
        throw CLI::Success{};
    };
    program.add_option_function<std::string>("--generate", generate)
        ->check(CLI::IsMember({"man", "bash", "zsh", "fish"}))
        ->group("");
}

} // namespace apps::help
