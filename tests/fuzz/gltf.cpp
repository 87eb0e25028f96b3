// A libFuzzer entry point: glTF is refused with an Error, or else every index of it leads somewhere.
#include "import/models/gltf/gltf.hpp"
#include "checks.hpp"

#include <inkpass/error.hpp>

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes{reinterpret_cast<const char*>(data), size};
    try {
        if (const auto model = apps::read_gltf(bytes, [](const std::string&) { return std::nullopt; })) {
            check_model(*model);
        }
    } catch (const inkpass::Error&) {
    }
    return 0;
}
