#include "support/render.hpp"

#include "support/api.hpp"

namespace test {

glm::ivec2 size_of(const inkpass::Frame& frame) {
    glm::ivec2 size{frame.region.width, frame.region.height};
    if (size.x == inkpass::Rect::whole && is_es()) {
        return stated(frame).formats.size;
    }
    if (size.x == inkpass::Rect::whole) {
        glGetTextureLevelParameteriv(frame.color, 0, GL_TEXTURE_WIDTH, &size.x);
        glGetTextureLevelParameteriv(frame.color, 0, GL_TEXTURE_HEIGHT, &size.y);
    }
    return size;
}

Picture render(inkpass::PassGraph& graph, const inkpass::Frame& frame, GLenum target) {
    const Surface surface{size_of(frame), target};
    graph.render(api() == "es3.0" ? stated(frame) : frame, {.framebuffer = surface.framebuffer});
    return surface.read();
}

Picture render(const inkpass::Look& look, const inkpass::Frame& frame, GLenum target) {
    inkpass::PassGraph graph{context()};
    graph.add(look);
    return render(graph, frame, target);
}

Picture render_unfused(const inkpass::Look& look, const inkpass::Frame& frame, GLenum target) {
    inkpass::PassGraph graph{context()};
    graph.add(look);
    graph.set_fusion(false);
    return render(graph, frame, target);
}

Picture apply(const inkpass::Look& look, const Picture& picture) {
    const Texture color{GL_RGBA8, picture};
    return render(look, {.color = color});
}

Picture apply_raw(const inkpass::Look& look, const Picture& picture) {
    const Texture color{GL_RGBA32F, picture};
    return render(look, {.color = color, .color_encoding = inkpass::Encoding::raw}, GL_RGBA32F);
}

inkpass::Plan plan_of(const inkpass::Look& look) {
    inkpass::PassGraph graph{context()};
    graph.add(look);
    return graph.plan();
}

} // namespace test
