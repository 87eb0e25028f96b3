// What the tests that walk the catalogue share. They cover a new effect without anyone remembering to.
#pragma once

#include "support/render.hpp"

namespace test {

/// The catalogue's effects, or only those named in $INKPASS_EFFECTS, separated by commas. On an OpenGL
/// without compute shaders, those that need them are left out.
std::vector<inkpass::Effect> every_effect();

/// Valid values other than the parameter's default, gentle ones first. They suit `courtyard()`.
std::vector<inkpass::Value> variations(const inkpass::Parameter& parameter);

/// The effect with its defaults if those change the picture of `courtyard()`, or else with a value that does.
inkpass::Effect active(const inkpass::Effect& effect);

/// Runs the check on a look of each active effect, with the effect's name in any failure.
void for_every_effect(const std::function<void(const inkpass::Look&)>& check);

/// The same, and again with each other value of each choice and switch.
void for_every_choice(const std::function<void(const inkpass::Look&)>& check);

} // namespace test
