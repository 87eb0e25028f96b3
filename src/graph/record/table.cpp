#include <inkpass/table.hpp>

#include "graph/format.hpp"
#include "io/fail.hpp"
#include "io/image/image_file.hpp"

#include <algorithm>

namespace inkpass {

struct Table::Data {
    glm::ivec3 size;
    Format format;
    std::vector<float> numbers;
    std::vector<std::uint32_t> ids;

    bool operator==(const Data&) const = default;
};

Table::Table(glm::ivec3 size, Format format, std::vector<float> numbers) {
    const graph::FormatTraits& stored = graph::traits(format);
    if (stored.numbers == graph::Numbers::integer) {
        fail("a table of numbers cannot have the format {}: use Table::of_ids", stored.name);
    }
    const double expected = static_cast<double>(size.x) * size.y * size.z * stored.channels;
    if (std::min({size.x, size.y, size.z}) < 1 || static_cast<double>(numbers.size()) != expected) {
        fail("a table of {}x{}x{} with {} channels cannot hold {} numbers", size.x, size.y, size.z,
             stored.channels, numbers.size());
    }
    data_ = std::make_shared<const Data>(Data{size, format, std::move(numbers), {}});
}

Table Table::of_ids(std::span<const std::uint32_t> ids) {
    constexpr std::size_t row_length = 1024; // as in lib/id_list.glsl
    const std::size_t width = std::clamp<std::size_t>(ids.size(), 1, row_length);
    const std::size_t height = std::max<std::size_t>((ids.size() + width - 1) / width, 1);
    std::vector<std::uint32_t> padded{ids.begin(), ids.end()};
    padded.resize(width * height);
    return Table{
        std::make_shared<const Data>(Data{{width, height, 1}, Format::r32ui, {}, std::move(padded)})};
}

Table Table::read(const std::filesystem::path& path) {
    io::DecodedImage image = io::read_image(path);
    return {
        {image.width, image.height, 1}, image.deep ? Format::rgba16 : Format::rgba8, std::move(image.rgba)};
}

glm::ivec3 Table::size() const {
    return data_->size;
}

Format Table::format() const {
    return data_->format;
}

std::span<const float> Table::numbers() const {
    return data_->numbers;
}

std::span<const std::uint32_t> Table::ids() const {
    return data_->ids;
}

bool Table::operator==(const Table& other) const {
    return data_ == other.data_ || *data_ == *other.data_;
}

} // namespace inkpass
