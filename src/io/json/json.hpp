// JSON that remembers where each value stands, so that an error can name the place.
#pragma once

#include <inkpass/error.hpp>

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace inkpass::io {

struct Json {
    enum class Type { null, boolean, number, string, array, object };

    Type type = Type::null;
    bool boolean = false;
    double number = 0;
    std::string text;
    std::vector<Json> items; ///< Of an array or an object, in the order written.
    std::string key;         ///< Within an object.
    std::size_t offset = 0;  ///< Of its key, or else of itself, in the text.

    /// The member with this key, or null.
    [[nodiscard]] const Json* find(std::string_view name) const;

    /// Each throws, with the key, if the value is of another type.
    [[nodiscard]] bool as_boolean() const;
    [[nodiscard]] float as_float() const;
    [[nodiscard]] long long as_integer(long long min, long long max) const;
    [[nodiscard]] const std::string& as_string() const;
    [[nodiscard]] const std::vector<Json>& as_array() const;
    [[nodiscard]] const std::vector<Json>& as_object() const;

    /// Throws "KEY must be EXPECTED, not ...".
    [[noreturn]] void refuse(std::string_view expected) const;
};

/// A parsed text. Comments are allowed; repeated keys and nesting deeper than 32 are not.
class JsonDocument {
public:
    /// For a format whose other readers let the last of a repeated key count. All are then kept.
    enum class Repeats { refused, allowed };

    /// `name` is what errors call the text. It may have any encoding that `decode_text` reads.
    JsonDocument(std::string name, std::string_view bytes, Repeats repeats = Repeats::refused);

    [[nodiscard]] const Json& root() const { return root_; }

    /// Throws "name:line:column: message".
    [[noreturn]] void fail_at(std::size_t offset, std::string_view message) const;

    /// Runs `work`. An Error from it gets the place of `value`, unless it has a place already.
    template <class Work>
    auto at(const Json& value, Work work) const {
        try {
            return work();
        } catch (const Error& error) {
            if (std::string_view{error.what()}.starts_with(name_ + ":")) {
                throw;
            }
            fail_at(value.offset, error.what());
        }
    }

    /// Throws, with the nearest valid key, if the object has any other.
    void allow_keys(const Json& object, std::span<const std::string_view> keys) const;

    /// The root object's "version", or 1 if it has none. Throws if it is above `newest`.
    int version(int newest) const;

private:
    std::string name_;
    std::string text_;
    Json root_;
};

/// The text as a JSON string.
std::string json_string(std::string_view text);

} // namespace inkpass::io
