#pragma once

#include "render/gl_name.hpp"
#include "render/renderer.hpp"

namespace apps {

/// A framebuffer with the four textures of a Rendering, which it makes when it is first given a size.
class LayerBuffers {
public:
    LayerBuffers();

    void resize(glm::ivec2 size);

    [[nodiscard]] GLuint framebuffer() const { return framebuffer_; }
    [[nodiscard]] inkpass::GlassLayer textures() const { return {color_, depth_, normal_, object_id_}; }

private:
    glm::ivec2 size_{-1};
    GlName color_;
    GlName depth_;
    GlName normal_;
    GlName object_id_;
    GlName framebuffer_;
};

/// The framebuffers that the renderer draws into.
class SceneBuffers {
public:
    SceneBuffers();

    /// Resizes and clears them. With no `background`, the colour is the sky as `viewpoint` sees it.
    void prepare(glm::ivec2 size, const Viewpoint& viewpoint, std::optional<inkpass::Color> background,
                 bool with_glass);

    [[nodiscard]] GLuint framebuffer() const { return opaque_.framebuffer(); }
    [[nodiscard]] GLuint glass_framebuffer() const { return glass_ ? glass_->framebuffer() : 0; }
    [[nodiscard]] Rendering textures() const;

private:
    void draw_sky(glm::ivec2 size, const Viewpoint& viewpoint) const;

    LayerBuffers opaque_;
    std::optional<LayerBuffers> glass_;
    GlName sky_program_;
    GlName no_vertices_;
};

} // namespace apps
