#include "import/images/caption.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"

#include <glm/common.hpp>
#include <stb_truetype.h>

#include <algorithm>
#include <bit>
#include <cmath>

namespace apps {
namespace {

std::vector<int> code_points(const std::string& utf8) {
    std::vector<int> points;
    for (const unsigned char byte : utf8) {
        const int marks = std::countl_one(byte);
        const int bits = byte & (0x7F >> marks);
        if (marks == 1 && !points.empty()) {
            points.back() = (points.back() & 0xFFFF) << 6 | bits;
        } else {
            points.push_back(bits);
        }
    }
    return points;
}

} // namespace

std::filesystem::path system_font() {
    std::error_code ignored;
    return std::filesystem::is_regular_file(INKPASS_FONT, ignored) ? INKPASS_FONT : "";
}

Caption::Caption(const std::string& text, glm::ivec2 picture_size, float pixel_scale) {
    const std::string file = system_font().empty() ? "" : read_bytes(system_font());
    stbtt_fontinfo font{};
    if (file.empty() || stbtt_InitFont(&font, reinterpret_cast<const unsigned char*>(file.data()), 0) == 0) {
        fail("lettering needs the font DejaVu Sans (Debian: fonts-dejavu-core)");
    }
    const std::vector<int> letters = code_points(' ' + text + ' ');
    const auto advance = [&](int letter) {
        int units = 0;
        stbtt_GetCodepointHMetrics(&font, letter, &units, nullptr);
        return static_cast<float>(units) * stbtt_ScaleForPixelHeight(&font, 1.0F);
    };
    float length = 0; // in heights
    std::ranges::for_each(letters, [&](int letter) { length += advance(letter); });
    constexpr float usual_height = 13.0F;
    const float height = std::min(usual_height * pixel_scale, static_cast<float>(picture_size.x) / length);
    size_ = glm::ceil(glm::vec2{length, 1.3F} * height);
    corner_ = picture_size - size_;
    ink_.resize(static_cast<std::size_t>(size_.x) * size_.y);

    const float scale = stbtt_ScaleForPixelHeight(&font, height);
    float pen = 0;
    for (const int letter : letters) {
        glm::ivec2 extent{};
        glm::ivec2 offset{};
        unsigned char* glyph = stbtt_GetCodepointBitmapSubpixel(
            &font, scale, scale, glm::fract(pen), 0, letter, &extent.x, &extent.y, &offset.x, &offset.y);
        for (int index = 0; glyph != nullptr && index < extent.x * extent.y; ++index) {
            const glm::ivec2 place =
                glm::ivec2{pen, 0.95F * height} + offset + glm::ivec2{index % extent.x, index / extent.x};
            if (place == glm::clamp(place, glm::ivec2{0}, size_ - 1)) {
                std::uint8_t& ink = ink_[place.y * size_.x + place.x];
                ink = std::max(ink, glyph[index]);
            }
        }
        stbtt_FreeBitmap(glyph, nullptr);
        pen += advance(letter) * height;
    }
}

void Caption::stamp(Image& band) {
    const bool is_linear = band.sample == Sample::float32;
    const glm::vec4 paper{is_linear ? 1.0F : 255.0F};
    const glm::vec4 ink = is_linear ? glm::vec4{0.02F, 0.02F, 0.02F, 1} : glm::vec4{40, 40, 40, 255};
    constexpr float paper_opacity = 0.8F;
    for (int y = std::max(corner_.y - next_row_, 0); y < band.size.y; ++y) {
        for (int x = std::max(corner_.x, 0); x < band.size.x; ++x) {
            const float coverage =
                static_cast<float>(ink_[(next_row_ + y - corner_.y) * size_.x + x - corner_.x]) / 255;
            band.set(x, y, glm::mix(glm::mix(band.at(x, y), paper, paper_opacity), ink, coverage));
        }
    }
    next_row_ += band.size.y;
}

} // namespace apps
