#pragma once

#include <inkpass/materials/deformation.hpp>
#include <inkpass/materials/lights.hpp>

#include <vector>

namespace inkpass {
class Declaration;
}

namespace apps {

/// The controls of the scene `waves`.
struct Waves {
    bool sphere = true;
    bool particles = true;
    bool terrain = true;

    glm::vec3 origin{0.35F, 2.3F, 0.3F};
    float amplitude = 0.06F;
    float frequency = 13.0F;
    float speed = 2.0F;
    int count = 2;

    float terrain_height = 1.7F;
    float terrain_frequency = 0.42F;
    float terrain_speed = 0.6F;
    float min_level = 2.0F;
    float max_level = 14.0F;
    float level_distance = 30.0F;

    inkpass::Color first_color{1.0F, 0.82F, 0.62F};
    inkpass::Color second_color{0.55F, 0.76F, 1.0F};
    bool first_spot = false;
    bool second_spot = true;
    float spot_exponent = 4.0F;
    glm::vec3 attenuation{1.0F, 0.02F, 0.025F};

    int panel_radius = 6;

    void declare(inkpass::Declaration& declaration) const;
    bool operator==(const Waves&) const = default;

    /// Each further ripple is finer, weaker and faster, and starts from another place.
    [[nodiscard]] std::vector<inkpass::materials::Ripple> ripples() const;
    [[nodiscard]] inkpass::materials::Terrain
    terrain_on(const inkpass::materials::HeightMap& height_map) const;
    [[nodiscard]] std::vector<inkpass::materials::Light> lamps_at(float time) const;
};

} // namespace apps
