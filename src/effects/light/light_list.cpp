#include <inkpass/effects/light/lighting.hpp>

#include "io/fail.hpp"

#include <glm/geometric.hpp>

#include <algorithm>
#include <array>

namespace inkpass {
namespace {

using LightRow = std::array<float, 16>;

LightRow row_of_light(const materials::Light& light) {
    const glm::vec3 at = light.position;
    const glm::vec3 fall = light.attenuation;
    const glm::vec3 to = light.type == materials::LightType::point ? glm::vec3{0.0F} : light.direction;
    const float angle = light.type == materials::LightType::directional ? 0.0F : light.spot_angle;
    const Color color = light.color;
    return {at.x,   at.y,   at.z,   light.range, color.r, color.g, color.b, light.intensity,
            fall.x, fall.y, fall.z, to.x,        to.y,    to.z,    angle,   light.spot_exponent};
}

/// What a short row leaves out is that of a plain point light.
LightRow completed(const std::vector<float>& numbers) {
    LightRow row = row_of_light({.type = materials::LightType::point});
    std::copy_n(numbers.begin(), std::min(numbers.size(), row.size()), row.begin());
    return row;
}

materials::Light light_of_row(const LightRow& row) {
    const glm::vec3 direction{row[11], row[12], row[13]};
    materials::Light light{.type = materials::LightType::point,
                           .position = {row[0], row[1], row[2]},
                           .color = {row[4], row[5], row[6]},
                           .intensity = row[7],
                           .attenuation = {row[8], row[9], row[10]},
                           .spot_exponent = row[15],
                           .range = row[3]};
    if (glm::length(direction) > 0) {
        light.type = row[14] == 0 ? materials::LightType::directional : materials::LightType::spot;
        light.direction = direction;
    }
    light.spot_angle = row[14] == 0 ? light.spot_angle : row[14];
    return light;
}

void check_light(const materials::Light& light, std::size_t number) {
    const auto at_least_zero = [&](float value, std::string_view name) {
        if (!(value >= 0)) {
            fail("the {} of light {} is {}, but must be at least 0", name, number, value);
        }
    };
    at_least_zero(light.range, "range");
    at_least_zero(std::min({light.color.r, light.color.g, light.color.b}), "colour");
    at_least_zero(light.intensity, "intensity");
    at_least_zero(std::min({light.attenuation.x, light.attenuation.y, light.attenuation.z}), "attenuation");
    at_least_zero(light.spot_exponent, "spot exponent");
    if (light.type != materials::LightType::point && !(glm::length(light.direction) > 0)) {
        fail("the direction of light {} is zero, which only a point light's may be", number);
    }
    if (light.type == materials::LightType::spot && !(light.spot_angle >= 1 && light.spot_angle <= 85)) {
        fail("the spot angle of light {} is {}, but must be from 1 to 85", number, light.spot_angle);
    }
}

} // namespace

void LightList::assign(std::span<const materials::Light> lights) {
    LightList list;
    list.rows.reserve(lights.size());
    for (const materials::Light& light : lights) {
        list.push_back(light);
    }
    rows = std::move(list.rows);
}

void LightList::push_back(const materials::Light& light) {
    check_light(light, rows.size() + 1);
    const LightRow row = row_of_light(light);
    if (!rows.empty() && rows.front().size() < row.size()) { // a matrix must not be ragged
        for (std::vector<float>& numbers : rows) {
            const LightRow whole = completed(numbers);
            numbers.assign(whole.begin(), whole.end());
        }
    }
    rows.emplace_back(row.begin(), row.end());
}

std::vector<materials::Light> LightList::to_vector() const {
    constexpr auto lengths = std::to_array<std::size_t>({3, 4, 7, 8, 11, 14, 15, 16});
    if (rows.size() > max_size) {
        fail("there are {} lights, but the limit is {}", rows.size(), max_size);
    }
    std::vector<materials::Light> lights;
    lights.reserve(rows.size());
    for (const std::vector<float>& numbers : rows) {
        if (std::ranges::find(lengths, numbers.size()) == lengths.end()) {
            fail("light {} has {} numbers, but a row ends after the position (3), the range (4), the colour "
                 "(7), the intensity (8), the attenuation (11), the direction (14), the angle (15) or the "
                 "exponent (16)",
                 lights.size() + 1, numbers.size());
        }
        lights.push_back(light_of_row(completed(numbers)));
        check_light(lights.back(), lights.size());
    }
    return lights;
}

} // namespace inkpass
