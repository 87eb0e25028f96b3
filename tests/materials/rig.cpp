#include "materials/rig.hpp"

#include "demos/modelling.hpp"

#include <algorithm>

namespace rig {
namespace {

MeshView view_of(const apps::Mesh& source, GLuint vertices, GLuint indices) {
    return {.vertex_count = source.vertices.size(),
            .position = {vertices, offsetof(apps::Vertex, position), sizeof(apps::Vertex)},
            .normal = {vertices, offsetof(apps::Vertex, normal), sizeof(apps::Vertex)},
            .uv = {vertices, offsetof(apps::Vertex, uv), sizeof(apps::Vertex)},
            .indices = {.buffer = indices, .count = source.indices.size()}};
}

} // namespace

Model::Model(const apps::Mesh& source)
    : vertices_{(test::context(), apps::create_buffer(source.vertices))},
      indices_{apps::create_buffer(source.indices)}, mesh_{test::context(),
                                                           view_of(source, vertices_, indices_)} {}

apps::Mesh box(glm::vec3 low, glm::vec3 high) {
    apps::Scene scene;
    apps::MeshBuilder builder;
    builder.box(scene.add_material({}), low, high);
    return scene.meshes.at(builder.finish_meshes(scene).front());
}

apps::Mesh sphere(int quads) {
    return apps::parametric_mesh(0, {quads, quads / 2}, apps::on_sphere);
}

apps::Mesh square(float half, int quads) {
    return apps::parametric_mesh(0, {quads, quads}, [&](glm::vec2 uv) {
        return 2.0F * half * glm::vec3{uv.x - 0.5F, 0.0F, 0.5F - uv.y};
    });
}

Target::Target(glm::ivec2 pixels, GLenum color_format)
    : size{(test::context(), pixels)}, color{color_format, size}, normal{GL_RGBA32F, size},
      ids{GL_R32UI, size}, depth{GL_DEPTH24_STENCIL8, size}, framebuffer{apps::create_framebuffer()} {
    constexpr std::array<GLenum, 3> buffers{GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1, GL_COLOR_ATTACHMENT2};
    glNamedFramebufferTexture(framebuffer, buffers[0], color, 0);
    glNamedFramebufferTexture(framebuffer, buffers[1], normal, 0);
    glNamedFramebufferTexture(framebuffer, buffers[2], ids, 0);
    glNamedFramebufferTexture(framebuffer, GL_DEPTH_STENCIL_ATTACHMENT, depth, 0);
    glNamedFramebufferDrawBuffers(framebuffer, buffers.size(), buffers.data());
    clear();
}

void Target::clear(glm::vec4 background, float far_depth) const {
    glClearNamedFramebufferfv(framebuffer, GL_COLOR, 0, &background[0]);
    glClearNamedFramebufferfv(framebuffer, GL_COLOR, 1, std::array<GLfloat, 4>{}.data());
    glClearNamedFramebufferuiv(framebuffer, GL_COLOR, 2, std::array<GLuint, 4>{}.data());
    glClearNamedFramebufferfi(framebuffer, GL_DEPTH_STENCIL, 0, far_depth, 0);
}

SceneView Target::perspective(glm::vec3 eye, glm::vec3 at, float degrees) const {
    return {.framebuffer = framebuffer,
            .viewport = {0, 0, size},
            .view = apps::Camera{eye, at}.view(),
            .projection =
                glm::perspective(glm::radians(degrees),
                                 static_cast<float>(size.x) / static_cast<float>(size.y), 0.1F, 100.0F)};
}

SceneView Target::parallel(glm::vec3 eye, glm::vec3 at, float half_height) const {
    const float half_width = half_height * static_cast<float>(size.x) / static_cast<float>(size.y);
    SceneView view = perspective(eye, at);
    view.projection = glm::ortho(-half_width, half_width, -half_height, half_height, 0.0F, 40.0F);
    return view;
}

test::Picture Target::draw(const SceneView& view, const Lighting& lighting,
                           const std::function<void(DrawScope&)>& draws) const {
    clear(glm::vec4{0.0F}, view.reversed_depth ? 0.0F : 1.0F);
    {
        DrawScope scope{renderer(), view, lighting};
        draws(scope);
    }
    return color.read();
}

test::Picture Target::draw(const SceneView& view, const Lighting& lighting, const Mesh& mesh,
                           const Material& material, const Deformation& deformation) const {
    return draw(view, lighting, [&](DrawScope& scope) { scope.draw(mesh, material, {}, deformation); });
}

Renderer& renderer() {
    const inkpass::Context& context = test::context();
    static Renderer shared{context};
    return shared;
}

glm::vec2 pixel_of(const SceneView& view, glm::vec3 point) {
    return glm::project(point, view.view, view.projection, view.viewport);
}

glm::vec3 point_at(const SceneView& view, int x, int y, float depth) {
    return glm::unProject(glm::dvec3{x + 0.5, y + 0.5, depth}, glm::dmat4{view.view},
                          glm::dmat4{view.projection}, view.viewport);
}

glm::vec4 seen_at(const test::Picture& picture, const SceneView& view, glm::vec3 point) {
    const glm::ivec2 pixel{pixel_of(view, point)};
    return picture.at(pixel.x, pixel.y);
}

Lighting only(std::span<const Light> lights) {
    return {.lights = lights, .sky = {}, .ground = {}};
}

int count_pixels(const test::Picture& picture, const std::function<bool(glm::vec4)>& holds) {
    return static_cast<int>(std::ranges::count_if(picture.pixels, holds));
}

} // namespace rig
