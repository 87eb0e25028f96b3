#pragma once

#include <array>
#include <cstddef>

namespace viewer {

/// Chooses how finely to draw while the picture moves, from the time that the last pictures took.
class Pace {
public:
    /// Samples along the side of a pixel. The steps are few, as each may need shaders of its own.
    static constexpr std::array<float, 5> steps{1.0F / 3, 0.5F, 2.0F / 3, 1.0F, 2.0F};
    static constexpr double budget = 1.0 / 30; ///< In seconds, for one picture.

    [[nodiscard]] float fineness() const { return steps.at(step_); }

    void record(float drawn, double seconds) {
        // One slow picture proves nothing: it may have compiled shaders.
        const bool slow = drawn <= fineness() && seconds > budget;
        if (slow && was_slow_) {
            step_ = finest_within(budget, drawn, seconds);
        }
        was_slow_ = slow && drawn <= fineness();

        // Part of the time does not shrink with the picture, so it only vouches for its own step and finer
        // ones.
        constexpr double headroom = 0.85;
        const std::size_t affordable = finest_within(headroom * budget, drawn, seconds);
        if (affordable > step_ && steps.at(affordable) >= drawn) {
            step_ = affordable;
        }
    }

private:
    static std::size_t finest_within(double limit, float drawn, double seconds) {
        std::size_t step = steps.size() - 1;
        while (step > 0 && seconds * steps.at(step) * steps.at(step) > limit * drawn * drawn) {
            --step;
        }
        return step;
    }

    std::size_t step_ = 0;
    bool was_slow_ = false;
};

} // namespace viewer
