#include "import/images/image_writer.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "import/images/exr.hpp"
#include "import/images/jpeg.hpp"
#include "import/images/webp.hpp"

namespace apps {

ImageWriter::ImageWriter(std::filesystem::path path, glm::ivec2 size, ImageLabels labels)
    : path_{std::move(path)}, size_{size}, labels_{std::move(labels)} {
    const std::string extension = extension_of(path_);
    if (extension == ".png" || !is_image(path_)) {
        png_.emplace(size, labels_);
        return;
    }
    const int longest_side = extension == ".webp" ? 16383 : 65500;
    if (std::max(size.x, size.y) > longest_side || std::int64_t{size.x} * size.y > max_image_pixels) {
        fail("{}x{} is past the limit for {} of {} pixels a side and {} million in all: write a PNG", size.x,
             size.y, extension, longest_side, max_image_pixels / 1'000'000);
    }
}

Sample ImageWriter::sample_for(const std::filesystem::path& path, Sample source) {
    if (extension_of(path) == ".exr") {
        return Sample::float32;
    }
    return source == Sample::uint16 && (extension_of(path) == ".png" || !is_image(path)) ? source
                                                                                         : Sample::uint8;
}

void ImageWriter::add(const Image& band) {
    if (png_) {
        png_->add(band);
        return;
    }
    whole_.size = size_;
    whole_.sample = band.sample;
    whole_.has_alpha = band.has_alpha;
    whole_.bytes.reserve(whole_.offset(0, size_.y));
    whole_.bytes.insert(whole_.bytes.end(), band.bytes.begin(), band.bytes.end());
}

void ImageWriter::finish() {
    const std::string extension = extension_of(path_);
    if (png_) {
        write_file(path_, png_->bytes());
    } else if (extension == ".exr") {
        write_file(path_, encode_exr(whole_, labels_));
    } else if (extension == ".webp") {
        write_file(path_, encode_webp(whole_, labels_));
    } else {
        write_file(path_, encode_jpeg(std::move(whole_), labels_));
    }
}

void write_image(const std::filesystem::path& path, const Image& image, const ImageLabels& labels) {
    ImageWriter writer{path, image.size, labels};
    writer.add(image);
    writer.finish();
}

} // namespace apps
