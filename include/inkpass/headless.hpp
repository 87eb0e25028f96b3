#pragma once

#include <inkpass/export.hpp>

#include <memory>
#include <string>
#include <vector>

namespace inkpass {

/// An OpenGL context with no window and no display, through EGL. Link `inkpass::headless`.
/// It is of version 4.5 if a device offers that, and of at least 3.3. It has no default framebuffer: draw
/// into your own.
class INKPASS_API HeadlessContext {
public:
    struct Options {
        bool compatibility = false; ///< The compatibility profile instead of core.
        bool debug = false;         ///< A debug context, for KHR_debug messages.

        /// The place of a device in `devices()`, counted from 0. By default the first that works.
        int device = -1;

        bool es = false; ///< OpenGL ES, 3.0 or later.
    };

    /// The renderer's name of each device that offers a context: hardware first, then software.
    static std::vector<std::string> devices();

    /// Opens the context, and makes it current on this thread.
    HeadlessContext();
    explicit HeadlessContext(Options options);
    HeadlessContext(HeadlessContext&&) noexcept;
    HeadlessContext& operator=(HeadlessContext&&) noexcept;
    ~HeadlessContext();

    void make_current() const;

    /// The loader to hand to `Context`.
    static void (*get_proc_address(const char* name))();

private:
    struct Egl;
    std::unique_ptr<Egl> egl_;
};

} // namespace inkpass
