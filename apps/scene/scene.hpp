// What the apps draw, as plain data with no OpenGL in it. Y is up.
#pragma once

#include "scene/camera.hpp"
#include "scene/environment.hpp"

#include <inkpass/color.hpp>

#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace apps {

struct Vertex {
    glm::vec3 position{};
    glm::vec3 normal{}; ///< Of unit length.
    glm::vec2 uv{};     ///< (0, 0) is the first pixel of a Texture.
};

/// Indexed triangles of one material. Real models wind them either way: draw both sides.
struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
    std::size_t material = 0; ///< Index into Scene::materials.
    bool has_uvs = false;

    /// Each of these is empty, or has an entry for every vertex.
    std::vector<glm::vec4> colors;    ///< In linear light. They multiply the material's colour.
    std::vector<glm::vec2> light_uvs; ///< For the occlusion map, where it has coordinates of its own.
    std::vector<glm::vec3>
        unlifted; ///< The true positions, if some were lifted so that faces do not flicker.

    [[nodiscard]] glm::vec3 true_position(std::size_t vertex) const {
        return unlifted.empty() ? vertices[vertex].position : unlifted[vertex];
    }
};

enum class Wrap { repeat, clamp, mirror };

/// 8-bit RGBA with straight alpha, bottom row first.
struct Texture {
    glm::ivec2 size{};
    std::vector<std::uint8_t> pixels;
    std::array<Wrap, 2> wrap{}; ///< Along u and v.
    bool nearest = false;       ///< Seen from close, its pixels are squares.
};

/// The grey-blue of glass in an architect's drawing.
inline constexpr inkpass::Color glass_color{0.4F, 0.5F, 0.58F};

/// A glTF metallic-roughness material. Each map is an index into Scene::textures, and multiplies its factor.
struct Material {
    inkpass::Color color{0.8F, 0.8F, 0.8F};
    float metallic = 0.0F;
    float roughness = 0.8F;
    inkpass::Color emissive{};
    float emissive_strength = 1.0F;
    float alpha_cutoff = 0.0F; ///< Where the alpha of colour times map is below this, there is a hole.

    std::optional<std::size_t> color_map;              ///< sRGB.
    std::optional<std::size_t> emissive_map;           ///< sRGB.
    std::optional<std::size_t> normal_map;             ///< Tangent space.
    std::optional<std::size_t> metallic_roughness_map; ///< Roughness in green, metalness in blue.
    std::optional<std::size_t> occlusion_map;          ///< In red.
    std::optional<std::size_t> light_map;              ///< sRGB. Baked light, in place of the ambient.

    float opacity = 1.0F; ///< Below 1 for glass and all else that its file calls translucent.
    std::string name;     ///< As in its file. It may be empty.

    /// The colour in which to draw it where nothing may show through. The clearer it is, the nearer that is
    /// to `glass_color`.
    [[nodiscard]] inkpass::Color opaque_color() const;
};

/// One placement of a mesh. The instances that make up one object share its id.
struct Instance {
    std::size_t mesh = 0; ///< Index into Scene::meshes.
    glm::mat4 transform{1.0F};
    std::uint32_t object_id = 0;
    bool ground = false; ///< Takes shadows, casts none, may reach past Scene::bounds, and can be hidden.
    Motion motion = Motion::none;
};

/// A thing that can be masked, such as one building.
struct Object {
    std::uint32_t id = 0; ///< Never 0, which is the background.
    std::string name;
    std::string source_id; ///< What its file calls it, such as "way/123" in a map.

    std::string class_name;            ///< Such as "IfcWindow" or "Building", if its format has classes.
    std::string plain_name;            ///< What its author called it, where `name` holds more than that.
    std::optional<std::size_t> storey; ///< Index into Scene::storeys.

    /// The classes and names of what it is a part of, such as the IfcRoof of a slab, and what it is built of.
    std::vector<std::string> groups;
};

struct Storey {
    std::string name;
    float elevation = 0.0F; ///< The scene's y at its floor.
};

/// A place on the earth, in degrees north and east.
struct Geolocation {
    double latitude = 0.0;
    double longitude = 0.0;
};

struct Scene {
    std::string name;               ///< The built-in scene's, or the file's.
    std::string credit;             ///< What must go with a picture of it.
    std::vector<std::string> notes; ///< What the user should know, such as a texture that is missing.

    std::vector<Mesh> meshes;
    std::vector<Material> materials;
    std::vector<Texture> textures;
    std::vector<Instance> instances;
    std::vector<Object> objects; ///< By rising id.

    Bounds bounds;                ///< Of all that is not ground.
    std::optional<Camera> camera; ///< Without one, the scene is framed automatically.
    Environment environment;

    /// From the file's coordinates, which may be Z-up or far from the origin, to the scene's.
    glm::dmat4 placement{1.0};

    std::vector<Storey> storeys;     ///< From the lowest up.
    glm::vec3 north{0, 0, -1};       ///< True north: level, and of unit length.
    std::optional<Geolocation> site; ///< Where it stands, if its file says.

    /// What is drawn only when a selection asks for it, such as the zones of a building.
    std::vector<Instance> withheld;

    /// The id of the plain ground that is laid under it, or 0. See `ground_object`.
    std::uint32_t ground_id = 0;

    /// Each returns the index, or the id, of what it added.
    std::size_t add_material(const Material& material);
    std::size_t add_mesh(Mesh mesh);
    std::uint32_t add_object(std::string object_name, std::string source_id = {});

    /// Adds the object "ground" the first time. Stored masks hold its id too, so a reader calls this before
    /// it adds objects that release 1.0 did not have.
    std::uint32_t ground_object();

    /// Also grows the bounds.
    void add_instance(const Instance& instance);
};

} // namespace apps
