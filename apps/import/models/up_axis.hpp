#pragma once

#include "import/models/assembly.hpp"

namespace apps {

/// Why Z seems to be up in a model whose format does not say, such as "Rhino wrote the file". It is empty if
/// Y seems to be, or if there is no telling.
std::string sign_of_z_up(const Model& model);

} // namespace apps
