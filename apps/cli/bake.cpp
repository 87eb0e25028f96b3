#include "cli/options.hpp"
#include "cli/terminal.hpp"
#include "files/files.hpp"
#include "render/scene_painter.hpp"

namespace cli {
namespace {

struct BakeRequest {
    SceneOptions model;
    inkpass::BakeOptions options;
    std::string output;
};

void bake_model(BakeRequest request) {
    const auto resolution = static_cast<unsigned>(request.options.resolution);
    if ((resolution & (resolution - 1)) != 0) {
        throw CLI::ValidationError{"--resolution",
                                   fmt::format("{} is not a power of two, such as 256 or 512", resolution)};
    }
    if (!apps::lower_case(request.output).ends_with(".imposter")) {
        throw CLI::ValidationError{"--output", "'" + request.output + "' does not end in .imposter"};
    }
    apps::check_writable(request.output);
    const apps::Scene scene = request.model.load(false);
    const Gpu gpu;
    ProgressBar bar{"Baking"};
    request.options.progress = std::ref(bar);
    apps::bake_scene(gpu.context, scene, request.options).write(request.output);
}

} // namespace

void add_bake_command(CLI::App& app) {
    CLI::App& command = *app.add_subcommand("bake", "Bake a model into an imposter");
    const auto request = std::make_shared<BakeRequest>();
    request->model.add_to(command);
    command.get_option("SCENE")->required();
    command.add_option("-o,--output", request->output, "The file to write")
        ->type_name("OUT.imposter")
        ->required();
    add_number(command, "--views", request->options.views, 4, 16, "Directions to look from (default 12)");
    add_number(command, "--resolution", request->options.resolution, 16, 2048,
               "Texels along each side of a view: a power of two (default 512)");
    command.callback([request] { bake_model(*request); });
}

} // namespace cli
