#pragma once

#include "gl/texture_facts.hpp"
#include "graph/camera.hpp"
#include "graph/frame_shape.hpp"

namespace inkpass::graph {

struct SourceTexture {
    GLuint name = 0;
    gl::TextureFacts facts{};
};

/// What the graph remembers of the frames before, for one eye or viewport.
struct Past {
    int frames = 0;
    float time_step = 0.0F;
    glm::vec2 jitter{0.0F};

    /// From view space to the last frame: its position in pixels times w, its depth, and w.
    glm::mat4 reprojection{1.0F};
    std::span<const gl::Object> images; ///< In the order of the blueprint's memories.
};

/// A frame and its target, checked against what their GL objects really are.
struct FrameReading {
    FrameShape shape;
    Camera camera;
    std::array<SourceTexture, source_count> textures{};
    glm::ivec3 origin{0}; ///< Of the picture in the textures: x, y and the layer.
    glm::vec2 canvas_offset{0.0F};
    glm::vec2 depth_range{0.0F};
    float time = 0.0F;
    GLuint framebuffer = 0;
    glm::ivec2 target_origin{0};
    bool target_is_stated = false;
    glm::vec2 motion_scale{0.0F}; ///< From the host's vectors to pixels, with y up.
    int eye = 0;
    Past past;
};

} // namespace inkpass::graph
