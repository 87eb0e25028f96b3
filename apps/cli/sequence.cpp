#include "cli/sequence.hpp"

#include "cli/render.hpp"
#include "cli/terminal.hpp"
#include "files/fail.hpp"
#include "files/files.hpp"
#include "import/images/caption.hpp"
#include "import/images/image_writer.hpp"
#include "scene/framing.hpp"

#include <inkpass/storyline.hpp>

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/constants.hpp>
#include <unistd.h>

#include <numeric>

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
        const bool moves_sun = name == apps::sun_azimuth_track || name == apps::sun_elevation_track ||
                               name == apps::sun_hour_track;
        if (!moves_sun &&
            (name.find('.') == std::string::npos || std::ranges::find(kept, name) == kept.end())) {
            report(fmt::format("the track \"{}\" drives nothing in this look or camera", name));
        }
    }
    return fitted;
}

double frames_before(float time, double fps) {
    constexpr double rounding = 1e-3; // a float's 0.2 s at 25 frames a second is not quite five frames
    return std::ceil(time * fps - rounding);
}

std::pair<int, int> choose_frames(const SequenceOptions& options, float duration) {
    const double count = std::max(frames_before(duration, options.fps), 1.0);
    if (!options.frames && count > most_frames) {
        apps::fail("the film has {} frames, but the limit is {}", count, most_frames);
    }
    if (options.frames && options.frames->second >= count) {
        apps::fail("there is no frame {}: the film's last is {}", options.frames->second, count - 1);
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

/// Whether the camera jumps between the two times. Halving the time halves a move, but not a jump.
bool has_cut(const inkpass::Storyline& storyline, float from, float to) {
    const auto change = [&](float first, float second) {
        const inkpass::Storyline::Camera before = storyline.camera(first, {});
        const inkpass::Storyline::Camera after = storyline.camera(second, {});
        return glm::distance(before.position, after.position) + glm::distance(before.target, after.target) +
               std::abs(before.fov - after.fov);
    };
    constexpr int halvings = 6;
    constexpr double least_jump = 1e-3; // a slow zoom moves in steps of a float
    const double whole = change(from, to);
    for (int i = 0; i < halvings; ++i) {
        const float middle = std::midpoint(from, to);
        (change(from, middle) > change(middle, to) ? to : from) = middle;
    }
    return change(from, to) > std::max(whole / 2, least_jump);
}

/// The camera, swung anticlockwise about the upright through the point that it looks at.
apps::Camera swung(apps::Camera camera, double turns) {
    const glm::dmat3 turn{glm::rotate(glm::dmat4{1}, glm::two_pi<double>() * turns, {0, 1, 0})};
    camera.eye = glm::dvec3{camera.at} + turn * glm::dvec3{camera.eye - camera.at};
    return camera;
}

/// Looks at the middle of the scene, from so far that it stays in the picture all the way round.
apps::Camera framed_for_orbit(apps::Camera camera, const apps::Scene& scene, float aspect, bool may_zoom) {
    const glm::vec3 direction = glm::normalize(camera.eye - camera.at);
    const float half = camera.half_height();
    camera.eye = scene.bounds.center() +
                 direction * std::max(glm::distance(camera.eye, camera.at), 2 * scene.bounds.radius());
    camera.at = scene.bounds.center();
    if (!may_zoom) {
        camera.set_half_height(half);
        return camera;
    }
    constexpr int tries = 72;
    constexpr float margin = 1.03F;
    const float slope = std::tan(glm::radians(camera.fov) / 2);
    float half_height = 0;
    for (int step = 0; step < tries; ++step) {
        const glm::mat3 turn{swung(camera, 1.0 * step / tries).view()};
        for (const glm::vec3 corner : scene.bounds.corners()) {
            const glm::vec3 point = turn * (corner - camera.at);
            half_height =
                std::max(half_height, margin * std::max(std::abs(point.x) / aspect, std::abs(point.y)) +
                                          (camera.orthographic ? 0 : point.z * slope));
        }
    }
    camera.eye = camera.orthographic ? camera.eye : camera.at + direction * half_height / slope;
    camera.set_half_height(half_height);
    return camera;
}

glm::vec3 sun_at(const inkpass::Storyline& storyline, float time, glm::vec3 sun, const SunOptions& options,
                 const apps::Scene& scene) {
    if (options.moment && apps::has_track(storyline, apps::sun_hour_track)) {
        constexpr double longest = 1e6; // hours: over a century
        constexpr double lowest = 0.5;  // degrees: through the night it stays on the horizon
        apps::Moment moment = *options.moment;
        moment.hour = std::clamp(storyline.value(apps::sun_hour_track, time), -longest, longest);
        const auto [azimuth, elevation] = apps::sun_at(moment, options.place_of(scene));
        sun = apps::towards_sun(scene, {azimuth, std::max(elevation, lowest)});
    }
    const glm::vec2 angles = apps::driven_sun(storyline, time, apps::angles_of(sun));
    return angles == apps::angles_of(sun) ? sun : apps::direction_from(angles.x, angles.y);
}

} // namespace

void SequenceOptions::add_to(CLI::App& command) {
    add_parsed(
        command, "--storyline", "FILE", [this](const std::string& text) { storyline = text; },
        "Draw a film: to -o frames/####.png, or to -o - as raw RGBA. With --time, only that moment");
    add_number(command, "--turntable", turntable, 0.001F, 1e6F,
               "Draw a film in which the camera goes once round the scene in this time")
        ->type_name("SECONDS");
    add_number(command, "--fps", fps, 0.001, 1000.0, "The film's frames a second (default 24)");
    add_parsed(
        command, "--frames", "FIRST-LAST", [this](const std::string& text) { frames = parse_frames(text); },
        "Only these frames of the film, counted from 0")
        ->excludes("--time");
}

void render_sequence(RenderRequest request, const CLI::App& command) {
    const SequenceOptions& options = request.sequence;
    const glm::ivec2 size = request.size.pixels();
    const auto written = options.storyline ? inkpass::Storyline::read(*options.storyline)
                                           : inkpass::Storyline::parse(R"({"tracks": {}})");
    if (apps::has_track(written, apps::sun_hour_track) && !request.sun.moment) {
        apps::fail(
            "the track \"sun_hour\" needs a day and a clock: give --sun, as in 2026-06-21T12:00+02:00");
    }
    if (command.count("--look") == 0 && !written.look().empty()) {
        request.look.name = written.look();
    }
    const inkpass::Look look = request.look.load();
    const inkpass::Storyline storyline = fit_storyline(written, request, look);
    const bool still = command.count("--time") > 0;
    const float duration = std::max(storyline.duration(), options.turntable.value_or(0));
    // A single moment takes the place of the next frame.
    const int moment = static_cast<int>(
        std::min<double>(frames_before(std::min(request.settings.time, duration), options.fps), most_frames));
    const auto [first, last] = still ? std::pair{moment, moment} : choose_frames(options, duration);
    const FrameOutput output{request.output, !still};
    const apps::Scene scene = request.scene.load(!options.storyline && !request.eyes.eye);
    apps::RenderSettings start = request.settings_for(scene);
    const glm::vec3 direction = glm::normalize(start.camera.eye - start.camera.at);
    if (options.turntable && std::hypot(direction.x, direction.z) < 1e-4F) {
        throw CLI::ValidationError{"--turntable",
                                   "a camera that looks straight down has no orbit: try --view 0,80"};
    }
    if (options.turntable && !request.eyes.eye) {
        start.camera = framed_for_orbit(start.camera, scene, start.aspect(),
                                        !request.ortho_height && !request.sheet.scale);
    }

    const Gpu gpu;
    inkpass::PassGraph graph = request.look.make_graph(gpu, look);
    apps::Compositor compositor{gpu.context, scene};
    const auto time_of = [&](int frame) {
        return still && frame == moment ? start.time : static_cast<float>(frame / options.fps);
    };
    const auto starts_shot = [&](int frame) {
        return frame == 0 || has_cut(storyline, time_of(frame - 1), time_of(frame));
    };
    // The frames that the first one remembers are drawn too, so that it is as in the whole film.
    int cut = first;
    while (!starts_shot(cut)) {
        --cut;
    }
    storyline.apply(time_of(first), graph.look());
    compositor.introduce_objects(graph);
    const int history = graph.plan().history;
    const int earliest = history == inkpass::Plan::endless ? cut : std::max(cut, first - history);
    {
        ProgressBar bar{"Filming"};
        for (int frame = earliest; frame <= last; ++frame) {
            cut = starts_shot(frame) ? frame : cut;
            apps::RenderSettings settings = start;
            settings.time = time_of(frame);
            settings.frames_since_cut = frame - cut;
            settings.camera = camera_at(storyline, settings.time, start.camera, scene.placement);
            if (options.turntable) {
                settings.camera = swung(settings.camera, settings.time / *options.turntable);
            }
            settings.options.sun = sun_at(storyline, settings.time, start.options.sun, request.sun, scene);
            storyline.apply(settings.time, graph.look());
            apps::Image image = compositor.render(graph, settings);
            if (request.letters_credit && !scene.credit.empty()) {
                apps::Caption{scene.credit, size, settings.pixel_scale}.stamp(image);
            }
            if (frame >= first) {
                output.write(frame, image, {.dpi = request.size.density(), .credit = scene.credit});
            }
            bar(static_cast<float>(frame - earliest + 1) / static_cast<float>(last - earliest + 1));
        }
    }
    request.report_notes(graph, start, scene);
}

} // namespace cli
