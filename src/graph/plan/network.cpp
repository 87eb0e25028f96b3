#include "graph/plan/network.hpp"

#include "graph/format.hpp"
#include "graph/plan/pass_text.hpp"
#include "io/fail.hpp"

#include <algorithm>
#include <map>
#include <memory>

namespace inkpass::graph {
namespace {

template <class Record>
std::vector<Record> records_of(const std::vector<Record>& all, int pass) {
    std::vector<Record> found;
    for (Record record : all) {
        if (std::exchange(record.pass, 0) == pass) {
            found.push_back(record);
        }
    }
    return found;
}

/// Passes with uniforms or tables are never equal: their values may part at any time.
bool does_same_work(const Node& first, const Node& second) {
    const auto same_edge = [](const Edge& a, const Edge& b) {
        return a.name == b.name && a.node == b.node && a.access == b.access;
    };
    return first.source == second.source && first.woven == second.woven && first.sample == second.sample &&
           std::ranges::equal(first.reads, second.reads, same_edge) && first.uniforms.empty() &&
           second.uniforms.empty() && first.tables.empty() && second.tables.empty() &&
           first.constants == second.constants && first.includes == second.includes &&
           first.pass == second.pass;
}

Network without_unread(Network nodes, std::size_t output) {
    std::vector<bool> needed(nodes.size());
    for (std::vector<std::size_t> open{output}; !open.empty();) {
        const std::size_t index = open.back();
        open.pop_back();
        if (needed[index]) {
            continue;
        }
        needed[index] = true;
        std::ranges::transform(nodes[index].reads, std::back_inserter(open), &Edge::node);
        if (const std::optional<std::size_t> kept = nodes[index].kept) {
            nodes[open.emplace_back(*kept)].remembered = true;
        }
    }
    Network network;
    std::vector<std::size_t> new_index(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (needed[i]) {
            new_index[i] = network.size();
            network.push_back(std::move(nodes[i]));
        }
    }
    for (Node& node : network) {
        node.kept = node.kept ? std::optional{new_index[*node.kept]} : std::nullopt;
        for (Edge& read : node.reads) {
            read.node = new_index[read.node];
        }
    }
    return network;
}

class NetworkBuilder {
public:
    NetworkBuilder(std::span<const RecordedLayer> layers, const FrameShape& shape)
        : layers_{layers}, shape_{shape} {}

    Network build() {
        for (layer_ = 0; layer_ < layers_.size(); ++layer_) {
            built_.clear();
            const std::size_t output = image(structure().output);
            keep_memories();
            const bool last = layer_ + 1 == layers_.size();
            pictures_.push_back(last ? output : resized(output, {shape_.size}));
        }
        return without_unread(std::move(nodes_), pictures_.back());
    }

private:
    static constexpr std::size_t being_built = ~std::size_t{0};

    [[nodiscard]] const Recording::Structure& structure() const {
        return layers_[layer_].recording->structure;
    }

    std::size_t image(int id) {
        if (id == layer_input || id == picture_so_far) {
            return pictures_.at(id == layer_input ? layers_[layer_].input : layer_ - 1);
        }
        if (id < 0) {
            return source(SourceImage::of(id));
        }
        const auto [entry, is_new] = built_.try_emplace(id, being_built);
        if (is_new) {
            entry->second = structure().passes.at(id).recalled ? memory(id) : pass(id);
        } else if (entry->second == being_built) {
            fail("layer {}: its passes read each other in a circle", in_quotes(layers_[layer_].name));
        }
        return entry->second;
    }

    std::size_t source(SourceImage which) {
        const SourceShape& texture = shape_.source(which.source);
        const glm::ivec2 own_size = which.woven ? 2 * shape_.size : texture.own_size;
        const Resolution resolution =
            own_size.x > 0 ? Resolution{own_size, glm::ivec2{0}} : Resolution{shape_.size};
        Node node{.source = which.source,
                  .woven = which.woven,
                  .pass = {.role = Role::glue, .resolution = resolution}};
        if (holds_picture(which.source)) {
            const bool glass = which.source == Source::glass_color;
            node.representation = glass ? Representation{shape_.glass_space, true} : shape_.color;
            node.opaque = shape_.opaque && !glass;
            node.bounded = !texture.floating;
            node.bounded_outside_masks = node.bounded;
        } else {
            node.pass.format = texture.integer ? Format::r32ui : Format::rgba32f;
        }
        return add(std::move(node));
    }

    /// What it recalls may read it, so a pass is described by its record, and is built later.
    std::size_t memory(int index) {
        const int recalled = *structure().passes.at(index).recalled;
        const PassRecord* record = recalled >= 0 ? &structure().passes.at(recalled) : nullptr;
        Node node{.kept = being_built,
                  .pass = {.role = Role::glue, .recalled = recalled},
                  .label = fmt::format("{} {} {}", layers_[layer_].name, layers_[layer_].effect, index)};
        if (record != nullptr && record->role == Role::effect) {
            node.pass.resolution = record->resolution;
            node.pass.format = record->format;
            node.representation = {record->space, record->premultiplied.value_or(true)};
            node.opaque = shape_.opaque && !record->covers && !record->translucent;
        } else {
            const Node& like = nodes_[image(recalled)];
            node.pass.resolution = like.pass.resolution;
            node.pass.format = like.pass.format;
            node.representation = like.representation;
            node.opaque = like.opaque;
        }
        nodes_.push_back(std::move(node));
        return unkept_.emplace_back(nodes_.size() - 1);
    }

    void keep_memories() {
        while (!unkept_.empty()) {
            const std::size_t index = unkept_.back();
            unkept_.pop_back();
            std::size_t kept = image(*nodes_[index].pass.recalled);
            if (nodes_[kept].is_picture()) {
                kept = converted(kept, nodes_[index].representation);
            }
            if (nodes_[kept].is_given()) {
                kept = add(glue_after(kept, "graph/copy.glsl", "remember"));
            }
            nodes_[index].kept = kept;
        }
    }

    std::size_t pass(int index) {
        const RecordedLayer& layer = layers_[layer_];
        Node node{.pass = structure().passes.at(index),
                  .layer = layer_,
                  .effect = layer.effect,
                  .uniforms = records_of(structure().uniforms, index),
                  .constants = records_of(structure().constants, index),
                  .tables = records_of(structure().tables, index),
                  .includes = records_of(structure().includes, index)};
        node.differentiates = node.pass.role == Role::effect && takes_derivatives(node);
        node.skips = mentions(node.pass.shader_text, "skip") && uses(node, "skip");
        node.label = node.pass.role != Role::effect ? std::string{node.pass.name}
                     : node.pass.name.empty()       ? std::string{layer.name}
                                                    : fmt::format("{}.{}", layer.name, node.pass.name);
        for (const ReadRecord& read : records_of(structure().reads, index)) {
            node.reads.push_back({read.name, image(read.image), read.access, read.around});
        }
        if (node.pass.glass == GlassStep::removes) {
            return without_glass(node.reads.front().node);
        }
        node.representation = representation_for(node);
        node.opaque = shape_.opaque && !node.pass.covers && !node.pass.translucent;

        // What an 8-bit or 16-bit target clamps anyway may be converted as if it were within 0..1.
        const bool clamped = layer_ + 1 == layers_.size() && !shape_.target.floating;

        for (Edge& read : node.reads) {
            check_compute_read(node, read);
            if (read.access == Access::own_pixel) {
                read.node = resized(read.node, node.pass.resolution);
            }
            if (nodes_[read.node].is_picture()) {
                read.node = converted(read.node, node.representation, clamped);
            }
        }
        node.bounded = is_bounded(node, &Node::bounded);
        node.bounded_outside_masks = node.pass.follows_first_read
                                         ? nodes_[node.reads.front().node].bounded_outside_masks
                                         : is_bounded(node, &Node::bounded_outside_masks);
        const bool maps_tones = is_tone_curve(node);
        const std::size_t added = add(std::move(node));
        return maps_tones ? mean_over_samples(added) : added;
    }

    using Copies = std::map<std::size_t, std::size_t>;

    /// The node as it would be with other nodes in the place of some that it depends on. `replace` gives a
    /// node's stand-in, or nothing; `follows` chooses the reads through which to look.
    template <class Replace, class Follows>
    std::size_t copied(std::size_t index, Copies& copies, const Replace& replace, const Follows& follows) {
        if (const auto known = copies.find(index); known != copies.end()) {
            return known->second;
        }
        if (const std::optional<std::size_t> other = replace(index)) {
            return copies[index] = *other;
        }
        std::vector<Edge> reads = nodes_[index].reads;
        for (Edge& read : reads) {
            read.node = follows(read) ? copied(read.node, copies, replace, follows) : read.node;
        }
        return copies[index] = with_reads(index, std::move(reads));
    }

    std::size_t with_reads(std::size_t index, std::vector<Edge> reads) {
        if (std::ranges::equal(reads, nodes_[index].reads, {}, &Edge::node, &Edge::node)) {
            return index;
        }
        const auto copy = std::make_unique<Node>(nodes_[index]); // kept off the stack of a deep recursion
        copy->reads = std::move(reads);
        return add(std::move(*copy));
    }

    std::size_t without_glass(std::size_t picture) {
        const auto skip_glass = [this](std::size_t index) {
            return nodes_[index].pass.glass == GlassStep::adds
                       ? std::optional{without_glass(nodes_[index].reads.front().node)}
                       : std::nullopt;
        };
        return copied(picture, behind_glass_, skip_glass, [](const Edge& /*read*/) { return true; });
    }

    /// Whether the pass brings the unbounded light of a multisampled frame into 0..1.
    [[nodiscard]] bool is_tone_curve(const Node& node) const {
        const SourceShape& color = shape_.source(Source::color);
        return color.samples > 1 && color.floating && node.is_picture() && node.pass.bounds == Bounds::unit &&
               node.pass.space == Space::linear && !node.pass.covers &&
               node.pass.resolution == Resolution{shape_.size};
    }

    /// One bright sample would outweigh the rest of its pixel, so the curve is applied to each, with all that
    /// leads to it at that pixel. Blurs on the way still read the mean, which keeps the light's energy.
    std::size_t mean_over_samples(std::size_t curve) {
        std::size_t mean = curve;
        for (int sample = 0; sample < shape_.source(Source::color).samples; ++sample) {
            const auto one_sample = [&](std::size_t index) -> std::optional<std::size_t> {
                if (nodes_[index].source != Source::color || nodes_[index].sample) {
                    return std::nullopt;
                }
                Node node = nodes_[index];
                node.sample = sample;
                return add(std::move(node));
            };
            const auto carries_light = [this](const Edge& read) {
                return read.access == Access::own_pixel && nodes_[read.node].is_picture() &&
                       !nodes_[read.node].bounded;
            };
            Copies copies;
            const std::size_t own = copied(curve, copies, one_sample, carries_light);
            if (own == curve) {
                return curve;
            }
            const std::size_t next = converted(own, {Space::linear, true});
            if (sample == 0) {
                mean = next;
                continue;
            }
            Node node = glue_after(mean, "graph/running_mean.glsl", "resolve");
            node.reads.push_back({"next", next});
            node.constants = {{.name = "count", .value = sample + 1}};
            mean = add(std::move(node));
        }
        return mean;
    }

    [[nodiscard]] bool is_bounded(const Node& node, bool Node::*sense) const {
        const auto keeps_bounds = [&](const Edge& read) {
            return !nodes_[read.node].is_picture() || nodes_[read.node].*sense;
        };
        return node.pass.bounds == Bounds::unit ||
               (node.pass.bounds == Bounds::like_input && std::ranges::all_of(node.reads, keeps_bounds));
    }

    [[nodiscard]] Representation representation_for(const Node& node) const {
        if (node.pass.follows_first_read) {
            return nodes_[node.reads.front().node].representation;
        }
        const bool filters = std::ranges::any_of(node.reads, [&](const Edge& read) {
            return read.access == Access::around && nodes_[read.node].is_picture();
        });
        return {node.pass.space, node.pass.premultiplied.value_or(filters)};
    }

    void check_compute_read(const Node& node, const Edge& read) const {
        const Node& input = nodes_[read.node];
        if (node.is_compute() && read.access == Access::own_pixel) {
            fail("{}: a compute pass has no pixel of its own: read {} with Around", node.label,
                 in_quotes(read.name));
        }
        if (read.access == Access::start && (input.is_given() || input.pass.format != node.pass.format ||
                                             input.pass.resolution.size != node.pass.resolution.size)) {
            fail("{}: a compute pass can only start from a pass of its own size and format", node.label);
        }
    }

    /// A glue node that reads `from` as "source", and so far differs from it in nothing.
    [[nodiscard]] Node glue_after(std::size_t from, std::string_view path, std::string_view name) const {
        const Node& input = nodes_[from];
        const Shader shader = Shader::builtin(path);
        return {
            .pass = {name, shader.name, shader.text, Role::glue, input.pass.resolution, input.pass.format},
            .label = std::string{name},
            .reads = {{"source", from}},
            .representation = input.representation,
            .opaque = input.opaque,
            .bounded = input.bounded,
            .bounded_outside_masks = input.bounded_outside_masks};
    }

    std::size_t converted(std::size_t from, Representation wanted, bool clamped = false) {
        const Node& input = nodes_[from];
        const bool recodes = !shape_.raw && input.representation.space != wanted.space;
        if (!recodes && (input.opaque || input.representation.premultiplied == wanted.premultiplied)) {
            return from;
        }
        const bool encodes = recodes && wanted.space == Space::display;
        const bool unit = input.bounded || clamped;
        Node node = glue_after(from, "graph/convert.glsl",
                               !recodes  ? "alpha"
                               : encodes ? "to display"
                                         : "to linear");
        node.representation = {recodes ? wanted.space : input.representation.space, wanted.premultiplied};
        node.pass.cost = !recodes || unit ? 1 : 2;
        node.constants = {
            {.name = "divides", .value = !input.opaque && input.representation.premultiplied ? 1 : 0},
            {.name = "decodes", .value = recodes && !encodes ? 1 : 0},
            {.name = "encodes", .value = encodes ? 1 : 0},
            {.name = "is_unit", .value = unit ? 1 : 0},
            {.name = "was_unit", .value = input.bounded_outside_masks ? 1 : 0},
            {.name = "multiplies", .value = !input.opaque && wanted.premultiplied ? 1 : 0}};
        return add(std::move(node));
    }

    std::size_t resized(std::size_t from, const Resolution& resolution) {
        if (nodes_[from].pass.resolution == resolution) {
            return from;
        }
        if (nodes_[from].is_picture()) {
            from = converted(from, {nodes_[from].representation.space, true});
        }
        const Resolution& given = nodes_[from].pass.resolution;
        const bool nearest = traits(nodes_[from].pass.format).numbers == Numbers::integer ||
                             (given.fixed() && given.size == glm::ivec2{1});
        const std::optional<Source> host = nodes_[from].source;
        const bool stretches = host && shape_.source(*host).own_size.x > 0;
        Node node = glue_after(from,
                               nearest     ? "graph/resize_nearest.glsl"
                               : stretches ? "graph/stretch.glsl"
                                           : "graph/resize.glsl",
                               "resize");
        node.pass.resolution = resolution;
        node.pass.cost = 1;
        node.reads = {
            {"source", from, Access::around, {.taps = nearest ? 1 : 0, .bilinear = nearest ? 0 : 1}}};
        return add(std::move(node));
    }

    std::size_t add(Node node) {
        const std::size_t earliest = node.reads.empty() ? 0 : node.reads.front().node;
        for (std::size_t i = earliest; i < nodes_.size(); ++i) {
            if (does_same_work(nodes_[i], node)) {
                return i;
            }
        }
        nodes_.push_back(std::move(node));
        return nodes_.size() - 1;
    }

    std::span<const RecordedLayer> layers_;
    const FrameShape& shape_;
    Network nodes_;
    std::vector<std::size_t> pictures_; // after each layer so far
    std::size_t layer_ = 0;
    Copies behind_glass_;
    std::vector<std::size_t> unkept_;  // memories whose images have not been built
    std::map<int, std::size_t> built_; // the present layer's passes
};

} // namespace

Network build_network(std::span<const RecordedLayer> layers, const FrameShape& shape) {
    return NetworkBuilder{layers, shape}.build();
}

} // namespace inkpass::graph
