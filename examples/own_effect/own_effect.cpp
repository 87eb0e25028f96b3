// Puts a PNG or JPEG through a look that mixes an effect of your own with built-in ones, prints the draws
// that this takes, and writes own_effect.ppm.
#include "duotone.hpp"

#include <inkpass/headless.hpp>
#include <inkpass/inkpass.hpp>

#define GL_GLEXT_PROTOTYPES
#include <GL/glcorearb.h>

#include <fstream>
#include <iostream>

constexpr const char* look = R"({"version": 1, "effects": [
    {"effect": "sharpen"},
    {"effect": "duotone", "dark": "#301060"},
    {"effect": "vignette"}]})";

int main(int count, char** arguments) try {
    if (count != 2) {
        std::cerr << "usage: inkpass-own-effect PICTURE\n";
        return 2;
    }
    const inkpass::Table picture = inkpass::Table::read(arguments[1]);
    const int width = picture.size().x;
    const int height = picture.size().y;

    // The host's own texture, in a framebuffer.
    const inkpass::HeadlessContext headless;
    GLuint texture = 0;
    glCreateTextures(GL_TEXTURE_2D, 1, &texture);
    glTextureStorage2D(texture, 1, GL_RGBA8, width, height);
    glTextureSubImage2D(texture, 0, 0, 0, width, height, GL_RGBA, GL_FLOAT, picture.numbers().data());
    GLuint framebuffer = 0;
    glCreateFramebuffers(1, &framebuffer);
    glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT0, texture, 0);

    // A look can name your effect once it is in the catalogue. `graph.add(Duotone{})` needs no catalogue.
    inkpass::Catalogue catalogue = inkpass::Catalogue::builtin();
    catalogue.add<Duotone>();
    inkpass::PassGraph graph{inkpass::Context{inkpass::HeadlessContext::get_proc_address}};
    graph.add(inkpass::Look::parse(look, catalogue));
    graph.render({.color = texture}, {.framebuffer = framebuffer, .rows = inkpass::Rows::top_down});
    std::cout << graph.plan().to_text();

    std::string pixels(static_cast<std::size_t>(width) * height * 3, '\0');
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glGetTextureImage(texture, 0, GL_RGB, GL_UNSIGNED_BYTE, static_cast<GLsizei>(pixels.size()),
                      pixels.data());
    std::ofstream file{"own_effect.ppm", std::ios::binary};
    file << "P6 " << width << ' ' << height << " 255\n" << pixels << std::flush;
    return file ? 0 : 1;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
