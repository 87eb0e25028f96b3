#pragma once

#include "import/images/image.hpp"

namespace apps {

bool is_webp(std::string_view bytes);

/// Of an animation, the first frame.
Image decode_webp(std::string_view bytes, const ImageRequest& request);

/// Empty if it has none.
std::string webp_chunk(std::string_view bytes, const char* name);

/// From 8 bits, without loss.
std::string encode_webp(const Image& image, const ImageLabels& labels);

} // namespace apps
