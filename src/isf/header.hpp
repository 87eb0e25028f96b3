// The JSON at the top of an ISF file: its inputs, images and passes.
#pragma once

#include <inkpass/effect.hpp>

#include "isf/tokens.hpp"

#include <optional>

namespace inkpass::isf {

constexpr std::size_t most_passes = 32;

/// An image that the code can name.
struct NamedImage {
    enum class Kind {
        picture, ///< What the layer works on.
        depth,
        normal,
        id,
        input,    ///< A file that the user chooses.
        imported, ///< A file that the header names.
        buffer,   ///< What passes write.
    };

    std::string name;
    Kind kind = Kind::picture;
    std::size_t input = 0; ///< For an input, its place among them.
    std::string path;      ///< For an imported image.

    bool persistent = false;
    bool floats = false;
    Tokens width; ///< A formula, or nothing for the picture's own.
    Tokens height;

    [[nodiscard]] bool is_file() const { return kind == Kind::input || kind == Kind::imported; }
    [[nodiscard]] bool has_own_size() const { return is_file() || !width.empty() || !height.empty(); }
};

struct StatedPass {
    std::optional<std::size_t> target; ///< Among the images.
    Tokens reach;                      ///< A formula, or nothing if the pass may read anywhere.
};

struct Header {
    std::string description;
    std::vector<Parameter> inputs;
    std::vector<NamedImage> images;
    std::vector<StatedPass> passes; ///< At least one.
    bool keeps_range = false;       ///< The last pass is FLOAT, so the picture is not held within 0..1.

    /// The value of a formula for a picture of this size.
    [[nodiscard]] double evaluate(const Tokens& formula, glm::vec2 size, const InputValues& values) const;
};

/// What the user has given the input, or else its default.
const Value& value_of(const Parameter& input, const InputValues& values);

/// `file` is what errors call the text. Keys that ISF does not know are passed over, as in every host.
Header read_header(const std::string& file, std::string_view text);

} // namespace inkpass::isf
