#include <inkpass/headless.hpp>
#include <inkpass/inkpass.h>

#include "c/structs.hpp"

namespace inkpass::c {

#ifdef INKPASS_HAS_HEADLESS
using Headless = inkpass::HeadlessContext;
#else
/// A build without EGL has the same functions.
struct Headless {
    explicit Headless(inkpass::HeadlessContext::Options /*options*/) {
        inkpass::fail("this build of Inkpass has no EGL: make an OpenGL context of your own");
    }
    void make_current() const {}
    static void (*get_proc_address(const char* /*name*/))() { return nullptr; }
};
#endif

} // namespace inkpass::c

using inkpass::c::Headless;

struct inkpass_headless : inkpass::c::Handle<Headless> {}; // NOLINT(readability-identifier-naming)

inkpass_headless* inkpass_headless_create(int api, int device) {
    return inkpass_headless::create<inkpass_headless>([&](std::optional<Headless>& place) {
        const bool es = inkpass::c::checked_choice(api, INKPASS_OPENGL_ES, "api") == INKPASS_OPENGL_ES;
        place.emplace(inkpass::HeadlessContext::Options{.device = device, .es = es});
    });
}

void inkpass_headless_destroy(inkpass_headless* headless) {
    inkpass_headless::destroy(headless);
}

const char* inkpass_headless_error(const inkpass_headless* headless) {
    return headless == nullptr ? "the argument `headless` is null" : headless->error();
}

int inkpass_headless_make_current(inkpass_headless* headless) {
    return inkpass_headless::call(headless, [](const Headless& context) { context.make_current(); });
}

void* inkpass_headless_load(const char* name) {
    return name == nullptr ? nullptr : reinterpret_cast<void*>(Headless::get_proc_address(name));
}
