#pragma once

#include "viewer/panels/file_dialog.hpp"
#include "viewer/workspace.hpp"

namespace viewer {

/// Writes the picture, or the drawing of the same view, and remembers the choices for the next time.
class Exporter {
public:
    explicit Exporter(Workspace& workspace) : workspace_{workspace} {}

    FileDialog::Question question();

private:
    /// The settings of the screen at the chosen size and scale.
    struct Page {
        apps::RenderSettings settings;
        glm::dvec2 paper{0}; ///< In millimetres.
        double dpi = 0;
    };

    void show_choices(const std::filesystem::path& path);
    [[nodiscard]] Page page() const;
    void write(const std::filesystem::path& path, const apps::Progress& progress) const;

    Workspace& workspace_;
    std::size_t size_ = 0;
    std::size_t scale_ = 0;
    std::size_t style_ = 0;
    bool portrait_ = false;
    bool shadows_ = false;
    bool hidden_lines_ = false;
    bool opaque_glass_ = false;
    bool underlay_ = false;
};

} // namespace viewer
