#pragma once

#include <inkpass/drawing.hpp>

#include <filesystem>

namespace bench {

struct LineTiming {
    double seconds = 0;
    double cpu_seconds = 0;
    double length = 0; ///< Of all lines, in heights of the picture.
};

/// Writes a model and a perspective view for Blender: one welded mesh for each object.
void write_line_art_scene(const std::filesystem::path& path, const inkpass::drawing::Model& model,
                          const inkpass::drawing::View& view);

/// Starts Blender, and lets Line Art find contours, creases, material borders and intersections once.
LineTiming run_line_art(const std::filesystem::path& scene);

} // namespace bench
