#pragma once

#include <cmath>

namespace inkpass::effects {

/// A reach in pixels, rounded up so that the plan stays the same while a parameter moves a little.
inline float steady_reach(float pixels) {
    constexpr float step = 32;
    return step * std::ceil((pixels + 1) / step);
}

} // namespace inkpass::effects
