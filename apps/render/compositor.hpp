// A scene, seen by a camera, drawn through a graph: whole or in tiles, with one eye or two.
#pragma once

#include "render/renderer.hpp"
#include "render/surface.hpp"
#include "render/tiling.hpp"
#include "scene/progress.hpp"
#include "scene/selection.hpp"

#include <inkpass/pass_graph.hpp>

namespace apps {

enum class Stereo {
    none,
    side_by_side, ///< The left eye in the left half.
    anaglyph,     ///< Red from the left eye, green and blue from the right.
};

/// All that decides a picture, apart from the scene and the look.
struct RenderSettings {
    Camera camera;
    glm::ivec2 size{1920, 1080};
    int supersample = 2;      ///< Samples along each side of a pixel.
    float pixel_scale = 1.0F; ///< Pixels of the picture per logical pixel.
    float time = 0.0F;        ///< In seconds.
    int tile = 0; ///< The side of a tile in pixels. 0: tiles only for a picture too large to draw whole.

    Stereo stereo = Stereo::none;
    std::optional<float> eye_distance; ///< In world units. By default a share of the distance to `camera.at`.

    RenderOptions options;
    Sample sample =
        Sample::uint8;  ///< Of the picture. Floats hold linear light, and what is brighter than white.
    bool draft = false; ///< As in Shot.

    /// Its place in a film, counted from the last cut. Above 0, the graph must have drawn the frames before
    /// it that its plan's history asks for. At 0 the graph forgets, so the picture is the same whatever came
    /// before.
    int frames_since_cut = 0;

    [[nodiscard]] int eyes() const { return stereo == Stereo::none ? 1 : 2; }
    [[nodiscard]] glm::ivec2 eye_size() const {
        return {stereo == Stereo::side_by_side ? size.x / 2 : size.x, size.y};
    }
    [[nodiscard]] float aspect() const {
        return static_cast<float>(eye_size().x) / static_cast<float>(size.y);
    }
    [[nodiscard]] float distance_between_eyes() const;
    [[nodiscard]] bool transparent() const { return !options.sky && options.background.a < 1.0F; }

    bool operator==(const RenderSettings&) const = default;
};

/// The settings with the selections whose hidden parts the look's `highlight` layers show.
RenderSettings with_selections(RenderSettings settings, const inkpass::Look& look);

class Compositor {
public:
    /// The scene must outlive the compositor, and any graph that it has drawn through.
    Compositor(const inkpass::Context& context, const Scene& scene);

    Image render(inkpass::PassGraph& graph, const RenderSettings& settings);

    /// Hands over the picture in bands, from the top, so that it can be of any size.
    void render(inkpass::PassGraph& graph, const RenderSettings& settings,
                const std::function<void(Image)>& receive, const Progress& progress);

    /// The view and projection of one eye, 0 being the left. Two eyes look in parallel, through off-centre
    /// frusta that meet at `camera.at`.
    [[nodiscard]] Viewpoint viewpoint(const RenderSettings& settings, int eye) const;

    /// Renders one eye's whole scene for a graph. The frame's textures last until another is drawn.
    /// Asking for the same one again costs nothing.
    inkpass::Frame frame(const RenderSettings& settings, int eye, std::optional<glm::vec2> depth_range = {});

    /// The depths that all tiles and both eyes see together, if the graph would otherwise measure each apart.
    std::optional<glm::vec2> shared_depth_range(const inkpass::PassGraph& graph,
                                                const RenderSettings& settings);

    /// Lets the graph's masks name this scene's objects.
    void introduce_objects(inkpass::PassGraph& graph) const;

    /// The passes that will differ from tile to tile, because they read more than a tile holds.
    /// Ask after the graph has drawn with these settings.
    static std::vector<std::string> seamed_passes(const inkpass::PassGraph& graph,
                                                  const RenderSettings& settings);

private:
    inkpass::Frame frame_of_area(const RenderSettings& settings, int eye, const Area& area,
                                 std::optional<glm::vec2> depth_range, std::optional<int> jitter = {});

    inkpass::Context context_;
    const Scene* scene_;
    Renderer renderer_;
    Surface surface_;
    std::optional<std::pair<RenderSettings, int>> rendered_; ///< Those of `rendered_frame_`, and its eye.
    inkpass::Frame rendered_frame_;
};

} // namespace apps
