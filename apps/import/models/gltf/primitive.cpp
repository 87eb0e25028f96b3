#include "import/models/gltf/primitive.hpp"

#include "files/fail.hpp"
#include "import/models/repair.hpp"

#include <draco/compression/decode.h>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <numeric>

namespace apps::gltf {
namespace {

constexpr int triangle_strip = 5;
constexpr int triangle_fan = 6;

class Attributes {
public:
    Attributes(Document& document, const Json& primitive)
        : document_{document}, primitive_{primitive}, packing_{extension(primitive,
                                                                         "KHR_draco_mesh_compression")} {
        if (packing_.is_object()) {
            const std::string_view bytes = document.view(member(packing_, "bufferView"));
            draco::DecoderBuffer buffer;
            buffer.Init(bytes.data(), bytes.size());
            auto decoded = draco::Decoder{}.DecodeMeshFromBuffer(&buffer);
            if (!decoded.ok()) {
                fail("its Draco data is damaged: {}", decoded.status().error_msg());
            }
            unpacked_ = std::move(decoded).value();
        }
    }

    /// Empty if there is no such attribute.
    Numbers operator[](const std::string& name) {
        const Json& index = member(member(primitive_, "attributes"), name.c_str());
        const Json& packed = member(member(packing_, "attributes"), name.c_str());
        if (packed.is_null() || !unpacked_) {
            return index.is_null() ? Numbers{} : document_.accessor(index);
        }
        const draco::PointAttribute* source =
            unpacked_->GetAttributeByUniqueId(static_cast<std::uint32_t>(size_of(packed)));
        if (source == nullptr || source->num_components() == 0 || source->num_components() > 4) {
            fail("its Draco data lacks {}", name);
        }
        Numbers numbers{source->num_components(),
                        std::vector<double>(std::size_t{unpacked_->num_points()} * source->num_components())};
        for (draco::PointIndex point{0}; point < unpacked_->num_points(); ++point) {
            source->ConvertValue(source->mapped_index(point), &numbers.values[point.value() * numbers.width]);
        }
        if (!source->normalized() && draco::IsDataTypeIntegral(source->data_type()) &&
            member(document_.entry("accessors", index), "normalized") == true) {
            const bool is_signed =
                source->data_type() == draco::DT_INT8 || source->data_type() == draco::DT_INT16;
            const double largest =
                std::exp2(8 * draco::DataTypeLength(source->data_type()) - (is_signed ? 1 : 0)) - 1;
            std::ranges::for_each(numbers.values, [&](double& value) { value /= largest; });
        }
        return numbers;
    }

    std::vector<double> indices(std::size_t vertex_count) {
        std::vector<double> result;
        if (unpacked_) {
            for (draco::FaceIndex face{0}; face < unpacked_->num_faces(); ++face) {
                for (const draco::PointIndex& corner : unpacked_->face(face)) {
                    result.push_back(corner.value());
                }
            }
        } else if (primitive_.contains("indices")) {
            result = document_.accessor(primitive_["indices"]).values;
        } else {
            result.resize(vertex_count);
            std::iota(result.begin(), result.end(), 0.0);
        }
        return result;
    }

    [[nodiscard]] double mode() const { return unpacked_ ? 0 : number_or(member(primitive_, "mode"), 0); }

private:
    Document& document_;
    const Json& primitive_;
    const Json& packing_;
    std::unique_ptr<draco::Mesh> unpacked_;
};

std::vector<std::uint32_t> triangle_list(const std::vector<double>& order, double mode,
                                         std::size_t vertex_count) {
    const bool overlap = mode == triangle_strip || mode == triangle_fan;
    std::vector<std::uint32_t> indices;
    for (std::size_t first = 0; first + 2 < order.size(); first += overlap ? 1 : 3) {
        const std::size_t odd = mode == triangle_strip ? first % 2 : 0;
        const std::array corners{order[mode == triangle_fan ? 0 : first + odd], order[first + 1 - odd],
                                 order[first + 2]};
        if (std::ranges::all_of(corners, [&](double index) {
                return index >= 0 && index < static_cast<double>(vertex_count);
            })) {
            std::ranges::for_each(
                corners, [&](double index) { indices.push_back(static_cast<std::uint32_t>(index)); });
        }
    }
    return indices;
}

/// glTF counts v from the top of an image.
glm::vec2 uv_at(const Numbers& uvs, std::size_t vertex, const UvSource& source) {
    const glm::dvec3 moved = source.transform * glm::dvec3{glm::dvec2{uvs[vertex]}, 1};
    return {moved.x, 1 - moved.y};
}

void add_uvs(Mesh& mesh, Attributes& attributes, const MaterialUse& use) {
    const UvSource main = use.uvs.value_or(use.occlusion_uvs.value_or(UvSource{}));
    const Numbers uvs = attributes[fmt::format("TEXCOORD_{}", main.set)];
    mesh.has_uvs = uvs.count() > 0;
    for (std::size_t vertex = 0; mesh.has_uvs && vertex < mesh.vertices.size(); ++vertex) {
        mesh.vertices[vertex].uv = uv_at(uvs, vertex, main);
    }
    if (const UvSource second = use.occlusion_uvs.value_or(main); second != main) {
        const Numbers light_uvs = attributes[fmt::format("TEXCOORD_{}", second.set)];
        for (std::size_t vertex = 0; light_uvs.count() > 0 && vertex < mesh.vertices.size(); ++vertex) {
            mesh.light_uvs.push_back(uv_at(light_uvs, vertex, second));
        }
    }
}

void morph(Mesh& mesh, Document& document, const Json::array_t& targets, const std::vector<double>& weights) {
    for (std::size_t target = 0; target < std::min(targets.size(), weights.size()); ++target) {
        for (const auto& [name, part] :
             {std::pair{"POSITION", &Vertex::position}, {"NORMAL", &Vertex::normal}}) {
            if (weights[target] != 0 && targets[target].contains(name)) {
                const Numbers offsets = document.accessor(targets[target][name]);
                for (std::size_t vertex = 0; vertex < mesh.vertices.size(); ++vertex) {
                    mesh.vertices[vertex].*part += glm::vec3{weights[target] * offsets[vertex]};
                }
            }
        }
    }
}

void skin(Mesh& mesh, Attributes& attributes, const std::vector<glm::dmat4>& joints) {
    const std::array<std::pair<Numbers, Numbers>, 2> sets{
        {{attributes["JOINTS_0"], attributes["WEIGHTS_0"]},
         {attributes["JOINTS_1"], attributes["WEIGHTS_1"]}}};
    for (std::size_t index = 0; index < mesh.vertices.size(); ++index) {
        glm::dmat4 blend{0.0};
        double total = 0;
        for (const auto& [chosen, weights] : sets) {
            for (int part = 0; part < 4 && index < weights.count(); ++part) {
                if (const double joint = chosen[index][part];
                    joint >= 0 && joint < static_cast<double>(joints.size())) {
                    blend += weights[index][part] * joints[static_cast<std::size_t>(joint)];
                    total += weights[index][part];
                }
            }
        }
        if (Vertex& vertex = mesh.vertices[index]; total > 0) {
            vertex.position = blend * glm::dvec4{vertex.position, 1} / total;
            vertex.normal = glm::dvec3{vertex.normal} * glm::inverse(glm::dmat3{blend});
        }
    }
}

} // namespace

Mesh read_primitive(Document& document, const Json& primitive, const MaterialUse& use, const Pose& pose) {
    Attributes attributes{document, primitive};
    Mesh mesh{.material = use.material};
    const Numbers positions = attributes["POSITION"];
    const Numbers normals = attributes["NORMAL"];
    const Numbers colors = attributes["COLOR_0"];
    for (std::size_t vertex = 0; vertex < positions.count(); ++vertex) {
        mesh.vertices.push_back({positions[vertex], normals[vertex]});
        if (colors.count() > 0) {
            mesh.colors.emplace_back(glm::clamp(glm::dvec3{colors[vertex]}, 0.0, 1.0), 1.0F);
        }
    }
    mesh.indices = triangle_list(attributes.indices(positions.count()), attributes.mode(), positions.count());
    add_uvs(mesh, attributes, use);
    morph(mesh, document, items_of(member(primitive, "targets")), pose.weights);
    if (!pose.joints.empty()) {
        skin(mesh, attributes, pose.joints);
    }
    drop_degenerate_triangles(mesh);
    if (has_normals(mesh)) {
        std::ranges::for_each(mesh.vertices,
                              [](Vertex& vertex) { vertex.normal = glm::normalize(vertex.normal); });
    } else {
        generate_normals(mesh);
    }
    return mesh;
}

} // namespace apps::gltf
