#include "gl/device.hpp"

#include "gl/system_library.hpp"
#include "io/fail.hpp"

#include <array>
#include <chrono>
#include <cstdint>

namespace inkpass::gl {

namespace {

/// Some of Windows's drivers answer an unknown name with 1, 2, 3 or -1.
Function valid_or_null(Function function) {
    const auto address = reinterpret_cast<std::intptr_t>(function);
    return address >= -1 && address <= 3 ? nullptr : function;
}

bool load_functions(Api& api, const Device::Loader& loader) {
    // wglGetProcAddress and early EGLs know every function but those of OpenGL 1.1.
    const bool lacks_oldest =
        valid_or_null(loader("glGetString")) == nullptr && valid_or_null(loader("glCreateShader")) != nullptr;
    Device::Loader complete = [&](const char* name) {
        const Function function = valid_or_null(loader(name));
        return function == nullptr && lacks_oldest ? exported_function(name) : function;
    };
    const auto find = [](void* user, const char* name) {
        return (*static_cast<Device::Loader*>(user))(name);
    };
    return inkpassGladLoadGLContextUserPtr(&api, find, &complete) != 0;
}

} // namespace

Device::Device(const Loader& loader) {
    if (!load_functions(api_, loader) || !driver_is_callable()) {
        fail(
            "no OpenGL context is current on this thread: make one current before creating inkpass::Context");
    }
    if (api_.VERSION_4_5 == 0) {
        fail("Inkpass needs OpenGL 4.5, but the current context is {}: ask for 4.5 when creating it",
             in_quotes(reinterpret_cast<const char*>(api_.GetString(GL_VERSION))));
    }
    for (const Function function :
         {reinterpret_cast<Function>(api_.GetString), reinterpret_cast<Function>(api_.IsVertexArray),
          reinterpret_cast<Function>(api_.GetObjectLabel),
          reinterpret_cast<Function>(api_.GetGraphicsResetStatus)}) {
        keep_loaded(function);
    }
    compatibility_profile_ = (get_integer(api_, GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT) == 0;
    slow_uniforms_ =
        std::string_view{reinterpret_cast<const char*>(api_.GetString(GL_RENDERER))}.starts_with("llvmpipe");

    marker_label_ = fmt::format("inkpass {} {:x}", static_cast<const void*>(this),
                                std::chrono::steady_clock::now().time_since_epoch().count());
    api_.CreateVertexArrays(1, &marker_);
    api_.ObjectLabel(GL_VERTEX_ARRAY, marker_, -1, marker_label_.c_str());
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
    std::array<char, 64> label{};
    api_.GetObjectLabel(GL_VERTEX_ARRAY, marker_, label.size(), nullptr, label.data());
    return marker_label_ == label.data();
}

void Device::enter() {
    if (!is_current()) {
        // A driver reports a reset only until it has recovered, and the context stays lost after that.
        const GLenum reset = driver_is_callable() ? api_.GetGraphicsResetStatus() : GL_NO_ERROR;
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
        const Object framebuffer = make_framebuffer(*this, "inkpass sample pattern");
        api_.NamedFramebufferTexture(framebuffer.name(), GL_DEPTH_ATTACHMENT, texture.name(), 0);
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
