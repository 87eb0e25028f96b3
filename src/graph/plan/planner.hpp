// From recordings to draws, formats and textures. All of it is a pure function of plain data.
#pragma once

#include <inkpass/plan.hpp>

#include "graph/plan/schedule.hpp"

#include <map>

namespace inkpass::graph {

/// One of the graph's textures. Images whose lives do not overlap share one.
struct Slot {
    Format format = Format::rgba8;
    glm::ivec2 size{0};

    bool operator==(const Slot&) const = default;
};

/// An image that is kept for the next frame.
struct Memory {
    std::string name;     ///< The same in the next blueprint, as long as its layer stays.
    std::size_t slot = 0; ///< Which it is drawn into, and which no other image shares.
};

struct Blueprint {
    FrameShape shape;
    Limits limits;
    Network network;
    Inlining inlining;
    std::vector<Draw> draws;
    std::vector<Slot> slots;
    std::map<std::size_t, std::size_t> slot_of; ///< For each node that a draw writes, and each memory.
    std::vector<Memory> memories;

    [[nodiscard]] const Slot& slot(std::size_t node) const { return slots[slot_of.at(node)]; }
    [[nodiscard]] const Node& first_member(const Draw& draw) const { return network[draw.members.front()]; }
};

Blueprint make_blueprint(std::span<const RecordedLayer> layers, const FrameShape& shape, const Limits& limits,
                         bool fusion);

/// The names of a draw's passes, or of its glue, in the order in which they run.
std::vector<std::string> labels(const Blueprint& blueprint, const Draw& draw, bool glue);

/// The blueprint as users see it.
Plan describe(const Blueprint& blueprint, std::span<const RecordedLayer> layers);

} // namespace inkpass::graph
