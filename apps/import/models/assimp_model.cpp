#include "import/models/assimp_model.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "import/models/model_files.hpp"
#include "import/models/model_materials.hpp"
#include "import/models/repair.hpp"
#include "import/models/twins.hpp"
#include "import/tally.hpp"
#include "import/xml.hpp"

#include <assimp/Importer.hpp>
#include <assimp/ProgressHandler.hpp>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/color_space.hpp>

#include <algorithm>
#include <fstream>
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

/// Exporters write black where they have no colours.
std::vector<glm::vec4> vertex_colors(const aiMesh& source) {
    std::vector<glm::vec4> colors;
    const std::span stored{source.mColors[0], source.HasVertexColors(0) ? source.mNumVertices : 0};
    if (!std::ranges::all_of(stored, &aiColor4D::IsBlack)) {
        const bool in_bytes = std::ranges::any_of(stored, [](const aiColor4D& color) { return color.g > 2; });
        for (const aiColor4D& color : stored) {
            const glm::vec3 encoded = glm::vec3{color.r, color.g, color.b} / (in_bytes ? 255.0F : 1.0F);
            colors.emplace_back(glm::convertSRGBToLinear(glm::clamp(encoded, 0.0F, 1.0F)), 1.0F);
        }
    }
    return colors;
}

Mesh convert_mesh(const aiMesh& source, Tally& left_out) {
    Mesh mesh{.material = source.mMaterialIndex,
              .has_uvs = source.HasTextureCoords(0),
              .colors = vertex_colors(source)};
    mesh.vertices.reserve(source.mNumVertices);
    for (unsigned index = 0; index < source.mNumVertices; ++index) {
        mesh.vertices.push_back(
            {to_glm(source.mVertices[index]),
             source.HasNormals() ? glm::normalize(to_glm(source.mNormals[index])) : glm::vec3{},
             mesh.has_uvs ? glm::vec2{to_glm(source.mTextureCoords[0][index])} : glm::vec2{}});
    }
    for (const aiFace& face : std::span{source.mFaces, source.mNumFaces}) {
        const std::span corners{face.mIndices, face.mNumIndices};
        if (corners.size() < 3) {
            left_out.add(only_surfaces_are_drawn, corners.size() == 2 ? "lines" : "points");
        } else if (corners.size() == 3 && std::ranges::max(corners) < source.mNumVertices) {
            mesh.indices.insert(mesh.indices.end(), corners.begin(), corners.end());
        }
    }
    drop_degenerate_triangles(mesh);
    return mesh;
}

/// In these formats, a texture takes the place of the vertices' colours, and those take the material's.
void choose_colors(Scene& scene, Mesh& mesh) {
    Material material = scene.materials.at(mesh.material);
    if (material.color_map && mesh.has_uvs) {
        mesh.colors.clear();
    } else if (std::ranges::any_of(mesh.colors, [](glm::vec4 color) { return color != glm::vec4{1.0F}; })) {
        material.color = {1.0F, 1.0F, 1.0F};
        mesh.material = scene.add_material(material);
    }
}

std::vector<ModelNode> list_nodes(const aiNode& root, const glm::dmat4& root_transform) {
    std::vector<ModelNode> nodes;
    for (std::vector<std::pair<const aiNode*, std::size_t>> pending{{&root, 0}}; !pending.empty();) {
        const auto [node, parent] = pending.back();
        pending.pop_back();
        const glm::dmat4 outer = nodes.empty() ? root_transform : nodes[parent].transform;
        nodes.push_back({node->mName.C_Str(), parent, outer * to_glm(node->mTransformation),
                         std::vector<std::size_t>(node->mMeshes, node->mMeshes + node->mNumMeshes)});
        for (unsigned child = node->mNumChildren; child-- > 0;) {
            pending.emplace_back(node->mChildren[child], nodes.size() - 1);
        }
    }
    return nodes;
}

/// What stands a model upright whose file says that Z is up. Assimp has already turned Collada.
std::optional<glm::dmat4> own_turn(const aiScene& model) {
    if (const std::optional<glm::dmat4> turn = turn_of_root(to_glm(model.mRootNode->mTransformation))) {
        return turn;
    }
    constexpr std::int32_t fbx_z = 2;
    std::int32_t up = 0;
    if (model.mMetaData != nullptr && model.mMetaData->Get("UpAxis", up) && up == fbx_z) {
        return upright_turn(UpAxis::z);
    }
    return std::nullopt;
}

/// The importer takes over the files.
const aiScene& import_model(Assimp::Importer& importer, ModelFiles* files,
                            const std::filesystem::path& path) {
    importer.SetIOHandler(files);
    const aiScene* model =
        importer.ReadFile(path.string(), aiProcess_Triangulate | aiProcess_TransformUVCoords);
    if (model == nullptr || model->mRootNode == nullptr) {
        const std::string_view cause = importer.GetErrorString();
        fail("{}", cause.starts_with("std::bad_") ? "it claims far more data than it holds" : cause);
    }
    return *model;
}

/// The format's name, and then the comments at the top of the file.
std::string header_of(const std::filesystem::path& path) {
    constexpr std::size_t of_stl = 80;
    constexpr std::size_t of_others = 1024;
    const std::string extension = extension_of(path);
    std::string start(extension == ".stl" ? of_stl : of_others, '\0');
    std::ifstream{path, std::ios::binary}.read(start.data(), std::ssize(start));
    start = decode_text(start);
    std::string header = extension;
    for (std::string_view rest = start; !rest.empty();) {
        const std::string_view line = trimmed(take_until(rest, '\n'));
        if (extension == ".stl" || line.starts_with('#') || line.starts_with("comment")) {
            header += ' ' + std::string{line};
        }
    }
    return header;
}

Model convert_model(const std::filesystem::path& path, const Archive* archive, const Progress& progress) {
    Assimp::Importer importer;
    importer.SetProgressHandler(new ImportProgress{progress});
    auto* files = new ModelFiles{path.parent_path(), archive};
    const aiScene& source = import_model(importer, files, path);

    Model model{.own_turn = own_turn(source)};
    Scene& scene = model.scene;
    if (!files->gaps().empty()) {
        scene.notes.push_back(files->gaps().front() + ": drawn without it");
    }
    add_model_materials(scene, source, *files);
    progress(import_share);
    Tally left_out;
    for (const aiMesh* mesh : std::span{source.mMeshes, source.mNumMeshes}) {
        Mesh& added = scene.meshes.emplace_back(convert_mesh(*mesh, left_out));
        if (extension_of(path) == ".stl" || !has_normals(added)) { // STL has a normal for each facet
            generate_normals(added);
        }
    }
    left_out.report(scene.notes);
    model.add_nodes(list_nodes(*source.mRootNode, glm::translate(glm::dmat4{1.0}, files->origin())));
    for (Mesh& mesh : scene.meshes) {
        choose_colors(scene, mesh);
    }
    model.header = archive != nullptr ? "" : header_of(path);
    separate_twin_faces(model,
                        extension_of(path) == ".dae" || model.header.find("SketchUp") != std::string::npos);
    return model;
}

} // namespace

bool assimp_reads(const std::string& extension) {
    return Assimp::Importer{}.IsExtensionSupported(extension);
}

Model read_with_assimp(const std::filesystem::path& path, const Progress& progress) {
    Model model = convert_model(path, nullptr, progress);
    const std::string extension = extension_of(path);
    model.hides_up_axis =
        extension == ".obj" || extension == ".stl" || extension == ".ply" || extension == ".off";
    return model;
}

Model read_kmz(const std::filesystem::path& path, const Progress& progress) {
    const Archive archive{read_bytes(path)};
    const std::string kml = archive.first_with(".kml");
    const Xml document{kml.empty() ? "<kml/>" : *archive.find(kml)};
    const pugi::xml_node placemark = descendant_named(document.root(), "Model");
    std::string collada = percent_decoded(
        std::string{trimmed(child_named(child_named(placemark, "Link"), "href").child_value())});
    if (extension_of(collada) != ".dae" || archive.find(collada) == nullptr) {
        collada = archive.first_with(".dae");
    }
    if (collada.empty()) {
        fail("the archive holds no Collada model; for outlines on a map, export GeoJSON");
    }
    Model model = convert_model(collada, &archive, progress);

    const auto number = [&](std::string_view name) {
        return parse_number(descendant_named(placemark, name).child_value());
    };
    if (const auto latitude = number("latitude"), longitude = number("longitude"); latitude && longitude) {
        model.scene.site = {*latitude, *longitude};
    }
    const double heading = glm::radians(number("heading").value_or(0));
    model.scene.north = {-std::sin(heading), 0, -std::cos(heading)};
    if (const std::size_t count = document.root().select_nodes("//*[local-name()='Model']").size();
        count > 1) {
        model.scene.notes.push_back(fmt::format("only the first of the archive's {} models is drawn", count));
    }
    return model;
}

std::vector<std::string> assimp_object_names(const std::filesystem::path& path) {
    Assimp::Importer importer;
    const aiScene& source = import_model(importer, new ModelFiles{path.parent_path()}, path);
    Model model{.scene = {.materials = std::vector<Material>(source.mNumMaterials)}};
    Tally ignored;
    for (const aiMesh* mesh : std::span{source.mMeshes, source.mNumMeshes}) {
        model.scene.add_mesh(convert_mesh(*mesh, ignored));
    }
    model.add_nodes(list_nodes(*source.mRootNode, glm::dmat4{1.0}));
    std::vector<std::string> names(model.scene.objects.size());
    std::ranges::transform(model.scene.objects, names.begin(), &Object::name);
    return names;
}

} // namespace apps
