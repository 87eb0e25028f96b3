// How errors are worded and thrown.
#pragma once

#include <inkpass/error.hpp>

#include <fmt/core.h>

#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace inkpass {

/// Throws an Error. The message is one line that names the cause.
template <class... Arguments>
[[noreturn]] void fail(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    throw Error{fmt::format(format, std::forward<Arguments>(arguments)...)};
}

/// A user's text in double quotes, cut short and with control characters escaped, so a message stays one
/// line.
std::string in_quotes(std::string_view text);

/// "did you mean ...?" with the nearest of `names`, followed by all of them when they are few.
std::string suggest(std::string_view given, std::span<const std::string_view> names);

} // namespace inkpass
