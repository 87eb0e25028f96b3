// The apps decode and take apart text as the library does.
#pragma once

#include "io/text.hpp"

namespace apps {

using inkpass::io::decode_text;
using inkpass::io::is_legacy_text;
using inkpass::io::lower_case;
using inkpass::io::one_line;
using inkpass::io::parse_number;
using inkpass::io::take_number;
using inkpass::io::take_until;
using inkpass::io::take_word;
using inkpass::io::trimmed;

} // namespace apps
