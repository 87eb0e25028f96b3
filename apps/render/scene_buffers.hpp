#pragma once

#include "render/gl_name.hpp"
#include "render/renderer.hpp"

namespace apps {

/// The framebuffer that the renderer draws into.
class SceneBuffers {
public:
    SceneBuffers();

    /// Resizes and clears it. With no `background`, the colour is the sky as `viewpoint` sees it.
    void prepare(glm::ivec2 size, const Viewpoint& viewpoint, std::optional<inkpass::Color> background);

    [[nodiscard]] GLuint framebuffer() const { return framebuffer_; }
    [[nodiscard]] Rendering textures() const { return {color_, depth_, normal_, object_id_}; }

private:
    void resize(glm::ivec2 size);
    void draw_sky(const Viewpoint& viewpoint) const;

    glm::ivec2 size_{-1};
    GlName color_;
    GlName depth_;
    GlName normal_;
    GlName object_id_;
    GlName framebuffer_;
    GlName sky_program_;
    GlName no_vertices_;
};

} // namespace apps
