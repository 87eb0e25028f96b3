#pragma once

#include "import/models/assembly.hpp"

namespace apps {

/// Reads the 3D Manufacturing Format, with its colours, and with the parts that slicers keep in files of
/// their own. Each item and each component is an object. `find` gives a file of the archive, or null.
Model read_3mf(const std::function<const std::string*(const std::string&)>& find);

} // namespace apps
