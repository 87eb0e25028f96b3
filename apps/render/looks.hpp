#pragma once

#include <inkpass/look.hpp>

namespace apps {

/// Whether the text names a look's file, and not a built-in look.
bool is_look_file(const std::string& name);
inkpass::Look load_look(const std::string& name);

} // namespace apps
