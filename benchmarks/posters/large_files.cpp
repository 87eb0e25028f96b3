// How the time and the memory of `inkpass render` grow with a map and with a model.
#include "harness/harness.hpp"
#include "posters/command.hpp"

#include <fmt/core.h>
#include <glm/gtc/constants.hpp>

#include <cmath>
#include <fstream>

namespace {

/// Blocks of eight corners with mixed roofs, 40 m apart, each with a street before it.
void write_map(std::ostream& file, int buildings) {
    constexpr std::array<glm::ivec2, 10> points{
        {{0, 0}, {28, 0}, {28, 24}, {20, 24}, {20, 10}, {8, 10}, {8, 24}, {0, 24}, {-6, -8}, {34, -8}}};
    constexpr std::array roofs{"flat", "flat", "gabled", "flat", "hipped"};
    constexpr double metres_per_degree = 111'000;
    const auto columns = static_cast<int>(std::sqrt(buildings));
    file << "<osm version=\"0.6\">\n";
    for (int node = 0; node < 10 * buildings; ++node) {
        const glm::ivec2 place =
            40 * glm::ivec2{node / 10 % columns, node / 10 / columns} + points.at(node % 10);
        file << fmt::format("<node id=\"{}\" lon=\"{:.7f}\" lat=\"{:.7f}\"/>\n", node + 1,
                            place.x / metres_per_degree, place.y / metres_per_degree);
    }
    for (int building = 0; building < buildings; ++building) {
        const auto way = [&](int id, std::initializer_list<int> nodes, const std::string& tags) {
            file << fmt::format("<way id=\"{}\">", id);
            for (const int node : nodes) {
                file << fmt::format("<nd ref=\"{}\"/>", 10 * building + node);
            }
            file << tags << "</way>\n";
        };
        way(2 * building + 1, {1, 2, 3, 4, 5, 6, 7, 8, 1},
            fmt::format(R"(<tag k="building" v="yes"/><tag k="height" v="{}"/><tag k="roof:shape" v="{}"/>)",
                        9 + building * 7 % 17, roofs.at(building % 5)));
        way(2 * building + 2, {9, 10}, R"(<tag k="highway" v="residential"/>)");
    }
    file << "</osm>\n";
}

/// Rings of 1,000 triangles each, in OBJ with no normals.
void write_model(std::ostream& file, int triangles) {
    constexpr int around = 25;
    constexpr int across = 20;
    const int rings = triangles / (2 * around * across);
    const auto columns = static_cast<int>(std::sqrt(rings));
    for (int ring = 0; ring < rings; ++ring) {
        file << fmt::format("o ring{}\n", ring);
        const glm::ivec2 place = 3 * glm::ivec2{ring % columns, ring / columns};
        for (int i = 0; i < around * across; ++i) {
            const glm::dvec2 turns =
                glm::two_pi<double>() * glm::dvec2{i % around, i / around} / glm::dvec2{around, across};
            const double reach = 1 + 0.3 * std::cos(turns.y);
            file << fmt::format("v {:.5f} {:.5f} {:.5f}\n", place.x + reach * std::cos(turns.x),
                                reach * std::sin(turns.x), place.y + 0.3 * std::sin(turns.y));
        }
        for (int i = 0; i < around * across; ++i) {
            const auto corner = [&](int x, int y) {
                return (ring * across + (i / around + y) % across) * around + (i + x) % around + 1;
            };
            file << fmt::format("f {} {} {} {}\n", corner(0, 0), corner(1, 0), corner(1, 1), corner(0, 1));
        }
    }
}

void add_sizes(const std::string& kind, const std::string& extension, int usual, const std::string& unit,
               void (*write)(std::ostream&, int)) {
    const auto name_of = [&](int count) { return fmt::format("files/{} of {} {}", kind, count, unit); };
    const std::filesystem::path build = INKPASS_BINARY_DIR;
    const std::filesystem::path path = build / ("benchmark-" + kind + extension);
    for (const int count : {usual, 10 * usual}) {
        if (!bench::is_chosen(name_of(count))) {
            continue;
        }
        std::ofstream file{path};
        write(file, count);
        file.close();
        bench::add_command(name_of(count),
                           {"render", path, "--look", "ink", "--view", "35,35", "-o",
                            build / "benchmark-pictures" / fmt::format("{}-{}.png", kind, count)},
                           fmt::format("a file of {:.1f} MB, to a PNG in ink",
                                       static_cast<double>(std::filesystem::file_size(path)) / 1e6));
        std::filesystem::remove(path);
    }
    bench::add_ratio("a " + kind + " of ten times the size / the usual one", name_of(10 * usual),
                     name_of(usual));
}

void run_large_files() {
    add_sizes("map", ".osm", 2000, "buildings", write_map);
    add_sizes("model", ".obj", 200'000, "triangles", write_model);
}

const bench::Suite large_files{"Large files", run_large_files};

} // namespace
