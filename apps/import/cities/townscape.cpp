#include "import/cities/townscape.hpp"

#include "files/fail.hpp"
#include "import/cities/building.hpp"
#include "import/cities/land.hpp"
#include "import/cities/sea.hpp"
#include "import/tally.hpp"

#include <algorithm>
#include <charconv>
#include <set>

namespace apps::maps {
namespace {

constexpr std::ptrdiff_t most_buildings = 500'000;

struct Volume {
    const Feature* feature = nullptr;
    Polygon footprint;
};

struct Site {
    Volume outline;
    std::vector<Volume> parts;
};

/// The buildings by the squares of a grid, so that finding one takes no longer in a larger city.
class SiteIndex {
public:
    void add(std::size_t site, const Polygon& footprint) {
        Bounds bounds;
        for (const Path& ring : footprint.rings) {
            std::ranges::for_each(ring, [&](glm::dvec2 point) { bounds.include({point, 0}); });
        }
        for (int x = square(bounds.min.x); x <= square(bounds.max.x); ++x) {
            for (int y = square(bounds.min.y); y <= square(bounds.max.y); ++y) {
                squares_[{x, y}].push_back(site);
            }
        }
    }

    const std::vector<std::size_t>& near(glm::dvec2 point) {
        return squares_[{square(point.x), square(point.y)}];
    }

private:
    static int square(double coordinate) {
        constexpr double side = 200.0;
        return static_cast<int>(std::floor(coordinate / side));
    }

    std::map<std::pair<int, int>, std::vector<std::size_t>> squares_;
};

glm::dvec2 point_inside(const Polygon& polygon) {
    const std::vector<Path> triangles = polygon.triangles();
    return triangles.empty() ? polygon.rings.front().front()
                             : centroid(std::ranges::max(triangles, {}, signed_area));
}

/// The median of the heights that are tagged, so that buildings without one suit their neighbours.
double usual_height(const std::vector<Site>& sites) {
    constexpr double lowest = 6.4;
    constexpr double highest = 16.0;
    std::vector<double> heights;
    for (const Site& site : sites) {
        if (const std::optional<double> height = tagged_height(site.outline.feature->tags)) {
            heights.push_back(*height);
        }
    }
    std::ranges::sort(heights);
    return heights.empty() ? 9.6 : std::clamp(heights[heights.size() / 2], lowest, highest);
}

class Townscape {
public:
    explicit Townscape(Features features) : features_{std::move(features)} {}

    Scene build(const Progress& progress) && {
        check_count();
        collect(Kind::building);
        const std::size_t buildings = sites_.size();
        collect(Kind::building_part);
        usual_height_ = usual_height(sites_);
        const std::vector<std::uint32_t> ids = choose_ids();
        for (std::size_t index = 0; index < sites_.size(); ++index) {
            raise(sites_[index], ids[index]);
            if (index % 256 == 0) {
                progress(static_cast<float>(index) / static_cast<float>(sites_.size()));
            }
        }
        std::ranges::sort(scene_.objects, {}, &Object::id);
        add_land(scene_, features_.drawn);
        if (scene_.bounds.empty()) {
            fail("it has no buildings, streets, water or parks{}", losses());
        }
        scene_.ground_object();
        add_sea(scene_, features_.drawn);
        const std::size_t twice = features_.twice_mapped;
        const std::string repeats = twice > 0 ? fmt::format(" ({} of them repeat others)", twice) : "";
        scene_.notes.push_back(counted(buildings + twice, "building") + repeats + losses());
        const auto has_height = [](const Feature& feature) {
            return tagged_height(feature.tags).has_value();
        };
        if (buildings > 0 && std::ranges::none_of(features_.drawn, has_height)) {
            scene_.notes.emplace_back("no building has a height or a number of levels, so all heights are "
                                      "guesses; to give them, name the column \"height\"");
        }
        scene_.credit = features_.credit;
        return std::move(scene_);
    }

private:
    void check_count() const {
        const auto buildings = std::ranges::count_if(features_.drawn, [](const Feature& feature) {
            return feature.shape != Shape::points && kind_of(feature.tags) == Kind::building;
        });
        if (buildings > most_buildings) {
            fail("it has {} buildings and the limit is {}: cut out a smaller area", buildings,
                 most_buildings);
        }
    }

    [[nodiscard]] std::string losses() const {
        if (features_.broken_buildings + features_.broken_others == 0) {
            return "";
        }
        return fmt::format("; left out as broken: {} and {}", counted(features_.broken_buildings, "building"),
                           counted(features_.broken_others, "other feature"));
    }

    /// A part joins the smallest building that it lies in. One that lies in none stands by itself.
    void collect(Kind kind) {
        for (const Feature& feature : features_.drawn) {
            if (kind_of(feature.tags) != kind || feature.shape == Shape::points) {
                continue;
            }
            Volume volume{&feature, Polygon::from_rings(feature.paths)};
            if (volume.footprint.rings.empty()) {
                features_.count_broken(feature.tags);
            } else if (kind == Kind::building) {
                index_.add(sites_.size(), volume.footprint);
                sites_.push_back({std::move(volume)});
            } else if (Site* owner = site_around(point_inside(volume.footprint))) {
                owner->parts.push_back(std::move(volume));
            } else {
                sites_.push_back({std::move(volume)});
            }
        }
    }

    Site* site_around(glm::dvec2 point) {
        Site* smallest = nullptr;
        for (const std::size_t index : index_.near(point)) {
            const Polygon& footprint = sites_[index].outline.footprint;
            if (footprint.contains(point) &&
                (smallest == nullptr || footprint.area() < smallest->outline.footprint.area())) {
                smallest = &sites_[index];
            }
        }
        return smallest;
    }

    /// Each building's number in the map where that fits and is free, or else the lowest number that is.
    [[nodiscard]] std::vector<std::uint32_t> choose_ids() const {
        std::vector<std::uint32_t> ids(sites_.size());
        std::set<std::uint32_t> taken{0};
        constexpr std::uint32_t highest = 0xFFFFFF00;        // leaves room for the streets and the ground
        for (std::size_t index = ids.size(); index-- > 0;) { // ways come last, and go first
            const std::string_view source = sites_[index].outline.feature->source_id;
            const std::string_view digits = source.substr(source.find('/') + 1);
            std::uint32_t number = 0;
            const char* end = digits.data() + digits.size();
            if (std::from_chars(digits.data(), end, number).ptr == end && number < highest &&
                taken.insert(number).second) {
                ids[index] = number;
            }
        }
        std::uint32_t spare = 0;
        for (std::uint32_t& id : ids) {
            while (id == 0) {
                id = taken.contains(++spare) ? 0 : spare;
            }
        }
        return ids;
    }

    /// Tagged colours are often pure; they are toned down to sit beside the plain ones.
    std::size_t paint(glm::vec3 plain, std::optional<glm::vec3> tagged) {
        const glm::vec3 color = tagged ? glm::mix(*tagged, glm::vec3{0.8F}, 0.35F) : plain;
        const auto [entry, is_new] = paints_.try_emplace({color.r, color.g, color.b});
        if (is_new) {
            entry->second = scene_.add_material({.color = {color.r, color.g, color.b}, .roughness = 0.9F});
        }
        return entry->second;
    }

    void add_volume(const Volume& volume, const Massing& whole) {
        const Massing massing = massing_of(volume.feature->tags, whole.top);
        const glm::vec3 plaster{0.97F, 0.95F, 0.91F};
        const glm::vec3 roofing =
            massing.roof == RoofShape::flat ? glm::vec3{0.95F, 0.87F, 0.79F} : glm::vec3{0.78F, 0.47F, 0.35F};
        const std::size_t walls = paint(plaster, massing.wall_color ? massing.wall_color : whole.wall_color);
        add_building(builder_, volume.footprint, massing, walls,
                     paint(roofing, massing.roof_color ? massing.roof_color : whole.roof_color));
    }

    void raise(const Site& site, std::uint32_t id) {
        const Feature& feature = *site.outline.feature;
        scene_.objects.push_back({id, std::string{tag(feature.tags, "name")}, feature.source_id, "Building"});
        if (tag(feature.tags, "location") == "underground") {
            return;
        }
        const Massing whole = massing_of(feature.tags, usual_height_);
        double covered = 0;
        for (const Volume& part : site.parts) {
            covered += part.footprint.area();
        }
        // Parts are meant to replace the outline, but many buildings have only their tower mapped as one.
        constexpr double enough = 0.7;
        const bool needs_outline = covered < enough * site.outline.footprint.area();
        if (needs_outline) {
            add_volume(site.outline, whole);
        }
        for (const Volume& part : site.parts) {
            constexpr double behind_the_wall = 0.05;
            add_volume({part.feature, part.footprint.inset(needs_outline ? behind_the_wall : 0.0)}, whole);
        }
        builder_.finish(scene_, {.object_id = id});
    }

    Features features_;
    std::vector<Site> sites_;
    SiteIndex index_;
    double usual_height_ = 0;
    std::map<std::array<float, 3>, std::size_t> paints_;
    MeshBuilder builder_;
    Scene scene_;
};

} // namespace

Scene build_townscape(Features features, const Progress& progress) {
    return Townscape{std::move(features)}.build(progress);
}

} // namespace apps::maps
