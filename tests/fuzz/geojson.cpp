// A libFuzzer entry point: GeoJSON is refused with an Error, or else all its points are finite.
// It needs apps/import/cities/geojson.cpp and tags.cpp.
#include "import/cities/geojson.hpp"

#include <inkpass/error.hpp>

#include <cmath>
#include <cstdint>
#include <cstdlib>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    try {
        for (const auto& feature :
             apps::maps::parse_geojson({reinterpret_cast<const char*>(data), size}).drawn) {
            for (const apps::maps::Path& path : feature.paths) {
                for (const glm::dvec2 point : path) {
                    if (!std::isfinite(point.x + point.y)) {
                        std::abort();
                    }
                }
            }
        }
    } catch (const inkpass::Error&) {
    }
    return 0;
}
