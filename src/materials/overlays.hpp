// What waits for the end of a scope: caps, which need all parts of a solid, and edges, which need all that
// might hide them. Everything that can fail is done when a draw is queued.
#pragma once

#include "materials/pipeline.hpp"

namespace inkpass::materials {

struct QueuedDraw {
    std::shared_ptr<const MeshState> mesh;
    Placement placement;
    Motion motion;
    const MaterialProgram* program = nullptr;
};

struct QueuedWireframe {
    QueuedDraw edges;
    Wireframe style;
    PackedMaterial faces;
    const MaterialProgram* transparent_faces_program = nullptr; ///< Null if the faces are drawn already.
};

/// Consecutive draws with one object id make one solid.
void draw_caps(Pipeline& pipeline, std::span<const QueuedDraw> solids);

void draw_wireframes(Pipeline& pipeline, std::span<const QueuedWireframe> wireframes);

struct QueuedPane {
    QueuedDraw draw;
    PackedMaterial material;
};

/// Fills the view's glass framebuffer, if it has one, and leaves it bound.
void draw_glass(Pipeline& pipeline, std::span<const QueuedPane> panes);

} // namespace inkpass::materials
