// The built-in scenes that show the materials and the imposters.
#pragma once

#include "scene/scene.hpp"

namespace apps {

/// A street of cars, statues and benches, all of them imposters.
Scene make_crowd();

/// A corridor along x, from -12 to 12, 7 high and 7 wide. It reflects itself, and so does its orb at (0, 2.2,
/// 0).
Scene make_hall();

/// A two-storey house with rooms, a stair and furniture. All its parts are solids, so that sections have
/// caps.
Scene make_house();

/// Plain buildings, among them a round one and one with a hole.
Scene make_shapes();

Scene make_sphere();
Scene make_tree();

/// A rippling sphere in a shell of particles, terrain, a filtered picture and two circling lamps.
Scene make_waves();

} // namespace apps
