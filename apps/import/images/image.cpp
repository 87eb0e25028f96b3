#include "import/images/image.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "import/images/exr.hpp"
#include "import/images/png.hpp"

#include <libexif/exif-data.h>
#include <stb_image.h>

#include <cstring>
#include <memory>

namespace apps {
namespace {

constexpr std::int64_t max_image_pixels = std::int64_t{1} << 28;
constexpr std::string_view jpeg_signature = "\xFF\xD8\xFF";
constexpr int exif_upright = 1;
constexpr int exif_upside_down_mirrored = 4;

Image decode_with_stb(std::string_view bytes) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto length = static_cast<int>(bytes.size());
    glm::ivec2 size{};
    int channels = 0;
    if (stbi_info_from_memory(data, length, &size.x, &size.y, &channels) == 0) {
        fail("{}", bytes.starts_with(jpeg_signature) ? "the JPEG is damaged, or of a rare kind"
                                                     : "it is not a PNG, JPEG or OpenEXR image");
    }
    size.y = std::abs(size.y); // negative in a BMP that is stored top row first
    Image image{size, Sample::uint8, channels % 2 == 0};
    const std::unique_ptr<stbi_uc, decltype(&stbi_image_free)> pixels{
        stbi_load_from_memory(data, length, &size.x, &size.y, &channels, 4), stbi_image_free};
    if (!pixels || size != image.size) {
        fail("the image is damaged or cut short");
    }
    std::memcpy(image.bytes.data(), pixels.get(), image.bytes.size());
    return image;
}

int exif_orientation(std::string_view jpeg) {
    const std::unique_ptr<ExifData, decltype(&exif_data_unref)> exif{
        exif_data_new_from_data(reinterpret_cast<const unsigned char*>(jpeg.data()),
                                static_cast<unsigned>(jpeg.size())),
        exif_data_unref};
    const ExifEntry* entry =
        exif ? exif_content_get_entry(exif->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
    if (entry == nullptr || entry->format != EXIF_FORMAT_SHORT || entry->size < 2) {
        return exif_upright;
    }
    return exif_get_short(entry->data, exif_data_get_byte_order(exif.get()));
}

template <typename Number>
glm::vec4 load_pixel(const std::uint8_t* bytes) {
    glm::vec<4, Number> pixel{};
    std::memcpy(&pixel.x, bytes, sizeof pixel);
    return glm::vec4{pixel};
}

} // namespace

Image::Image(glm::ivec2 image_size, Sample image_sample, bool with_alpha)
    : size{image_size}, sample{image_sample}, has_alpha{with_alpha} {
    if (size.x <= 0 || size.y <= 0 || std::int64_t{size.x} * size.y > max_image_pixels) {
        fail("an image of {}x{} is outside the limit of 1 to {} million pixels", size.x, size.y,
             max_image_pixels / 1'000'000);
    }
    bytes.resize(offset(0, size.y));
}

glm::vec4 Image::at(int x, int y) const {
    const std::uint8_t* pixel = &bytes[offset(x, y)];
    if (sample == Sample::float32) {
        return load_pixel<float>(pixel);
    }
    return sample == Sample::uint16 ? load_pixel<std::uint16_t>(pixel) : load_pixel<std::uint8_t>(pixel);
}

Image Image::upright(int orientation) const {
    if (orientation <= exif_upright || orientation > 8) {
        return *this;
    }
    const bool transposed = orientation >= 5;
    const bool from_right = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
    const bool from_bottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    Image result{transposed ? glm::ivec2{size.y, size.x} : size, sample, has_alpha};
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            const int across = from_right ? size.x - 1 - x : x;
            const int down = from_bottom ? size.y - 1 - y : y;
            const std::size_t place = transposed ? result.offset(down, across) : result.offset(across, down);
            std::memcpy(&result.bytes[place], &bytes[offset(x, y)], pixel_bytes());
        }
    }
    return result;
}

Image Image::flipped() const {
    return upright(exif_upside_down_mirrored);
}

bool is_image(const std::filesystem::path& path) {
    const std::string extension = extension_of(path);
    return extension == ".png" || extension == ".jpg" || extension == ".jpeg" || extension == ".exr";
}

Image decode_image(std::string_view bytes, const std::string& name) {
    try {
        if (bytes.starts_with(png_signature)) {
            return decode_png(bytes);
        }
        return bytes.starts_with(exr_signature) ? decode_exr(bytes) : decode_with_stb(bytes);
    } catch (const std::exception& error) {
        fail("cannot read {}: {}", name, error.what());
    }
}

Image read_image(const std::filesystem::path& path) {
    const std::string bytes = read_bytes(path);
    Image image = decode_image(bytes, path.string());
    const int orientation = bytes.starts_with(jpeg_signature) ? exif_orientation(bytes) : exif_upright;
    return orientation == exif_upright ? std::move(image) : image.upright(orientation);
}

} // namespace apps
