// The table of docs/accuracy.md. tests/last_release/compare.sh runs these.
#include "lines/measures.hpp"

#include "support/files.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>

namespace test::lines {
namespace {

constexpr glm::ivec2 table_size{640, 400};

/// Those whose name is in $INKPASS_SUBJECTS, or all.
std::vector<Subject> table_subjects() {
    context();
    const char* chosen = std::getenv("INKPASS_SUBJECTS");
    const auto wanted = [&](const char* word) {
        return chosen == nullptr || std::string_view{chosen}.find(word) != std::string::npos;
    };
    std::vector<Subject> subjects;
    for (unsigned seed = 1; seed <= 2 && wanted("facade"); ++seed) {
        subjects.push_back(generated_facade(seed));
    }
    if (wanted("city")) {
        subjects.push_back(loaded("city"));
    }
    for (const auto& [word, file] : {std::pair{"fzk", "buildings/AC14-FZK-Haus.ifc"},
                                     {"duplex", "field/ifc/revit_duplex_ifc2x3.ifc"},
                                     {"tekla", "field/ifc/tekla_ifc2x3.ifc"}}) {
        if (const auto path = wanted(word) ? shared_data(file) : std::nullopt) {
            subjects.push_back(loaded(*path));
        }
    }
    return subjects;
}

} // namespace

TEST_CASE("Ink has a fifth of the last release's flecks", "[.][last_release]") {
    std::array<int, 2> flecks{};
    std::filesystem::create_directories(build_folder() / "lines");
    for (const Subject& subject : table_subjects()) {
        const auto ways_of = [&](const Painter& paint) {
            return std::vector{
                supersampled(paint, subject, table_size, 1), supersampled(paint, subject, table_size, 1, 4),
                supersampled(paint, subject, table_size, 2), supersampled(paint, subject, table_size, 4)};
        };
        constexpr std::array names{"1", "MSAA", "2x2", "4x4"};
        const std::vector<Picture> washes = ways_of(wash_painter());
        for (const bool is_new : {false, true}) {
            const Painter paint =
                is_new ? painter_of(inkpass::Look::named("ink")) : last_release_painter("ink");
            std::vector<Picture> ways = ways_of(paint);
            const Picture best = ways.back();
            if (is_new) {
                ways.back() = refined(paint, subject, table_size, 4);
            }
            fmt::print("{:<20} {}", subject.name, is_new ? "now " : "last");
            for (std::size_t i = 0; i < ways.size(); ++i) {
                fmt::print(" | {}: {:3} flecks, {:.2f} darkest, {:.3f} off",
                           is_new && i == 3 ? "Refiner" : names.at(i), count_flecks(ways[i], washes[i]),
                           darkest_patch(ways[i]), relative_error(ways[i], best));
                ways[i].write_png(
                    build_folder() / "lines" /
                    fmt::format("{} {} {}.png", subject.name, names.at(i), is_new ? "now" : "last"));
            }
            fmt::print("\n");
            flecks.at(is_new ? 1 : 0) += count_flecks(ways[0], washes[0]);
        }
    }
    CHECK(flecks[1] * 5 <= flecks[0]);
}

TEST_CASE("Three looks flicker less than in the last release", "[.][last_release]") {
    for (const Subject& subject : table_subjects()) {
        for (const std::string look : {"ink", "sketch", "watercolor"}) {
            std::array<double, 2> changes{};
            fmt::print("{:<20} {:<10}", subject.name, look);
            for (const bool is_new : {false, true}) {
                const Painter paint =
                    is_new ? painter_of(inkpass::Look::named(look)) : last_release_painter(look);
                changes.at(is_new ? 1 : 0) = flicker(paint, subject, table_size);
                fmt::print(" | {}: {:.2f} flicker, {:.3f} off", is_new ? "now" : "last",
                           changes.at(is_new ? 1 : 0),
                           relative_error(supersampled(paint, subject, table_size, 1),
                                          supersampled(paint, subject, table_size, 4)));
            }
            fmt::print("\n");
            CHECK(changes[1] < changes[0]);
        }
    }
}

} // namespace test::lines
