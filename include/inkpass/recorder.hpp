// How an effect states its passes. docs/writing-an-effect.md has the GLSL side.
#pragma once

#include <inkpass/shader.hpp>
#include <inkpass/table.hpp>

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>

#include <span>
#include <string_view>

namespace inkpass {

namespace graph {
class LayerRecorder;
}

/// An input of the effect, or the result of one of its passes. It is valid during one call of `record`.
class Image {
private:
    friend class graph::LayerRecorder;
    explicit Image(int id) : id_{id} {}
    int id_;
};

/// The values in which a pass reads and writes pictures.
enum class Space { linear, display };

/// What a pass promises of the picture that it writes. Pictures within 0..1 convert and store more cheaply.
enum class Bounds {
    none,
    unit,       ///< Always within 0..1.
    like_input, ///< Within 0..1 if the pictures that it reads are.
};

/// How a pass reads an image away from its own pixel.
struct Around {
    /// As a reach: the pass may read anywhere in the picture.
    static constexpr float anywhere = -1.0F;

    float reach = 1.0F; ///< The farthest read, in pixels of the image that is read.
    int taps = 0;       ///< About how many calls of `name(pixel)` each pixel makes.
    int bilinear = 0;   ///< About how many of `name_bilinear(position)`.
};

struct Sampling {
    bool bilinear = false;
    bool repeat = false;
};

/// One pass, while it is being stated. It converts to the image that it writes. Every `name` becomes a name
/// in the pass's GLSL, as do the effect's parameters.
class INKPASS_API Pass {
public:
    operator Image() const { return image_; }

    /// Reads the pass's own pixel, as the variable `name`. An image of another size is interpolated.
    Pass& read(std::string_view name, Image image);

    /// Reads any pixel, through the functions `name(ivec2)` and `name_bilinear(vec2)`. Borders clamp.
    Pass& read(std::string_view name, Image image, Around around);

    /// Linear light by default.
    Pass& space(Space space);

    /// By default a pass that reads a picture's neighbours has premultiplied alpha, and any other straight.
    Pass& premultiplied(bool premultiplied);

    /// `Format::picture` by default. Any other is data, which is never converted.
    Pass& output(Format format);

    /// Says that the picture's alpha is coverage: the layer paints over the picture so far, not in its place.
    Pass& covers();

    Pass& bounds(Bounds bounds);

    /// Runs at the frame's size divided by this, rounded up.
    Pass& downscale(int divisor) { return downscale({divisor, divisor}); }
    Pass& downscale(glm::ivec2 divisor);

    /// Runs at this size.
    Pass& size(glm::ivec2 size);

    /// Says that the pass would make 8-bit steps in its input visible, so nothing before it is kept in 8
    /// bits.
    Pass& amplifies();

    /// Says that the least change in its input can flip the result, as at a threshold. Unfused passes before
    /// it are then stored at full precision, so that fusion does not change the picture.
    Pass& branches();

    /// The pass's arithmetic, in units of one texture tap. The default, 2, suits a few lines of GLSL.
    Pass& cost(int taps);

    /// A value that can change with no recompile. The length of an array cannot.
    Pass& uniform(std::string_view name, int value);
    Pass& uniform(std::string_view name, float value);
    Pass& uniform(std::string_view name, glm::vec2 value);
    Pass& uniform(std::string_view name, glm::vec3 value);
    Pass& uniform(std::string_view name, glm::vec4 value);
    Pass& uniform(std::string_view name, const glm::mat3& value);
    Pass& uniform(std::string_view name, const glm::mat4& value);
    Pass& uniform(std::string_view name, std::span<const float> values);
    Pass& uniform(std::string_view name, std::span<const glm::vec4> values);

    /// A `const int`, such as a loop's bound. Each value compiles a program of its own.
    Pass& constant(std::string_view name, int value);

    /// A `sampler2D`, `sampler3D` or `usampler2D`, as suits the table.
    Pass& table(std::string_view name, const Table& table, Sampling sampling = {});

    /// GLSL of your own that the pass builds on. It goes before the pass's text, in the order of these calls,
    /// and can use the pass's images and values. A line `#include "NAME"` may stand for it there.
    Pass& include(const Shader& file);

    /// Makes it a compute pass, whose `void effect(ivec2 invocation)` runs this many times and writes to the
    /// coherent image `result`. That starts as zeros, or as a copy of `start`, of the same size and format.
    /// It needs OpenGL 4.3 or OpenGL ES 3.2.
    Pass& compute(glm::ivec2 invocations);
    Pass& compute(glm::ivec2 invocations, Image start);

private:
    friend class graph::LayerRecorder;
    Pass(graph::LayerRecorder& recorder, Image image) : recorder_{&recorder}, image_{image} {}

    graph::LayerRecorder* recorder_;
    Image image_;
};

/// What an effect's `record` receives. It is called again when a parameter or the frame's shape changes.
/// Asking for an input that the frame lacks throws. What several effects ask for is computed once.
class INKPASS_API Recorder {
public:
    /// Which surface is meant where `Frame::glass` puts two on one pixel. Without glass, `nearest` and
    /// `opaque` are the same, and asking for `glass` throws.
    enum class Surface { nearest, opaque, glass };

    /// How an effect works apart from the glass.
    enum class GlassUse {
        behind, ///< On what lies behind it alone, as for shade.
        each,   ///< On both, each at its own depth, as for fog. `record` is then called twice.
    };

    /// The frame's own buffers for one surface, before any layer has changed them.
    struct Geometry {
        Image color; ///< A picture.
        Image depth;
        Image normal;
        Image object_id; ///< Zero everywhere if the frame has no ids.
        int scale = 1;   ///< Their pixels along the side of one pixel of the frame.
    };

    /// A pass that reads nothing yet. `name` tells an effect's several passes apart in the plan.
    Pass pass(const Shader& shader, std::string_view name = {});

    /// A pass that reads `input()` at its own pixel, as `source`.
    Pass filter(const Shader& shader, std::string_view name = {});

    /// The picture that the layer's `input` option names.
    [[nodiscard]] Image input() const;

    /// A float: distance along the view axis in world units, or `background_depth`.
    Image depth();

    /// A vec3: the unit normal in view space, on the side that is seen, or zero on the background.
    Image normal();

    /// A uint.
    Image object_id();

    /// A vec2: how far the surface has moved across the picture since the last frame, in pixels. It comes
    /// from `Frame::motion`, or else from depth and the last camera, and is zero without either.
    Image motion();

    /// The image as it was in the last frame, or zeros when `frame.history` is 0 in GLSL. It may be any pass,
    /// also the one that reads it. The graph keeps one for each eye and viewport.
    Image previous(Image image);

    /// A vec2, the same at every pixel: the nearest and the farthest depth in view. If the two
    /// numbers of `chosen` differ, they are used instead.
    Image depth_range(glm::vec2 chosen = glm::vec2{0.0F});

    /// The same, but for small things far outside the rest, such as a raindrop on the lens.
    Image steady_depth_range(glm::vec2 chosen = glm::vec2{0.0F});

    /// Needs depth. With `more_samples`, a frame of four or more samples a pixel gives them at a scale of 2.
    Geometry geometry(Surface surface, bool more_samples = false);

    /// By default an effect gets the picture with the glass in it, and the depth, normal and id of the
    /// nearest surface. Call this first in `record` to get those of one surface instead.
    void separate_glass(GlassUse use);

    /// A float: the luma of a picture's display-encoded, premultiplied colour.
    Image luma(Image picture);

    /// A vec4: one of `Frame::user_textures`, as stored. It may have a size of its own.
    Image user_texture(int index);

    /// Zero at every pixel, at no cost: a stand-in for an optional input.
    Image zeros(Format format);

    [[nodiscard]] Format format(Image image) const;

    [[nodiscard]] bool has_depth() const;
    [[nodiscard]] bool has_normal() const; ///< Whether the host gave normals; `normal()` works without.
    [[nodiscard]] bool has_object_id() const;
    [[nodiscard]] bool has_glass() const;

    /// Whether every picture's alpha is 1.
    [[nodiscard]] bool opaque() const;

    /// Whether the frame holds plain numbers, so that `Space` has no effect.
    [[nodiscard]] bool raw() const;

    [[nodiscard]] glm::ivec2 size() const;        ///< Of the frame.
    [[nodiscard]] glm::ivec2 canvas_size() const; ///< Of the whole picture, of which the frame may be a tile.
    [[nodiscard]] float pixel_scale() const;

private:
    friend class graph::LayerRecorder;
    explicit Recorder(graph::LayerRecorder& recorder) : recorder_{&recorder} {}

    graph::LayerRecorder* recorder_;
};

} // namespace inkpass
