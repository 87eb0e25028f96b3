// A libFuzzer entry point: the XML of 3MF is refused with an Error, or else every index of it leads
// somewhere.
#include "import/models/three_mf.hpp"
#include "checks.hpp"

#include <inkpass/error.hpp>

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes{reinterpret_cast<const char*>(data), size};
    try {
        check_model(apps::read_3mf([&](const std::string&) { return &bytes; }));
    } catch (const inkpass::Error&) {
    }
    return 0;
}
