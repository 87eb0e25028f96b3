#include "import/cities/osm/osm.hpp"

#include <inkpass/error.hpp>

#include <osmium/io/pbf_input.hpp>
#include <osmium/io/xml_input.hpp>

#include <algorithm>
#include <set>

namespace apps::maps {
namespace {

using Id = osmium::object_id_type;
using Nodes = std::vector<osmium::NodeRef>;

constexpr std::size_t most_nodes = 20'000'000;

struct Way {
    Tags tags;
    Nodes nodes;
};

struct Multipolygon {
    Tags tags;
    std::set<Id> ways;
    std::vector<Id> outer_ways;
};

Tags tags_of(const osmium::OSMObject& object) {
    Tags tags;
    for (const osmium::Tag& entry : object.tags()) {
        tags.emplace(entry.key(), entry.value());
    }
    return tags;
}

bool is_closed(const Nodes& nodes) {
    return nodes.size() > 3 && nodes.front().ref() == nodes.back().ref();
}

bool is_linear(const Way& way) {
    const Kind kind = kind_of(way.tags);
    if (kind == Kind::coastline) {
        return true;
    }
    if (kind == Kind::water) {
        return !is_closed(way.nodes) && way.tags.contains("waterway");
    }
    return (kind == Kind::street || kind == Kind::path || kind == Kind::railway) &&
           tag(way.tags, "area") != "yes";
}

/// Joins ways end to end. Returns nothing if one ring stays open.
std::vector<Nodes> join_into_rings(const std::vector<const Nodes*>& ways) {
    std::multimap<Id, const Nodes*> ends;
    for (const Nodes* way : ways) {
        ends.emplace(way->front().ref(), way);
        ends.emplace(way->back().ref(), way);
    }
    std::set<const Nodes*> used;
    std::vector<Nodes> rings;
    for (const Nodes* first : ways) {
        if (!used.insert(first).second) {
            continue;
        }
        Nodes& ring = rings.emplace_back(*first);
        while (!is_closed(ring)) {
            const auto next = ends.find(ring.back().ref());
            if (next == ends.end()) {
                return {};
            }
            const Nodes& way = *next->second;
            ends.erase(next);
            if (is_closed(way) || !used.insert(&way).second) {
                continue;
            }
            if (way.front().ref() == ring.back().ref()) {
                ring.insert(ring.end(), way.begin() + 1, way.end());
            } else {
                ring.insert(ring.end(), way.rbegin() + 1, way.rend());
            }
        }
    }
    return rings;
}

/// Holds everything by its id, so that neither the order of a file nor its format changes the result.
class OsmReader {
public:
    void add(const osmium::OSMObject& object) {
        if (object.type() == osmium::item_type::node) {
            add_node(static_cast<const osmium::Node&>(object));
        } else if (object.type() == osmium::item_type::way) {
            const auto& nodes = static_cast<const osmium::Way&>(object).nodes();
            ways_[object.id()] = {tags_of(object), {nodes.begin(), nodes.end()}};
        } else if (object.tags().has_tag("type", "multipolygon")) {
            add_multipolygon(static_cast<const osmium::Relation&>(object));
        }
    }

    Features finish() && {
        std::ranges::sort(nodes_, {}, &osmium::NodeRef::ref);
        for (auto& [id, multipolygon] : multipolygons_) {
            finish_multipolygon(id, multipolygon);
        }
        for (auto& [id, way] : ways_) {
            finish_way(id, way);
        }
        for (auto& [id, tree] : trees_) {
            result_.drawn.push_back(std::move(tree));
        }
        return std::move(result_);
    }

private:
    void add_node(const osmium::Node& node) {
        if (nodes_.size() == most_nodes) {
            throw inkpass::Error{"it has more than " + std::to_string(most_nodes) +
                                 " nodes: cut out a smaller area"};
        }
        const osmium::Location place = node.location();
        nodes_.emplace_back(node.id(), place);
        if (place.valid() && node.tags().has_tag("natural", "tree")) {
            trees_[node.id()] = {
                .tags = tags_of(node), .shape = Shape::points, .paths = {{{place.lon(), place.lat()}}}};
        }
    }

    void add_multipolygon(const osmium::Relation& relation) {
        Multipolygon multipolygon{tags_of(relation)};
        for (const osmium::RelationMember& member : relation.members()) {
            if (member.type() == osmium::item_type::way) {
                multipolygon.ways.insert(member.ref());
                if (std::string_view{member.role()} != "inner") {
                    multipolygon.outer_ways.push_back(member.ref());
                }
            }
        }
        multipolygons_[relation.id()] = std::move(multipolygon);
    }

    /// The stretches of a way whose nodes are there.
    [[nodiscard]] std::vector<Path> located(const Nodes& nodes) const {
        std::vector<Path> stretches(1);
        for (const osmium::NodeRef& node : nodes) {
            const auto found = std::ranges::lower_bound(nodes_, node.ref(), {}, &osmium::NodeRef::ref);
            const osmium::Location place =
                (found != nodes_.end() && found->ref() == node.ref() ? *found : node).location();
            if (place.valid()) {
                stretches.back().emplace_back(place.lon(), place.lat());
            } else {
                stretches.emplace_back();
            }
        }
        return stretches;
    }

    void add_area(Feature feature, const std::vector<Nodes>& rings) {
        bool whole = !rings.empty();
        for (const Nodes& ring : rings) {
            std::vector<Path> stretches = located(ring);
            whole = whole && stretches.size() == 1 && is_closed(ring);
            feature.paths.push_back(std::move(stretches.front()));
        }
        if (whole) {
            result_.drawn.push_back(std::move(feature));
        } else {
            result_.count_broken(feature.tags);
        }
    }

    void finish_multipolygon(Id id, Multipolygon& multipolygon) {
        Feature feature{"relation/" + std::to_string(id), std::move(multipolygon.tags)};
        // Older data tags the outer way. Drawn by itself, it would fill the courtyard.
        const auto outer =
            multipolygon.outer_ways.size() == 1 ? ways_.find(multipolygon.outer_ways.front()) : ways_.end();
        if (outer != ways_.end() && kind_of(outer->second.tags) == Kind::building &&
            (kind_of(feature.tags) == Kind::building || feature.tags.size() == 1)) {
            result_.twice_mapped +=
                kind_of(feature.tags) == Kind::building && located(outer->second.nodes).size() == 1 ? 1 : 0;
            feature.tags.merge(std::exchange(outer->second.tags, {}));
        }
        if (kind_of(feature.tags) == Kind::none) {
            return;
        }
        std::vector<const Nodes*> members;
        for (const Id member : multipolygon.ways) {
            const auto way = ways_.find(member);
            if (way == ways_.end() || way->second.nodes.empty()) {
                result_.count_broken(feature.tags);
                return;
            }
            members.push_back(&way->second.nodes);
        }
        add_area(std::move(feature), join_into_rings(members));
    }

    void finish_way(Id id, const Way& way) {
        if (kind_of(way.tags) == Kind::none) {
            return;
        }
        Feature feature{"way/" + std::to_string(id), way.tags};
        if (is_linear(way)) {
            feature.shape = Shape::lines;
            feature.paths = located(way.nodes);
            result_.drawn.push_back(std::move(feature));
        } else {
            add_area(std::move(feature), {way.nodes});
        }
    }

    Nodes nodes_;
    std::map<Id, Way> ways_;
    std::map<Id, Multipolygon> multipolygons_;
    std::map<Id, Feature> trees_;
    Features result_{.credit = std::string{osm_credit}};
};

} // namespace

Features parse_osm(std::string_view bytes, bool is_pbf) {
    osmium::thread::Pool pool{1}; // not the shared one, whose threads would be missing in a child process
    osmium::io::Reader file{osmium::io::File{bytes.data(), bytes.size(), is_pbf ? "pbf" : "xml"},
                            osmium::osm_entity_bits::nwr, pool};
    OsmReader reader;
    while (const osmium::memory::Buffer buffer = file.read()) {
        for (const osmium::OSMObject& object : buffer.select<osmium::OSMObject>()) {
            if (object.visible()) {
                reader.add(object);
            }
        }
    }
    file.close();
    return std::move(reader).finish();
}

} // namespace apps::maps
