#include "imposter/levels.hpp"
#include "imposter/survey.hpp"
#include "materials/checks.hpp"
#include "materials/mesh_state.hpp"

#include <inkpass/materials/draw_scope.hpp>

#include <bit>

namespace inkpass {
namespace imposter {
namespace {

constexpr int bounds_side = 256;
constexpr int survey_side = 128;
constexpr float survey_share = 0.3F;   // of the time
constexpr float farthest_model = 2000; // in radii from the origin, for floats to place a texel

/// One picture finds where the model lies, and a second spends all its texels there.
View bake_view(const Camera& camera, const materials::Box& bounds, glm::vec3 forward, int resolution) {
    Frustum frustum = frustum_around(bounds, forward);
    if (const std::optional<materials::Box> seen = seen_part(camera.shoot_depth(bounds, frustum))) {
        const glm::vec3 margin{glm::vec2{1.5F / static_cast<float>(resolution)}, 0.0F};
        const glm::vec3 low =
            glm::mix(frustum.low, frustum.high, glm::vec3{glm::vec2{seen->min}, 0.0F} - margin);
        frustum.high = glm::mix(frustum.low, frustum.high, glm::vec3{glm::vec2{seen->max}, 1.0F} + margin);
        frustum.low = low;
    }
    return {frustum, gather_samples(camera.shoot(bounds, frustum), frustum)};
}

std::optional<materials::Box> box_of(const materials::MeshState& mesh) {
    if (mesh.features.has(materials::Feature::instance_transforms)) {
        return std::nullopt;
    }
    std::optional<materials::Box> box;
    for (const glm::vec3 point : mesh.positions()) {
        if (std::isfinite(point.x + point.y + point.z)) {
            box = box ? materials::Box{glm::min(box->min, point), glm::max(box->max, point)}
                      : materials::Box{point, point};
        }
    }
    return box.value_or(materials::Box{});
}

} // namespace

void check_shape(long long views, long long resolution) {
    if (views < least_views || views > most_views) {
        fail("an imposter has {} to {} views, not {}", least_views, most_views, views);
    }
    if (resolution < least_resolution || resolution > most_resolution ||
        !std::has_single_bit(static_cast<unsigned>(resolution))) {
        fail("an imposter's resolution is a power of two from {} to {}, not {}", least_resolution,
             most_resolution, resolution);
    }
}

} // namespace imposter

BakedModel BakedModel::bake(const Context& context, const materials::DrawScene& draw,
                            const BakeOptions& options) {
    using namespace imposter;
    check_shape(options.views, options.resolution);
    if (options.bounds) {
        materials::check_box(*options.bounds, "BakeOptions::bounds");
    }
    gl::Device& device = *gl::Device::whole_of(context, "imposters");
    device.enter();
    const auto report = [&](float done) { options.progress ? options.progress(done) : void(); };

    Model model{.bounds = find_bounds(Camera{device, draw, bounds_side}, options.bounds)};
    if (glm::length(center_of(model.bounds)) > farthest_model * radius_of(model.bounds)) {
        fail("the model is too far from the origin, for its size, to be baked: move it there");
    }
    const std::vector<glm::vec3> directions =
        choose_directions(Camera{device, draw, survey_side}, model.bounds, options.views,
                          [&](float done) { report(survey_share * done); });
    const Camera camera{device, draw, 2 * options.resolution};
    for (const glm::vec3 direction : directions) {
        model.views.push_back(bake_view(camera, model.bounds, direction, options.resolution));
        report(glm::mix(survey_share, 1.0F,
                        static_cast<float>(model.views.size()) / static_cast<float>(options.views)));
    }
    return Model::share(std::move(model));
}

BakedModel BakedModel::bake(const Context& context, const materials::Mesh& mesh,
                            const materials::Material& material, const BakeOptions& options) {
    materials::Renderer renderer{context};
    const materials::MeshState& state = *materials::MeshState::of(mesh);
    materials::check_device(*state.device, *gl::Device::whole_of(context, "imposters"), "the Mesh to bake");
    BakeOptions bounded = options;
    bounded.bounds = options.bounds ? options.bounds : imposter::box_of(state);
    return bake(
        context,
        [&](const materials::SceneView& view) {
            materials::DrawScope{renderer, view}.draw(mesh, material);
        },
        bounded);
}

materials::Box BakedModel::bounds() const {
    return model_->bounds;
}

int BakedModel::views() const {
    return static_cast<int>(model_->views.size());
}

int BakedModel::resolution() const {
    return model_->resolution();
}

} // namespace inkpass
