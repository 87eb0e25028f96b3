// What a blueprint means to a user: names, memory and the margin of a tile.
#include "graph/format.hpp"
#include "graph/plan/generator.hpp"
#include "graph/plan/pass_text.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace inkpass::graph {
namespace {

/// Follows every path from the frame to the target, adding up how far it reads.
void add_tiling(Plan& plan, const Blueprint& blueprint) {
    const Network& network = blueprint.network;
    std::vector<float> reaches(network.size());
    for (std::size_t i = 0; i < network.size(); ++i) {
        const glm::ivec2 own_divisor = glm::max(network[i].pass.resolution.divisor, 1);
        plan.alignment = std::lcm(plan.alignment, std::lcm(own_divisor.x, own_divisor.y));
        if (network[i].differentiates) { // pixels pair up in blocks of two by two
            plan.alignment = std::lcm(plan.alignment, 2 * std::lcm(own_divisor.x, own_divisor.y));
        }
        bool global = false;
        for (const Edge& read : network[i].reads) {
            const glm::ivec2 divisor = glm::max(network[read.node].pass.resolution.divisor, 1);
            const float reach = read.access == Access::around ? std::ceil(read.around.reach) : 0;
            // What a pass takes from its neighbours in the last frame, they took from theirs before that.
            global = global || reach < 0 || (reach > 0 && network[read.node].kept);
            // A coarser pixel also spans more of the frame than its centre.
            const auto spanned =
                static_cast<float>(divisor == own_divisor ? 0 : std::max(own_divisor.x, own_divisor.y));
            reaches[i] = std::max(reaches[i], reaches[read.node] + spanned +
                                                  std::max(reach, 0.0F) *
                                                      static_cast<float>(std::max(divisor.x, divisor.y)));
        }
        if (global) {
            plan.global_passes.push_back(network[i].label);
        }
    }
    plan.reach = static_cast<int>(std::ranges::max(reaches));
}

/// Each round follows the memories one frame further back. Only a circle of them never comes to rest.
int history_of(const Blueprint& blueprint) {
    const Network& network = blueprint.network;
    std::vector<int> frames(network.size());
    for (std::size_t i = 0; i < network.size(); ++i) {
        const bool own = network[i].pass.role == Role::effect;
        if (own && uses(network[i], "history")) {
            return Plan::endless;
        }
        frames[i] = uses(network[i], "previous_position") || (own && uses(network[i], "time_step")) ? 1 : 0;
    }
    for (std::size_t round = 0; round < blueprint.memories.size() + 2; ++round) {
        const std::vector<int> before = frames;
        for (std::size_t i = 0; i < network.size(); ++i) {
            frames[i] = network[i].kept ? frames[*network[i].kept] + 1 : frames[i];
            for (const Edge& read : network[i].reads) {
                frames[i] = std::max(frames[i], frames[read.node]);
            }
        }
        if (frames == before) {
            return frames.back();
        }
    }
    return Plan::endless;
}

std::size_t slot_bytes(const Slot& slot) {
    return static_cast<std::size_t>(slot.size.x) * slot.size.y * traits(slot.format).bytes;
}

std::size_t table_bytes(const Network& network, std::span<const RecordedLayer> layers) {
    std::vector<Table> seen;
    std::size_t bytes = 0;
    for (const Node& node : network) {
        for (const TableRecord& record : node.tables) {
            const Table& table = layers[node.layer].recording->tables[record.index];
            if (std::ranges::find(seen, table) == seen.end()) {
                const glm::ivec3 size = seen.emplace_back(table).size();
                bytes += static_cast<std::size_t>(size.x) * size.y * size.z * traits(table.format()).bytes;
            }
        }
    }
    return bytes;
}

} // namespace

std::vector<std::string> labels(const Blueprint& blueprint, const Draw& draw, bool glue) {
    std::set<std::size_t> nodes = draw.inlined;
    nodes.insert(draw.members.begin(), draw.members.end());
    std::vector<std::string> names;
    for (const std::size_t index : nodes) {
        const Node& node = blueprint.network[index];
        if (node.is_glue() == glue && !(glue && std::ranges::find(names, node.label) != names.end())) {
            names.push_back(node.label);
        }
    }
    return names;
}

Plan describe(const Blueprint& blueprint, std::span<const RecordedLayer> layers) {
    Plan plan{.texture_bytes = table_bytes(blueprint.network, layers)};
    std::map<std::size_t, std::size_t> writer;
    for (const Draw& draw : blueprint.draws) {
        const Node& first = blueprint.first_member(draw);
        Plan::Draw described{.width = first.pass.resolution.size.x,
                             .height = first.pass.resolution.size.y,
                             .compute = first.is_compute(),
                             .passes = labels(blueprint, draw, false),
                             .support = labels(blueprint, draw, true),
                             .reason = draw.reason,
                             .glsl = generate_shader(blueprint, draw).source.text()};
        std::set<std::size_t> inputs;
        for (const std::size_t node : draw.fetched) {
            if (writer.contains(node)) {
                inputs.insert(writer.at(node));
            }
        }
        described.inputs.assign(inputs.begin(), inputs.end());
        for (const std::size_t node : draw.outputs) {
            writer[node] = plan.draws.size();
            described.outputs.emplace_back(traits(blueprint.slot(node).format).name);
        }
        plan.draws.push_back(std::move(described));
    }
    for (const Slot& slot : blueprint.slots) {
        plan.texture_bytes += slot_bytes(slot);
    }
    for (const Memory& memory : blueprint.memories) {
        plan.texture_bytes += slot_bytes(blueprint.slots[memory.slot]);
    }
    plan.history = history_of(blueprint);
    add_tiling(plan, blueprint);
    return plan;
}

} // namespace inkpass::graph
