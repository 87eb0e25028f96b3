// Passes are placed from the output backwards, each as late as its readers allow. That joins runs of
// per-pixel passes, hangs them on the neighbourhood pass before them, and keeps the fewest images alive.
#include "graph/plan/schedule.hpp"

#include "io/fail.hpp"

#include <algorithm>
#include <list>
#include <map>

namespace inkpass::graph {
namespace {

constexpr std::size_t frame_uniform_vectors = 52; // shaders/graph/frame.glsl, and the sizes of images

std::size_t uniform_vectors(const Node& node) {
    std::size_t count = 0;
    for (const UniformRecord& uniform : node.uniforms) {
        const std::size_t each = uniform.type == UniformType::mat4   ? 4
                                 : uniform.type == UniformType::mat3 ? 3
                                                                     : 1;
        count += each * std::max(uniform.length, 1);
    }
    return count;
}

class Scheduler {
public:
    Scheduler(const Network& network, const Inlining& inlining, const Limits& limits, bool fusion)
        : network_{network}, inlining_{inlining}, limits_{limits}, fusion_{fusion} {}

    /// With `output_apart`, the last draw only copies.
    std::vector<Draw> run(bool output_apart, bool upside_down) {
        drafts_.clear();
        open_draw(drafts_.end(), network_.size() - 1, "");
        Draft& last = drafts_.back();
        for (std::size_t node = 0; node < network_.size(); ++node) {
            if (network_[node].remembered) {
                last.tapped_by[node] = "the next frame reads it";
            } else if (network_[node].differentiates && upside_down) {
                last.tapped_by[node] = "it takes derivatives, and the target's rows run down";
            }
        }
        if (output_apart) {
            for (const Edge& read : network_.back().reads) {
                last.tapped_by[read.node] =
                    "the target holds a texture of the frame, which one draw cannot both read and write";
            }
        }
        for (std::size_t node = network_.size() - 1; node-- > 0;) {
            const auto reads_it = [node](const Draft& draft) { return draft.draw.fetched.contains(node); };
            const bool remembered = network_[node].remembered;
            const auto first_reader = std::ranges::find_if(drafts_, reads_it);
            if (first_reader != drafts_.end() && !network_[node].is_given()) {
                place(node, first_reader,
                      remembered || std::any_of(std::next(first_reader), drafts_.end(), reads_it));
            } else if (remembered) {
                place(node, std::prev(drafts_.end()), true);
            }
        }
        std::vector<Draw> draws;
        for (Draft& draft : drafts_) {
            std::ranges::reverse(draws.emplace_back(std::move(draft.draw)).members);
        }
        return draws;
    }

private:
    struct Draft {
        Draw draw;
        std::map<std::size_t, std::string> tapped_by; // what must come from a texture, and why
        std::size_t passes = 0;
    };
    using Position = std::list<Draft>::iterator;

    void place(std::size_t node, Position first_reader, bool read_later) {
        const auto tapped = first_reader->tapped_by.find(node);
        const std::string reason = tapped != first_reader->tapped_by.end()
                                       ? tapped->second
                                       : try_join(*first_reader, node, read_later);
        if (reason.empty()) {
            return;
        }
        // No draw before its first reader depends on it, so any of them can write it as one more output.
        for (Position earlier = first_reader; fusion_ && earlier != drafts_.begin();) {
            if (try_join(*--earlier, node, true).empty()) {
                return;
            }
        }
        open_draw(first_reader, node, reason);
    }

    void open_draw(Position before, std::size_t node, const std::string& reason) {
        Draft draft{.draw = {.reason = reason}};
        add_member(draft, node, !reason.empty());
        if (const std::string excess = past_limits(draft.draw); !excess.empty()) {
            fail("the pass {} cannot run: by itself {}", in_quotes(network_[node].label), excess);
        }
        drafts_.insert(before, std::move(draft));
    }

    /// Adds the node to the draft, or says why it cannot.
    std::string try_join(Draft& draft, std::size_t node, bool as_output) const {
        const Node& joining = network_[node];
        const Node& member = network_[draft.draw.members.front()];
        const auto is_glue = [this](std::size_t index) { return network_[index].is_glue(); };
        if (joining.is_compute() || member.is_compute()) {
            return "a compute pass runs alone";
        }
        if (joining.pass.resolution != member.pass.resolution) {
            return "the sizes differ";
        }
        if (as_output && !draft.draw.outputs.empty() && (joining.skips || skips_pixels(draft.draw))) {
            return "a pass that skips pixels must be all that its draw writes";
        }
        if (!fusion_ && !joining.is_glue() && !std::ranges::all_of(draft.draw.members, is_glue)) {
            return "fusion is off";
        }
        if (draft.passes + passes_of(joining) > limits_.passes) {
            return fmt::format("joined with the next, it would have more than {} passes to compile",
                               limits_.passes);
        }
        Draft joined = draft;
        add_member(joined, node, as_output);
        if (const std::string excess = past_limits(joined.draw); !excess.empty()) {
            return "joined with the next, " + excess;
        }
        draft = std::move(joined);
        return "";
    }

    [[nodiscard]] bool skips_pixels(const Draw& draw) const {
        return draw.outputs.size() == 1 && network_[draw.outputs.front()].skips;
    }

    /// The taps of a read mostly stand in a loop, or share their code with their neighbours.
    [[nodiscard]] std::size_t passes_of(const Node& member) const {
        constexpr int most_calls = 4;
        std::size_t passes = 1;
        for (const Edge& read : member.reads) {
            if (inlining_.inlines(read, false)) {
                passes += inlining_.passes(read.node) *
                          static_cast<std::size_t>(std::min(read.calls(), most_calls));
            }
        }
        return passes;
    }

    void add_member(Draft& draft, std::size_t node, bool as_output) const {
        draft.passes += passes_of(network_[node]);
        draft.draw.members.push_back(node);
        draft.draw.fetched.erase(node);
        if (as_output) {
            draft.draw.outputs.push_back(node);
        }
        add_reads(draft, node, false, network_[node]);
    }

    void add_reads(Draft& draft, std::size_t node, bool is_inlined, const Node& member) const {
        for (const Edge& read : network_[node].reads) {
            if (inlining_.inlines(read, is_inlined)) {
                if (draft.draw.inlined.insert(read.node).second) {
                    add_reads(draft, read.node, true, member);
                }
                continue;
            }
            draft.draw.fetched.insert(read.node);
            if (read.around.bilinear > 0) {
                draft.draw.interpolated.insert(read.node);
            }
            if (is_inlined || read.access != Access::own_pixel) {
                draft.tapped_by.try_emplace(read.node, why_stored(network_[read.node], member));
            }
        }
    }

    static std::string why_stored(const Node& image, const Node& reader) {
        if (image.is_compute() || reader.is_compute()) {
            return "a compute pass runs alone";
        }
        return image.pass.resolution != reader.pass.resolution
                   ? fmt::format("{} reads it at another size", reader.label)
                   : fmt::format("{} reads its neighbouring pixels", reader.label);
    }

    [[nodiscard]] std::string past_limits(const Draw& draw) const {
        std::size_t textures = draw.fetched.size() + draw.interpolated.size();
        std::size_t vectors = frame_uniform_vectors;
        const auto count = [&](std::size_t node) {
            textures += network_[node].tables.size();
            vectors += uniform_vectors(network_[node]);
        };
        std::ranges::for_each(draw.members, count);
        std::ranges::for_each(draw.inlined, count);
        if (textures > limits_.textures) {
            return fmt::format("it would bind more than the driver's {} textures", limits_.textures);
        }
        if (draw.outputs.size() > limits_.outputs) {
            return fmt::format("it would write more than the driver's {} outputs", limits_.outputs);
        }
        if (vectors > limits_.uniform_vectors) {
            return fmt::format("it would need more than the driver's {} uniform vectors",
                               limits_.uniform_vectors);
        }
        return "";
    }

    const Network& network_;
    const Inlining& inlining_;
    const Limits& limits_;
    bool fusion_;
    std::list<Draft> drafts_; // in the order in which they run
};

} // namespace

std::vector<Draw> schedule(const Network& network, const Inlining& inlining, const FrameShape& shape,
                           const Limits& limits, bool fusion) {
    Scheduler scheduler{network, inlining, limits, fusion};
    std::vector<Draw> draws = scheduler.run(false, shape.target.top_down);
    const bool reads_target = std::ranges::any_of(draws.back().fetched, [&](std::size_t node) {
        return network[node].source && shape.target.holds[static_cast<std::size_t>(*network[node].source)];
    });
    return reads_target ? scheduler.run(true, shape.target.top_down) : draws;
}

} // namespace inkpass::graph
