#include "import/images/image.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "files/text.hpp"
#include "import/images/exr.hpp"
#include "import/images/jpeg.hpp"
#include "import/images/png.hpp"
#include "import/images/webp.hpp"
#include "import/isolation.hpp"

#include <glm/common.hpp>
#include <libexif/exif-data.h>
#include <stb_image.h>

#include <cstring>
#include <memory>

namespace apps {
namespace {

constexpr int exif_upright = 1;
constexpr int exif_upside_down_mirrored = 4;

Image decode_with_stb(std::string_view bytes) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const auto length = static_cast<int>(bytes.size());
    glm::ivec2 size{};
    int channels = 0;
    if (stbi_info_from_memory(data, length, &size.x, &size.y, &channels) == 0) {
        fail("{}", bytes.starts_with("\xABKTX") ? "there is no decoder for KTX2"
                                                : "it is not a PNG, JPEG, WebP or OpenEXR image");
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

/// From a JPEG file, or from an EXIF block.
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

template <typename Number>
void store_pixel(glm::vec4 numbers, std::uint8_t* bytes) {
    const glm::vec<4, Number> pixel{std::is_integral_v<Number> ? glm::round(numbers) : numbers};
    std::memcpy(bytes, &pixel.x, sizeof pixel);
}

int orientation_of(std::string_view bytes) {
    if (is_webp(bytes)) {
        const std::string label{"Exif\0\0", 6};
        const std::string block = webp_chunk(bytes, "EXIF");
        return exif_orientation(block.starts_with(label) ? block : label + block);
    }
    return bytes.starts_with(jpeg_signature) ? exif_orientation(bytes) : exif_upright;
}

} // namespace

std::string ImageLabels::xmp() const {
    constexpr std::size_t longest = 10'000; // a segment of a JPEG file has no room for much more
    std::string text;
    for (const char letter : credit.substr(0, longest)) {
        text += letter == '&' ? "&amp;" : letter == '<' ? "&lt;" : std::string{letter};
    }
    return R"(<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">)"
           R"(<rdf:Description rdf:about="" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:rights><rdf:Alt>)"
           R"(<rdf:li xml:lang="x-default">)" +
           text + "</rdf:li></rdf:Alt></dc:rights></rdf:Description></rdf:RDF></x:xmpmeta>";
}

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

void Image::set(int x, int y, glm::vec4 numbers) {
    const auto store = sample == Sample::float32  ? store_pixel<float>
                       : sample == Sample::uint16 ? store_pixel<std::uint16_t>
                                                  : store_pixel<std::uint8_t>;
    store(numbers, &bytes[offset(x, y)]);
}

Image Image::upright(int orientation) const {
    if (orientation <= exif_upright || orientation > 8) {
        return *this;
    }
    const bool transposed = orientation >= 5;
    const bool from_right = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
    const bool from_bottom = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    Image result{transposed ? glm::ivec2{size.y, size.x} : size, sample, has_alpha};
    result.note = note;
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
    return extension == ".png" || extension == ".jpg" || extension == ".jpeg" || extension == ".webp" ||
           extension == ".exr";
}

Image decode_image(std::string_view bytes, const std::string& name, const ImageRequest& request) {
    try {
        if (bytes.starts_with(exr_signature)) {
            return decode_exr(bytes, request);
        }
        if (request.only_if_layered) {
            return {};
        }
        if (bytes.starts_with(png_signature)) {
            return decode_png(bytes, request);
        }
        if (bytes.starts_with(jpeg_signature)) {
            return decode_jpeg(bytes, request);
        }
        return is_webp(bytes) ? decode_webp(bytes, request) : decode_with_stb(bytes);
    } catch (const std::exception& error) {
        const std::string_view cause = error.what();
        fail("cannot read {}: {}", name,
             cause.find("end of file") != std::string_view::npos ? "it is cut short" : cause);
    }
}

Image read_image(const std::filesystem::path& path, ImageRequest request) {
    std::string file = path.string();
    std::error_code ignored;
    if (const std::size_t mark = lower_case(file).rfind(".exr:");
        mark != std::string::npos && !exists(path, ignored)) {
        request.layer = request.only_if_layered ? "" : file.substr(mark + 5);
        file.resize(mark + 4);
    }
    const std::string bytes = read_bytes(file);
    return read_image_isolated(file, [&] {
        Image image = decode_image(bytes, file, request);
        const int orientation = orientation_of(bytes);
        return orientation == exif_upright ? std::move(image) : image.upright(orientation);
    });
}

} // namespace apps
