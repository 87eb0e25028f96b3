#pragma once

#include "gl/api.hpp"

namespace inkpass::gl {

/// What to ask glGetIntegerv for the texture that is bound to this target.
GLenum binding_query(GLenum target);

/// The target that an existing texture was made for. It leaves all state as it was, and needs OpenGL 4.4.
GLenum texture_target(const Api& gl, GLuint texture);

} // namespace inkpass::gl
