#include "viewer/panels/exporter.hpp"

#include "drafting/drafting.hpp"
#include "drafting/plans.hpp"
#include "files/files.hpp"
#include "import/images/image_writer.hpp"
#include "viewer/panels/controls.hpp"

#include <fmt/core.h>

namespace viewer {
namespace {

constexpr std::array magnifications{1, 2, 4, 8};
constexpr std::array scales{0, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000}; // the first is none
constexpr double screen_dpi = 96;
constexpr double print_dpi = 300;
constexpr double inch = 25.4;

/// The default comes first.
std::vector<std::string> style_names() {
    std::vector<std::string> names = inkpass::drawing::Style::builtin_names();
    std::iter_swap(names.begin(), std::ranges::find(names, "technical"));
    return names;
}

} // namespace

FileDialog::Question Exporter::question() {
    FileDialog::Question question{.title = "Export", .verb = "Export", .suggestion = "picture.png"};
    question.extensions = {".png", ".jpg", ".webp", ".exr"};
    question.accept = [this](const std::filesystem::path& path) {
        workspace_.jobs.push_back({"Exporting " + path.filename().string(),
                                   [this, path](const apps::Progress& progress) { write(path, progress); }});
        return "";
    };
    if (workspace_.subject.scene) {
        question.extensions.insert(question.extensions.end(), {".svg", ".pdf", ".dxf"});
        question.more_controls = [this](const std::filesystem::path& path) { show_choices(path); };
    }
    return question;
}

void Exporter::show_choices(const std::filesystem::path& path) {
    std::vector<std::string> names;
    for (const int factor : magnifications) {
        const glm::ivec2 size = workspace_.current_settings().size * factor;
        names.push_back(fmt::format("{} x {}", size.x, size.y));
    }
    for (const apps::Paper& paper : apps::papers) {
        names.emplace_back(paper.name).front() += 'A' - 'a';
    }
    choose("Size", size_, names);
    if (size_ >= magnifications.size()) {
        std::size_t upright = portrait_ ? 1 : 0;
        choose("Paper", upright, {"landscape", "portrait"});
        portrait_ = upright == 1;
    }
    if (size_ >= magnifications.size() && workspace_.settings.camera.orthographic) {
        names = {"as on the screen"};
        for (const int scale : std::span{scales}.subspan(1)) {
            names.push_back(fmt::format("1:{}", scale));
        }
        choose("Scale", scale_, names, "What is in the middle of the screen goes in the middle of the paper");
    }
    if (!apps::is_drawing(path)) {
        return;
    }
    if (choose("Style", style_, style_names())) {
        shadows_ = inkpass::drawing::Style::named(style_names().at(style_)).sunlit;
    }
    label("With");
    int index = 0;
    for (const auto& [name, chosen] : {std::pair{"Shadows", &shadows_},
                                       {"Hidden lines", &hidden_lines_},
                                       {"Opaque glass", &opaque_glass_},
                                       {"Underlay", &underlay_}}) {
        *chosen = *chosen != row_button(name, index++ % 2, 2, {}, *chosen);
        if (index == 2) {
            label("");
        }
    }
}

Exporter::Page Exporter::page() const {
    Page page{workspace_.current_settings()};
    apps::RenderSettings& settings = page.settings;
    if (size_ < magnifications.size()) {
        settings.size *= magnifications.at(size_);
        settings.pixel_scale *= static_cast<float>(magnifications.at(size_));
        page.paper = glm::dvec2{settings.size} * (inch / screen_dpi / settings.pixel_scale);
        return page;
    }
    const glm::dvec2 upright = apps::papers.at(size_ - magnifications.size()).millimetres;
    const float screen_aspect = settings.aspect();
    page.paper = portrait_ ? upright : glm::dvec2{upright.y, upright.x};
    page.dpi = print_dpi;
    settings.size = glm::round(page.paper * (print_dpi / inch));
    settings.size.x -= settings.stereo == apps::Stereo::side_by_side ? settings.size.x % 2 : 0;
    settings.pixel_scale = static_cast<float>(print_dpi / screen_dpi);
    settings.supersample = 1;
    apps::Camera& camera = settings.camera;
    if (camera.orthographic && scale_ > 0) {
        apps::set_scale(camera, settings.size.y * inch / print_dpi, scales.at(scale_), true);
    } else { // all that the screen shows is on the paper
        camera.set_half_height(camera.half_height() * std::max(screen_aspect / settings.aspect(), 1.0F));
    }
    return page;
}

void Exporter::write(const std::filesystem::path& path, const apps::Progress& progress) const {
    const Subject& subject = workspace_.subject;
    apps::check_writable(path);
    inkpass::PassGraph graph{workspace_.context};
    graph.add(workspace_.current_look());
    if (subject.photograph) {
        const apps::Sample sample = apps::ImageWriter::sample_for(path, subject.photograph->sample());
        apps::write_image(path, subject.photograph->apply(graph, sample));
        workspace_.say("Exported " + path.string());
        return;
    }
    auto [settings, paper, dpi] = page();
    if (apps::is_drawing(path)) {
        settings.stereo = apps::Stereo::none;
        const bool underlay = underlay_ && apps::extension_of(path) != ".dxf";
        apps::write_drawing(
            path, *subject.scene, settings,
            {.style = inkpass::drawing::Style::named(style_names().at(style_)),
             .paper = paper,
             .pixel_size = dpi > 0 ? inch / dpi : paper.y / settings.size.y,
             .shadows = shadows_ && !underlay,
             .hidden_lines = hidden_lines_,
             .opaque_glass = opaque_glass_,
             .underlay =
                 underlay ? apps::render_underlay(*subject.compositor, graph, settings, progress) : ""});
    } else {
        settings.sample = apps::ImageWriter::sample_for(path);
        apps::ImageWriter writer{path, settings.size, {.dpi = dpi, .credit = subject.scene->credit}};
        subject.compositor->render(
            graph, settings, [&](const apps::Image& band) { writer.add(band); }, progress);
        writer.finish();
    }
    try {
        if (dpi > 0 && settings.camera.orthographic && scale_ > 0) {
            apps::check_fit(
                apps::kept_bounds(*subject.scene, settings.options.sections, settings.camera.view()).size(),
                paper, scales.at(scale_));
        }
        workspace_.say("Exported " + path.string());
    } catch (const inkpass::Error& error) { // a part of the model may be just what was wanted
        workspace_.say(fmt::format("Exported {}, but {}.", path.string(), error.what()));
    }
}

} // namespace viewer
