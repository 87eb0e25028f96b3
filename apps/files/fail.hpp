#pragma once

#include <inkpass/error.hpp>

#include <fmt/core.h>

#include <utility>

namespace apps {

/// Throws an inkpass::Error. The message is one line that names the cause.
template <typename... Arguments>
[[noreturn]] void fail(fmt::format_string<Arguments...> message, Arguments&&... arguments) {
    throw inkpass::Error{fmt::format(message, std::forward<Arguments>(arguments)...)};
}

} // namespace apps
