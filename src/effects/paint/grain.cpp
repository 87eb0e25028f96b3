#include "effects/paint/grain.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>

namespace inkpass::effects {
namespace {

constexpr int grain_channels = 4;

/// A binomial blur along x that wraps around. It also moves x behind the other axes, so that one call for
/// each axis blurs every way.
std::vector<float> smooth_and_transpose(const std::vector<float>& field, int side) {
    const int rows = static_cast<int>(field.size()) / (side * grain_channels);
    const auto place = [&](int x, int row) { return (row * side + (x + side) % side) * grain_channels; };
    std::vector<float> result(field.size());
    for (int row = 0; row < rows; ++row) {
        for (int x = 0; x < side; ++x) {
            for (int channel = 0; channel < grain_channels; ++channel) {
                result[(x * rows + row) * grain_channels + channel] = field[place(x - 1, row) + channel] +
                                                                      2 * field[place(x, row) + channel] +
                                                                      field[place(x + 1, row) + channel];
            }
        }
    }
    return result;
}

Table make_grain(int side, int axes) {
    constexpr int blurs_an_axis = 3;
    constexpr double deviations_held = 8; // from 0 to 1, as in grain.glsl
    const glm::ivec3 size{side, side, axes == 3 ? side : 1};
    std::mt19937 random; // its sequence is the same everywhere, unlike that of a distribution
    std::vector<float> field(std::size_t{grain_channels} * size.x * size.y * size.z);
    std::ranges::generate(field, [&] { return static_cast<float>(random() % 256) - 127.5F; });
    for (int i = 0; i < blurs_an_axis * axes; ++i) {
        field = smooth_and_transpose(field, side);
    }
    const double deviation = std::sqrt(std::inner_product(field.begin(), field.end(), field.begin(), 0.0) /
                                       static_cast<double>(field.size()));
    for (float& value : field) {
        value = static_cast<float>(std::clamp(0.5 + value / (deviations_held * deviation), 0.0, 1.0));
    }
    return {size, Format::rgba8, std::move(field)};
}

} // namespace

Pass with_grain(Pass pass) {
    static const Table tile = make_grain(256, 2);
    return pass.table("grains", tile, {.bilinear = true, .repeat = true});
}

Pass with_solid_grain(Pass pass) {
    static const Table block = make_grain(48, 3);
    return pass.table("solid_grains", block, {.bilinear = true, .repeat = true});
}

} // namespace inkpass::effects
