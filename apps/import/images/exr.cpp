#include "import/images/exr.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputFile.h>
#include <ImfStdIO.h>

#include <array>
#include <cstring>
#include <set>

namespace apps {
namespace {

/// The channels for red, green, blue and alpha. A grey image has only red.
std::array<std::string, 4> choose_exr_channels(const Imf::ChannelList& channels) {
    std::set<std::string> layers{""};
    for (auto channel = channels.begin(); channel != channels.end(); ++channel) {
        const std::string name = channel.name();
        layers.insert(name.substr(0, name.rfind('.') + 1));
    }
    for (const std::string_view letters : {"RGB", "XYZ"}) {
        for (const std::string& layer : layers) {
            const auto has = [&](char letter) { return channels.findChannel(layer + letter) != nullptr; };
            if (has(letters[0]) && has(letters[1]) && has(letters[2])) {
                return {layer + letters[0], layer + letters[1], layer + letters[2], layer + 'A'};
            }
        }
    }
    if (channels.findChannel("Y") != nullptr) {
        return {"Y", "", "", "A"};
    }
    return {channels.begin().name(), "", "", ""};
}

} // namespace

Image decode_exr(std::string_view bytes) {
    Imf::StdISStream stream;
    stream.str(std::string{bytes});
    Imf::InputFile file{stream};
    const Imath::Box2i window = file.header().dataWindow();
    const std::array<std::string, 4> names = choose_exr_channels(file.header().channels());
    Image image{{window.size().x + 1, window.size().y + 1},
                Sample::float32,
                file.header().channels().findChannel(names[3]) != nullptr};

    Imf::FrameBuffer slices;
    for (std::size_t channel = 0; channel < names.size(); ++channel) {
        constexpr double missing = 1.0;
        slices.insert(names[channel].empty() ? "missing " + std::to_string(channel) : names[channel],
                      Imf::Slice::Make(Imf::FLOAT, &image.bytes[channel * sizeof(float)], window,
                                       image.pixel_bytes(), image.offset(0, 1), 1, 1, missing));
    }
    file.setFrameBuffer(slices);
    file.readPixels(window.min.y, window.max.y);

    for (std::size_t pixel = 0; names[1].empty() && pixel < image.bytes.size();
         pixel += image.pixel_bytes()) {
        std::memcpy(&image.bytes[pixel + sizeof(float)], &image.bytes[pixel], sizeof(float));
        std::memcpy(&image.bytes[pixel + 2 * sizeof(float)], &image.bytes[pixel], sizeof(float));
    }
    return image;
}

} // namespace apps
