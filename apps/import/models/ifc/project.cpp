#include "import/models/ifc/project.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"
#include "import/geolocation.hpp"
#include "import/models/assembly.hpp"
#include "import/models/ifc/curves.hpp"
#include "import/models/ifc/styles.hpp"

#include <algorithm>
#include <set>

namespace apps::ifc {
namespace {

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

/// What is not a thing to be seen: voids, rooms, the engineer's analysis model, and a drawing's aids.
bool is_immaterial(std::string_view type) {
    return type.starts_with("IFCSTRUCTURAL") || type.starts_with("IFCOPENING") ||
           is_among(type, {"IFCSPACE", "IFCEXTERNALSPATIALELEMENT", "IFCVOIDINGFEATURE", "IFCEARTHWORKSCUT",
                           "IFCANNOTATION", "IFCGRID", "IFCDISTRIBUTIONPORT"});
}

bool has_no_surface(std::string_view type) {
    return is_bounded_curve(type) ||
           is_among(type, {"IFCBOUNDINGBOX", "IFCGEOMETRICCURVESET", "IFCCARTESIANPOINT", "IFCCURVESEGMENT",
                           "IFCCARTESIANPOINTLIST3D", "IFCTEXTLITERAL", "IFCTEXTLITERALWITHEXTENT",
                           "IFCSTYLEDITEM"});
}

/// An element has several representations, such as its axis and its plan. This gives the items of its body,
/// or failing that of whatever else it has in three dimensions.
std::vector<Value> body_items(Value product, bool is_opening) {
    std::vector<Value> items;
    Value context;
    Value other;
    for (const Value representation : product[6][2].list()) {
        const std::string name = lower_case(representation[1].string());
        if (name == "body" && (items.empty() || representation[0].id() == context.id())) {
            context = representation[0];
            const std::vector<Value> more = representation[3].list();
            items.insert(items.end(), more.begin(), more.end());
        } else if (!other.is_set() && !(is_opening && name == "reference") && // that one is already cut out
                   !is_among(name, {"axis", "footprint", "box", "annotation", "plan", "profile", "clearance",
                                    "lighting", "cog", "surveypoints", "boundary", "walkingline"})) {
            other = representation;
        }
    }
    return items.empty() ? other[3].list() : items;
}

std::optional<double> degrees_of(Value parts) {
    if (!parts[0].is_set()) {
        return std::nullopt;
    }
    const glm::dvec4 signed_parts{vector_of(parts), parts[3].number()};
    const double size = glm::dot(glm::abs(signed_parts), glm::dvec4{1, 1 / 60.0, 1 / 3600.0, 1 / 3600e6});
    return glm::any(glm::lessThan(signed_parts, glm::dvec4{})) ? -size : size;
}

class ProjectReader {
public:
    ProjectReader(const StepFile& file, const Speller& spell)
        : file_{file}, spell_{spell}, project_{.units = units_of(file)}, styles_{file, project_.scene} {}

    Project read() && {
        read_relations();
        read_place();
        read_storeys();
        file_.for_each([&](Value entity, std::string_view type) {
            if (!type.starts_with("IFCCARTESIAN") &&
                is_among(entity[6].type(), {"IFCPRODUCTDEFINITIONSHAPE", "IFCPRODUCTREPRESENTATION"}) &&
                !is_immaterial(type)) {
                add_element(entity);
            }
            if (is_among(type, {"IFCIMAGETEXTURE", "IFCBLOBTEXTURE", "IFCPIXELTEXTURE"})) {
                project_.left_out.add("left out, as IFC is drawn in plain colours", "textures");
            }
        });
        return std::move(project_);
    }

private:
    using Links = std::map<int, Value>;

    static Value linked(const Links& links, Value from) {
        const auto found = links.find(from.id());
        return found == links.end() ? Value{} : found->second;
    }

    void read_relations() {
        const auto link = [&](std::string_view type, std::size_t many, std::size_t one, Links& links) {
            for (const Value relation : file_.all(type)) {
                const Value target = relation[one];
                for (const Value source : relation[many].list()) {
                    links.emplace(source.id(), target);
                }
            }
        };
        link("IFCRELAGGREGATES", 5, 4, wholes_);
        link("IFCRELNESTS", 5, 4, wholes_);
        link("IFCRELCONTAINEDINSPATIALSTRUCTURE", 4, 5, containers_);
        link("IFCRELDEFINESBYTYPE", 4, 5, types_);
        link("IFCRELASSOCIATESMATERIAL", 4, 5, materials_);
        for (const auto& [part, whole] : wholes_) {
            composites_.insert(whole.id());
        }
        for (const Value relation : file_.all("IFCRELVOIDSELEMENT")) {
            openings_[relation[4].id()].push_back(relation[5]);
            containers_.emplace(relation[5].id(), relation[4]);
        }
        for (const Value relation : file_.all("IFCRELFILLSELEMENT")) {
            containers_.emplace(relation[5].id(), relation[4]);
        }
    }

    void read_place() {
        Scene& scene = project_.scene;
        glm::dvec3 north{0, 1, 0};
        for (const Value context : file_.all("IFCGEOMETRICREPRESENTATIONCONTEXT")) {
            if (lower_case(context[1].string()) == "model") {
                origin_ = matrix_of(context[4]);
                north = direction_of(context[5], north);
                break;
            }
        }
        for (const Value site : file_.all("IFCSITE")) {
            const std::optional<double> latitude = degrees_of(site[9]);
            const std::optional<double> longitude = degrees_of(site[10]);
            if (!scene.site && latitude && longitude && std::abs(*latitude) <= 90 &&
                (*latitude != 0 || *longitude != 0)) {
                scene.site = {*latitude, *longitude};
            }
        }
        // A conversion to a map grid is surveyed. The site's own numbers are often the program's defaults.
        if (const std::vector<Value> maps = file_.all("IFCMAPCONVERSION"); !maps.empty()) {
            const Value map = maps[0];
            const double metres = map[1][6].is_set() ? unit_size(map[1][6]) : project_.units.metres;
            const glm::dvec2 position = glm::dvec2{map[2].number(), map[3].number()} * metres;
            const auto place = position == glm::dvec2{} ? std::nullopt : locate(map[1][0].string(), position);
            const glm::dvec2 x_axis{map[5].number(1), map[6].number()};
            if (x_axis.y != 0 || north == glm::dvec3{0, 1, 0}) {
                const glm::dvec2 on_map = place ? place->north : glm::dvec2{0, 1};
                north = {glm::dot(on_map, x_axis), glm::dot(on_map, glm::dvec2{-x_axis.y, x_axis.x}), 0};
            }
            scene.site = place ? place->site : scene.site;
        }
        if (const glm::vec3 level{north.x, 0, -north.y}; std::isnormal(glm::length(level))) {
            scene.north = glm::normalize(level);
        }
    }

    void read_storeys() {
        const std::vector<Value> storeys = file_.all("IFCBUILDINGSTOREY");
        const auto placed_at = [&](Value storey) {
            return (origin_ * world_matrix(storey[5]).value_or(glm::dmat4{1.0}))[3].z;
        };
        const bool all_in_one_place = storeys.size() > 1 && std::ranges::all_of(storeys, [&](Value storey) {
                                          return placed_at(storey) == placed_at(storeys[0]);
                                      });
        std::multimap<double, Value> by_height;
        for (const Value storey : storeys) {
            const double height = placed_at(storey) + (all_in_one_place ? storey[9].number() : 0.0);
            by_height.emplace(std::isfinite(height) ? height : 0.0, storey);
        }
        for (const auto& [height, storey] : by_height) {
            storeys_[storey.id()] = project_.scene.storeys.size();
            project_.scene.storeys.push_back(
                {storey[2].string(), static_cast<float>(height * project_.units.metres)});
        }
    }

    const std::string& class_of(Value entity) {
        const auto [entry, is_new] = classes_.try_emplace(entity.type());
        if (is_new) {
            entry->second = spell_(entry->first);
        }
        if (entry->second.empty() && entry->first.size() > 4) { // a class of another edition than IFC4
            entry->second = "Ifc" + std::string{entry->first.substr(3, 1)} +
                            lower_case(std::string{entry->first.substr(4)});
        }
        return entry->second;
    }

    /// Follows mapped items down to the solids and surfaces that they place.
    void collect_pieces(const std::vector<Value>& items, const glm::dmat4& transform,
                        std::optional<std::size_t> outer_style, std::size_t fallback,
                        std::vector<Piece>& pieces, int depth = 0) {
        constexpr int deepest = 16;
        constexpr std::size_t most_items = 20'000'000;
        for (const Value item : items) {
            if (depth > deepest || ++item_count_ > most_items) {
                fail("its shapes are nested more than {} deep, or number more than {}", deepest, most_items);
            }
            const std::optional<std::size_t> own_style = styles_.of_item(item);
            const std::optional<std::size_t> style = own_style ? own_style : outer_style;
            if (item.type() == "IFCMAPPEDITEM") {
                collect_pieces(item[0][1][3].list(), transform * matrix_of(item[1]) * matrix_of(item[0][0]),
                               style, fallback, pieces, depth + 1);
            } else if (const Value map = styles_.color_map_of(item); map[3][0].is_set()) {
                const std::vector<Value> colors = map[2][0].list();
                for (std::size_t index = 0; index < colors.size(); ++index) {
                    pieces.push_back({item, transform, styles_.of_color(colors[index], map[1].number(1)), map,
                                      static_cast<int>(index) + 1});
                }
            } else if (item.type() == "IFCGEOMETRICSET") {
                collect_pieces(item[0].list(), transform, style, fallback, pieces, depth + 1);
            } else if (!has_no_surface(item.type())) {
                pieces.push_back({item, transform, style.value_or(fallback)});
            }
        }
    }

    void add_openings(Value product, Element& element) {
        for (const Value opening : openings_[product.id()]) {
            if (const std::optional<glm::dmat4> matrix = world_matrix(opening[5])) {
                collect_pieces(body_items(opening, true), origin_ * *matrix, {}, Styles::plain,
                               element.openings);
            }
        }
    }

    /// Gives the element its storey, its groups and the openings of what it is a part of. Returns its style.
    std::size_t relate(Value product, Element& element) {
        constexpr int deepest = 32;
        std::set<std::string> groups;
        std::optional<std::size_t> style;
        bool is_part = true;
        Value whole = product;
        for (int depth = 0; depth < deepest && whole.is_set() && !element.object.storey; ++depth) {
            if (const auto storey = storeys_.find(whole.id()); storey != storeys_.end()) {
                element.object.storey = storey->second;
            } else if (is_part && !is_among(whole.type(), {"IFCBUILDING", "IFCSITE", "IFCPROJECT"})) {
                add_openings(whole, element);
                if (depth > 0) {
                    groups.insert({class_of(whole), whole[2].string()});
                }
                const Value own = linked(materials_, whole);
                for (const Value material :
                     materials_in(own.is_set() ? own : linked(materials_, linked(types_, whole)))) {
                    groups.insert(depth == 0 ? material[0].string() : "");
                    style = style ? style : styles_.of_item(material);
                }
            }
            const Value next = linked(wholes_, whole);
            is_part = is_part && next.is_set();
            whole = next.is_set() ? next : linked(containers_, whole);
        }
        groups.erase("");
        element.object.groups.assign(groups.begin(), groups.end());
        return style.value_or(Styles::plain);
    }

    void add_element(Value product) {
        const std::string& class_name = class_of(product);
        const std::string name = product[2].string();
        const std::string guid = product[0].string();
        Element element{
            .object = {.name = class_name + '_' + (product[2].is_set() ? name : "Unnamed") + '_' + guid,
                       .source_id = guid,
                       .class_name = class_name,
                       .plain_name = name}};
        const std::optional<glm::dmat4> matrix = world_matrix(product[5]);
        if (!matrix) {
            project_.left_out.add("left out, as they are placed by a grid or an alignment", class_name);
            return;
        }
        element.is_withheld = is_among(product.type(), {"IFCSPATIALZONE", "IFCVIRTUALELEMENT"});
        const std::size_t style = relate(product, element);
        collect_pieces(body_items(product, false), origin_ * *matrix, {}, style, element.pieces);
        if (!element.pieces.empty()) {
            project_.elements.push_back(std::move(element));
        } else if (!composites_.contains(product.id()) && !element.is_withheld) {
            project_.left_out.add(only_surfaces_are_drawn, class_name);
        }
    }

    const StepFile& file_;
    const Speller& spell_;
    Project project_;
    Styles styles_;
    glm::dmat4 origin_{1.0};
    Links wholes_;
    Links containers_;
    Links types_;
    Links materials_;
    std::set<int> composites_; ///< What has parts, which are drawn in its place.
    std::map<int, std::vector<Value>> openings_;
    std::map<int, std::size_t> storeys_;
    std::map<std::string_view, std::string> classes_;
    std::size_t item_count_ = 0;
};

} // namespace

Project read_project(const StepFile& file, const Speller& spell) {
    return ProjectReader{file, spell}.read();
}

} // namespace apps::ifc
