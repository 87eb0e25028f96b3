// The subjects that are watched while they draw a frame of 1920x1080.
#include "gl_spy.hpp"

#include "import/load.hpp"
#include "render/gl_name.hpp"
#include "render/renderer.hpp"
#include "scene/framing.hpp"

#include <inkpass/error.hpp>
#include <inkpass/pass_graph.hpp>

#include <glm/ext/matrix_clip_space.hpp>

#include <array>

namespace gpu_costs {
namespace {

constexpr glm::ivec2 full_hd{1920, 1080};
constexpr float aspect = 16.0F / 9;

apps::GlName make_texture(GLenum format, int samples = 0) {
    GLuint texture = 0;
    glCreateTextures(samples > 0 ? GL_TEXTURE_2D_MULTISAMPLE : GL_TEXTURE_2D, 1, &texture);
    if (samples > 0) {
        glTextureStorage2DMultisample(texture, samples, format, full_hd.x, full_hd.y, GL_TRUE);
    } else {
        glTextureStorage2D(texture, 1, format, full_hd.x, full_hd.y);
    }
    return {texture, glDeleteTextures};
}

/// No draw runs, so the textures need no content.
std::array<apps::GlName, 6> make_textures(GLenum color, int samples) {
    return {make_texture(color, samples),
            make_texture(GL_DEPTH24_STENCIL8, samples),
            make_texture(GL_RGBA16F, samples),
            make_texture(GL_R32UI, samples),
            make_texture(GL_RGBA8),
            make_texture(GL_RGBA8)};
}

Usage use_look(const inkpass::Look& look, bool multisampled = false) {
    inkpass::PassGraph graph{spied_context()};
    static const auto plain = make_textures(GL_RGBA8, 0);
    const auto finer = multisampled ? make_textures(GL_RGBA16F, 4) : std::array<apps::GlName, 6>{};
    const auto& [color, depth, normal, ids, user, result] = multisampled ? finer : plain;
    inkpass::Frame frame{color, depth,           normal,
                         ids,   glm::mat4{1.0F}, glm::perspective(0.8F, aspect, 0.5F, 500.0F)};
    frame.user_textures.fill(user);
    inkpass::Target target;
    glCreateFramebuffers(1, &target.framebuffer);
    const apps::GlName framebuffer{target.framebuffer, glDeleteFramebuffers};
    glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT0, result, 0);

    graph.add(look);
    const auto next_frame = [&] {
        frame.time += 1.0F / 60;
        graph.render(frame, target);
    };
    watch(next_frame); // the first has no history
    return watch(next_frame);
}

/// The effect's other choices and switches, and its two greatest counts, and its greatest sizes in pixels,
/// one at a time.
std::vector<std::pair<std::string, inkpass::Effect>> extremes_of(const inkpass::Effect& effect) {
    using inkpass::ParameterType;
    std::vector<std::pair<std::string, inkpass::Effect>> extremes;
    for (const inkpass::Parameter& parameter : effect.declaration().parameters()) {
        std::vector<inkpass::Value> values{parameter.choices.begin(), parameter.choices.end()};
        if (parameter.type == ParameterType::boolean) {
            values = {false, true};
        } else if (parameter.type == ParameterType::integer) {
            values = {static_cast<int>(parameter.range.max) - 1, static_cast<int>(parameter.range.max)};
        } else if (parameter.type == ParameterType::number && parameter.unit == inkpass::Unit::pixels) {
            values = {parameter.range.max};
        }
        std::erase(values, parameter.default_value);
        for (const inkpass::Value& value : values) {
            try {
                inkpass::Effect changed = effect;
                changed.set(parameter.name, value);
                changed.check();
                extremes.emplace_back(parameter.name + "=" + parameter.to_json(value), changed);
            } catch (const inkpass::Error&) { // it does not go with the other defaults
            }
        }
    }
    return extremes;
}

Usage use_effect(const inkpass::Effect& effect) {
    return use_look({{{effect}}});
}

Usage use_extremes(const inkpass::Effect& effect) {
    Usage all;
    for (const auto& [setting, changed] : extremes_of(effect)) {
        for (Program& program : use_effect(changed).programs) {
            all.programs.push_back({setting + ": " + program.label, std::move(program.stages)});
        }
    }
    return all;
}

/// The bytes are those of a frame that keeps the shadows and the probes of the one before it.
Usage use_scene(const std::string& name, const apps::RenderOptions& options = {}) {
    const apps::Scene scene = apps::load_scene(name);
    const apps::Camera camera = apps::default_camera(scene, aspect);
    const apps::Shot shot{{camera.view(), apps::fit_projection(scene, camera, aspect)}, full_hd};
    apps::Renderer renderer{spied_context(), scene};
    const auto frame = [&] { renderer.render(shot, options); };
    std::vector<Program> programs = watch(frame).programs;
    for (Program& program : programs) {
        program.pixels = 0; // a mesh does not fill its viewport
    }
    Usage usage = watch(frame);
    usage.programs = std::move(programs);
    return usage;
}

} // namespace

std::vector<Subject> frames() {
    std::vector<Subject> subjects;
    for (const std::string& name : inkpass::Look::builtin_names()) {
        subjects.push_back({"look/" + name, [name] { return use_look(inkpass::Look::named(name)); }});
    }
    for (const std::string& name : inkpass::Look::builtin_names()) {
        subjects.push_back(
            {"multisampled/" + name, [name] { return use_look(inkpass::Look::named(name), true); }});
    }
    for (const inkpass::Effect& effect : inkpass::Catalogue::builtin().effects()) {
        subjects.push_back({"effect/" + effect.name(), [effect] { return use_effect(effect); }});
        subjects.push_back({"extreme/" + effect.name(), [effect] { return use_extremes(effect); }});
    }
    using namespace inkpass::materials;
    for (const auto& [name, material] :
         std::initializer_list<std::pair<std::string, Material>>{{"lambert", Lambert{}},
                                                                 {"toon", Toon{}},
                                                                 {"gooch", Gooch{}},
                                                                 {"pbr", Pbr{}},
                                                                 {"halftone", Halftone{}},
                                                                 {"wireframe", Wireframe{}}}) {
        const apps::RenderOptions options{.material = material};
        subjects.push_back({"material/" + name, [options] { return use_scene("shapes", options); }});
    }
    for (const std::string name : {"hall", "waves", "crowd"}) {
        subjects.push_back({"scene/" + name, [name] { return use_scene(name); }});
    }
    return subjects;
}

Subject look_file(const std::string& path) {
    return {path, [path] { return use_look(inkpass::Look::read(path)); }};
}

} // namespace gpu_costs
