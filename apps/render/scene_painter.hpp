#pragma once

#include "render/gpu_scene.hpp"
#include "render/renderer.hpp"

#include <inkpass/materials.hpp>

namespace apps {

/// Draws a scene's instances into any view: the picture, a shadow map, a probe or an imposter's.
class ScenePainter {
public:
    /// The scene must outlive it.
    ScenePainter(const inkpass::Context& context, const Scene& scene);

    void draw(const inkpass::materials::SceneView& view, const inkpass::materials::Lighting& lighting,
              const RenderOptions& options);

    /// Draws the depth of these objects alone.
    void draw_depth_of(const std::set<std::uint32_t>& objects, inkpass::materials::SceneView view,
                       const RenderOptions& options);

    /// Brings the scene's filtered texture, if it has one, up to date with the options.
    void filter_texture(const inkpass::Context& context, const RenderOptions& options);

    /// The options' material, or else the scene's.
    [[nodiscard]] inkpass::materials::Material chosen_material(const RenderOptions& options) const;

    /// Whether the picture needs a glass layer.
    [[nodiscard]] bool shows_glass(const RenderOptions& options) const;

private:
    struct Pane {
        const Instance* instance;
        glm::vec3 center;
    };

    [[nodiscard]] bool separates_glass(const RenderOptions& options) const;

    /// Below 1 for a pane.
    [[nodiscard]] float alpha_of(const Instance& instance) const;

    /// Those that the view draws, from the farthest to the nearest.
    [[nodiscard]] std::vector<Pane> panes_for(const inkpass::materials::SceneView& view) const;

    [[nodiscard]] inkpass::materials::Material material_of(const Instance& instance,
                                                           const RenderOptions& options) const;
    [[nodiscard]] inkpass::materials::Deformation
    deformation_of(Motion motion, const Waves& waves,
                   std::span<const inkpass::materials::Ripple> ripples) const;

    const Scene* scene_;
    GpuScene gpu_;
    inkpass::materials::Renderer renderer_;
    std::optional<inkpass::materials::HeightMap> height_map_;
    std::vector<const Instance*> order_;
    std::vector<float> alphas_; ///< One for each material.
    std::vector<Pane> panes_;
    bool pbr_;
    std::optional<int> filter_radius_;
    std::vector<inkpass::Imposter> imposters_; ///< One for each crowd.
};

/// Bakes all of a scene but its ground, in the coordinates of its file.
inkpass::BakedModel bake_scene(const inkpass::Context& context, const Scene& scene,
                               inkpass::BakeOptions options);

} // namespace apps
