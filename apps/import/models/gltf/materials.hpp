#pragma once

#include "import/models/gltf/document.hpp"
#include "import/tally.hpp"

#include <glm/mat3x3.hpp>

namespace apps::gltf {

/// Where a map takes its coordinates from.
struct UvSource {
    std::size_t set = 0;
    glm::dmat3 transform{1.0};

    bool operator==(const UvSource&) const = default;
};

struct MaterialUse {
    std::size_t material = 0; ///< In the scene.
    std::optional<UvSource> uvs;
    std::optional<UvSource> occlusion_uvs;
};

/// Adds each material to a scene, with its textures, when it is first used. A texture that cannot be read
/// leaves a note.
class Materials {
public:
    Materials(Document& document, Scene& scene, Tally& left_out)
        : document_{document}, scene_{scene}, left_out_{left_out} {}

    /// A null index gives the default material.
    const MaterialUse& use(const Json& index);

private:
    MaterialUse read(const Json& source);
    std::optional<std::size_t> map(const Json& reference, std::optional<UvSource>& uvs);
    std::optional<std::size_t> read_texture(const Json& texture);

    Document& document_;
    Scene& scene_;
    Tally& left_out_;
    std::map<std::optional<std::size_t>, MaterialUse> materials_;
    std::map<std::pair<const Json*, const Json*>, std::optional<std::size_t>>
        textures_; ///< By image and sampler.
};

} // namespace apps::gltf
