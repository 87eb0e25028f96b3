// What a context can do, found from its version, its extensions and what its loader gives.
#pragma once

#include "gl/api.hpp"
#include "gl/source.hpp"
#include "gl/system_library.hpp"

#include <glm/vec2.hpp>

#include <functional>
#include <string>
#include <vector>

namespace inkpass::gl {

using Loader = std::function<Function(const char*)>;

/// A feature that comes with a function has no field here: that function is null in the Api where it is
/// lacking. features.cpp lists them.
struct Features {
    std::string version_text;
    int version = 45; ///< Ten times the major version, plus the minor one.
    bool es = false;
    Glsl glsl;

    bool whole = true; ///< All of OpenGL 4.5 is there.
    bool compatibility_profile = false;
    bool multisampled_textures = true;
    bool multisampled_arrays = true;
    bool stencil_texturing = true;
    bool draws_halves = true;
    bool draws_floats = true;
    bool filters_floats = true; ///< Those of 32 bits.
    bool compiles_in_background = false;

    GLuint draw_buffers = 8; ///< At most 8.
    glm::ivec2 largest_viewport{0};

    /// What glEnable takes here, and would change the pixels of a draw.
    std::vector<GLenum> switches;

    /// OpenGL ES encodes whatever is drawn into an sRGB format. With this, a host can have turned that off.
    bool es_srgb_switch = false;
};

/// Fills the table. Throws if no context is current, or if it is too old.
Features load_api(Api& api, const Loader& loader);

} // namespace inkpass::gl
