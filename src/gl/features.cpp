#include "gl/features.hpp"

#include "io/fail.hpp"

#include <algorithm>
#include <charconv>
#include <cstdint>
#include <optional>
#include <set>

namespace inkpass::gl {
namespace {

constexpr int never = 1000;

/// The versions of OpenGL and of OpenGL ES that have a feature, and the extensions that bring it earlier.
struct Since {
    int desktop = never;
    int es = never;
    std::vector<std::string_view> extensions{};
};

/// Some of Windows's drivers answer an unknown name with 1, 2, 3 or -1.
Function valid_or_null(Function function) {
    const auto address = reinterpret_cast<std::intptr_t>(function);
    return address >= -1 && address <= 3 ? nullptr : function;
}

const GLubyte* GLAD_API_PTR newest_version(GLenum /*name*/) {
    return reinterpret_cast<const GLubyte*>("4.5");
}

/// glad goes by the version, and knows no ES. So it is told 4.5, and asks for every function.
void load_every_function(Api& api, Loader loader) {
    const auto find = [](void* user, const char* name) {
        return std::string_view{name} == "glGetString" ? reinterpret_cast<Function>(newest_version)
                                                       : (*static_cast<Loader*>(user))(name);
    };
    inkpassGladLoadGLContextUserPtr(&api, find, &loader);
}

/// From "3.3 (Core Profile) ..." or "OpenGL ES 3.0 ...".
int version_in(std::string_view text) {
    const char* end = text.data() + text.size();
    const char* first = text.data() + std::min(text.find_first_of("0123456789"), text.size());
    int major = 0;
    int minor = 0;
    const char* dot = std::from_chars(first, end, major).ptr;
    std::from_chars(dot == end ? end : dot + 1, end, minor);
    return 10 * major + minor;
}

class Offer {
public:
    Offer(const Api& gl, const Features& features, const Loader& loader)
        : features_{features}, loader_{loader} {
        for (int i = 0, count = get_integer(gl, GL_NUM_EXTENSIONS); i < count; ++i) {
            if (const GLubyte* name = gl.GetStringi(GL_EXTENSIONS, i)) {
                extensions_.emplace(reinterpret_cast<const char*>(name));
            }
        }
    }

    [[nodiscard]] bool has(const Since& since) const { return suffix(since).has_value(); }

    /// Loads the functions, each given as its place and its name. Unless all are there, all become null. A
    /// loader's answer alone means nothing, as those of EGL and GLX answer any name.
    template <class... Pointers>
    void load(const Since& since, std::pair<Pointers*, const char*>... functions) const {
        const std::optional<std::string> end = suffix(since);
        const auto find = [&](const char* name) { return loader_((name + *end).c_str()); };
        if (!end || !((*functions.first = reinterpret_cast<Pointers>(find(functions.second))) && ...)) {
            ((*functions.first = nullptr), ...);
        }
    }

private:
    /// What the names of the feature's functions end in, if it is there.
    [[nodiscard]] std::optional<std::string> suffix(const Since& since) const {
        if (features_.version >= (features_.es ? since.es : since.desktop)) {
            return "";
        }
        for (const std::string_view name : since.extensions) {
            if (extensions_.contains("GL_" + std::string{name})) {
                const std::string vendor{name.substr(0, name.find('_'))};
                return vendor == "ARB" || (vendor == "KHR" && !features_.es) ? "" : vendor;
            }
        }
        return std::nullopt;
    }

    const Features& features_;
    const Loader& loader_;
    std::set<std::string> extensions_;
};

/// Every function that the graph uses and that OpenGL 3.3 or OpenGL ES 3.0 lacks, but for those of direct
/// state access.
void load_optional_functions(Api& gl, const Offer& offer) {
#define INKPASS_GL(name) std::pair(&gl.name, "gl" #name)
    offer.load({43, 32, {"KHR_debug"}}, INKPASS_GL(ObjectLabel), INKPASS_GL(GetObjectLabel),
               INKPASS_GL(PushDebugGroup), INKPASS_GL(PopDebugGroup));
    offer.load({45, 32, {"KHR_robustness", "EXT_robustness"}}, INKPASS_GL(GetGraphicsResetStatus));
    offer.load({45, never, {"ARB_clip_control", "EXT_clip_control"}}, INKPASS_GL(ClipControl));
    offer.load({45, never, {"ARB_texture_barrier", "NV_texture_barrier"}}, INKPASS_GL(TextureBarrier));
    offer.load({33, never, {"NV_polygon_mode"}}, INKPASS_GL(PolygonMode));
    offer.load({33, 32, {"OES_draw_buffers_indexed", "EXT_draw_buffers_indexed"}}, INKPASS_GL(ColorMaski),
               INKPASS_GL(Enablei), INKPASS_GL(Disablei), INKPASS_GL(IsEnabledi));
    offer.load({41, never, {"ARB_viewport_array", "OES_viewport_array"}}, INKPASS_GL(ViewportIndexedfv),
               INKPASS_GL(ScissorIndexedv), INKPASS_GL(GetFloati_v));
    offer.load({41, never, {"ARB_viewport_array"}}, INKPASS_GL(DepthRangeIndexed));
    offer.load({40, 30, {"ARB_transform_feedback2"}}, INKPASS_GL(PauseTransformFeedback),
               INKPASS_GL(ResumeTransformFeedback));
    offer.load({42, 30, {"ARB_texture_storage"}}, INKPASS_GL(TexStorage2D), INKPASS_GL(TexStorage3D));
    offer.load({43, 31, {"ARB_texture_storage_multisample"}}, INKPASS_GL(TexStorage2DMultisample));
    offer.load({33, 31}, INKPASS_GL(GetTexLevelParameteriv), INKPASS_GL(GetMultisamplefv));
    offer.load({44}, INKPASS_GL(BufferStorage), INKPASS_GL(BindTextures));
    offer.load({43, 32}, INKPASS_GL(DispatchCompute), INKPASS_GL(BindImageTexture), INKPASS_GL(MemoryBarrier),
               INKPASS_GL(CopyImageSubData));
#undef INKPASS_GL
    if (gl.Enablei == nullptr) { // the scissor test of one viewport cannot be set without it
        gl.ViewportIndexedfv = nullptr;
        gl.ScissorIndexedv = nullptr;
    }
}

std::vector<GLenum> switches_in(const Offer& offer) {
    std::vector<GLenum> switches{
        GL_DEPTH_TEST, GL_STENCIL_TEST,    GL_CULL_FACE,           GL_RASTERIZER_DISCARD,
        GL_DITHER,     GL_SAMPLE_COVERAGE, GL_POLYGON_OFFSET_FILL, GL_SAMPLE_ALPHA_TO_COVERAGE};
    const auto add = [&](const Since& since, std::initializer_list<GLenum> names) {
        if (offer.has(since)) {
            switches.insert(switches.end(), names);
        }
    };
    add({33}, {GL_COLOR_LOGIC_OP, GL_FRAMEBUFFER_SRGB, GL_SAMPLE_ALPHA_TO_ONE, GL_POLYGON_SMOOTH,
               GL_PRIMITIVE_RESTART});
    add({33, 31}, {GL_SAMPLE_MASK});
    add({33, never, {"EXT_depth_clamp"}}, {GL_DEPTH_CLAMP});
    add({40, 32, {"ARB_sample_shading", "OES_sample_shading"}}, {GL_SAMPLE_SHADING});
    add({43, 30}, {GL_PRIMITIVE_RESTART_FIXED_INDEX});
    add({33, never, {"EXT_clip_cull_distance"}},
        {GL_CLIP_DISTANCE0, GL_CLIP_DISTANCE1, GL_CLIP_DISTANCE2, GL_CLIP_DISTANCE3, GL_CLIP_DISTANCE4,
         GL_CLIP_DISTANCE5, GL_CLIP_DISTANCE6, GL_CLIP_DISTANCE7});
    return switches;
}

} // namespace

Features load_api(Api& api, const Loader& loader) {
    // wglGetProcAddress and early EGLs know every function but those of OpenGL 1.1.
    const bool lacks_oldest =
        valid_or_null(loader("glGetString")) == nullptr && valid_or_null(loader("glCreateShader")) != nullptr;
    const Loader complete = [&](const char* name) {
        const Function function = valid_or_null(loader(name));
        return function == nullptr && lacks_oldest ? exported_function(name) : function;
    };
    const auto get_string = reinterpret_cast<PFNGLGETSTRINGPROC>(complete("glGetString"));
    const GLubyte* text = get_string == nullptr ? nullptr : get_string(GL_VERSION);
    if (text == nullptr || !driver_is_callable()) {
        fail(
            "no OpenGL context is current on this thread: make one current before creating inkpass::Context");
    }

    Features features{.version_text = reinterpret_cast<const char*>(text)};
    features.es = features.version_text.starts_with("OpenGL ES");
    features.version = version_in(features.version_text);
    if (features.version < (features.es ? 30 : 33)) {
        fail("Inkpass needs OpenGL 3.3 or OpenGL ES 3.0, but the current context is {}: ask for a later one "
             "when creating it",
             in_quotes(features.version_text));
    }
    for (const char* name : {"glGetIntegerv", "glGetStringi", "glGenSamplers", "glGenVertexArrays"}) {
        if (complete(name) == nullptr) {
            fail("the loader does not find {}: give the one that belongs to the current context", name);
        }
    }
    load_every_function(api, complete);
    api.GetString = get_string;
    const Offer offer{api, features, complete};
    load_optional_functions(api, offer);

    features.glsl = {10 * std::min(features.version, features.es ? 32 : 45), features.es};
    features.whole = offer.has({45}) && api.CreateTextures != nullptr;
    features.compatibility_profile =
        !features.es && (get_integer(api, GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT) == 0;
    features.multisampled_textures = offer.has({33, 31});
    features.multisampled_arrays = offer.has({33, 32});
    features.stencil_texturing = offer.has({43, 31, {"ARB_stencil_texturing"}});
    features.draws_floats = offer.has({33, 32, {"EXT_color_buffer_float"}});
    features.draws_halves =
        features.draws_floats || offer.has({.extensions = {"EXT_color_buffer_half_float"}});
    features.filters_floats = offer.has({33, never, {"OES_texture_float_linear"}});
    features.compiles_in_background =
        offer.has({.extensions = {"KHR_parallel_shader_compile", "ARB_parallel_shader_compile"}});
    features.draw_buffers = std::min<GLuint>(get_integer(api, GL_MAX_DRAW_BUFFERS), features.draw_buffers);
    api.GetIntegerv(GL_MAX_VIEWPORT_DIMS, &features.largest_viewport.x);
    features.switches = switches_in(offer);
    features.es_srgb_switch = features.es && offer.has({.extensions = {"EXT_sRGB_write_control"}});
    return features;
}

} // namespace inkpass::gl
