// The time and the peak memory of an A0 poster, as the `inkpass` command draws it.
#include "harness/harness.hpp"
#include "posters/command.hpp"

#include <cstdlib>

namespace {

/// The real map where it lies beside the checkout, or else the built-in city.
std::string poster_scene() {
    const char* data = std::getenv("INKPASS_DATA");
    const auto map = std::filesystem::path{data != nullptr ? data : INKPASS_SOURCE_DIR "/../shared/data"} /
                     "city/helsinki_centre.osm";
    return std::filesystem::exists(map) ? map.string() : "city";
}

void run_posters() {
    const std::string name = "posters/ink, A0 at 300 dpi";
    if (!bench::is_chosen(name)) {
        return;
    }
    const std::filesystem::path build = INKPASS_BINARY_DIR;
    const std::filesystem::path scene = poster_scene();
    bench::add_command(name,
                       {"render", scene, "--look", "ink", "--size", "A0", "--dpi", "300", "--credit", "-o",
                        build / "benchmark-pictures/poster.png"},
                       scene.filename().string() + " at 14043x9933");
}

const bench::Suite posters{"A poster", run_posters};

} // namespace
