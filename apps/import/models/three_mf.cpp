#include "import/models/three_mf.hpp"

#include "import/models/repair.hpp"
#include "import/xml.hpp"

#include <glm/gtc/color_space.hpp>

#include <charconv>
#include <map>

namespace apps {
namespace {

class ThreeMfReader {
public:
    using Find = std::function<const std::string*(const std::string&)>;

    explicit ThreeMfReader(const Find& find) : find_{find} {}

    Model read() && {
        std::string start = "/3D/3dmodel.model";
        if (const std::string* bytes = find_("/_rels/.rels")) {
            const Xml relations{*bytes};
            for (const pugi::xml_node relation : relations.root().children()) {
                start = attribute_named(relation, "Type").ends_with("/3dmodel")
                            ? attribute_named(relation, "Target")
                            : start;
            }
        }
        model_.scene.add_material({.color = plaster});
        model_.scene.add_material({.color = {1.0F, 1.0F, 1.0F}});
        for (const pugi::xml_node item : child_named(part_at(start).xml.root(), "build").children()) {
            if (local_name(item) == "item") {
                add_reference(item, start, 0, 0);
            }
        }
        if (has_textures_) {
            model_.scene.notes.emplace_back("the textures and mixed materials of 3MF are left out");
        }
        model_.add_nodes(nodes_);
        return std::move(model_);
    }

private:
    static constexpr std::size_t plain = 0;
    static constexpr std::size_t painted = 1;

    /// One file of the archive.
    struct Part {
        explicit Part(std::string_view bytes) : xml{bytes} {}
        Xml xml;
        std::map<std::string_view, pugi::xml_node> objects;
        std::map<std::string_view, std::vector<glm::vec4>> palettes;
        std::map<std::string_view, std::size_t> meshes;
    };

    static glm::vec4 color_of(pugi::xml_node entry) {
        const std::string_view text =
            attribute_named(entry, local_name(entry) == "base" ? "displaycolor" : "color");
        unsigned code = 0xCCCCCC;
        if (text.size() >= 7) {
            std::from_chars(&text[1], &text[1] + 6, code, 16);
        }
        return {glm::convertSRGBToLinear(glm::vec3{code >> 16U, (code >> 8U) & 0xFFU, code & 0xFFU} / 255.0F),
                1.0F};
    }

    Part& part_at(const std::string& path) {
        const std::string* bytes = find_(path);
        if (bytes == nullptr) {
            fail("the archive lacks its model {}", path);
        }
        const auto [entry, is_new] = parts_.try_emplace(bytes, *bytes);
        Part& part = entry->second;
        for (const pugi::xml_node resource :
             is_new ? child_named(part.xml.root(), "resources") : pugi::xml_node{}) {
            const std::string_view kind = local_name(resource);
            if (kind == "object") {
                part.objects[attribute_named(resource, "id")] = resource;
            } else if (kind == "basematerials" || kind == "colorgroup") {
                for (const pugi::xml_node color : resource.children()) {
                    part.palettes[attribute_named(resource, "id")].push_back(color_of(color));
                }
            }
            has_textures_ = has_textures_ || kind == "texture2dgroup" || kind == "multiproperties";
        }
        return part;
    }

    static glm::vec4 corner_color(const Part& part, pugi::xml_node object, pugi::xml_node triangle,
                                  const char* corner) {
        const pugi::xml_attribute group = triangle.attribute("pid");
        const auto palette = part.palettes.find(group.as_string(object.attribute("pid").value()));
        const unsigned index = triangle.attribute(corner).as_uint(
            triangle.attribute("p1").as_uint(object.attribute("pindex").as_uint()));
        return palette != part.palettes.end() && index < palette->second.size() ? palette->second[index]
                                                                                : plaster.linear();
    }

    static Mesh read_mesh(const Part& part, pugi::xml_node object) {
        const pugi::xml_node source = child_named(object, "mesh");
        std::vector<glm::vec3> positions;
        for (const pugi::xml_node vertex : child_named(source, "vertices").children()) {
            const auto along = [&](const char* axis) {
                return parse_number(vertex.attribute(axis).value()).value_or(0);
            };
            positions.emplace_back(along("x"), along("y"), along("z"));
        }
        Mesh mesh{.material = part.palettes.empty() ? plain : painted};
        for (const pugi::xml_node triangle : child_named(source, "triangles").children()) {
            for (const auto& [vertex, color] : {std::pair{"v1", "p1"}, {"v2", "p2"}, {"v3", "p3"}}) {
                const unsigned index = triangle.attribute(vertex).as_uint();
                if (index >= positions.size()) {
                    fail("a triangle has vertex {} of {}", index, positions.size());
                }
                mesh.indices.push_back(static_cast<std::uint32_t>(mesh.vertices.size()));
                mesh.vertices.push_back({positions[index]});
                if (mesh.material == painted) {
                    mesh.colors.push_back(corner_color(part, object, triangle, color));
                }
            }
        }
        drop_degenerate_triangles(mesh);
        generate_normals(mesh);
        return mesh;
    }

    /// Adds the object that an item or a component refers to.
    void add_reference(pugi::xml_node reference, const std::string& own_path, std::size_t parent, int depth) {
        constexpr int deepest = 32;
        constexpr std::size_t most_nodes = 1'000'000;
        if (depth > deepest || nodes_.size() > most_nodes) {
            fail("its components are nested more than {} deep, or number more than {}", deepest, most_nodes);
        }
        const std::string_view other_path = attribute_named(reference, "path");
        const std::string path = other_path.empty() ? own_path : std::string{other_path};
        Part& part = part_at(path);
        const std::string_view id = attribute_named(reference, "objectid");
        const pugi::xml_node object = part.objects[id];
        if (object.empty()) {
            fail("it places the object {}, but does not hold it", id);
        }
        ModelNode node{fmt::format("Object_{}", id), parent, nodes_[parent].transform};
        node.plain_name = attribute_named(object, "name");
        if (const std::vector<double> n = numbers_in(attribute_named(reference, "transform"));
            n.size() == 12) {
            node.transform *= glm::dmat4{n[0], n[1], n[2], 0, n[3], n[4],  n[5],  0,
                                         n[6], n[7], n[8], 0, n[9], n[10], n[11], 1};
        }
        if (!part.meshes.contains(id)) {
            part.meshes[id] = model_.scene.add_mesh(read_mesh(part, object));
        }
        node.meshes = {part.meshes[id]};
        const std::size_t index = nodes_.size();
        nodes_.push_back(std::move(node));
        for (const pugi::xml_node component : child_named(object, "components").children()) {
            add_reference(component, path, index, depth + 1);
        }
    }

    const Find& find_;
    std::map<const std::string*, Part> parts_;
    std::vector<ModelNode> nodes_{ModelNode{}};
    Model model_{.own_turn = upright_turn(UpAxis::z)};
    bool has_textures_ = false;
};

} // namespace

Model read_3mf(const std::function<const std::string*(const std::string&)>& find) {
    return ThreeMfReader{find}.read();
}

} // namespace apps
