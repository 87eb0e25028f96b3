// What every reader of a model gives, and how that becomes a scene.
#pragma once

#include "import/load.hpp"
#include "import/tessellation.hpp"
#include "scene/scene.hpp"

namespace apps {

inline constexpr inkpass::Color plaster{0.93F, 0.91F, 0.87F}; ///< For what has no colour of its own.

inline constexpr const char* only_surfaces_are_drawn = "left out, as only surfaces are drawn";

/// A mesh where the file puts it, still in doubles.
struct PlacedMesh {
    std::size_t mesh = 0;
    glm::dmat4 transform{1.0};
    std::uint32_t object_id = 0;
    bool is_withheld = false; ///< See Scene::withheld.
};

/// One node of a file's tree. In a list, each comes before its children, and the root comes first.
struct ModelNode {
    std::string name;
    std::size_t parent = 0;
    glm::dmat4 transform{1.0}; ///< To the file's coordinates.
    std::vector<std::size_t> meshes;
    std::vector<glm::dmat4> copies{glm::dmat4{1.0}}; ///< Where the meshes stand within the node.
    std::string plain_name;
};

struct Model {
    /// Without instances. Its storeys are at the file's own heights.
    Scene scene;
    std::vector<PlacedMesh> placed;

    std::optional<glm::dmat4> own_turn; ///< What stands it upright, whatever the user says.
    bool hides_up_axis = false;         ///< Its format has no up axis, so that one may be guessed.
    std::string header;                 ///< The start of such a file, which may name the exporter.

    /// Makes an object of each node with meshes, in order. Stored masks hold the ids that this gives.
    void add_nodes(const std::vector<ModelNode>& nodes);

    /// Adds a mesh about an origin of its own, so that floats hold it however far off it lies. Nothing is
    /// added if no triangle has an area.
    std::optional<PlacedMesh> add_triangles(const Triangles& triangles, std::size_t material, bool smooth);
};

/// The identity if a root node already turns Z up into Y up, as Assimp's does for Collada.
std::optional<glm::dmat4> turn_of_root(const glm::dmat4& root);

/// Stands the model upright. One that lies far from the origin is also moved there, since floats would not
/// hold its detail. Throws if there is nothing to draw.
Scene assemble(Model model, std::optional<UpAxis> up);

} // namespace apps
