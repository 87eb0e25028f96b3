// The renderer's options by name, for the command line and for sliders.
#pragma once

#include "render/renderer.hpp"

#include <inkpass/parameter.hpp>

namespace apps {

/// A struct of parameters inside some RenderOptions.
struct Settings {
    const inkpass::Declaration* declaration;
    void* owner;
};

template <class Parameters>
Settings settings_of(Parameters& parameters) {
    return {&inkpass::Declaration::of<Parameters>(), &parameters};
}

Settings settings_of(inkpass::materials::Material& material);

/// Each kind with its defaults, and with the name that --material takes.
std::vector<std::pair<std::string, inkpass::materials::Material>> material_kinds();

/// Applies "GROUP.PARAMETER=VALUE" and returns true, if GROUP is material, section, waves or imposter.
/// Throws for a wrong parameter or value.
bool apply_setting(RenderOptions& options, std::string_view assignment);

} // namespace apps
