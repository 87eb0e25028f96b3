// An ISF shader as passes for the graph. Making it touches no file and needs no OpenGL.
#pragma once

#include "isf/header.hpp"

namespace inkpass::isf {

constexpr std::size_t largest_file = std::size_t{256} << 10U;

struct SourceFile {
    std::string name; ///< What errors call it.
    std::string text; ///< In UTF-8.
};

/// How a pass uses an image, and the names that its GLSL expects for that. A name is empty if it is not used.
struct ImageUse {
    std::size_t image = 0;
    std::string own_pixel; ///< A read of the pass's own pixel.
    std::string around;    ///< A read of other pixels, or a table.
    std::string size;      ///< A vec2: what IMG_SIZE gives.

    /// A vec4: the pixels across and up the whole image, 1 if it is of the frame's size and so may be a tile,
    /// and the logical pixels in each of its own.
    std::string grid;
    int taps = 0;

    /// For a buffer, the pass whose result is meant. From this pass on, that is the last frame's.
    std::optional<std::size_t> writer;
};

/// Its GLSL also expects `isf_size` and `isf_grid`, which are to the pass what they are to an image.
struct TranslatedPass {
    std::string name;
    std::vector<SourceFile> parts; ///< What goes before `glsl`. The author's own files keep their lines.
    std::string glsl;
    std::vector<std::pair<std::size_t, std::string>> inputs; ///< Their places in the header, and their names.
    std::vector<ImageUse> images;
    bool writes_picture = false; ///< Otherwise it writes its buffer.
    int cost = 2;
};

struct Program {
    std::string name;
    Header header;
    std::vector<TranslatedPass> passes;
};

/// `vertex` is empty if there is none. An error names the file and the line.
Program make_program(const SourceFile& fragment, const SourceFile& vertex);

} // namespace inkpass::isf
