#include "import/models/gltf/gltf.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"
#include "import/models/gltf/primitive.hpp"

#include <glm/gtc/quaternion.hpp>

#include <algorithm>
#include <cstring>
#include <set>

namespace apps::gltf {
namespace {

/// What is read here, and what holds nothing that a picture of the default scene could show.
constexpr std::array known_extensions{"KHR_mesh_quantization",
                                      "EXT_meshopt_compression",
                                      "KHR_draco_mesh_compression",
                                      "EXT_texture_webp",
                                      "EXT_mesh_gpu_instancing",
                                      "KHR_texture_transform",
                                      "KHR_materials_pbrSpecularGlossiness",
                                      "KHR_materials_emissive_strength",
                                      "KHR_materials_transmission",
                                      "KHR_materials_unlit",
                                      "KHR_materials_variants",
                                      "KHR_xmp_json_ld",
                                      "CESIUM_RTC"};

void check_extensions(const Json& root, Scene& scene) {
    std::set<std::string> lacking;
    for (const char* list : {"extensionsUsed", "extensionsRequired"}) {
        for (const Json& entry : items_of(member(root, list))) {
            const std::string name = string_of(entry);
            const auto is_about = [&](const char* word) { return name.find(word) != std::string::npos; };
            if (std::ranges::find(known_extensions, name) != known_extensions.end()) {
                continue;
            }
            if (list == std::string_view{"extensionsRequired"} && !is_about("_texture_") &&
                !is_about("_materials_") && !is_about("_lights_") && !is_about("_technique")) {
                fail("it requires the glTF extension {}, which Inkpass lacks: export it without", name);
            }
            lacking.insert(name);
        }
    }
    std::string names;
    for (const std::string& name : lacking) {
        names += (names.empty() ? "" : ", ") + name;
    }
    if (!names.empty()) {
        scene.notes.push_back("drawn without the glTF extensions that Inkpass lacks: " + names);
    }
}

glm::dmat4 compose(glm::dvec3 translation, glm::dvec4 rotation, glm::dvec3 scale) {
    const glm::dquat turn = glm::normalize(glm::dquat{rotation.w, rotation.x, rotation.y, rotation.z});
    return glm::scale(glm::translate(glm::dmat4{1.0}, translation) * glm::mat4_cast(turn), scale);
}

glm::dmat4 local_transform(const Json& node) {
    if (const Json::array_t& numbers = items_of(member(node, "matrix")); numbers.size() == 16) {
        glm::dmat4 matrix{};
        for (int index = 0; index < 16; ++index) {
            matrix[index / 4][index % 4] = number_or(numbers[index], 0);
        }
        return matrix;
    }
    return compose(vector_or(member(node, "translation"), {}),
                   vector_or(member(node, "rotation"), {0, 0, 0, 1}),
                   vector_or(member(node, "scale"), glm::dvec4{1}));
}

class Reader {
public:
    explicit Reader(Document& document) : document_{document} {}

    Model read() && {
        check_extensions(document_.root(), model_.scene);
        list_nodes();
        for (std::size_t index = 0; index < nodes_.size(); ++index) {
            if (sources_[index]->contains("mesh")) {
                nodes_[index].meshes = meshes_of(*sources_[index], nodes_[index].transform);
                add_copies(*sources_[index], nodes_[index]);
            }
        }
        left_out_.report(model_.scene.notes);
        model_.own_turn = turn_of_root(nodes_[0].transform);
        model_.add_nodes(nodes_);
        return std::move(model_);
    }

private:
    /// Without a scene, every node that has no parent.
    [[nodiscard]] Json::array_t roots() const {
        const Json& root = document_.root();
        if (!items_of(member(root, "scenes")).empty()) {
            return items_of(member(document_.entry("scenes", member(root, "scene")), "nodes"));
        }
        std::set<std::size_t> children;
        for (const Json& node : items_of(member(root, "nodes"))) {
            std::ranges::for_each(items_of(member(node, "children")),
                                  [&](const Json& child) { children.insert(size_of(child)); });
        }
        Json::array_t found;
        for (std::size_t index = 0; index < items_of(member(root, "nodes")).size(); ++index) {
            if (!children.contains(index)) {
                found.emplace_back(index);
            }
        }
        return found;
    }

    void list_nodes() {
        const Json::array_t tops = roots();
        if (tops.size() != 1) {
            nodes_.push_back({"ROOT"});
            sources_.push_back(&member(Json{}, "none"));
        }
        std::vector<std::pair<const Json*, std::size_t>> pending;
        const auto queue = [&](const Json::array_t& children, std::size_t parent) {
            std::for_each(children.rbegin(), children.rend(),
                          [&](const Json& child) { pending.emplace_back(&child, parent); });
        };
        // A node has one parent by the rules, but some files share nodes.
        const std::size_t most_nodes = 1000 + 100 * items_of(member(document_.root(), "nodes")).size();
        for (queue(tops, 0); !pending.empty();) {
            const auto [index, parent] = pending.back();
            pending.pop_back();
            if (nodes_.size() + pending.size() > most_nodes) {
                fail("its nodes are their own ancestors");
            }
            const Json& node = document_.entry("nodes", *index);
            const std::string name = string_of(member(node, "name"));
            const glm::dmat4 transform =
                (nodes_.empty() ? glm::dmat4{1.0} : nodes_[parent].transform) * local_transform(node);
            nodes_.push_back(
                {name.empty() ? fmt::format("nodes[{}]", size_of(*index)) : name, parent, transform});
            if (name.empty() && node.contains("mesh")) {
                nodes_.back().plain_name = string_of(member(document_.entry("meshes", node["mesh"]), "name"));
            }
            sources_.push_back(&node);
            transforms_.emplace(size_of(*index), transform);
            queue(items_of(member(node, "children")), nodes_.size() - 1);
        }
    }

    std::vector<glm::dmat4> joints_of(const Json& skin, const glm::dmat4& transform) {
        const Numbers binds = skin.contains("inverseBindMatrices")
                                  ? document_.accessor(skin["inverseBindMatrices"])
                                  : Numbers{};
        std::vector<glm::dmat4> joints;
        for (const Json& joint : items_of(member(skin, "joints"))) {
            glm::dmat4 unbind{1.0};
            for (int index = 0; index < 16 && binds.width == 16 && joints.size() < binds.count(); ++index) {
                unbind[index / 4][index % 4] = binds.values[16 * joints.size() + index];
            }
            const auto found = transforms_.find(size_of(joint));
            joints.push_back(found == transforms_.end() ? glm::dmat4{1.0}
                                                        : glm::inverse(transform) * found->second * unbind);
        }
        return joints;
    }

    std::vector<std::size_t> meshes_of(const Json& node, const glm::dmat4& transform) {
        const Json& mesh = document_.entry("meshes", node["mesh"]);
        const bool is_shared = !node.contains("skin") && !node.contains("weights");
        if (is_shared && meshes_.contains(&mesh)) {
            return meshes_[&mesh];
        }
        Pose pose;
        for (const Json& weight : items_of(member(node.contains("weights") ? node : mesh, "weights"))) {
            pose.weights.push_back(number_or(weight, 0));
        }
        if (node.contains("skin")) {
            pose.joints = joints_of(document_.entry("skins", node["skin"]), transform);
        }
        std::vector<std::size_t> indices;
        for (const Json& primitive : items_of(member(mesh, "primitives"))) {
            constexpr double triangles = 4;
            if (const double mode = number_or(member(primitive, "mode"), triangles); mode < triangles) {
                left_out_.add(only_surfaces_are_drawn, mode == 0 ? "sets of points" : "sets of lines");
            } else {
                const MaterialUse& use = materials_.use(member(primitive, "material"));
                indices.push_back(model_.scene.add_mesh(read_primitive(document_, primitive, use, pose)));
            }
        }
        return is_shared ? meshes_[&mesh] = indices : indices;
    }

    void add_copies(const Json& source, ModelNode& node) {
        const Json& attributes = member(extension(source, "EXT_mesh_gpu_instancing"), "attributes");
        const auto read = [&](const char* name) {
            return attributes.contains(name) ? document_.accessor(attributes[name]) : Numbers{};
        };
        const Numbers translations = read("TRANSLATION");
        const Numbers rotations = read("ROTATION");
        const Numbers scales = read("SCALE");
        const std::size_t count = std::max({translations.count(), rotations.count(), scales.count()});
        constexpr std::size_t most_copies = 1'000'000;
        if ((copies_ += count * node.meshes.size()) > most_copies) {
            fail("it has more than the limit of {} instances", most_copies);
        }
        node.copies.resize(count > 0 ? 0 : 1);
        for (std::size_t copy = 0; copy < count && !node.meshes.empty(); ++copy) {
            node.copies.push_back(compose(translations[copy], rotations[copy],
                                          copy < scales.count() ? scales[copy] : glm::dvec4{1}));
        }
    }

    Document& document_;
    Model model_;
    Tally left_out_;
    Materials materials_{document_, model_.scene, left_out_};
    std::vector<ModelNode> nodes_;
    std::vector<const Json*> sources_;             ///< One for each of those.
    std::map<std::size_t, glm::dmat4> transforms_; ///< By a node's index in the file.
    std::map<const Json*, std::vector<std::size_t>> meshes_;
    std::size_t copies_ = 0;
};

std::size_t word_at(std::string_view bytes, std::size_t offset) {
    std::uint32_t word = 0;
    if (offset + sizeof word > bytes.size()) {
        fail("it is cut short, after {} bytes", bytes.size());
    }
    std::memcpy(&word, &bytes[offset], sizeof word);
    return word;
}

/// Takes the JSON out of a GLB file, and leaves its binary chunk.
std::string split_glb(std::string& bytes) {
    constexpr std::size_t header = 12;
    constexpr std::size_t chunk_header = 8;
    const std::size_t json_end = header + chunk_header + word_at(bytes, header);
    const std::size_t length = std::max(json_end, word_at(bytes, 8));
    // Some writers count the whole file's length a few bytes wrong. The buffer views are checked exactly.
    if (json_end > bytes.size() || length > bytes.size() + header + 2 * chunk_header) {
        fail("it is cut short: it has {} of its {} bytes", bytes.size(), length);
    }
    std::string json = bytes.substr(header + chunk_header, json_end - header - chunk_header);
    std::erase(json, '\0');
    const std::size_t label = bytes.find("BIN", json_end + 4); // some writers do not pad the JSON
    bytes.erase(0, label == std::string::npos ? label : label + 4);
    return json;
}

} // namespace
} // namespace apps::gltf

namespace apps {

std::optional<Model> read_gltf(std::string bytes, const FileReader& read_file) {
    const bool is_binary = bytes.starts_with("glTF");
    if (is_binary && gltf::word_at(bytes, 4) == 1) {
        return std::nullopt;
    }
    Json root = parse_json(decode_text(is_binary ? gltf::split_glb(bytes) : std::exchange(bytes, {})));
    if (member(root, "meshes").is_object()) {
        return std::nullopt;
    }
    const std::string version = string_of(member(member(root, "asset"), "version"));
    if (!version.empty() && !version.starts_with('2')) {
        fail("it is glTF {}, and Inkpass reads 2.0", version);
    }
    gltf::Document document{std::move(root), std::move(bytes), read_file};
    return gltf::Reader{document}.read();
}

} // namespace apps
