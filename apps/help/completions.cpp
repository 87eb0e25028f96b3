#include "help/command.hpp"

#include <fmt/format.h>

namespace apps::help {
namespace {

/// The text with a backslash before each of the special characters.
std::string backslashed(std::string_view text, std::string_view special) {
    std::string escaped;
    for (const char letter : text) {
        escaped +=
            special.find(letter) == std::string_view::npos ? std::string{letter} : std::string{'\\', letter};
    }
    return escaped;
}

std::string words_of(const Option& option) {
    return fmt::format("{}", fmt::join(option.words, " "));
}

/// One branch of a `case` on the subcommand. It sets `words`, and `files` if those are offered too.
std::string bash_case(const Command& command, std::string_view pattern) {
    const auto offer = [](const Option& option) {
        return fmt::format("words='{}' files={}", words_of(option), option.takes_files ? "1" : "");
    };
    std::string script = fmt::format("  {})\n    case $previous in\n", pattern);
    std::vector<std::string> names;
    for (const Option& option : command.options) {
        names.insert(names.end(), option.names.begin(), option.names.end());
        if (!option.value.empty()) {
            script += fmt::format("    {}) {} ;;\n", fmt::join(option.names, "|"), offer(option));
        }
    }
    Option next = command.arguments.empty() ? Option{} : command.arguments.front();
    for (const Command& subcommand : command.commands) {
        next.words.push_back(subcommand.name);
    }
    return script +
           fmt::format("    *) if [[ $current == -* ]]; then words='{}'; else {}; fi ;;\n    esac ;;\n",
                       fmt::join(names, " "), offer(next));
}

std::string zsh_quoted(std::string_view text) {
    std::string quoted = "'";
    for (const char letter : text) {
        quoted += letter == '\'' ? R"('\'')" : std::string{letter};
    }
    return quoted + "'";
}

std::string zsh_value(const Option& option) {
    const std::string words = words_of(option);
    const std::string action = words.empty()        ? (option.takes_files ? "_files" : " ")
                               : option.takes_files ? "{compadd " + words + "; _files}"
                                                    : "(" + words + ")";
    return fmt::format(":{}:{}", backslashed(option.value, ":"), action);
}

std::string zsh_arguments(const Command& command) {
    std::string call = "_arguments";
    const auto add = [&](const std::string& specification) {
        call += " \\\n    " + zsh_quoted(specification);
    };
    for (const Option& option : command.options) {
        for (const std::string& name : option.names) {
            add(fmt::format("{}{}[{}]{}", option.repeats ? "*" : "", name,
                            backslashed(option.description, "[]:"),
                            option.value.empty() ? "" : zsh_value(option)));
        }
    }
    for (const Option& argument : command.arguments) {
        add((argument.repeats ? "*" : "") + zsh_value(argument));
    }
    std::string commands;
    for (const Command& subcommand : command.commands) {
        commands +=
            fmt::format(R"({}\:"{}" )", subcommand.name, backslashed(subcommand.description, "\"`$:"));
    }
    if (!commands.empty()) {
        add(":command:((" + commands + "))");
    }
    return call;
}

std::string fish_lines(const Command& command, const std::string& start) {
    const auto described = [](std::string_view text) { return " -d '" + backslashed(text, "'\\") + "'\n"; };
    const auto value = [](const Option& option) {
        return (option.takes_files ? " -F" : " -f") +
               (option.words.empty() ? "" : " -a '" + words_of(option) + "'");
    };
    std::string script =
        start + (command.arguments.empty() ? " -f" : value(command.arguments.front())) + '\n';
    for (const Option& option : command.options) {
        script += start;
        for (const std::string& name : option.names) {
            script += name.starts_with("--") ? " -l " + name.substr(2) : " -s " + name.substr(1);
        }
        script += (option.value.empty() ? "" : " -r" + value(option)) + described(option.description);
    }
    for (const Command& subcommand : command.commands) {
        script += start + " -a " + subcommand.name + described(subcommand.description);
    }
    return script;
}

} // namespace

std::string as_bash_completion(const Command& program) {
    std::string cases;
    for (const Command& command : program.commands) {
        cases += bash_case(command, command.name);
    }
    return fmt::format(R"(_{0}() {{
  local current=${{COMP_WORDS[COMP_CWORD]}} previous=${{COMP_WORDS[COMP_CWORD - 1]}} command= words= files=
  ((COMP_CWORD > 1)) && command=${{COMP_WORDS[1]}}
  case $command in
{1}  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current"; [[ $files ]] && compgen -f -- "$current")
  [[ $files ]] && compopt -o filenames 2>/dev/null
  return 0
}}
complete -F _{0} {0}
)",
                       program.name, cases + bash_case(program, "*"));
}

std::string as_zsh_completion(const Command& program) {
    std::string cases;
    for (const Command& command : program.commands) {
        cases += fmt::format("{})\n  shift words\n  ((CURRENT--))\n  {} ;;\n", command.name,
                             zsh_arguments(command));
    }
    return fmt::format("#compdef {}\n\nlocal command=\n((CURRENT > 2)) && command=$words[2]\n"
                       "case $command in\n{}*)\n  {} ;;\nesac\n",
                       program.name, cases, zsh_arguments(program));
}

std::string as_fish_completion(const Command& program) {
    const std::string start = "complete -c " + program.name;
    std::string script =
        fish_lines(program, program.commands.empty() ? start : start + " -n __fish_use_subcommand");
    for (const Command& command : program.commands) {
        script += fish_lines(command, start + " -n '__fish_seen_subcommand_from " + command.name + "'");
    }
    return script;
}

} // namespace apps::help
