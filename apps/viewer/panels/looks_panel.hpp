#pragma once

#include "viewer/workspace.hpp"

namespace viewer {

/// The built-in looks, each with a thumbnail of the subject. One thumbnail is drawn each frame.
class LooksPanel {
public:
    explicit LooksPanel(const inkpass::Context& context);

    /// Returns whether thumbnails are still to be drawn. They wait while the picture is a draft.
    bool show(Workspace& workspace, bool is_draft);

private:
    struct Entry {
        std::string name;
        inkpass::Look look;
        apps::Surface thumbnail;
        std::string problem; ///< Why the subject cannot be drawn in it.
        bool is_current = false;
    };

    void draw_thumbnail(const Subject& subject, Entry& entry);

    inkpass::PassGraph graph_;
    std::vector<Entry> entries_;
    apps::RenderSettings settings_;
    int subject_ = 0;
};

} // namespace viewer
