#include "support/render.hpp"

#include "support/api.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>

namespace test {
namespace {

Picture render_after_lead_in(const inkpass::Look& look, const inkpass::Frame& frame, GLenum format,
                             bool fusion) {
    inkpass::PassGraph graph{context()};
    graph.add(look);
    graph.set_fusion(fusion);
    const Surface surface{size_of(frame), format};
    lead_in(graph, frame, {.framebuffer = surface.framebuffer});
    graph.render(api() == "es3.0" ? stated(frame) : frame, {.framebuffer = surface.framebuffer});
    return surface.read();
}

} // namespace

void lead_in(inkpass::PassGraph& graph, inkpass::Frame frame, const inkpass::Target& target) {
    const auto is_of_time = [](const inkpass::Layer& layer) {
        return layer.effect.declaration().family() == "time";
    };
    if (std::ranges::none_of(graph.look().layers, is_of_time)) {
        return;
    }
    frame.time -= 0.1F;
    frame.view = glm::rotate(frame.view, 0.15F, {0, 1, 0});
    frame.color_encoding = inkpass::Encoding::linear;
    graph.forget();
    graph.render(api() == "es3.0" ? stated(frame) : frame, target);
}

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
    return render_after_lead_in(look, frame, target, true);
}

Picture render_unfused(const inkpass::Look& look, const inkpass::Frame& frame, GLenum target) {
    return render_after_lead_in(look, frame, target, false);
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
