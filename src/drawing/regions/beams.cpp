#include "drawing/regions/beams.hpp"

#include "drawing/geometry/spans.hpp"

namespace inkpass::drawing {
namespace {

/// Pieces that are narrower than this, in millimetres, are dropped. Growing the rest closes the cracks.
constexpr double narrowest_piece = finest_gap / 16;

/// A side that a piece passes by less than this does not cut it.
constexpr double shallowest_cut = finest_gap / 64;

/// The least and the greatest value of a plane at the corners.
Span range_of(const glm::dvec4& plane, const Convex& piece) {
    Span range{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
    for (const glm::dvec3& corner : piece.corners()) {
        const double value = side_of(plane, corner);
        range = {std::min(range.low, value), std::max(range.high, value)};
    }
    return range;
}

/// It may say `some` of a beam that only passes near.
BeamTracer::Cover cover_of(const Beam& beam, const Convex& piece) {
    bool whole = true;
    for (std::uint32_t side = beam.count; side-- > 0;) {
        const Span range = range_of(beam.sides[side], piece);
        if (range.high <= shallowest_cut) {
            return BeamTracer::Cover::none;
        }
        whole = whole && range.low >= -shallowest_cut;
    }
    return whole ? BeamTracer::Cover::all : BeamTracer::Cover::some;
}

Box shadow_box_of(const Convex& piece) {
    Box box = Box::around(piece.corners());
    box.high.z = std::numeric_limits<float>::max();
    return box;
}

} // namespace

Beams::Beams(const Facets& facets) {
    const double clearance = facets.space.tolerance(0) / 2;
    const double clearance_slope = facets.space.tolerance(1) / 2 - clearance;
    std::vector<Box> boxes;
    for (std::uint32_t index = 0; index < facets.all.size(); ++index) {
        const Facet& facet = facets.all[index];
        if (facet.see_through || facet.edge_on) {
            continue;
        }
        const auto quad =
            index + 1 < facets.all.size() ? quad_of(facet, facets.all[index + 1]) : std::nullopt;
        const auto outline =
            quad ? std::span<const glm::dvec3>{*quad} : std::span<const glm::dvec3>{facet.corners};
        Beam& beam = all.emplace_back(Beam{.facet = index, .box = facets.box_around(outline)});
        for (std::size_t corner = 0; corner < outline.size(); ++corner) {
            const glm::dvec2 from{outline[corner]};
            const glm::dvec2 along =
                glm::normalize(glm::dvec2{outline[(corner + 1) % outline.size()]} - from);
            beam.sides[beam.count++] = {-along.y, along.x, 0, cross_2d(from, along)};
        }
        beam.sides[beam.count++] = -facet.plane - glm::dvec4{0, 0, clearance_slope, clearance};
        boxes.push_back(beam.box);
        index += quad ? 1 : 0;
    }
    tree = BoxTree{boxes};
}

BeamTracer::Cover BeamTracer::aim_at(const Convex& polygon) {
    polygon_ = polygon;
    found_.clear();
    const Box bounds = shadow_box_of(polygon);
    Cover cover = Cover::none;
    beams_.tree.search([&](const Box& box) { return box.meets(bounds); },
                       [&](std::uint32_t index) {
                           const Beam& beam = beams_.all[index];
                           const Cover own = cover_of(beam, polygon);
                           if (own != Cover::none) {
                               const glm::vec3 common =
                                   glm::min(beam.box.high, bounds.high) - glm::max(beam.box.low, bounds.low);
                               found_.emplace_back(own == Cover::all ? std::numeric_limits<float>::infinity()
                                                                     : common.x * common.y,
                                                   &beam);
                               cover = own;
                           }
                           return cover != Cover::all;
                       });
    return cover;
}

void BeamTracer::split(bool hidden, const std::function<void(const Convex&)>& receive) {
    // The large beams go first, and spare the pieces most of the small ones.
    std::ranges::sort(found_, std::greater{});
    reaching_.clear();
    for (const auto& [area, beam] : found_) {
        reaching_.push_back(beam);
    }
    tasks_.assign(1, {polygon_, 0, reaching_.size()});
    while (!tasks_.empty()) {
        auto [piece, first, last] = tasks_.back();
        tasks_.pop_back();
        if (const std::span<const glm::dvec3> corners = piece.corners();
            corners.size() > Convex::capacity / 2) {
            tasks_.push_back({Convex{corners.first(corners.size() / 2 + 1)}, first, last});
            tasks_.push_back({Convex{corners.subspan(corners.size() / 2)}, first, last});
            tasks_.back().piece.add(corners[0]);
            continue;
        }
        reaching_.resize(last);
        const Box bounds = shadow_box_of(piece);
        const Beam* splitter = nullptr;
        Cover cover = Cover::none;
        for (std::size_t index = first; index < last && cover != Cover::all; ++index) {
            const Beam* beam = reaching_[index];
            cover = beam->box.meets(bounds) ? cover_of(*beam, piece) : Cover::none;
            if (cover == Cover::some && splitter != nullptr) {
                reaching_.push_back(beam);
            } else if (cover == Cover::some) {
                Convex inside = piece;
                for (const glm::dvec4& side : std::span{beam->sides}.first(beam->count)) {
                    inside = inside.clipped(side);
                }
                splitter = inside.width() > narrowest_piece / 4 ? beam : nullptr;
            }
        }
        for (std::uint32_t side = 0; splitter != nullptr && cover != Cover::all && side < splitter->count;
             ++side) {
            if (const Convex outside = piece.clipped(-splitter->sides[side]);
                outside.width() > narrowest_piece) {
                tasks_.push_back({outside, last, reaching_.size()});
                piece = piece.clipped(splitter->sides[side]);
            }
        }
        if (hidden == (splitter != nullptr || cover == Cover::all)) {
            receive(piece);
        }
    }
}

} // namespace inkpass::drawing
