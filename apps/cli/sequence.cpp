#include "cli/sequence.hpp"

#include "cli/render.hpp"
#include "cli/terminal.hpp"
#include "files/fail.hpp"
#include "files/files.hpp"
#include "import/images/caption.hpp"
#include "import/images/image_writer.hpp"

#include <inkpass/storyline.hpp>

#include <unistd.h>

namespace cli {
namespace {

constexpr int most_frames = 1'000'000;

std::pair<int, int> parse_frames(std::string text) {
    std::ranges::replace(text, '-', ',');
    const std::vector<double> ends =
        parse_numbers("--frames", text, text.find(',') == std::string::npos ? 1 : 2);
    if (ends.front() != std::floor(ends.front()) || ends.back() != std::floor(ends.back()) ||
        ends.front() > ends.back() || ends.back() >= most_frames) {
        throw CLI::ValidationError{"--frames",
                                   "give a frame's number, or a first and a last one, as in 0-47"};
    }
    return {static_cast<int>(ends.front()), static_cast<int>(ends.back())};
}

/// Where the frames go: to files, or to standard output.
class FrameOutput {
public:
    /// The number takes the place of "####" or "%04d" in the file's name, or else stands before its
    /// extension. A name without an extension is a folder.
    FrameOutput(const std::string& output, bool numbered) : raw_{output == "-"} {
        if (raw_) {
            if (isatty(STDOUT_FILENO) != 0) {
                throw CLI::ValidationError{"--output",
                                           "raw frames are not for a terminal: pipe them into ffmpeg"};
            }
            return;
        }
        std::filesystem::path path = output;
        if (numbered && !output.empty() && (!path.has_extension() || is_directory(path))) {
            path /= "####.png";
        }
        before_ = path.string();
        if (numbered) {
            split_name(path);
        }
        if (std::error_code ignored; numbered && apps::is_image(path)) {
            create_directories(path.parent_path(), ignored); // the check below names what went wrong
        }
        check_image_output(path_of(0));
    }

    void write(int frame, const apps::Image& image, const apps::ImageLabels& labels) const {
        if (raw_) {
            apps::write_output({reinterpret_cast<const char*>(image.bytes.data()), image.bytes.size()});
        } else {
            apps::write_image(path_of(frame), image, labels);
        }
    }

private:
    void split_name(const std::filesystem::path& path) {
        const std::size_t name = before_.size() - path.filename().string().size();
        std::size_t start = before_.find_first_of("#%", name);
        std::size_t end = before_.find_first_not_of(
            before_[std::min(start, before_.size())] == '#' ? "#" : "%0123456789", start);
        if (start != std::string::npos && before_[start] == '#') {
            digits_ = static_cast<int>(std::min(end, before_.size()) - start);
        } else if (end != std::string::npos && before_[end] == 'd') {
            digits_ = std::max(before_[end++ - 1] - '0', 1);
        } else {
            start = end = before_.size() - path.extension().string().size();
            digits_ = 4;
        }
        after_ = before_.substr(std::min(end, before_.size()));
        before_.resize(start);
    }

    [[nodiscard]] std::string path_of(int frame) const {
        return digits_ == 0 ? before_ : fmt::format("{}{:0{}}{}", before_, frame, digits_, after_);
    }

    bool raw_;
    std::string before_;
    std::string after_;
    int digits_ = 0;
};

/// Under another look than its own, a storyline plays what it can.
inkpass::Storyline fit_storyline(const inkpass::Storyline& storyline, const RenderRequest& request,
                                 const inkpass::Look& look) {
    const bool borrowed = !storyline.look().empty() && storyline.look() != request.look.name;
    inkpass::Storyline fitted = borrowed ? storyline.fitted_to(look) : storyline;
    fitted.check(look);
    const std::vector<std::string> kept = fitted.track_names();
    for (const std::string& name : storyline.track_names()) {
        if (name.find('.') == std::string::npos || std::ranges::find(kept, name) == kept.end()) {
            report(fmt::format("the track \"{}\" drives nothing in this look or camera", name));
        }
    }
    return fitted;
}

std::pair<int, int> choose_frames(const SequenceOptions& options, float duration) {
    constexpr double rounding = 1e-3; // a float's 0.2 s at 25 frames a second is not quite five frames
    const double count = std::max(std::ceil(duration * options.fps - rounding), 1.0);
    if (!options.frames && count > most_frames) {
        apps::fail("the storyline has {} frames, but the limit is {}", count, most_frames);
    }
    if (options.frames && options.frames->second >= count) {
        apps::fail("there is no frame {}: the storyline's last is {}", options.frames->second, count - 1);
    }
    return options.frames ? *options.frames : std::pair{0, static_cast<int>(count) - 1};
}

/// A storyline's points are in the model's own coordinates, as --eye and --at are.
apps::Camera camera_at(const inkpass::Storyline& storyline, float time, apps::Camera camera,
                       const glm::dmat4& placement) {
    const auto moved = [](const glm::dmat4& matrix, glm::dvec3 point) {
        return glm::dvec3{matrix * glm::dvec4{point, 1.0}};
    };
    const glm::dmat4 to_model = glm::inverse(placement);
    const auto [position, target, fov] =
        storyline.camera(time, {moved(to_model, camera.eye), moved(to_model, camera.at), camera.fov});
    camera.eye = moved(placement, position);
    camera.at = moved(placement, target);
    camera.fov = fov;
    if (!std::isnormal(glm::distance(camera.eye, camera.at))) {
        apps::fail("at {} s the camera's position must differ from its target, and lie within reach of it",
                   time);
    }
    return camera;
}

} // namespace

void SequenceOptions::add_to(CLI::App& command) {
    CLI::Option* file = add_parsed(
        command, "--storyline", "FILE", [this](const std::string& text) { storyline = text; },
        "Draw a film: to -o frames/####.png, or to -o - as raw RGBA. With --time, only that moment");
    add_number(command, "--fps", fps, 0.001, 1000.0, "The film's frames a second (default 24)")->needs(file);
    add_parsed(
        command, "--frames", "FIRST-LAST", [this](const std::string& text) { frames = parse_frames(text); },
        "Only these frames of the film, counted from 0")
        ->needs(file)
        ->excludes("--time");
}

void render_sequence(RenderRequest request, const CLI::App& command) {
    const SequenceOptions& options = request.sequence;
    const glm::ivec2 size = request.size.pixels();
    const auto written = inkpass::Storyline::read(options.storyline.value_or(""));
    if (command.count("--look") == 0 && !written.look().empty()) {
        request.look.name = written.look();
    }
    const inkpass::Look look = request.look.load();
    const inkpass::Storyline storyline = fit_storyline(written, request, look);
    const bool still = command.count("--time") > 0;
    const auto [first, last] = still ? std::pair{0, 0} : choose_frames(options, storyline.duration());
    const FrameOutput output{request.output, !still};
    const apps::Scene scene = request.scene.load(false);
    const apps::RenderSettings start = request.settings_for(scene);

    const Gpu gpu;
    inkpass::PassGraph graph = request.look.make_graph(gpu, look);
    apps::Compositor compositor{gpu.context, scene};
    {
        ProgressBar bar{"Filming"};
        for (int frame = first; frame <= last; ++frame) {
            apps::RenderSettings settings = start;
            settings.time = still ? start.time : static_cast<float>(frame / options.fps);
            settings.camera = camera_at(storyline, settings.time, start.camera, scene.placement);
            storyline.apply(settings.time, graph.look());
            apps::Image image = compositor.render(graph, settings);
            if (request.letters_credit && !scene.credit.empty()) {
                apps::Caption{scene.credit, size, settings.pixel_scale}.stamp(image);
            }
            output.write(frame, image, {.dpi = request.size.density(), .credit = scene.credit});
            bar(static_cast<float>(frame - first + 1) / static_cast<float>(last - first + 1));
        }
    }
    request.report_notes(graph, start, scene);
}

} // namespace cli
