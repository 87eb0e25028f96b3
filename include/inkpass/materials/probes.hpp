#pragma once

#include <inkpass/context.hpp>
#include <inkpass/materials/scene_view.hpp>

#include <memory>

namespace inkpass::materials {

/// A place from which a room is captured for reflections.
struct Probe {
    glm::vec3 position{0.0F};
    Box room{};        ///< The walls, in world space. What the probe sees is taken to lie on them.
    float fade = 0.5F; ///< The probe's weight falls to 0 over this distance outside its room.
    std::span<const std::uint32_t> hidden{}; ///< Ids of objects to leave out, such as the mirror itself.
};

struct ProbeState;

/// Cube maps of up to 8 rooms, prefiltered for every roughness. Where rooms overlap, they blend.
class INKPASS_API Probes {
public:
    /// `size` is the side of a cube face in texels: a power of two, 32 or more.
    explicit Probes(const Context& context, int size = 256);
    Probes(Probes&&) noexcept;
    Probes& operator=(Probes&&) noexcept;
    ~Probes();

    /// Replaces all probes, calling `draw` six times for each. `draw` may light its scene with this object,
    /// and then sees the last capture: capture twice for reflections of reflections.
    void capture(std::span<const Probe> probes, const DrawScene& draw);

private:
    friend struct ProbeState;
    std::unique_ptr<ProbeState> state_;
};

} // namespace inkpass::materials
