#pragma once

#include <inkpass/context.hpp>
#include <inkpass/frame.hpp>

#include <glm/vec3.hpp>

#include <memory>
#include <optional>

namespace inkpass {

/// What lies under a pixel.
struct Pick {
    glm::ivec2 pixel{0};                 ///< As it was asked for.
    std::uint32_t object_id = 0;         ///< 0 on the background, and if the frame has no ids.
    std::optional<glm::vec3> position{}; ///< In world space. Absent on the background, and without depth.
};

/// Tells which object and world position lie under a pixel, without stalling the frame: ask now, and collect
/// the answer a frame or two later. Answers come in the order of their requests.
class INKPASS_API Picker {
public:
    /// With more requests than this uncollected, the oldest is forgotten.
    static constexpr std::size_t most_pending = 16;

    explicit Picker(const Context& context);
    Picker(Picker&&) noexcept;
    Picker& operator=(Picker&&) noexcept;
    ~Picker();

    /// `pixel` counts from the bottom left of the picture, whatever the frame's region and row order; outside
    /// it lies background. The frame needs depth or ids, and its textures may be drawn into again at once.
    void request(const Frame& frame, glm::ivec2 pixel);

    /// The next answer, if the GPU has come that far.
    std::optional<Pick> poll();

    /// The next answer, however long it takes. Absent only if no request is pending.
    std::optional<Pick> wait();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace inkpass
