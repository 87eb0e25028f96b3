#include "materials/shadow_state.hpp"

#include "materials/checks.hpp"
#include "materials/offscreen.hpp"

namespace inkpass::materials {
namespace {

void reserve_layers(ShadowState& state, int layers) {
    if (layers > state.layers) {
        state.layers = 0;
        state.texture = {};
        state.texture = gl::make_texture(
            *state.device, {GL_TEXTURE_2D_ARRAY, GL_DEPTH_COMPONENT32F, state.size, state.size, layers},
            "inkpass shadow maps");
        state.layers = layers;
    }
}

} // namespace

ShadowMaps::ShadowMaps(const Context& context, int size) : state_{std::make_unique<ShadowState>()} {
    state_->device = gl::Device::whole_of(context, "materials");
    state_->device->enter();
    state_->size = static_cast<int>(checked(static_cast<float>(size), 64, 16384, "the size of shadow maps"));
    state_->framebuffer = gl::make_framebuffer(*state_->device, "inkpass shadow maps");
    state_->device->api().NamedFramebufferDrawBuffer(state_->framebuffer.name(), GL_NONE);
}

ShadowMaps::ShadowMaps(ShadowMaps&&) noexcept = default;
ShadowMaps& ShadowMaps::operator=(ShadowMaps&&) noexcept = default;
ShadowMaps::~ShadowMaps() = default;

void ShadowMaps::render(std::span<const Light> lights, const Box& casters, const SceneView& camera,
                        const DrawScene& draw) {
    ShadowState& state = *state_;
    state.device->enter();
    check_box(casters, "the box of shadow casters");
    SceneBlock checked_camera{};
    pack_view(checked_camera, camera);

    std::vector<ShadowLayout> layouts;
    int layers = 0;
    for (std::size_t i = 0; i < lights.size(); ++i) {
        if (lights[i].casts_shadows) {
            layouts.push_back(lay_out_shadow(lights[i], casters, camera, state.size, layers));
            layouts.back().light_index = i;
            layers += layouts.back().camera_count;
        }
    }
    check_count(layouts.size(), max_shadows, "lights that cast shadows");
    state.layouts.clear();
    reserve_layers(state, layers);

    SceneView view{.framebuffer = state.framebuffer.name(),
                   .viewport = {0, 0, state.size, state.size},
                   .time = camera.time,
                   .sections = camera.sections,
                   .hidden = camera.hidden,
                   .output = Output::depth,
                   .detail_origin = checked_camera.detail_origin};
    int layer = 0;
    for (const ShadowLayout& layout : layouts) {
        for (const ShadowCamera& map : std::span{layout.cameras}.first(layout.camera_count)) {
            state.device->api().NamedFramebufferTextureLayer(view.framebuffer, GL_DEPTH_ATTACHMENT,
                                                             state.texture.name(), 0, layer++);
            view.view = map.view;
            view.projection = map.projection;
            draw_offscreen(*state.device, view, {}, draw);
        }
    }
    state.layouts = std::move(layouts);
}

} // namespace inkpass::materials
