#include "render/settings.hpp"

#include "files/fail.hpp"

namespace apps {
namespace {

void assign(Settings settings, std::string_view name, std::string_view value) {
    const inkpass::Parameter& parameter = settings.declaration->find(name);
    parameter.set(settings.owner, parameter.parse(value));
}

void assign_to_material(RenderOptions& options, std::string_view name, std::string_view value) {
    if (!options.material) {
        fail("material.{} needs a material: choose one with --material", name);
    }
    assign(settings_of(*options.material), name, value);
    options.own_colors = options.own_colors && name != "color";
    options.own_finish = options.own_finish && name != "metallic" && name != "roughness";
}

} // namespace

Settings settings_of(inkpass::materials::Material& material) {
    return std::visit([](auto& kind) { return settings_of(kind); }, material);
}

std::vector<std::pair<std::string, inkpass::materials::Material>> material_kinds() {
    using namespace inkpass::materials;
    std::vector<std::pair<std::string, inkpass::materials::Material>> kinds;
    for (auto kind : std::initializer_list<inkpass::materials::Material>{Lambert{}, Toon{}, Gooch{}, Pbr{},
                                                                         Halftone{}, Wireframe{}}) {
        kinds.emplace_back(settings_of(kind).declaration->name(), kind);
    }
    return kinds;
}

bool apply_setting(RenderOptions& options, std::string_view assignment) {
    const std::size_t dot = assignment.find('.');
    const std::size_t equals = assignment.find('=');
    if (equals == std::string_view::npos || dot > equals) {
        return false;
    }
    const std::string_view group = assignment.substr(0, dot);
    const std::string_view name = assignment.substr(dot + 1, equals - dot - 1);
    const std::string_view value = assignment.substr(equals + 1);
    if (group == "material") {
        assign_to_material(options, name, value);
    } else if (group == "section") {
        if (options.sections.empty()) {
            fail("section.{} needs a section: add one with --section", name);
        }
        for (inkpass::materials::Section& section : options.sections) {
            assign(settings_of(section), name, value);
        }
    } else if (group == "waves" || group == "imposter") {
        assign(group == "waves" ? settings_of(options.waves) : settings_of(options.imposter), name, value);
    } else {
        return false;
    }
    return true;
}

} // namespace apps
