#pragma once

#include <inkpass/context.hpp>
#include <inkpass/frame.hpp>

#include <memory>

namespace inkpass {

/// Copies colour and depth out of any framebuffer, for an engine that has no textures to hand over: a window,
/// multisampled or not, or a framebuffer of renderbuffers.
class INKPASS_API Capture {
public:
    /// The copy, and the place that it came from. Its textures stay valid until the next call.
    struct Result {
        Frame frame{};
        Target target{};
    };

    explicit Capture(const Context& context);
    Capture(Capture&&) noexcept;
    Capture& operator=(Capture&&) noexcept;
    ~Capture();

    /// Copies what the host has just drawn: the present viewport of the bound draw framebuffer, under the
    /// present clip control and depth range. Without a depth buffer, the frame has no depth.
    Result grab(const glm::mat4& view, const glm::mat4& projection);

    /// Copies from draw buffer 0 of another framebuffer. Its viewport must have a size.
    Result grab(const glm::mat4& view, const glm::mat4& projection, const Target& from);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace inkpass
