#pragma once

#include "graph/record/compositing.hpp"

#include <functional>

namespace inkpass::graph {

using ObjectLookup = std::function<std::vector<std::uint32_t>(std::string_view name)>;

/// The recordings of a look's layers, kept in step with it by recording only those that have changed.
class LayerStack {
public:
    /// Returns whether the structure differs from the last call's. With only values changed, this allocates
    /// nothing. After it throws, the next call starts afresh.
    bool update(std::span<const Layer> layers, const FrameShape& shape, const ObjectLookup& lookup);

    /// The scene, the enabled layers, and the output.
    [[nodiscard]] std::span<const RecordedLayer> layers() const { return recorded_; }

private:
    struct Entry {
        std::optional<Layer> layer; // as it was when it was recorded
        std::optional<std::size_t> input;
        std::optional<Selection> selection;
        Recording recording;
        Recording spare; // what the next change is recorded into, to be compared
    };

    bool update_entry(Entry& entry, const Layer& layer, const ObjectLookup& lookup, bool reshaped) const;
    void link_layers();

    std::optional<FrameShape> shape_;
    std::vector<Entry> entries_;
    Recording scene_;
    Recording output_;
    std::vector<RecordedLayer> recorded_;
};

/// A copy of the recordings' values alone, for a plan to go on drawing with after its layers have changed.
class HeldValues {
public:
    /// With an unchanged structure, this allocates nothing.
    void copy(std::span<const RecordedLayer> layers);
    [[nodiscard]] std::span<const RecordedLayer> layers() const { return layers_; }

private:
    std::vector<Recording> recordings_;
    std::vector<RecordedLayer> layers_;
};

/// The most layers that a look or a graph may have.
constexpr std::size_t most_layers = 1000;

/// The layer that layer `index` names as its input. Nothing stands for the scene.
std::optional<std::size_t> find_input(std::span<const Layer> layers, std::size_t index);

} // namespace inkpass::graph
