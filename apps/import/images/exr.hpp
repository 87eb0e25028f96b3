#pragma once

#include "import/images/image.hpp"

namespace apps {

inline constexpr std::string_view exr_signature = "\x76\x2F\x31\x01";

/// The display window of one layer, in any part of the file. A pass is found by the names that renderers give
/// it, unless the request names a layer. A file of one layer serves as any pass. One channel is taken as
/// grey.
Image decode_exr(std::string_view bytes, const ImageRequest& request);

/// From floats, in half precision.
std::string encode_exr(const Image& image, const ImageLabels& labels);

} // namespace apps
