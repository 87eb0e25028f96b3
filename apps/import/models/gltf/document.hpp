// A glTF file's JSON, and the numbers that it points to. Every index and range is checked.
#pragma once

#include "import/json.hpp"
#include "import/models/gltf/gltf.hpp"

#include <map>

namespace apps::gltf {

/// What an accessor holds: `width` numbers for each element. Doubles hold every index exactly.
struct Numbers {
    std::size_t width = 1;
    std::vector<double> values;

    [[nodiscard]] std::size_t count() const { return values.size() / width; }

    /// What an element lacks comes from (0, 0, 0, 1).
    [[nodiscard]] glm::dvec4 operator[](std::size_t element) const;
};

/// 0 if it is absent. Throws unless it is a whole number that a file could mean as a size or an index.
std::size_t size_of(const Json& value);

inline const Json& extension(const Json& object, const char* name) {
    return member(member(object, "extensions"), name);
}

class Document {
public:
    /// `binary` is the second chunk of a GLB file.
    Document(Json root, std::string binary, const FileReader& read_file)
        : root_(std::move(root)), binary_{std::move(binary)}, read_file_{read_file} {}

    [[nodiscard]] const Json& root() const { return root_; }

    /// An entry of one of the file's lists, such as "nodes".
    [[nodiscard]] const Json& entry(const char* list, const Json& index) const;

    /// The bytes of a buffer view, unpacked if meshopt packed them.
    std::string_view view(const Json& index);

    /// From a file, or from the URI itself.
    [[nodiscard]] std::string bytes_at(const std::string& uri) const;

    Numbers accessor(const Json& index);

private:
    std::string_view range_of(const Json& view);
    Numbers read_numbers(const Json& place, const Json& component, std::size_t count, std::size_t width,
                         bool normalized);

    Json root_;
    std::string binary_;
    const FileReader& read_file_;
    std::map<std::size_t, std::string> buffers_;
    std::map<std::size_t, std::string> unpacked_views_;
};

} // namespace apps::gltf
