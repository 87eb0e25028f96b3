// `inkpass draw`: exact lines as SVG, PDF or DXF.
#include "cli/render.hpp"
#include "cli/terminal.hpp"
#include "drafting/drafting.hpp"
#include "files/files.hpp"

namespace cli {
namespace {

struct DrawRequest {
    RenderRequest picture; ///< The same view as pixels, which the underlay is.
    std::string style = "technical";
    bool hidden_lines = false;
    bool has_underlay = false;
};

void check_drawing_output(const DrawRequest& request) {
    const std::string& output = request.picture.output;
    if (output != "-" && !apps::is_drawing(output)) {
        throw CLI::ValidationError{"--output", "'" + output + "' does not end in .svg, .pdf or .dxf"};
    }
    if (request.has_underlay && apps::extension_of(output) == ".dxf") {
        throw CLI::ValidationError{"--underlay", "a DXF cannot hold a picture: write an SVG or a PDF"};
    }
    if (request.has_underlay && request.picture.settings.transparent()) {
        throw CLI::ValidationError{"--underlay", "it cannot have a transparent background"};
    }
    if (!request.has_underlay && !request.picture.look.assignments.empty()) {
        throw CLI::ValidationError{"--set", "it changes the look of --underlay, and none is given"};
    }
    apps::check_writable(output);
}

void write_lines(const DrawRequest& request) {
    const RenderRequest& picture = request.picture;
    check_drawing_output(request);
    static_cast<void>(picture.size.pixels()); // refuses a bad size before the scene is loaded
    apps::DraftSettings draft{.style = apps::load_style(request.style),
                              .paper = picture.size.paper(),
                              .pixel_size = picture.size.pixel_size(),
                              .hidden_lines = request.hidden_lines,
                              .opaque_glass = picture.settings.options.opaque_glass};
    const inkpass::Look look = picture.look.load();
    const apps::Scene scene = picture.scene.load(!picture.eyes.eye);
    const apps::RenderSettings settings = picture.settings_for(scene);
    // An underlay has shadows of its own.
    draft.shadows =
        settings.options.shadows && !request.has_underlay && (draft.style.sunlit || picture.sun.given());
    if (request.has_underlay) {
        const Gpu gpu;
        inkpass::PassGraph graph = picture.look.make_graph(gpu, look);
        apps::Compositor compositor{gpu.context, scene};
        ProgressBar bar{"Drawing the underlay"};
        draft.underlay = apps::render_underlay(compositor, graph, settings, std::ref(bar));
    }
    apps::write_drawing(picture.output, scene, settings, draft);
    std::ranges::for_each(apps::drawing_notes(scene), report);
}

} // namespace

void add_draw_command(CLI::App& app) {
    CLI::App& command =
        *app.add_subcommand("draw", "Draw a scene's exact lines, to scale, as SVG, PDF or DXF");
    const auto request = std::make_shared<DrawRequest>();
    RenderRequest& picture = request->picture;
    command.add_option("-o,--output", picture.output, "The file to write; - is an SVG on standard output")
        ->type_name("OUT.svg|.pdf|.dxf")
        ->required();
    const std::string styles = CLI::detail::join(inkpass::drawing::Style::builtin_names(), ", ");
    command.add_option("--style", request->style, "A file, or one of: " + styles + " (default technical)")
        ->type_name("STYLE");
    add_choice(command, "--hidden", request->hidden_lines, {{"none", false}, {"dashed", true}},
               "How to draw the lines that are behind something (default none)");
    const auto set_underlay = [&whole = *request](const std::string& text) {
        whole.picture.look.name = text;
        whole.has_underlay = true;
    };
    add_parsed(command, "--underlay", "LOOK", set_underlay, "Lay the picture in this look beneath the lines");
    picture.look.add_settings_to(command);
    picture.add_view_to(command);
    command.callback([request] { write_lines(*request); });
}

} // namespace cli
