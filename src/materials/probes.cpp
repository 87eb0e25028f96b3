#include "materials/probe_state.hpp"

#include "gl/state_scope.hpp"
#include "materials/checks.hpp"
#include "materials/offscreen.hpp"

#include <glm/gtc/matrix_transform.hpp>

#include <bit>

namespace inkpass::materials {
namespace {

constexpr int cube_faces = 6;
constexpr int roughest_side = 8;
constexpr int filter_samples = 48;

/// The turn from the world to the camera of a cube map's face.
glm::mat4 face_view(int face) {
    const glm::vec3 forward = glm::mat3{1.0F}[face / 2] * (face % 2 == 0 ? 1.0F : -1.0F);
    return glm::lookAt(glm::vec3{0.0F}, forward,
                       face / 2 == 1 ? glm::vec3{0, 0, forward.y} : glm::vec3{0, -1, 0});
}

ProbeBlock pack_probe(const Probe& probe) {
    check_box(probe.room, "Probe::room");
    if (!glm::all(glm::lessThan(probe.room.min, probe.position) &&
                  glm::lessThan(probe.position, probe.room.max))) {
        fail("Probe::position must lie inside Probe::room");
    }
    return {probe.position, checked(probe.fade, 1e-6F, unbounded, "Probe::fade"), probe.room.min,
            probe.room.max};
}

/// By binding, because some drivers refuse a face of a cube map as a layer of a named framebuffer.
void attach_face(const ProbeState& state, int face) {
    const gl::Api& gl = state.device->api();
    const gl::StateScope scope{*state.device};
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, state.capture_framebuffer.name());
    gl.FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_CUBE_MAP_POSITIVE_X + face,
                            state.captured.name(), 0);
}

void capture_faces(const ProbeState& state, const Probe& probe, const DrawScene& draw) {
    const float reach = glm::distance(probe.room.min, probe.room.max);
    SceneView view{.framebuffer = state.capture_framebuffer.name(),
                   .viewport = {0, 0, state.size, state.size},
                   .projection = glm::infinitePerspective(glm::half_pi<float>(), 1.0F, reach / 500.0F),
                   .hidden = probe.hidden};
    for (int face = 0; face < cube_faces; ++face) {
        attach_face(state, face);
        view.view = glm::translate(face_view(face), -probe.position);
        draw_offscreen(*state.device, view, {0}, draw);
    }
}

void prefilter(const ProbeState& state, GLuint maps, int first_layer) {
    const gl::Api& gl = state.device->api();
    gl::StateScope scope{*state.device};
    scope.neutralize_mesh_state();
    gl.GenerateTextureMipmap(state.captured.name());
    scope.bind_texture(0, GL_TEXTURE_CUBE_MAP, state.captured.name(),
                       state.device->sampler(GL_LINEAR_MIPMAP_LINEAR));
    gl.UseProgram(state.filter->name());
    gl.BindVertexArray(state.device->empty_vertex_array());
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, state.filter_framebuffer.name());
    const GLint face_to_world = gl.GetUniformLocation(state.filter->name(), "face_to_world");
    const GLint roughness = gl.GetUniformLocation(state.filter->name(), "roughness");
    const GLint sample_count = gl.GetUniformLocation(state.filter->name(), "sample_count");
    for (int level = 0; level < state.levels; ++level) {
        const auto side = static_cast<float>(state.size >> level);
        gl.ViewportIndexedf(0, 0, 0, side, side);
        gl.Uniform1f(roughness, static_cast<float>(level) / static_cast<float>(state.levels - 1));
        gl.Uniform1i(sample_count, level == 0 ? 1 : filter_samples);
        for (int face = 0; face < cube_faces; ++face) {
            const glm::mat3 turn{face_view(face)};
            gl.UniformMatrix3fv(face_to_world, 1, GL_TRUE, &turn[0][0]);
            gl.NamedFramebufferTextureLayer(state.filter_framebuffer.name(), GL_COLOR_ATTACHMENT0, maps,
                                            level, first_layer + face);
            gl.DrawArrays(GL_TRIANGLES, 0, 3);
        }
    }
}

} // namespace

Probes::Probes(const Context& context, int size) : state_{std::make_unique<ProbeState>()} {
    if (size < 4 * roughest_side || !std::has_single_bit(static_cast<unsigned>(size))) {
        fail("the size of probes is {}, but must be a power of two, {} or more", size, 4 * roughest_side);
    }
    ProbeState& state = *state_;
    state.device = gl::Device::whole_of(context, "materials");
    gl::Device& device = *state.device;
    device.enter();
    const auto levels_of = [](int side) {
        return static_cast<int>(std::bit_width(static_cast<unsigned>(side)));
    };
    state.size = size;
    state.levels = levels_of(size / roughest_side);
    state.captured = gl::make_texture(
        device, {GL_TEXTURE_CUBE_MAP, GL_RGBA16F, size, size, 1, levels_of(size)}, "inkpass probe capture");
    state.depth =
        gl::make_texture(device, {GL_TEXTURE_2D, GL_DEPTH24_STENCIL8, size, size}, "inkpass probe depth");
    state.capture_framebuffer = gl::make_framebuffer(device, "inkpass probe capture");
    state.filter_framebuffer = gl::make_framebuffer(device, "inkpass probe filter");
    device.api().NamedFramebufferTexture(state.capture_framebuffer.name(), GL_DEPTH_STENCIL_ATTACHMENT,
                                         state.depth.name(), 0);
    const std::array stages{gl::Stage{GL_VERTEX_SHADER, gl::Source{}.include("materials/cube_face.vert")},
                            gl::Stage{GL_FRAGMENT_SHADER, gl::Source{}.include("materials/prefilter.frag")}};
    state.filter = device.programs().get(stages, "probe filter");
}

Probes::Probes(Probes&&) noexcept = default;
Probes& Probes::operator=(Probes&&) noexcept = default;
Probes::~Probes() = default;

void Probes::capture(std::span<const Probe> probes, const DrawScene& draw) {
    ProbeState& state = *state_;
    state.device->enter();
    check_count(probes.size(), max_probes, "probes");
    std::vector<ProbeBlock> blocks;
    for (const Probe& probe : probes) {
        blocks.push_back(pack_probe(probe));
    }
    const int count = static_cast<int>(probes.size());
    gl::Object maps;
    if (count > 0) {
        maps = gl::make_texture(
            *state.device,
            {GL_TEXTURE_CUBE_MAP_ARRAY, GL_RGBA16F, state.size, state.size, cube_faces * count, state.levels},
            "inkpass probes");
    }
    for (int i = 0; i < count; ++i) {
        capture_faces(state, probes[i], draw);
        prefilter(state, maps.name(), cube_faces * i);
    }
    state.maps = std::move(maps);
    state.blocks = std::move(blocks);
}

} // namespace inkpass::materials
