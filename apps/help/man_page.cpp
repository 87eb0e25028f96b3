#include "help/command.hpp"

#include <fmt/core.h>

namespace apps::help {
namespace {

/// Text that roff prints as it is, so that an example can be copied from the page.
std::string roff(std::string_view text) {
    std::string escaped = text.starts_with('.') ? "\\&" : "";
    for (const char letter : text) {
        escaped += letter == '\\'   ? "\\e"
                   : letter == '-'  ? "\\-"
                   : letter == '\'' ? "\\(aq"
                   : letter == '`'  ? "\\(ga"
                   : letter == '"'  ? "\\(dq"
                                    : std::string(1, letter);
    }
    return escaped;
}

std::string roff_entry(std::string_view term, std::string_view description) {
    return fmt::format(".TP\n\\fB{}\\fR\n{}\n", roff(term), roff(description));
}

std::string roff_options(const Command& command) {
    std::string page;
    for (const Option& argument : command.arguments) {
        page += roff_entry(argument.value, argument.description);
    }
    std::string_view group;
    for (const Option& option : command.options) {
        page += option.group == group ? "" : fmt::format(".SS {}\n", roff(option.group));
        group = option.group;
        page += roff_entry(label(option), option.description);
    }
    return page;
}

std::string roff_examples(const Command& command, std::string_view heading) {
    std::string page{command.examples.empty() ? "" : heading};
    for (const Example& example : command.examples) {
        page += fmt::format(".TP\n{}:\n.EX\n{}\n.EE\n", roff(example.description), roff(example.line));
    }
    return page;
}

} // namespace

std::string as_man_page(const Command& program, std::string_view version) {
    std::string page =
        fmt::format(".TH {0} 1 \"\" \"Inkpass {1}\"\n.nh\n.ad l\n.SH NAME\n{0} \\- {2}\n"
                    ".SH SYNOPSIS\n.B {3}\n",
                    roff(program.name), version, roff(program.description), roff(usage(program)));
    page += program.commands.empty() ? "" : ".SH COMMANDS\n";
    for (const Command& command : program.commands) {
        page += roff_entry(command.name, command.description);
    }
    page += ".SH OPTIONS\n" + roff_options(program) + roff_examples(program, ".SH EXAMPLES\n");
    for (const Command& command : program.commands) {
        page += fmt::format(".SH {}\n.B {}\n.PP\n{}.\n", roff(command.path), roff(usage(command)),
                            roff(command.description));
        page += roff_options(command) + roff_examples(command, ".SS Examples\n");
    }
    page += ".SH EXIT STATUS\n" + roff_entry("0", "Success.") +
            roff_entry("1", "The work failed. One line on standard error names the cause.") +
            roff_entry("2", "The command line is wrong.");
    const std::string_view other_program = program.name == "inkpass" ? "inkpass-viewer" : "inkpass";
    return page + fmt::format(".SH SEE ALSO\n.BR {} (1)\n", roff(other_program));
}

} // namespace apps::help
