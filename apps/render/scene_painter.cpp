#include "render/scene_painter.hpp"

#include <inkpass/effects/paint/kuwahara.hpp>
#include <inkpass/pass_graph.hpp>

#include <algorithm>
#include <cmath>

namespace apps {
namespace {

namespace materials = inkpass::materials;

constexpr float particle_size = 0.055F;
constexpr float clearest_glass = 0.1F;    // a pane that its file makes invisible still shows
constexpr float least_solid_alpha = 0.9F; // anything clearer lets the light through

bool is_shown(const Instance& instance, const RenderOptions& options, materials::Output output) {
    const std::array shown{true, options.waves.sphere, options.waves.particles, options.waves.terrain};
    return shown.at(static_cast<std::size_t>(instance.motion)) &&
           !options.hidden.contains(instance.object_id) &&
           (!instance.ground || (options.ground && output == materials::Output::shaded));
}

bool wants_pbr(const Scene& scene) {
    return scene.environment.pbr || std::ranges::any_of(scene.materials, [](const Material& material) {
               return material.normal_map || material.metallic_roughness_map || material.emissive_map;
           });
}

/// The alpha to give a material's colour, which its map then multiplies.
float blended_alpha(const Scene& scene, const Material& material) {
    const float alpha = material.color.a * material.opacity;
    if (material.alpha_cutoff > 0.0F || alpha >= 1.0F) {
        return 1.0F;
    }
    double mean_of_map = 1; // `opacity` includes it already
    if (material.color_map) {
        const std::vector<std::uint8_t>& pixels = scene.textures.at(*material.color_map).pixels;
        double sum = 1;
        for (std::size_t index = 3; index < pixels.size(); index += 4) {
            sum += pixels[index];
        }
        mean_of_map = 4 * sum / (255 * static_cast<double>(pixels.size()) + 4);
    }
    return std::clamp(static_cast<float>(alpha / mean_of_map), clearest_glass, std::nextafter(1.0F, 0.0F));
}

glm::vec3 center_of(const Scene& scene, const Instance& instance) {
    Bounds bounds;
    for (const Vertex& vertex : scene.meshes[instance.mesh].vertices) {
        bounds.include(vertex.position);
    }
    return instance.transform * glm::vec4{bounds.empty() ? glm::vec3{0.0F} : bounds.center(), 1.0F};
}

inkpass::BakedModel baked(const inkpass::Context& context, const Crowd& crowd) {
    const auto* scene = std::get_if<std::shared_ptr<const Scene>>(&crowd.model);
    return scene != nullptr ? bake_scene(context, **scene, {.views = 10, .resolution = 256})
                            : std::get<inkpass::BakedModel>(crowd.model);
}

/// Gives a kind of material the colours and maps of one mesh.
struct Dresser {
    const GpuScene& gpu;
    const Material& own;
    const RenderOptions& options;
    bool has_uvs;
    bool ground;
    float alpha; ///< Below 1 for a pane.

    [[nodiscard]] GLuint map(std::optional<std::size_t> index, bool colors) const {
        return has_uvs && options.textures ? gpu.map(index, colors) : 0;
    }

    [[nodiscard]] materials::BaseColor base(const materials::BaseColor& chosen) const {
        const bool cutout = own.alpha_cutoff > 0.0F && has_uvs; // leaves keep their shape without textures
        inkpass::Color color = options.own_colors || ground ? own.opaque_color() : chosen.color;
        color.a = alpha < 1.0F ? alpha : color.a;
        return {color,
                cutout ? gpu.map(own.color_map, true)
                       : map(options.own_colors ? own.color_map : std::nullopt, true),
                own.alpha_cutoff};
    }

    template <class Kind>
    materials::Material operator()(Kind kind) const {
        kind.base = base(kind.base);
        return kind;
    }

    materials::Material operator()(materials::Gooch gooch) const {
        gooch.base = base(gooch.base);
        return ground ? materials::Material{materials::Lambert{gooch.base}} : gooch;
    }

    materials::Material operator()(materials::Halftone halftone) const {
        halftone.base = base(halftone.base);
        halftone.use_uvs = halftone.use_uvs && has_uvs && !ground;
        return halftone;
    }

    materials::Material operator()(materials::Pbr pbr) const {
        pbr.base = base(pbr.base);
        if (options.own_finish || ground) {
            pbr.metallic = own.metallic;
            pbr.roughness = own.roughness;
            pbr.metallic_roughness_map = map(own.metallic_roughness_map, false);
        }
        pbr.emissive_map = map(own.emissive_map, true);
        pbr.emissive = own.emissive_map && pbr.emissive_map == 0 ? inkpass::Color{} : own.emissive;
        pbr.emissive_strength *= own.emissive_strength;
        pbr.normal_map = map(own.normal_map, false);
        pbr.occlusion_map = map(own.occlusion_map, false);
        pbr.light_map = map(own.light_map, true);
        return pbr;
    }

    materials::Material operator()(materials::Wireframe wireframe) const {
        wireframe.width = ground ? 0.0F : wireframe.width;
        return wireframe;
    }
};

} // namespace

ScenePainter::ScenePainter(const inkpass::Context& context, const Scene& scene)
    : scene_{&scene}, gpu_{context, scene}, renderer_{context}, pbr_{wants_pbr(scene)} {
    for (const Crowd& crowd : scene.environment.crowds) {
        imposters_.emplace_back(context, baked(context, crowd));
    }
    if (scene.environment.height_map) {
        height_map_.emplace(context, gpu_.map(scene.environment.height_map, false));
    }
    for (const Material& material : scene.materials) {
        alphas_.push_back(blended_alpha(scene, material));
    }
    for (const Instance& instance : scene.instances) {
        order_.push_back(&instance);
        if (alpha_of(instance) < 1.0F) {
            panes_.push_back({&instance, center_of(scene, instance)});
        }
    }
    // The ground comes after what hides it, and glass after what shows through it.
    std::ranges::stable_sort(order_, {}, [&](const Instance* instance) {
        const Material& material = scene.materials.at(scene.meshes.at(instance->mesh).material);
        return std::pair{material.color.a < 1.0F && material.alpha_cutoff == 0.0F, instance->ground};
    });
}

materials::Material ScenePainter::chosen_material(const RenderOptions& options) const {
    return options.material.value_or(pbr_ ? materials::Material{materials::Pbr{}} : materials::Lambert{});
}

float ScenePainter::alpha_of(const Instance& instance) const {
    return instance.ground ? 1.0F : alphas_.at(scene_->meshes.at(instance.mesh).material);
}

bool ScenePainter::separates_glass(const RenderOptions& options) const {
    return !options.opaque_glass && !std::holds_alternative<materials::Wireframe>(chosen_material(options));
}

bool ScenePainter::shows_glass(const RenderOptions& options) const {
    return separates_glass(options) && std::ranges::any_of(panes_, [&](const Pane& pane) {
               return is_shown(*pane.instance, options, materials::Output::shaded);
           });
}

std::vector<ScenePainter::Pane> ScenePainter::panes_for(const materials::SceneView& view) const {
    std::vector<Pane> panes = panes_;
    if (view.output == materials::Output::depth) {
        std::erase_if(panes, [&](const Pane& pane) {
            const Material& material = scene_->materials[scene_->meshes[pane.instance->mesh].material];
            return material.color.a * material.opacity < least_solid_alpha;
        });
    }
    const glm::vec3 eye = view.detail_origin.value_or(glm::vec3{glm::inverse(view.view)[3]});
    std::ranges::stable_sort(panes, {}, [&](const Pane& pane) { return -glm::distance(pane.center, eye); });
    return panes;
}

materials::Material ScenePainter::material_of(const Instance& instance, const RenderOptions& options) const {
    const Mesh& mesh = scene_->meshes[instance.mesh];
    return std::visit(Dresser{gpu_, scene_->materials[mesh.material], options, mesh.has_uvs, instance.ground,
                              separates_glass(options) ? alpha_of(instance) : 1.0F},
                      chosen_material(options));
}

materials::Deformation ScenePainter::deformation_of(Motion motion, const Waves& waves,
                                                    std::span<const materials::Ripple> ripples) const {
    if (motion == Motion::terrain && height_map_) {
        return {.terrain = waves.terrain_on(*height_map_)};
    }
    if (motion == Motion::ripple || motion == Motion::particles) {
        return {.ripples = ripples, .particle_size = motion == Motion::particles ? particle_size : 0.0F};
    }
    return {};
}

void ScenePainter::draw(const materials::SceneView& view, const materials::Lighting& lighting,
                        const RenderOptions& options) {
    const std::vector<materials::Ripple> ripples = options.waves.ripples();
    materials::DrawScope scope{renderer_, view, lighting};
    for (std::size_t i = 0; i < imposters_.size(); ++i) {
        imposters_[i].draw(scope, scene_->environment.crowds[i].placements, options.imposter);
    }
    const auto draw_instance = [&](const Instance& instance) {
        if (is_shown(instance, options, view.output)) {
            scope.draw(gpu_.mesh(instance.mesh), material_of(instance, options),
                       {instance.transform, instance.object_id},
                       deformation_of(instance.motion, options.waves, ripples));
        }
    };
    const bool separates = separates_glass(options);
    for (const Instance* instance : order_) {
        if (!separates || alpha_of(*instance) == 1.0F) {
            draw_instance(*instance);
        }
    }
    if (separates) {
        for (const Pane& pane : panes_for(view)) {
            draw_instance(*pane.instance);
        }
    }
}

void ScenePainter::draw_depth_of(const std::set<std::uint32_t>& objects, materials::SceneView view,
                                 const RenderOptions& options) {
    view.output = materials::Output::depth;
    view.glass_framebuffer = 0;
    const std::vector<materials::Ripple> ripples = options.waves.ripples();
    materials::DrawScope scope{renderer_, view, {}};
    for (std::size_t i = 0; i < imposters_.size(); ++i) {
        std::vector<materials::Placement> chosen = scene_->environment.crowds[i].placements;
        std::erase_if(chosen, [&](const auto& placement) { return !objects.contains(placement.object_id); });
        imposters_[i].draw(scope, chosen, options.imposter);
    }
    for (const Instance& instance : scene_->instances) {
        if (objects.contains(instance.object_id) && is_shown(instance, options, view.output)) {
            scope.draw(gpu_.mesh(instance.mesh), material_of(instance, options),
                       {instance.transform, instance.object_id},
                       deformation_of(instance.motion, options.waves, ripples));
        }
    }
}

void ScenePainter::filter_texture(const inkpass::Context& context, const RenderOptions& options) {
    const std::optional<std::size_t> index = scene_->environment.filtered_texture;
    if (!index || filter_radius_ == options.waves.panel_radius) {
        return;
    }
    const auto& [size, pixels, wrap, nearest] = scene_->textures.at(*index);
    const GlName original = create_texture(GL_SRGB8_ALPHA8, size);
    glTextureSubImage2D(original, 0, 0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, pixels.data());
    const GlName framebuffer = create_framebuffer();
    glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT0, gpu_.map(index, true), 0);

    inkpass::PassGraph graph{context};
    if (options.waves.panel_radius > 0) {
        graph.add(inkpass::Kuwahara{.radius = options.waves.panel_radius});
    }
    graph.render({.color = original}, {.framebuffer = framebuffer});
    glGenerateTextureMipmap(gpu_.map(index, true));
    filter_radius_ = options.waves.panel_radius;
}

inkpass::BakedModel bake_scene(const inkpass::Context& context, const Scene& scene,
                               inkpass::BakeOptions options) {
    const glm::dmat4 to_file = glm::inverse(scene.placement);
    Bounds bounds;
    for (const glm::vec3 corner : scene.bounds.corners()) {
        bounds.include(to_file * glm::dvec4{corner, 1.0});
    }
    options.bounds = {bounds.min, bounds.max};
    ScenePainter painter{context, scene};
    const auto draw = [&](materials::SceneView view) {
        view.view = glm::dmat4{view.view} * to_file;
        painter.draw(view, {}, {.opaque_glass = true}); // an imposter holds one surface
    };
    return inkpass::BakedModel::bake(context, draw, options);
}

} // namespace apps
