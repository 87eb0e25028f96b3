// Finding and changing a look's layers by name.
#include <inkpass/look.hpp>

#include "graph/record/layer_stack.hpp"
#include "io/fail.hpp"
#include "look/option_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>

namespace inkpass {
namespace {

constexpr std::string_view mask_prefix = "mask.";

void assign(Layer& layer, std::string_view key, std::string_view text) {
    using look::Expect;
    if (key.starts_with(mask_prefix)) {
        key.remove_prefix(mask_prefix.size());
        io::Json value = look::typed_json(
            key, text, key == "objects" || key == "names" || key == "depth" ? Expect::list : Expect::single);
        for (io::Json& name : value.items) {
            if (key == "names" && name.type == io::Json::Type::number) { // such as an id from a map
                name = {.type = io::Json::Type::string, .text = fmt::format("{}", name.number)};
            }
        }
        look::read_mask_part(layer.options.mask, value);
    } else if (std::ranges::find(look::option_keys, key) != look::option_keys.end()) {
        const bool is_text = key == "name" || key == "input" || key == "blend";
        look::read_option(layer.options,
                          look::typed_json(key, text, is_text ? Expect::text : Expect::single));
    } else {
        layer.effect.set(key, look::find_parameter(layer.effect, key).parse(text));
    }
    graph::check_options(layer.options);
    layer.effect.check();
}

} // namespace

Layer& Look::layer(std::string_view name) {
    std::vector<std::size_t> named;
    std::vector<std::size_t> of_effect;
    std::vector<std::string_view> names;
    for (std::size_t i = 0; i < layers.size(); ++i) {
        names.emplace_back(layers[i].name());
        if (layers[i].name() == name) {
            named.push_back(i);
        } else if (layers[i].effect.name() == name) {
            of_effect.push_back(i);
        }
    }
    const std::vector<std::size_t>& found = named.empty() ? of_effect : named;
    if (found.size() > 1) {
        fail("several layers are called {}: use one's place ({}), or give them names", in_quotes(name),
             fmt::join(found, " or "));
    }
    if (found.size() == 1) {
        return layers[found.front()];
    }
    std::size_t place = layers.size();
    const char* end = name.data() + name.size();
    if (std::from_chars(name.data(), end, place).ptr != end || place >= layers.size()) {
        fail("the look has no layer {}: {}", in_quotes(name), suggest(name, names));
    }
    return layers[place];
}

void Look::set(std::string_view assignment) {
    const std::size_t equals = assignment.find('=');
    const std::string_view path = assignment.substr(0, equals);
    const std::size_t dot = look::key_dot(path);
    if (equals == std::string_view::npos || dot == std::string_view::npos) {
        fail("{} is not of the form LAYER.PARAMETER=VALUE", in_quotes(assignment));
    }
    Layer& chosen = layer(path.substr(0, dot));
    const Layer before = chosen;
    try {
        assign(chosen, path.substr(dot + 1), assignment.substr(equals + 1));
        for (std::size_t i = 0; i < layers.size(); ++i) {
            graph::find_input(layers, i);
        }
    } catch (const Error& error) {
        chosen = before;
        fail("layer {}: {}", in_quotes(chosen.name()), error.what());
    }
}

} // namespace inkpass
