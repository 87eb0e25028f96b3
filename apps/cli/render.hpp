#pragma once

#include "cli/materials.hpp"
#include "cli/options.hpp"
#include "cli/sequence.hpp"
#include "cli/sheet.hpp"
#include "render/compositor.hpp"

namespace cli {

/// The options of `inkpass render`.
struct RenderRequest {
    SceneOptions scene;
    LookOptions look;
    MaterialOptions materials;
    SizeOptions size;
    EyeOptions eyes;
    SheetOptions sheet;
    SunOptions sun;
    SequenceOptions sequence;
    std::optional<glm::vec3> direction; ///< Towards the camera, from --view.
    std::optional<float> fov;
    bool orthographic = false;
    std::optional<float> ortho_height;
    std::optional<int> supersample;
    bool letters_credit = false;
    std::string output;

    /// The rest, as it was given.
    apps::RenderSettings settings;

    void add_to(CLI::App& command);

    /// Only those that `draw` has too.
    void add_view_to(CLI::App& command);

    /// The settings with their size and their camera.
    [[nodiscard]] apps::RenderSettings settings_for(const apps::Scene& loaded) const;

    /// Tells of seams between tiles, and of a credit that the picture owes.
    void report_notes(const inkpass::PassGraph& graph, const apps::RenderSettings& taken,
                      const apps::Scene& loaded) const;
};

} // namespace cli
