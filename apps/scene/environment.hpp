// What a scene has besides meshes: lights, probes, motion and imposters. A model needs none of it.
#pragma once

#include <inkpass/imposter.hpp>
#include <inkpass/materials/lights.hpp>
#include <inkpass/materials/probes.hpp>

#include <optional>
#include <vector>

namespace apps {

/// Which part of the Waves moves an instance.
enum class Motion { none, ripple, particles, terrain };

struct Scene;

/// Copies of one model, drawn as imposters. A scene is baked when the renderer is made.
struct Crowd {
    std::variant<inkpass::BakedModel, std::shared_ptr<const Scene>> model;
    std::vector<inkpass::materials::Placement> placements;
};

struct Environment {
    bool pbr = false;            ///< The material, unless the options name one. Otherwise its maps decide.
    bool circling_lamps = false; ///< Whether the lamps of the Waves take the place of the sun.

    std::vector<inkpass::materials::Light> lights; ///< If there are any, they take the place of the sun.
    std::optional<inkpass::Color> sky;             ///< The ambient light from above, if it is not daylight.
    std::optional<inkpass::Color> bounce;          ///< And that from below.
    std::optional<inkpass::Color> backdrop;        ///< A plain colour in place of the sky's gradient.

    std::vector<inkpass::materials::Probe> probes;
    std::vector<std::uint32_t> unreflected; ///< Ids of the objects that probes leave out.

    std::optional<std::size_t> height_map;       ///< The texture that shapes terrain.
    std::optional<std::size_t> filtered_texture; ///< The texture that goes through the Kuwahara filter.

    std::vector<Crowd> crowds;
};

} // namespace apps
