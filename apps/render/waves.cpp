#include "render/waves.hpp"

#include <inkpass/parameter.hpp>

#include <glm/glm.hpp>
#include <glm/gtc/constants.hpp>

namespace apps {

void Waves::declare(inkpass::Declaration& declaration) const {
    using inkpass::Unit;
    declaration.describe("waves", "scene", "The controls of the scene `waves`");
    declaration.parameter("sphere", sphere, "Show the rippling sphere");
    declaration.parameter("particles", particles, "Show the particles");
    declaration.parameter("terrain", terrain, "Show the terrain");
    declaration.parameter("origin", origin, {-10, 10}, Unit::world, "Where the first ripple starts");
    declaration.parameter("amplitude", amplitude, {0, 0.2F}, Unit::world, "The height of the first ripple");
    declaration.parameter("frequency", frequency, {0, 40}, "Its radians per world unit");
    declaration.parameter("speed", speed, {-20, 20}, "Its radians per second");
    declaration.parameter("count", count, {0, 8}, "Ripples at once");
    declaration.parameter("terrain_height", terrain_height, {0, 3}, Unit::world, "The height of the terrain");
    declaration.parameter("terrain_frequency", terrain_frequency, {0, 10},
                          "Its wave's radians per world unit");
    declaration.parameter("terrain_speed", terrain_speed, {-20, 20}, "Its wave's radians per second");
    declaration.parameter("min_level", min_level, {1, 63}, "The subdivision of distant terrain");
    declaration.parameter("max_level", max_level, {1, 63}, "The subdivision of near terrain");
    declaration.parameter("level_distance", level_distance, {1, 100}, Unit::world,
                          "Where the least subdivision begins");
    declaration.parameter("first_color", first_color, "The colour of the first lamp");
    declaration.parameter("second_color", second_color, "The colour of the second lamp");
    declaration.parameter("first_spot", first_spot, "Make the first lamp a spot");
    declaration.parameter("second_spot", second_spot, "Make the second lamp a spot");
    declaration.parameter("spot_exponent", spot_exponent, {0, 100}, "How tightly a spot is focused");
    declaration.parameter("attenuation", attenuation, {0, 4}, "Constant, linear and quadratic");
    declaration.parameter("panel_radius", panel_radius, {0, 15}, Unit::pixels,
                          "Of the panel's Kuwahara filter");
}

std::vector<inkpass::materials::Ripple> Waves::ripples() const {
    std::vector<inkpass::materials::Ripple> result;
    for (int i = 0; i < count; ++i) {
        const auto n = static_cast<float>(i);
        const float octave = std::pow(1.6F, n);
        result.push_back(
            {.origin = origin + 0.5F * glm::vec3{std::sin(2.4F * n), std::sin(1.1F * n), 1.0F - std::cos(n)},
             .amplitude = amplitude / (octave * octave),
             .frequency = frequency * octave,
             .speed = speed * std::sqrt(octave),
             .phase = n});
    }
    return result;
}

inkpass::materials::Terrain Waves::terrain_on(const inkpass::materials::HeightMap& height_map) const {
    return {.height_map = height_map,
            .height = terrain_height,
            .wave = {-terrain_frequency, 0.0F, 0.0F},
            .speed = terrain_speed,
            .min_level = std::min(min_level, max_level),
            .max_level = max_level,
            .distance = level_distance};
}

std::vector<inkpass::materials::Light> Waves::lamps_at(float time) const {
    using inkpass::materials::LightType;
    const auto lamp = [&](float angle, inkpass::Color color, bool spot) {
        constexpr float orbit = 4.2F;
        const glm::vec3 position{orbit * std::sin(angle), 5.2F, orbit * std::cos(angle)};
        return inkpass::materials::Light{.type = spot ? LightType::spot : LightType::point,
                                         .position = position,
                                         .direction = glm::vec3{0.0F, 1.0F, 0.0F} - position,
                                         .color = color,
                                         .intensity = 1.9F,
                                         .attenuation = attenuation,
                                         .spot_exponent = spot_exponent,
                                         .spot_angle = 55.0F,
                                         .casts_shadows = true};
    };
    const float angle = 0.4F * time - 0.9F;
    return {lamp(angle, first_color, first_spot),
            lamp(angle + 0.75F * glm::pi<float>(), second_color, second_spot)};
}

} // namespace apps
