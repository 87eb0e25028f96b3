#include "support/api.hpp"

#include <inkpass/headless.hpp>

#include "support/files.hpp"
#include "support/gpu.hpp"

#include <cstdlib>

namespace test {
namespace {

void APIENTRY integer_without_extensions(GLenum name, GLint* value) {
    glGetIntegerv(name, value);
    if (name == GL_NUM_EXTENSIONS) {
        *value = is_es() ? 1 : 0;
    }
}

const GLubyte* APIENTRY only_extension(GLenum /*name*/, GLuint /*index*/) {
    return reinterpret_cast<const GLubyte*>("GL_EXT_color_buffer_float");
}

/// Khronos's own headers say which functions a version has.
bool is_old_enough(const std::string& name) {
    static const std::string header = [] {
        const std::string text =
            read_file(is_es() ? "/usr/include/GLES3/gl3.h" : "/usr/include/GL/glcorearb.h");
        return text.substr(0, text.find("#endif /* GL_VERSION_3_3 */"));
    }();
    return header.find("APIENTRY " + name + " (") != std::string::npos;
}

} // namespace

std::string_view api() {
    const char* chosen = std::getenv("INKPASS_TEST_API");
    return chosen != nullptr ? chosen : "4.5";
}

void lower_driver() {
    if (api() == "3.3") {
        setenv("MESA_GL_VERSION_OVERRIDE", "3.3", 1);
        setenv("MESA_GLSL_VERSION_OVERRIDE", "330", 1);
    } else if (api() == "es3.0") {
        setenv("MESA_GLES_VERSION_OVERRIDE", "3.0", 1);
        setenv("MESA_EXTENSION_OVERRIDE", "-GL_OES_texture_float_linear -GL_EXT_texture_norm16", 1);
    }
}

void (*load_function(const char* name))() {
    using Function = void (*)();
    if (is_bare() && std::string_view{name} == "glGetIntegerv") {
        return reinterpret_cast<Function>(integer_without_extensions);
    }
    if (is_bare() && std::string_view{name} == "glGetStringi") {
        return reinterpret_cast<Function>(only_extension);
    }
    return !is_bare() || is_old_enough(name) ? inkpass::HeadlessContext::get_proc_address(name) : nullptr;
}

} // namespace test
