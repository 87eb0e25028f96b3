#include "gl/system_library.hpp"

#include <atomic>

#ifdef _WIN32
// Declared here because <windows.h> would spill its macros over the other files of this folder.
struct HINSTANCE__;
extern "C" __declspec(dllimport) int __stdcall GetModuleHandleExA(unsigned long, const char*, HINSTANCE__**);
extern "C" __declspec(dllimport) inkpass::gl::Function __stdcall GetProcAddress(HINSTANCE__*, const char*);
#else
#include <dlfcn.h>
#endif

namespace inkpass::gl {
namespace {

/// Statics die in the reverse order of their making, so one made after the driver was loaded dies before it.
bool is_exiting() {
    static std::atomic<bool> exiting = false;
    static const struct Sentinel {
        ~Sentinel() { exiting = true; }
    } sentinel;
    return exiting;
}

} // namespace

#ifdef _WIN32

constexpr unsigned long pin_module = 1;
constexpr unsigned long module_by_address = 4;

Function exported_function(const char* name) {
    HINSTANCE__* library = nullptr;
    return GetModuleHandleExA(pin_module, "opengl32.dll", &library) != 0 ? GetProcAddress(library, name)
                                                                         : nullptr;
}

void keep_loaded(Function function) {
    HINSTANCE__* library = nullptr;
    GetModuleHandleExA(pin_module | module_by_address, reinterpret_cast<const char*>(function), &library);
}

bool driver_is_callable() {
    using CurrentContext = void*(__stdcall*)();
    static const auto current = reinterpret_cast<CurrentContext>(exported_function("wglGetCurrentContext"));
    // A host that has never had a WGL context uses another window system, such as EGL.
    static const bool uses_wgl = current != nullptr && current() != nullptr;
    return !is_exiting() && (!uses_wgl || current() != nullptr);
}

#else

Function exported_function(const char* name) {
    void* found = dlsym(RTLD_DEFAULT, name);
    for (const char* file : {"libOpenGL.so.0", "libGL.so.1"}) {
        if (void* library = found == nullptr ? dlopen(file, RTLD_LAZY | RTLD_NODELETE) : nullptr) {
            found = dlsym(library, name);
            dlclose(library);
        }
    }
    return reinterpret_cast<Function>(found);
}

void keep_loaded(Function function) {
    Dl_info holder{};
    if (dladdr(reinterpret_cast<void*>(function), &holder) == 0) {
        return;
    }
    if (void* library = dlopen(holder.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE)) {
        dlclose(library);
    }
}

bool driver_is_callable() {
    return !is_exiting();
}

#endif

} // namespace inkpass::gl
