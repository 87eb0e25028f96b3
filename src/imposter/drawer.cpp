#include "imposter/drawer.hpp"

#include "imposter/levels.hpp"
#include "materials/batch.hpp"
#include "materials/checks.hpp"

#include <algorithm>
#include <bit>

namespace inkpass {
namespace imposter {
namespace {

constexpr GLsizei box_vertices = 36;

glm::mat3x4 texel_rows(const Frustum& frustum, int resolution) {
    const glm::vec3 scale = glm::vec3{resolution, resolution, 1} / (frustum.high - frustum.low);
    glm::mat3x4 rows;
    for (int axis = 0; axis < 3; ++axis) {
        rows[axis] = glm::vec4{frustum.axes()[axis], -frustum.low[axis]} * scale[axis];
    }
    return rows;
}

gl::Object make_instance_array(gl::Device& device) {
    const gl::Api& gl = device.api();
    gl::Object array = gl::make_vertex_array(device, "inkpass imposters");
    constexpr GLuint vectors = 5; // the transform and the eye
    for (GLuint location = 0; location < vectors; ++location) {
        gl.VertexArrayAttribFormat(array.name(), location, 4, GL_FLOAT, GL_FALSE,
                                   location * GLuint{sizeof(glm::vec4)});
    }
    gl.VertexArrayAttribFormat(array.name(), vectors, 3, GL_FLOAT, GL_FALSE, offsetof(Instance, level));
    gl.VertexArrayAttribIFormat(array.name(), vectors + 1, 1, GL_UNSIGNED_INT, offsetof(Instance, id));
    for (GLuint location = 0; location < vectors + 2; ++location) {
        gl.VertexArrayAttribBinding(array.name(), location, 0);
        gl.EnableVertexArrayAttrib(array.name(), location);
    }
    gl.VertexArrayBindingDivisor(array.name(), 0, 1);
    return array;
}

} // namespace

Drawer::Drawer(std::shared_ptr<gl::Device> device, const Model& model)
    : device_{std::move(device)}, outline_{outline_of(model)} {
    for (const View& view : model.views) {
        to_view_.push_back(texel_rows(view.frustum, outline_.resolution));
        view_axes_.emplace_back(view.frustum.forward, view.frustum.high.z - view.frustum.low.z);
    }
    upload(model);
    vertex_array_ = make_instance_array(*device_);
}

void Drawer::upload(const Model& model) {
    const gl::Api& gl = device_->api();
    gl::StateScope scope{*device_};
    scope.neutralize_pixel_transfer();
    const int side = outline_.resolution;
    const auto make = [&](GLenum format, int width, int levels) {
        return gl::make_texture(*device_, {GL_TEXTURE_2D_ARRAY, format, width, side, outline_.views, levels},
                                "inkpass imposter");
    };
    const auto count = static_cast<int>(std::bit_width(static_cast<unsigned>(side)));
    textures_ = {make(GL_R16, 2 * side, 1), make(GL_SRGB8_ALPHA8, side, count), make(GL_RGBA16, side, count),
                 make(GL_RGBA8, side, count)};
    for (int view = 0; view < outline_.views; ++view) {
        const std::vector<Level> levels = build_levels(model.views[view]);
        for (int mip = 0; mip < count; ++mip) {
            const Level& level = levels[mip];
            const auto put = [&](std::size_t unit, int at_level, int x, GLenum format, GLenum type,
                                 const void* texels) {
                gl.TextureSubImage3D(textures_.at(unit).name(), at_level, x, 0, view, level.side, level.side,
                                     1, format, type, texels);
            };
            put(0, 0, 2 * (side - level.side), GL_RED, GL_UNSIGNED_SHORT, level.bounds.data());
            put(1, mip, 0, GL_RGBA, GL_UNSIGNED_BYTE, level.colors.data());
            put(2, mip, 0, GL_RGBA, GL_UNSIGNED_SHORT, level.shapes.data());
            put(3, mip, 0, GL_RGBA, GL_UNSIGNED_BYTE, level.materials.data());
        }
    }
}

void Drawer::upload_instances() {
    const gl::Api& gl = device_->api();
    if (instances_.size() > instance_capacity_) {
        instance_buffer_ =
            gl::make_buffer(*device_, static_cast<GLsizeiptr>(instances_.capacity() * sizeof(Instance)),
                            nullptr, GL_DYNAMIC_STORAGE_BIT, "inkpass imposter instances");
        instance_capacity_ = instances_.capacity();
        gl.VertexArrayVertexBuffer(vertex_array_.name(), 0, instance_buffer_.name(), 0, sizeof(Instance));
    }
    gl.InvalidateBufferData(instance_buffer_.name());
    gl.NamedBufferSubData(instance_buffer_.name(), 0,
                          static_cast<GLsizeiptr>(std::span{instances_}.size_bytes()), instances_.data());
}

const MarchProgram& Drawer::program_for(const materials::Pipeline& pipeline, ImposterShading shading,
                                        const Instance& instance) {
    shading = pipeline.view().output == materials::Output::shaded ? shading : ImposterShading::unlit;
    const materials::Features features =
        pipeline.view_features() |
        (shading == ImposterShading::lit ? pipeline.light_features() : materials::Features{});
    const Variant variant{features.bits,  shading,
                          instance.views, pipeline.view().reversed_depth,
                          instance.size,  !device_->has_slow_uniforms()};
    return programs_.try_emplace(variant, *device_, variant).first->second;
}

void Drawer::draw(materials::Pipeline& pipeline, std::span<const materials::Placement> placements,
                  const ImposterStyle& style) {
    materials::check_device(*device_, pipeline.device(), "an Imposter");
    materials::check_declared(style);
    instances_.clear();
    for (const materials::Placement& placement : placements) {
        const std::optional<Instance> instance =
            place_instance(outline_, pipeline.scene(), placement, style.detail);
        if (instance && !pipeline.is_hidden(placement.object_id)) {
            instances_.push_back(*instance);
        }
    }
    if (instances_.empty()) {
        return;
    }
    const float farther = pipeline.scene().depth_window.z;
    std::ranges::sort(instances_, {}, [&](const Instance& instance) {
        return std::tuple{instance.size, farther * instance.nearest_depth, instance.id};
    });
    upload_instances();

    const gl::Api& gl = pipeline.api();
    for (GLuint unit = 0; unit < textures_.size(); ++unit) {
        pipeline.scope().bind_texture(unit, GL_TEXTURE_2D_ARRAY, textures_.at(unit).name(),
                                      device_->sampler(unit == 0 ? GL_NEAREST : GL_LINEAR_MIPMAP_NEAREST));
    }
    pipeline.forget_maps();
    pipeline.set_blending(false);
    gl.BindVertexArray(vertex_array_.name());
    for (auto first = instances_.begin(); first != instances_.end();) {
        const auto last = std::find_if(
            first, instances_.end(), [&](const Instance& instance) { return instance.size != first->size; });
        const MarchProgram& program = program_for(pipeline, style.shading, *first);
        pipeline.use_program(program.linked->name());
        gl.Uniform4fv(program.half_box, 1, &glm::vec4{outline_.half_box, outline_.resolution}[0]);
        gl.Uniform4f(program.blending, outline_.texel, style.shininess, 0.0F, 0.0F);
        gl.UniformMatrix3x4fv(program.to_view, first->views, GL_FALSE, &to_view_[0][0][0]);
        gl.Uniform4fv(program.view_axes, first->views, &view_axes_[0][0]);
        pipeline.set_clipping(false);
        gl.DrawArraysInstancedBaseInstance(GL_TRIANGLES, 0, box_vertices, static_cast<GLsizei>(last - first),
                                           static_cast<GLuint>(first - instances_.begin()));
        pipeline.set_clipping(true);
        first = last;
    }
}

} // namespace imposter

void ImposterStyle::declare(Declaration& declaration) const {
    declaration.describe("imposter", "material", "How baked models are drawn");
    declaration.choice("shading", shading, {"lit", "unlit", "steps"},
                       "What is shown: the model lit like pbr, its baked colour unlit, or the number of "
                       "steps that each ray took");
    declaration.parameter("detail", detail, {0, 1000},
                          "How much detail is drawn: each instance gets the detail of one this many times "
                          "its size on screen");
    declaration.parameter("shininess", shininess, {0, 64},
                          "How much the baked views that face the same way as the camera are favoured. "
                          "Raise it if they hold highlights");
}

Imposter::Imposter(const Context& context, const BakedModel& model)
    : drawer_{std::make_unique<imposter::Drawer>(gl::Device::whole_of(context, "imposters"),
                                                 imposter::Model::of(model))} {}
Imposter::Imposter(Imposter&&) noexcept = default;
Imposter& Imposter::operator=(Imposter&&) noexcept = default;
Imposter::~Imposter() = default;

void Imposter::draw(materials::DrawScope& scope, std::span<const materials::Placement> instances,
                    const ImposterStyle& style) {
    drawer_->draw(materials::Batch::of(scope).pipeline(), instances, style);
}

} // namespace inkpass
