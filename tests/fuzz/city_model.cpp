// A libFuzzer entry point: CityGML or CityJSON is read, or refused with an Error.
#include "import/cities/models/city_model.hpp"
#include "checks.hpp"

#include <inkpass/error.hpp>

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes{reinterpret_cast<const char*>(data), size};
    try {
        check_model(apps::parse_city_model(bytes, bytes.starts_with("{")));
    } catch (const inkpass::Error&) {
    }
    return 0;
}
