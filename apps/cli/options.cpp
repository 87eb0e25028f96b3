#include "cli/options.hpp"

#include "cli/terminal.hpp"
#include "drafting/plans.hpp"
#include "files/files.hpp"
#include "import/images/image.hpp"

namespace cli {
namespace {

constexpr double logical_dpi = 96.0;
constexpr double print_dpi = 300.0;
constexpr double millimetres_per_inch = 25.4;

/// A size as it was given.
struct Extent {
    glm::dvec2 size{};
    bool in_millimetres = false;
};

std::optional<Extent> parse_extent(std::string_view text) {
    std::string_view orientation = text;
    const std::string_view name = apps::take_until(orientation, '-');
    if (const auto* paper = std::ranges::find(apps::papers, name, &apps::Paper::name);
        paper != apps::papers.end()) {
        if (orientation == "portrait") {
            return Extent{paper->millimetres, true};
        }
        const Extent landscape{{paper->millimetres.y, paper->millimetres.x}, true};
        return orientation.empty() || orientation == "landscape" ? std::optional{landscape} : std::nullopt;
    }
    const std::optional<double> width = apps::parse_number(apps::take_until(text, 'x'));
    const std::optional<double> height = apps::take_number(text);
    if (!width || !height) {
        return std::nullopt;
    }
    const glm::dvec2 size{*width, *height};
    if (text == "mm" || text == "cm" || text == "in") {
        return Extent{size * (text == "mm" ? 1.0 : text == "cm" ? 10.0 : millimetres_per_inch), true};
    }
    return text.empty() && size == glm::floor(size) ? std::optional{Extent{size}} : std::nullopt;
}

Extent extent_of(const std::string& text) {
    if (const std::optional<Extent> extent = parse_extent(apps::lower_case(text))) {
        return *extent;
    }
    throw CLI::ValidationError{"--size",
                               "'" + text + "' is not a size such as 1920x1080, 50x70cm, A3 or A0-portrait"};
}

} // namespace

CLI::Option* add_parsed(CLI::App& command, const std::string& name, const std::string& form,
                        const std::function<void(const std::string&)>& parse, const std::string& help) {
    return command.add_option_function<std::string>(name, parse, help)->type_name(form);
}

std::vector<double> parse_numbers(const std::string& option, std::string_view text, std::size_t count) {
    std::vector<double> numbers;
    for (std::string_view rest = text; numbers.size() < count;) {
        const std::optional<double> number =
            apps::parse_number(numbers.size() + 1 < count ? apps::take_until(rest, ',') : rest);
        if (!number) {
            const std::string wanted =
                count == 1 ? "a number" : fmt::format("{} numbers with commas between them", count);
            throw CLI::ValidationError{option, fmt::format("'{}' is not {}", text, wanted)};
        }
        numbers.push_back(*number);
    }
    return numbers;
}

void check_image_output(const std::filesystem::path& path) {
    if (path.empty() || (path.has_extension() && !apps::is_image(path))) {
        throw CLI::ValidationError{"--output",
                                   "'" + path.string() + "' does not end in .png, .jpg, .webp or .exr"};
    }
    apps::check_writable(path);
}

CLI::Option* LookOptions::add_to(CLI::App& command) {
    CLI::Option* look = command.add_option(
        "--look", name, "A built-in look (see `inkpass looks`), a look file, a shader file (.fs), or none");
    add_settings_to(command);
    command.add_flag("--no-fusion", no_fusion, "Run every pass as a draw of its own");
    return look->type_name("LOOK");
}

void LookOptions::add_settings_to(CLI::App& command) {
    command.add_option("--set", assignments, "Change a parameter of the look; may be repeated")
        ->type_name("LAYER.PARAMETER=VALUE")
        ->allow_extra_args(false);
}

inkpass::Look LookOptions::load() const {
    inkpass::Look look = apps::load_look(name);
    for (const std::string& assignment : assignments) {
        look.set(assignment);
    }
    return look;
}

inkpass::PassGraph LookOptions::make_graph(const Gpu& gpu, const inkpass::Look& look) const {
    inkpass::PassGraph graph{gpu.context};
    graph.add(look);
    graph.set_fusion(!no_fusion);
    return graph;
}

void SceneOptions::add_to(CLI::App& command) {
    const std::string builtins = CLI::detail::join(apps::builtin_scene_names(), ", ");
    command.add_option("SCENE", name, "A model, a map, an imposter, or one of: " + builtins)->type_name("");
    add_choice<std::optional<apps::UpAxis>>(
        command, "--up", loading.up, {{"y", apps::UpAxis::y}, {"z", apps::UpAxis::z}},
        "The axis that is up in the model and in coordinates (default: y, or a guess for OBJ, STL and PLY)");
    command
        .add_option("--hide", selection.hide,
                    "Leave out a name, class, storey or material; * stands for any text; may be repeated")
        ->type_name("PATTERN")
        ->allow_extra_args(false);
    command.add_option("--only", selection.only, "Leave out all but these; may be repeated")
        ->type_name("PATTERN")
        ->allow_extra_args(false);
}

apps::Scene SceneOptions::load(bool may_guess_up) const {
    apps::Scene scene = [&] {
        ProgressBar bar{"Loading"};
        apps::LoadOptions options = loading;
        options.progress = std::ref(bar);
        options.up = may_guess_up ? options.up : options.up.value_or(apps::UpAxis::y);
        return apps::load_scene(name, options);
    }();
    apps::apply_selection(scene, selection);
    std::ranges::for_each(scene.notes, report);
    return scene;
}

void SizeOptions::add_to(CLI::App& command) {
    command
        .add_option("--size", size,
                    "Pixels (default 1920x1080), or paper: A0 to A6, letter, A3-portrait, 50x70cm")
        ->type_name("WxH");
    add_number(command, "--dpi", dpi, 10.0, 1500.0, "Pixels per inch in print (default 300 for paper)");
    add_number(command, "--pixel-scale", pixel_scale, 0.1F, 16.0F,
               "Scales lines and patterns (default 1, or dpi/96)");
}

double SizeOptions::density() const {
    return dpi.value_or(extent_of(size).in_millimetres ? print_dpi : 0.0);
}

double SizeOptions::pixel_size() const {
    return millimetres_per_inch / (density() > 0 ? density() : logical_dpi);
}

glm::dvec2 SizeOptions::paper() const {
    const Extent extent = extent_of(size);
    return extent.size * (extent.in_millimetres ? 1.0 : pixel_size());
}

float SizeOptions::scale() const {
    return pixel_scale.value_or(density() > 0 ? static_cast<float>(density() / logical_dpi) : 1.0F);
}

glm::ivec2 SizeOptions::pixels() const {
    constexpr double longest_side = 65535;
    constexpr double most_pixels = 1e9;
    const Extent extent = extent_of(size);
    const glm::dvec2 count =
        glm::round(extent.size * (extent.in_millimetres ? density() / millimetres_per_inch : 1.0));
    if (std::min(count.x, count.y) < 1 || std::max(count.x, count.y) > longest_side ||
        count.x * count.y > most_pixels) {
        throw CLI::ValidationError{
            "--size",
            fmt::format("{}x{} is outside the limits of 1 to {} pixels a side and {} million in all", count.x,
                        count.y, longest_side, most_pixels / 1e6)};
    }
    return count;
}

CLI::Option* EyeOptions::add_to(CLI::App& command, const std::string& help) {
    const auto add_point = [&](const std::string& name, std::optional<glm::dvec3>& point,
                               const std::string& text) {
        const auto parse = [&point, name](const std::string& value) {
            const std::vector<double> numbers = parse_numbers(name, value, 3);
            point = {numbers[0], numbers[1], numbers[2]};
        };
        return add_parsed(command, name, "X,Y,Z", parse, text);
    };
    CLI::Option* eye_option = add_point("--eye", eye, help);
    CLI::Option* at_option = add_point("--at", at, "The point that it looks at");
    at_option->needs(eye_option);
    return eye_option->needs(at_option);
}

std::optional<apps::Camera> EyeOptions::camera(const glm::dmat4& placement) const {
    if (!eye || !at) {
        return std::nullopt;
    }
    const apps::Camera camera{.eye = glm::dvec3{placement * glm::dvec4{*eye, 1.0}},
                              .at = glm::dvec3{placement * glm::dvec4{*at, 1.0}}};
    if (!std::isnormal(glm::distance(camera.eye, camera.at))) {
        throw CLI::ValidationError{"--eye", "it must differ from --at, and lie within reach of it"};
    }
    return camera;
}

} // namespace cli
