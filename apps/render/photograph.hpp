// Puts a photograph, or the passes of an offline renderer, through a graph.
#pragma once

#include "render/surface.hpp"
#include "scene/camera.hpp"

#include <inkpass/pass_graph.hpp>

namespace apps {

/// The images that go with a picture, and the camera that made them. Any path may be empty.
struct Passes {
    /// Distance along the view axis. OpenEXR holds it as it is. Black to white in a PNG spans `depth_span`,
    /// and pure white is background.
    std::filesystem::path depth;
    glm::vec2 depth_span{1.0F, 100.0F};

    /// -1..1 in OpenEXR, mapped to 0..1 in a PNG. In view space (+Z towards the viewer), unless `view` is
    /// given.
    std::filesystem::path normal;
    std::optional<glm::mat4> view;

    /// The red channel of a grey or OpenEXR image, or 0xRRGGBB of a coloured one.
    std::filesystem::path ids;

    float fov = Camera{}.fov;          ///< Vertical, in degrees.
    std::optional<float> ortho_height; ///< Makes the camera orthographic, and this tall in world units.
};

/// An image and its passes on the GPU.
class Photograph {
public:
    /// With `raw`, pixels are plain numbers and no colour is converted.
    /// The passes that an OpenEXR file holds beside its picture serve where none is given.
    explicit Photograph(const std::filesystem::path& path, const Passes& passes = {}, bool raw = false);

    /// Empty, or what the user should know about how it was read.
    [[nodiscard]] const std::string& note() const { return note_; }
    [[nodiscard]] Sample sample() const { return sample_; }

    [[nodiscard]] glm::ivec2 size() const { return color_.size(); }
    [[nodiscard]] const inkpass::Frame& frame() const { return frame_; }

    /// The result keeps alpha.
    [[nodiscard]] Image apply(inkpass::PassGraph& graph, Sample sample, float pixel_scale = 1.0F) const;

private:
    [[nodiscard]] Image read_pass(const std::filesystem::path& given, const std::filesystem::path& own,
                                  Pass pass) const;
    Image add_depth(const Image& stored, const Passes& passes);

    std::string note_;
    Sample sample_ = Sample::uint8;
    Surface color_;
    Surface depth_;
    Surface normal_;
    Surface ids_;
    inkpass::Frame frame_;
};

} // namespace apps
