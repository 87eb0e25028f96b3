#include "import/cities/models/city.hpp"
#include "import/xml.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <unordered_map>

namespace apps::cities {
namespace {

using Node = pugi::xml_node;

bool is_polygon(std::string_view name) {
    return name == "Polygon" || name == "PolygonPatch" || name == "Triangle" || name == "Rectangle";
}

bool is_surface_type(std::string_view name) {
    constexpr std::array geometries{"Surface",           "MultiSurface",        "CompositeSurface",
                                    "OrientableSurface", "TriangulatedSurface", "TexturedSurface",
                                    "PolyhedralSurface"};
    const bool is_class = !name.empty() && name[0] >= 'A' && name[0] <= 'Z';
    return name == "Window" || name == "Door" || name.ends_with("TrafficArea") ||
           (is_class && name.ends_with("Surface") && std::ranges::find(geometries, name) == geometries.end());
}

class GmlReader {
public:
    City read(Node root, std::size_t bytes) && {
        visits_left_ = 100 * bytes;
        if (local_name(root) != "CityModel" && descendant_named(root, "cityObjectMember").empty() &&
            descendant_named(root, "Building").empty()) {
            fail("it is not CityGML: it has no CityModel. For outlines on a map, export GeoJSON");
        }
        root.find_node([&](Node node) {
            if (const std::string_view id = attribute_named(node, "id"); !id.empty()) {
                by_id_.emplace(id, node);
            }
            if (city_.system.empty()) {
                city_.system = attribute_named(node, "srsName");
            }
            city_.has_appearances = city_.has_appearances || local_name(node) == "Appearance";
            return false;
        });
        for (const Node holder : root.children()) {
            const std::string_view name = local_name(holder);
            if (name == "cityObjectMember" || name.starts_with("featureMember") || name == "member") {
                for (const Node source : holder.children()) {
                    add_feature(source);
                }
            }
        }
        return std::move(city_);
    }

private:
    /// What holds for all that lies under an element.
    struct Context {
        std::size_t body = 0;
        double level = 0;
        std::string_view type;
        glm::dmat4 transform{1.0};
        bool is_reversed = false;
        int depth = 0;
    };

    void add_feature(Node source) {
        if (source.type() != pugi::node_element) {
            return;
        }
        city_.features.push_back({std::string{attribute_named(source, "id")},
                                  std::string{trimmed(child_named(source, "name").child_value())},
                                  std::string{local_name(source)},
                                  {Body{}}});
        seen_.clear();
        if (local_name(source) != "CityObjectGroup") {
            visit_children(source, {});
        }
    }

    static Ring ring_of(Node boundary, const Context& context) {
        Ring ring;
        for (const Node list : child_named(boundary, "LinearRing").children()) {
            const std::vector<double> numbers = numbers_in(list.child_value());
            const std::size_t width = attribute_named(list, "srsDimension") == "2" ? 2 : 3;
            for (std::size_t first = 0; first + width <= numbers.size(); first += width) {
                ring.emplace_back(context.transform * glm::dvec4{numbers[first], numbers[first + 1],
                                                                 width == 3 ? numbers[first + 2] : 0, 1});
            }
        }
        if (ring.size() > 1 && ring.front() == ring.back()) {
            ring.pop_back();
        }
        if (context.is_reversed) {
            std::ranges::reverse(ring);
        }
        return ring;
    }

    /// A solid and the walls and roofs that bound it share their polygons, by reference.
    void add_polygon(Node polygon, const Context& context) {
        std::vector<Surface>& surfaces = city_.features.back().bodies[context.body].levels[context.level];
        const glm::dvec3 at{context.transform[3]};
        const auto [entry, is_new] =
            seen_.try_emplace({polygon, context.body, context.level, at.x, at.y, at.z}, surfaces.size());
        if (is_new) {
            Surface& surface = surfaces.emplace_back();
            for (const Node boundary : polygon.children()) {
                if (Ring ring = ring_of(boundary, context); !ring.empty()) {
                    surface.rings.push_back(std::move(ring));
                }
            }
        }
        if (!context.type.empty()) {
            surfaces[entry->second].type = context.type;
        }
    }

    static glm::dmat4 implicit_transform(Node geometry) {
        glm::dmat4 matrix{1.0};
        const std::vector<double> rows =
            numbers_in(child_named(geometry, "transformationMatrix").child_value());
        for (int index = 0; index < 12 && rows.size() == 16; ++index) {
            matrix[index % 4][index / 4] = rows[index];
        }
        std::vector<double> point =
            numbers_in(descendant_named(child_named(geometry, "referencePoint"), "pos").child_value());
        point.resize(3);
        return glm::translate(glm::dmat4{1.0}, {point[0], point[1], point[2]}) * matrix;
    }

    void visit(Node node, Context context) {
        constexpr int deepest = 64;
        if (++context.depth > deepest || visits_left_-- == 0) {
            fail("it is nested more than {} levels deep, or refers to itself", deepest);
        }
        const std::string_view name = local_name(node);
        std::vector<Body>& bodies = city_.features.back().bodies;
        if (is_polygon(name)) {
            add_polygon(node, context);
            return;
        }
        if (name == "appearance" || name == "generalizesTo" || name == "address" || name == "relatedTo") {
            return;
        }
        if (name.size() > 3 && name.starts_with("lod")) {
            context.level = name[3] - '0';
        } else if (is_surface_type(name)) {
            context.type = name;
        } else if (name[0] <= 'Z' && (name.ends_with("Part") || name.ends_with("Installation") ||
                                      name.ends_with("Room") || name.ends_with("Furniture"))) {
            context.body = bodies.size();
            bodies.push_back({.is_part = name.ends_with("Part")});
        } else if (name == "ImplicitGeometry") {
            context.transform = implicit_transform(node);
        } else if (name == "OrientableSurface" && attribute_named(node, "orientation") == "-") {
            context.is_reversed = !context.is_reversed;
        }
        if (const std::string_view link = attribute_named(node, "href"); link.starts_with('#')) {
            if (const auto target = by_id_.find(link.substr(1)); target != by_id_.end()) {
                visit(target->second, context);
            } else {
                city_.left_out.add("left out, as the file refers to them but lacks them", "shapes");
            }
        }
        visit_children(node, context);
    }

    void visit_children(Node node, const Context& context) {
        for (const Node child : node.children()) {
            if (!local_name(child).empty()) {
                visit(child, context);
            }
        }
    }

    City city_{.latitude_first = true};
    std::unordered_map<std::string_view, Node> by_id_;
    std::map<std::tuple<Node, std::size_t, double, double, double, double>, std::size_t> seen_;
    std::size_t visits_left_ = 0; ///< References can multiply the work without end.
};

} // namespace

City parse_citygml(std::string_view bytes) {
    const Xml document{bytes};
    return GmlReader{}.read(document.root(), bytes.size());
}

} // namespace apps::cities
