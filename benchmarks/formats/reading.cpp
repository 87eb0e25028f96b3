// How the time and the memory to read a file grow from a usual size to ten times that.
#include "formats/heap.hpp"
#include "harness/harness.hpp"

#include <inkpass/cube_lut.hpp>
#include <inkpass/storyline.hpp>

#include <fmt/core.h>

#include <array>
#include <fstream>

namespace {

template <class Item>
std::string listed(int count, Item item) {
    std::string text;
    for (int i = 0; i < count; ++i) {
        text += (i == 0 ? "" : ",\n") + item(i);
    }
    return text;
}

/// Every layer reads the first, which is the longest way to look for an input.
std::string look_text(int layers) {
    return R"({"effects": [)" +
           listed(
               layers,
               [](int i) {
                   return fmt::format(
                       R"({{"effect": "vignette", "name": "layer {}", "input": "{}", "blend": "multiply", )"
                       R"("opacity": 0.5, "strength": 0.3, "center": [0.4, 0.6]}})",
                       i, i == 0 ? "scene" : "layer 0");
               }) +
           "]}";
}

std::string mask_text(int ids) {
    return R"({"effects": [{"effect": "hatching", "mask": {"objects": [)" +
           listed(ids, [](int i) { return std::to_string(1'000'000 + 7 * i); }) + "]}}]}";
}

std::string storyline_text(int marks) {
    const std::string points = listed(marks, [](int i) { return fmt::format("[{}, 1.5, {}]", i, i % 7); });
    const std::string moves =
        listed(marks, [](int i) { return fmt::format(R"("{} ease to 0.{}")", i, i % 10); });
    return fmt::format(
        R"({{"splines": {{"way": [{}]}}, "tracks": {{"camera.position": ["60 linear along way"], )"
        R"("vignette.strength": [{}]}}}})",
        points, moves);
}

std::string cube_text(int side) {
    std::string text = fmt::format("LUT_3D_SIZE {}\n", side);
    for (int i = 0; i < side * side * side; ++i) {
        const glm::dvec3 entry = glm::dvec3{i % side, i / side % side, i / side / side} / (side - 1.0);
        text += fmt::format("{:.6f} {:.6f} {:.6f}\n", entry.r, entry.g, entry.b);
    }
    return text;
}

void add_reading(const std::string& format, const std::string& unit, std::array<int, 2> sizes,
                 std::string (*text)(int), void (*read)(const std::filesystem::path&)) {
    const auto name = [&](std::size_t i) {
        return fmt::format("formats/{} of {} {}", format, sizes.at(i), unit);
    };
    if (!bench::is_chosen(name(0)) || !bench::is_chosen(name(1))) {
        return;
    }
    const std::filesystem::path folder = INKPASS_BINARY_DIR "/benchmark-files";
    create_directories(folder);
    std::array<double, 2> peaks{};
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        const std::filesystem::path path = folder / fmt::format("{} {}", format, sizes.at(i));
        std::ofstream{path, std::ios::binary} << text(sizes.at(i));
        const bench::Work work = [=] { read(path); };
        work(); // what is set up once is no part of the peak
        peaks.at(i) = static_cast<double>(bench::peak_heap(work));
        bench::add(name(i), [=] { return bench::Work{work}; });
        bench::add_note(name(i), fmt::format("{} kB on disk, {:.0f} kB of heap at the peak",
                                             file_size(path) / 1000, peaks.at(i) / 1000));
    }
    bench::add_ratio(format + ": time to read ten times as much", name(1), name(0));
    bench::add_measured_ratio(format + ": peak heap for ten times as much", peaks[1] / peaks[0]);
}

void run_reading() {
    const auto read_look = [](const std::filesystem::path& path) {
        static_cast<void>(inkpass::Look::read(path));
    };
    add_reading("look", "layers", {10, 100}, look_text, read_look);
    add_reading("long look", "layers", {100, 1000}, look_text, read_look);
    add_reading("mask", "ids", {5000, 50'000}, mask_text, read_look);
    add_reading("storyline", "marks and points", {1000, 10'000}, storyline_text,
                [](const std::filesystem::path& path) {
                    inkpass::Storyline::read(path).check(inkpass::Look::named("cinematic"));
                });
    add_reading("cube", "a side", {33, 71}, cube_text,
                [](const std::filesystem::path& path) { static_cast<void>(inkpass::CubeLut::read(path)); });
}

const bench::Suite reading_suite{"Reading files", run_reading};

} // namespace
