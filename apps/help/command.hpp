// A program's command line as plain data, and all that is written from it: help, man page and completions.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace apps::help {

struct Option {
    std::vector<std::string> names; ///< Such as "-o" and "--output". A positional argument has none.
    std::string value;              ///< Such as "FILE" or "y|z". A flag has none.
    std::string description;
    std::string group; ///< The heading that it is listed under.
    bool required = false;
    bool repeats = false;
    std::vector<std::string> words; ///< What a shell can offer as its value.
    bool takes_files = false;       ///< Whether a shell should offer files too.
};

struct Example {
    std::string description;
    std::string line;
};

struct Command {
    std::string name; ///< Its own, such as "render".
    std::string path; ///< As it is typed, such as "inkpass render".
    std::string description;
    std::vector<Option> arguments;
    std::vector<Option> options; ///< Those of one group stand together.
    std::vector<Example> examples;
    std::vector<Command> commands;
};

/// Such as "inkpass render [OPTIONS] [SCENE] -o OUT.png".
std::string usage(const Command& command);

/// Such as "-o, --output FILE".
std::string label(const Option& option);

std::string as_text(const Command& command);

/// In roff, with a section for each subcommand.
std::string as_man_page(const Command& program, std::string_view version);

std::string as_bash_completion(const Command& program);
std::string as_zsh_completion(const Command& program);
std::string as_fish_completion(const Command& program);

} // namespace apps::help
