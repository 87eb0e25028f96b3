#include "import/models/assembly.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"
#include "import/models/repair.hpp"
#include "import/models/up_axis.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <map>
#include <numeric>

namespace apps {
namespace {

/// Decides which nodes are objects of their own.
class ObjectNamer {
public:
    ObjectNamer(Scene& scene, const std::vector<ModelNode>& nodes)
        : scene_{scene}, nodes_{nodes}, ids_(nodes.size()) {
        constexpr long many = 50;
        has_loose_surfaces_ = std::ranges::count_if(nodes, [](const ModelNode& node) {
                                  return node.parent == 0 && is_numbered(node);
                              }) >= many;
    }

    std::uint32_t id_of(std::size_t node, const Mesh& mesh) {
        // Rhino writes each surface as a numbered object. Their borders would be lines across flat walls.
        if (has_loose_surfaces_ && is_numbered(nodes_[node]) && is_sheet(mesh)) {
            const inkpass::Color& color = scene_.materials.at(mesh.material).color;
            std::uint32_t& id = surfaces_[{color.r, color.g, color.b}];
            id = id != 0 ? id : scene_.add_object(fmt::format("surfaces {}", surfaces_.size()));
            return id;
        }
        while (node != 0 && nodes_[node].name == "IfcMappedItem") { // one shape of a door, say
            node = nodes_[node].parent;
        }
        if (ids_[node] == 0) {
            ids_[node] = scene_.add_object(nodes_[node].name);
            describe(scene_.objects.back(), node);
        }
        return ids_[node];
    }

private:
    static bool is_numbered(const ModelNode& node) {
        std::string_view name = node.name;
        return take_until(name, '_') == "object" && parse_number(name);
    }

    void describe(Object& object, std::size_t node) const {
        constexpr std::size_t most_groups = 16;
        object.plain_name = nodes_[node].plain_name;
        while ((node = nodes_[node].parent) != 0 && object.groups.size() < most_groups) {
            const ModelNode& group = nodes_[node];
            object.groups.push_back(group.plain_name.empty() ? group.name : group.plain_name);
        }
    }

    Scene& scene_;
    const std::vector<ModelNode>& nodes_;
    bool has_loose_surfaces_ = false;
    std::vector<std::uint32_t> ids_;
    std::map<std::array<float, 3>, std::uint32_t> surfaces_; ///< By colour.
};

/// Moves a mesh's vertices about its own origin if they lie far from it. Returns by how much.
glm::dvec3 center_mesh(Mesh& mesh) {
    constexpr float far_in_radii = 100.0F;
    Bounds bounds;
    for (const Vertex& vertex : mesh.vertices) {
        bounds.include(vertex.position);
    }
    if (bounds.empty() || glm::length(bounds.center()) < far_in_radii * bounds.radius()) {
        return {};
    }
    for (Vertex& vertex : mesh.vertices) {
        vertex.position -= bounds.center();
    }
    return bounds.center();
}

/// The shift that brings a far-off model to the origin, or none.
glm::dmat4 shift_to_origin(const Scene& scene, const std::vector<PlacedMesh>& placed) {
    constexpr double far_in_sizes = 20.0;
    glm::dvec3 low{std::numeric_limits<double>::infinity()};
    glm::dvec3 high = -low;
    for (const PlacedMesh& part : placed) {
        for (const Vertex& vertex : scene.meshes[part.mesh].vertices) {
            const glm::dvec3 position{part.transform * glm::dvec4{vertex.position, 1.0}};
            low = glm::min(low, position);
            high = glm::max(high, position);
        }
    }
    const glm::dvec3 center = (low + high) / 2.0;
    const bool is_far = glm::length(center) > far_in_sizes * glm::distance(low, high);
    return glm::translate(glm::dmat4{1.0}, is_far ? -center : glm::dvec3{});
}

void add_instances(Scene& scene, const std::vector<PlacedMesh>& placed) {
    const glm::dmat4 shift = shift_to_origin(scene, placed);
    scene.placement = shift * scene.placement;
    for (Storey& storey : scene.storeys) {
        storey.elevation += static_cast<float>(shift[3].y);
    }
    const bool has_others = !std::ranges::all_of(placed, &PlacedMesh::is_withheld);
    std::vector<glm::dvec3> centers(scene.meshes.size());
    if (shift != glm::dmat4{1.0}) {
        std::ranges::transform(scene.meshes, centers.begin(), center_mesh);
    }
    for (const PlacedMesh& part : placed) {
        const glm::dmat4 transform = glm::translate(shift * part.transform, centers[part.mesh]);
        const Instance instance{
            .mesh = part.mesh, .transform = glm::mat4{transform}, .object_id = part.object_id};
        if (part.is_withheld && has_others) {
            scene.withheld.push_back(instance);
        } else {
            scene.add_instance(instance);
        }
    }
}

} // namespace

void Model::add_nodes(const std::vector<ModelNode>& nodes) {
    ObjectNamer namer{scene, nodes};
    for (std::size_t index = 0; index < nodes.size(); ++index) {
        for (const std::size_t mesh : nodes[index].meshes) {
            for (const glm::dmat4& copy : nodes[index].copies) {
                const glm::dmat4 transform = nodes[index].transform * copy;
                if (!scene.meshes.at(mesh).indices.empty() && std::isnormal(glm::determinant(transform))) {
                    placed.push_back({mesh, transform, namer.id_of(index, scene.meshes[mesh])});
                }
            }
        }
    }
}

std::optional<PlacedMesh> Model::add_triangles(const Triangles& triangles, std::size_t material,
                                               bool smooth) {
    const glm::dvec3 origin = triangles.empty() ? glm::dvec3{} : glm::round(triangles.front());
    Mesh mesh{.indices = std::vector<std::uint32_t>(triangles.size()), .material = material};
    std::iota(mesh.indices.begin(), mesh.indices.end(), 0U);
    mesh.vertices.reserve(triangles.size());
    for (const glm::dvec3& corner : triangles) {
        mesh.vertices.push_back({glm::vec3{corner - origin}});
    }
    drop_degenerate_triangles(mesh);
    if (mesh.indices.empty()) {
        return std::nullopt;
    }
    generate_normals(mesh, smooth);
    return PlacedMesh{scene.add_mesh(std::move(mesh)), glm::translate(glm::dmat4{1.0}, origin)};
}

std::optional<glm::dmat4> turn_of_root(const glm::dmat4& root) {
    const glm::dvec3 z_axis{root[2]};
    return z_axis.y > 0.999 * glm::length(z_axis) ? std::optional{glm::dmat4{1.0}} : std::nullopt;
}

Scene assemble(Model model, std::optional<UpAxis> up) {
    Scene& scene = model.scene;
    if (model.placed.empty()) {
        fail("it has no surfaces to draw{}{}", scene.notes.empty() ? "" : ": ",
             scene.notes.empty() ? "" : scene.notes.back());
    }
    if (const std::string sign = !up && model.hides_up_axis ? sign_of_z_up(model) : ""; !sign.empty()) {
        up = UpAxis::z;
        scene.notes.push_back(
            fmt::format("Z is taken as up, because {}; if that is wrong, give --up y", sign));
    }
    scene.placement = upright_turn(up.value_or(UpAxis::y));
    const glm::dmat4 turn = model.own_turn.value_or(scene.placement);
    for (PlacedMesh& part : model.placed) {
        part.transform = turn * part.transform;
    }
    add_instances(scene, model.placed);
    constexpr float largest_radius = 1e9F; // squared distances must stay well within a float
    if (!(scene.bounds.radius() < largest_radius && scene.bounds.radius() > 1 / largest_radius)) {
        fail("it is {} units across, which is too extreme to draw", 2 * scene.bounds.radius());
    }
    return std::move(scene);
}

} // namespace apps
