// Subtracts from each edge what the facets hide (Benard and Hertzmann, "Line Drawings from 3D Models", 2019),
// and classes the rest by the surfaces that are seen just left and right of it.
//
// How the mesh is joined plays no part in that. So a seam between two walls, a T-junction, and a face that is
// flipped or doubled all show one surface on both sides, and get no line.
#include "drawing/geometry/parallel.hpp"
#include "drawing/geometry/spans.hpp"
#include "drawing/lines/judge.hpp"

namespace inkpass::drawing {
namespace {

/// The far probes step over cracks, but on a round surface they may also step onto the next facet. So a
/// second pair runs at this share of their distance.
constexpr double near_probe = 1.0 / 6;

/// A stretch of an edge that is of one kind.
struct Run {
    Span span;
    Kind kind;
    bool yields;
};

/// Works through one edge after another. Places on an edge are millimetres from its start.
class EdgeTracer {
public:
    EdgeTracer(const Facets& facets, const BoxTree& tree, double crease_cosine, bool with_hidden)
        : facets_{facets}, tree_{tree}, space_{facets.space}, judge_{facets, crease_cosine},
          with_hidden_{with_hidden} {}

    void trace(const Edge& edge, std::vector<Segment>& segments) {
        if (!start(edge)) {
            return;
        }
        if (!with_hidden_ && is_behind_last_hiders()) {
            return;
        }
        hide_along_middle();
        if (open_.empty() && !with_hidden_) {
            return;
        }
        probe_sides();
        find_runs(edge.origin == Edge::Origin::crossing);
        absorb_short_runs();
        for (const Run& run : runs_) {
            if (run.kind != Kind::none) {
                segments.push_back({at(run.span.low), at(run.span.high), run.kind,
                                    run.yields || edge.origin == Edge::Origin::doubtful});
            }
        }
    }

private:
    /// A facet's corners as distances along the edge and to its left.
    struct Neighbor {
        const Facet* facet;
        std::array<glm::dvec2, 3> corners;
    };

    bool start(const Edge& edge) {
        const Span share = share_within(edge.from, edge.to, {0, 0}, space_.size());
        from_ = glm::mix(edge.from, edge.to, share.low);
        const glm::dvec3 to = glm::mix(edge.from, edge.to, share.high);
        length_ = glm::length(glm::dvec2{to - from_});
        if (share.empty() || length_ < finest_gap / 8) {
            return false;
        }
        step_ = (to - from_) / length_;
        left_ = {-step_.y, step_.x};
        tolerance_ = space_.tolerance(from_.z);
        tolerance_slope_ = (space_.tolerance(to.z) - tolerance_) / length_;
        constexpr double widest = 4; // right before the eye, a large model's noise is no longer small
        offset_ = probe_offset *
                  std::min(space_.tolerance(std::max(from_.z, to.z)), widest * space_.usual_tolerance());
        open_.assign(1, {0, length_});
        folded_ = edge.folded;
        slender_ = edge.slender;
        return true;
    }

    [[nodiscard]] glm::dvec3 at(double place) const { return from_ + step_ * place; }

    [[nodiscard]] Neighbor neighbor_of(const Facet& facet) const {
        Neighbor neighbor{&facet, {}};
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const glm::dvec2 way{facet.corners[corner] - from_};
            neighbor.corners[corner] = {glm::dot(way, glm::dvec2{step_}), glm::dot(way, left_)};
        }
        return neighbor;
    }

    /// The stretch for which a parallel to the edge, this far to its left, is in the facet.
    [[nodiscard]] Span covered(const Neighbor& neighbor, double offset) const {
        Span span{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};
        for (std::size_t corner = 0; corner < 3; ++corner) {
            const glm::dvec2 one = neighbor.corners[corner];
            const glm::dvec2 other = neighbor.corners[(corner + 1) % 3];
            if ((one.y > offset) != (other.y > offset)) {
                const double place = one.x + (other.x - one.x) * (offset - one.y) / (other.y - one.y);
                span = {std::min(span.low, place), std::max(span.high, place)};
            }
        }
        return {std::max(span.low, 0.0), std::min(span.high, length_)};
    }

    /// The part of a stretch where the edge is this many tolerances or more before the facet's plane (`sign`
    /// is 1) or behind it (-1).
    [[nodiscard]] Span beyond(Span span, const Facet& facet, double sign, double tolerances) const {
        return span.where(sign * side_of(facet.plane, from_) - tolerances * tolerance_,
                          sign * glm::dot(glm::dvec3{facet.plane}, step_) - tolerances * tolerance_slope_);
    }

    /// A facet hides from half a tolerance on, but touches up to a whole one. So an edge that sinks into a
    /// surface is hidden before it loses either of its sides.
    /// Returns whether it hid any of what was open.
    bool hide(std::vector<Span>& open, Span span, const Facet& facet) const {
        if (facet.see_through || span.empty()) {
            return false;
        }
        const Span hidden = beyond(span, facet, -1, 0.5);
        return !hidden.empty() && subtract(open, hidden, offset_ / 4);
    }

    /// Where a mesh stands for a saddle, its outline zigzags, and facets hide a little of their neighbours,
    /// though the round surface would not. Such a neighbour counts as touching, or the outline would have
    /// barbs.
    [[nodiscard]] bool continues_fold(const Facet& facet) const {
        return folded_ != nullptr && facets_.rounded(*folded_, facet);
    }

    /// What hid the edges before it is likely to hide this one, and is quicker to ask than the tree.
    bool is_behind_last_hiders() {
        for (std::size_t age = 0; age < std::min(hider_count_, last_hiders_.size()) && !open_.empty();
             ++age) {
            const Facet& facet = *last_hiders_[(hider_count_ - age) % last_hiders_.size()];
            hide(open_, covered(neighbor_of(facet), 0), facet);
        }
        return open_.empty();
    }

    /// Also notes the facets near the edge, for the probes. The search narrows to what is still open.
    void hide_along_middle() {
        neighbors_.clear();
        const auto corridor_along = [&](Span span) {
            constexpr double tolerances = 4;
            const double z = std::min(at(span.low).z, at(span.high).z);
            return Corridor{at(span.low), at(span.high), offset_, z - tolerances * space_.depth_tolerance(z)};
        };
        Span searched{open_.front().low, open_.back().high};
        Corridor corridor = corridor_along(searched);
        const auto may_matter = [&](const Box& box) { return corridor.meets(box); };
        tree_.search(may_matter, [&](std::uint32_t index) {
            const Neighbor neighbor = neighbor_of(facets_.all[index]);
            const auto& [a, b, c] = neighbor.corners;
            // Facets that are beside the edge, or wholly behind it, play no part.
            const double clearance = std::min(side_of(neighbor.facet->plane, from_) - tolerance_,
                                              side_of(neighbor.facet->plane, at(length_)) - tolerance_ -
                                                  tolerance_slope_ * length_);
            if (std::max({std::min({a.y, b.y, c.y}) - offset_, -offset_ - std::max({a.y, b.y, c.y})}) > 0 ||
                (clearance > 0 && !continues_fold(*neighbor.facet))) {
                return true;
            }
            neighbors_.push_back(neighbor);
            if (hide(open_, covered(neighbor, 0), *neighbor.facet)) {
                last_hiders_[++hider_count_ % last_hiders_.size()] = neighbor.facet;
            }
            if (with_hidden_ || open_.empty()) {
                return with_hidden_;
            }
            if (open_.front().low != searched.low || open_.back().high != searched.high) {
                searched = {open_.front().low, open_.back().high};
                corridor = corridor_along(searched);
            }
            return true;
        });
    }

    void probe_sides() {
        open_beside_[0] = open_beside_[1] = open_;
        for (Touches& touches : touches_) {
            touches.clear();
        }
        const Span wanted = with_hidden_ ? Span{0, length_} : Span{open_.front().low, open_.back().high};
        for (const Neighbor& neighbor : neighbors_) {
            const Facet& facet = *neighbor.facet;
            const auto& [a, b, c] = neighbor.corners;
            const Span along{std::max(wanted.low, std::min({a.x, b.x, c.x})),
                             std::min(wanted.high, std::max({a.x, b.x, c.x}))};
            if (along.empty()) {
                continue;
            }
            const Span not_behind = beyond(along, facet, 1, -1);
            const Span touching = continues_fold(facet) ? not_behind : beyond(not_behind, facet, -1, -1);
            for (std::size_t probe = 0; probe < (touching.empty() ? 2 : touches_.size()); ++probe) {
                const bool is_near = probe >= 2;
                const Span span =
                    covered(neighbor, (probe % 2 == 0 ? offset_ : -offset_) * (is_near ? near_probe : 1));
                if (!is_near) {
                    hide(open_beside_[probe], span, facet);
                }
                if (const Span both{std::max(span.low, touching.low), std::min(span.high, touching.high)};
                    !both.empty()) {
                    touches_[probe].push_back({both, &facet});
                }
            }
        }
    }

    void find_runs(bool crossing) {
        places_.assign({0, length_});
        for (std::size_t side = 0; side < 2; ++side) {
            // A near probe counts only where the far one finds nothing.
            bare_.assign(1, {0, length_});
            for (const Touch& touch : touches_[side]) {
                subtract(bare_, touch.span, 0);
            }
            for (const Touch& touch : touches_[side + 2]) {
                for (auto span = std::ranges::upper_bound(bare_, touch.span.low, {}, &Span::high);
                     span != bare_.end() && span->low < touch.span.high; ++span) {
                    touches_[side].push_back(
                        {{std::max(span->low, touch.span.low), std::min(span->high, touch.span.high)},
                         touch.facet,
                         true});
                }
            }
            std::ranges::sort(touches_[side], std::greater{},
                              [](const Touch& touch) { return touch.span.low; });
            active_[side].clear();
            for (const Touch& touch : touches_[side]) {
                places_.insert(places_.end(), {touch.span.low, touch.span.high});
            }
            for (const Span& span : open_beside_[side]) {
                places_.insert(places_.end(), {span.low, span.high});
            }
        }
        std::ranges::sort(places_);
        places_.erase(std::unique(places_.begin(), places_.end()), places_.end());
        runs_.clear();
        for (std::size_t end = 1; end < places_.size(); ++end) {
            append(runs_, run_over({places_[end - 1], places_[end]}, crossing));
        }
    }

    /// The stretches must come in order, and nothing may change within one.
    Run run_over(Span span, bool crossing) {
        std::array<bool, 2> open{};
        bool yields = false;
        for (std::size_t side = 0; side < 2; ++side) {
            for (Touches& waiting = touches_[side]; !waiting.empty() && waiting.back().span.low <= span.low;
                 waiting.pop_back()) {
                active_[side].push_back(waiting.back());
            }
            std::erase_if(active_[side], [&](const Touch& touch) { return touch.span.high <= span.low; });
            const auto next = std::ranges::upper_bound(open_beside_[side], span.low, {}, &Span::high);
            open[side] = next != open_beside_[side].end() && next->low <= span.low;
            yields = yields || !open[side] || (!active_[side].empty() && active_[side].front().is_near);
        }
        if (!open[0] && !open[1]) { // at most, it shows through a crack
            return {span, with_hidden_ ? judge_.unseen(active_) : Kind::none, false};
        }
        const auto is_bare = [&](std::size_t side) {
            return open[side] && (active_[side].empty() || active_[side].front().is_near);
        };
        if (slender_ && is_bare(0) &&
            is_bare(1)) { // a needle in the air, unlike a sheet that is seen edge on
            return {span, Kind::none, false};
        }
        // Where a side is only hidden, the line belongs to what hides it, if there is one.
        const auto is_only_hidden = [&](std::size_t side) {
            return !open[side] && active_[side].empty() && !active_[1 - side].empty();
        };
        const auto is_fold = [&](const Touches& touches) {
            return !touches.empty() && continues_fold(*touches.front().facet);
        };
        const bool is_barb = is_fold(active_[0]) && is_fold(active_[1]);
        const Kind kind = is_only_hidden(0) || is_only_hidden(1) || is_barb
                              ? Kind::none
                              : judge_.seen(active_, left_, crossing);
        return {span, kind, yields && kind != Kind::none};
    }

    static void append(std::vector<Run>& runs, const Run& run) {
        if (!runs.empty() && runs.back().kind == run.kind && runs.back().yields == run.yields) {
            runs.back().span.high = run.span.high;
        } else {
            runs.push_back(run);
        }
    }

    /// At corners and cracks the probes stray onto other surfaces for a moment.
    void absorb_short_runs() {
        // A gap or a doubtful stretch counts for half, as it would break a line in two.
        const auto weight_of = [](const Run& run) {
            return run.span.length() / (run.kind == Kind::none || run.yields ? 2 : 1);
        };
        const double least = std::min(3 * offset_, weight_of(std::ranges::max(runs_, {}, weight_of)));
        const auto is_long = [&](const Run& run) { return weight_of(run) >= least; };
        Run last = *std::ranges::find_if(runs_, is_long);
        spare_runs_.clear();
        for (const Run& run : runs_) {
            last = is_long(run) ? run : last;
            append(spare_runs_, {run.span, last.kind, last.yields});
        }
        runs_.swap(spare_runs_);
    }

    const Facets& facets_;
    const BoxTree& tree_;
    const PictureSpace& space_;
    Judge judge_;
    bool with_hidden_;

    glm::dvec3 from_{};
    glm::dvec3 step_{}; ///< For each millimetre.
    glm::dvec2 left_{};
    double length_ = 0;
    double tolerance_ = 0; ///< At the start.
    double tolerance_slope_ = 0;
    double offset_ = 0; ///< Of the probes.
    const Facet* folded_ = nullptr;
    bool slender_ = false;

    std::vector<Span> open_; ///< What is not hidden.
    std::array<std::vector<Span>, 2>
        open_beside_; ///< Of that, what is not hidden to the left, and the right.
    std::vector<Neighbor> neighbors_;
    std::array<const Facet*, 4> last_hiders_{};
    std::size_t hider_count_ = 0;
    std::array<Touches, 4> touches_; ///< Of the far probes to the left and the right, and of the near ones.
    std::vector<Span> bare_;
    std::array<Touches, 2> active_;
    std::vector<double> places_;
    std::vector<Run> runs_;
    std::vector<Run> spare_runs_;
};

} // namespace

std::vector<Segment> find_segments(const Facets& facets, const BoxTree& tree, std::span<const Edge> edges,
                                   double crease_cosine, bool with_hidden) {
    const auto trace = [&](std::size_t first, std::size_t last, std::vector<Segment>& found) {
        EdgeTracer tracer{facets, tree, crease_cosine, with_hidden};
        for (const Edge& edge : edges.subspan(first, last - first)) {
            tracer.trace(edge, found);
        }
    };
    return parallel_collect<Segment>(edges.size(), 512, trace);
}

} // namespace inkpass::drawing
