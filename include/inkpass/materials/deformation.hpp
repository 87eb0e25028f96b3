// Ways to move a mesh as it is drawn. All work in world space, with any material and with each other.
#pragma once

#include <inkpass/context.hpp>

#include <glm/vec3.hpp>

#include <memory>
#include <optional>
#include <span>

namespace inkpass::materials {

/// A wave that spreads from a point. Along each axis, a vertex moves by its normal's component times
/// amplitude * sin(frequency * r - speed * time + phase), where r is its distance from the origin across the
/// other two axes.
struct Ripple {
    glm::vec3 origin{0.0F};
    float amplitude = 0.05F; ///< In world units.
    float frequency = 10.0F; ///< In radians per world unit.
    float speed = 2.0F;      ///< In radians per second.
    float phase = 0.0F;      ///< In radians.
};

struct HeightMapState;

/// A view of the host's 2D texture of heights (in red), and a summary of where it is flat. Copies are cheap.
class INKPASS_API HeightMap {
public:
    /// Reads the texture once: make a new HeightMap when it changes.
    HeightMap(const Context& context, unsigned texture);

private:
    friend struct HeightMapState;
    std::shared_ptr<const HeightMapState> state_;
};

/// Subdivides a coarse mesh, and raises it along its normals by the height map at its UVs, times `height`,
/// times max(0, sin(dot(wave, position) + speed * time)).
struct Terrain {
    HeightMap height_map;
    float height = 1.0F;  ///< In world units.
    glm::vec3 wave{0.0F}; ///< The wave's direction times its radians per world unit. Zero is no wave.
    float speed = 1.0F;   ///< In radians per second.

    /// An edge splits into `max_level` parts at the camera, and `min_level` from `distance` on (1 to 63).
    /// Gentle ground gets fewer, and flat ground is not split at all.
    float min_level = 2.0F;
    float max_level = 32.0F;
    float distance = 50.0F;
};

struct Deformation {
    std::span<const Ripple> ripples{}; ///< At most 8. They add up. The mesh needs normals.
    std::optional<Terrain> terrain{};  ///< The mesh needs normals and UVs.

    /// Above 0, each vertex is drawn as one square of this side that faces along its normal. Not with
    /// terrain.
    float particle_size = 0.0F;
};

} // namespace inkpass::materials
