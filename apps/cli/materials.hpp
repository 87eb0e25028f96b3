#pragma once

#include "cli/options.hpp"
#include "render/renderer.hpp"

namespace cli {

/// --material, --section, and those of --set that are not for the look.
struct MaterialOptions {
    std::optional<inkpass::materials::Material> material;
    std::vector<std::string> sections;
    std::vector<std::string> assignments;

    /// Call it after the look's options are added: it takes its own assignments out of theirs.
    void add_to(CLI::App& command, LookOptions& look);

    /// Sections are given in the coordinates of the scene's file.
    void apply(apps::RenderOptions& options, const apps::Scene& scene) const;
};

} // namespace cli
