#include "render/compositor.hpp"

#include "files/fail.hpp"
#include "scene/framing.hpp"

#include <inkpass/effects/selection/highlight.hpp>
#include <inkpass/effects/time/taa.hpp>
#include <inkpass/jitter.hpp>

#include <GL/glcorearb.h>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <cstring>
#include <numeric>

namespace apps {
namespace {

// In samples. They keep the textures of a picture within about a gigabyte.
constexpr std::int64_t most_samples_whole = 20'000'000;
constexpr int usual_tile_side = 2048;
constexpr int widest_margin = 2048;

float sample_scale(const RenderSettings& settings) {
    return settings.pixel_scale * static_cast<float>(settings.supersample);
}

bool is_whole(const RenderSettings& settings) {
    const glm::ivec2 samples = settings.eye_size() * settings.supersample;
    const bool fits = std::max(samples.x, samples.y) <= largest_surface_side();
    if (settings.tile > 0) {
        return fits && settings.tile >= std::max(settings.eye_size().x, settings.size.y);
    }
    return fits && std::int64_t{samples.x} * samples.y <= most_samples_whole;
}

inkpass::Plan plan_for(const inkpass::PassGraph& graph, const RenderSettings& settings) {
    return graph.plan(settings.eye_size() * settings.supersample, sample_scale(settings));
}

std::vector<std::vector<Tile>> tiles_for(const inkpass::PassGraph& graph, const RenderSettings& settings) {
    if (is_whole(settings)) {
        return cut_into_tiles(settings.eye_size(), settings.eye_size(), 0, 1);
    }
    const inkpass::Plan plan = plan_for(graph, settings);
    const int alignment = std::lcm(plan.alignment, settings.supersample) / settings.supersample;
    const int margin =
        (std::min(plan.reach, widest_margin) + settings.supersample - 1) / settings.supersample;
    const int largest = largest_surface_side() / settings.supersample - 2 * (margin + alignment);
    const int side =
        std::min(settings.tile > 0 ? settings.tile : usual_tile_side / settings.supersample, largest);
    return cut_into_tiles(settings.eye_size(), glm::ivec2{std::max(side, 1)}, margin, alignment);
}

/// The first and the last jitter to draw a picture with. For `taa`, the first of a shot is drawn until it
/// has settled, and so is one of more tiles than a graph remembers.
std::optional<std::pair<int, int>> jitters_for(inkpass::PassGraph& graph, const RenderSettings& settings,
                                               std::size_t tiles) {
    constexpr std::size_t remembered = 16;
    constexpr int settling_frames = 16;
    const auto averages = [](inkpass::Layer& layer) {
        return layer.options.enabled && layer.effect.as<inkpass::Taa>() != nullptr;
    };
    const int last = settings.frames_since_cut + settling_frames - 1;
    const bool settles = settings.frames_since_cut == 0 || tiles * settings.eyes() > remembered;
    return std::ranges::any_of(graph.look().layers, averages)
               ? std::optional{std::pair{settles ? settings.frames_since_cut : last, last}}
               : std::nullopt;
}

/// Writes the depth range that fog, fades and focus follow.
struct DepthRangeProbe {
    void declare(inkpass::Declaration& effect) const {
        effect.describe("depth_range", "apps", "Reads the range.");
    }

    inkpass::Image record(inkpass::Recorder& recorder) const {
        return recorder
            .pass({"depth_range.glsl", "vec4 effect(ivec2 pixel) { return vec4(range, 0.0, 1.0); }"})
            .read("range", recorder.steady_depth_range());
    }
};

glm::vec2 measure_depth_range(inkpass::PassGraph& probe, const inkpass::Frame& frame) {
    const Surface pixel{{1, 1}, Sample::float32};
    probe.render(frame, {.framebuffer = pixel.target().framebuffer});
    glm::vec2 range{0.0F};
    glGetTextureImage(pixel.texture(), 0, GL_RG, GL_FLOAT, sizeof(range), &range);
    return range;
}

/// Copies the kept part of an eye's tile into its band of the picture.
void paste_tile(const Image& drawn, const Tile& tile, const RenderSettings& settings, int eye, Image& band) {
    const int left =
        tile.kept.low.x + (settings.stereo == Stereo::side_by_side ? eye * settings.eye_size().x : 0);
    const glm::ivec2 skipped{tile.kept.low.x - tile.drawn.low.x, tile.drawn.high.y - tile.kept.high.y};
    for (int y = 0; y < band.size.y; ++y) {
        const std::uint8_t* from = &drawn.bytes[drawn.offset(skipped.x, skipped.y + y)];
        std::uint8_t* to = &band.bytes[band.offset(left, y)];
        const std::size_t count = drawn.offset(tile.kept.size().x, 0);
        if (settings.stereo != Stereo::anaglyph || eye == 0) {
            std::memcpy(to, from, count);
            continue;
        }
        for (int x = 0; x < tile.kept.size().x; ++x) {
            const glm::vec4 first = band.at(left + x, y);
            const glm::vec4 second = drawn.at(skipped.x + x, skipped.y + y);
            band.set(left + x, y, {first.r, second.g, second.b, std::max(first.a, second.a)});
        }
    }
}

} // namespace

float RenderSettings::distance_between_eyes() const {
    constexpr float comfortable_share = 1.0F / 40;
    return eye_distance.value_or(comfortable_share * glm::distance(camera.eye, camera.at));
}

RenderSettings with_selections(RenderSettings settings, const inkpass::Look& look) {
    for (inkpass::Layer layer : look.layers) {
        const auto* highlight = layer.effect.as<inkpass::Highlight>();
        if (highlight != nullptr && layer.options.enabled && highlight->hidden > 0 &&
            highlight->holds == inkpass::Highlight::Holds::depth) {
            auto& selection = settings.options.selections.at(highlight->texture);
            const std::set objects(highlight->objects.begin(), highlight->objects.end());
            if (selection && selection != objects) {
                fail("two layers show the hidden parts of different objects with texture {}: give each a "
                     "texture of its own",
                     highlight->texture);
            }
            selection = objects;
        }
    }
    return settings;
}

Compositor::Compositor(const inkpass::Context& context, const Scene& scene)
    : context_{context}, scene_{&scene}, renderer_{context, scene} {}

void Compositor::introduce_objects(inkpass::PassGraph& graph) const {
    graph.set_object_lookup([scene = scene_](std::string_view name) {
        std::vector<std::uint32_t> ids = find_objects(*scene, name);
        if (ids.empty()) {
            fail("its mask names {}, but the scene has no such object: {}", in_quotes(name),
                 suggest_objects(*scene, name));
        }
        return ids;
    });
}

Viewpoint Compositor::viewpoint(const RenderSettings& settings, int eye) const {
    Viewpoint result{settings.camera.view(), fit_projection(*scene_, settings.camera, settings.aspect())};
    if (settings.stereo == Stereo::none) {
        return result;
    }
    const float right = (static_cast<float>(eye) - 0.5F) * settings.distance_between_eyes();
    if (settings.camera.orthographic) { // parallel rays have no parallax, so these eyes turn inwards
        Camera turned = settings.camera;
        turned.eye += right * glm::vec3{glm::transpose(result.view)[0]};
        result.view = turned.view();
        return result;
    }
    result.view = glm::translate(glm::mat4{1.0F}, {-right, 0, 0}) * result.view;
    result.projection[2][0] =
        -right * result.projection[0][0] / glm::distance(settings.camera.eye, settings.camera.at);
    return result;
}

inkpass::Frame Compositor::frame_of_area(const RenderSettings& settings, int eye, const Area& area,
                                         std::optional<glm::vec2> depth_range, std::optional<int> jitter) {
    rendered_.reset();
    const Viewpoint seen = viewpoint(settings, eye);
    const glm::ivec2 size = area.size() * settings.supersample;
    const glm::mat4 cropped = crop_projection(seen.projection, settings.eye_size(), area);
    const Shot shot{.viewpoint = {seen.view, jitter ? inkpass::jitter(cropped, size, *jitter) : cropped},
                    .size = size,
                    .whole = Viewpoint{settings.camera.view(),
                                       fit_projection(*scene_, settings.camera, settings.aspect())},
                    .time = settings.time,
                    .pixel_scale = sample_scale(settings),
                    .draft = settings.draft};
    const Rendering rendering = renderer_.render(shot, settings.options);
    inkpass::Frame frame{.color = rendering.color,
                         .depth = rendering.depth,
                         .normal = rendering.normal,
                         .object_id = rendering.object_id,
                         .view = shot.viewpoint.view,
                         .projection = shot.viewpoint.projection,
                         .alpha =
                             settings.transparent() ? inkpass::Alpha::premultiplied : inkpass::Alpha::ignored,
                         .user_textures = rendering.selections,
                         .time = shot.time,
                         .pixel_scale = shot.pixel_scale,
                         .depth_range = depth_range,
                         .glass = rendering.glass,
                         .eye = eye};
    if (area.size() != settings.eye_size()) {
        frame.canvas = {settings.eye_size() * settings.supersample, area.low * settings.supersample};
    }
    return frame;
}

inkpass::Frame Compositor::frame(const RenderSettings& settings, int eye,
                                 std::optional<glm::vec2> depth_range) {
    if (rendered_ != std::pair{settings, eye}) {
        rendered_frame_ = frame_of_area(settings, eye, {{0, 0}, settings.eye_size()}, {});
        rendered_ = {settings, eye};
    }
    rendered_frame_.depth_range = depth_range;
    return rendered_frame_;
}

std::optional<glm::vec2> Compositor::shared_depth_range(const inkpass::PassGraph& graph,
                                                        const RenderSettings& settings) {
    if ((is_whole(settings) && settings.stereo == Stereo::none) ||
        plan_for(graph, settings).global_passes.empty()) {
        return std::nullopt;
    }
    RenderSettings plain = settings;
    plain.options.shadows = false;
    // The range is that of the whole picture, so a picture that needs tiles is measured at a smaller
    // size.
    const int longest = std::max(settings.eye_size().x, settings.eye_size().y) * settings.supersample;
    if (longest > usual_tile_side) {
        plain.supersample = 1;
        plain.size = glm::max(settings.size * settings.supersample * usual_tile_side / longest, 2);
    }
    inkpass::PassGraph probe{context_};
    probe.add(DepthRangeProbe{});
    glm::vec2 range{std::numeric_limits<float>::infinity(), -std::numeric_limits<float>::infinity()};
    for (int eye = 0; eye < settings.eyes(); ++eye) {
        const glm::vec2 own =
            measure_depth_range(probe, frame_of_area(plain, eye, {{0, 0}, plain.eye_size()}, {}));
        range = {std::min(range.x, own.x), std::max(range.y, own.y)};
    }
    return range.x < range.y ? std::optional{range} : std::nullopt;
}

std::vector<std::string> Compositor::seamed_passes(const inkpass::PassGraph& graph,
                                                   const RenderSettings& settings) {
    if (is_whole(settings)) {
        return {};
    }
    inkpass::Plan plan = graph.plan();
    if (plan.reach > widest_margin) {
        plan.global_passes.emplace_back("the look");
    }
    return plan.global_passes;
}

void Compositor::render(inkpass::PassGraph& graph, const RenderSettings& settings,
                        const std::function<void(Image)>& receive, const Progress& progress) {
    if (settings.stereo == Stereo::side_by_side && settings.size.x % 2 != 0) {
        fail("two eyes side by side need an even width, not {}", settings.size.x);
    }
    introduce_objects(graph);
    const std::optional<glm::vec2> depth_range = shared_depth_range(graph, settings);
    const std::vector<std::vector<Tile>> rows = tiles_for(graph, settings);
    const RenderSettings selecting = with_selections(settings, graph.look());
    const std::optional<std::pair<int, int>> jitters =
        jitters_for(graph, settings, rows.size() * rows.front().size());
    if (settings.frames_since_cut == 0) {
        graph.forget();
    }
    float tiles_done = 0;
    for (const std::vector<Tile>& row : rows) {
        Image band{{settings.size.x, row.front().kept.size().y}, settings.sample, settings.transparent()};
        for (const Tile& tile : row) {
            surface_.resize(tile.drawn.size(), settings.sample);
            const inkpass::Target target = surface_.target(settings.transparent());
            for (int eye = 0; eye < settings.eyes(); ++eye) {
                const auto [first, last] = jitters.value_or(std::pair{0, 0});
                for (int jitter = first; jitter <= last; ++jitter) {
                    graph.render(frame_of_area(selecting, eye, tile.drawn, depth_range,
                                               jitters ? std::optional{jitter} : std::nullopt),
                                 target);
                }
                paste_tile(surface_.read(settings.transparent()), tile, settings, eye, band);
            }
            progress(++tiles_done / static_cast<float>(rows.size() * row.size()));
        }
        receive(std::move(band));
    }
}

Image Compositor::render(inkpass::PassGraph& graph, const RenderSettings& settings) {
    Image picture{settings.size, settings.sample, settings.transparent()};
    auto next = picture.bytes.begin();
    render(
        graph, settings, [&](const Image& band) { next = std::ranges::copy(band.bytes, next).out; },
        ignore_progress);
    return picture;
}

} // namespace apps
