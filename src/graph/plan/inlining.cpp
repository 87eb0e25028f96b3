#include "graph/plan/inlining.hpp"

#include <algorithm>
#include <limits>
#include <set>

namespace inkpass::graph {
namespace {

// Costs are in taps of an 8-bit texture.
constexpr double draw_cost = 16;         // writing a half-float intermediate
constexpr double stored_tap = 2;         // reading it back
constexpr double bilinear_taps = 2;      // what the sampler's own interpolation counts as
constexpr double cheap_glue = 6;         // recomputed by each reader rather than handed from draw to draw
constexpr std::size_t most_inlined = 24; // passes behind one tap: each tap in the code is a copy of them all
constexpr double impossible = std::numeric_limits<double>::infinity();

/// How a node is read, for each of its own pixels.
struct Demand {
    double recomputed = 0; ///< Evaluations, if it is inlined at taps.
    double fetched = 0;    ///< Taps, if it is stored.
    int readers = 0;
    bool copied = false; ///< A compute pass starts from it.
};

double area(const Resolution& resolution, glm::ivec2 frame) {
    // From the divisors where there are any, so that a resize cannot change a choice.
    return resolution.fixed() ? 1.0 * resolution.size.x * resolution.size.y / frame.x / frame.y
                              : 1.0 / resolution.divisor.x / resolution.divisor.y;
}

std::vector<Demand> find_demand(const Network& network, glm::ivec2 frame) {
    std::vector<Demand> demands(network.size());
    for (const Node& reader : network) {
        for (const Edge& read : reader.reads) {
            Demand& demand = demands[read.node];
            ++demand.readers;
            demand.copied = demand.copied || read.access == Access::start;
            if (read.access == Access::around) {
                const double pixels = reader.is_compute()
                                          ? 1.0
                                          : area(reader.pass.resolution, frame) /
                                                area(network[read.node].pass.resolution, frame);
                demand.recomputed += pixels * read.calls();
                demand.fetched += pixels * (read.around.taps + bilinear_taps * read.around.bilinear);
            }
        }
    }
    return demands;
}

double source_tap(const Node& node, const FrameShape& shape) {
    const SourceShape& texture = shape.source(*node.source);
    const bool resolves = node.is_picture() && !node.woven && !node.sample;
    const bool is_depth = node.source == Source::depth || node.source == Source::glass_depth;
    return (texture.floating && !is_depth ? stored_tap : 1) * (resolves ? std::max(texture.samples, 1) : 1);
}

bool can_be_inlined(const Node& node) {
    const auto at_own_pixel = [](const Edge& read) { return read.access == Access::own_pixel; };
    return !node.is_compute() && !node.differentiates &&
           (node.is_glue() || std::ranges::all_of(node.reads, at_own_pixel));
}

} // namespace

Inlining::Inlining(const Network& network, const FrameShape& shape) : choices_(network.size()) {
    const std::vector<Demand> demands = find_demand(network, shape.size);

    // An evaluation computes each pass once that it needs at its own position. Behind a neighbourhood pass it
    // is impossible, which leaves a run of per-pixel passes hanging on the end of that pass, at no cost.
    struct Evaluation {
        std::set<std::size_t> nodes;
        double own_cost = 0; ///< Of the node alone, with its taps at other positions.
        std::size_t own_passes = 0;
        double cost = 0;
    };
    std::vector<Evaluation> evaluations(network.size());
    for (std::size_t i = 0; i < network.size(); ++i) {
        const Node& node = network[i];
        const Demand& demand = demands[i];
        Choice& choice = choices_[i];
        Evaluation& evaluation = evaluations[i];
        evaluation = {{i}, can_be_inlined(node) && !demand.copied ? node.pass.cost : impossible, 1};
        choice.only_glue = node.is_glue();
        for (const Edge& read : node.reads) {
            if (read.access == Access::own_pixel) {
                evaluation.nodes.insert(evaluations[read.node].nodes.begin(),
                                        evaluations[read.node].nodes.end());
            } else {
                evaluation.own_cost += read.calls() * evaluations[read.node].cost;
                evaluation.own_passes += static_cast<std::size_t>(read.calls()) * choices_[read.node].passes;
            }
            choice.only_glue =
                choice.only_glue && (choices_[read.node].stored || choices_[read.node].only_glue);
        }
        double cost = 0;
        for (const std::size_t needed : evaluation.nodes) {
            cost += evaluations[needed].own_cost;
            choice.passes += evaluations[needed].own_passes;
        }
        if (choice.passes > most_inlined || cost == impossible) {
            cost = impossible;
            choice.passes = 0;
            evaluation = {{i}, impossible};
        }

        const bool tapped = demand.recomputed > 0 || demand.copied || node.is_compute();
        choice.at_taps = tapped && cost < impossible &&
                         demand.recomputed * cost <= draw_cost + cost + demand.fetched * stored_tap;
        choice.stored = node.is_given() || node.remembered || (tapped && !choice.at_taps);
        choice.at_own_pixel = !choice.stored && choice.only_glue && demand.readers > 1 &&
                              cost <= cheap_glue && std::ranges::all_of(node.reads, [&](const Edge& read) {
                                  return network[read.node].is_given() || read.access != Access::own_pixel ||
                                         !choices_[read.node].stored;
                              });
        evaluation.cost = cost;
        if (choice.stored) {
            const double tap = node.source ? source_tap(node, shape) : stored_tap;
            evaluation = {{i}, tap, 0, tap};
            choice.passes = 0;
        }
    }
}

Inlining Inlining::glue_only() const {
    Inlining result = *this;
    for (Choice& choice : result.choices_) {
        choice.at_taps = choice.at_taps && choice.only_glue;
    }
    return result;
}

bool Inlining::inlines(const Edge& read, bool reader_is_inlined) const {
    const Choice& choice = choices_[read.node];
    return !choice.stored &&
           (reader_is_inlined || (read.access == Access::around ? choice.at_taps : choice.at_own_pixel));
}

} // namespace inkpass::graph
