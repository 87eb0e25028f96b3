#include "imposter/camera.hpp"

#include "gl/state_scope.hpp"
#include "materials/offscreen.hpp"
#include "materials/shadows/shadow_layout.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace inkpass::imposter {

Camera::Camera(gl::Device& device, const materials::DrawScene& draw, int side)
    : device_{&device}, draw_{&draw}, side_{side}, framebuffer_{
                                                       gl::make_framebuffer(device, "inkpass bake")} {
    const auto attach = [&](GLenum format, GLenum attachment) {
        gl::Object texture = gl::make_texture(device, {GL_TEXTURE_2D, format, side, side}, "inkpass bake");
        device.api().NamedFramebufferTexture(framebuffer_.name(), attachment, texture.name(), 0);
        return texture;
    };
    color_ = attach(GL_SRGB8_ALPHA8, GL_COLOR_ATTACHMENT0);
    normal_ = attach(GL_RGBA32F, GL_COLOR_ATTACHMENT1);
    material_ = attach(GL_RGBA8, GL_COLOR_ATTACHMENT3);
    depth_ = attach(GL_DEPTH24_STENCIL8, GL_DEPTH_STENCIL_ATTACHMENT);
    constexpr std::array<GLenum, 4> buffers{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_NONE,
                                            GL_COLOR_ATTACHMENT3};
    device.api().NamedFramebufferDrawBuffers(framebuffer_.name(), buffers.size(), buffers.data());
}

template <class Texel>
void Camera::read(const gl::Object& texture, GLenum format, GLenum type, std::vector<Texel>& texels) const {
    gl::StateScope scope{*device_};
    scope.neutralize_pixel_transfer();
    device_->api().GetTextureImage(texture.name(), 0, format, type,
                                   static_cast<GLsizei>(std::span{texels}.size_bytes()), texels.data());
}

Level Camera::shoot_depth(const materials::Box& box, const Frustum& frustum) const {
    const glm::vec3 low = frustum.low * radius_of(box);
    const glm::vec3 high = frustum.high * radius_of(box);
    const materials::SceneView view{
        .framebuffer = framebuffer_.name(),
        .viewport = {0, 0, side_, side_},
        .view = glm::translate(glm::lookAt(glm::vec3{0.0F}, frustum.forward, frustum.up), -center_of(box)),
        .projection = glm::ortho(low.x, high.x, low.y, high.y, low.z, high.z),
        .output = materials::Output::surface};
    materials::draw_offscreen(*device_, view, {0, 1, 3}, *draw_);
    Level picture{side_};
    read(depth_, GL_DEPTH_COMPONENT, GL_UNSIGNED_SHORT, picture.bounds);
    return picture;
}

Level Camera::shoot(const materials::Box& box, const Frustum& frustum) const {
    Level picture = shoot_depth(box, frustum);
    std::vector<glm::vec4> normals(picture.bounds.size());
    read(color_, GL_RGBA, GL_UNSIGNED_BYTE, picture.colors);
    read(normal_, GL_RGBA, GL_FLOAT, normals);
    read(material_, GL_RGBA, GL_UNSIGNED_BYTE, picture.materials);

    const glm::mat3 from_view{glm::cross(frustum.forward, frustum.up), frustum.up, -frustum.forward};
    for (std::size_t i = 0; i < normals.size(); ++i) {
        if (picture.bounds[i] == no_depth) {
            continue;
        }
        // A host's own shader may write only colour.
        const float length = glm::length(glm::vec3{normals[i]});
        const glm::vec3 normal =
            length > 0.1F && length < 10.0F ? from_view * glm::vec3{normals[i]} / length : -frustum.forward;
        picture.shapes[i] = {glm::clamp(normal * 0.5F + 0.5F, 0.0F, 1.0F) * 65535.0F + 0.5F,
                             picture.bounds[i]};
        if (picture.materials[i] == glm::u8vec4{0}) {
            picture.materials[i] = {255, 255, 0, 0};
        }
    }
    return picture;
}

Frustum frustum_around(const materials::Box& box, glm::vec3 forward) {
    constexpr float margin = 0.01F;
    Frustum frustum{forward, materials::upright_across(forward)};
    const glm::vec3 half = 0.5F * (box.max - box.min) / radius_of(box);
    for (int axis = 0; axis < 3; ++axis) {
        frustum.high[axis] = glm::dot(glm::abs(frustum.axes()[axis]), half) + margin;
    }
    frustum.low = -frustum.high;
    return frustum;
}

std::optional<materials::Box> seen_part(const Level& picture) {
    glm::ivec3 low{std::numeric_limits<int>::max()};
    glm::ivec3 high{-1};
    for (int y = 0; y < picture.side; ++y) {
        for (int x = 0; x < picture.side; ++x) {
            if (const std::uint16_t depth = picture.bounds[picture.index(x, y)]; depth != no_depth) {
                low = glm::min(low, {x, y, depth});
                high = glm::max(high, {x, y, depth});
            }
        }
    }
    if (high.x < 0) {
        return std::nullopt;
    }
    const glm::vec3 steps{picture.side, picture.side, no_depth};
    const glm::vec3 to_center{0.5F, 0.5F, 0.0F};
    return materials::Box{(glm::vec3{low} + to_center) / steps, (glm::vec3{high} + to_center) / steps};
}

} // namespace inkpass::imposter
