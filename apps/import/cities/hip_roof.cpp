#include "import/cities/hip_roof.hpp"

#include <algorithm>

namespace apps::maps {
namespace {

constexpr double vanished = 0.02; // an edge shorter than this, in metres, is gone

double time_until_an_edge_vanishes(const Polygon& outline) {
    double soonest = std::numeric_limits<double>::infinity();
    for (const Path& ring : outline.rings) {
        const Path velocities = corner_velocities(ring);
        for (std::size_t from = 0; from < ring.size(); ++from) {
            const std::size_t to = (from + 1) % ring.size();
            const double closing =
                glm::dot(velocities[from] - velocities[to], glm::normalize(ring[to] - ring[from]));
            soonest =
                closing > 0 ? std::min(soonest, glm::distance(ring[from], ring[to]) / closing) : soonest;
        }
    }
    return soonest;
}

/// When a corner that points inwards first runs into an edge.
double time_until_a_split(const Polygon& outline) {
    double soonest = std::numeric_limits<double>::infinity();
    std::vector<Path> velocities;
    std::ranges::transform(outline.rings, std::back_inserter(velocities), corner_velocities);
    const auto meet_edges = [&](glm::dvec2 corner, glm::dvec2 velocity) {
        for (std::size_t ring = 0; ring < outline.rings.size(); ++ring) {
            const Path& points = outline.rings[ring];
            for (std::size_t from = 0; from < points.size(); ++from) {
                const std::size_t to = (from + 1) % points.size();
                const glm::dvec2 along = glm::normalize(points[to] - points[from]);
                const double time = cross(along, corner - points[from]) / (1 - cross(along, velocity));
                const auto ahead = [&](std::size_t end) {
                    return glm::dot(along, corner - points[end] + time * (velocity - velocities[ring][end]));
                };
                if (corner != points[from] && corner != points[to] && cross(along, velocity) < 1 &&
                    time >= 0 && ahead(from) > vanished && ahead(to) < -vanished) {
                    soonest = std::min(soonest, time);
                }
            }
        }
    };
    for (std::size_t ring = 0; ring < outline.rings.size(); ++ring) {
        for (std::size_t corner = 0; corner < velocities[ring].size(); ++corner) {
            meet_edges(outline.rings[ring][corner], velocities[ring][corner]);
        }
    }
    return soonest;
}

void drop_vanished_edges(Polygon& outline) {
    const auto meet = [](glm::dvec2 first, glm::dvec2 second) {
        return glm::distance(first, second) < vanished;
    };
    for (Path& ring : outline.rings) {
        ring.erase(std::unique(ring.begin(), ring.end(), meet), ring.end());
        while (ring.size() > 1 && meet(ring.front(), ring.back())) {
            ring.pop_back();
        }
    }
    std::erase_if(outline.rings, [](const Path& ring) { return ring.size() < 3; });
}

} // namespace

void add_hip_roof(MeshBuilder& builder, std::size_t material, Polygon footprint, double eaves, double rise,
                  double run) {
    constexpr int most_events = 64;
    const auto height = [&](double inset) { return eaves + rise * inset / run; };
    double inset = 0;
    drop_vanished_edges(footprint);
    for (int event = 0; event < most_events && !footprint.rings.empty(); ++event) {
        const double last_step = std::min(run - inset, time_until_a_split(footprint));
        const double step = std::min(last_step, time_until_an_edge_vanishes(footprint));
        const Polygon shrunk = footprint.inset(step);
        for (std::size_t index = 0; index < shrunk.rings.size(); ++index) {
            const Path& ring = footprint.rings[index];
            const Path& moved = shrunk.rings[index];
            for (std::size_t from = 0; from < ring.size(); ++from) {
                const std::size_t to = (from + 1) % ring.size();
                builder.face(material, {lifted(ring[from], height(inset)), lifted(ring[to], height(inset)),
                                        lifted(moved[to], height(inset + step)),
                                        lifted(moved[from], height(inset + step))});
            }
        }
        inset += step;
        footprint = Polygon::from_rings(shrunk.rings); // a wing that has closed to a ridge falls away
        drop_vanished_edges(footprint);
        if (step == last_step) {
            break;
        }
    }
    for (const Path& triangle : footprint.triangles()) {
        builder.face(material, lifted(triangle, height(inset)));
    }
}

} // namespace apps::maps
