#include "import/images/webp.hpp"

#include "files/fail.hpp"
#include "import/images/profile.hpp"

#include <webp/decode.h>
#include <webp/encode.h>
#include <webp/mux.h>

#include <memory>

namespace apps {
namespace {

using Mux = std::unique_ptr<WebPMux, decltype(&WebPMuxDelete)>;
using WebpBytes = std::unique_ptr<void, decltype(&WebPFree)>;

WebPData webp_data(std::string_view bytes) {
    return {reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size()};
}

Mux open_webp(std::string_view bytes) {
    const WebPData data = webp_data(bytes);
    return {WebPMuxCreate(&data, 0), WebPMuxDelete};
}

/// Takes over what the library has allocated.
std::string take_bytes(const WebPData& data) {
    const WebpBytes owner{const_cast<std::uint8_t*>(data.bytes), WebPFree};
    return {reinterpret_cast<const char*>(data.bytes), data.size};
}

} // namespace

bool is_webp(std::string_view bytes) {
    return bytes.starts_with("RIFF") && bytes.size() >= 12 && bytes.substr(8, 4) == "WEBP";
}

std::string webp_chunk(std::string_view bytes, const char* name) {
    const Mux mux = open_webp(bytes);
    WebPData chunk{};
    return WebPMuxGetChunk(mux.get(), name, &chunk) == WEBP_MUX_OK
               ? std::string{reinterpret_cast<const char*>(chunk.bytes), chunk.size}
               : "";
}

Image decode_webp(std::string_view bytes, const ImageRequest& request) {
    WebPData data = webp_data(bytes);
    WebPBitstreamFeatures features{};
    WebPGetFeatures(data.bytes, data.size, &features);
    const bool is_animated = features.has_animation != 0;
    std::string first_frame;
    if (WebPMuxFrameInfo frame{};
        is_animated && WebPMuxGetFrame(open_webp(bytes).get(), 1, &frame) == WEBP_MUX_OK) {
        first_frame = take_bytes(frame.bitstream);
        data = webp_data(first_frame);
    }
    if (WebPGetFeatures(data.bytes, data.size, &features) != VP8_STATUS_OK) {
        fail("the WebP image is damaged or cut short");
    }
    Image image{{features.width, features.height}, Sample::uint8, features.has_alpha != 0};
    if (WebPDecodeRGBAInto(data.bytes, data.size, image.bytes.data(), image.bytes.size(), 4 * image.size.x) ==
        nullptr) {
        fail("the WebP image is damaged or cut short");
    }
    image.note = is_animated ? "only the first frame of its animation was read" : "";
    if (request.converts_colors()) {
        apply_profile(image, webp_chunk(bytes, "ICCP"));
    }
    return image;
}

std::string encode_webp(const Image& image, const ImageLabels& labels) {
    constexpr int quick_compression = 2;
    WebPConfig config{};
    WebPPicture picture{};
    WebPMemoryWriter writer{};
    bool succeeded = WebPConfigInit(&config) != 0 &&
                     WebPConfigLosslessPreset(&config, quick_compression) != 0 &&
                     WebPPictureInit(&picture) != 0;
    picture.use_argb = 1;
    picture.width = image.size.x;
    picture.height = image.size.y;
    picture.writer = WebPMemoryWrite;
    picture.custom_ptr = &writer;
    succeeded = succeeded &&
                (image.has_alpha ? WebPPictureImportRGBA : WebPPictureImportRGBX)(
                    &picture, image.bytes.data(), 4 * image.size.x) != 0 &&
                WebPEncode(&config, &picture) != 0;
    WebPPictureFree(&picture);
    std::string bytes = take_bytes({writer.mem, writer.size});
    if (!succeeded) {
        fail("there is not enough memory to compress a WebP image of {}x{}", image.size.x, image.size.y);
    }
    if (labels.credit.empty()) {
        return bytes;
    }
    const Mux mux = open_webp(bytes);
    const std::string xmp = labels.xmp();
    const WebPData chunk = webp_data(xmp);
    WebPData whole{};
    if (WebPMuxSetChunk(mux.get(), "XMP ", &chunk, 0) != WEBP_MUX_OK ||
        WebPMuxAssemble(mux.get(), &whole) != WEBP_MUX_OK) {
        fail("cannot add the credit to the WebP image");
    }
    return take_bytes(whole);
}

} // namespace apps
