#include "support/gpu.hpp"

#include <inkpass/headless.hpp>

#include "support/api.hpp"

#include <catch2/catch.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace test {
namespace {

void APIENTRY report_gl_message(GLenum source, GLenum type, GLuint, GLenum severity, GLsizei,
                                const GLchar* text, const void*) {
    // A failed compile reaches the test as an inkpass::Error.
    const bool compile_error = source == GL_DEBUG_SOURCE_SHADER_COMPILER && type == GL_DEBUG_TYPE_ERROR;
    if (severity != GL_DEBUG_SEVERITY_NOTIFICATION && type != GL_DEBUG_TYPE_PERFORMANCE && !compile_error) {
        FAIL_CHECK("OpenGL says: " << text);
    }
}

bool is_depth(GLenum format) {
    return format == GL_DEPTH_COMPONENT16 || format == GL_DEPTH_COMPONENT24 ||
           format == GL_DEPTH_COMPONENT32F || format == GL_DEPTH24_STENCIL8;
}

/// The format and size of each Texture, by its name.
std::map<GLuint, std::pair<GLenum, glm::ivec2>>& known_textures() {
    thread_local std::map<GLuint, std::pair<GLenum, glm::ivec2>> known;
    return known;
}

bool has_bytes(GLenum format) {
    return format == GL_RGBA8 || format == GL_SRGB8_ALPHA8 || format == GL_R8;
}

/// OpenGL ES has no direct state access, and converts little.
void upload(GLuint name, glm::ivec2 size, GLenum layout, GLenum type, const void* data) {
    if (is_es()) {
        glBindTexture(GL_TEXTURE_2D, name);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.x, size.y, layout, type, data);
        glPixelStorei(GL_UNPACK_ALIGNMENT, 4);
    } else {
        glTextureSubImage2D(name, 0, 0, 0, size.x, size.y, layout, type, data);
    }
}

void upload_bytes(GLuint name, const Picture& picture, int channels) {
    std::vector<std::uint8_t> bytes;
    for (const glm::vec4 pixel : picture.pixels) {
        for (int i = 0; i < channels; ++i) {
            bytes.push_back(static_cast<std::uint8_t>(std::lrint(std::clamp(pixel[i], 0.0F, 1.0F) * 255)));
        }
    }
    upload(name, picture.size(), channels == 1 ? GL_RED : GL_RGBA, GL_UNSIGNED_BYTE, bytes.data());
}

GLuint bind_new_framebuffer(GLuint texture) {
    GLuint framebuffer = 0;
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_READ_FRAMEBUFFER, framebuffer);
    glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
    return framebuffer;
}

void read_on_es(GLuint texture, GLenum format, Picture& picture) {
    const GLuint framebuffer = bind_new_framebuffer(texture);
    if (has_bytes(format)) {
        std::vector<glm::vec<4, std::uint8_t>> bytes(picture.pixels.size());
        glReadPixels(0, 0, picture.width, picture.height, GL_RGBA, GL_UNSIGNED_BYTE, bytes.data());
        std::ranges::transform(bytes, picture.pixels.begin(),
                               [](auto pixel) { return glm::vec4{pixel} / 255.0F; });
    } else {
        glReadPixels(0, 0, picture.width, picture.height, GL_RGBA, GL_FLOAT, picture.pixels.data());
    }
    glDeleteFramebuffers(1, &framebuffer);
}

} // namespace

inkpass::Frame stated(inkpass::Frame frame) {
    inkpass::TextureFormats& formats = frame.formats;
    const auto state = [&](GLuint texture, GLenum& format) {
        if (const auto known = known_textures().find(texture); known != known_textures().end()) {
            std::tie(format, formats.size) = known->second;
        }
    };
    state(frame.user_textures[0], formats.user_textures[0]);
    state(frame.user_textures[1], formats.user_textures[1]);
    state(frame.motion, formats.motion);
    state(frame.object_id, formats.object_id);
    state(frame.normal, formats.normal);
    state(frame.depth, formats.depth);
    state(frame.color, formats.color);
    return frame;
}

inkpass::Context& context() {
    static const inkpass::HeadlessContext headless = [] {
        lower_driver();
        return inkpass::HeadlessContext{{.debug = true, .es = is_es()}};
    }();
    headless.make_current();
    fail_on_gl_messages();
    static inkpass::Context shared{load_function};
    shared.set_direct_state_access(api() != "4.5-bound");
    return shared;
}

void fail_on_gl_messages() {
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(report_gl_message, nullptr);
}

ExpectGlErrors::ExpectGlErrors() {
    glDisable(GL_DEBUG_OUTPUT);
}

ExpectGlErrors::~ExpectGlErrors() {
    glGetError();
    glEnable(GL_DEBUG_OUTPUT);
}

Texture::Texture(GLenum format, glm::ivec2 size) : format_{format}, size_{size} {
    if (glGetString(GL_VERSION) == nullptr) {
        context();
    }
    if (is_es()) {
        glGenTextures(1, &name_);
        glBindTexture(GL_TEXTURE_2D, name_);
        glTexStorage2D(GL_TEXTURE_2D, 1, format, size.x, size.y);
    } else {
        glCreateTextures(GL_TEXTURE_2D, 1, &name_);
        glTextureStorage2D(name_, 1, format, size.x, size.y);
    }
    known_textures()[name_] = {format, size};
}

Texture::Texture(GLenum format, const Picture& picture) : Texture{format, picture.size()} {
    if (is_depth(format)) {
        std::vector<float> depths;
        depths.reserve(picture.pixels.size());
        for (const glm::vec4 pixel : picture.pixels) {
            depths.push_back(pixel.r);
        }
        upload(name_, size_, GL_DEPTH_COMPONENT, GL_FLOAT, depths.data());
    } else if (is_es() && has_bytes(format)) {
        upload_bytes(name_, picture, format == GL_R8 ? 1 : 4);
    } else {
        upload(name_, size_, GL_RGBA, GL_FLOAT, picture.pixels.data());
    }
}

Texture::Texture(GLenum format, glm::ivec2 size, std::span<const std::uint32_t> ids) : Texture{format, size} {
    upload(name_, size, GL_RED_INTEGER, GL_UNSIGNED_INT, ids.data());
}

Texture::Texture(Texture&& other) noexcept
    : name_{std::exchange(other.name_, 0)}, format_{other.format_}, size_{other.size_} {}

Texture& Texture::operator=(Texture&& other) noexcept {
    std::swap(name_, other.name_);
    format_ = other.format_;
    size_ = other.size_;
    return *this;
}

Texture::~Texture() {
    known_textures().erase(name_);
    glDeleteTextures(1, &name_);
}

Picture Texture::read() const {
    Picture picture{size_, {}};
    const auto count = static_cast<GLsizei>(picture.pixels.size());
    if (is_depth(format_)) {
        std::vector<float> depths(count);
        glGetTextureImage(name_, 0, GL_DEPTH_COMPONENT, GL_FLOAT, count * 4, depths.data());
        return Picture::generate(size_, [&](int x, int y) {
            return glm::vec4{depths[y * size_.x + x], 0, 0, 1};
        });
    }
    if (is_es()) {
        read_on_es(name_, format_, picture);
    } else {
        glGetTextureImage(name_, 0, GL_RGBA, GL_FLOAT, count * 16, picture.pixels.data());
    }
    return picture;
}

std::vector<std::uint32_t> Texture::read_ids() const {
    std::vector<std::uint32_t> ids(static_cast<std::size_t>(size_.x) * size_.y);
    glGetTextureImage(name_, 0, GL_RED_INTEGER, GL_UNSIGNED_INT, static_cast<GLsizei>(ids.size() * 4),
                      ids.data());
    return ids;
}

Surface::Surface(glm::ivec2 size, GLenum format) : texture{format, Picture{size, {1, 0, 1, 1}}} {
    if (is_es()) {
        framebuffer = bind_new_framebuffer(texture);
        return;
    }
    glCreateFramebuffers(1, &framebuffer);
    glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT0, texture, 0);
}

Surface::~Surface() {
    glDeleteFramebuffers(1, &framebuffer);
}

} // namespace test
