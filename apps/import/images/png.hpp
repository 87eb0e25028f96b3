#pragma once

#include "import/images/image.hpp"

#include <memory>

struct spng_ctx;

namespace apps {

inline constexpr std::string_view png_signature = "\x89PNG";

/// Every colour type and depth. Sixteen bits stay sixteen.
Image decode_png(std::string_view bytes, const ImageRequest& request);

/// Compresses a picture band by band, so that a poster is never held whole.
class PngEncoder {
public:
    PngEncoder(glm::ivec2 size, ImageLabels labels);
    PngEncoder(const PngEncoder&) = delete;
    PngEncoder& operator=(const PngEncoder&) = delete;
    ~PngEncoder();

    /// The next rows from the top, in 8 or 16 bits. The first band decides the depth and whether there is
    /// alpha.
    void add(const Image& band);

    /// The file, once every row has been added.
    [[nodiscard]] std::string_view bytes() const { return bytes_; }

private:
    void start(const Image& band);

    glm::ivec2 size_;
    ImageLabels labels_;
    std::string bytes_;
    spng_ctx* encoder_;
};

} // namespace apps
