#pragma once

#include <inkpass/color.hpp>

#include <glm/mat4x4.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <span>

namespace inkpass {
class Declaration;
}

namespace inkpass::materials {

/// An axis-aligned box.
struct Box {
    glm::vec3 min{0.0F};
    glm::vec3 max{0.0F};
};

enum class Cap { none, solid, hatched };

/// A plane that cuts away everything on the side to which its normal points.
struct INKPASS_API Section {
    glm::vec3 point{0.0F};
    glm::vec3 normal{0.0F, 1.0F, 0.0F};

    /// What closes a cut solid. Caps use, and clear, the two highest of the target's 8 stencil bits.
    Cap cap = Cap::solid;
    Color color{0.13F, 0.13F, 0.15F}; ///< The colour of a solid cap, or of the lines of a hatched one.
    Color paper{1.0F, 1.0F, 1.0F};    ///< Between those lines.
    float hatch_spacing = 0.0F;       ///< In world units. At 0, the lines stay some 6 logical pixels apart.

    void declare(Declaration& declaration) const;
    bool operator==(const Section&) const = default;
};

/// What materials write to draw buffers 0 to 3. The target needs only those that it wants.
enum class Output {
    shaded,  ///< Premultiplied colour, view-space normal, and object id (`R32UI`).
    depth,   ///< None: only the depth buffer.
    surface, ///< Unlit colour; normal; id; and occlusion, roughness, metalness and emitted share.
};

/// A camera, and where its picture goes.
struct SceneView {
    unsigned framebuffer = 0;
    glm::ivec4 viewport{0}; ///< x, y, width and height.
    glm::mat4 view{1.0F};
    glm::mat4 projection{1.0F};
    bool reversed_depth = false;    ///< Nearer is greater.
    bool zero_to_one_depth = false; ///< `projection` is made for `GL_ZERO_TO_ONE`.

    float time = 0.0F;                       ///< In seconds. It moves the waves.
    float pixel_scale = 1.0F;                ///< Pixels per logical pixel.
    std::span<const Section> sections{};     ///< At most 6.
    std::span<const std::uint32_t> hidden{}; ///< Ids of objects to leave out; at most 16.

    Output output = Output::shaded;

    /// The point from which terrain measures distance, if not the camera. Shadows and stereo pairs share one.
    std::optional<glm::vec3> detail_origin{};

    /// If not 0, blended surfaces go here in place of `framebuffer`, as the layer that `Frame::glass` takes.
    /// It needs the same formats. The scope replaces all that its viewport held.
    unsigned glass_framebuffer = 0;
};

/// Draws the host's scene for a shadow map, a probe or an imposter. The framebuffer is bound and cleared, and
/// the viewport and the depth test are set. Open a DrawScope on the view, or draw with shaders of your own.
using DrawScene = std::function<void(const SceneView&)>;

} // namespace inkpass::materials
