#include "import/images/jpeg.hpp"

#include "files/fail.hpp"
#include "import/images/profile.hpp"

#include <glm/common.hpp>
#include <turbojpeg.h>

#include <map>
#include <memory>

namespace apps {
namespace {

using namespace std::string_view_literals;

using Codec = std::unique_ptr<void, decltype(&tjDestroy)>;

struct JpegHeader {
    glm::ivec2 size{};
    std::string profile;
};

JpegHeader read_jpeg_header(std::string_view bytes) {
    constexpr std::string_view profile_label = "ICC_PROFILE\0"sv;
    constexpr int start_of_scan = 0xDA;
    const auto number = [&](std::size_t at) {
        return at < bytes.size() ? int{static_cast<unsigned char>(bytes[at])} : 0;
    };
    const auto pair = [&](std::size_t at) { return 256 * number(at) + number(at + 1); };
    JpegHeader header;
    std::map<int, std::string_view> pieces; // a profile may need several segments
    for (std::size_t at = 2; at + 4 < bytes.size() && number(at) == 0xFF && number(at + 1) != start_of_scan;
         at += 2 + pair(at + 2)) {
        const std::string_view segment = bytes.substr(at + 4, std::max(pair(at + 2), 2) - 2);
        if (number(at + 1) >= 0xC0 && number(at + 1) <= 0xC2) {
            header.size = {pair(at + 7), pair(at + 5)};
        } else if (segment.starts_with(profile_label) && segment.size() > profile_label.size() + 2) {
            pieces[number(at + 4 + profile_label.size())] = segment.substr(profile_label.size() + 2);
        }
    }
    for (const auto& [order, piece] : pieces) {
        header.profile += piece;
    }
    return header;
}

std::string two_bytes(std::size_t number) {
    return {static_cast<char>(number >> 8U), static_cast<char>(number)};
}

} // namespace

Image decode_jpeg(std::string_view bytes, const ImageRequest& request) {
    const JpegHeader header = read_jpeg_header(bytes);
    const Codec codec{tjInitDecompress(), tjDestroy};
    const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
    glm::ivec2 size{};
    int subsampling = 0;
    int space = 0;
    // It also fails for a rare subsampling, which it then decodes all the same.
    tjDecompressHeader3(codec.get(), data, bytes.size(), &size.x, &size.y, &subsampling, &space);
    size = size.x > 0 ? size : header.size;
    if (size.x == 0) {
        fail("the JPEG is damaged or cut short, or of a rare kind");
    }
    const bool is_cmyk = space == TJCS_CMYK || space == TJCS_YCCK;
    Image image{size, Sample::uint8, false};
    if (tjDecompress2(codec.get(), data, bytes.size(), image.bytes.data(), size.x, 0, size.y,
                      is_cmyk ? TJPF_CMYK : TJPF_RGBA, TJFLAG_ACCURATEDCT | TJFLAG_LIMITSCANS) != 0) {
        const std::string_view cause = tjGetErrorStr2(codec.get());
        if (tjGetErrorCode(codec.get()) == TJERR_FATAL ||
            cause.find("remature end") != std::string_view::npos) {
            fail("the JPEG is damaged or cut short: {}", cause);
        }
    }
    if (is_cmyk) {
        convert_inks(image, header.profile);
    } else if (request.converts_colors()) {
        apply_profile(image, header.profile);
    }
    return image;
}

std::string encode_jpeg(Image image, const ImageLabels& labels) {
    constexpr int quality = 93;
    if (image.has_alpha) {
        image.transform([](glm::vec4 pixel) { return glm::mix(glm::vec4{255}, pixel, pixel.a / 255); });
    }
    const Codec codec{tjInitCompress(), tjDestroy};
    unsigned char* data = nullptr;
    unsigned long length = 0;
    const int status = tjCompress2(codec.get(), image.bytes.data(), image.size.x, 0, image.size.y, TJPF_RGBA,
                                   &data, &length, TJSAMP_444, quality, TJFLAG_ACCURATEDCT);
    const std::unique_ptr<unsigned char, decltype(&tjFree)> owner{data, tjFree};
    if (status != 0) {
        fail("JPEG: {}", tjGetErrorStr2(codec.get()));
    }
    std::string bytes{reinterpret_cast<const char*>(data), length};
    constexpr std::size_t density_at = 13; // within the JFIF segment, which comes first
    constexpr std::size_t after_jfif = 20;
    if (labels.dpi > 0) {
        const std::string dots = two_bytes(static_cast<std::size_t>(std::lround(labels.dpi)));
        bytes.replace(density_at, 5, '\1' + dots + dots);
    }
    if (!labels.credit.empty()) {
        const std::string segment = std::string{"http://ns.adobe.com/xap/1.0/\0"sv} + labels.xmp();
        bytes.insert(after_jfif, "\xFF\xE1" + two_bytes(segment.size() + 2) + segment);
    }
    return bytes;
}

} // namespace apps
