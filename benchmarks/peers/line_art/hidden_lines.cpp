// Hidden lines beside Blender's Line Art, and how their time and memory grow. Loading counts on neither side.
#include "drafting/drafting.hpp"
#include "harness/harness.hpp"
#include "import/load.hpp"
#include "peers/line_art/line_art_peer.hpp"
#include "posters/command.hpp"
#include "scene/framing.hpp"

#include <fmt/core.h>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <chrono>
#include <ctime>

namespace {

namespace drawing = inkpass::drawing;
using bench::LineTiming;

constexpr int line_rounds = 3;
constexpr const char* old_town = "city/munich_altstadt/munich_altstadt.obj";

std::optional<std::string> chosen_file(const std::string& benchmark, const char* file) {
    const char* data = std::getenv("INKPASS_DATA");
    const std::string path =
        fmt::format("{}/{}", data != nullptr ? data : INKPASS_SOURCE_DIR "/../shared/data", file);
    return bench::is_chosen(benchmark) && std::filesystem::exists(path) ? std::optional{path} : std::nullopt;
}

/// The whole scene in perspective on A3, with no ground and with opaque glass.
struct LineJob {
    explicit LineJob(const apps::Scene& scene) {
        apps::RenderSettings settings{.size = {420, 297}, .options = {.ground = false}};
        settings.camera = apps::fit_camera(scene, apps::direction_from(35, 30), {}, settings.aspect());
        model = apps::drawing_model(scene, settings.options, true);
        view = apps::drawing_view(scene, settings, {.pixel_size = 1});
    }

    [[nodiscard]] LineTiming run() const {
        const auto start = std::chrono::steady_clock::now();
        const std::clock_t cpu_start = std::clock();
        const drawing::Drawing found = drawing::draw(model, view);
        LineTiming timing{std::chrono::duration<double>{std::chrono::steady_clock::now() - start}.count(),
                          static_cast<double>(std::clock() - cpu_start) / CLOCKS_PER_SEC};
        for (const auto* lines : {&found.silhouette, &found.crease, &found.border}) {
            for (const auto& [points, closed] : *lines) {
                for (std::size_t end = 1; end < points.size() + (closed ? 1 : 0); ++end) {
                    timing.length +=
                        glm::length(glm::dvec2{points[end % points.size()] - points[end - 1]}) / view.size.y;
                }
            }
        }
        return timing;
    }

    drawing::Model model;
    drawing::View view;
};

/// Runs two sides in turn, and reports the medians and their ratio.
void add_in_turn(const std::array<std::string, 2>& names,
                 const std::array<std::function<LineTiming()>, 2>& sides, const std::string& goal) {
    std::array<std::vector<double>, 2> clock;
    std::array<std::vector<double>, 2> cpu;
    std::array<double, 2> lengths{};
    for (int run = 0; run < 2 * line_rounds; ++run) {
        const LineTiming timing = sides.at(run % 2)();
        clock.at(run % 2).push_back(timing.seconds);
        cpu.at(run % 2).push_back(timing.cpu_seconds);
        lengths.at(run % 2) = timing.length;
    }
    constexpr int median = line_rounds / 2;
    for (std::size_t side = 0; side < 2; ++side) {
        std::ranges::sort(clock[side]);
        std::ranges::sort(cpu[side]);
        bench::add_result(names[side], 1000 * clock[side][median]);
        bench::add_note(
            names[side],
            fmt::format(
                "{:.3f} to {:.3f} s; CPU {:.3f} s ({:.3f} to {:.3f}); lines of {:.0f} picture heights",
                clock[side].front(), clock[side].back(), cpu[side][median], cpu[side].front(),
                cpu[side].back(), lengths[side]));
    }
    bench::add_ratio(names[0] + " / " + names[1], names[0], names[1], goal);
    bench::add_measured_ratio("the same, in CPU time", cpu[0][median] / cpu[1][median], goal);
}

void add_beside_line_art(const std::string& subject, const char* file) {
    const std::string name = "lines/" + subject;
    if (const auto path = chosen_file(name, file)) {
        const LineJob job{apps::load_scene(*path)};
        const std::filesystem::path scene = INKPASS_BINARY_DIR "/benchmark-line-art";
        bench::write_line_art_scene(scene, job.model, job.view);
        add_in_turn({name + ", by Line Art", name},
                    {[&] { return bench::run_line_art(scene); }, [&] { return job.run(); }}, "at least 5");
        std::filesystem::remove(scene);
    }
}

void add_ten_towns() {
    const auto path = chosen_file("lines/ten towns", old_town);
    if (!path) {
        return;
    }
    const apps::Scene town = apps::load_scene(*path);
    apps::Scene towns = town;
    for (std::uint32_t copy = 1; copy < 10; ++copy) {
        const glm::vec3 offset = town.bounds.size() * glm::vec3{glm::uvec3{copy % 3, 0, copy / 3}};
        for (apps::Instance instance : town.instances) {
            instance.transform = glm::translate(glm::mat4{1}, offset) * instance.transform;
            instance.object_id += copy * town.objects.back().id;
            towns.add_instance(instance);
        }
    }
    const LineJob one{town};
    const LineJob ten{towns};
    add_in_turn({"lines/ten towns", "lines/one town"}, {[&] { return ten.run(); }, [&] { return one.run(); }},
                "at most 15");
}

void add_helsinki() {
    for (const std::string style : {"technical", "presentation"}) {
        const std::string name = "lines/Helsinki, " + style;
        if (const auto path = chosen_file(name, "city/helsinki_centre.osm")) {
            bench::add_command(name,
                               {"draw", *path, "--view", "35,30", "--size", "A1", "--style", style, "-o",
                                INKPASS_BINARY_DIR "/benchmark-pictures/helsinki-" + style + ".svg"},
                               "from the map to an SVG of all of it; the goal is under 2 GB");
        }
    }
}

const bench::Suite hidden_lines{[] {
    add_beside_line_art("Munich's old town", old_town);
    add_beside_line_art("the Duplex", "field/ifc/revit_duplex_ifc2x3.ifc");
    add_beside_line_art("the Tekla model", "field/ifc/tekla_ifc2x3.ifc");
    add_ten_towns();
    add_helsinki();
}};

} // namespace
