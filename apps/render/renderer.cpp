#include "render/renderer.hpp"

#include "render/room.hpp"
#include "render/scene_buffers.hpp"
#include "render/scene_painter.hpp"

#include <glm/glm.hpp>

#include <algorithm>

namespace apps {
namespace {

constexpr inkpass::Color sunlight{1.0F, 0.965F, 0.9F};
constexpr float sun_intensity = 0.9F;
constexpr inkpass::Color skylight{0.735F, 0.77F, 0.835F};
constexpr inkpass::Color bounced_light{0.69F, 0.675F, 0.66F};
constexpr inkpass::Color room_light{1.0F, 1.0F, 1.0F};
constexpr inkpass::Color room_light_from_below{0.86F, 0.85F, 0.84F};
constexpr int sun_shadow_size = 3072;
constexpr int lamp_shadow_size = 1024;
constexpr int draft_shadow_size = 1024;
constexpr int probe_size = 512;

} // namespace

class Renderer::Engine {
public:
    Engine(const inkpass::Context& context, const Scene& scene)
        : context_{context}, scene_{&scene}, painter_{context, scene}, room_{find_room(scene)},
          shadows_{inkpass::materials::ShadowMaps{
              context, scene.environment.circling_lamps ? lamp_shadow_size : sun_shadow_size}},
          draft_shadows_{inkpass::materials::ShadowMaps{context, draft_shadow_size}} {}

    Rendering render(const Shot& shot, const RenderOptions& options) {
        painter_.filter_texture(context_, options);
        const Viewpoint whole = shot.whole.value_or(shot.viewpoint);
        const glm::vec3 eye{glm::inverse(whole.view)[3]};
        inkpass::materials::SceneView view{.viewport = {0, 0, shot.size},
                                           .view = whole.view,
                                           .projection = whole.projection,
                                           .time = shot.time,
                                           .pixel_scale = shot.pixel_scale,
                                           .sections = options.sections,
                                           .detail_origin = eye};
        const std::vector<inkpass::materials::Light> lights = lights_at(shot.time, options);
        inkpass::materials::Lighting lighting = lighting_with(lights, options, is_in_room(eye));
        lighting.shadows = shadows_for(view, lights, options, shot.draft);
        lighting.probes = probes_for(eye, lighting, options);

        buffers_.prepare(shot.size, shot.viewpoint,
                         options.sky ? scene_->environment.backdrop : options.background,
                         painter_.shows_glass(options));
        view.framebuffer = buffers_.framebuffer();
        view.glass_framebuffer = buffers_.glass_framebuffer();
        view.view = shot.viewpoint.view;
        view.projection = shot.viewpoint.projection;
        painter_.draw(view, lighting, options);
        Rendering rendering = buffers_.textures();
        for (std::size_t i = 0; i < selections_.size(); ++i) {
            if (const auto& objects = options.selections.at(i)) {
                LayerBuffers& alone = selections_.at(i);
                alone.resize(shot.size);
                view.framebuffer = alone.framebuffer();
                glBindFramebuffer(GL_DRAW_FRAMEBUFFER, view.framebuffer);
                glClearBufferfi(GL_DEPTH_STENCIL, 0, 1.0F, 0);
                glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
                painter_.draw_depth_of(*objects, view, options);
                rendering.selections.at(i) = alone.textures().depth;
            }
        }
        return rendering;
    }

private:
    /// All that shadows depend on. While it stays the same, as for the tiles of a picture, they are kept.
    struct ShadowKey {
        Viewpoint camera;
        float time = 0.0F;
        RenderOptions options;

        bool operator==(const ShadowKey&) const = default;
    };

    struct Shadows {
        inkpass::materials::ShadowMaps maps;
        std::optional<ShadowKey> key{};
    };

    [[nodiscard]] std::vector<inkpass::materials::Light> lights_at(float time,
                                                                   const RenderOptions& options) const {
        if (scene_->environment.circling_lamps) {
            return options.waves.lamps_at(time);
        }
        if (!scene_->environment.lights.empty()) {
            return scene_->environment.lights;
        }
        return {{.direction = -options.sun,
                 .color = sunlight,
                 .intensity = sun_intensity,
                 .casts_shadows = true}};
    }

    [[nodiscard]] bool is_in_room(glm::vec3 eye) const {
        return room_ && glm::clamp(eye, room_->room.min, room_->room.max) == eye;
    }

    /// The sky is brightest to one side of the sun, so that two shaded walls never share a tone.
    [[nodiscard]] inkpass::materials::Lighting
    lighting_with(std::span<const inkpass::materials::Light> lights, const RenderOptions& options,
                  bool indoors) const {
        const glm::vec3 sun = options.sun / std::max(glm::length(options.sun), 1e-20F);
        return {.lights = lights,
                .sky = scene_->environment.sky.value_or(indoors ? room_light : skylight),
                .ground =
                    scene_->environment.bounce.value_or(indoors ? room_light_from_below : bounced_light),
                .sky_lean = {sun.z, 0.0F, -sun.x}};
    }

    const inkpass::materials::ShadowMaps* shadows_for(const inkpass::materials::SceneView& camera,
                                                      std::span<const inkpass::materials::Light> lights,
                                                      const RenderOptions& options, bool draft) {
        if (!options.shadows || scene_->bounds.empty() ||
            std::holds_alternative<inkpass::materials::Wireframe>(painter_.chosen_material(options))) {
            return nullptr;
        }
        const bool moves = std::ranges::any_of(
            scene_->instances, [](const Instance& instance) { return instance.motion != Motion::none; });
        const ShadowKey key{{camera.view, camera.projection}, moves ? camera.time : 0.0F, options};
        // The coarsest cascade covers the whole scene, so shadows that were fitted to any camera serve a
        // draft.
        for (const Shadows* kept : {&shadows_, &draft_shadows_}) {
            if (draft && kept->key && kept->key->time == key.time && kept->key->options == options) {
                return &kept->maps;
            }
        }
        Shadows& shadows = draft ? draft_shadows_ : shadows_;
        if (key != shadows.key) {
            shadows.key.reset();
            shadows.maps.render(
                lights, {scene_->bounds.min, scene_->bounds.max}, camera,
                [&](const inkpass::materials::SceneView& map) { painter_.draw(map, {}, options); });
            shadows.key = key;
        }
        return &shadows.maps;
    }

    /// The scene's own probes, or one for a model of a room while the eye is in it.
    [[nodiscard]] std::vector<inkpass::materials::Probe> probes_seen_from(glm::vec3 eye) const {
        std::vector<inkpass::materials::Probe> probes = scene_->environment.probes;
        for (inkpass::materials::Probe& probe : probes) {
            probe.hidden = scene_->environment.unreflected;
        }
        if (probes.empty() && room_ && is_in_room(eye)) {
            probes.push_back(*room_);
        }
        return probes;
    }

    const inkpass::materials::Probes* probes_for(glm::vec3 eye, inkpass::materials::Lighting lighting,
                                                 const RenderOptions& options) {
        const std::vector<inkpass::materials::Probe> probes = probes_seen_from(eye);
        if (probes.empty() ||
            !std::holds_alternative<inkpass::materials::Pbr>(painter_.chosen_material(options))) {
            return nullptr;
        }
        if (!probes_ || options != probe_options_) {
            probe_options_.reset();
            probes_.emplace(context_, probe_size);

            // Shadows of their own keep the reflections the same wherever the camera was at first.
            inkpass::materials::ShadowMaps shadows{context_, lamp_shadow_size * 2};
            if (lighting.shadows != nullptr) {
                shadows.render(
                    lighting.lights, {scene_->bounds.min, scene_->bounds.max}, {.view = far_away()},
                    [&](const inkpass::materials::SceneView& map) { painter_.draw(map, {}, options); });
                lighting.shadows = &shadows;
            }
            probes_->capture(probes, [&](const inkpass::materials::SceneView& face) {
                painter_.draw(face, lighting, options);
            });
            probe_options_ = options;
        }
        return &*probes_;
    }

    /// A view that sees nothing of the scene, so that one shadow map covers all of it.
    [[nodiscard]] glm::mat4 far_away() const {
        glm::mat4 view{1.0F};
        view[3].z = 1.0F - scene_->bounds.min.z;
        return view;
    }

    inkpass::Context context_;
    const Scene* scene_;
    ScenePainter painter_;
    SceneBuffers buffers_;
    std::array<LayerBuffers, 4> selections_;
    std::optional<inkpass::materials::Probe> room_;

    Shadows shadows_;
    Shadows draft_shadows_;
    std::optional<inkpass::materials::Probes> probes_;
    std::optional<RenderOptions> probe_options_;
};

Renderer::Renderer(const inkpass::Context& context, const Scene& scene)
    : engine_{std::make_unique<Engine>(context, scene)} {}
Renderer::Renderer(Renderer&&) noexcept = default;
Renderer& Renderer::operator=(Renderer&&) noexcept = default;
Renderer::~Renderer() = default;

Rendering Renderer::render(const Shot& shot, const RenderOptions& options) {
    return engine_->render(shot, options);
}

} // namespace apps
