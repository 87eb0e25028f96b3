#include "graph/record/layer_stack.hpp"

#include "io/fail.hpp"

#include <algorithm>
#include <atomic>

namespace inkpass {

LayerHandle::LayerHandle() {
    static std::atomic<std::uint64_t> count{0};
    number_ = ++count;
}

} // namespace inkpass

namespace inkpass::graph {
namespace {

std::optional<Selection> select_objects(const Mask& mask, const ObjectLookup& lookup) {
    std::vector<std::uint32_t> ids = mask.objects;
    for (const std::string& name : mask.names) {
        if (!lookup) {
            fail("its mask names the object {}: tell the graph about names with set_object_lookup",
                 in_quotes(name));
        }
        const std::vector<std::uint32_t> named = lookup(name);
        if (named.empty()) {
            fail("its mask names {}, but the scene has no such object", in_quotes(name));
        }
        ids.insert(ids.end(), named.begin(), named.end());
    }
    if (ids.empty()) {
        return std::nullopt;
    }
    std::ranges::sort(ids);
    return Selection{Table::of_ids(ids), static_cast<int>(ids.size())};
}

} // namespace

std::optional<std::size_t> find_input(std::span<const Layer> layers, std::size_t index) {
    const std::string& input = layers[index].options.input;
    if (input == "scene" || (input == "previous" && index == 0)) {
        return std::nullopt;
    }
    std::vector<std::string_view> names{"previous", "scene"};
    for (std::size_t earlier = index; earlier-- > 0;) {
        if (input == "previous" || layers[earlier].name() == input) {
            return earlier;
        }
        names.emplace_back(layers[earlier].name());
    }
    fail("input is {}, but no earlier layer has that name: {}", in_quotes(input), suggest(input, names));
}

bool LayerStack::update(std::span<const Layer> layers, const FrameShape& shape, const ObjectLookup& lookup) {
    if (layers.size() > most_layers) {
        fail("the graph has {} layers, but the limit is {}", layers.size(), most_layers);
    }
    const bool reshaped = shape_ != shape;
    bool changed = reshaped || entries_.size() != layers.size();
    shape_ = shape;
    entries_.resize(layers.size());

    std::size_t index = 0;
    try {
        for (; index < entries_.size(); ++index) {
            changed = update_entry(entries_[index], layers[index], lookup, reshaped) || changed;
        }
        for (index = 0; changed && index < entries_.size(); ++index) {
            entries_[index].input = find_input(layers, index);
        }
    } catch (const Error& error) {
        *this = {};
        fail("layer {}: {}", in_quotes(layers[index].name()), error.what());
    } catch (...) {
        *this = {};
        throw;
    }
    if (changed) {
        link_layers();
    }
    return changed;
}

bool LayerStack::update_entry(Entry& entry, const Layer& layer, const ObjectLookup& lookup,
                              bool reshaped) const {
    if (!reshaped && entry.layer == layer) {
        return false;
    }
    const LayerOptions& options = layer.options;
    const bool same_place = entry.layer && entry.layer->options.name == options.name &&
                            &entry.layer->effect.declaration() == &layer.effect.declaration() &&
                            entry.layer->options.input == options.input &&
                            entry.layer->options.enabled == options.enabled;
    const bool same_objects = same_place && entry.layer->options.mask.objects == options.mask.objects &&
                              entry.layer->options.mask.names == options.mask.names;
    entry.layer = layer;
    if (!options.enabled) {
        return !same_place;
    }
    if (!same_objects) {
        entry.selection = select_objects(options.mask, lookup);
    }

    const auto record_into = [&](Recording& recording) {
        LayerRecorder recorder{recording, *shape_};
        record_layer(recorder, layer, entry.selection);
    };
    if (same_place && !reshaped) {
        record_into(entry.spare);
        if (entry.spare.structure == entry.recording.structure) {
            std::swap(entry.spare, entry.recording);
            return false;
        }
    }
    // A new recording also lets go of the strings that the old structure had interned.
    entry.recording = {};
    record_into(entry.recording);
    entry.spare = entry.recording;
    return true;
}

void LayerStack::link_layers() {
    LayerRecorder scene{scene_, *shape_};
    record_scene(scene);
    LayerRecorder output{output_, *shape_};
    record_output(output);

    recorded_ = {{&scene_, "scene"}};
    std::vector<std::size_t> picture_after;
    for (const Entry& entry : entries_) {
        const Layer& layer = *entry.layer;
        if (layer.options.enabled) {
            recorded_.push_back({&entry.recording, layer.name(), layer.effect.name(),
                                 entry.input ? picture_after[*entry.input] : 0});
        }
        picture_after.push_back(recorded_.size() - 1);
    }
    recorded_.push_back({&output_, "output"});
}

void HeldValues::copy(std::span<const RecordedLayer> layers) {
    recordings_.resize(layers.size());
    layers_.resize(layers.size());
    for (std::size_t i = 0; i < layers.size(); ++i) {
        recordings_[i].values = layers[i].recording->values;
        recordings_[i].tables = layers[i].recording->tables;
        layers_[i].recording = &recordings_[i];
    }
}

} // namespace inkpass::graph
