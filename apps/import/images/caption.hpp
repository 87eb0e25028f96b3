#pragma once

#include "import/images/image.hpp"

namespace apps {

/// A font file that the build found, or empty.
std::filesystem::path system_font();

/// A line of small print in the bottom right corner of a picture, on a pale strip.
class Caption {
public:
    /// `text` is UTF-8. It shrinks to fit the picture's width.
    Caption(const std::string& text, glm::ivec2 picture_size, float pixel_scale);

    /// Letters the next 8-bit band of the picture, counted from the top.
    void stamp(Image& band);

private:
    glm::ivec2 size_{};
    glm::ivec2 corner_{};
    std::vector<std::uint8_t> ink_;
    int next_row_ = 0;
};

} // namespace apps
