#pragma once

#include <inkpass/color.hpp>

#include <glm/vec3.hpp>

#include <cstddef>
#include <span>

namespace inkpass::materials {

class Probes;
class ShadowMaps;

enum class LightType { directional, point, spot };

/// A white matte face that looks at a light of intensity 1, with no attenuation, comes out as its colour.
struct Light {
    LightType type = LightType::directional;
    glm::vec3 position{0.0F};               ///< Of a point or spot light.
    glm::vec3 direction{0.0F, -1.0F, 0.0F}; ///< Where a directional or spot light shines to.
    Color color{1.0F, 1.0F, 1.0F};
    float intensity = 1.0F;

    /// A point or spot light is divided by x + y d + z d^2 at the distance d.
    glm::vec3 attenuation{1.0F, 0.0F, 0.0F};

    /// A spot light is multiplied by cos(a)^exponent at the angle a from its axis. It ends at `spot_angle`
    /// degrees from the axis (at most 85), and fades over the last tenth of that.
    float spot_exponent = 1.0F;
    float spot_angle = 45.0F;

    bool casts_shadows = false; ///< At most 16 lights may.

    /// Above 0, a point or spot light ends at this distance: it is multiplied by (1 - (d / range)^4)^2.
    float range = 0.0F;
};

inline constexpr std::size_t max_lights = 128;

/// All the light in a scene. It borrows what it points to.
struct Lighting {
    std::span<const Light> lights{};

    /// Ambient light: `sky` on faces that look up, `ground` on those that look down, and a blend between.
    Color sky{0.66F, 0.68F, 0.72F};
    Color ground{0.5F, 0.48F, 0.45F};

    /// Leans the ambient light away from `up`, so that shaded walls differ by the way they face.
    glm::vec3 sky_lean{0.0F};

    glm::vec3 up{0.0F, 1.0F, 0.0F}; ///< It also tells a wireframe which faces are horizontal.

    const ShadowMaps* shadows = nullptr; ///< Rendered for these same lights.
    const Probes* probes = nullptr;
};

} // namespace inkpass::materials
