#include "cli/materials.hpp"

#include "cli/terminal.hpp"
#include "render/settings.hpp"

namespace cli {
namespace {

/// A point and a normal, from "HEIGHT", from "AXIS=PLACE" with an optional minus before the axis, or from six
/// numbers. What lies on the normal's side is cut away.
std::pair<glm::dvec3, glm::dvec3> parse_plane(const std::string& text, glm::dvec3 up) {
    const std::size_t equals = text.find('=');
    if (equals != std::string::npos) {
        const bool minus = text.starts_with('-');
        const std::string name = apps::lower_case(text.substr(minus ? 1 : 0, equals - (minus ? 1 : 0)));
        if (name == "x" || name == "y" || name == "z") {
            const glm::dvec3 axis = glm::dmat3{1.0}[name[0] - 'x'];
            return {axis * parse_numbers("--section", text.substr(equals + 1), 1)[0], minus ? -axis : axis};
        }
    } else if (text.find(',') == std::string::npos) {
        return {up * parse_numbers("--section", text, 1)[0], up};
    } else if (const auto n = parse_numbers("--section", text, 6); n[3] != 0 || n[4] != 0 || n[5] != 0) {
        return {{n[0], n[1], n[2]}, {n[3], n[4], n[5]}};
    }
    throw CLI::ValidationError{
        "--section",
        "'" + text + "' is not HEIGHT, x=N, -x=N (or y, z), or a point and a normal as X,Y,Z,NX,NY,NZ"};
}

/// A material's parameters also go by its own name, unless the look has a layer of that name.
std::string with_material_group(const std::string& assignment,
                                std::optional<inkpass::materials::Material> material,
                                const LookOptions& look) {
    const std::string name = material ? apps::settings_of(*material).declaration->name() : "material";
    if (!assignment.starts_with(name + '.')) {
        return assignment;
    }
    inkpass::Look layers = apps::load_look(look.name);
    try {
        layers.layer(name);
        return assignment;
    } catch (const inkpass::Error&) {
        return "material" + assignment.substr(name.size());
    }
}

} // namespace

void MaterialOptions::add_to(CLI::App& command, LookOptions& look) {
    const auto kinds = apps::material_kinds();
    add_choice<std::optional<inkpass::materials::Material>>(
        command, "--material", material, {kinds.begin(), kinds.end()},
        "What everything is made of; change it with --set material.PARAMETER=VALUE");
    command
        .add_option("--section", sections,
                    "Cut away all above HEIGHT, beyond x=N or before -x=N; may be repeated")
        ->type_name("PLANE")
        ->allow_extra_args(false);
    command.parse_complete_callback([this, &look, &command] {
        // A trial run, so that mistakes show before a large scene is loaded.
        apps::RenderOptions trial{.material = material};
        if (const CLI::Option* storey = command.get_option_no_throw("--storey")) {
            trial.sections.resize(storey->count());
        }
        for (const std::string& section : sections) {
            parse_plane(section, {});
            trial.sections.emplace_back();
        }
        for (const std::string& given : std::exchange(look.assignments, {})) {
            const std::string assignment = with_material_group(given, material, look);
            (apps::apply_setting(trial, assignment) ? assignments : look.assignments).push_back(assignment);
        }
    });
}

void MaterialOptions::apply(apps::RenderOptions& options, const apps::Scene& scene) const {
    options.material = material;
    const glm::dmat3 turn{scene.placement};
    for (const std::string& text : sections) {
        const auto [point, normal] = parse_plane(text, glm::dvec3{0, 1, 0} * turn);
        const glm::dvec3 unit = glm::normalize(turn * normal);
        const double level = glm::dot(unit, glm::dvec3{scene.placement * glm::dvec4{point, 1.0}});
        options.sections.push_back({.point = unit * level, .normal = unit});

        const auto is_beyond = [&](glm::vec3 corner) { return glm::dot(unit, glm::dvec3{corner}) > level; };
        const auto beyond = std::ranges::count_if(scene.bounds.corners(), is_beyond);
        if (beyond == 0 || beyond == 8) {
            report(fmt::format("--section {} misses the scene, and cuts away {} of it", text,
                               beyond == 0 ? "none" : "all"));
        }
    }
    for (const std::string& assignment : assignments) {
        apps::apply_setting(options, assignment);
    }
}

} // namespace cli
