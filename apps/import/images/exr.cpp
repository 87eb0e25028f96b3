#include "import/images/exr.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"
#include "import/images/profile.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputPart.h>
#include <ImfMultiPartInputFile.h>
#include <ImfRgbaFile.h>
#include <ImfStandardAttributes.h>
#include <ImfStdIO.h>
#include <glm/vec3.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <map>

namespace apps {
namespace {

struct ExrLayer {
    int part = 0;
    std::string name; ///< Such as "ViewLayer.Depth". It is empty for the file's main picture.
    std::array<std::string, 4> channels; ///< For red, green, blue and alpha. A grey layer has only red.

    /// The last word of its name, in lower case and without spaces.
    [[nodiscard]] std::string key() const {
        std::string word = lower_case(name.substr(name.rfind('.') + 1));
        std::erase_if(word, [](char letter) { return letter == ' ' || letter == '_'; });
        return word;
    }
};

/// Takes R, G and B, or X, Y and Z, as one layer. Every other channel is a layer by itself.
void add_exr_layers(int part, const std::string& name, std::map<std::string, std::string> channels,
                    std::vector<ExrLayer>& layers) {
    const auto take = [&](const std::string& letter) {
        return channels.contains(letter) ? channels.extract(letter).mapped() : "";
    };
    const bool is_single = channels.size() == 1 && !name.empty();
    for (const auto& [red, green, blue] :
         {std::array{"r", "g", "b"}, {"red", "green", "blue"}, {"x", "y", "z"}, {"y", "ry", "by"}}) {
        if (channels.contains(red) && channels.contains(green) && channels.contains(blue)) {
            layers.push_back(
                {part,
                 name,
                 {take(red), take(green), take(blue), take(channels.contains("a") ? "a" : "alpha")}});
        }
    }
    if (channels.contains("y")) {
        layers.push_back({part, name, {take("y"), "", "", take("a")}});
    }
    for (const auto& [letter, channel] : channels) {
        layers.push_back({part, is_single ? name : channel, {channel}});
    }
}

std::vector<ExrLayer> exr_layers(const Imf::MultiPartInputFile& file) {
    std::vector<ExrLayer> layers;
    for (int part = 0; part < file.parts(); ++part) {
        const Imf::Header& header = file.header(part);
        std::map<std::string, std::map<std::string, std::string>> groups;
        for (auto channel = header.channels().begin(); channel != header.channels().end(); ++channel) {
            const std::string name = channel.name();
            const std::size_t dot = name.rfind('.');
            const std::string unnamed = part > 0 && header.hasName() ? header.name() : "";
            groups[dot == std::string::npos ? unnamed : name.substr(0, dot)]
                  [lower_case(name.substr(dot + 1))] = name;
        }
        for (auto& [name, channels] : groups) {
            add_exr_layers(part, name, std::move(channels), layers);
        }
    }
    return layers;
}

/// The best first.
std::vector<std::string_view> usual_names(Pass pass) {
    switch (pass) {
    case Pass::depth:
        return {"depth", "z", "zdepth", "denoisingdepth"};
    case Pass::normal:
        return {"normal", "normals", "n", "denoisingnormal"};
    case Pass::ids:
        return {"indexob", "objectindex", "objectid", "id", "ids", "cryptoobject00"};
    default:
        return {"", "composite", "combined", "rgba", "color", "colour", "beauty", "image"};
    }
}

const ExrLayer* find_exr_layer(const std::vector<ExrLayer>& layers, const ImageRequest& request) {
    const auto first = [&](const auto& fits) {
        const auto found = std::ranges::find_if(layers, fits);
        return found == layers.end() ? nullptr : &*found;
    };
    if (!request.layer.empty()) {
        return first([&](const ExrLayer& layer) {
            return layer.name == request.layer || layer.channels[0] == request.layer ||
                   layer.name.ends_with('.' + request.layer);
        });
    }
    for (const std::string_view name : usual_names(request.pass)) {
        if (const ExrLayer* found = first([&](const ExrLayer& layer) { return layer.key() == name; })) {
            return request.only_if_layered && layers.size() == 1 ? nullptr : found;
        }
    }
    if (request.only_if_layered || layers.empty()) {
        return nullptr;
    }
    if (request.pass == Pass::color) {
        const ExrLayer* colored =
            first([](const ExrLayer& layer) { return lower_case(layer.channels[2]).ends_with('b'); });
        return colored != nullptr ? colored : &layers.front();
    }
    // A file of one pass has it as its main picture, perhaps beside an alpha.
    const auto is_alpha = [](const ExrLayer& layer) { return layer.key() == "a"; };
    return std::ssize(layers) - std::ranges::count_if(layers, is_alpha) <= 1
               ? (is_alpha(layers.front()) ? &layers.back() : &layers.front())
               : nullptr;
}

glm::ivec2 size_of(const Imath::Box2i& window) {
    return {window.size().x + 1, window.size().y + 1};
}

Image read_exr_channels(Imf::InputPart part, const ExrLayer& layer) {
    const Imath::Box2i window = part.header().dataWindow();
    Image image{size_of(window), Sample::float32, !layer.channels[3].empty()};
    Imf::FrameBuffer slices;
    for (std::size_t channel = 0; channel < layer.channels.size(); ++channel) {
        constexpr double missing = 1.0;
        const std::string& name = layer.channels[channel];
        slices.insert(name.empty() ? "missing " + std::to_string(channel) : name,
                      Imf::Slice::Make(Imf::FLOAT, &image.bytes[channel * sizeof(float)], window,
                                       image.pixel_bytes(), image.offset(0, 1), 1, 1, missing));
    }
    part.setFrameBuffer(slices);
    part.readPixels(window.min.y, window.max.y);
    if (layer.channels[1].empty()) {
        image.transform([](glm::vec4 pixel) { return glm::vec4{glm::vec3{pixel.r}, pixel.a}; });
    } else if (layer.key().starts_with("crypto")) { // its first channel holds the bits of a name's hash
        image.transform([](glm::vec4 pixel) {
            return glm::vec4{glm::vec3{static_cast<float>(std::bit_cast<std::uint32_t>(pixel.r) & 0xFFFFFFU)},
                             1};
        });
    }
    return image;
}

Image read_luminance_and_chroma(Imf::IStream& stream, const ExrLayer& layer) {
    stream.seekg(0);
    Imf::RgbaInputFile file{stream, layer.name};
    const Imath::Box2i window = file.dataWindow();
    Image image{size_of(window), Sample::float32, !layer.channels[3].empty()};
    std::vector<Imf::Rgba> row(image.size.x);
    file.setFrameBuffer(row.data() - window.min.x, 1, 0);
    for (int y = 0; y < image.size.y; ++y) {
        file.readPixels(window.min.y + y);
        for (int x = 0; x < image.size.x; ++x) {
            image.set(x, y, {float{row[x].r}, float{row[x].g}, float{row[x].b}, float{row[x].a}});
        }
    }
    return image;
}

/// What the data does not cover is empty: black, transparent and background.
Image in_display_window(Image data, const Imf::Header& header) {
    const Imath::Box2i& shown = header.displayWindow();
    const Imath::Box2i& held = header.dataWindow();
    if (shown == held) {
        return data;
    }
    Image image{size_of(shown), Sample::float32, data.has_alpha};
    for (int y = std::max(shown.min.y, held.min.y); y <= std::min(shown.max.y, held.max.y); ++y) {
        for (int x = std::max(shown.min.x, held.min.x); x <= std::min(shown.max.x, held.max.x); ++x) {
            image.set(x - shown.min.x, y - shown.min.y, data.at(x - held.min.x, y - held.min.y));
        }
    }
    return image;
}

} // namespace

Image decode_exr(std::string_view bytes, const ImageRequest& request) {
    Imf::StdISStream stream;
    stream.str(std::string{bytes});
    Imf::MultiPartInputFile file{stream};
    const std::vector<ExrLayer> layers = exr_layers(file);
    const ExrLayer* layer = find_exr_layer(layers, request);
    if (layer == nullptr && request.only_if_layered) {
        return {};
    }
    if (layer == nullptr) {
        std::string names;
        for (const ExrLayer& each : layers) {
            names += (names.empty() ? "" : ", ") + (each.name.empty() ? each.channels[0] : each.name);
        }
        fail("it has no layer called {}: choose one of {}, as FILE:LAYER",
             request.layer.empty() ? usual_names(request.pass).front() : request.layer, names);
    }
    if (!file.partComplete(layer->part)) {
        fail("the OpenEXR file is cut short");
    }
    const Imf::Header& header = file.header(layer->part);
    Image image =
        in_display_window(layer->channels[1].ends_with("RY") ? read_luminance_and_chroma(stream, *layer)
                                                             : read_exr_channels({file, layer->part}, *layer),
                          header);
    if (request.converts_colors() && Imf::hasChromaticities(header) &&
        Imf::chromaticities(header) != Imf::Chromaticities{}) {
        const auto& [red, green, blue, white] = Imf::chromaticities(header);
        convert_primaries(image,
                          {{{red.x, red.y}, {green.x, green.y}, {blue.x, blue.y}, {white.x, white.y}}});
    }
    return image;
}

std::string encode_exr(const Image& image, const ImageLabels& labels) {
    Imf::Header header{image.size.x, image.size.y};
    if (!labels.credit.empty()) {
        Imf::addOwner(header, labels.credit);
    }
    if (labels.dpi > 0) {
        Imf::addXDensity(header, static_cast<float>(labels.dpi));
    }
    Imf::StdOSStream stream;
    {
        Imf::RgbaOutputFile file{stream, header, image.has_alpha ? Imf::WRITE_RGBA : Imf::WRITE_RGB};
        std::vector<Imf::Rgba> row(image.size.x);
        file.setFrameBuffer(row.data(), 1, 0);
        for (int y = 0; y < image.size.y; ++y) {
            for (int x = 0; x < image.size.x; ++x) {
                const glm::vec4 pixel = image.at(x, y);
                row[x] = {pixel.r, pixel.g, pixel.b, pixel.a};
            }
            file.writePixels();
        }
    }
    return stream.str();
}

} // namespace apps
