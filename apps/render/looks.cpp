#include "render/looks.hpp"

#include <algorithm>

namespace apps {

bool is_look_file(const std::string& name) {
    const std::vector<std::string> builtins = inkpass::Look::builtin_names();
    if (name == "none" || std::ranges::find(builtins, name) != builtins.end()) {
        return false;
    }
    std::error_code ignored;
    return name.find_first_of("./") != std::string::npos || std::filesystem::exists(name, ignored);
}

inkpass::Look load_look(const std::string& name) {
    return is_look_file(name) ? inkpass::Look::read(name) : inkpass::Look::named(name);
}

} // namespace apps
