#include "materials/pipeline.hpp"

#include "materials/checks.hpp"
#include "materials/probe_state.hpp"
#include "materials/shadow_state.hpp"
#include "materials/target.hpp"

#include <algorithm>

namespace inkpass::materials {

Pipeline::Pipeline(std::shared_ptr<gl::Device> device) : device_{std::move(device)} {
    device_->enter();
    scene_buffer_ = gl::make_stream_buffer(*device_, "inkpass scene");
}

gl::StateScope& Pipeline::scope() {
    if (!scope_) {
        fail("no DrawScope is open on this renderer");
    }
    return *scope_;
}

void Pipeline::open(const SceneView& view, const Lighting& lighting) {
    const Lighting& used = view.output == Output::shaded ? lighting : Lighting{};
    view_features_ = pack_view(block_, view);
    light_features_ = pack_lighting(block_, used);
    std::ranges::copy(view.sections, sections_.begin());
    view_ = view;
    view_.sections = std::span{sections_}.first(view.sections.size());
    view_.hidden = std::span{block_.hidden}.first(view.hidden.size());
    view_.glass_framebuffer = view.output == Output::shaded ? view.glass_framebuffer : 0;
    program_ = 0;
    maps_ = {};
    blending_ = false;

    scope_.emplace(*device_);
    try {
        set_up_target();
        bind_lighting(used);
    } catch (...) {
        close();
        throw;
    }
}

void Pipeline::set_up_target() {
    const gl::Api& gl = api();
    const bool has_glass = view_.glass_framebuffer != 0;
    const TargetFormat glass =
        has_glass ? bind_target(gl, view_.glass_framebuffer, "SceneView::glass_framebuffer") : TargetFormat{};
    const TargetFormat format = bind_target(gl, view_.framebuffer, "SceneView::framebuffer");
    if (has_glass && (glass != format || view_.glass_framebuffer == view_.framebuffer)) {
        fail("SceneView::glass_framebuffer must be a second framebuffer with the same colour encoding, depth "
             "format and number of samples as SceneView::framebuffer");
    }
    const auto capped = [](const Section& section) { return section.cap != Cap::none; };
    if (view_.output != Output::depth && format.stencil_bits < 8 &&
        std::ranges::any_of(view_.sections, capped)) {
        fail("the cap of a section needs 8 stencil bits, but SceneView::framebuffer has {}: attach a "
             "DEPTH24_STENCIL8 buffer, or use Cap::none",
             format.stencil_bits);
    }
    view_features_ = view_features_.with(Feature::encode_srgb, format.color == ColorStorage::srgb_by_shader);
    scope().neutralize_mesh_state();
    scope().set_enabled(GL_FRAMEBUFFER_SRGB, format.color == ColorStorage::srgb_by_hardware);
    scope().set_enabled(GL_DEPTH_TEST, true);
    set_depth_test(true);
    set_clipping(true);
    set_writes(true, true);
    gl.ClipControl(GL_LOWER_LEFT, view_.zero_to_one_depth ? GL_ZERO_TO_ONE : GL_NEGATIVE_ONE_TO_ONE);
    gl.ViewportIndexedfv(0, &block_.viewport[0]);
    gl.PatchParameteri(GL_PATCH_VERTICES, 3);
}

void Pipeline::bind_lighting(const Lighting& lighting) {
    gl::refill(api(), scene_buffer_, sizeof block_, &block_);
    scope().bind_uniform_buffer(scene_buffer_.name());
    if (lighting.shadows != nullptr) {
        const ShadowState& shadows = ShadowState::of(*lighting.shadows);
        check_device(*shadows.device, *device_, "Lighting::shadows");
        scope().bind_texture(texture_unit::shadows, GL_TEXTURE_2D_ARRAY, shadows.texture.name(),
                             device_->sampler(GL_NEAREST));
    }
    if (lighting.probes != nullptr) {
        const ProbeState& probes = ProbeState::of(*lighting.probes);
        check_device(*probes.device, *device_, "Lighting::probes");
        scope().bind_texture(texture_unit::probes, GL_TEXTURE_CUBE_MAP_ARRAY, probes.maps.name(),
                             device_->sampler(GL_LINEAR_MIPMAP_LINEAR));
    }
}

bool Pipeline::is_hidden(std::uint32_t object_id) const {
    return std::ranges::find(view_.hidden, object_id) != view_.hidden.end();
}

const MaterialProgram& Pipeline::program_for(const PackedMaterial& packed, const MeshState& mesh,
                                             const Motion& motion) {
    Variant variant{packed.variant.shading,
                    packed.variant.features | mesh.features | motion.features | view_features_};
    if (variant.shading != Shading::unlit) {
        const bool reflects = variant.shading == Shading::pbr && light_features_.has(Feature::probes);
        variant.features = (variant.features | light_features_).with(Feature::probes, reflects);
    }
    variant.features = variant.features.with(Feature::hidden, !view_.hidden.empty() &&
                                                                  mesh.features.has(Feature::instance_ids));
    if (variant.key() != last_variant_.first) {
        last_variant_ = {variant.key(),
                         &programs_.try_emplace(variant.key(), *device_, variant).first->second};
    }
    return *last_variant_.second;
}

bool Pipeline::use_program(const MaterialProgram& program) {
    material_program_ = &program;
    return use_program(program.linked->name());
}

bool Pipeline::use_program(GLuint program) {
    if (std::exchange(program_, program) == program) {
        return false;
    }
    api().UseProgram(program);
    return true;
}

void Pipeline::bind_map(std::size_t unit, GLuint texture) {
    if (texture != 0 && maps_.at(unit) != texture) {
        check_texture(api(), texture, map_names.at(unit));
        scope().bind_texture(static_cast<GLuint>(unit), GL_TEXTURE_2D, texture, 0);
        maps_.at(unit) = texture;
    }
}

void Pipeline::check_maps(const PackedMaterial& packed) const {
    for (std::size_t unit = 0; unit < packed.maps.size(); ++unit) {
        if (packed.maps[unit] != 0) {
            check_texture(api(), packed.maps[unit], map_names.at(unit));
        }
    }
}

void Pipeline::apply(const PackedMaterial& packed) {
    for (std::size_t unit = 0; unit < packed.maps.size(); ++unit) {
        bind_map(unit, packed.maps[unit]);
    }
    api().Uniform4fv(material_program_->values, static_cast<GLsizei>(packed.value_count),
                     &packed.values[0][0]);
    set_blending(packed.blends);
}

void Pipeline::apply(const Motion& motion) {
    const gl::Api& gl = api();
    if (motion.ripple_count > 0) {
        gl.Uniform1i(material_program_->ripple_count, motion.ripple_count);
        gl.Uniform4fv(material_program_->ripples, 2 * motion.ripple_count, &motion.ripples[0][0]);
    }
    if (motion.height_map) {
        gl.Uniform4fv(material_program_->terrain_wave, 1, &motion.terrain_wave[0]);
        gl.Uniform4fv(material_program_->terrain_shape, 1, &motion.terrain_shape[0]);
        scope().bind_texture(texture_unit::height_map, GL_TEXTURE_2D, motion.height_map->heights,
                             device_->sampler(GL_LINEAR));
        scope().bind_texture(texture_unit::height_ranges, GL_TEXTURE_2D, motion.height_map->ranges.name(),
                             device_->sampler(GL_NEAREST_MIPMAP_NEAREST));
    }
    if (motion.particle_size > 0.0F) {
        gl.Uniform1f(material_program_->particle_size, motion.particle_size);
    }
}

void Pipeline::place(const Placement& placement) const {
    api().UniformMatrix4fv(material_program_->transform, 1, GL_FALSE, &placement.transform[0][0]);
    api().Uniform1ui(material_program_->object_id, placement.object_id);
}

void Pipeline::draw_faces(const MeshState& mesh, const Motion& motion) const {
    api().BindVertexArray(mesh.vertex_array.name());
    if (motion.particle_size > 0.0F) {
        mesh.draw_points();
    } else {
        mesh.draw_triangles(motion.height_map ? GL_PATCHES : GL_TRIANGLES);
    }
}

void Pipeline::set_blending(bool enabled) {
    if (std::exchange(blending_, enabled) != enabled) {
        (enabled ? api().Enablei : api().Disablei)(GL_BLEND, 0);
    }
}

void Pipeline::set_clipping(bool enabled) {
    for (GLenum i = 0; i < view_.sections.size(); ++i) {
        scope().set_enabled(GL_CLIP_DISTANCE0 + i, enabled);
    }
}

void Pipeline::set_writes(bool color, bool geometry) const {
    const GLuint written = view_.output == Output::depth ? 0 : view_.output == Output::shaded ? 3 : 4;
    for (GLuint i = 0; i < gl::StateScope::draw_buffers; ++i) {
        const GLboolean on = i < written && (i == 0 ? color : geometry) ? GL_TRUE : GL_FALSE;
        api().ColorMaski(i, on, on, on, on);
    }
    api().DepthMask(geometry ? GL_TRUE : GL_FALSE);
}

void Pipeline::set_depth_test(bool nearer) const {
    if (view_.reversed_depth) {
        api().DepthFunc(nearer ? GL_GEQUAL : GL_LESS);
    } else {
        api().DepthFunc(nearer ? GL_LEQUAL : GL_GREATER);
    }
}

} // namespace inkpass::materials
