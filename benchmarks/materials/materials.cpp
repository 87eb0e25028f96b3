// What each material costs, how that grows with lights, and what the library adds to a draw call.
#include "materials/set.hpp"

#include "demos/modelling.hpp"
#include "import/load.hpp"
#include "render/scene_painter.hpp"
#include "render/settings.hpp"
#include "scene/framing.hpp"

#include <cstdlib>

namespace {

namespace materials = inkpass::materials;

constexpr int small_draws = 5000;

/// A loaded scene under one sun, with no shadows and no ground.
struct Loaded {
    explicit Loaded(const std::string& name) : scene{apps::load_scene(name)} {}

    void draw(const materials::Material& material, std::span<const materials::Light> lights) {
        painter.draw(set.begin(viewpoint), {.lights = lights}, {.ground = false, .material = material});
    }

    apps::Scene scene;
    bench::Set set;
    apps::ScenePainter painter{bench::context(), scene};
    apps::Camera camera = apps::default_camera(scene, 16.0F / 9);
    apps::Viewpoint viewpoint{camera.view(), apps::fit_projection(scene, camera, 16.0F / 9)};
};

void add_material(const std::string& name, const std::string& scene, const materials::Material& material) {
    bench::add(name, [=] {
        const auto loaded = std::make_shared<Loaded>(scene);
        loaded->draw(material, {&loaded->set.sun, 1});
        bench::save_picture(name, loaded->set.buffers.textures().color);
        return [=] { loaded->draw(material, {&loaded->set.sun, 1}); };
    });
}

void add_materials() {
    for (const auto& [name, material] : apps::material_kinds()) {
        add_material("materials/" + name + " on city", "city", material);
    }
    const char* folder = std::getenv("INKPASS_DATA");
    const std::filesystem::path munich =
        std::filesystem::path{folder != nullptr ? folder : INKPASS_SOURCE_DIR "/../shared/data"} /
        "city/munich_altstadt/munich_altstadt.obj";
    if (std::filesystem::exists(munich)) {
        add_material("materials/lambert on Munich", munich.string(), materials::Lambert{});
        add_material("materials/wireframe on Munich", munich.string(), materials::Wireframe{});
    }
    bench::add_ratio("wireframe / Lambert on Munich", "materials/wireframe on Munich",
                     "materials/lambert on Munich");
    bench::add_ratio("wireframe / Lambert on city", "materials/wireframe on city",
                     "materials/lambert on city");
}

void add_lights() {
    for (const int count : {1, 4, 16, 64}) {
        bench::add("lights/" + std::to_string(count) + " point", [count] {
            const auto loaded = std::make_shared<Loaded>("shapes");
            std::vector<materials::Light> lights;
            lights.reserve(count);
            for (int i = 0; i < count; ++i) {
                lights.push_back({.type = materials::LightType::point,
                                  .position = 50.0F * apps::spread_on_sphere(i + count, 2 * count),
                                  .intensity = 1.0F / static_cast<float>(count)});
            }
            return [=] { loaded->draw(materials::Lambert{}, lights); };
        });
    }
    bench::add_ratio("64 point lights / 1", "lights/64 point", "lights/1 point");
}

constexpr const char* bare_vertex_source = R"(#version 450 core
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
uniform mat4 draw_transform;
uniform mat4 view;
uniform mat4 projection;
out vec3 view_normal;
void main() {
    view_normal = mat3(view) * (mat3(draw_transform) * normal);
    gl_Position = projection * (view * (draw_transform * vec4(position, 1.0)));
})";

constexpr const char* bare_fragment_source = R"(#version 450 core
uniform uint draw_id;
uniform vec4 material_values[1];
in vec3 view_normal;
layout(location = 0) out vec4 out_color;
layout(location = 1) out vec4 out_normal;
layout(location = 2) out uint out_id;
void main() {
    out_normal = vec4(normalize(view_normal), 1.0);
    out_color = vec4(material_values[0].rgb * (0.3 + max(dot(out_normal.xyz, vec3(0.0, 0.8, 0.6)), 0.0)), 1.0);
    out_id = draw_id;
})";

/// Cubes of a few pixels, each with its own transform, id and colour. The target is small, so calls dominate.
struct SmallDraws {
    static apps::Mesh cube() {
        apps::Scene scene;
        apps::MeshBuilder builder;
        builder.box(scene.add_material({}), glm::vec3{-0.3F}, glm::vec3{0.3F});
        return scene.meshes.at(builder.finish_meshes(scene).front());
    }
    static glm::mat4 transform(int i) { return apps::placed_at({i % 100 - 50, 0, i / 100 - 25}); }
    static inkpass::Color color(int i) { return {apps::scatter(i), 0.5F, 0.5F}; }

    void with_inkpass() {
        materials::DrawScope scope{set.renderer, set.begin(viewpoint, size), set.sunlight()};
        for (int i = 0; i < small_draws; ++i) {
            scope.draw(gpu.mesh(0), materials::Lambert{{color(i)}},
                       {transform(i), static_cast<std::uint32_t>(i + 1)});
        }
    }

    /// The same program, buffers and state, which a scope's first draw leaves bound, and then only GL calls.
    void with_bare_gl() {
        materials::DrawScope scope{set.renderer, set.begin(viewpoint, size), set.sunlight()};
        scope.draw(gpu.mesh(0), materials::Lambert{{color(0)}}, {transform(0), 1});
        issue_bare_draws(1);
    }

    static void issue_bare_draws(int first) {
        GLint in_use = 0;
        glGetIntegerv(GL_CURRENT_PROGRAM, &in_use);
        const GLint draw_transform = glGetUniformLocation(in_use, "draw_transform");
        const GLint draw_id = glGetUniformLocation(in_use, "draw_id");
        const GLint base_color = glGetUniformLocation(in_use, "material_values");
        if (draw_transform < 0 || draw_id < 0 || base_color < 0) {
            throw inkpass::Error{"the bare draws name a uniform that the material lacks"};
        }
        for (int i = first; i < small_draws; ++i) {
            glUniformMatrix4fv(draw_transform, 1, GL_FALSE, &transform(i)[0][0]);
            glUniform1ui(draw_id, i + 1);
            glUniform4f(base_color, color(i).r, 0.5F, 0.5F, 1.0F);
            glDrawElements(GL_TRIANGLES, 36, GL_UNSIGNED_INT, nullptr);
        }
    }

    void with_simplest_shader() {
        glBindFramebuffer(GL_FRAMEBUFFER, set.begin(viewpoint, size).framebuffer);
        glViewport(0, 0, size.x, size.y);
        glEnable(GL_DEPTH_TEST);
        glUseProgram(program);
        glBindVertexArray(array);
        glUniformMatrix4fv(glGetUniformLocation(program, "view"), 1, GL_FALSE, &viewpoint.view[0][0]);
        glUniformMatrix4fv(glGetUniformLocation(program, "projection"), 1, GL_FALSE,
                           &viewpoint.projection[0][0]);
        issue_bare_draws(0);
        glDisable(GL_DEPTH_TEST);
        glBindVertexArray(0);
        glUseProgram(0);
    }

    [[nodiscard]] apps::GlName bare_array() const {
        const materials::MeshView& view = gpu.mesh(0).view();
        apps::GlName made = apps::create_vertex_array();
        glVertexArrayElementBuffer(made, view.indices.buffer);
        for (const GLuint location : {0, 1}) {
            glVertexArrayVertexBuffer(made, location, view.position.buffer,
                                      location * GLintptr{sizeof(glm::vec3)}, sizeof(apps::Vertex));
            glVertexArrayAttribFormat(made, location, 3, GL_FLOAT, GL_FALSE, 0);
            glEnableVertexArrayAttrib(made, location);
        }
        return made;
    }

    bench::Set set;
    glm::ivec2 size{640, 360};
    apps::Viewpoint viewpoint = bench::looking({0, 100, 50}, {}, 32);
    apps::GpuScene gpu = bench::upload(cube());
    apps::GlName program = apps::create_program(bare_vertex_source, bare_fragment_source);
    apps::GlName array = bare_array();
};

void add_small_draws() {
    bench::add("draws/5000 in a scope",
               [] { return [draws = std::make_shared<SmallDraws>()] { draws->with_inkpass(); }; });
    bench::add("draws/5000 in bare GL",
               [] { return [draws = std::make_shared<SmallDraws>()] { draws->with_bare_gl(); }; });
    bench::add("draws/5000 with the simplest shader",
               [] { return [draws = std::make_shared<SmallDraws>()] { draws->with_simplest_shader(); }; });
    bench::add_ratio("5,000 small draws: in a scope / in bare GL with the simplest shader",
                     "draws/5000 in a scope", "draws/5000 with the simplest shader");
    bench::add_ratio("5,000 small draws: in a scope / in bare GL", "draws/5000 in a scope",
                     "draws/5000 in bare GL");
}

void run_materials() {
    add_materials();
    add_lights();
    add_small_draws();
}

const bench::Suite materials_suite{"Materials", run_materials};

} // namespace
