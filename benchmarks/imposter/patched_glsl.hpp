// Lets a benchmark run the library with a piece of its GLSL replaced, by standing between it and the driver.
#pragma once

#include <inkpass/context.hpp>
#include <inkpass/headless.hpp>

#include <GL/glcorearb.h>

#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace bench {

/// While it lives, a context from `make_context` compiles its shaders with `from` replaced by `to`.
class GlslPatch {
public:
    GlslPatch(std::string from, std::string to) : from_{std::move(from)}, to_{std::move(to)} {
        active = this;
    }
    GlslPatch(const GlslPatch&) = delete;
    GlslPatch& operator=(const GlslPatch&) = delete;
    ~GlslPatch() { active = nullptr; }

    /// Each context has its own programs, so each patch needs a new one.
    static inkpass::Context make_context() {
        return inkpass::Context{[](const char* name) {
            return name == std::string_view{"glShaderSource"}
                       ? reinterpret_cast<void (*)()>(shader_source)
                       : inkpass::HeadlessContext::get_proc_address(name);
        }};
    }

    void check_applied() const {
        if (!applied_) {
            throw std::runtime_error{"no shader holds \"" + from_ + "\""};
        }
    }

private:
    static void APIENTRY shader_source(GLuint shader, GLsizei count, const GLchar* const* pieces,
                                       const GLint* lengths) {
        std::string text;
        for (GLsizei i = 0; i < count; ++i) {
            text +=
                lengths == nullptr ? std::string_view{pieces[i]} : std::string_view(pieces[i], lengths[i]);
        }
        if (const std::size_t at = active != nullptr ? text.find(active->from_) : std::string::npos;
            at != std::string::npos) {
            text.replace(at, active->from_.size(), active->to_);
            active->applied_ = true;
        }
        const char* whole = text.c_str();
        glShaderSource(shader, 1, &whole, nullptr);
    }

    static inline GlslPatch* active = nullptr; ///< A GL function takes no pointer of ours.
    std::string from_;
    std::string to_;
    bool applied_ = false;
};

} // namespace bench
