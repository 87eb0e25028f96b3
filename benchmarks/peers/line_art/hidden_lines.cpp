// Hidden lines beside Blender's Line Art, and how their time and memory grow. Loading counts on neither side.
#include "drafting/drafting.hpp"
#include "harness/harness.hpp"
#include "import/load.hpp"
#include "peers/line_art/line_art_peer.hpp"
#include "posters/command.hpp"
#include "scene/framing.hpp"

#include <fmt/core.h>
#include <glm/ext/matrix_transform.hpp>

#include <chrono>
#include <ctime>

namespace {

namespace drawing = inkpass::drawing;
using bench::LineTiming;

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

/// Reports the processor time of two sides, and their ratio.
void add_pair(const std::array<std::string, 2>& names, const std::array<LineTiming, 2>& timings) {
    for (std::size_t side = 0; side < 2; ++side) {
        bench::add_result(names[side], 1000 * timings[side].cpu_seconds);
        bench::add_note(names[side], fmt::format("lines of {:.0f} picture heights", timings[side].length));
    }
    bench::add_ratio(names[0] + " / " + names[1], names[0], names[1]);
}

void add_beside_line_art(const std::string& subject, const char* file) {
    const std::string name = "lines/" + subject;
    if (const auto path = chosen_file(name, file)) {
        const LineJob job{apps::load_scene(*path)};
        const std::filesystem::path scene = INKPASS_BINARY_DIR "/benchmark-line-art";
        bench::write_line_art_scene(scene, job.model, job.view);
        add_pair({name + ", by Line Art", name}, {bench::run_line_art(scene), job.run()});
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
    add_pair({"lines/ten towns", "lines/one town"}, {ten.run(), one.run()});
}

void add_helsinki() {
    for (const std::string style : {"technical", "presentation"}) {
        const std::string name = "lines/Helsinki, " + style;
        if (const auto path = chosen_file(name, "city/helsinki_centre.osm")) {
            bench::add_command(name,
                               {"draw", *path, "--view", "35,30", "--size", "A1", "--style", style, "-o",
                                INKPASS_BINARY_DIR "/benchmark-pictures/helsinki-" + style + ".svg"},
                               "from the map to an SVG of all of it");
        }
    }
}

void run_hidden_lines() {
    add_beside_line_art("Munich's old town", old_town);
    add_beside_line_art("the Duplex", "field/ifc/revit_duplex_ifc2x3.ifc");
    add_beside_line_art("the Tekla model", "field/ifc/tekla_ifc2x3.ifc");
    add_ten_towns();
    add_helsinki();
}

const bench::Suite hidden_lines{"Hidden lines", run_hidden_lines};

} // namespace
