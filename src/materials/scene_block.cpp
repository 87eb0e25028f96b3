#include "materials/scene_block.hpp"

#include "materials/checks.hpp"
#include "materials/probe_state.hpp"
#include "materials/shadow_state.hpp"

#include <algorithm>

namespace inkpass::materials {
namespace {

glm::mat4 checked_inverse(const glm::mat4& matrix, std::string_view name) {
    const glm::mat4 inverse{glm::inverse(glm::dmat4{matrix})};
    if (!std::isfinite(glm::dot(inverse * glm::vec4{1.0F}, glm::vec4{1.0F}))) {
        fail("{} has no inverse: it must be a camera's matrix, with finite numbers", name);
    }
    return inverse;
}

void pack_camera(SceneBlock& block, const SceneView& view) {
    const glm::mat4 camera = checked_inverse(view.view, "SceneView::view");
    const glm::mat4 from_clip = camera * checked_inverse(view.projection, "SceneView::projection");
    const float farther = view.reversed_depth ? -1.0F : 1.0F;
    const bool parallel = view.projection[2][3] == 0.0F;
    block.offset_to_clip = view.projection * glm::mat4{glm::mat3{view.view}};
    block.normal_to_view = glm::transpose(glm::mat3{camera});
    block.eye = camera[3];
    block.parallel_to_eye = parallel ? -farther * glm::normalize(glm::vec3{from_clip[2]}) : glm::vec3{0.0F};
    block.viewport = view.viewport;
    block.pixel_size =
        2.0F * glm::length(camera[1]) / (std::abs(view.projection[1][1]) * std::max(block.viewport.w, 1.0F));
    block.pixel_scale = checked(view.pixel_scale, 1.0F / 64, 256, "SceneView::pixel_scale");
    block.detail_origin = finite(view.detail_origin.value_or(block.eye), "SceneView::detail_origin");
    block.depth_window =
        view.zero_to_one_depth ? glm::vec4{0, 1, farther, 0} : glm::vec4{0.5F, 0.5F, farther, 0};
}

Features pack_shadows(SceneBlock& block, const Lighting& lighting, const ShadowState& shadows) {
    Features features;
    block.shadow_size = static_cast<float>(shadows.size);
    for (std::size_t i = 0; i < shadows.layouts.size(); ++i) {
        const ShadowLayout& layout = shadows.layouts[i];
        if (layout.light_index >= lighting.lights.size() ||
            lighting.lights[layout.light_index].type != layout.type) {
            fail("Lighting::shadows was rendered for other lights: render it again with these");
        }
        if (lighting.lights[layout.light_index].casts_shadows) {
            LightBlock& light = block.lights.at(layout.light_index);
            light.shadow = static_cast<std::int32_t>(i);
            light.position = layout.type == LightType::directional ? layout.origin : light.position;
            block.shadows.at(i) = layout.block;
            features = features.with(layout.type == LightType::directional ? Feature::sun_shadows
                                                                           : Feature::local_shadows);
        }
    }
    return features;
}

} // namespace

Features pack_view(SceneBlock& block, const SceneView& view) {
    if (view.viewport.z < 0 || view.viewport.w < 0) {
        fail("SceneView::viewport is {}x{}, but a size cannot be negative", view.viewport.z, view.viewport.w);
    }
    check_count(view.sections.size(), max_sections, "sections");
    check_count(view.hidden.size(), max_hidden, "hidden objects");
    checked(view.time, -1e12F, 1e12F, "SceneView::time");
    pack_camera(block, view);

    block.sections.fill({0, 0, 0, 1});
    std::ranges::transform(view.sections, block.sections.begin(), [&](const Section& section) {
        check_declared(section);
        const glm::vec3 normal = unit(section.normal, "Section::normal");
        return glm::vec4{-normal, glm::dot(normal, section.point - block.eye)};
    });
    if (!view.hidden.empty()) {
        block.hidden.fill(view.hidden.front());
        std::ranges::copy(view.hidden, block.hidden.begin());
    }
    return Features{}
        .with(Feature::sections, !view.sections.empty())
        .with(Feature::output_depth, view.output == Output::depth)
        .with(Feature::output_surface, view.output == Output::surface);
}

LightBlock pack_light(const Light& light) {
    const bool local = light.type != LightType::directional;
    const float angle = glm::radians(checked(light.spot_angle, 1, 85, "Light::spot_angle"));
    const float range = checked(light.range, 0, unbounded, "Light::range");
    for (int i = 0; i < 3; ++i) {
        checked(light.attenuation[i], 0, unbounded, "Light::attenuation");
    }
    return {.position = finite(light.position, "Light::position"),
            .local = local ? 1.0F : 0.0F,
            .direction = light.type == LightType::point ? Light{}.direction
                                                        : unit(light.direction, "Light::direction"),
            .spot_exponent = checked(light.spot_exponent, 0, 1e4F, "Light::spot_exponent"),
            .color = linear(light.color, "Light::color") *
                     checked(light.intensity, 0, unbounded, "Light::intensity"),
            .shadow = -1,
            .attenuation = local ? light.attenuation : Light{}.attenuation,
            .spot = light.type == LightType::spot ? 1.0F : 0.0F,
            .spot_cosines = {std::cos(angle), std::cos(0.9F * angle)},
            .inverse_range = range > 0.0F ? 1.0F / std::max(range, 1e-6F) : 0.0F};
}

Features pack_lighting(SceneBlock& block, const Lighting& lighting) {
    const std::span<const Light> lights = lighting.lights;
    check_count(lights.size(), max_lights, "lights");
    block.lights[0] = pack_light({.intensity = 0.0F});
    std::ranges::transform(lights, block.lights.begin(), pack_light);
    block.light_count = static_cast<std::int32_t>(lights.size());
    block.sky = linear(lighting.sky, "Lighting::sky");
    block.ground = linear(lighting.ground, "Lighting::ground");
    block.up = unit(lighting.up, "Lighting::up");
    block.sky_axis = unit(block.up + lighting.sky_lean, "Lighting::up plus sky_lean");

    const bool lone_sun = lights.empty() || (lights.size() == 1 && lights[0].type == LightType::directional);
    Features features = Features{}.with(Feature::many_lights, !lone_sun);
    if (lighting.shadows != nullptr) {
        features = features | pack_shadows(block, lighting, ShadowState::of(*lighting.shadows));
    }
    if (lighting.probes != nullptr) {
        const ProbeState& probes = ProbeState::of(*lighting.probes);
        std::ranges::copy(probes.blocks, block.probes.begin());
        block.probe_count = static_cast<std::int32_t>(probes.blocks.size());
        block.probe_levels = static_cast<float>(probes.levels);
        features = features.with(Feature::probes, !probes.blocks.empty());
    }
    return features;
}

} // namespace inkpass::materials
