#include "gl_spy.hpp"

#include <inkpass/headless.hpp>

#include <GL/glcorearb.h>

#include <algorithm>
#include <array>
#include <map>
#include <optional>
#include <set>
#include <string_view>
#include <utility>

namespace gpu_costs {
namespace {

struct Watch {
    Usage usage;
    std::vector<GLuint> programs; ///< Those of `usage`.
    std::vector<GLint> target;    ///< The viewport and the attachments of the present pass.
    std::set<GLint> textures;     ///< What that pass has read.
};

/// A GL function takes no pointer of ours.
struct Spy {
    std::map<GLuint, std::vector<StageSource>> sources;
    std::optional<Watch> watch;
};

Spy& spy() {
    static Spy state;
    return state;
}

GLint integer(GLenum name) {
    GLint value = 0;
    glGetIntegerv(name, &value);
    return value;
}

GLint texture_fact(GLint texture, GLenum name) {
    GLint value = 0;
    glGetTextureLevelParameteriv(texture, 0, name, &value);
    return value;
}

double texel_bytes(GLint texture) {
    int bits = 0;
    for (const GLenum part : {GL_TEXTURE_RED_SIZE, GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE,
                              GL_TEXTURE_ALPHA_SIZE, GL_TEXTURE_DEPTH_SIZE, GL_TEXTURE_STENCIL_SIZE}) {
        bits += texture_fact(texture, part);
    }
    return bits / 8.0 * std::max(texture_fact(texture, GL_TEXTURE_SAMPLES), 1);
}

double texture_bytes(GLint texture) {
    return texel_bytes(texture) * texture_fact(texture, GL_TEXTURE_WIDTH) *
           texture_fact(texture, GL_TEXTURE_HEIGHT) * texture_fact(texture, GL_TEXTURE_DEPTH);
}

/// The textures behind the program's active samplers.
std::vector<GLint> sampled_textures(GLuint program) {
    static const std::map<GLenum, GLenum> bindings{
        {GL_SAMPLER_2D, GL_TEXTURE_BINDING_2D},
        {GL_UNSIGNED_INT_SAMPLER_2D, GL_TEXTURE_BINDING_2D},
        {GL_SAMPLER_3D, GL_TEXTURE_BINDING_3D},
        {GL_SAMPLER_2D_ARRAY, GL_TEXTURE_BINDING_2D_ARRAY},
        {GL_SAMPLER_2D_ARRAY_SHADOW, GL_TEXTURE_BINDING_2D_ARRAY},
        {GL_SAMPLER_2D_MULTISAMPLE, GL_TEXTURE_BINDING_2D_MULTISAMPLE},
        {GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE, GL_TEXTURE_BINDING_2D_MULTISAMPLE},
        {GL_SAMPLER_CUBE, GL_TEXTURE_BINDING_CUBE_MAP},
        {GL_SAMPLER_CUBE_MAP_ARRAY, GL_TEXTURE_BINDING_CUBE_MAP_ARRAY}};
    std::vector<GLint> textures;
    GLint count = 0;
    glGetProgramInterfaceiv(program, GL_UNIFORM, GL_ACTIVE_RESOURCES, &count);
    for (GLint index = 0; index < count; ++index) {
        const std::array<GLenum, 2> asked{GL_TYPE, GL_LOCATION};
        std::array<GLint, 2> told{};
        glGetProgramResourceiv(program, GL_UNIFORM, index, 2, asked.data(), 2, nullptr, told.data());
        if (const auto binding = bindings.find(told[0]); binding != bindings.end()) {
            GLint unit = 0;
            glGetUniformiv(program, told[1], &unit);
            glGetIntegeri_v(binding->second, unit, &textures.emplace_back());
        }
    }
    std::erase(textures, 0);
    return textures;
}

/// The textures that the bound framebuffer draws into.
std::vector<GLint> attached_textures() {
    std::vector<GLenum> attachments{GL_DEPTH_ATTACHMENT};
    for (GLint buffer = 0; buffer < integer(GL_MAX_DRAW_BUFFERS); ++buffer) {
        attachments.push_back(integer(GL_DRAW_BUFFER0 + buffer));
    }
    std::erase(attachments, GL_NONE);
    std::vector<GLint> textures;
    for (const GLenum attachment : attachments) {
        glGetFramebufferAttachmentParameteriv(
            GL_DRAW_FRAMEBUFFER, attachment, GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, &textures.emplace_back());
    }
    std::erase(textures, 0);
    return textures;
}

void note_draw(Watch& watch) {
    const auto program = static_cast<GLuint>(integer(GL_CURRENT_PROGRAM));
    const std::vector<StageSource>& stages = spy().sources.at(program);
    std::vector<GLint> target(4);
    glGetIntegerv(GL_VIEWPORT, target.data());
    double pixels = 1.0 * target[2] * target[3];
    if (stages.back().stage == Stage::compute) {
        GLint image = 0;
        glGetIntegeri_v(GL_IMAGE_BINDING_NAME, 0, &image);
        pixels = texture_bytes(image) / texel_bytes(image);
        watch.usage.bytes_read += texture_bytes(image);
        watch.usage.bytes_written += texture_bytes(image);
        watch.target.clear();
        watch.textures.clear();
    } else {
        const std::vector<GLint> attached = attached_textures();
        target.insert(target.end(), attached.begin(), attached.end());
        if (std::exchange(watch.target, target) != target) {
            watch.textures.clear();
            for (const GLint texture : attached) {
                watch.usage.bytes_written += pixels * texel_bytes(texture);
            }
        }
    }
    for (const GLint texture : sampled_textures(program)) {
        watch.usage.bytes_read += watch.textures.insert(texture).second ? texture_bytes(texture) : 0;
    }

    const auto place = std::ranges::find(watch.programs, program) - watch.programs.begin();
    if (place == std::ssize(watch.programs)) {
        std::array<char, 256> label{};
        glGetObjectLabel(GL_PROGRAM, program, label.size(), nullptr, label.data());
        watch.programs.push_back(program);
        watch.usage.programs.push_back({label.data(), stages});
    }
    watch.usage.programs[place].pixels += pixels;
}

template <auto draw, class... Arguments>
void APIENTRY spied_draw(Arguments... arguments) {
    if (std::optional<Watch>& watch = spy().watch) {
        note_draw(*watch);
    } else {
        draw(arguments...);
    }
}

using Function = void (*)();

template <auto draw>
Function spy_on() {
    const decltype(draw) typed = spied_draw<draw>;
    return reinterpret_cast<Function>(typed);
}

void APIENTRY link_program(GLuint program) {
    constexpr auto types =
        std::to_array<GLint>({GL_VERTEX_SHADER, GL_TESS_CONTROL_SHADER, GL_TESS_EVALUATION_SHADER,
                              GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER, GL_COMPUTE_SHADER});
    std::array<GLuint, types.size()> shaders{};
    GLsizei count = 0;
    glGetAttachedShaders(program, shaders.size(), &count, shaders.data());
    std::vector<StageSource> stages(count);
    for (GLsizei i = 0; i < count; ++i) {
        GLint type = 0;
        GLint length = 0;
        glGetShaderiv(shaders.at(i), GL_SHADER_TYPE, &type);
        glGetShaderiv(shaders.at(i), GL_SHADER_SOURCE_LENGTH, &length);
        stages[i] = {static_cast<Stage>(std::ranges::find(types, type) - types.begin()),
                     std::string(length, 0)};
        glGetShaderSource(shaders.at(i), length, nullptr, stages[i].glsl.data());
        stages[i].glsl.pop_back();
    }
    std::ranges::sort(stages, {}, &StageSource::stage);
    spy().sources[program] = std::move(stages);
    glLinkProgram(program);
}

const GLubyte* APIENTRY get_string(GLenum name) {
    return name == GL_RENDERER ? reinterpret_cast<const GLubyte*>("a GPU") : glGetString(name);
}

Function load_function(const char* name) {
    static const std::map<std::string_view, Function> spies{
        {"glLinkProgram", reinterpret_cast<Function>(link_program)},
        {"glGetString", reinterpret_cast<Function>(get_string)},
        {"glDrawArrays", spy_on<glDrawArrays>()},
        {"glDrawArraysInstanced", spy_on<glDrawArraysInstanced>()},
        {"glDrawArraysInstancedBaseInstance", spy_on<glDrawArraysInstancedBaseInstance>()},
        {"glDrawElementsInstanced", spy_on<glDrawElementsInstanced>()},
        {"glDispatchCompute", spy_on<glDispatchCompute>()}};
    const auto found = spies.find(name);
    return found != spies.end() ? found->second : inkpass::HeadlessContext::get_proc_address(name);
}

} // namespace

inkpass::Context& spied_context() {
    static const inkpass::HeadlessContext headless;
    static inkpass::Context context{load_function};
    return context;
}

Usage watch(const std::function<void()>& frame) {
    Watch& begun = spy().watch.emplace();
    try {
        frame();
    } catch (...) {
        spy().watch.reset();
        throw;
    }
    Usage usage = std::move(begun.usage);
    spy().watch.reset();
    return usage;
}

} // namespace gpu_costs
