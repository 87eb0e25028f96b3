#pragma once

#include "viewer/workspace.hpp"

#include <span>

namespace viewer {

/// The scene's objects as a tree of storeys and classes, to search, hide and isolate.
class ObjectsPanel {
public:
    void show(Workspace& workspace);

    /// Puts the cursor into the search field.
    void offer_search() { wants_focus_ = true; }

private:
    /// A group or an object. It stands for a stretch of `ids_`.
    struct Row {
        std::string label;
        int depth = 0;
        std::size_t first = 0;
        std::size_t count = 0;
        bool is_group = false;
        bool is_open = false;
    };

    void list_rows(const apps::Scene& scene);
    void show_row(Workspace& workspace, Row& row) const;

    int subject_ = 0;
    std::string search_;
    bool wants_focus_ = false;
    std::vector<std::uint32_t> ids_; ///< Those that the search finds, in the order of the tree.
    std::vector<Row> rows_;
};

} // namespace viewer
