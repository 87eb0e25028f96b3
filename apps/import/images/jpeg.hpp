#pragma once

#include "import/images/image.hpp"

namespace apps {

inline constexpr std::string_view jpeg_signature = "\xFF\xD8\xFF";

/// Grey, RGB or CMYK.
Image decode_jpeg(std::string_view bytes, const ImageRequest& request);

/// From 8 bits, at a quality that keeps fine lines. What is transparent lies on white.
std::string encode_jpeg(Image image, const ImageLabels& labels);

} // namespace apps
