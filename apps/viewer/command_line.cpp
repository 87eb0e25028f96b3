#include "viewer/command_line.hpp"

#include "render/settings.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace viewer {
namespace {

class Command {
public:
    /// Quotes the word unless it is plainly harmless.
    void add(std::string_view word) {
        constexpr std::string_view harmless =
            "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/";
        if (!word.empty() && word.find_first_not_of(harmless) == std::string_view::npos) {
            text += fmt::format(" {}", word);
            return;
        }
        text += " '";
        for (const char letter : word) {
            text += letter == '\'' ? R"('\'')" : std::string{letter};
        }
        text += '\'';
    }

    template <typename Value>
    void add(std::string_view option, const Value& value) {
        add(option);
        add(fmt::format("{}", value));
    }

    void add_if(bool condition, std::string_view flag) {
        if (condition) {
            add(flag);
        }
    }

    void set(std::string_view group, const inkpass::Parameter& parameter, const inkpass::Value& value) {
        add("--set", fmt::format("{}.{}={}", group, parameter.name, parameter.to_json(value)));
    }

    /// Each parameter that is not at its default, or that `also` names.
    void set_changed(std::string_view group, apps::Settings settings,
                     const std::vector<std::string_view>& also = {}) {
        for (const inkpass::Parameter& parameter : settings.declaration->parameters()) {
            const inkpass::Value value = parameter.get(settings.owner);
            if (value != parameter.default_value || std::ranges::find(also, parameter.name) != also.end()) {
                set(group, parameter, value);
            }
        }
    }

    std::string text = "inkpass";
};

std::string in_file_coordinates(const apps::Scene& scene, glm::vec3 vector, bool is_point) {
    const glm::dvec4 moved = glm::inverse(scene.placement) * glm::dvec4{vector, is_point ? 1.0 : 0.0};
    const bool floats_suffice = scene.placement[3] == glm::dvec4{0, 0, 0, 1};
    const glm::vec3 rounded{moved};
    return floats_suffice ? fmt::format("{},{},{}", rounded.x, rounded.y, rounded.z)
                          : fmt::format("{},{},{}", moved.x, moved.y, moved.z);
}

void add_camera(Command& command, const apps::Scene& scene, const apps::RenderSettings& settings) {
    command.add("--size", fmt::format("{}x{}", settings.size.x, settings.size.y));
    if (settings.pixel_scale != 1.0F) {
        command.add("--pixel-scale", settings.pixel_scale);
        command.add("--supersample", settings.supersample);
    }
    command.add("--eye", in_file_coordinates(scene, settings.camera.eye, true));
    command.add("--at", in_file_coordinates(scene, settings.camera.at, true));
    if (settings.camera.orthographic) {
        command.add("--ortho-height", 2 * settings.camera.half_height());
    } else {
        command.add("--fov", settings.camera.fov);
    }
    if (settings.stereo != apps::Stereo::none) {
        command.add("--stereo", settings.stereo == apps::Stereo::anaglyph ? "anaglyph" : "side-by-side");
        command.add("--eye-distance", settings.distance_between_eyes());
    }
}

/// Names the hidden objects, or the others if those are fewer.
void add_selection(Command& command, const apps::Scene& scene, const std::set<std::uint32_t>& hidden) {
    std::set<std::uint32_t> shown;
    for (const apps::Instance& instance : scene.instances) {
        if (!hidden.contains(instance.object_id)) {
            shown.insert(instance.object_id);
        }
    }
    const bool names_shown =
        !shown.empty() && shown.size() < hidden.size() && !hidden.contains(scene.ground_id);
    for (const std::uint32_t id : names_shown ? shown : hidden) {
        command.add(names_shown ? "--only" : "--hide", fmt::format("#{}", id));
    }
}

void add_options(Command& command, const apps::Scene& scene, apps::RenderOptions options) {
    add_selection(command, scene, options.hidden);
    command.add_if(!options.ground, "--no-ground");
    command.add_if(!options.shadows, "--no-shadows");
    command.add_if(!options.textures, "--no-textures");
    command.add_if(options.opaque_glass, "--opaque-glass");
    if (!options.sky) {
        command.add("--sky", fmt::format("{},{},{}", options.background.r, options.background.g,
                                         options.background.b));
    }
    if (options.material) {
        const apps::Settings material = apps::settings_of(*options.material);
        command.add("--material", material.declaration->name());
        command.set_changed("material", material,
                            {options.own_colors ? "" : "color", options.own_finish ? "" : "metallic"});
    }
    for (const inkpass::materials::Section& section : options.sections) {
        command.add("--section", in_file_coordinates(scene, section.point, true) + ',' +
                                     in_file_coordinates(scene, section.normal, false));
    }
    if (!options.sections.empty()) {
        command.set_changed("section", apps::settings_of(options.sections.front()));
    }
    command.set_changed("waves", apps::settings_of(options.waves));
    command.set_changed("imposter", apps::settings_of(options.imposter));
}

/// What a storyline has made of the look at this moment.
void add_animated_values(Command& command, const inkpass::Look& saved, const inkpass::Look& now) {
    for (std::size_t index = 0; index < now.layers.size(); ++index) {
        const inkpass::Layer& layer = now.layers[index];
        for (const inkpass::Parameter& parameter : layer.effect.declaration().parameters()) {
            if (layer.effect.get(parameter.name) != saved.layers[index].effect.get(parameter.name)) {
                command.set(std::to_string(index), parameter, layer.effect.get(parameter.name));
            }
        }
        for (const inkpass::Parameter& input : layer.effect.inputs()) {
            const std::string key = "inputs." + input.name;
            const inkpass::Effect& before = saved.layers[index].effect;
            if (before.find(key) == nullptr || layer.effect.get(key) != before.get(key)) {
                command.set(fmt::format("{}.inputs", index), input, layer.effect.get(key));
            }
        }
        if (layer.options != saved.layers[index].options) {
            command.add("--set", fmt::format("{}.opacity={}", index, layer.options.opacity));
            command.add("--set", fmt::format("{}.enabled={}", index, layer.options.enabled));
        }
    }
}

} // namespace

std::string command_line(const Workspace& workspace) {
    const Subject& subject = workspace.subject;
    const bool is_builtin = std::ranges::count(apps::builtin_scene_names(), subject.name) > 0;
    Command command;
    command.add(subject.scene ? "render" : "apply",
                is_builtin ? subject.name : std::filesystem::absolute(subject.name).string());
    command.add("--look", workspace.document.source());
    add_animated_values(command, workspace.document.look(), workspace.current_look());
    if (subject.scene) {
        const apps::RenderSettings settings = workspace.current_settings();
        if (subject.up == apps::UpAxis::z) {
            command.add("--up", "z");
        }
        add_camera(command, *subject.scene, settings);
        command.add("--sun", fmt::format("{},{}", workspace.current_sun().x, workspace.current_sun().y));
        if (settings.time != 0) {
            command.add("--time", settings.time);
        }
        add_options(command, *subject.scene, settings.options);
    }
    command.add("-o", "picture.png");
    return command.text;
}

} // namespace viewer
