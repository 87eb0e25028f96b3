#pragma once

#include "viewer/workspace.hpp"

namespace viewer {

/// The stack of layers, topmost first as in a paint program, and the controls of the selected one.
class LayersPanel {
public:
    void show(Workspace& workspace);

    /// Opens the list of effects in the next frame.
    void offer_effects() { offers_effects_ = true; }

private:
    void show_effects(Workspace& workspace);

    bool offers_effects_ = false;
    std::string search_;
};

void remove_selected_layer(Workspace& workspace);

} // namespace viewer
