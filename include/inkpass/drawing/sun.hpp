#pragma once

#include <inkpass/drawing/export.hpp>

#include <chrono>

namespace inkpass::drawing {

/// In degrees.
struct SunPosition {
    double azimuth = 0.0;   ///< Clockwise from true north, 0 to 360.
    double elevation = 0.0; ///< Above the horizon, as it appears through the air.
};

/// Where the sun stands at a moment in UTC, seen from a place in degrees north and east.
INKPASS_DRAWING_API SunPosition sun_position(std::chrono::sys_seconds moment, double latitude,
                                             double longitude);

} // namespace inkpass::drawing
