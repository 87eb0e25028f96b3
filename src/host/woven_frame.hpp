#pragma once

#include "gl/state_scope.hpp"
#include "graph/run/frame_reader.hpp"

namespace inkpass::host {

/// All of a frame's textures that their copies depend on, and where they are this time.
struct FrameTextures {
    struct Kind {
        GLenum target = GL_NONE; ///< None for a texture that the frame lacks.
        GLenum copy_format = GL_NONE;
        std::size_t texel_bytes = 0;

        bool operator==(const Kind&) const = default;
    };

    /// Throws for a frame that a graph would refuse. It needs a StateScope around it.
    FrameTextures(gl::Device& device, const Frame& frame);

    [[nodiscard]] std::size_t bytes() const;

    glm::ivec2 size{0};
    glm::ivec3 origin{0};
    glm::vec2 sample_offset{0.0F}; ///< From a pixel's centre to where its copy was sampled, in the textures.
    std::array<Kind, graph::source_count> kinds{};
    std::array<GLuint, graph::source_count> names{};
};

/// Copies of a frame's textures with room for `side` by `side` samples in each pixel.
class WovenFrame {
public:
    WovenFrame(gl::Device& device, const FrameTextures& textures, int side);

    /// Copies the textures into one place of each pixel.
    void add(const FrameTextures& textures, glm::ivec2 place, gl::StateScope& scope) const;

    /// A frame like the one given, with these textures.
    [[nodiscard]] Frame frame_like(Frame frame) const;

private:
    struct Copy {
        gl::Object texture;
        gl::Object framebuffer;
        gl::Program program;
        GLint weave = -1;
        GLint origin = -1;
    };

    gl::Device* device_;
    int side_;
    std::array<Copy, graph::source_count> copies_;
};

} // namespace inkpass::host
