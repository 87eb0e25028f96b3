#pragma once

#include <inkpass/context.hpp>
#include <inkpass/frame.hpp>

#include <cstddef>
#include <memory>

namespace inkpass {

/// Turns the frames of a camera at rest into one supersampled frame. Each is drawn shifted by a part of a
/// pixel, and their colours, depths, normals and ids are woven together, so that a look finds its lines in
/// the larger frame. Use one Refiner for each eye or viewport.
class INKPASS_API Refiner {
public:
    /// `samples` along the side of a pixel, from 1 to 8, take `samples * samples` frames.
    Refiner(const Context& context, int samples);
    Refiner(Refiner&&) noexcept;
    Refiner& operator=(Refiner&&) noexcept;
    ~Refiner();

    /// The projection to draw the next frame with. While the camera moves it is `projection` itself.
    glm::mat4 jitter(const glm::mat4& view, const glm::mat4& projection);

    /// Takes the frame that was just drawn, and returns the best one so far, which never shakes. Its textures
    /// stay valid until the next call. Throws if the woven frame would be too large for the driver.
    Frame add(const Frame& frame);

    /// Whether more frames would change nothing.
    [[nodiscard]] bool done() const;

    /// Starts again. Call it when the scene changes; a change of the camera or the size is noticed.
    void restart();

    /// The video memory that it holds: `samples * samples + 1` copies of the frame's textures.
    [[nodiscard]] std::size_t texture_bytes() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace inkpass
