// JSON as the readers of maps, city models and glTF take it.
#pragma once

#include <glm/vec4.hpp>
#include <nlohmann/json.hpp>

namespace apps {

using Json = nlohmann::json;

/// Allows comments, and reads Python's NaN and Infinity as empty strings. Throws an inkpass::Error for what
/// is malformed, cut short, or nested more than 64 deep.
Json parse_json(std::string text);

/// Null if there is no such member.
inline const Json& member(const Json& object, const char* name) {
    static const Json absent;
    const auto found = object.find(name);
    return found == object.end() ? absent : *found;
}

/// The members of an array. Anything else has none.
const Json::array_t& items_of(const Json& array);

/// Also from a number in quotes.
double number_or(const Json& value, double fallback);
std::string string_of(const Json& value);

/// The array's numbers in place of as many of the fallback's.
glm::dvec4 vector_or(const Json& array, glm::dvec4 fallback);

} // namespace apps
