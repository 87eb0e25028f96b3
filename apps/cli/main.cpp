// inkpass: draws models, maps and photographs through a look, with no window.
#include "cli/commands.hpp"
#include "cli/guide.hpp"
#include "cli/terminal.hpp"

#include <csignal>
#include <iostream>

namespace {

constexpr int exit_failure = 1;
constexpr int exit_usage = 2;

int run(int count, char** arguments) {
    CLI::App app{"Draw buildings, cities and photographs in ink, paint and other looks", "inkpass"};
    app.require_subcommand(0, 1);
    cli::add_render_command(app);
    cli::add_draw_command(app);
    cli::add_apply_command(app);
    cli::add_bake_command(app);
    cli::add_explain_command(app);
    cli::add_effects_command(app);
    cli::add_looks_command(app);
    cli::add_objects_command(app);
    cli::add_info_command(app);
    cli::add_device_options(app);
    apps::help::add_help(app, cli::make_guide);
    try {
        app.parse(count, arguments);
        if (app.get_subcommands().empty()) {
            throw CLI::RequiredError{"A command, such as `render`,"};
        }
    } catch (const CLI::Success& request) {
        return app.exit(request);
    } catch (const CLI::ParseError& error) {
        cli::report(std::string{error.what()} + " (see --help)");
        return exit_usage;
    }
    if (!std::cout.flush()) {
        throw std::runtime_error{"cannot write to standard output"};
    }
    return 0;
}

} // namespace

int main(int count, char** arguments) {
    std::signal(SIGXFSZ, SIG_IGN); // a write past a quota then fails like one to a full disk
    try {
        return run(count, arguments);
    } catch (const std::bad_alloc&) {
        cli::report("out of memory: try a smaller --size, --supersample or --tile");
    } catch (const std::exception& error) {
        cli::report(error.what());
    }
    return exit_failure;
}
