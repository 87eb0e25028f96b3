#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Invents the lights of a town at night, for a model that has none: street lamps near the buildings, and lit
/// windows. Both stay in their places in the world. It adds their light, so darken the picture before it, and
/// put it before tone mapping. The surfaces' colours are those of the untouched frame.
struct INKPASS_API CityLights {
    enum class Windows { automatic, model, grid };
    enum class Up { y, z };

    float lamps = 1.0F;
    Color lamp_color{1.0F, 0.76F, 0.48F};
    float lamp_spacing = 19.0F;
    float brightness = 1.6F;
    Color window_color{1.0F, 0.8F, 0.5F};
    float occupancy = 0.45F;
    Windows windows = Windows::automatic;
    float storey = 3.2F;
    float ground = 0.0F;
    Up up = Up::y;

    void declare(Declaration& effect) const {
        effect.describe("city_lights", "light",
                        "Adds street lamps and lit windows to a model that has none.");
        effect.parameter("lamps", lamps, {0, 16}, "How brightly a street lamp lights the ground below it.");
        effect.parameter("lamp_color", lamp_color, "The colour of the street lamps.");
        effect.parameter("lamp_spacing", lamp_spacing, {0.01F, 1e6F}, Unit::world,
                         "The mean distance between two street lamps.");
        effect.parameter("brightness", brightness, {0, 16}, "How brightly the windows shine.");
        effect.parameter("window_color", window_color, "The usual colour of the windows' light.");
        effect.parameter("occupancy", occupancy, {0, 1}, "About what share of the windows is lit.");
        effect.choice("windows", windows, {"automatic", "model", "grid"},
                      "Where the windows are. A model's own are its glass, and what is upright and dark "
                      "blue. A grid is drawn on the walls. The default draws it only where no window of the "
                      "model is near, and never in a frame with glass.");
        effect.parameter("storey", storey, {0.001F, 1e6F}, Unit::world,
                         "The height of a storey, which sets the size of windows and the height of lamps.");
        effect.parameter("ground", ground, {-1e9F, 1e9F}, Unit::world, "The level of the streets.");
        effect.choice("up", up, {"y", "z"}, "The axis of the world that points up.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
