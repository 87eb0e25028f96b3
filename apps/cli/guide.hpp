#pragma once

#include "help/guide.hpp"

namespace cli {

/// The headings and examples of the command's help and man page.
apps::help::Guide make_guide();

} // namespace cli
