// Layers' options to and from JSON.
#pragma once

#include <inkpass/layer.hpp>

#include "io/json/json.hpp"
#include "parameters/value_json.hpp"

#include <array>

namespace inkpass::look {

constexpr auto option_keys =
    std::to_array<std::string_view>({"name", "enabled", "input", "blend", "opacity", "mask"});
constexpr auto mask_keys =
    std::to_array<std::string_view>({"objects", "names", "texture", "depth", "invert", "feather"});

constexpr std::string_view inputs_prefix = "inputs.";

/// Sets the option, or the part of the mask, that the value's key names. Ranges are not checked here.
void read_option(LayerOptions& options, const io::Json& value);
void read_mask_part(Mask& mask, const io::Json& value);

/// The options that differ from their defaults, each as `"key": value`.
std::vector<std::string> write_options(const LayerOptions& options);

/// Where the layer ends in "LAYER.KEY", or `npos`. Both may hold dots, as in "a.b.mask.feather".
std::size_t key_dot(std::string_view path);

/// The parameter or input of this name. Throws with the nearest name among the parameters and the options.
const Parameter& find_parameter(const Effect& effect, std::string_view name);

} // namespace inkpass::look
