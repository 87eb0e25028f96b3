#include "import/images/profile.hpp"

#include <glm/common.hpp>
#include <lcms2.h>

#include <algorithm>
#include <memory>

namespace apps {
namespace {

using Profile = std::unique_ptr<void, decltype(&cmsCloseProfile)>;
using Conversion = std::unique_ptr<void, decltype(&cmsDeleteTransform)>;

constexpr const char* profile_ignored = "its colour profile is damaged or does not fit it, and was ignored";

Profile own_profile(cmsHPROFILE profile) {
    return {profile, cmsCloseProfile};
}

Profile open_profile(std::string_view bytes) {
    return own_profile(cmsOpenProfileFromMem(bytes.data(), static_cast<cmsUInt32Number>(bytes.size())));
}

/// Null if that is not possible. It works in place, and leaves the fourth channel alone.
Conversion conversion_to_srgb(const Profile& profile, cmsUInt32Number from, cmsUInt32Number to,
                              cmsUInt32Number flags = 0) {
    return {profile ? cmsCreateTransform(profile.get(), from, own_profile(cmsCreate_sRGBProfile()).get(), to,
                                         INTENT_PERCEPTUAL, flags)
                    : nullptr,
            cmsDeleteTransform};
}

void convert_pixels(const Conversion& conversion, Image& image) {
    for (int y = 0; y < image.size.y; ++y) {
        std::uint8_t* row = &image.bytes[image.offset(0, y)];
        cmsDoTransform(conversion.get(), row, row, image.size.x);
    }
}

/// Most profiles are one of the many copies of sRGB. Applying one would only add rounding.
bool is_srgb(const Profile& profile) {
    constexpr std::array<std::uint8_t, 24> probes{255, 0,   0,   0,   255, 0,  0,  0,   255, 12, 12, 12,
                                                  128, 128, 128, 200, 120, 60, 60, 160, 110, 90, 70, 210};
    std::array<std::uint8_t, probes.size()> results{};
    const Conversion conversion = conversion_to_srgb(profile, TYPE_RGB_8, TYPE_RGB_8, cmsFLAGS_NOOPTIMIZE);
    if (conversion) {
        cmsDoTransform(conversion.get(), probes.data(), results.data(), probes.size() / 3);
    }
    return std::ranges::equal(probes, results,
                              [](int first, int second) { return std::abs(first - second) <= 1; });
}

} // namespace

void apply_profile(Image& image, std::string_view bytes) {
    const Profile profile = open_profile(bytes);
    if (bytes.empty() || is_srgb(profile)) {
        return;
    }
    const cmsUInt32Number rgba = image.sample == Sample::uint8 ? TYPE_RGBA_8 : TYPE_RGBA_16;
    const cmsUInt32Number grey =
        COLORSPACE_SH(PT_GRAY) | CHANNELS_SH(1) | EXTRA_SH(3) | BYTES_SH(static_cast<unsigned>(image.sample));
    const bool is_grey = profile && cmsGetColorSpace(profile.get()) == cmsSigGrayData;
    bool has_color = false;
    for (int y = 0; is_grey && y < image.size.y; ++y) {
        for (int x = 0; x < image.size.x; ++x) {
            has_color = has_color || image.at(x, y).r != image.at(x, y).b;
        }
    }
    if (const Conversion conversion = conversion_to_srgb(profile, is_grey ? grey : rgba, rgba);
        conversion && !has_color) {
        convert_pixels(conversion, image);
    } else {
        image.note = profile_ignored;
    }
}

void convert_inks(Image& image, std::string_view bytes) {
    const Conversion conversion = conversion_to_srgb(open_profile(bytes), TYPE_CMYK_8_REV, TYPE_RGBA_8,
                                                     cmsFLAGS_BLACKPOINTCOMPENSATION);
    if (conversion) {
        convert_pixels(conversion, image);
    } else {
        image.note = bytes.empty() ? "it is CMYK with no colour profile, so its colours are only a guess"
                                   : profile_ignored;
    }
    image.transform([&](glm::vec4 pixel) {
        return glm::vec4{glm::vec3{pixel} * (conversion ? 1.0F : pixel.a / 255), 255};
    });
}

void convert_primaries(Image& image, const std::array<glm::vec2, 4>& chromaticities) {
    const auto linear_profile = [](const std::array<glm::vec2, 4>& points) {
        const auto point = [&](std::size_t index) {
            return cmsCIExyY{points.at(index).x, points.at(index).y, 1};
        };
        const cmsCIExyY white = point(3);
        const cmsCIExyYTRIPLE primaries{point(0), point(1), point(2)};
        const std::unique_ptr<cmsToneCurve, decltype(&cmsFreeToneCurve)> line{cmsBuildGamma(nullptr, 1.0),
                                                                              cmsFreeToneCurve};
        const std::array curves{line.get(), line.get(), line.get()};
        return own_profile(cmsCreateRGBProfile(&white, &primaries, curves.data()));
    };
    const Profile from = linear_profile(chromaticities);
    const Profile to = linear_profile({{{0.64F, 0.33F}, {0.3F, 0.6F}, {0.15F, 0.06F}, {0.3127F, 0.329F}}});
    const Conversion conversion{from ? cmsCreateTransform(from.get(), TYPE_RGBA_FLT, to.get(), TYPE_RGBA_FLT,
                                                          INTENT_RELATIVE_COLORIMETRIC, 0)
                                     : nullptr,
                                cmsDeleteTransform};
    if (conversion) {
        convert_pixels(conversion, image);
    } else {
        image.note = profile_ignored;
    }
}

} // namespace apps
