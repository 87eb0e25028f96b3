#pragma once

#include <inkpass/recorder.hpp>

#include <algorithm>
#include <bit>

namespace inkpass::effects {

/// The power of two that scales the whole picture down to between this many rows and twice as many. It stops
/// at 128, as one invocation can sum no larger block.
inline int block_for_rows(const Recorder& recorder, int rows) {
    return static_cast<int>(
        std::bit_floor(static_cast<unsigned>(std::clamp(recorder.canvas_size().y / rows, 1, 128))));
}

} // namespace inkpass::effects
