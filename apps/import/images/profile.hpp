// From an image's own colours to sRGB, through Little CMS.
#pragma once

#include "import/images/image.hpp"

#include <array>

namespace apps {

/// Applies an ICC profile to 8 or 16 bits of RGB or grey. Colours that sRGB lacks are clipped. A profile that
/// is damaged, or does not fit, changes nothing and leaves a note.
void apply_profile(Image& image, std::string_view bytes);

/// The same for an image whose four channels are the inks of CMYK, with 255 for none. Without a profile, they
/// are taken as ideal inks.
void convert_inks(Image& image, std::string_view bytes);

/// For linear floats, from the chromaticities of their red, green, blue and white.
void convert_primaries(Image& image, const std::array<glm::vec2, 4>& chromaticities);

} // namespace apps
