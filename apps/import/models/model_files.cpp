#include "import/models/model_files.hpp"

#include "files/files.hpp"
#include "files/text.hpp"

#include <assimp/MemoryIOWrapper.h>
#include <fmt/core.h>
#include <glm/geometric.hpp>

#include <algorithm>

namespace apps {
namespace {

namespace fs = std::filesystem;

/// A stream that owns its bytes. They are a base, so that they exist before the stream does.
class OwningStream : private std::string, public Assimp::MemoryIOStream {
public:
    explicit OwningStream(std::string bytes)
        : std::string{std::move(bytes)}, MemoryIOStream{
                                             reinterpret_cast<const std::uint8_t*>(std::string::data()),
                                             std::string::size()} {}

    using MemoryIOStream::operator new;
    using MemoryIOStream::operator delete;
};

std::optional<fs::path> find_in_any_case(fs::path found, const fs::path& relative) {
    std::error_code ignored;
    for (const fs::path& part : relative) {
        fs::path next = found / part;
        if (!fs::exists(next, ignored)) {
            for (const auto& entry : fs::directory_iterator{found.empty() ? "." : found, ignored}) {
                if (lower_case(entry.path().filename().string()) == lower_case(part.string())) {
                    next = entry.path();
                }
            }
        }
        found = next;
    }
    return fs::is_regular_file(found, ignored) ? std::optional{found} : std::nullopt;
}

/// PLY and FBX may be binary, but not with a byte-order mark.
bool is_marked_text(const std::string& extension, std::string_view bytes) {
    return (extension == ".ply" || extension == ".fbx") &&
           (bytes.starts_with("\xEF\xBB") || bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"));
}

bool is_text_stl(std::string_view bytes) {
    constexpr std::size_t past_the_header = 1024;
    return lower_case(decode_text(bytes.substr(0, past_the_header))).find("facet") != std::string::npos &&
           trimmed(decode_text(bytes.substr(0, past_the_header))).starts_with("solid");
}

std::optional<fs::path> find_model_file(const fs::path& folder, std::string name) {
    std::ranges::replace(name, '\\', '/');
    const fs::path path{name};
    for (const fs::path& candidate : {path, path.filename(), "textures" / path.filename()}) {
        if (std::optional<fs::path> found = find_in_any_case(folder, candidate)) {
            return found;
        }
    }
    return std::nullopt;
}

} // namespace

std::optional<std::string> ModelFiles::read(const std::string& name) const {
    for (const std::string& spelling : {name, percent_decoded(name)}) {
        if (archive_ != nullptr) {
            if (const std::string* bytes = archive_->find((folder_ / spelling).string())) {
                return *bytes;
            }
        } else if (const std::optional<fs::path> path = find_model_file(folder_, spelling)) {
            return read_bytes(*path);
        }
    }
    return std::nullopt;
}

std::optional<fs::path> ModelFiles::find(const std::string& name) const {
    std::error_code ignored;
    return fs::is_regular_file(name, ignored) ? std::optional<fs::path>{name}
                                              : find_model_file(folder_, name);
}

bool ModelFiles::Exists(const char* name) const {
    return archive_ != nullptr ? archive_->find(name) != nullptr : find(name).has_value();
}

Assimp::IOStream* ModelFiles::Open(const char* name, const char* /*mode*/) {
    const std::string file_name = fs::path{name}.filename().string();
    if (!Exists(name)) {
        gaps_.push_back(file_name + " is missing");
        return nullptr;
    }
    std::string bytes = archive_ != nullptr ? *archive_->find(name) : read_bytes(find(name).value_or(name));
    if (bytes.empty()) {
        gaps_.push_back(file_name + " is empty");
    }
    const std::string extension = extension_of(name);
    if (extension == ".obj" || extension == ".mtl" || extension == ".ifc" ||
        (extension == ".stl" && is_text_stl(bytes))) {
        bytes = plain_lines(decode_text(bytes));
    } else if (extension == ".gltf" || extension == ".dae" || is_marked_text(extension, bytes)) {
        bytes = std::string{trimmed(decode_text(bytes))} + '\n';
    }
    return new OwningStream{std::move(bytes)}; // Assimp deletes it
}

std::string ModelFiles::plain_lines(std::string_view text) {
    std::string plain;
    plain.reserve(text.size() + 1);
    while (!text.empty()) {
        std::string line{trimmed(take_until(text, '\n'))};
        std::ranges::replace(line, '\t', ' ');
        if (line.starts_with("v ") || line.starts_with("vt ") || line.starts_with("vn ") ||
            line.starts_with("f ")) {
            line = line.substr(0, line.find('#'));
        }
        if (!line.empty()) {
            plain += line.starts_with("v ") && origin_ != glm::dvec3{} ? shifted_vertex(line) : line;
            plain += '\n';
        }
    }
    return plain;
}

std::string ModelFiles::shifted_vertex(std::string_view line) {
    std::string_view rest = line.substr(1);
    glm::dvec3 position{};
    for (int axis = 0; axis < 3; ++axis) {
        const std::optional<double> number = take_number(rest);
        if (!number) {
            return std::string{line};
        }
        position[axis] = *number;
    }
    if (!origin_) {
        constexpr double far_away = 1e4; // where a float stops holding thousandths
        origin_ = glm::length(position) > far_away ? glm::round(position) : glm::dvec3{};
    }
    position -= *origin_;
    return fmt::format("v {:.9g} {:.9g} {:.9g}{}", position.x, position.y, position.z, rest);
}

} // namespace apps
