// Frames in a row, through one graph into one target.
#pragma once

#include "support/api.hpp"
#include "support/render.hpp"

namespace test {

struct Player {
    Player(const inkpass::Look& look, glm::ivec2 size, GLenum format = GL_RGBA8) : surface{size, format} {
        graph.add(look);
    }

    Picture play(const inkpass::Frame& frame) {
        graph.render(api() == "es3.0" ? stated(frame) : frame, {.framebuffer = surface.framebuffer});
        return surface.read();
    }

    /// A frame of one colour, in linear light.
    glm::vec4 play(glm::vec4 color, float time) {
        const Texture texture{GL_RGBA32F, Picture{surface.texture.size(), color}};
        return play({.color = texture, .time = time}).at(0, 0);
    }

    inkpass::PassGraph graph{context()};
    Surface surface;
};

} // namespace test
