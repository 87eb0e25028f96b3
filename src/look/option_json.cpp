#include "look/option_json.hpp"

#include "io/fail.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace inkpass::look {
namespace {

Blend read_blend(const io::Json& value) {
    std::string name = value.as_string();
    std::ranges::replace(name, '-', '_'); // as CSS spells them
    const auto found = std::ranges::find(blend_names(), name);
    if (found == blend_names().end()) {
        fail("there is no blend mode {}: {}", in_quotes(value.text), suggest(name, blend_names()));
    }
    return static_cast<Blend>(found - blend_names().begin());
}

/// Collects `"key": value` for the values that differ from their defaults.
struct ChangedMembers {
    std::vector<std::string> members;

    void add(bool changed, std::string_view key, const Value& value) {
        if (changed) {
            members.push_back(fmt::format(R"("{}": {})", key, write_value(value, {})));
        }
    }
};

std::string write_mask(const Mask& mask) {
    ChangedMembers parts;
    parts.add(!mask.objects.empty(), "objects", mask.objects);
    if (!mask.names.empty()) {
        std::vector<std::string> names;
        std::ranges::transform(mask.names, std::back_inserter(names), io::json_string);
        parts.members.push_back(fmt::format(R"("names": [{}])", fmt::join(names, ", ")));
    }
    parts.add(mask.texture.has_value(), "texture", mask.texture.value_or(0));
    parts.add(mask.depth.has_value(), "depth", mask.depth.value_or(glm::vec2{}));
    parts.add(mask.invert, "invert", true);
    parts.add(mask.feather != 0, "feather", mask.feather);
    return fmt::format("{{ {} }}", fmt::join(parts.members, ", "));
}

} // namespace

void read_mask_part(Mask& mask, const io::Json& value) {
    if (value.key == "objects") {
        mask.objects = read_ids(value);
    } else if (value.key == "names") {
        mask.names.clear();
        std::ranges::transform(value.as_array(), std::back_inserter(mask.names), &io::Json::as_string);
    } else if (value.key == "texture") {
        mask.texture = static_cast<int>(value.as_integer(0, 3));
    } else if (value.key == "depth") {
        mask.depth = read_pair(value);
    } else if (value.key == "invert") {
        mask.invert = value.as_boolean();
    } else if (value.key == "feather") {
        mask.feather = value.as_float();
    } else {
        fail("a mask has no {}: {}", in_quotes(value.key), suggest(value.key, mask_keys));
    }
}

void read_option(LayerOptions& options, const io::Json& value) {
    if (value.key == "name") {
        options.name = value.as_string();
    } else if (value.key == "enabled") {
        options.enabled = value.as_boolean();
    } else if (value.key == "input") {
        options.input = value.as_string();
    } else if (value.key == "blend") {
        options.blend = read_blend(value);
    } else if (value.key == "opacity") {
        options.opacity = value.as_float();
    } else {
        options.mask = {};
        for (const io::Json& part : value.as_object()) {
            read_mask_part(options.mask, part);
        }
    }
}

std::vector<std::string> write_options(const LayerOptions& options) {
    const LayerOptions usual;
    ChangedMembers changed;
    changed.add(options.name != usual.name, "name", options.name);
    changed.add(options.enabled != usual.enabled, "enabled", options.enabled);
    changed.add(options.input != usual.input, "input", options.input);
    changed.add(options.blend != usual.blend, "blend",
                std::string{blend_names()[static_cast<std::size_t>(options.blend)]});
    changed.add(options.opacity != usual.opacity, "opacity", options.opacity);
    if (options.mask != usual.mask) {
        changed.members.push_back(R"("mask": )" + write_mask(options.mask));
    }
    return changed.members;
}

std::size_t key_dot(std::string_view path) {
    return std::min({path.rfind('.'), path.rfind(".mask."), path.rfind(".inputs.")});
}

const Parameter& find_parameter(const Effect& effect, std::string_view name) {
    if (const Parameter* found = effect.find(name)) {
        return *found;
    }
    std::vector<std::string_view> names;
    for (const Parameter& input : effect.inputs()) {
        names.emplace_back(input.name);
    }
    if (name.starts_with(inputs_prefix)) {
        name.remove_prefix(inputs_prefix.size());
        fail("{} has no input {}: {}", effect.name(), in_quotes(name), suggest(name, names));
    }
    for (const Parameter& parameter : effect.declaration().parameters()) {
        names.emplace_back(parameter.name);
    }
    names.insert(names.end(), option_keys.begin(), option_keys.end());
    fail("{} has no parameter {}: {}", effect.name(), in_quotes(name), suggest(name, names));
}

} // namespace inkpass::look
