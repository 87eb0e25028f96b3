// inkpass-viewer: choose a style by looking at it.
#include "files/text.hpp"
#include "help/guide.hpp"
#include "import/load.hpp"
#include "render/looks.hpp"
#include "viewer/app.hpp"
#include "viewer/view_file.hpp"

#include <CLI/CLI.hpp>

#include <csignal>
#include <iostream>

namespace {

struct Arguments {
    std::string scene;
    std::string look;
    std::string storyline;
    std::string up;
    std::array<int, 2> size{1280, 720};
    std::optional<float> scale;
};

void add_options(CLI::App& command, Arguments& arguments) {
    command.add_option("SCENE", arguments.scene,
                       "A built-in scene, a model, a map, an imposter or a photograph");
    command
        .add_option("--look", arguments.look, "A built-in look, a look file or a shader file (default ink)")
        ->type_name("LOOK");
    command.add_option("--storyline", arguments.storyline, "A storyline to play and scrub")
        ->type_name("FILE");
    command.add_option("--up", arguments.up, "The axis that is up in the model (default y)")
        ->type_name("y|z")
        ->check(CLI::IsMember({"y", "z"}));
    command
        .add_option("--size", arguments.size, "The size of the window in logical pixels (default 1280x720)")
        ->delimiter('x')
        ->type_name("WxH")
        ->check(CLI::Range(480, 8192));
    command.add_option("--scale", arguments.scale, "Pixels per logical pixel (default: the desktop's)")
        ->type_name("N")
        ->check(CLI::Range(0.5, 4.0));
}

apps::help::Guide make_guide() {
    apps::help::Guide guide;
    guide.groups = {{"What to show", {"--look", "--storyline", "--up"}}, {"Window", {"--size", "--scale"}}};
    guide.examples["inkpass-viewer"] = {
        {"Try looks on the built-in city", "inkpass-viewer"},
        {"Edit a look of your own on a model", "inkpass-viewer house.ifc --look mine.json"},
        {"See a shader file anew whenever it is saved", "inkpass-viewer --look mine.fs"}};
    guide.words["LOOK"] = inkpass::Look::builtin_names();
    guide.words["SCENE"] = apps::builtin_scene_names();
    return guide;
}

/// A file that cannot be opened leaves its error in the window.
void open_arguments(viewer::Workspace& workspace, const Arguments& arguments) {
    const apps::UpAxis up = arguments.up == "z" ? apps::UpAxis::z : apps::UpAxis::y;
    const std::optional<viewer::SavedSubject> saved =
        arguments.scene.empty() && apps::is_look_file(arguments.look) ? viewer::saved_subject(arguments.look)
                                                                      : std::nullopt;
    if (saved) {
        workspace.open(saved->name, saved->up);
    } else {
        workspace.open(arguments.scene.empty() ? "city" : arguments.scene,
                       arguments.up.empty() && arguments.storyline.empty() ? std::nullopt
                                                                           : std::optional{up});
    }
    workspace.jobs.push_back({"Loading", [&](const apps::Progress&) {
                                  workspace.open_look(arguments.look.empty() ? "ink" : arguments.look);
                                  if (!arguments.storyline.empty()) {
                                      workspace.open_storyline(arguments.storyline, arguments.look.empty());
                                  }
                              }});
}

int run(int count, char** values) {
    CLI::App command{"Try looks on a model, a map or a photograph", "inkpass-viewer"};
    Arguments arguments;
    add_options(command, arguments);
    apps::help::add_help(command, make_guide);
    try {
        command.parse(count, values);
    } catch (const CLI::ParseError& error) {
        return command.exit(error) == 0 ? 0 : 2;
    }
    viewer::Window window{{arguments.size[0], arguments.size[1]}, arguments.scale};
    viewer::App app{window};
    open_arguments(app.workspace(), arguments);
    app.run();
    return 0;
}

} // namespace

int main(int count, char** values) {
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return run(count, values);
    } catch (const std::exception& error) {
        std::cerr << "inkpass-viewer: " << apps::one_line(error.what()) << '\n';
        return 1;
    }
}
