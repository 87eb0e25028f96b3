#include "gl/texture_target.hpp"

#include <algorithm>
#include <array>

namespace inkpass::gl {
namespace {

struct TargetQuery {
    GLenum target;
    GLenum binding;
};

constexpr auto target_queries = std::to_array<TargetQuery>({
    {GL_TEXTURE_2D, GL_TEXTURE_BINDING_2D},
    {GL_TEXTURE_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY},
    {GL_TEXTURE_2D_MULTISAMPLE, GL_TEXTURE_BINDING_2D_MULTISAMPLE},
    {GL_TEXTURE_2D_MULTISAMPLE_ARRAY, GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY},
    {GL_TEXTURE_3D, GL_TEXTURE_BINDING_3D},
    {GL_TEXTURE_CUBE_MAP, GL_TEXTURE_BINDING_CUBE_MAP},
    {GL_TEXTURE_CUBE_MAP_ARRAY, GL_TEXTURE_BINDING_CUBE_MAP_ARRAY},
    {GL_TEXTURE_BUFFER, GL_TEXTURE_BINDING_BUFFER},
    {GL_TEXTURE_RECTANGLE, GL_TEXTURE_BINDING_RECTANGLE},
    {GL_TEXTURE_1D, GL_TEXTURE_BINDING_1D},
    {GL_TEXTURE_1D_ARRAY, GL_TEXTURE_BINDING_1D_ARRAY},
});

} // namespace

GLenum binding_query(GLenum target) {
    return std::ranges::find(target_queries, target, &TargetQuery::target)->binding;
}

// Mesa 22 refuses GL_TEXTURE_TARGET in a compatibility context. So this binds the texture, which needs no
// target, and looks where it went.
GLenum texture_target(const Api& gl, GLuint texture) {
    std::array<GLint, target_queries.size()> bound{};
    std::ranges::transform(target_queries, bound.begin(),
                           [&gl](TargetQuery query) { return get_integer(gl, query.binding); });
    gl.BindTextures(get_integer(gl, GL_ACTIVE_TEXTURE) - GL_TEXTURE0, 1, &texture);
    for (std::size_t i = 0; i < bound.size(); ++i) {
        if (static_cast<GLuint>(get_integer(gl, target_queries.at(i).binding)) == texture) {
            gl.BindTexture(target_queries.at(i).target, bound.at(i));
            return target_queries.at(i).target;
        }
    }
    return GL_NONE;
}

} // namespace inkpass::gl
