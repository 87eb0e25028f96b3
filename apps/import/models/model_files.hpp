#pragma once

#include "import/archive.hpp"

#include <assimp/DefaultIOSystem.h>
#include <glm/vec3.hpp>

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace apps {

/// Hands Assimp a model's files with their text in the one plain form that its parsers all understand.
class ModelFiles : public Assimp::DefaultIOSystem {
public:
    /// They lie in the folder, or in the archive if there is one.
    explicit ModelFiles(std::filesystem::path folder, const Archive* archive = nullptr)
        : folder_{std::move(folder)}, archive_{archive} {}

    /// Reads a file that a model names as it was on its author's computer: with backslashes, in another case,
    /// as a URL, or by a path that exists only there. Nothing if it is missing.
    [[nodiscard]] std::optional<std::string> read(const std::string& name) const;

    bool Exists(const char* name) const override;
    Assimp::IOStream* Open(const char* name, const char* mode) override;

    /// What has been taken off the vertices of an OBJ file in map coordinates, before they became floats.
    [[nodiscard]] glm::dvec3 origin() const { return origin_.value_or(glm::dvec3{}); }

    /// A phrase for each file that was asked for in vain, such as "house.mtl is missing".
    [[nodiscard]] const std::vector<std::string>& gaps() const { return gaps_; }

private:
    [[nodiscard]] std::optional<std::filesystem::path> find(const std::string& name) const;
    std::string plain_lines(std::string_view text);
    std::string shifted_vertex(std::string_view line);

    std::filesystem::path folder_;
    const Archive* archive_;
    std::optional<glm::dvec3> origin_;
    std::vector<std::string> gaps_;
};

} // namespace apps
