#pragma once

#include <inkpass/effect.hpp>
#include <inkpass/materials/lights.hpp>

namespace inkpass {

/// The materials' lights, in the form that a look stores. Their `casts_shadows` is left out.
struct INKPASS_API LightList {
    static constexpr std::size_t max_size = 4096;

    /// One row for each light; docs/lighting.md has the columns.
    Matrix rows;

    LightList() = default;
    LightList(std::initializer_list<materials::Light> lights) { assign(lights); }
    template <std::convertible_to<std::span<const materials::Light>> Lights>
    LightList(const Lights& lights) {
        assign(lights);
    }

    void assign(std::span<const materials::Light> lights);
    void push_back(const materials::Light& light);

    /// Throws if a row is not a light.
    [[nodiscard]] std::vector<materials::Light> to_vector() const;
};

/// Deferred lighting: it takes the picture for the colour of matte surfaces, and lights them as the material
/// `Lambert` does. A light with a `range` costs time only where it reaches. Put it before tone mapping.
struct INKPASS_API DeferredLighting {
    LightList lights{};
    Color sky{0.66F, 0.68F, 0.72F};
    Color ground{0.5F, 0.48F, 0.45F};
    glm::vec3 up{0.0F, 1.0F, 0.0F};

    void declare(Declaration& effect) const {
        effect.describe("lighting", "light", "Lights the surfaces with ambient light and hundreds of lamps.");
        effect.parameter("lights", lights.rows, {-1e9F, 1e9F},
                         "One row for each light: x, y, z, range, red, green, blue, intensity, three "
                         "coefficients of attenuation, a direction's x, y and z, the spot's angle and its "
                         "exponent. The rows may end early. A light with no direction is a point light, and "
                         "one with an angle of 0 is directional.");
        effect.parameter("sky", sky, "The ambient light on faces that look up.");
        effect.parameter("ground", ground, "The ambient light on faces that look down.");
        effect.parameter("up", up, {-16, 16}, "The direction in the world from which the sky's light comes.");
    }

    void check() const;
    Image record(Recorder& recorder) const;
};

} // namespace inkpass
