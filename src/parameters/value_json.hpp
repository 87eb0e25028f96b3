// Parameters' values to and from JSON.
#pragma once

#include <inkpass/parameter.hpp>

#include "io/json/json.hpp"

namespace inkpass::look {

/// A relative path is taken from `folder`. The range is not checked here.
Value read_value(const Parameter& parameter, const io::Json& json, const std::filesystem::path& folder);

/// A path is written relative to `folder`, or whole if that is empty.
std::string write_value(const Value& value, const std::filesystem::path& folder);

std::vector<std::uint32_t> read_ids(const io::Json& json);
glm::vec2 read_pair(const io::Json& json);

enum class Expect { text, list, single };

/// JSON from what a person types on a command line, where quotes and the outer brackets may be left out.
io::Json typed_json(std::string_view key, std::string_view text, Expect expect);

} // namespace inkpass::look
