#include "animation/drive_layer.hpp"

#include "graph/record/compositing.hpp"
#include "io/fail.hpp"
#include "io/files.hpp"
#include "look/option_json.hpp"

#include <algorithm>
#include <cmath>

namespace inkpass::animation {
namespace {

/// The parameter's new value, if it is one that moves.
std::optional<Value> moved_value(const Channel& channel, float time, const Effect& effect,
                                 const Parameter& parameter) {
    switch (parameter.type) {
    case ParameterType::integer: {
        constexpr double fits_an_int = 2e9;
        return static_cast<int>(
            std::lround(std::clamp(channel.driven(time, {}, 1).x, -fits_an_int, fits_an_int)));
    }
    case ParameterType::number:
        return static_cast<float>(channel.driven(time, {}, 1).x);
    case ParameterType::vec2:
        return glm::vec2{channel.driven(time, {std::get<glm::vec2>(effect.get(channel.key)), 0, 0}, 2)};
    case ParameterType::vec3:
        return glm::vec3{channel.driven(time, {std::get<glm::vec3>(effect.get(channel.key)), 0}, 3)};
    case ParameterType::color: {
        const Color now = std::get<Color>(effect.get(channel.key));
        const glm::vec4 next{channel.driven(time, {now.r, now.g, now.b, now.a}, 4)};
        return Color{next.r, next.g, next.b, next.a};
    }
    default:
        return std::nullopt;
    }
}

/// Returns false for an option that does not move.
bool move_option(const Channel& channel, float time, LayerOptions& options) {
    if (channel.key == "opacity") {
        options.opacity = static_cast<float>(channel.driven(time, {}, 1).x);
    } else if (channel.key == "mask.feather") {
        options.mask.feather = static_cast<float>(channel.driven(time, {}, 1).x);
    } else if (channel.key == "mask.depth") {
        options.mask.depth =
            glm::vec2{channel.driven(time, {options.mask.depth.value_or(glm::vec2{}), 0, 0}, 2)};
    } else {
        return false;
    }
    graph::check_options(options);
    return true;
}

/// The text of a value that cannot move.
const std::string& held_text(const Channel& channel, float time) {
    const Mark& mark = channel.track.mark_at(time);
    if (mark.move != Move::cut || channel.component) {
        fail("{} can only be cut to, and only as a whole", channel.key);
    }
    return mark.text;
}

} // namespace

Layer& layer_of(const Channel& channel, Look& look) {
    return std::ranges::count(look.layers, channel.owner, &Layer::name) == 1
               ? *std::ranges::find(look.layers, channel.owner, &Layer::name)
               : look.layer(channel.owner);
}

void drive_layer(const Channel& channel, float time, const std::filesystem::path& folder, Look& look) {
    Layer& layer = layer_of(channel, look);
    const bool is_option =
        (channel.key.starts_with("mask.") || std::ranges::count(look::option_keys, channel.key) > 0) &&
        std::ranges::count(layer.effect.declaration().parameters(), channel.key, &Parameter::name) == 0;
    const Parameter* parameter = is_option ? nullptr : &look::find_parameter(layer.effect, channel.key);
    if (parameter == nullptr) {
        if (!move_option(channel, time, layer.options)) {
            look.set(fmt::format("{}={}", channel.name, held_text(channel, time)));
        }
    } else if (const std::optional<Value> value = moved_value(channel, time, layer.effect, *parameter)) {
        layer.effect.set(channel.key, *value);
    } else if (parameter->type == ParameterType::file) {
        const auto path = std::filesystem::absolute(folder / io::path_from_text(held_text(channel, time)));
        if (std::get<AnyFile>(layer.effect.get(channel.key)).path != path) {
            layer.effect.set(channel.key, parameter->load(path));
        }
    } else {
        layer.effect.set(channel.key, parameter->parse(held_text(channel, time)));
    }
}

} // namespace inkpass::animation
