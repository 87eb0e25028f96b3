#pragma once

#include <functional>

namespace apps {

/// Hears how much of a long job is done, from 0 to 1. It may throw to cancel the job.
using Progress = std::function<void(float done)>;

inline void ignore_progress(float /*done*/) {}

} // namespace apps
