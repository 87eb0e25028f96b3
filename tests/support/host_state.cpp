#include "support/host_state.hpp"

#include "support/api.hpp"
#include "support/gpu.hpp"

#include <catch2/catch.hpp>

#include <algorithm>
#include <array>
#include <optional>

namespace test {
namespace {

struct NamedState {
    const char* name;
    GLenum value;
};

// clang-format off
#define NAMED(state) NamedState{#state, state}
constexpr std::array awkward_switches{
    NAMED(GL_DEPTH_TEST), NAMED(GL_STENCIL_TEST), NAMED(GL_CULL_FACE), NAMED(GL_RASTERIZER_DISCARD),
    NAMED(GL_SCISSOR_TEST), NAMED(GL_COLOR_LOGIC_OP), NAMED(GL_FRAMEBUFFER_SRGB), NAMED(GL_SAMPLE_MASK),
    NAMED(GL_SAMPLE_ALPHA_TO_COVERAGE), NAMED(GL_SAMPLE_ALPHA_TO_ONE), NAMED(GL_SAMPLE_COVERAGE),
    NAMED(GL_SAMPLE_SHADING), NAMED(GL_POLYGON_SMOOTH), NAMED(GL_POLYGON_OFFSET_FILL), NAMED(GL_DEPTH_CLAMP),
    NAMED(GL_PRIMITIVE_RESTART), NAMED(GL_CLIP_DISTANCE0), NAMED(GL_CLIP_DISTANCE7), NAMED(GL_PROGRAM_POINT_SIZE)};
constexpr std::array plain_state{
    NAMED(GL_CURRENT_PROGRAM), NAMED(GL_PROGRAM_PIPELINE_BINDING), NAMED(GL_VERTEX_ARRAY_BINDING),
    NAMED(GL_DRAW_FRAMEBUFFER_BINDING), NAMED(GL_READ_FRAMEBUFFER_BINDING), NAMED(GL_RENDERBUFFER_BINDING),
    NAMED(GL_ACTIVE_TEXTURE), NAMED(GL_ARRAY_BUFFER_BINDING), NAMED(GL_ELEMENT_ARRAY_BUFFER_BINDING),
    NAMED(GL_UNIFORM_BUFFER_BINDING), NAMED(GL_SHADER_STORAGE_BUFFER_BINDING), NAMED(GL_PIXEL_PACK_BUFFER_BINDING),
    NAMED(GL_PIXEL_UNPACK_BUFFER_BINDING), NAMED(GL_DRAW_INDIRECT_BUFFER_BINDING), NAMED(GL_UNPACK_ALIGNMENT),
    NAMED(GL_UNPACK_ROW_LENGTH), NAMED(GL_UNPACK_SKIP_PIXELS), NAMED(GL_UNPACK_SKIP_ROWS), NAMED(GL_UNPACK_SWAP_BYTES),
    NAMED(GL_UNPACK_IMAGE_HEIGHT), NAMED(GL_PACK_ALIGNMENT), NAMED(GL_PACK_ROW_LENGTH), NAMED(GL_PACK_SKIP_PIXELS),
    NAMED(GL_CLIP_ORIGIN), NAMED(GL_CLIP_DEPTH_MODE), NAMED(GL_POLYGON_MODE), NAMED(GL_CULL_FACE_MODE),
    NAMED(GL_FRONT_FACE), NAMED(GL_DEPTH_FUNC), NAMED(GL_DEPTH_WRITEMASK), NAMED(GL_DEPTH_CLEAR_VALUE),
    NAMED(GL_COLOR_CLEAR_VALUE), NAMED(GL_STENCIL_CLEAR_VALUE), NAMED(GL_STENCIL_FUNC), NAMED(GL_STENCIL_REF),
    NAMED(GL_STENCIL_WRITEMASK), NAMED(GL_STENCIL_PASS_DEPTH_PASS), NAMED(GL_STENCIL_BACK_FUNC),
    NAMED(GL_STENCIL_BACK_PASS_DEPTH_PASS), NAMED(GL_POLYGON_OFFSET_FACTOR), NAMED(GL_POLYGON_OFFSET_UNITS),
    NAMED(GL_BLEND_COLOR), NAMED(GL_DITHER), NAMED(GL_MULTISAMPLE), NAMED(GL_TEXTURE_CUBE_MAP_SEAMLESS),
    NAMED(GL_PRIMITIVE_RESTART_FIXED_INDEX), NAMED(GL_PROVOKING_VERTEX), NAMED(GL_PATCH_VERTICES),
    NAMED(GL_DEBUG_GROUP_STACK_DEPTH), NAMED(GL_CLIP_DISTANCE1), NAMED(GL_LINE_WIDTH), NAMED(GL_POINT_SIZE)};
constexpr std::array indexed_state{
    NAMED(GL_VIEWPORT), NAMED(GL_SCISSOR_BOX), NAMED(GL_DEPTH_RANGE), NAMED(GL_BLEND), NAMED(GL_COLOR_WRITEMASK),
    NAMED(GL_BLEND_SRC_RGB), NAMED(GL_BLEND_DST_RGB), NAMED(GL_BLEND_SRC_ALPHA), NAMED(GL_BLEND_DST_ALPHA),
    NAMED(GL_BLEND_EQUATION_RGB), NAMED(GL_BLEND_EQUATION_ALPHA), NAMED(GL_UNIFORM_BUFFER_BINDING),
    NAMED(GL_UNIFORM_BUFFER_START), NAMED(GL_UNIFORM_BUFFER_SIZE), NAMED(GL_SHADER_STORAGE_BUFFER_BINDING),
    NAMED(GL_SHADER_STORAGE_BUFFER_START), NAMED(GL_SHADER_STORAGE_BUFFER_SIZE), NAMED(GL_IMAGE_BINDING_NAME),
    NAMED(GL_IMAGE_BINDING_ACCESS), NAMED(GL_IMAGE_BINDING_FORMAT)};
constexpr std::array unit_state{
    NAMED(GL_SAMPLER_BINDING), NAMED(GL_TEXTURE_BINDING_2D), NAMED(GL_TEXTURE_BINDING_3D),
    NAMED(GL_TEXTURE_BINDING_2D_ARRAY), NAMED(GL_TEXTURE_BINDING_2D_MULTISAMPLE), NAMED(GL_TEXTURE_BINDING_BUFFER),
    NAMED(GL_TEXTURE_BINDING_2D_MULTISAMPLE_ARRAY), NAMED(GL_TEXTURE_BINDING_CUBE_MAP),
    NAMED(GL_TEXTURE_BINDING_CUBE_MAP_ARRAY)};
#undef NAMED
// clang-format on

constexpr GLuint indices = 8;
constexpr GLuint units = 32;

/// The lists above are those of OpenGL 4.5. Any other refuses a part of them, which then stays as it is.
class ToleratedRefusals {
public:
    ToleratedRefusals() {
        if (!api().starts_with("4.5")) {
            quiet_.emplace();
        }
    }

private:
    std::optional<ExpectGlErrors> quiet_;
};

void get_numbers(GLenum name, double* numbers) {
    std::array<GLfloat, 4> floats{};
    if (is_es()) {
        glGetFloatv(name, floats.data());
        std::ranges::copy(floats, numbers);
    } else {
        glGetDoublev(name, numbers);
    }
}

void get_numbers(GLenum name, GLuint index, double* numbers) {
    std::array<GLint, 4> integers{};
    if (is_es() || is_bare()) {
        glGetIntegeri_v(name, index, integers.data());
        std::ranges::copy(integers, numbers);
    } else {
        glGetDoublei_v(name, index, numbers);
    }
}

GLuint make_host_program() {
    const std::string version = is_es() ? "#version 300 es\n" : "#version 330\n";
    const GLuint program = glCreateProgram();
    for (const GLenum stage : {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER}) {
        const std::string source =
            version +
            (stage == GL_VERTEX_SHADER ? "void main() { gl_Position = vec4(0.0); }" : "void main() {}");
        const char* text = source.c_str();
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }
    glLinkProgram(program);
    return program;
}

/// Sets each piece of state to its awkward value, or to its default.
void set_host_state(bool awkward) {
    const ToleratedRefusals tolerated;
    const auto pick = [awkward](auto odd, decltype(odd) usual) { return awkward ? odd : usual; };
    for (const NamedState& state : awkward_switches) {
        // Mesa has this switch on ES 3.0 too, where the loader hides it.
        if (state.value != GL_FRAMEBUFFER_SRGB || api() != "es3.0") {
            (awkward ? glEnable : glDisable)(state.value);
        }
    }
    (awkward ? glEnable : glDisable)(GL_BLEND);
    glBlendFunc(pick(GL_ZERO, GL_ONE), pick(GL_SRC_ALPHA, GL_ZERO));
    glColorMask(GL_TRUE, static_cast<GLboolean>(!awkward), GL_TRUE, GL_TRUE);
    glViewport(pick(1, 0), 0, 3, 5);
    for (GLuint i = 0; i < indices && api() != "es3.0"; ++i) {
        const auto on = static_cast<GLboolean>(!awkward);
        (awkward && i != 1 ? glEnablei : glDisablei)(GL_BLEND, i);
        glBlendFunci(i, pick(i % 2 == 0 ? GL_ZERO : GL_DST_COLOR, GL_ONE), pick(GL_SRC_ALPHA, GL_ZERO));
        glBlendEquationi(i, pick(i % 2 == 0 ? GL_FUNC_SUBTRACT : GL_MAX, GL_FUNC_ADD));
        glColorMaski(i, on, static_cast<GLboolean>(!awkward || i % 2 == 1), on, on);
        if (!is_bare()) {
            glViewportIndexedf(i, pick(static_cast<float>(i + 1), 0), 0, 3, 5);
        }
    }
    glScissor(1, 1, 2, 2);
    glPolygonMode(GL_FRONT_AND_BACK, pick(GL_LINE, GL_FILL));
    glPolygonOffset(pick(9.0F, 0), pick(9000.0F, 0));
    glCullFace(pick(GL_FRONT_AND_BACK, GL_BACK));
    glFrontFace(pick(GL_CW, GL_CCW));
    glDepthFunc(pick(GL_NEVER, GL_LESS));
    glDepthMask(static_cast<GLboolean>(!awkward));
    glDepthRangef(pick(0.25F, 0), pick(0.5F, 1));
    glStencilFunc(pick(GL_NEVER, GL_ALWAYS), 0, ~0U);
    glLogicOp(pick(GL_INVERT, GL_COPY));
    glSampleMaski(0, pick(0U, ~0U));
    if (!is_bare()) {
        glClipControl(pick(GL_UPPER_LEFT, GL_LOWER_LEFT), pick(GL_ZERO_TO_ONE, GL_NEGATIVE_ONE_TO_ONE));
    }
    glProvokingVertex(pick(GL_FIRST_VERTEX_CONVENTION, GL_LAST_VERTEX_CONVENTION));
    glPatchParameteri(GL_PATCH_VERTICES, pick(7, 3));
    for (const GLenum name : {GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS,
                              GL_UNPACK_IMAGE_HEIGHT, GL_PACK_ROW_LENGTH, GL_PACK_SKIP_PIXELS}) {
        glPixelStorei(name, pick(7, 0));
    }
    glPixelStorei(GL_UNPACK_SWAP_BYTES, pick(1, 0));
    glPixelStorei(GL_UNPACK_ALIGNMENT, pick(8, 4));
    glActiveTexture(pick(GL_TEXTURE5, GL_TEXTURE0));
}

} // namespace

StateSnapshot snapshot_state() {
    const ToleratedRefusals tolerated;
    StateSnapshot snapshot;
    const auto slot = [&](const std::string& name) {
        return (snapshot[name] = std::vector<double>(4)).data();
    };
    for (const NamedState& state : awkward_switches) {
        *slot(state.name) = glIsEnabled(state.value);
    }
    for (const NamedState& state : plain_state) {
        get_numbers(state.value, slot(state.name));
    }
    for (const NamedState& state : indexed_state) {
        if (is_bare()) {
            get_numbers(state.value, slot(state.name));
        }
    }
    for (GLuint i = 0; i < indices; ++i) {
        for (const NamedState& state : indexed_state) {
            get_numbers(state.value, i, slot(state.name + (" " + std::to_string(i))));
        }
    }
    for (GLuint unit = 0; unit < units; ++unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        for (const NamedState& state : unit_state) {
            get_numbers(state.value, slot(state.name + (" " + std::to_string(unit))));
        }
    }
    glActiveTexture(static_cast<GLenum>(snapshot["GL_ACTIVE_TEXTURE"][0]));
    return snapshot;
}

void check_state_is(const StateSnapshot& before) {
    std::string changed;
    for (const auto& [name, values] : snapshot_state()) {
        changed += values == before.at(name) ? "" : name + "; ";
    }
    INFO("changed: " << changed);
    CHECK(changed.empty());
}

AwkwardHost::AwkwardHost() {
    glGenTextures(1, &texture_);
    glGenSamplers(1, &sampler_);
    glSamplerParameteri(sampler_, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
    for (GLuint unit = 0; unit < units; ++unit) {
        glActiveTexture(GL_TEXTURE0 + unit);
        glBindTexture(GL_TEXTURE_2D, texture_);
        glBindSampler(unit, sampler_);
    }
    glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, 2, 2);
    glGenBuffers(1, &buffer_);
    glBindBuffer(GL_ARRAY_BUFFER, buffer_);
    glBufferData(GL_ARRAY_BUFFER, 1024, nullptr, GL_STATIC_DRAW);
    glGenFramebuffers(1, &framebuffer_);
    glGenVertexArrays(1, &vertex_array_);
    program_ = make_host_program();

    for (GLuint i = 0; i < indices; ++i) {
        const ToleratedRefusals tolerated;
        glBindBufferRange(GL_UNIFORM_BUFFER, i, buffer_, 256, 64);
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, i, buffer_);
        glBindImageTexture(i, texture_, 0, GL_FALSE, 0, GL_READ_ONLY, GL_RGBA8);
    }
    for (const GLenum target : {GL_ARRAY_BUFFER, GL_PIXEL_UNPACK_BUFFER, GL_PIXEL_PACK_BUFFER}) {
        glBindBuffer(target, buffer_);
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer_);
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture_, 0);
    glBindVertexArray(vertex_array_);
    glUseProgram(program_);
    set_host_state(true);
}

AwkwardHost::~AwkwardHost() {
    set_host_state(false);
    glUseProgram(0);
    glDeleteProgram(program_);
    glDeleteVertexArrays(1, &vertex_array_);
    glDeleteFramebuffers(1, &framebuffer_);
    glDeleteBuffers(1, &buffer_);
    glDeleteSamplers(1, &sampler_);
    glDeleteTextures(1, &texture_);
}

} // namespace test
