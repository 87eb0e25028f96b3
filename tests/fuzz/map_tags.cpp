// A libFuzzer entry point: whatever lines of KEY=VALUE say, they give a building that can be built.
// It needs apps/import/cities/tags.cpp.
#include "files/text.hpp"
#include "import/cities/tags.hpp"

#include <cstdint>
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    apps::maps::Tags tags;
    for (std::string_view text{reinterpret_cast<const char*>(data), size}; !text.empty();) {
        std::string_view line = apps::take_until(text, '\n');
        const std::string_view key = apps::take_until(line, '=');
        tags.emplace(key, line);
        static_cast<void>(apps::maps::parse_length(line));
        static_cast<void>(apps::maps::parse_color(line));
    }
    const apps::maps::Massing massing = apps::maps::massing_of(tags, 10.0);
    const double width = apps::maps::width_of(tags);
    const bool is_sound =
        massing.base >= 0 && massing.top > massing.base && massing.top < 3000 && width > 0 && width <= 100;
    if (!is_sound) {
        std::abort();
    }
    return 0;
}
