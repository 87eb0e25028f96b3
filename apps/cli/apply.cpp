#include "cli/options.hpp"
#include "cli/terminal.hpp"
#include "files/fail.hpp"
#include "files/files.hpp"
#include "import/images/image_writer.hpp"
#include "render/photograph.hpp"

namespace cli {
namespace {

struct ApplyRequest {
    std::vector<std::string> images;
    std::string output;
    LookOptions look;
    apps::Passes passes;
    EyeOptions eyes;
    apps::UpAxis up = apps::UpAxis::y;
    float pixel_scale = 1.0F;
    bool raw = false;
};

/// With several images, or a folder as the output, each keeps its name.
std::vector<std::filesystem::path> output_paths(const ApplyRequest& request) {
    namespace fs = std::filesystem;
    const fs::path output = request.output;
    std::error_code error;
    if (request.images.size() == 1 && !request.output.ends_with('/') && !fs::is_directory(output, error)) {
        check_image_output(output);
        return {output};
    }
    if (apps::is_image(output) || output == "-") {
        throw CLI::ValidationError{"--output", "several images need a folder, not '" + request.output + "'"};
    }
    std::vector<fs::path> paths;
    std::set<fs::path> taken;
    for (const fs::path image : request.images) {
        const fs::path& path = paths.emplace_back(output / image.filename().replace_extension(".png"));
        if (fs::equivalent(path, image, error)) {
            apps::fail("{} would replace its own original: choose another folder", path.string());
        }
        if (!taken.insert(path).second) {
            apps::fail("two of the images would both be written to {}", path.string());
        }
    }
    if (fs::create_directories(output, error); error) {
        apps::fail("cannot make the folder {}: {}", request.output, error.message());
    }
    return paths;
}

/// The library names what a host would set, and here that is an option.
std::string with_remedy(const inkpass::Error& error) {
    const std::string text = error.what();
    const std::size_t remedy = text.find(": set Frame::");
    return remedy == std::string::npos
               ? text
               : text.substr(0, remedy) +
                     ": give --depth, --normal or --ids, or choose a look that needs none";
}

void apply_look(const ApplyRequest& request) {
    const inkpass::Look look = request.look.load();
    const std::vector<std::filesystem::path> outputs = output_paths(request);
    apps::Passes passes = request.passes;
    if (const std::optional<apps::Camera> camera = request.eyes.camera(apps::upright_turn(request.up))) {
        passes.view = camera->view() * glm::mat4{apps::upright_turn(request.up)};
    }

    const Gpu gpu;
    inkpass::PassGraph graph = request.look.make_graph(gpu, look);
    ProgressBar bar{"Applying"};
    std::size_t failures = 0;
    for (std::size_t index = 0; index < outputs.size(); ++index) {
        try {
            const apps::Photograph photograph{request.images[index], passes, request.raw};
            const apps::Sample sample = apps::ImageWriter::sample_for(outputs[index], photograph.sample());
            apps::write_image(outputs[index], photograph.apply(graph, sample, request.pixel_scale));
            if (!photograph.note().empty()) {
                report(photograph.note());
            }
        } catch (const inkpass::Error& error) {
            if (outputs.size() == 1) {
                throw inkpass::Error{with_remedy(error)};
            }
            report(with_remedy(error)); // one bad file does not cost the others
            ++failures;
        }
        bar(static_cast<float>(index + 1) / static_cast<float>(outputs.size()));
    }
    if (failures > 0) {
        apps::fail("{} of {} images were not written", failures, outputs.size());
    }
}

void add_pass_options(CLI::App& command, ApplyRequest& request) {
    apps::Passes& passes = request.passes;
    const auto add_image = [&](const std::string& name, std::filesystem::path& path,
                               const std::string& help) {
        add_parsed(
            command, name, "IMAGE", [&path](const std::string& text) { path = text; }, help);
    };
    add_image("--depth", passes.depth, "Distance along the view axis, from an offline renderer");
    add_image("--normal", passes.normal, "Normals: in view space, or in world space with --eye and --at");
    add_image("--ids", passes.ids, "Object ids: grey levels or colours");
    const auto parse_span = [&](const std::string& text) {
        const std::vector<double> ends = parse_numbers("--depth-span", text, 2);
        if (std::min(ends[0], ends[1]) <= 0 || ends[0] == ends[1]) {
            throw CLI::ValidationError{"--depth-span", "the two distances must be positive, and differ"};
        }
        passes.depth_span = {ends[0], ends[1]};
    };
    add_parsed(command, "--depth-span", "BLACK,WHITE", parse_span,
               "The distances in a depth PNG (default 1,100)");
    CLI::Option* fov = add_number(command, "--fov", passes.fov, 0.1F, 170.0F,
                                  "The renderer's vertical field of view (default 30)");
    add_number(command, "--ortho-height", passes.ortho_height, 1e-9F, 1e9F,
               "Or its orthographic height, in world units")
        ->excludes(fov);
    request.eyes.add_to(command, "Where the renderer's camera was");
    add_choice(command, "--up", request.up, {{"y", apps::UpAxis::y}, {"z", apps::UpAxis::z}},
               "The renderer's up axis");
}

} // namespace

void add_apply_command(CLI::App& app) {
    CLI::App& command = *app.add_subcommand("apply", "Put photographs or rendered images through a look");
    const auto request = std::make_shared<ApplyRequest>();
    command.add_option("IMAGE", request->images, "PNG, JPEG, WebP or OpenEXR files")
        ->type_name("")
        ->required();
    command
        .add_option("-o,--output", request->output,
                    "The picture to write (.png, .jpg, .webp or .exr), or a folder for several")
        ->type_name("OUT.png")
        ->required();
    request->look.add_to(command)->required();
    command.add_flag("--raw", request->raw, "Treat pixels as plain numbers, with no colour conversion");
    add_number(command, "--pixel-scale", request->pixel_scale, 0.1F, 16.0F,
               "Scales lines and patterns (default 1)");
    add_pass_options(command, *request);
    command.callback([request] { apply_look(*request); });
}

} // namespace cli
