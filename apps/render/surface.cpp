#include "render/surface.hpp"

#include "files/fail.hpp"

#include <GL/glcorearb.h>

#include <algorithm>
#include <array>

namespace apps {
namespace {

GLenum channel_type(Sample sample) {
    return sample == Sample::uint8    ? GL_UNSIGNED_BYTE
           : sample == Sample::uint16 ? GL_UNSIGNED_SHORT
                                      : GL_FLOAT;
}

} // namespace

int largest_surface_side() {
    int texture = 0;
    std::array<int, 2> viewport{};
    glGetIntegerv(GL_MAX_TEXTURE_SIZE, &texture);
    glGetIntegerv(GL_MAX_VIEWPORT_DIMS, viewport.data());
    return std::min({texture, viewport[0], viewport[1]});
}

Surface::Surface(glm::ivec2 size, Sample sample) : Surface{} {
    sample_ = sample;
    allocate(size, sample == Sample::uint8 ? GL_RGBA8 : sample == Sample::uint16 ? GL_RGBA16 : GL_RGBA32F);
}

Surface::Surface(const Image& image) : Surface{image.size, image.sample} {
    glTextureSubImage2D(texture_, 0, 0, 0, size_.x, size_.y, GL_RGBA, channel_type(sample_),
                        image.bytes.data());
}

Surface::Surface(Surface&& other) noexcept {
    *this = std::move(other);
}

Surface& Surface::operator=(Surface&& other) noexcept {
    std::swap(size_, other.size_);
    std::swap(sample_, other.sample_);
    std::swap(texture_, other.texture_);
    std::swap(framebuffer_, other.framebuffer_);
    return *this;
}

Surface::~Surface() {
    if (texture_ != 0) {
        glDeleteFramebuffers(1, &framebuffer_);
        glDeleteTextures(1, &texture_);
    }
}

Surface Surface::of_ids(glm::ivec2 size, const std::vector<std::uint32_t>& ids) {
    Surface surface;
    surface.allocate(size, GL_R32UI);
    glTextureSubImage2D(surface.texture_, 0, 0, 0, size.x, size.y, GL_RED_INTEGER, GL_UNSIGNED_INT,
                        ids.data());
    return surface;
}

void Surface::allocate(glm::ivec2 size, unsigned format) {
    if (const int limit = largest_surface_side(); std::max(size.x, size.y) > limit) {
        fail("an image of {}x{} is past this driver's limit of {} pixels a side", size.x, size.y, limit);
    }
    size_ = size;
    glCreateTextures(GL_TEXTURE_2D, 1, &texture_);
    glTextureStorage2D(texture_, 1, format, size.x, size.y);
    glTextureParameteri(texture_, GL_TEXTURE_MIN_FILTER, format == GL_R32UI ? GL_NEAREST : GL_LINEAR);
    glTextureParameteri(texture_, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    glCreateFramebuffers(1, &framebuffer_);
    glNamedFramebufferTexture(framebuffer_, GL_COLOR_ATTACHMENT0, texture_, 0);
    if (glCheckNamedFramebufferStatus(framebuffer_, GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        fail("the driver has no memory for an image of {}x{}", size.x, size.y);
    }
}

void Surface::resize(glm::ivec2 size, Sample sample) {
    if (size != size_ || sample != sample_) {
        *this = Surface{size, sample};
    }
}

inkpass::Target Surface::target(bool with_alpha) const {
    inkpass::Target target{
        .framebuffer = framebuffer_, .viewport = {0, 0, size_.x, size_.y}, .rows = inkpass::Rows::top_down};
    target.alpha = !with_alpha                  ? inkpass::Alpha::ignored
                   : sample_ == Sample::float32 ? inkpass::Alpha::premultiplied
                                                : inkpass::Alpha::straight;
    return target;
}

Image Surface::read(bool with_alpha) const {
    Image image{size_, sample_, with_alpha};
    const auto count = static_cast<GLsizei>(std::min<std::size_t>(image.bytes.size(), INT32_MAX));
    glGetTextureImage(texture_, 0, GL_RGBA, channel_type(sample_), count, image.bytes.data());
    return image;
}

} // namespace apps
