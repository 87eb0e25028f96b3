#pragma once

#include <inkpass/export.hpp>

#include <concepts>
#include <cstddef>
#include <functional>
#include <memory>

namespace inkpass {

namespace gl {
class Device;
}

/// What Inkpass holds in one OpenGL context.
struct Statistics {
    std::size_t objects = 0;           ///< Live GL objects of every kind.
    std::size_t programs_compiled = 0; ///< Programs linked since the context was made.
};

/// Inkpass's side of one OpenGL context: the function table and the compiled programs.
///
/// Use a Context, and all that is made from it, on one thread at a time, while its OpenGL context is
/// current. They may be destroyed in any order. What is destroyed while another context is current is freed
/// by the next call in its own, or along with it. They may also outlive the window system or a lost context.
class INKPASS_API Context {
public:
    /// Takes eglGetProcAddress, wglGetProcAddress, glfwGetProcAddress, SDL_GL_GetProcAddress or the like.
    /// Throws if no context is current, or if it is older than OpenGL 3.3 or OpenGL ES 3.0.
    template <std::invocable<const char*> GetProcAddress>
    explicit Context(GetProcAddress get_proc_address) {
        load([&](const char* name) { return reinterpret_cast<void (*)()>(get_proc_address(name)); });
    }

    /// By default every call leaves the GL state as it found it. A host that tracks state itself can turn
    /// that off, and must then take all of it as changed after a call. If it also states
    /// `Frame::formats` and `Target::format`, `PassGraph::render` asks the driver nothing: not even whether
    /// this context is current, or transform feedback active.
    void set_state_saving(bool enabled);

    /// Direct state access is used where the context has it. Turn it off for a driver on which it is broken.
    /// Materials and imposters cannot do without it.
    void set_direct_state_access(bool enabled);

    [[nodiscard]] Statistics statistics() const;

private:
    friend class gl::Device;

    void load(const std::function<void (*(const char*))()>& get_proc_address);

    std::shared_ptr<gl::Device> device_;
};

} // namespace inkpass
