// Image files: PNG, JPEG, WebP and OpenEXR, and BMP and TGA for the textures of models.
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

inline constexpr std::int64_t max_image_pixels = std::int64_t{1} << 28;

/// RGBA pixels, top row first.
struct Image {
    glm::ivec2 size{};
    Sample sample = Sample::uint8;
    bool has_alpha = false;
    std::vector<std::uint8_t> bytes;
    std::string note; ///< What the user should know about how it was read.

    Image() = default;

    /// Throws if the size is past the limit of 268 million pixels.
    Image(glm::ivec2 image_size, Sample image_sample, bool with_alpha);

    [[nodiscard]] std::size_t pixel_bytes() const { return 4 * static_cast<std::size_t>(sample); }
    [[nodiscard]] std::size_t offset(int x, int y) const {
        return (static_cast<std::size_t>(y) * size.x + x) * pixel_bytes();
    }

    /// The stored numbers: up to 255, up to 65535, or floats.
    [[nodiscard]] glm::vec4 at(int x, int y) const;
    void set(int x, int y, glm::vec4 numbers);

    /// Replaces the numbers of each pixel by what `change` makes of them.
    template <class Change>
    void transform(Change change) {
        for (int y = 0; y < size.y; ++y) {
            for (int x = 0; x < size.x; ++x) {
                set(x, y, change(at(x, y)));
            }
        }
    }

    /// The upright picture, if this one is stored in the given EXIF orientation, 1 to 8.
    [[nodiscard]] Image upright(int orientation) const;
    [[nodiscard]] Image flipped() const;
};

enum class Pass { color, depth, normal, ids };

struct ImageRequest {
    Pass pass = Pass::color;
    bool raw = false;  ///< Leaves a colour profile unapplied.
    std::string layer; ///< Of an OpenEXR file, in place of the one that suits the pass.
    bool only_if_layered =
        false; ///< Gives an empty image, unless an OpenEXR file has the pass beside others.

    [[nodiscard]] bool converts_colors() const { return pass == Pass::color && !raw; }
};

/// What goes into a written file besides its pixels.
struct ImageLabels {
    double dpi = 0; ///< 0 leaves it unsaid.
    std::string credit;

    /// The credit as an XMP packet.
    [[nodiscard]] std::string xmp() const;
};

/// Whether the file's name is that of an image.
bool is_image(const std::filesystem::path& path);

/// Goes by the content, not the name, and reads in a child process. A photograph is turned as its EXIF
/// orientation says, and its colours become those of sRGB. A path such as "render.exr:Mist" names a layer.
Image read_image(const std::filesystem::path& path, ImageRequest request = {});

/// In this process, and not turned. `name` is for messages.
Image decode_image(std::string_view bytes, const std::string& name,
                   const ImageRequest& request = {.raw = true});

} // namespace apps
