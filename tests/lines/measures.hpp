// How good a line drawing is, in numbers.
#pragma once

#include "support/engine.hpp"

#include <inkpass/pass_graph.hpp>

#include <optional>

namespace test::lines {

/// A model, and where it is seen from.
struct Subject {
    std::string name;
    Model model;
    glm::vec3 eye{0.0F};
    glm::vec3 at{0.0F};

    /// `turn` is in degrees about the upright axis.
    [[nodiscard]] Conventions seen(glm::ivec2 size, float turn = 0) const;
};

Subject generated_facade(unsigned seed);

/// A built-in scene or a file, framed as the command frames it. All of it is opaque.
Subject loaded(const std::string& name);

/// An orthographic view along -z in which one unit is one pixel, with the origin in the middle.
Conventions head_on(glm::ivec2 size);

/// The ink of a black and white drawing along a column, in pixels.
float ink_across(const Picture& picture, int x, int from, int to);

/// Draws a frame into an 8-bit target of a size.
using Painter = std::function<Picture(const inkpass::Frame&, glm::ivec2)>;
Painter painter_of(const inkpass::Look& look);

/// The built-in look as the release in $INKPASS_LAST_RELEASE draws it.
Painter last_release_painter(const std::string& look);

/// A drawing of the subject with this many samples along a pixel's side, or with multisampling.
Picture supersampled(const Painter& paint, const Subject& subject, glm::ivec2 size, int side,
                     int samples = 0);

/// A drawing of the frames that a Refiner has gathered.
Picture refined(const Painter& paint, const Subject& subject, glm::ivec2 size, int side);

/// Separate marks of under 10 pixels. A pixel is marked if the lines take a fifth of its brightness in
/// `unlined`, which the thinnest unbroken line does all along.
int count_flecks(const Picture& picture, const Picture& unlined);

/// `ink` without its lines.
Painter wash_painter();

/// The darkness, from 0 to 1, of the darkest square of 16 by 16 pixels.
double darkest_patch(const Picture& picture);

/// The mean difference from a better drawing, as a share of that one's mean darkness beside its blank paper.
double relative_error(const Picture& picture, const Picture& better);

/// The mean change, in 8-bit steps, of what each point of the model shows from one frame of an orbit to the
/// next.
double flicker(const Painter& paint, const Subject& subject, glm::ivec2 size);

} // namespace test::lines
