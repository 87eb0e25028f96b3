#include "import/images/png.hpp"

#include "files/fail.hpp"
#include "import/images/profile.hpp"

#include <spng.h>

#include <cmath>
#include <cstring>

namespace apps {
namespace {

void check_png(int status) {
    if (status == SPNG_IO_EOF) {
        fail("the PNG is cut short");
    }
    if (status != SPNG_OK && status != SPNG_EOI) {
        fail("PNG: {}", spng_strerror(status));
    }
}

int append_png_bytes(spng_ctx* /*encoder*/, void* file, void* bytes, std::size_t count) noexcept {
    try {
        static_cast<std::string*>(file)->append(static_cast<const char*>(bytes), count);
        return SPNG_OK;
    } catch (const std::bad_alloc&) {
        return SPNG_IO_ERROR;
    }
}

} // namespace

Image decode_png(std::string_view bytes, const ImageRequest& request) {
    const std::unique_ptr<spng_ctx, decltype(&spng_ctx_free)> decoder{spng_ctx_new(0), spng_ctx_free};
    constexpr std::size_t max_metadata_bytes = std::size_t{64} << 20;
    check_png(spng_set_chunk_limits(decoder.get(), max_metadata_bytes, max_metadata_bytes));
    check_png(spng_set_png_buffer(decoder.get(), bytes.data(), bytes.size()));
    spng_ihdr header{};
    check_png(spng_get_ihdr(decoder.get(), &header));

    spng_trns transparency{};
    const bool deep = header.bit_depth == 16;
    Image image{glm::ivec2{header.width, header.height}, deep ? Sample::uint16 : Sample::uint8,
                header.color_type == SPNG_COLOR_TYPE_GRAYSCALE_ALPHA ||
                    header.color_type == SPNG_COLOR_TYPE_TRUECOLOR_ALPHA};
    const int found = spng_get_trns(decoder.get(), &transparency);
    check_png(found == SPNG_ECHUNKAVAIL ? SPNG_OK : found);
    image.has_alpha = image.has_alpha || found == SPNG_OK;
    spng_iccp profile{};
    const bool has_profile = request.converts_colors() && spng_get_iccp(decoder.get(), &profile) == SPNG_OK;
    check_png(spng_decode_image(decoder.get(), image.bytes.data(), image.bytes.size(),
                                deep ? SPNG_FMT_RGBA16 : SPNG_FMT_RGBA8, SPNG_DECODE_TRNS));
    if (has_profile) {
        apply_profile(image, {profile.profile, profile.profile_len});
    }
    return image;
}

PngEncoder::PngEncoder(glm::ivec2 size, ImageLabels labels)
    : size_{size}, labels_{std::move(labels)}, encoder_{spng_ctx_new(SPNG_CTX_ENCODER)} {}

PngEncoder::~PngEncoder() {
    spng_ctx_free(encoder_);
}

void PngEncoder::start(const Image& band) {
    spng_ihdr header{.width = static_cast<std::uint32_t>(size_.x),
                     .height = static_cast<std::uint32_t>(size_.y),
                     .bit_depth = static_cast<std::uint8_t>(8 * static_cast<int>(band.sample)),
                     .color_type = static_cast<std::uint8_t>(band.has_alpha ? SPNG_COLOR_TYPE_TRUECOLOR_ALPHA
                                                                            : SPNG_COLOR_TYPE_TRUECOLOR)};
    check_png(spng_set_png_stream(encoder_, append_png_bytes, &bytes_));
    check_png(spng_set_ihdr(encoder_, &header));
    constexpr int quick_compression = 3; // zlib's default takes far longer to save a few percent
    check_png(spng_set_option(encoder_, SPNG_IMG_COMPRESSION_LEVEL, quick_compression));
    check_png(spng_set_option(encoder_, SPNG_FILTER_CHOICE, SPNG_FILTER_CHOICE_SUB | SPNG_FILTER_CHOICE_UP));

    if (labels_.dpi > 0) {
        constexpr double metres_per_inch = 0.0254;
        const auto per_metre = static_cast<std::uint32_t>(std::lround(labels_.dpi / metres_per_inch));
        spng_phys density{.ppu_x = per_metre, .ppu_y = per_metre, .unit_specifier = 1};
        check_png(spng_set_phys(encoder_, &density));
    }
    char nothing = '\0';
    spng_text credit{.keyword = "Copyright",
                     .type = SPNG_ITXT,
                     .length = labels_.credit.size(),
                     .text = labels_.credit.data(),
                     .language_tag = &nothing,
                     .translated_keyword = &nothing};
    if (!labels_.credit.empty()) {
        check_png(spng_set_text(encoder_, &credit, 1));
    }
    check_png(spng_encode_image(encoder_, nullptr, 0, SPNG_FMT_PNG,
                                SPNG_ENCODE_PROGRESSIVE | SPNG_ENCODE_FINALIZE));
}

void PngEncoder::add(const Image& band) {
    if (bytes_.empty()) {
        start(band);
    }
    const std::size_t kept = band.pixel_bytes() / 4 * (band.has_alpha ? 4 : 3);
    std::vector<std::uint8_t> row(kept * band.size.x);
    for (int y = 0; y < band.size.y; ++y) {
        for (int x = 0; x < band.size.x; ++x) {
            std::memcpy(&row[kept * x], &band.bytes[band.offset(x, y)], kept);
        }
        check_png(spng_encode_row(encoder_, row.data(), row.size()));
    }
}

} // namespace apps
