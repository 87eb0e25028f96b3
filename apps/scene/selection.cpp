#include "scene/selection.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace apps {
namespace {

/// Both are in lower case.
bool fits_pattern(std::string_view text, std::string_view pattern) {
    if (pattern.find('*') == std::string_view::npos) {
        return text == pattern;
    }
    const std::string_view start = take_until(pattern, '*');
    if (!text.starts_with(start)) {
        return false;
    }
    text.remove_prefix(start.size());
    while (pattern.find('*') != std::string_view::npos) {
        const std::string_view middle = take_until(pattern, '*');
        if (text.find(middle) == std::string_view::npos) {
            return false;
        }
        text.remove_prefix(text.find(middle) + middle.size());
    }
    return text.ends_with(pattern);
}

/// IFC has special cases of its classes, which people do not tell apart.
std::string_view general_class(std::string_view name) {
    for (const std::string_view ending : {"StandardCase", "ElementedCase"}) {
        name.remove_suffix(name.ends_with(ending) ? ending.size() : 0);
    }
    return name == "IfcFurniture" ? "IfcFurnishingElement" : name;
}

std::array<std::string_view, 7> names_of(const Scene& scene, const Object& object) {
    return {object.plain_name,
            object.class_name,
            general_class(object.class_name),
            object.class_name == "IfcFurnishingElement" ? "IfcFurniture" : "",
            object.storey ? scene.storeys.at(*object.storey).name : std::string_view{},
            object.name,
            object.source_id};
}

class Match {
public:
    Match(const Scene& scene, std::string_view pattern) : scene_{scene}, materials_(scene.materials.size()) {
        for (const Object& object : scene.objects) {
            const std::string_view source = object.source_id;
            if (!pattern.empty() && (object.name == pattern || source == pattern ||
                                     source.substr(source.find('/') + 1) == pattern)) {
                whole_.insert(object.id);
            }
        }
        if (whole_.empty()) {
            match_loosely(lower_case(std::string{pattern}));
        }
    }

    [[nodiscard]] bool includes(std::uint32_t object) const { return whole_.contains(object); }
    [[nodiscard]] bool includes(const Instance& instance) const {
        return includes(instance.object_id) || materials_[scene_.meshes[instance.mesh].material];
    }

    [[nodiscard]] std::vector<std::uint32_t> objects() const {
        std::set<std::uint32_t> ids = whole_;
        ids.insert(in_part_.begin(), in_part_.end());
        return {ids.begin(), ids.end()};
    }

private:
    void match_loosely(const std::string& pattern) {
        const auto fits = [&](std::string_view name) {
            return !name.empty() && fits_pattern(lower_case(std::string{name}), pattern);
        };
        for (std::size_t index = 0; index < materials_.size(); ++index) {
            materials_[index] = fits(scene_.materials[index].name);
        }
        for (const Instance& instance : scene_.instances) {
            if (includes(instance)) {
                in_part_.insert(instance.object_id);
            }
        }
        for (const Object& object : scene_.objects) {
            // A window that is built of glass is not all glass, if its meshes say which part is.
            const bool by_group = !in_part_.contains(object.id) &&
                                  std::ranges::any_of(object.groups, [&](const std::string& group) {
                                      return fits(group) || fits(general_class(group));
                                  });
            if (by_group || std::ranges::any_of(names_of(scene_, object), fits) ||
                pattern == '#' + std::to_string(object.id)) {
                whole_.insert(object.id);
            }
        }
    }

    const Scene& scene_;
    std::vector<bool> materials_;
    std::set<std::uint32_t> whole_;
    std::set<std::uint32_t> in_part_;
};

std::vector<Match> matches_of(const Scene& scene, const std::vector<std::string>& patterns,
                              std::string_view purpose) {
    std::vector<Match> matches;
    for (const std::string& pattern : patterns) {
        if (matches.emplace_back(scene, pattern).objects().empty()) {
            fail("there is no {} to {}: {}", in_quotes(pattern), purpose, suggest_objects(scene, pattern));
        }
    }
    return matches;
}

Bounds bounds_of(const Scene& scene, bool ground) {
    Bounds bounds;
    for (const Instance& instance : scene.instances) {
        if (instance.ground == ground && instance.object_id != scene.ground_id) {
            for (const Vertex& vertex : scene.meshes[instance.mesh].vertices) {
                bounds.include(instance.transform * glm::vec4{vertex.position, 1.0F});
            }
        }
    }
    return bounds;
}

/// A scene's own ground, such as a map's streets, cannot move. Then the bounds still reach down to it.
void fit_bounds(Scene& scene) {
    const Bounds land = bounds_of(scene, true);
    Bounds bounds = bounds_of(scene, false);
    bounds = bounds.empty() ? land : bounds;
    if (std::ranges::any_of(scene.environment.crowds,
                            [](const Crowd& crowd) { return !crowd.placements.empty(); })) {
        return;
    }
    if (bounds.empty()) {
        fail("nothing is left to draw: every object is hidden");
    }
    bounds.min.y = land.empty() ? bounds.min.y : scene.bounds.min.y;
    for (Instance& instance : scene.instances) {
        instance.transform[3].y +=
            instance.object_id == scene.ground_id ? bounds.min.y - scene.bounds.min.y : 0.0F;
    }
    scene.bounds = bounds;
}

} // namespace

std::vector<std::uint32_t> find_objects(const Scene& scene, std::string_view pattern) {
    return Match{scene, pattern}.objects();
}

std::string suggest_objects(const Scene& scene, std::string_view pattern) {
    std::set<std::string_view> known;
    for (const Object& object : scene.objects) {
        const auto names = names_of(scene, object);
        known.insert(names.begin(), names.end());
        known.insert(object.groups.begin(), object.groups.end());
    }
    for (const Material& material : scene.materials) {
        known.insert(material.name);
    }
    known.erase("");
    const std::string part = '*' + lower_case(std::string{pattern}) + '*';
    std::vector<std::string_view> holding;
    std::ranges::copy_if(known, std::back_inserter(holding), [&](std::string_view name) {
        return fits_pattern(lower_case(std::string{name}), part);
    });
    const std::string nearest =
        holding.empty()
            ? suggest(pattern, std::vector(known.begin(), known.end()))
            : "did you mean " + in_quotes(std::ranges::min(holding, {}, &std::string_view::size)) + '?';
    return nearest + " (`inkpass objects --details` lists the names)";
}

void apply_selection(Scene& scene, const Selection& selection) {
    if (selection.hide.empty() && selection.only.empty()) {
        return;
    }
    const std::vector<Match> hidden = matches_of(scene, selection.hide, "hide");
    const std::vector<Match> kept = matches_of(scene, selection.only, "show");
    const auto goes = [&](const auto& thing, bool is_floor) {
        const auto includes = [&](const Match& match) { return match.includes(thing); };
        return std::ranges::any_of(hidden, includes) ||
               (!kept.empty() && !is_floor && std::ranges::none_of(kept, includes));
    };
    for (const Instance& instance : std::exchange(scene.withheld, {})) {
        // Asking for a storey does not ask for its zones.
        const auto object = std::ranges::lower_bound(scene.objects, instance.object_id, {}, &Object::id);
        const bool is_named = std::ranges::any_of(selection.only, [&](const std::string& pattern) {
            return lower_case(pattern) == lower_case(object->class_name) || pattern == object->plain_name ||
                   pattern == object->name || pattern == object->source_id ||
                   pattern == '#' + std::to_string(object->id);
        });
        (is_named ? scene.instances : scene.withheld).push_back(instance);
    }
    std::erase_if(scene.instances, [&](const Instance& instance) {
        return goes(instance, scene.ground_id != 0 ? instance.object_id == scene.ground_id : instance.ground);
    });
    for (Crowd& crowd : scene.environment.crowds) {
        std::erase_if(crowd.placements,
                      [&](const auto& placement) { return goes(placement.object_id, false); });
    }
    fit_bounds(scene);
}

} // namespace apps
