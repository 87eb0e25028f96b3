#include "cli/render.hpp"

#include "cli/terminal.hpp"
#include "drafting/plans.hpp"
#include "import/images/caption.hpp"
#include "import/images/image_writer.hpp"
#include "scene/best_view.hpp"
#include "scene/framing.hpp"

namespace cli {
namespace {

inkpass::Color parse_color(const std::string& option, const std::string& text) {
    const std::map<std::string, inkpass::Color> named{
        {"transparent", {0, 0, 0, 0}}, {"white", {1, 1, 1}}, {"black", {0, 0, 0}}};
    if (const auto found = named.find(apps::lower_case(text)); found != named.end()) {
        return found->second;
    }
    if (text.find(',') != std::string::npos) {
        const std::vector<double> numbers = parse_numbers(option, text, 3);
        if (std::ranges::min(numbers) >= 0 && std::ranges::max(numbers) <= 1) {
            return {static_cast<float>(numbers[0]), static_cast<float>(numbers[1]),
                    static_cast<float>(numbers[2])};
        }
    }
    try {
        return inkpass::Color::parse(text.starts_with('#') ? text : '#' + text);
    } catch (const inkpass::Error&) {
        throw CLI::ValidationError{
            option, "'" + text + "' is not #rrggbb, R,G,B from 0 to 1, white, black or transparent"};
    }
}

glm::vec3 parse_direction(const std::string& option, const std::string& text) {
    const std::vector<double> angles = parse_numbers(option, text, 2);
    return apps::direction_from(static_cast<float>(std::fmod(angles[0], 360)),
                                static_cast<float>(std::fmod(angles[1], 360)));
}

glm::vec3 parse_view(const std::string& text) {
    const auto* named = std::ranges::find(apps::named_views, apps::lower_case(text), &apps::NamedView::name);
    if (named != apps::named_views.end()) {
        return named->direction;
    }
    if (text.find(',') == std::string::npos) {
        throw CLI::ValidationError{
            "--view", "'" + text + "' is not plan, south, east, north, west or AZIMUTH,ELEVATION"};
    }
    return parse_direction("--view", text);
}

void add_camera_options(CLI::App& command, RenderRequest& request) {
    CLI::Option* eye = request.eyes.add_to(command, "Where the camera is (default: the scene is framed)");
    add_parsed(
        command, "--view", "VIEW", [&](const std::string& text) { request.direction = parse_view(text); },
        "Frame the scene from plan, south, east, north, west or AZIMUTH,ELEVATION")
        ->excludes(eye);
    CLI::Option* fov = add_number(command, "--fov", request.fov, 0.1F, 170.0F,
                                  "The vertical field of view in degrees (default 30)");
    command.add_flag("--ortho", request.orthographic, "Project orthographically")->excludes(fov);
    add_number(command, "--ortho-height", request.ortho_height, 1e-9F, 1e9F,
               "The height of an orthographic picture in world units (default: the scene fits)")
        ->excludes(fov);
}

void add_scene_rendering_options(CLI::App& command, RenderRequest& request) {
    apps::RenderOptions& options = request.settings.options;
    const auto set_background = [&](const std::string& text) {
        options.background = parse_color("--background", text);
        options.sky = false;
        options.ground = options.ground && !request.settings.transparent();
        request.scene.loading.ground = {options.background.r, options.background.g, options.background.b};
    };
    add_parsed(command, "--background", "COLOR", set_background,
               "#rrggbb for the sky and the ground, or transparent, which hides both");
    const auto set_sky = [&](const std::string& text) {
        options.background = parse_color("--sky", text);
        options.sky = false;
    };
    add_parsed(command, "--sky", "COLOR", set_sky, "The same for the sky alone");
    command.add_flag_callback(
        "--no-ground", [&] { options.ground = false; }, "Leave out the ground");
    command.add_flag_callback(
        "--no-shadows", [&] { options.shadows = false; }, "Leave out the shadows");
    command.add_flag_callback(
        "--no-textures", [&] { options.textures = false; }, "Leave out the model's textures");
    command.add_flag_callback(
        "--opaque-glass", [&] { options.opaque_glass = true; }, "Let glass hide what is behind it");
    request.sun.add_to(command);
    add_number(command, "--time", request.settings.time, 0.0F, 1e6F,
               "The moment of an animated scene or look, in seconds");
}

apps::Camera choose_camera(const RenderRequest& request, const apps::Scene& scene, float aspect) {
    const apps::Camera lens{.fov = request.fov.value_or(apps::Camera{}.fov),
                            .orthographic = request.orthographic || request.ortho_height};
    apps::Camera camera;
    if (const std::optional<apps::Camera> given = request.eyes.camera(scene.placement)) {
        camera = {given->eye, given->at, lens.fov, lens.orthographic};
        if (lens.orthographic) {
            camera.set_half_height(apps::half_height_to_hold(scene, camera, aspect));
        }
    } else if (request.direction) {
        camera = apps::fit_camera(scene, *request.direction, lens, aspect);
    } else {
        camera = apps::default_camera(scene, aspect, request.fov, lens.orthographic);
    }
    if (request.ortho_height) {
        camera.set_half_height(*request.ortho_height / 2);
    }
    return camera;
}

void render_picture(const RenderRequest& request) {
    const glm::ivec2 size = request.size.pixels();
    check_image_output(request.output);
    const inkpass::Look look = request.look.load();
    const apps::Scene scene = request.scene.load(!request.eyes.eye);
    const apps::RenderSettings settings = request.settings_for(scene);

    const Gpu gpu;
    inkpass::PassGraph graph = request.look.make_graph(gpu, look);
    apps::Compositor compositor{gpu.context, scene};
    apps::ImageWriter writer{request.output, size, {.dpi = request.size.density(), .credit = scene.credit}};
    std::optional<apps::Caption> caption;
    if (request.letters_credit && !scene.credit.empty()) {
        caption.emplace(scene.credit, size, settings.pixel_scale);
    }
    const auto receive = [&](apps::Image band) {
        if (caption) {
            caption->stamp(band);
        }
        writer.add(band);
    };
    {
        ProgressBar bar{"Drawing"};
        compositor.render(graph, settings, receive, std::ref(bar));
    }
    writer.finish();
    request.report_notes(graph, settings, scene);
}

} // namespace

void RenderRequest::report_notes(const inkpass::PassGraph& graph, const apps::RenderSettings& taken,
                                 const apps::Scene& loaded) const {
    for (const std::string& pass : apps::Compositor::seamed_passes(graph, taken)) {
        report(pass + " reads more of the picture than a tile holds, so tiles may show");
    }
    if (!loaded.credit.empty() && !letters_credit) {
        report(loaded.credit + " (in the file's metadata; --credit letters it on the picture)");
    }
}

void RenderRequest::add_view_to(CLI::App& command) {
    scene.add_to(command);
    materials.add_to(command, look);
    size.add_to(command);
    add_camera_options(command, *this);
    sheet.add_to(command, *this);
    add_scene_rendering_options(command, *this);
    add_number(command, "--supersample", supersample, 1, 8,
               "Samples along each side of a pixel (default 2; 1 from 240 dpi)");
}

void RenderRequest::add_to(CLI::App& command) {
    command.add_option("-o,--output", output, "The picture to write: .png, .jpg, .webp or .exr")
        ->type_name("OUT.png")
        ->required();
    look.add_to(command);
    add_view_to(command);
    add_choice(command, "--stereo", settings.stereo,
               {{"side-by-side", apps::Stereo::side_by_side}, {"anaglyph", apps::Stereo::anaglyph}},
               "Draw two eyes");
    add_number(command, "--eye-distance", settings.eye_distance, 0.0F, 1e9F,
               "Between the two eyes, in world units (default: 1/40 of the way to --at)");
    sequence.add_to(command);
    command.add_flag("--credit", letters_credit, "Letter a map's credit in the corner of the picture");
    add_number(command, "--tile", settings.tile, 8, 65535,
               "Draw in tiles of this many pixels (default: when it is too large)");
}

apps::RenderSettings RenderRequest::settings_for(const apps::Scene& loaded) const {
    constexpr double finer_than_the_eye = 240; // dpi
    apps::RenderSettings result = settings;
    if (sheet.storey) {
        result.options.sections.push_back(apps::plan_section(apps::find_storey(loaded, *sheet.storey)));
    }
    materials.apply(result.options, loaded);
    result.size = size.pixels();
    result.sample = apps::ImageWriter::sample_for(output);
    result.pixel_scale = size.scale();
    result.supersample =
        supersample.value_or(size.density() >= finer_than_the_eye ? 1 : settings.supersample);
    result.camera = choose_camera(*this, loaded, result.aspect());
    sheet.frame(result, *this, loaded);
    const bool is_framed = !eyes.eye && (direction || !loaded.camera);
    result.options.sun = sun.towards(loaded).value_or(
        is_framed ? apps::sun_for_view(result.camera.eye - result.camera.at) : settings.options.sun);
    return result;
}

void add_render_command(CLI::App& app) {
    CLI::App& command = *app.add_subcommand("render", "Draw a model, a map or a built-in scene");
    const auto request = std::make_shared<RenderRequest>();
    request->add_to(command);
    command.callback([request, &command] {
        for (const char* name : {"--fps", "--frames"}) {
            if (command.count(name) > 0 && !request->sequence.is_film()) {
                throw CLI::RequiresError{name, "--storyline or --turntable"};
            }
        }
        request->sequence.is_film() ? render_sequence(*request, command) : render_picture(*request);
    });
}

} // namespace cli
