#include "import/models/textures.hpp"

#include <glm/gtc/color_space.hpp>

namespace apps {

Texture texture_from(const Image& image) {
    if (image.sample == Sample::uint8) {
        return {image.size, image.flipped().bytes};
    }
    Texture texture{image.size};
    for (int y = image.size.y - 1; y >= 0; --y) {
        for (int x = 0; x < image.size.x; ++x) {
            const glm::vec4 pixel = image.sample == Sample::uint16 ? image.at(x, y) / 65535.0F
                                                                   : glm::convertLinearToSRGB(image.at(x, y));
            const glm::vec<4, std::uint8_t> bytes{glm::round(glm::clamp(pixel, 0.0F, 1.0F) * 255.0F)};
            texture.pixels.insert(texture.pixels.end(), {bytes.r, bytes.g, bytes.b, bytes.a});
        }
    }
    return texture;
}

void interpret_alpha(Material& material, const Texture& color_map) {
    constexpr int half = 128;
    std::size_t solid = 0;
    std::size_t clear = 0;
    double sum = 0;
    for (std::size_t alpha = 3; alpha < color_map.pixels.size(); alpha += 4) {
        solid += color_map.pixels[alpha] >= half ? 1 : 0;
        clear += color_map.pixels[alpha] == 0 ? 1 : 0;
        sum += color_map.pixels[alpha];
    }
    const std::size_t count = color_map.pixels.size() / 4;
    if (solid < count / 100 + 1 && clear < count / 2 + 1) {
        material.opacity *= static_cast<float>(sum / 255 / static_cast<double>(count));
    } else if (solid > 0 && solid < count) {
        material.alpha_cutoff = 0.5F;
    }
}

} // namespace apps
