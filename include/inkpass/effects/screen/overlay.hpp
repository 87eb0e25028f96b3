#pragma once

#include <inkpass/effect.hpp>
#include <inkpass/frame.hpp>

namespace inkpass {

/// Lays an image over the picture, in a box whose edges fall on whole pixels. A logo takes a small `size` and
/// a `position` in a corner. For a cross-fade, move the layer's opacity.
struct INKPASS_API Overlay {
    enum class Fit { contain, cover, stretch, original };
    enum class Values { display, linear };

    /// An sRGB image with straight alpha, and copies of it at smaller sizes.
    class INKPASS_API Picture {
    public:
        /// Takes a 2D table of four channels.
        explicit Picture(const Table& image);

        /// Reads what `Table::read` does.
        static Picture read(const std::filesystem::path& path) { return Picture{Table::read(path)}; }

    private:
        friend Overlay;
        std::vector<Table> levels_; ///< Premultiplied, and each half the size of the last.
    };

    File<Picture> file{};
    int texture = -1;
    Fit fit = Fit::contain;
    glm::vec2 size{1.0F};
    glm::vec2 position{0.5F};
    float margin = 0.0F;
    Values values = Values::display;
    Alpha alpha = Alpha::straight;

    void declare(Declaration& effect) const {
        effect.describe("overlay", "screen",
                        "Lays an image over the picture, as a logo or for a cross-fade.");
        effect.parameter("file", file, "A PNG or JPEG. Without a file or a texture, nothing changes.");
        effect.parameter(
            "texture", texture, {-1, 3},
            "Which of Frame::user_textures is shown in place of the file, or -1 for none. It may "
            "have any size.");
        effect.choice("fit", fit, {"contain", "cover", "stretch", "original"},
                      "Whether the image fits inside its box, fills it and is cropped, is stretched to fill "
                      "it, or takes one logical pixel for each of its own.");
        effect.parameter("size", size, {0, 8},
                         "The width and height of the box, as shares of the picture within the margin.");
        effect.parameter(
            "position", position, {-4, 4},
            "Where the image lies: [0, 0] is flush with the bottom left, and [1, 1] with the top "
            "right.");
        effect.parameter("margin", margin, {0, 0.5F},
                         "The room that is kept free all around, as a share of the picture's shorter side.");
        effect.choice("values", values, {"display", "linear"},
                      "Whether the texture gives sRGB-encoded values (display) or linear light.");
        effect.choice("alpha", alpha, {"ignored", "premultiplied", "straight"},
                      "What the texture's alpha means.");
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
