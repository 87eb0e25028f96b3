#include <inkpass/headless.hpp>

#include <inkpass/error.hpp>

#define EGL_NO_X11
#include <EGL/egl.h>
#include <EGL/eglext.h>

#include <algorithm>
#include <array>
#include <iterator>
#include <thread>
#include <vector>

namespace inkpass {
namespace {

struct Renderer {
    EGLDisplay display = EGL_NO_DISPLAY;
    std::string name;
};

EGLenum api_of(const HeadlessContext::Options& options) {
    return options.es ? EGL_OPENGL_ES_API : EGL_OPENGL_API;
}

/// The versions to ask for, in tenths, best first. Not every driver gives more than is asked.
std::vector<int> versions_of(const HeadlessContext::Options& options) {
    return options.es ? std::vector{32, 31, 30} : std::vector{45, 43, 33};
}

EGLContext create_context(EGLDisplay display, const HeadlessContext::Options& options, int version) {
    std::vector<EGLint> attributes{EGL_CONTEXT_MAJOR_VERSION, version / 10, EGL_CONTEXT_MINOR_VERSION,
                                   version % 10};
    if (options.debug) { // in the form that EGL 1.4 takes too
        attributes.push_back(EGL_CONTEXT_FLAGS_KHR);
        attributes.push_back(EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR);
    }
    if (!options.es) {
        attributes.push_back(EGL_CONTEXT_OPENGL_PROFILE_MASK);
        attributes.push_back(options.compatibility ? EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT
                                                   : EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT);
    }
    attributes.push_back(EGL_NONE);
    return eglBindAPI(api_of(options)) == EGL_TRUE
               ? eglCreateContext(display, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data())
               : EGL_NO_CONTEXT;
}

/// The name of the display's renderer, or nothing if it offers no context.
std::string renderer_name(EGLDisplay display, const HeadlessContext::Options& options) {
    constexpr unsigned gl_renderer = 0x1F01;
    std::string name;
    EGLContext context = create_context(display, options, versions_of(options).back());
    if (context == EGL_NO_CONTEXT) {
        return name;
    }
    // On a thread of its own, so that the caller's current context stays, whatever its window system.
    std::thread{[&] {
        if (eglBindAPI(api_of(options)) == EGL_TRUE &&
            eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, context) == EGL_TRUE) {
            name = reinterpret_cast<const char* (*)(unsigned)>(eglGetProcAddress("glGetString"))(gl_renderer);
        }
        eglReleaseThread();
    }}.join();
    eglDestroyContext(display, context);
    return name;
}

bool is_hardware(const Renderer& renderer) {
    constexpr std::array software{"llvmpipe", "softpipe", "SwiftShader", "Software", "Basic Render"};
    return std::ranges::none_of(
        software, [&](const char* word) { return renderer.name.find(word) != std::string::npos; });
}

std::vector<Renderer> find_renderers() {
    std::vector<EGLDisplay> displays;
    const auto query_devices =
        reinterpret_cast<PFNEGLQUERYDEVICESEXTPROC>(eglGetProcAddress("eglQueryDevicesEXT"));
    std::array<EGLDeviceEXT, 16> devices{};
    EGLint count = 0;
    if (query_devices != nullptr && query_devices(devices.size(), devices.data(), &count) == EGL_TRUE) {
        for (EGLint i = 0; i < count; ++i) {
            displays.push_back(eglGetPlatformDisplay(EGL_PLATFORM_DEVICE_EXT, devices.at(i), nullptr));
        }
    }
    // Mesa's surfaceless platform mostly repeats one of the devices, but alone reaches some, as under WSL.
    displays.push_back(eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, nullptr));

    std::vector<Renderer> renderers;
    bool found_driver = false;
    for (EGLDisplay display : displays) {
        if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) != EGL_TRUE) {
            continue;
        }
        found_driver = true;
        std::string name = renderer_name(display, {});
        name = name.empty() ? renderer_name(display, {.es = true}) : name;
        const bool repeats =
            display == displays.back() && std::ranges::count(renderers, name, &Renderer::name) > 0;
        if (!name.empty() && !repeats) {
            renderers.push_back({display, name});
        }
    }
    if (renderers.empty()) {
        throw Error{found_driver
                        ? "the graphics driver offers neither OpenGL 3.3 nor OpenGL ES 3.0: update the driver"
                        : "EGL found no graphics driver: install one (Debian: libegl-mesa0 libgl1-mesa-dri)"};
    }
    std::stable_partition(renderers.begin(), renderers.end(), is_hardware);
    return renderers;
}

/// Displays belong to the whole process, so they are looked for once.
const std::vector<Renderer>& renderers() {
    static const std::vector<Renderer> found = find_renderers();
    return found;
}

} // namespace

struct HeadlessContext::Egl {
    EGLDisplay display = EGL_NO_DISPLAY;
    EGLContext context = EGL_NO_CONTEXT;
    EGLenum api = EGL_OPENGL_API;

    Egl() = default;
    Egl(const Egl&) = delete;
    Egl& operator=(const Egl&) = delete;

    // The display is shared by the whole process, so it is never terminated.
    ~Egl() {
        if (context == EGL_NO_CONTEXT) {
            return;
        }
        if (eglGetCurrentContext() == context) {
            eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        }
        eglDestroyContext(display, context);
    }
};

HeadlessContext::HeadlessContext() : HeadlessContext{Options{}} {}

HeadlessContext::HeadlessContext(Options options) : egl_{std::make_unique<Egl>()} {
    const auto count = static_cast<int>(renderers().size());
    if (options.device < -1 || options.device >= count) {
        std::string message = "there is no device " + std::to_string(options.device) + ": choose from";
        for (int i = 0; i < count; ++i) {
            message += (i == 0 ? " " : ", ") + std::to_string(i) + " (" + renderers()[i].name + ")";
        }
        throw Error{message};
    }
    const int last = options.device < 0 ? count - 1 : options.device;
    egl_->api = api_of(options);
    for (const int version : versions_of(options)) {
        for (int i = std::max(options.device, 0); i <= last && egl_->context == EGL_NO_CONTEXT; ++i) {
            egl_->display = renderers()[i].display;
            egl_->context = create_context(egl_->display, options, version);
        }
    }
    if (egl_->context == EGL_NO_CONTEXT) {
        throw Error{std::string{"the graphics driver offers no "} +
                    (options.es ? "OpenGL ES 3.0" : "OpenGL 3.3") +
                    " context with these options: update the driver"};
    }
    make_current();
}

std::vector<std::string> HeadlessContext::devices() {
    std::vector<std::string> names;
    std::ranges::transform(renderers(), std::back_inserter(names), &Renderer::name);
    return names;
}

HeadlessContext::HeadlessContext(HeadlessContext&&) noexcept = default;
HeadlessContext& HeadlessContext::operator=(HeadlessContext&&) noexcept = default;
HeadlessContext::~HeadlessContext() = default;

void HeadlessContext::make_current() const {
    if (eglBindAPI(egl_->api) != EGL_TRUE ||
        eglMakeCurrent(egl_->display, EGL_NO_SURFACE, EGL_NO_SURFACE, egl_->context) != EGL_TRUE) {
        throw Error{"cannot make the headless context current: it may be current on another thread"};
    }
}

void (*HeadlessContext::get_proc_address(const char* name))() {
    return eglGetProcAddress(name);
}

} // namespace inkpass
