// A scene as a vector drawing, with each point where the compositor puts it.
#pragma once

#include "render/compositor.hpp"

#include <inkpass/drawing.hpp>

namespace apps {

/// What a drawing needs besides the settings of a picture.
struct DraftSettings {
    inkpass::drawing::Style style;
    glm::dvec2 paper{420, 297};    ///< In millimetres.
    double pixel_size = 25.4 / 96; ///< The same. The picture lies in the middle of the paper.
    bool shadows = false;
    bool hidden_lines = false;
    bool opaque_glass = false;
    std::string underlay; ///< The picture as a PNG, or empty.
};

/// A built-in style or a file.
inkpass::drawing::Style load_style(const std::string& name);

inkpass::drawing::Model drawing_model(const Scene& scene, const RenderOptions& options, bool opaque_glass);
inkpass::drawing::View drawing_view(const Scene& scene, const RenderSettings& settings,
                                    const DraftSettings& draft);

/// The picture, for DraftSettings::underlay.
std::string render_underlay(Compositor& compositor, inkpass::PassGraph& graph, const RenderSettings& settings,
                            const Progress& progress);

/// Whether the name ends in .svg, .pdf or .dxf.
bool is_drawing(const std::filesystem::path& path);

/// Writes the format that the name ends in. "-" is an SVG on standard output. Throws if nothing is in view.
void write_drawing(const std::filesystem::path& path, const Scene& scene, const RenderSettings& settings,
                   const DraftSettings& draft);

/// What a drawing of the scene lacks that a picture has, for the user.
std::vector<std::string> drawing_notes(const Scene& scene);

} // namespace apps
