#include "import/models/model.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "files/text.hpp"
#include "import/isolation.hpp"
#include "import/load.hpp"
#include "import/models/model_files.hpp"
#include "import/models/model_materials.hpp"
#include "import/models/repair.hpp"

#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <map>
#include <span>

namespace apps {
namespace {

constexpr float import_share = 0.8F; // of the time that reading a model takes

class ImportProgress : public Assimp::ProgressHandler {
public:
    explicit ImportProgress(const Progress& progress) : progress_{progress} {}

    bool Update(float done) override {
        constexpr float least_step = 0.01F;
        if (done > reported_ + least_step) {
            reported_ = done;
            progress_(done * import_share);
        }
        return true;
    }

private:
    const Progress& progress_;
    float reported_ = 0.0F;
};

glm::vec3 to_glm(const aiVector3D& vector) {
    return {vector.x, vector.y, vector.z};
}

glm::dmat4 to_glm(const aiMatrix4x4& rows) {
    return {rows.a1, rows.b1, rows.c1, rows.d1, rows.a2, rows.b2, rows.c2, rows.d2,
            rows.a3, rows.b3, rows.c3, rows.d3, rows.a4, rows.b4, rows.c4, rows.d4};
}

Mesh convert_mesh(const aiMesh& source, bool trust_normals) {
    Mesh mesh{.material = source.mMaterialIndex, .has_uvs = source.HasTextureCoords(0)};
    mesh.vertices.reserve(source.mNumVertices);
    for (unsigned index = 0; index < source.mNumVertices; ++index) {
        mesh.vertices.push_back(
            {to_glm(source.mVertices[index]),
             source.HasNormals() ? glm::normalize(to_glm(source.mNormals[index])) : glm::vec3{},
             mesh.has_uvs ? glm::vec2{to_glm(source.mTextureCoords[0][index])} : glm::vec2{}});
    }
    for (const aiFace& face : std::span{source.mFaces, source.mNumFaces}) {
        const std::span corners{face.mIndices, face.mNumIndices};
        if (corners.size() == 3 && std::ranges::max(corners) < source.mNumVertices) {
            mesh.indices.insert(mesh.indices.end(), corners.begin(), corners.end());
        }
    }
    drop_degenerate_triangles(mesh);
    const auto has_normal = [](const Vertex& vertex) { return std::isnormal(glm::length(vertex.normal)); };
    if (!trust_normals || !std::ranges::all_of(mesh.vertices, has_normal)) {
        generate_normals(mesh);
    }
    return mesh;
}

/// A mesh where the file puts it, still in doubles.
struct PlacedMesh {
    std::size_t mesh = 0;
    glm::dmat4 transform{1.0};
    std::uint32_t object_id = 0;
};

/// Decides which nodes are objects of their own.
class ObjectNamer {
public:
    ObjectNamer(Scene& scene, const aiNode& root) : scene_{scene} {
        constexpr long many = 50;
        has_loose_surfaces_ =
            std::ranges::count_if(std::span{root.mChildren, root.mNumChildren}, is_numbered) >= many;
    }

    std::uint32_t id_of(const aiNode* node, const Mesh& mesh) {
        // Rhino writes each surface as a numbered object. Their borders would be lines across flat walls.
        if (has_loose_surfaces_ && is_numbered(node) && is_sheet(mesh)) {
            const inkpass::Color& color = scene_.materials.at(mesh.material).color;
            std::uint32_t& id = surfaces_[{color.r, color.g, color.b}];
            return id_for(id, fmt::format("surfaces {}", surfaces_.size()));
        }
        while (node->mParent != nullptr &&
               node->mName == aiString{"IfcMappedItem"}) { // one shape of a door, say
            node = node->mParent;
        }
        return id_for(nodes_[node], node->mName.C_Str());
    }

private:
    static bool is_numbered(const aiNode* node) {
        std::string_view name = node->mName.C_Str();
        return take_until(name, '_') == "object" && parse_number(name);
    }

    std::uint32_t id_for(std::uint32_t& id, std::string name) {
        id = id != 0 ? id : scene_.add_object(std::move(name));
        return id;
    }

    Scene& scene_;
    bool has_loose_surfaces_ = false;
    std::map<const aiNode*, std::uint32_t> nodes_;
    std::map<std::array<float, 3>, std::uint32_t> surfaces_; ///< By colour.
};

std::vector<PlacedMesh> collect_objects(Scene& scene, const aiNode& root, const glm::dmat4& root_transform) {
    ObjectNamer namer{scene, root};
    std::vector<PlacedMesh> placed;
    std::vector<std::pair<const aiNode*, glm::dmat4>> pending{{&root, root_transform}};
    while (!pending.empty()) {
        const auto [node, parent] = pending.back();
        pending.pop_back();
        const glm::dmat4 transform = parent * to_glm(node->mTransformation);
        for (const unsigned mesh : std::span{node->mMeshes, node->mNumMeshes}) {
            if (!scene.meshes.at(mesh).indices.empty() && std::isnormal(glm::determinant(transform))) {
                placed.push_back({mesh, transform, namer.id_of(node, scene.meshes[mesh])});
            }
        }
        for (unsigned child = node->mNumChildren; child-- > 0;) {
            pending.emplace_back(node->mChildren[child], transform);
        }
    }
    return placed;
}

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
    std::vector<glm::dvec3> centers(scene.meshes.size());
    if (shift != glm::dmat4{1.0}) {
        std::ranges::transform(scene.meshes, centers.begin(), center_mesh);
    }
    for (const PlacedMesh& part : placed) {
        const glm::dmat4 transform = glm::translate(shift * part.transform, centers[part.mesh]);
        scene.add_instance(
            {.mesh = part.mesh, .transform = glm::mat4{transform}, .object_id = part.object_id});
    }
}

/// What stands a model upright whose file says that Z is up. Assimp has already turned IFC and Collada.
std::optional<glm::dmat4> own_turn(const aiScene& model) {
    const glm::dvec3 z_axis{to_glm(model.mRootNode->mTransformation)[2]};
    if (z_axis.y > 0.999 * glm::length(z_axis)) {
        return glm::dmat4{1.0};
    }
    constexpr std::int32_t fbx_z = 2;
    std::int32_t up = 0;
    if (model.mMetaData != nullptr && model.mMetaData->Get("UpAxis", up) && up == fbx_z) {
        return upright_turn(UpAxis::z);
    }
    return std::nullopt;
}

const aiScene* import_model(Assimp::Importer& importer, const std::filesystem::path& path) {
    // Some parsers allocate whatever a header claims.
    constexpr std::size_t for_any_file = std::size_t{3} << 30;
    constexpr std::size_t per_byte = 100;
    const MemoryCap cap{for_any_file + per_byte * std::filesystem::file_size(path)};
    const aiScene* model =
        importer.ReadFile(path.string(), aiProcess_Triangulate | aiProcess_TransformUVCoords);
    if (model == nullptr || model->mRootNode == nullptr) {
        const std::string_view cause = importer.GetErrorString();
        fail("cannot read the model {}: {}", path.string(),
             cause.starts_with("std::bad_") ? "it claims far more data than it holds" : cause);
    }
    return model;
}

} // namespace

Scene read_model(const std::filesystem::path& path, const glm::dmat4& turn, const Progress& progress) {
    const std::string extension = extension_of(path);
    Assimp::Importer importer;
    if (!importer.IsExtensionSupported(extension)) {
        fail("{} is not a model or a map: use glTF, OBJ, IFC, FBX, STL, Collada, PLY, OSM or GeoJSON",
             path.string());
    }
    if (std::filesystem::is_empty(path)) {
        fail("cannot read the model {}: it is empty", path.string());
    }
    auto* files = new ModelFiles{path.parent_path()}; // the importer owns both
    importer.SetIOHandler(files);
    importer.SetProgressHandler(new ImportProgress{progress});
    const aiScene* model = import_model(importer, path);

    Scene scene{.placement = turn};
    if (!files->gaps().empty()) {
        scene.notes.push_back(files->gaps().front() + ": drawn without it");
    }
    add_model_materials(scene, *model, path);
    progress(import_share);
    for (const aiMesh* mesh : std::span{model->mMeshes, model->mNumMeshes}) {
        scene.add_mesh(convert_mesh(*mesh, extension != ".stl")); // STL has a normal for each facet
    }
    const glm::dmat4 root = glm::translate(own_turn(*model).value_or(turn), files->origin());
    add_instances(scene, collect_objects(scene, *model->mRootNode, root));
    if (scene.instances.empty()) {
        fail("the model {} has no surfaces to draw", path.string());
    }
    constexpr float largest_radius = 1e9F; // squared distances must stay well within a float
    if (!(scene.bounds.radius() < largest_radius && scene.bounds.radius() > 1 / largest_radius)) {
        fail("the model {} is {} units across, which is too extreme to draw", path.string(),
             2 * scene.bounds.radius());
    }

    return scene;
}

} // namespace apps
