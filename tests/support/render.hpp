// Running effects on pictures and frames.
#pragma once

#include <inkpass/pass_graph.hpp>

#include "support/shot.hpp"

namespace test {

/// A look of these effects, with default layer options.
template <class... Effects>
inkpass::Look look_of(Effects... effects) {
    return {{inkpass::Layer{std::move(effects)}...}};
}

/// The frame's size: of its region, or of its colour texture.
glm::ivec2 size_of(const inkpass::Frame& frame);

/// For the effects of the family "time", makes the frame before this one a brighter one from a turned camera.
void lead_in(inkpass::PassGraph& graph, inkpass::Frame frame, const inkpass::Target& target);

/// Renders into a new target of the frame's size and returns its numbers. A look gets a `lead_in`.
Picture render(inkpass::PassGraph& graph, const inkpass::Frame& frame, GLenum target = GL_RGBA8);
Picture render(const inkpass::Look& look, const inkpass::Frame& frame, GLenum target = GL_RGBA8);
Picture render_unfused(const inkpass::Look& look, const inkpass::Frame& frame, GLenum target = GL_RGBA8);

/// From an 8-bit sRGB picture to another.
Picture apply(const inkpass::Look& look, const Picture& picture);

/// From plain floats to plain floats, with no colour conversion.
Picture apply_raw(const inkpass::Look& look, const Picture& picture);

inkpass::Plan plan_of(const inkpass::Look& look);

} // namespace test
