// What the tests of the apps share.
#pragma once

#include "scene/scene.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <glm/glm.hpp>

#include <algorithm>

namespace test::programs {

inline std::string program(const char* name = "inkpass") {
    return build_folder() / "bin" / name;
}

inline Outcome command(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), program());
    return run(arguments);
}

/// Runs `inkpass` with `-o` added, and returns the picture.
inline Picture picture_from(std::vector<std::string> arguments) {
    const ScratchFolder folder;
    arguments.insert(arguments.end(), {"-o", folder / "out.png"});
    const Outcome outcome = command(arguments);
    INFO(outcome.errors);
    REQUIRE(outcome.exit_code == 0);
    return Picture::read_png(folder / "out.png");
}

inline void check_one_line_refusal(const Outcome& outcome, int exit_code, const std::string& cause) {
    CHECK_THAT(outcome.errors, Catch::Contains(cause));
    CHECK(std::ranges::count(outcome.errors, '\n') == 1);
    CHECK(outcome.exit_code == exit_code);
}

/// A box in OBJ, with no normals. Its faces count back from its own vertices, so that boxes can be joined.
inline std::string box_obj(glm::dvec3 low, glm::dvec3 high, const std::string& name = "box") {
    std::string text = "o " + name + "\n";
    for (unsigned corner = 0; corner < 8; ++corner) {
        const glm::dvec3 point = glm::mix(low, high, glm::bvec3{corner & 1U, corner & 2U, corner & 4U});
        text += fmt::format("v {} {} {}\n", point.x, point.y, point.z);
    }
    return text +
           "f -8 -6 -5 -7\nf -4 -3 -1 -2\nf -8 -7 -3 -4\nf -6 -2 -1 -5\nf -8 -4 -2 -6\nf -7 -5 -1 -3\n";
}

using Triangle = std::array<glm::dvec3, 3>;

/// In world space: of one object, or of all that is not ground.
inline std::vector<Triangle> triangles_of(const apps::Scene& scene, std::uint32_t object = 0) {
    std::vector<Triangle> triangles;
    for (const apps::Instance& instance : scene.instances) {
        const apps::Mesh& mesh = scene.meshes[instance.mesh];
        const auto corner = [&](std::size_t index) {
            return glm::dvec3{instance.transform *
                              glm::vec4{mesh.vertices[mesh.indices[index]].position, 1.0F}};
        };
        const bool wanted = object == 0 ? !instance.ground : instance.object_id == object;
        for (std::size_t first = 0; wanted && first < mesh.indices.size(); first += 3) {
            triangles.push_back({corner(first), corner(first + 1), corner(first + 2)});
        }
    }
    return triangles;
}

/// By the divergence theorem: right only for a closed surface that is wound outwards. `origin` is arbitrary.
inline double volume_of(const std::vector<Triangle>& triangles, glm::dvec3 origin = {17, -23, 31}) {
    double volume = 0;
    for (const auto& [a, b, c] : triangles) {
        volume += glm::dot(a - origin, glm::cross(b - origin, c - origin)) / 6;
    }
    return volume;
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
        text.replace(at, from.size(), to);
    }
    return text;
}

/// The ways in which people's programs save an ASCII text.
inline std::vector<std::string> as_people_save(const std::string& text) {
    std::string little = "\xFF\xFE";
    std::string big = "\xFE\xFF";
    for (const char letter : text) {
        little += {letter, '\0'};
        big += {'\0', letter};
    }
    return {"\xEF\xBB\xBF" + text,
            little,
            big,
            replaced(text, "\n", "\r\n"),
            replaced(text, "\n", "\r"),
            replaced(text, "\n", " \n\n\t "),
            "\n" + text.substr(0, text.size() - 1)};
}

} // namespace test::programs
