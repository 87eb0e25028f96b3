// What one layer asks for, as plain data. It is flat and its strings are interned, so recording the layer
// again with new values allocates nothing, and one comparison tells whether the structure has changed.
#pragma once

#include <inkpass/parameter.hpp>
#include <inkpass/recorder.hpp>

#include "graph/frame_shape.hpp"

#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace inkpass::graph {

/// Within a recording an image is the index of a pass, or one of these.
constexpr int layer_input = -1;
constexpr int picture_so_far = -2;
constexpr int first_source = -3; ///< Counting down, and then once more for the woven sources.

/// One of the host's textures as a recording reads it.
struct SourceImage {
    Source source = Source::color;
    bool woven = false; ///< At twice the size, with one of a pixel's samples in each of its quarters.

    [[nodiscard]] int id() const {
        return first_source - static_cast<int>(static_cast<std::size_t>(source) + (woven ? source_count : 0));
    }
    static SourceImage of(int id) {
        const auto index = static_cast<std::size_t>(first_source - id);
        return {static_cast<Source>(index % source_count), index >= source_count};
    }
};

/// What a pass does to the glass in a picture.
enum class GlassStep {
    none,
    adds,    ///< Puts glass over the first picture that it reads.
    removes, ///< Stands for the picture that it reads, made again with every step that `adds` left out.
};

enum class Role {
    effect, ///< A pass of the layer's effect.
    shared, ///< A pass that serves any layer, such as rebuilding normals.
    glue,   ///< Decoding, converting or blending: never a draw of its own, even with fusion off.
};

struct Resolution {
    glm::ivec2 size{0};
    glm::ivec2 divisor{1}; ///< Of the frame's size. Zero for a fixed size.

    [[nodiscard]] bool fixed() const { return divisor.x == 0; }
    bool operator==(const Resolution&) const = default;
};

struct PassRecord {
    std::string_view name;
    std::string_view shader_name;
    std::string_view shader_text;
    Role role = Role::effect;
    Resolution resolution;
    Format format = Format::picture;
    Space space = Space::linear;
    std::optional<bool> premultiplied;
    bool follows_first_read = false; ///< Works in that picture's own representation, and needs it unrounded.
    bool covers = false;
    bool translucent = false; ///< Its alpha matters in an opaque frame too.
    GlassStep glass = GlassStep::none;
    Bounds bounds = Bounds::none;
    bool amplifies = false;
    bool branches = false;
    int cost = 2;
    std::optional<glm::ivec2> invocations; ///< Set for a compute pass.
    std::optional<int> recalled;           ///< It is no pass, but this image as it was in the last frame.

    bool operator==(const PassRecord&) const = default;
};

enum class Access { own_pixel, around, start };

struct ReadRecord {
    int pass = 0;
    std::string_view name;
    int image = 0;
    Access access = Access::own_pixel;
    Around around;

    /// The reach follows values such as a radius, and only the plan's report depends on it.
    bool operator==(const ReadRecord& other) const {
        return pass == other.pass && name == other.name && image == other.image && access == other.access &&
               around.taps == other.around.taps && around.bilinear == other.around.bilinear;
    }
};

enum class UniformType { integer, number, vec2, vec3, vec4, mat3, mat4 };

struct UniformRecord {
    int pass = 0;
    std::string_view name;
    UniformType type = UniformType::number;
    int length = 0;         ///< Of an array; 0 for a single value.
    std::size_t offset = 0; ///< Into Recording::values. An integer is kept there by its bits.

    bool operator==(const UniformRecord&) const = default;
};

struct ConstantRecord {
    int pass = 0;
    std::string_view name;
    int value = 0;
    const Parameter* parameter = nullptr; ///< Set for a boolean or a choice.

    bool operator==(const ConstantRecord&) const = default;
};

struct TableRecord {
    int pass = 0;
    std::string_view name;
    std::string_view sampler_type;
    bool bilinear = false;
    bool repeat = false;
    std::size_t index = 0; ///< Into Recording::tables.

    bool operator==(const TableRecord&) const = default;
};

struct IncludeRecord {
    int pass = 0;
    std::string_view name;
    std::string_view text;

    bool operator==(const IncludeRecord&) const = default;
};

struct Recording {
    struct Structure {
        std::vector<PassRecord> passes;
        std::vector<ReadRecord> reads;
        std::vector<UniformRecord> uniforms;
        std::vector<ConstantRecord> constants;
        std::vector<TableRecord> tables;
        std::vector<IncludeRecord> includes;
        int output = picture_so_far;

        bool operator==(const Structure&) const = default;
    };

    Structure structure;
    std::vector<float> values;
    std::vector<Table> tables;

    /// What the structure's string views point into. Copies of the recording share it.
    std::shared_ptr<std::set<std::string, std::less<>>> strings =
        std::make_shared<std::set<std::string, std::less<>>>();
};

/// A recording's place in the stack.
struct RecordedLayer {
    const Recording* recording = nullptr;
    std::string_view name;
    std::string_view effect;
    std::size_t input = 0; ///< The earlier entry whose picture it reads.
};

} // namespace inkpass::graph
