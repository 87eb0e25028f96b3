// The apps word and throw their errors as the library does.
#pragma once

#include "io/fail.hpp"

namespace apps {

using inkpass::fail;
using inkpass::in_quotes;
using inkpass::suggest;

} // namespace apps
