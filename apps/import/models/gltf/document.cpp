#include "import/models/gltf/document.hpp"

#include "files/fail.hpp"

#include <meshoptimizer.h>

#include <cstring>

namespace apps::gltf {
namespace {

constexpr std::size_t most_elements = 100'000'000;

std::string from_base64(std::string_view text) {
    constexpr std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string bytes;
    unsigned bits = 0;
    unsigned count = 0;
    for (const char letter : text) {
        if (const std::size_t digit = digits.find(letter); digit != std::string_view::npos) {
            bits = bits << 6U | static_cast<unsigned>(digit);
            if ((count += 6) >= 8) {
                bytes += static_cast<char>(bits >> (count -= 8));
            }
        }
    }
    return bytes;
}

template <class Number>
void load_numbers(std::string_view bytes, std::size_t stride, bool normalized, std::size_t count,
                  Numbers& numbers) {
    const std::size_t element = numbers.width * sizeof(Number);
    stride = stride != 0 ? stride : element;
    if (count > 0 && (stride < element || (count - 1) * stride + element > bytes.size())) {
        fail("an accessor runs past its buffer view");
    }
    numbers.values.resize(count * numbers.width);
    for (std::size_t index = 0; index < numbers.values.size(); ++index) {
        Number stored{};
        std::memcpy(&stored, &bytes[index / numbers.width * stride + index % numbers.width * sizeof stored],
                    sizeof stored);
        const auto value = static_cast<double>(stored);
        numbers.values[index] = normalized && std::is_integral_v<Number>
                                    ? std::max(value / std::numeric_limits<Number>::max(), -1.0)
                                    : value;
    }
}

std::string unpack_meshopt(const Json& packing, std::string_view packed) {
    const std::size_t count = size_of(member(packing, "count"));
    const std::size_t stride = size_of(member(packing, "byteStride"));
    const std::string mode = string_of(member(packing, "mode"));
    const std::string filter = string_of(member(packing, "filter"));
    const bool is_vertices = mode == "ATTRIBUTES";
    const bool fits_mode =
        is_vertices ? stride > 0 && stride <= 256 && stride % 4 == 0 : stride == 2 || stride == 4;
    const bool fits_filter =
        filter == "OCTAHEDRAL" ? stride == 4 || stride == 8 : filter != "QUATERNION" || stride == 8;
    constexpr std::size_t best_ratio = 256; // far beyond what the codec reaches
    if (!fits_mode || !fits_filter || (mode == "TRIANGLES" && count % 3 != 0) || count > most_elements ||
        count * stride > best_ratio * packed.size()) {
        fail("a buffer view's meshopt settings are impossible");
    }
    std::string bytes(count * stride, '\0');
    const auto decode = is_vertices ? meshopt_decodeVertexBuffer
                        : mode == "TRIANGLES"
                            ? static_cast<decltype(&meshopt_decodeVertexBuffer)>(meshopt_decodeIndexBuffer)
                            : static_cast<decltype(&meshopt_decodeVertexBuffer)>(meshopt_decodeIndexSequence);
    if (decode(bytes.data(), count, stride, reinterpret_cast<const unsigned char*>(packed.data()),
               packed.size()) != 0) {
        fail("its meshopt data is damaged, or of a later version than EXT_meshopt_compression allows");
    }
    if (filter == "OCTAHEDRAL") {
        meshopt_decodeFilterOct(bytes.data(), count, stride);
    } else if (filter == "QUATERNION") {
        meshopt_decodeFilterQuat(bytes.data(), count, stride);
    } else if (filter == "EXPONENTIAL" && is_vertices) {
        meshopt_decodeFilterExp(bytes.data(), count, stride);
    }
    return bytes;
}

} // namespace

glm::dvec4 Numbers::operator[](std::size_t element) const {
    glm::dvec4 vector{0, 0, 0, 1};
    for (std::size_t part = 0; part < std::min<std::size_t>(width, 4) && element < count(); ++part) {
        vector[static_cast<int>(part)] = values[element * width + part];
    }
    return vector;
}

std::size_t size_of(const Json& value) {
    constexpr double largest = 1e10;
    const double number = number_or(value, value.is_null() ? 0 : -1);
    if (!(number >= 0 && number <= largest && number == std::floor(number))) {
        fail("a size or an index is not a whole number from 0 to {}", largest);
    }
    return static_cast<std::size_t>(number);
}

const Json& Document::entry(const char* list, const Json& index) const {
    const Json::array_t& entries = items_of(member(root_, list));
    if (size_of(index) >= entries.size()) {
        fail("it refers to {}[{}], but has {}", list, size_of(index), entries.size());
    }
    return entries[size_of(index)];
}

std::string Document::bytes_at(const std::string& uri) const {
    if (uri.starts_with("data:")) {
        return from_base64(std::string_view{uri}.substr(uri.find(',') + 1));
    }
    std::optional<std::string> bytes = read_file_(uri);
    if (!bytes) {
        fail("{} is missing", uri);
    }
    return std::move(*bytes);
}

std::string_view Document::range_of(const Json& view) {
    const Json& index = member(view, "buffer");
    const std::string uri = string_of(member(entry("buffers", index), "uri"));
    if (!uri.empty() && !buffers_.contains(size_of(index))) {
        buffers_.emplace(size_of(index), bytes_at(uri));
    }
    const std::string_view bytes = uri.empty() ? binary_ : buffers_[size_of(index)];
    const std::size_t offset = size_of(member(view, "byteOffset"));
    const std::size_t length = size_of(member(view, "byteLength"));
    if (offset + length > bytes.size()) {
        fail("{} is cut short: it has {} bytes of at least {}",
             uri.empty() || uri.starts_with("data:") ? "its buffer" : uri, bytes.size(), offset + length);
    }
    return bytes.substr(offset, length);
}

std::string_view Document::view(const Json& index) {
    const Json& source = entry("bufferViews", index);
    const Json& packing = extension(source, "EXT_meshopt_compression");
    if (packing.is_null()) {
        return range_of(source);
    }
    if (!unpacked_views_.contains(size_of(index))) {
        unpacked_views_.emplace(size_of(index), unpack_meshopt(packing, range_of(packing)));
    }
    return unpacked_views_[size_of(index)];
}

Numbers Document::read_numbers(const Json& place, const Json& component, std::size_t count, std::size_t width,
                               bool normalized) {
    const Json& index = member(place, "bufferView");
    const std::string_view whole = view(index);
    const std::string_view bytes = whole.substr(std::min(size_of(member(place, "byteOffset")), whole.size()));
    const std::size_t stride = size_of(member(entry("bufferViews", index), "byteStride"));
    constexpr std::size_t first_component = 5120; // GL_BYTE
    constexpr std::array loaders{load_numbers<std::int8_t>,  load_numbers<std::uint8_t>,
                                 load_numbers<std::int16_t>, load_numbers<std::uint16_t>,
                                 load_numbers<std::int32_t>, load_numbers<std::uint32_t>,
                                 load_numbers<float>};
    if (size_of(component) - first_component >= loaders.size() || count > most_elements) {
        fail("an accessor has an unknown component type, or more than {} elements", most_elements);
    }
    Numbers numbers{width};
    loaders.at(size_of(component) - first_component)(bytes, stride, normalized, count, numbers);
    return numbers;
}

Numbers Document::accessor(const Json& index) {
    const Json& source = entry("accessors", index);
    const std::string type = string_of(member(source, "type"));
    const std::size_t width = type == "VEC2"   ? 2
                              : type == "VEC3" ? 3
                              : type == "VEC4" ? 4
                              : type == "MAT4" ? 16
                                               : 1;
    const std::size_t count = size_of(member(source, "count"));
    const Json& component = member(source, "componentType");
    const bool normalized = member(source, "normalized") == true;
    Numbers numbers{width};
    constexpr std::size_t most_without_data = 10'000'000;
    if (source.contains("bufferView")) {
        numbers = read_numbers(source, component, count, width, normalized);
    } else if (count * width <= most_without_data) {
        numbers.values.resize(count * width);
    } else {
        fail("it claims far more data than it holds");
    }
    if (const Json& sparse = member(source, "sparse"); sparse.is_object()) {
        const std::size_t changed = size_of(member(sparse, "count"));
        const Json& indices = member(sparse, "indices");
        const Numbers places = read_numbers(indices, member(indices, "componentType"), changed, 1, false);
        const Numbers values = read_numbers(member(sparse, "values"), component, changed, width, normalized);
        for (std::size_t change = 0; change < changed; ++change) {
            if (const double place = places.values[change];
                place >= 0 && place < static_cast<double>(count)) {
                std::copy_n(&values.values[change * width], width,
                            &numbers.values[static_cast<std::size_t>(place) * width]);
            }
        }
    }
    return numbers;
}

} // namespace apps::gltf
