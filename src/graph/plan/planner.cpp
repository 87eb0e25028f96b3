#include "graph/plan/planner.hpp"

#include "graph/format.hpp"

#include <algorithm>

namespace inkpass::graph {
namespace {

using Formats = std::map<std::size_t, Format>;

/// Marks each node that a node with the property depends on.
template <class Property>
std::vector<bool> upstream_of(const Network& network, Property has) {
    std::vector<bool> marked(network.size());
    for (std::size_t i = network.size(); i-- > 0;) {
        if (marked[i] || has(i)) {
            for (const Edge& read : network[i].reads) {
                marked[read.node] = true;
            }
        }
    }
    return marked;
}

/// The narrowest format that holds each output.
Formats narrowest_formats(const Network& network, const std::vector<Draw>& draws, const FrameShape& shape) {
    const std::vector<bool> amplified =
        upstream_of(network, [&](std::size_t i) { return network[i].pass.amplifies; });
    std::vector<bool> unrounded(network.size());
    for (const Node& node : network) {
        if (node.pass.follows_first_read) {
            unrounded[node.reads.front().node] = true;
        }
    }

    Formats formats;
    for (const Draw& draw : draws) {
        for (const std::size_t output : draw.outputs) {
            const Node& node = network[output];
            const Representation& stored = node.representation;
            // Eight bits are as fine as the target's own steps only for display-encoded, straight colour.
            const bool eight_bit = shape.target.eight_bit && node.bounded && !amplified[output] &&
                                   !node.remembered && (shape.raw || stored.space == Space::display) &&
                                   (node.opaque || !stored.premultiplied);
            formats[output] = !node.is_picture()  ? node.pass.format
                              : unrounded[output] ? Format::rgba32f
                              : eight_bit         ? Format::rgba8
                                                  : Format::rgba16f;
        }
    }
    return formats;
}

/// A stored result may be recomputed for other readers too, and a driver may round a texel in another way
/// than a shader does.
void round_before_thresholds(Network& network, const Formats& formats) {
    const std::vector<bool> critical =
        upstream_of(network, [&](std::size_t i) { return network[i].pass.branches; });
    for (const auto& [node, format] : formats) {
        network[node].rounds_to_half = critical[node] && traits(format).numbers == Numbers::half &&
                                       !network[node].remembered && !network[node].is_compute();
    }
}

/// Unfused draws round where fused ones do. Every further cut is fine enough not to show: full floats before
/// a threshold or a rounding to eight bits, and halves elsewhere.
Formats unfused_formats(const Network& network, const std::vector<Draw>& draws, const Formats& fused) {
    const std::vector<bool> critical = upstream_of(network, [&](std::size_t i) {
        const auto stored = fused.find(i);
        return network[i].pass.branches ||
               (stored != fused.end() && traits(stored->second).numbers == Numbers::unit);
    });
    Formats formats = fused;
    for (const Draw& draw : draws) {
        for (const std::size_t output : draw.outputs) {
            const Format declared = network[output].pass.format;
            const bool full = critical[output] || traits(declared).numbers == Numbers::full;
            formats.try_emplace(output, with_numbers(declared, full ? Numbers::full : Numbers::half));
        }
    }
    return formats;
}

/// OpenGL ES has no normalised formats of 16 bits. Full floats hold all that those do.
Format offered_format(Format format, const Limits& limits) {
    const bool lacking = limits.glsl.es && (format == Format::r16 || format == Format::rgba16);
    return lacking ? with_numbers(format, Numbers::full) : format;
}

void assign_slots(Blueprint& blueprint, const Formats& formats) {
    std::map<std::size_t, std::size_t> last_reader;
    for (std::size_t i = 0; i < blueprint.draws.size(); ++i) {
        for (const std::size_t node : blueprint.draws[i].fetched) {
            last_reader[node] = i;
        }
    }
    std::vector<std::size_t> busy_until;
    for (std::size_t i = 0; i < blueprint.draws.size(); ++i) {
        for (const std::size_t output : blueprint.draws[i].outputs) {
            const Slot wanted{offered_format(formats.at(output), blueprint.limits),
                              blueprint.network[output].pass.resolution.size};
            const bool remembered = blueprint.network[output].remembered;
            const auto suits = [&](std::size_t slot) {
                const Slot& held = blueprint.slots[slot];
                return !remembered && busy_until[slot] < i && held.size == wanted.size &&
                       traits(held.format).gl_format == traits(wanted.format).gl_format;
            };
            std::size_t slot = 0;
            while (slot < blueprint.slots.size() && !suits(slot)) {
                ++slot;
            }
            if (slot == blueprint.slots.size()) {
                blueprint.slots.push_back(wanted);
                busy_until.emplace_back();
            }
            busy_until[slot] = remembered ? blueprint.draws.size() : last_reader.at(output);
            blueprint.slot_of[output] = slot;
        }
    }
}

void list_memories(Blueprint& blueprint) {
    for (std::size_t i = 0; i < blueprint.network.size(); ++i) {
        if (const Node& node = blueprint.network[i]; node.kept) {
            const std::size_t slot = blueprint.slot_of[i] = blueprint.slot_of.at(*node.kept);
            if (std::ranges::count(blueprint.memories, slot, &Memory::slot) == 0) {
                blueprint.memories.push_back({node.label, slot});
            }
        }
    }
}

/// With nothing between the frame's colour and the target, there would be no pass to store.
void add_copy_before_output(Network& network) {
    Node output = network.back();
    network.back().label = "copy";
    network.back().bounded = network[output.reads.front().node].bounded;
    output.reads.front().node = network.size() - 1;
    network.push_back(std::move(output));
}

} // namespace

Blueprint make_blueprint(std::span<const RecordedLayer> layers, const FrameShape& shape, const Limits& limits,
                         bool fusion) {
    Network network = build_network(layers, shape);
    if (shape.target.holds.any()) {
        add_copy_before_output(network);
    }
    Inlining inlining{network, shape};
    std::vector<Draw> draws = schedule(network, inlining, shape, limits, true);
    Formats formats = narrowest_formats(network, draws, shape);
    round_before_thresholds(network, formats);
    if (!fusion) {
        inlining = inlining.glue_only();
        draws = schedule(network, inlining, shape, limits, false);
        formats = unfused_formats(network, draws, formats);
    }
    Blueprint blueprint{shape, limits, std::move(network), std::move(inlining), std::move(draws)};
    assign_slots(blueprint, formats);
    list_memories(blueprint);
    return blueprint;
}

} // namespace inkpass::graph
