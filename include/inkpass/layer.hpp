#pragma once

#include <inkpass/effect.hpp>

#include <optional>
#include <span>
#include <string>
#include <vector>

namespace inkpass {

/// The modes of W3C Compositing and Blending Level 1, and `add`. Layers blend in display-encoded values.
enum class Blend {
    normal,
    multiply,
    screen,
    overlay,
    darken,
    lighten,
    color_dodge,
    color_burn,
    hard_light,
    soft_light,
    difference,
    exclusion,
    hue,
    saturation,
    color,
    luminosity,
    add,
};

/// The names of the modes in a look, in the order of the enum.
INKPASS_API std::span<const std::string_view> blend_names();

/// Where a layer applies. The parts that are given multiply; with none, it applies everywhere.
struct Mask {
    std::vector<std::uint32_t> objects{}; ///< Only on the objects with these ids.

    /// More objects, by the names that `PassGraph::set_object_lookup` resolves.
    std::vector<std::string> names{};

    std::optional<int> texture{};     ///< By the red channel of this one of `Frame::user_textures`.
    std::optional<glm::vec2> depth{}; ///< Only between these distances, in world units.
    bool invert = false;
    float feather = 0.0F; ///< How far the border fades to either side, 0 to 256 logical pixels.

    bool operator==(const Mask&) const = default;
};

struct LayerOptions {
    std::string name{}; ///< By default the effect's.
    bool enabled = true;

    /// What the effect reads: "previous", "scene", or the picture as it was after the layer of that name.
    std::string input = "previous";

    Blend blend = Blend::normal;
    float opacity = 1.0F;
    Mask mask{};

    bool operator==(const LayerOptions&) const = default;
};

/// Finds a layer again after the list has changed. Each new one differs from all others, and a copy of a
/// layer or of a look keeps it.
class INKPASS_API LayerHandle {
public:
    LayerHandle();

    bool operator==(const LayerHandle&) const = default;

private:
    std::uint64_t number_;
};

/// An effect, and how its result joins the picture so far.
struct Layer {
    Effect effect;
    LayerOptions options{};
    LayerHandle handle{};

    [[nodiscard]] const std::string& name() const {
        return options.name.empty() ? effect.name() : options.name;
    }

    bool operator==(const Layer& other) const { return effect == other.effect && options == other.options; }
};

} // namespace inkpass
