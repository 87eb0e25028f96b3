// What the tests of the readers share.
#pragma once

#include "apps/apps.hpp"
#include "import/load.hpp"
#include "scene/selection.hpp"

#include <zlib.h>

#include <map>

namespace test::programs {

inline std::string sample(const char* name) {
    return read_file(source_folder() / "tests/samples" / name);
}

inline apps::Scene scene_from(const std::string& name, const std::string& bytes,
                              std::optional<apps::UpAxis> up = {}) {
    const ScratchFolder folder;
    return apps::load_scene(folder.write(name, bytes), {.up = up});
}

inline double area_of(const std::vector<Triangle>& triangles) {
    double area = 0;
    for (const auto& [a, b, c] : triangles) {
        area += glm::length(glm::cross(b - a, c - a)) / 2;
    }
    return area;
}

/// What --only leaves of a scene.
inline apps::Scene only(apps::Scene scene, const std::string& pattern) {
    apps::apply_selection(scene, {.only = {pattern}});
    return scene;
}

inline std::string notes_of(const apps::Scene& scene) {
    std::string text;
    for (const std::string& note : scene.notes) {
        text += note + '\n';
    }
    return text;
}

inline const apps::Material& first_material(const apps::Scene& scene) {
    return scene.materials.at(scene.meshes.at(scene.instances.at(0).mesh).material);
}

template <typename... Numbers>
std::string packed(Numbers... numbers) {
    return (std::string{reinterpret_cast<const char*>(&numbers), sizeof numbers} + ...);
}

/// An uncompressed ZIP archive. `claimed` replaces the size that its directory gives for each file.
inline std::string zip_of(const std::map<std::string, std::string>& files, std::uint32_t claimed = 0) {
    const auto half = [](std::size_t number) { return static_cast<std::uint16_t>(number); };
    const auto word = [](std::size_t number) { return static_cast<std::uint32_t>(number); };
    std::string archive;
    std::string directory;
    for (const auto& [name, bytes] : files) {
        const std::uint32_t sum =
            word(crc32(0, reinterpret_cast<const Bytef*>(bytes.data()), word(bytes.size())));
        const std::string entry = packed(half(20), 0, 0, sum, word(bytes.size()),
                                         claimed != 0 ? claimed : word(bytes.size()), word(name.size()));
        directory.append("PK\1\2")
            .append(packed(half(20)))
            .append(entry)
            .append(packed(0, half(0), 0, word(archive.size())))
            .append(name);
        archive.append("PK\3\4").append(entry).append(name).append(bytes);
    }
    return archive + directory + "PK\5\6" +
           packed(0, half(files.size()), half(files.size()), word(directory.size()), word(archive.size()),
                  half(0));
}

/// The middle pixel of a small picture of a model.
inline glm::vec4 middle_of(const std::string& path, const std::string& view = "south") {
    return picture_from({"render", path, "--view", view, "--size", "32x32", "--no-shadows"}).at(16, 16);
}

} // namespace test::programs
