#include "gl/device.hpp"

#include "gl/system_library.hpp"
#include "io/fail.hpp"

#include <array>
#include <chrono>
#include <cstdint>

namespace inkpass::gl {

namespace {

template <class Work>
void with_vertex_array(const Api& gl, GLuint vertex_array, Work work) {
    const GLint before = get_integer(gl, GL_VERTEX_ARRAY_BINDING);
    gl.BindVertexArray(vertex_array);
    work();
    gl.BindVertexArray(before);
}

} // namespace

Device::Device(const Loader& loader) : features_{load_api(api_, loader)} {
    for (const Function function :
         {reinterpret_cast<Function>(api_.GetString), reinterpret_cast<Function>(api_.IsVertexArray),
          reinterpret_cast<Function>(api_.GetObjectLabel),
          reinterpret_cast<Function>(api_.GetGraphicsResetStatus)}) {
        keep_loaded(function);
    }
    slow_uniforms_ =
        std::string_view{reinterpret_cast<const char*>(api_.GetString(GL_RENDERER))}.starts_with("llvmpipe");

    const auto now = std::chrono::steady_clock::now().time_since_epoch().count();
    marker_label_ = fmt::format("inkpass {} {:x}", static_cast<const void*>(this), now);
    marker_divisor_ = static_cast<GLint>((std::hash<std::string>{}(marker_label_)&0x3fffffffU) | 2U);
    api_.GenVertexArrays(1, &marker_);
    with_vertex_array(api_, marker_, [this] {
        if (api_.ObjectLabel != nullptr) {
            api_.ObjectLabel(GL_VERTEX_ARRAY, marker_, -1, marker_label_.c_str());
        } else {
            api_.VertexAttribDivisor(1, marker_divisor_);
        }
    });
}

const std::shared_ptr<Device>& Device::whole_of(const Context& context, std::string_view user) {
    if (const Features& features = of(context)->features(); !features.whole) {
        fail("{} need OpenGL 4.5, but the context is {}: ask for 4.5 when creating it", user,
             in_quotes(features.version_text));
    }
    return of(context);
}

const TextureShape* Device::shape_of(GLuint texture) const {
    const auto found = shapes_.find(texture);
    return found == shapes_.end() ? nullptr : &found->second;
}

Device::~Device() {
    programs_.clear();
    samplers_.clear();
    if (is_current()) {
        destroy_waiting();
        api_.DeleteVertexArrays(1, &marker_);
    }
}

bool Device::is_current() const {
    if (!driver_is_callable() || api_.IsVertexArray(marker_) != GL_TRUE) {
        return false;
    }
    if (api_.GetObjectLabel == nullptr) {
        GLint divisor = 0;
        with_vertex_array(api_, marker_,
                          [&] { api_.GetVertexAttribiv(1, GL_VERTEX_ATTRIB_ARRAY_DIVISOR, &divisor); });
        return divisor == marker_divisor_;
    }
    std::array<char, 64> label{};
    api_.GetObjectLabel(GL_VERTEX_ARRAY, marker_, label.size(), nullptr, label.data());
    return marker_label_ == label.data();
}

void Device::enter() {
    if (!is_current()) {
        // A driver reports a reset only until it has recovered, and the context stays lost after that.
        const bool can_ask = api_.GetGraphicsResetStatus != nullptr && driver_is_callable();
        const GLenum reset = can_ask ? api_.GetGraphicsResetStatus() : GL_NO_ERROR;
        lost_ = lost_ || (reset >= GL_GUILTY_CONTEXT_RESET && reset <= GL_UNKNOWN_CONTEXT_RESET);
        if (lost_) {
            fail("the OpenGL context was lost in a reset of the GPU: make a new one, and a new "
                 "inkpass::Context");
        }
        fail("the OpenGL context that this inkpass::Context was made in is not current on this thread: "
             "make it current first");
    }
    destroy_waiting();
}

GLuint Device::sampler(GLenum filter, GLenum wrap) {
    Object& sampler = samplers_[{filter, wrap}];
    if (!sampler) {
        sampler = make_sampler(*this, filter, wrap);
    }
    return sampler.name();
}

const SamplePattern& Device::sample_pattern(int samples) {
    if (!sample_patterns_.contains(samples)) {
        const Object texture = make_texture(
            *this, {.target = GL_TEXTURE_2D_MULTISAMPLE, .format = GL_DEPTH_COMPONENT24, .samples = samples},
            "inkpass sample pattern");
        const Object framebuffer =
            make_framebuffer(*this, std::array{texture.name()}, "inkpass sample pattern");
        api_.BindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer.name());
        sample_patterns_[samples] = bound_sample_pattern(api_);
    }
    return sample_patterns_.at(samples);
}

void Device::release(GLenum kind, GLuint name) noexcept {
    if (is_current()) {
        destroy(kind, name);
    } else {
        waiting_.emplace_back(kind, name);
    }
}

void Device::destroy_waiting() noexcept {
    for (const auto& [kind, name] : waiting_) {
        destroy(kind, name);
    }
    waiting_.clear();
}

void Device::destroy(GLenum kind, GLuint name) noexcept {
    --objects_;
    switch (kind) {
    case GL_TEXTURE:
        shapes_.erase(name);
        return api_.DeleteTextures(1, &name);
    case GL_BUFFER:
        return api_.DeleteBuffers(1, &name);
    case GL_FRAMEBUFFER:
        return api_.DeleteFramebuffers(1, &name);
    case GL_RENDERBUFFER:
        return api_.DeleteRenderbuffers(1, &name);
    case GL_VERTEX_ARRAY:
        return api_.DeleteVertexArrays(1, &name);
    case GL_SAMPLER:
        return api_.DeleteSamplers(1, &name);
    case GL_QUERY:
        return api_.DeleteQueries(1, &name);
    case GL_SHADER:
        return api_.DeleteShader(name);
    default:
        return api_.DeleteProgram(name);
    }
}

} // namespace inkpass::gl
