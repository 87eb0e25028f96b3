#include "gl/state_scope.hpp"

#include "gl/device.hpp"
#include "gl/texture_target.hpp"

#include <algorithm>
#include <span>

namespace inkpass::gl {
namespace {

constexpr auto pixel_store_names = std::to_array<GLenum>(
    {GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_IMAGE_HEIGHT, GL_UNPACK_SKIP_PIXELS,
     GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES, GL_PACK_ALIGNMENT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS,
     GL_PACK_SKIP_ROWS, GL_UNPACK_SWAP_BYTES, GL_UNPACK_LSB_FIRST, GL_PACK_IMAGE_HEIGHT, GL_PACK_SKIP_IMAGES,
     GL_PACK_SWAP_BYTES, GL_PACK_LSB_FIRST});

std::span<const GLenum> pixel_store_of(const Features& features) {
    constexpr std::size_t on_es = 10;
    return std::span{pixel_store_names}.first(features.es ? on_es : pixel_store_names.size());
}

constexpr auto image_binding_names =
    std::to_array<GLenum>({GL_IMAGE_BINDING_NAME, GL_IMAGE_BINDING_LEVEL, GL_IMAGE_BINDING_LAYERED,
                           GL_IMAGE_BINDING_LAYER, GL_IMAGE_BINDING_ACCESS, GL_IMAGE_BINDING_FORMAT});

constexpr auto mesh_setting_names =
    std::to_array<GLenum>({GL_FRONT_FACE, GL_CULL_FACE_MODE, GL_PATCH_VERTICES, GL_PROVOKING_VERTEX});
constexpr auto front_stencil_names =
    std::to_array<GLenum>({GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK, GL_STENCIL_FAIL,
                           GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS, GL_STENCIL_WRITEMASK});
constexpr auto back_stencil_names = std::to_array<GLenum>(
    {GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF, GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_BACK_FAIL,
     GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS, GL_STENCIL_BACK_WRITEMASK});
constexpr auto blend_names =
    std::to_array<GLenum>({GL_BLEND_SRC_RGB, GL_BLEND_DST_RGB, GL_BLEND_SRC_ALPHA, GL_BLEND_DST_ALPHA,
                           GL_BLEND_EQUATION_RGB, GL_BLEND_EQUATION_ALPHA});

} // namespace

StateScope::StateScope(Device& device, bool trusting)
    : gl_{&device.api()}, features_{&device.features()}, saves_{device.saves_state()},
      masked_buffers_{gl_->ColorMaski != nullptr ? features_->draw_buffers : 1} {
    const bool asks = saves_ || !trusting;
    if (asks || device.has_waiting()) {
        device.enter();
    }
    if (asks && gl_->PauseTransformFeedback != nullptr &&
        get_integer(*gl_, GL_TRANSFORM_FEEDBACK_ACTIVE) != 0 &&
        get_integer(*gl_, GL_TRANSFORM_FEEDBACK_PAUSED) == 0) {
        gl_->PauseTransformFeedback();
        paused_feedback_ = true;
        program_ = get_integer(*gl_, GL_CURRENT_PROGRAM);
    }
    if (saves_) {
        save_pipeline();
    }
    neutralize_pipeline();
}

StateScope::~StateScope() {
    if (saves_) {
        restore_pipeline();
        restore_bindings();
        restore_mesh_state();
    }
    if (paused_feedback_) {
        gl_->UseProgram(program_);
        gl_->ResumeTransformFeedback();
    }
}

void StateScope::save_pipeline() {
    const Api& gl = *gl_;
    program_ = get_integer(gl, GL_CURRENT_PROGRAM);
    vertex_array_ = get_integer(gl, GL_VERTEX_ARRAY_BINDING);
    draw_framebuffer_ = get_integer(gl, GL_DRAW_FRAMEBUFFER_BINDING);
    read_framebuffer_ = get_integer(gl, GL_READ_FRAMEBUFFER_BINDING);
    active_texture_ = get_integer(gl, GL_ACTIVE_TEXTURE);
    if (gl.ClipControl != nullptr) {
        clip_origin_ = get_integer(gl, GL_CLIP_ORIGIN);
        clip_depth_ = get_integer(gl, GL_CLIP_DEPTH_MODE);
    }
    if (gl.PolygonMode != nullptr) {
        gl.GetIntegerv(GL_POLYGON_MODE, polygon_mode_.data());
    }
    // Asked without an index, the driver tells of viewport 0 and of draw buffer 0.
    scissor_ = gl.IsEnabled(GL_SCISSOR_TEST);
    gl.GetFloatv(GL_VIEWPORT, viewport_.data());
    buffers_[0].blend = gl.IsEnabled(GL_BLEND);
    gl.GetBooleanv(GL_COLOR_WRITEMASK, buffers_[0].mask.data());
    for (GLuint i = 1; i < masked_buffers_; ++i) {
        std::array<GLint, 4> mask{};
        gl.GetIntegeri_v(GL_COLOR_WRITEMASK, i, mask.data()); // ES 3.0 has no glGetBooleani_v
        std::ranges::transform(mask, buffers_[i].mask.begin(),
                               [](GLint on) -> GLboolean { return on != 0 ? GL_TRUE : GL_FALSE; });
        buffers_[i].blend = gl.IsEnabledi(GL_BLEND, i);
    }
    if (features_->compatibility_profile) {
        clamp_fragment_color_ = get_integer(gl, GL_CLAMP_FRAGMENT_COLOR);
    }
}

void StateScope::neutralize_pipeline() {
    const Api& gl = *gl_;
    for (const GLenum capability : features_->switches) {
        set_enabled(capability, false);
    }
    if (features_->es_srgb_switch) {
        set_enabled(GL_FRAMEBUFFER_SRGB, true);
    }
    if (gl.ClipControl != nullptr) {
        gl.ClipControl(GL_LOWER_LEFT, GL_NEGATIVE_ONE_TO_ONE);
    }
    if (gl.PolygonMode != nullptr) {
        gl.PolygonMode(GL_FRONT_AND_BACK, GL_FILL);
    }
    set_scissor_test(false);
    for (GLuint i = 0; i < masked_buffers_; ++i) {
        set_draw_buffer(i, {GL_FALSE, {GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE}});
    }
    if (features_->compatibility_profile) {
        set_enabled(GL_ALPHA_TEST, false);
        set_enabled(GL_POLYGON_STIPPLE, false);
        gl.ClampColor(GL_CLAMP_FRAGMENT_COLOR, GL_FIXED_ONLY);
    }
}

void StateScope::restore_pipeline() const {
    const Api& gl = *gl_;
    for (const Capability& capability : std::span{capabilities_}.first(capability_count_)) {
        (capability.was_enabled ? gl.Enable : gl.Disable)(capability.name);
    }
    if (gl.ClipControl != nullptr) {
        gl.ClipControl(clip_origin_, clip_depth_);
    }
    if (gl.PolygonMode != nullptr) {
        gl.PolygonMode(GL_FRONT_AND_BACK, polygon_mode_[0]);
    }
    set_scissor_test(scissor_ == GL_TRUE);
    set_viewport(viewport_);
    for (GLuint i = 0; i < masked_buffers_; ++i) {
        set_draw_buffer(i, buffers_[i]);
    }
    if (scissor_box_) {
        set_scissor_box(*scissor_box_);
    }
    if (depth_state_) {
        gl.DepthFunc(depth_state_->function);
        gl.DepthMask(depth_state_->mask != 0 ? GL_TRUE : GL_FALSE);
        set_depth_range(depth_state_->range);
    }
    if (features_->compatibility_profile) {
        gl.PolygonMode(GL_BACK, polygon_mode_[1]);
        gl.ClampColor(GL_CLAMP_FRAGMENT_COLOR, clamp_fragment_color_);
    }
}

void StateScope::set_viewport(int x, int y, int width, int height) const {
    set_viewport({static_cast<float>(x), static_cast<float>(y), static_cast<float>(width),
                  static_cast<float>(height)});
}

void StateScope::set_viewport(const std::array<GLfloat, 4>& viewport) const {
    if (gl_->ViewportIndexedfv != nullptr) {
        gl_->ViewportIndexedfv(0, viewport.data());
    } else {
        gl_->Viewport(static_cast<GLint>(viewport[0]), static_cast<GLint>(viewport[1]),
                      static_cast<GLsizei>(viewport[2]), static_cast<GLsizei>(viewport[3]));
    }
}

void StateScope::set_scissor_test(bool enabled) const {
    if (gl_->ScissorIndexedv != nullptr) {
        (enabled ? gl_->Enablei : gl_->Disablei)(GL_SCISSOR_TEST, 0);
    } else {
        (enabled ? gl_->Enable : gl_->Disable)(GL_SCISSOR_TEST);
    }
}

void StateScope::set_scissor_box(const std::array<GLint, 4>& box) const {
    if (gl_->ScissorIndexedv != nullptr) {
        gl_->ScissorIndexedv(0, box.data());
    } else {
        gl_->Scissor(box[0], box[1], box[2], box[3]);
    }
}

void StateScope::save_scissor_box() {
    if (saves_ && !scissor_box_) {
        gl_->GetIntegerv(GL_SCISSOR_BOX, scissor_box_.emplace().data());
    }
}

void StateScope::close_scissor() {
    save_scissor_box();
    set_scissor_test(true);
    set_scissor_box({});
}

void StateScope::set_draw_buffer(GLuint index, const DrawBuffer& state) const {
    const auto& [blend, mask] = state;
    if (gl_->ColorMaski != nullptr) {
        (blend == GL_TRUE ? gl_->Enablei : gl_->Disablei)(GL_BLEND, index);
        gl_->ColorMaski(index, mask[0], mask[1], mask[2], mask[3]);
    } else {
        (blend == GL_TRUE ? gl_->Enable : gl_->Disable)(GL_BLEND);
        gl_->ColorMask(mask[0], mask[1], mask[2], mask[3]);
    }
}

void StateScope::set_depth_range(const std::array<GLdouble, 2>& range) const {
    if (gl_->DepthRangeIndexed != nullptr) {
        gl_->DepthRangeIndexed(0, range[0], range[1]);
    } else if (features_->es) {
        gl_->DepthRangef(static_cast<GLfloat>(range[0]), static_cast<GLfloat>(range[1]));
    } else {
        gl_->DepthRange(range[0], range[1]);
    }
}

void StateScope::neutralize_depth_state() {
    const Api& gl = *gl_;
    if (saves_ && !depth_state_) {
        depth_state_ = {get_integer(gl, GL_DEPTH_FUNC), get_integer(gl, GL_DEPTH_WRITEMASK), {}};
        if (features_->es) {
            std::array<GLfloat, 2> range{};
            gl.GetFloatv(GL_DEPTH_RANGE, range.data());
            std::ranges::copy(range, depth_state_->range.begin());
        } else {
            gl.GetDoublev(GL_DEPTH_RANGE, depth_state_->range.data());
        }
    }
    set_depth_range({0.0, 1.0});
    gl.DepthMask(GL_TRUE);
}

void StateScope::restore_bindings() const {
    const Api& gl = *gl_;
    // A program that the host deleted while it was in use went away when ours replaced it.
    gl.UseProgram(gl.IsProgram(program_) == GL_TRUE ? program_ : 0);
    gl.BindVertexArray(vertex_array_);
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, draw_framebuffer_);
    gl.BindFramebuffer(GL_READ_FRAMEBUFFER, read_framebuffer_);
    for (const TextureBinding& binding : std::span{textures_}.first(texture_count_)) {
        gl.ActiveTexture(GL_TEXTURE0 + binding.unit);
        gl.BindTexture(binding.target, binding.texture);
    }
    gl.ActiveTexture(active_texture_);
    for (GLuint unit = 0; unit < texture_units; ++unit) {
        if (sampler_saved_[unit]) {
            gl.BindSampler(unit, samplers_[unit]);
        }
    }
    if (image_saved_) {
        gl.BindImageTexture(0, image_[0], image_[1], image_[2] != 0 ? GL_TRUE : GL_FALSE, image_[3],
                            image_[4], image_[5]);
    }
    if (pixel_transfer_saved_) {
        gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, pixel_buffers_[0]);
        gl.BindBuffer(GL_PIXEL_PACK_BUFFER, pixel_buffers_[1]);
        for (std::size_t i = 0; i < pixel_store_of(*features_).size(); ++i) {
            gl.PixelStorei(pixel_store_names[i], pixel_store_[i]);
        }
    }
}

void StateScope::set_enabled(GLenum capability, bool enabled) {
    const auto saved = std::span{capabilities_}.first(capability_count_);
    if (saves_ && std::ranges::find(saved, capability, &Capability::name) == saved.end()) {
        capabilities_.at(capability_count_++) = {capability, gl_->IsEnabled(capability) == GL_TRUE};
    }
    (enabled ? gl_->Enable : gl_->Disable)(capability);
}

void StateScope::bind_texture(GLuint unit, GLenum target, GLuint texture, GLuint sampler) {
    const Api& gl = *gl_;
    gl.ActiveTexture(GL_TEXTURE0 + unit);
    const auto is_this = [&](const TextureBinding& saved) {
        return saved.unit == unit && saved.target == target;
    };
    if (saves_ && std::ranges::none_of(std::span{textures_}.first(texture_count_), is_this)) {
        textures_.at(texture_count_++) = {unit, target, get_integer(gl, binding_query(target))};
        if (!sampler_saved_.test(unit)) {
            samplers_[unit] = get_integer(gl, GL_SAMPLER_BINDING);
            sampler_saved_.set(unit);
        }
    }
    gl.BindTexture(target, texture);
    gl.BindSampler(unit, sampler);
}

void StateScope::bind_image(GLuint texture, GLenum format) {
    if (saves_ && !std::exchange(image_saved_, true)) {
        std::ranges::transform(image_binding_names, image_.begin(),
                               [this](GLenum name) { return get_integer(*gl_, name, 0); });
    }
    gl_->BindImageTexture(0, texture, 0, GL_FALSE, 0, GL_READ_WRITE, format);
}

void StateScope::neutralize_pixel_transfer() {
    const Api& gl = *gl_;
    if (saves_ && !std::exchange(pixel_transfer_saved_, true)) {
        pixel_buffers_ = {get_integer(gl, GL_PIXEL_UNPACK_BUFFER_BINDING),
                          get_integer(gl, GL_PIXEL_PACK_BUFFER_BINDING)};
        std::ranges::transform(pixel_store_of(*features_), pixel_store_.begin(),
                               [&gl](GLenum name) { return get_integer(gl, name); });
    }
    gl.BindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    gl.BindBuffer(GL_PIXEL_PACK_BUFFER, 0);
    for (const GLenum name : pixel_store_of(*features_)) {
        gl.PixelStorei(name, name == GL_UNPACK_ALIGNMENT || name == GL_PACK_ALIGNMENT ? 1 : 0);
    }
}

void StateScope::neutralize_mesh_state() {
    const Api& gl = *gl_;
    if (saves_ && !mesh_state_) {
        save_mesh_state();
    }
    set_enabled(GL_MULTISAMPLE, true);
    set_enabled(GL_TEXTURE_CUBE_MAP_SEAMLESS, true);
    neutralize_depth_state();
    gl.StencilMask(~0U);
    gl.FrontFace(GL_CCW);
    gl.ProvokingVertex(GL_LAST_VERTEX_CONVENTION);
    gl.BlendFunci(0, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
    gl.BlendEquationi(0, GL_FUNC_ADD);
}

void StateScope::save_mesh_state() {
    const Api& gl = *gl_;
    const auto get = [&gl](GLenum name) { return get_integer(gl, name); };
    MeshSettings& saved = mesh_state_.emplace();
    std::ranges::transform(mesh_setting_names, saved.settings.begin(), get);
    std::ranges::transform(front_stencil_names, saved.stencil[0].begin(), get);
    std::ranges::transform(back_stencil_names, saved.stencil[1].begin(), get);
    std::ranges::transform(blend_names, saved.blend.begin(),
                           [&gl](GLenum name) { return get_integer(gl, name, 0); });
    save_scissor_box();
}

void StateScope::restore_mesh_state() const {
    const Api& gl = *gl_;
    if (mesh_state_) {
        const auto& [settings, stencil, blend] = *mesh_state_;
        gl.FrontFace(settings[0]);
        gl.CullFace(settings[1]);
        gl.PatchParameteri(GL_PATCH_VERTICES, settings[2]);
        gl.ProvokingVertex(settings[3]);
        for (const GLenum face : {GL_FRONT, GL_BACK}) {
            const std::array<GLint, 7>& side = stencil[face == GL_BACK ? 1 : 0];
            gl.StencilFuncSeparate(face, side[0], side[1], side[2]);
            gl.StencilOpSeparate(face, side[3], side[4], side[5]);
            gl.StencilMaskSeparate(face, side[6]);
        }
        gl.BlendFuncSeparatei(0, blend[0], blend[1], blend[2], blend[3]);
        gl.BlendEquationSeparatei(0, blend[4], blend[5]);
    }
    if (uniform_buffer_) {
        const auto& [generic, indexed, start, size] = *uniform_buffer_;
        if (size > 0 && indexed != 0) {
            gl.BindBufferRange(GL_UNIFORM_BUFFER, 0, indexed, start, size);
        } else {
            gl.BindBufferBase(GL_UNIFORM_BUFFER, 0, indexed);
        }
        gl.BindBuffer(GL_UNIFORM_BUFFER, generic);
    }
}

void StateScope::bind_uniform_buffer(GLuint buffer) {
    const Api& gl = *gl_;
    if (saves_ && !uniform_buffer_) {
        UniformBuffer& saved = uniform_buffer_.emplace();
        saved.generic = get_integer(gl, GL_UNIFORM_BUFFER_BINDING);
        saved.indexed = get_integer(gl, GL_UNIFORM_BUFFER_BINDING, 0);
        gl.GetInteger64i_v(GL_UNIFORM_BUFFER_START, 0, &saved.start);
        gl.GetInteger64i_v(GL_UNIFORM_BUFFER_SIZE, 0, &saved.size);
    }
    gl.BindBufferBase(GL_UNIFORM_BUFFER, 0, buffer);
}

} // namespace inkpass::gl
