#include "files/fail.hpp"
#include "files/text.hpp"
#include "import/cities/models/city.hpp"
#include "import/json.hpp"

#include <glm/ext/matrix_transform.hpp>

namespace apps::cities {
namespace {

/// Null if there is no such element.
const Json& element_at(const Json& array, std::size_t index) {
    return array.is_array() && index < array.size() ? array[index] : member(array, "");
}

const Json& element_at(const Json& array, const Json& index) {
    const double number = number_or(index, -1);
    return element_at(array, number >= 0 && number < static_cast<double>(array.size())
                                 ? static_cast<std::size_t>(number)
                                 : array.size());
}

glm::dvec3 point_of(const Json& numbers, double fallback) {
    return glm::dvec3{vector_or(numbers, glm::dvec4{fallback})};
}

class JsonReader {
public:
    explicit JsonReader(const Json& head) : head_{head} {
        if (member(head, "type") != "CityJSON") {
            fail("it is not CityJSON: its type is not \"CityJSON\"");
        }
        const Json& transform = member(head, "transform");
        to_world_ = glm::scale(glm::translate(glm::dmat4{1.0}, point_of(member(transform, "translate"), 0)),
                               point_of(member(transform, "scale"), 1));
        city_.system = string_of(member(member(head, "metadata"), "referenceSystem"));
    }

    /// The document itself, or one feature of a sequence.
    void add(const Json& holder) {
        const Json& objects = member(holder, "CityObjects");
        city_.has_appearances = city_.has_appearances || !member(holder, "appearance").empty();
        std::map<std::string, std::size_t> features;
        for (auto entry = objects.begin(); objects.is_object() && entry != objects.end(); ++entry) {
            const std::string root = root_of(entry.key(), objects);
            const auto [found, is_new] = features.try_emplace(root, city_.features.size());
            if (is_new) {
                const Json& whole = objects[root];
                city_.features.push_back({root,
                                          string_of(member(member(whole, "attributes"), "name")),
                                          string_of(member(whole, "type")),
                                          {Body{}}});
            }
            std::vector<Body>& bodies = city_.features[found->second].bodies;
            Body& body = root == entry.key() ? bodies.front() : bodies.emplace_back();
            body.is_part = root != entry.key() && string_of(member(*entry, "type")).ends_with("Part");
            for (const Json& geometry : items_of(member(*entry, "geometry"))) {
                add_geometry(geometry, member(holder, "vertices"), body);
            }
        }
    }

    City finish() && { return std::move(city_); }

private:
    /// The building that an object is a part of, or else the object itself.
    static std::string root_of(std::string id, const Json& objects) {
        constexpr int deepest = 16;
        for (int depth = 0; depth < deepest; ++depth) {
            const std::string parent = string_of(element_at(member(objects[id], "parents"), std::size_t{0}));
            if (!objects.contains(parent) || member(objects[parent], "type") == "CityObjectGroup") {
                break;
            }
            id = parent;
        }
        return id;
    }

    void add_geometry(const Json& given, const Json& vertices, Body& body) {
        const Json& templates = member(head_, "geometry-templates");
        const bool is_copy = member(given, "type") == "GeometryInstance";
        const Json& geometry =
            is_copy ? element_at(member(templates, "templates"), member(given, "template")) : given;
        glm::dmat4 transform = to_world_;
        if (is_copy) {
            const glm::dvec3 anchor =
                point_of(element_at(vertices, element_at(member(given, "boundaries"), std::size_t{0})), 0);
            glm::dmat4 matrix{1.0};
            for (int index = 0; index < 12; ++index) {
                double& number = matrix[index % 4][index / 4];
                number = number_or(
                    element_at(member(given, "transformationMatrix"), static_cast<std::size_t>(index)),
                    number);
            }
            transform =
                glm::translate(glm::dmat4{1.0}, glm::dvec3{to_world_ * glm::dvec4{anchor, 1}}) * matrix;
        }
        const std::string type = string_of(member(geometry, "type"));
        if (!type.ends_with("Surface") && !type.ends_with("Solid")) {
            return;
        }
        const Json& semantics = member(geometry, "semantics");
        const Source source{is_copy ? member(templates, "vertices-templates") : vertices, transform,
                            member(semantics, "surfaces"),
                            body.levels[number_or(member(geometry, "lod"), 0)]};
        add_surfaces(member(geometry, "boundaries"), member(semantics, "values"),
                     type.ends_with("Surface") ? 1
                     : type == "Solid"         ? 2
                                               : 3,
                     source);
    }

    struct Source {
        const Json& vertices;
        glm::dmat4 transform;
        const Json& types;
        std::vector<Surface>& surfaces;
    };

    /// `depth` counts the arrays around each surface. `meanings` is nested in the same way.
    static void add_surfaces(const Json& boundaries, const Json& meanings, int depth, const Source& source) {
        if (depth > 0) {
            for (std::size_t index = 0; index < items_of(boundaries).size(); ++index) {
                add_surfaces(boundaries[index], element_at(meanings, index), depth - 1, source);
            }
            return;
        }
        Surface& surface = source.surfaces.emplace_back();
        surface.type = string_of(member(element_at(source.types, meanings), "type"));
        for (const Json& indices : items_of(boundaries)) {
            Ring& ring = surface.rings.emplace_back();
            for (const Json& index : items_of(indices)) {
                const Json& vertex = element_at(source.vertices, index);
                if (!vertex.is_array()) {
                    fail("a surface has a vertex that is not among the file's {}", source.vertices.size());
                }
                ring.emplace_back(source.transform * glm::dvec4{point_of(vertex, 0), 1});
            }
        }
    }

    const Json& head_;
    glm::dmat4 to_world_{1.0};
    City city_;
};

} // namespace

City parse_cityjson(std::string_view bytes) {
    const std::string text = decode_text(bytes);
    std::string_view rest = trimmed(text);
    const bool is_sequence = text.find(R"("CityJSONFeature")") != std::string::npos;
    const Json head = parse_json(std::string{is_sequence ? take_until(rest, '\n') : std::exchange(rest, {})});
    JsonReader reader{head};
    reader.add(head);
    while (!rest.empty()) {
        if (const std::string_view line = trimmed(take_until(rest, '\n')); !line.empty()) {
            reader.add(parse_json(std::string{line}));
        }
    }
    return std::move(reader).finish();
}

} // namespace apps::cities
