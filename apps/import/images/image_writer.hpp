#pragma once

#include "import/images/png.hpp"

#include <optional>

namespace apps {

/// Writes PNG, JPEG, WebP or OpenEXR, as the file's name says. Any other name gets PNG.
class ImageWriter {
public:
    /// Throws if the format cannot hold that size.
    ImageWriter(std::filesystem::path path, glm::ivec2 size, ImageLabels labels = {});

    /// What a file of this name takes: floats for OpenEXR, and else 8 bits. PNG also takes 16, if the picture
    /// comes from so many.
    static Sample sample_for(const std::filesystem::path& path, Sample source = Sample::uint8);

    /// The next rows from the top. Only PNG is compressed as they come; the others hold the whole picture.
    void add(const Image& band);

    /// Replaces the file, once every row has been added.
    void finish();

private:
    std::filesystem::path path_;
    glm::ivec2 size_;
    ImageLabels labels_;
    std::optional<PngEncoder> png_;
    Image whole_;
};

void write_image(const std::filesystem::path& path, const Image& image, const ImageLabels& labels = {});

} // namespace apps
