// What a host hands over each frame, and where the picture goes.
#pragma once

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>

#include <array>
#include <cstdint>
#include <optional>

namespace inkpass {

/// A rectangle in texels, counted from row 0 of its texture or framebuffer.
struct Rect {
    /// As a width or height: all that there is.
    static constexpr int whole = -1;

    int x = 0;
    int y = 0;
    int width = whole;
    int height = whole;

    bool operator==(const Rect&) const = default;
};

enum class Encoding {
    automatic, ///< Float formats hold linear light, all others sRGB.
    srgb,
    linear,
    raw, ///< Plain numbers. On a frame, this turns off every colour conversion in the graph.
};

enum class Alpha { ignored, premultiplied, straight };

/// Which edge of the picture row 0 is.
enum class Rows { bottom_up, top_down };

/// Reversed depth and an infinite far plane need no field: they show in the projection.
enum class DepthEncoding {
    minus_one_to_one, ///< A depth buffer under OpenGL's default clip control.
    zero_to_one,      ///< A depth buffer under GL_ZERO_TO_ONE.
    linear,           ///< Distance along the view axis. Zero, infinity and the far plane are background.

    /// The buffer holds log2(1 + w) / log2(1 + far), with the far plane of the perspective projection.
    logarithmic,
};

enum class NormalEncoding {
    xyz,               ///< Unit vectors, in a float or signed texture.
    packed_xyz,        ///< Mapped to 0..1.
    octahedral,        ///< Two channels, -1..1 (Cigolle et al. 2014).
    packed_octahedral, ///< Two channels, mapped to 0..1.
};

enum class NormalSpace { view, world };

/// Whether the host's view space looks along -z (`right`) or along +z (`left`). A perspective projection
/// shows which. An orthographic one that is left-handed equals a right-handed one with reversed depth, so
/// there `automatic` goes by the side of the eye on which the view volume lies.
enum class Handedness { automatic, right, left };

/// How a float channel holds an object id. Not every GPU keeps `bits` whole: prefer an integer texture.
enum class FloatId { value, bits };

/// A frame's place in a larger picture that is rendered in tiles, in pixels from the bottom left.
struct Canvas {
    glm::ivec2 size{0};   ///< Zero: the frame is the whole picture.
    glm::ivec2 offset{0}; ///< Of the frame's bottom left pixel. A margin may hang over the edge.
};

/// One translucent layer in front of the opaque picture, in the frame's own conventions and size. The opaque
/// picture's textures hold what lies behind it.
struct GlassLayer {
    std::uint32_t color = 0;     ///< Premultiplied, and zero where there is no glass.
    std::uint32_t depth = 0;     ///< Of the nearest translucent surface. Required with `color`.
    std::uint32_t normal = 0;    ///< Rebuilt from depth when absent.
    std::uint32_t object_id = 0; ///< Optional.
};

/// What a frame's textures are, so that the driver need not be asked. OpenGL ES 3.0 cannot be, and elsewhere
/// each question can stall a threaded driver. A format is a sized internal one, such as GL_RGBA8. The driver
/// is still asked about a texture whose format is left at 0.
struct TextureFormats {
    glm::ivec2 size{0}; ///< Of every texture whose format is given.
    std::uint32_t color = 0;
    std::uint32_t depth = 0;
    std::uint32_t normal = 0;
    std::uint32_t object_id = 0;
    std::uint32_t normal_depth_id = 0;
    GlassLayer glass{};
    std::array<std::uint32_t, 4> user_textures{};
    int layers = 0;  ///< Above 0, they are arrays.
    int samples = 0; ///< Above 0, they are multisampled.
    std::uint32_t motion = 0;

    /// Each that is not zero says that this user texture is a plain 2D one, of that size.
    std::array<glm::ivec2, 4> user_texture_sizes{};
};

/// The host's textures, by their GL names. Each may be 2D, an array, multisampled, or both.
/// Only `color` is required; an effect that needs more says so.
struct Frame {
    std::uint32_t color = 0;
    std::uint32_t depth = 0;
    std::uint32_t normal = 0;    ///< Rebuilt from depth when absent.
    std::uint32_t object_id = 0; ///< An unsigned integer or float texture. Id 0 is background.

    glm::mat4 view{1.0F};
    glm::mat4 projection{0.0F}; ///< Required with depth. Any that the scene can be drawn with.

    Encoding color_encoding = Encoding::automatic;
    Alpha alpha = Alpha::ignored;
    DepthEncoding depth_encoding = DepthEncoding::minus_one_to_one;
    NormalEncoding normal_encoding = NormalEncoding::xyz;
    NormalSpace normal_space = NormalSpace::view;

    /// One RGBA32F texture for whichever of the three above are absent: an octahedral normal (-1..1) in xy,
    /// linear depth in z and the object id in w.
    std::uint32_t normal_depth_id = 0;
    FloatId float_id = FloatId::value;

    /// The host's own textures, which masks and effects name by index. One whose size does not suit the
    /// frame's `region` is taken whole, and a mask stretches it over the picture.
    std::array<std::uint32_t, 4> user_textures{};

    int layer = 0; ///< Of every array texture.
    Rect region{}; ///< The part of every texture that holds the picture.
    Rows rows = Rows::bottom_up;

    float time = 0.0F;        ///< In seconds, for animated effects.
    float pixel_scale = 1.0F; ///< Pixels of the frame per logical pixel: high DPI times supersampling.
    Canvas canvas{};

    /// The nearest and farthest depth in view, in world units. When absent it is measured each frame; give it
    /// to keep tiles, two eyes or the frames of a film in agreement.
    std::optional<glm::vec2> depth_range{};

    /// Everything at or beyond this depth is background, such as a sky box that writes depth. With 0, only
    /// the far plane is.
    float sky_distance = 0.0F;

    Handedness handedness = Handedness::automatic;
    GlassLayer glass{};

    /// The textures have this many pixels along the side of each pixel of the picture, as those of a Refiner
    /// do. It only sets the default size of the target's viewport; `pixel_scale` must include it.
    int supersampling = 1;

    TextureFormats formats{};

    /// Each surface's texture coordinate now, less the one that it had in the last frame, without jitter.
    /// When absent, motion follows from depth and the last camera.
    std::uint32_t motion = 0;
    glm::vec2 motion_scale{1.0F}; ///< What turns the stored vectors into that: 0.5 for device coordinates.

    /// Keeps the history of frames apart that have the same layer, region, viewport and framebuffer.
    int eye = 0;
};

/// Where the picture goes: draw buffer 0 of a framebuffer, which may hold the frame's own colour texture.
struct Target {
    std::uint32_t framebuffer = 0;

    /// By default, of the frame's size. The picture is averaged down or interpolated up to any other.
    Rect viewport{};

    Encoding encoding = Encoding::automatic;
    std::optional<Alpha> alpha{}; ///< By default as in the frame. `ignored` writes 1.
    Rows rows = Rows::bottom_up;

    /// The sized internal format of draw buffer 0. If it is given, the framebuffer is taken on trust. On
    /// OpenGL ES before 3.2 it must then have no other draw buffer.
    std::uint32_t format = 0;

    /// With `format`: the texture in draw buffer 0, if that is one of the frame's own.
    std::uint32_t texture = 0;
};

} // namespace inkpass
