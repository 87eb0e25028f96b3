#pragma once

#include "import/images/image.hpp"

namespace apps {

inline constexpr std::string_view exr_signature = "\x76\x2F\x31\x01";

/// Takes the channels R, G, B and A, or X, Y and Z, of the first layer that has them. Failing that, the
/// first channel is taken as grey: so depth and ids can have any name.
Image decode_exr(std::string_view bytes);

} // namespace apps
