// Image files: PNG, JPEG and OpenEXR, and BMP and TGA for the textures of models.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace apps {

/// How one channel of a pixel is stored. The value is its size in bytes.
enum class Sample : std::uint8_t {
    uint8 = 1,  ///< sRGB-encoded, with straight alpha.
    uint16 = 2, ///< The same.
    float32 = 4 ///< Linear, with premultiplied alpha, as OpenEXR has it.
};

/// RGBA pixels, top row first.
struct Image {
    glm::ivec2 size{};
    Sample sample = Sample::uint8;
    bool has_alpha = false;
    std::vector<std::uint8_t> bytes;

    Image() = default;

    /// Throws if the size is past the limit of 268 million pixels.
    Image(glm::ivec2 image_size, Sample image_sample, bool with_alpha);

    [[nodiscard]] std::size_t pixel_bytes() const { return 4 * static_cast<std::size_t>(sample); }
    [[nodiscard]] std::size_t offset(int x, int y) const {
        return (static_cast<std::size_t>(y) * size.x + x) * pixel_bytes();
    }

    /// The stored numbers: up to 255, up to 65535, or floats.
    [[nodiscard]] glm::vec4 at(int x, int y) const;

    /// The upright picture, if this one is stored in the given EXIF orientation, 1 to 8.
    [[nodiscard]] Image upright(int orientation) const;
    [[nodiscard]] Image flipped() const;
};

/// Whether the file's name is that of an image.
bool is_image(const std::filesystem::path& path);

/// Goes by the content, not the name. A photograph is turned as its EXIF orientation says.
Image read_image(const std::filesystem::path& path);

/// The pixels as they are stored. `name` is for messages.
Image decode_image(std::string_view bytes, const std::string& name);

} // namespace apps
