// Imposters beside the mesh that they stand for, beside that mesh simplified, and beside simpler marches.
#include "imposter/fixed_step_march.hpp"
#include "imposter/patched_glsl.hpp"
#include "materials/set.hpp"

#include "demos/modelling.hpp"

#include <inkpass/imposter.hpp>

#include <fmt/core.h>
#include <meshoptimizer.h>

#include <chrono>

namespace {

namespace materials = inkpass::materials;

constexpr materials::Pbr bronze{.base = {.color = {0.8F, 0.55F, 0.3F}}, .metallic = 0.3F, .roughness = 0.5F};
constexpr int crowd_size = 1000;

/// A carved ring of 204,800 triangles, with a radius of about 1.
apps::Mesh carved_ring() {
    return apps::parametric_mesh(0, {512, 200}, [](glm::vec2 uv) {
        const glm::vec2 turns = glm::fract(uv) * 6.2831853F;
        const float tube = 0.3F + 0.04F * std::sin(5 * turns.x + 3 * turns.y) +
                           0.012F * std::sin(40 * turns.x) * std::sin(16 * turns.y);
        const float reach = 0.68F + tube * std::cos(turns.y);
        return glm::vec3{reach * std::cos(turns.x), reach * std::sin(turns.x), tube * std::sin(turns.y)};
    });
}

apps::Mesh simplified(apps::Mesh mesh, std::size_t triangles) {
    std::vector<unsigned> indices(mesh.indices.size());
    indices.resize(meshopt_simplify(indices.data(), mesh.indices.data(), mesh.indices.size(),
                                    &mesh.vertices[0].position.x, mesh.vertices.size(), sizeof(apps::Vertex),
                                    std::min(3 * triangles, indices.size()), 1.0F, 0, nullptr));
    meshopt_optimizeVertexCache(mesh.indices.data(), indices.data(), indices.size(), mesh.vertices.size());
    mesh.indices.resize(indices.size());
    mesh.vertices.resize(meshopt_optimizeVertexFetch(mesh.vertices.data(), mesh.indices.data(),
                                                     mesh.indices.size(), mesh.vertices.data(),
                                                     mesh.vertices.size(), sizeof(apps::Vertex)));
    return mesh;
}

/// The ring and its imposter, made once.
struct Subject {
    static Subject& shared() {
        bench::context();
        static Subject subject;
        return subject;
    }

    void draw(inkpass::Imposter& drawn, const apps::Viewpoint& viewpoint,
              std::span<const materials::Placement> placements, const inkpass::ImposterStyle& style = {}) {
        materials::DrawScope scope{set.renderer, set.begin(viewpoint, size), set.sunlight()};
        drawn.draw(scope, placements, style);
    }

    void draw(const materials::Mesh& drawn, const apps::Viewpoint& viewpoint) {
        materials::DrawScope{set.renderer, set.begin(viewpoint, size), set.sunlight()}.draw(drawn, bronze);
    }

    /// What was drawn last, in sRGB.
    [[nodiscard]] std::vector<glm::vec4> picture() const {
        std::vector<glm::vec4> pixels(static_cast<std::size_t>(size.x) * size.y);
        glGetTextureImage(set.buffers.textures().color, 0, GL_RGBA, GL_FLOAT,
                          static_cast<GLsizei>(std::span{pixels}.size_bytes()), pixels.data());
        for (glm::vec4& pixel : pixels) {
            pixel = glm::pow(glm::min(pixel, 1.0F), glm::vec4{1 / 2.2F});
        }
        return pixels;
    }

    bench::Set set;
    glm::ivec2 size = bench::full_hd;
    apps::Mesh mesh =
        simplified(carved_ring(), std::numeric_limits<int>::max()); // only reordered, to be at its best
    apps::GpuScene gpu = bench::upload(mesh);
    inkpass::BakedModel baked = inkpass::BakedModel::bake(bench::context(), gpu.mesh(0), bronze);
    inkpass::Imposter imposter{bench::context(), baked};
};

/// The ring is about 0.8 of a square picture's height. Pictures fit it, so that clearing them costs little.
apps::Viewpoint close_up() {
    return bench::looking({2, 2, 4}, {}, 29, 1);
}

glm::ivec2 size_for_ring(int pixels) {
    return glm::ivec2{pixels * 5 / 4};
}

/// The best of some runs, in milliseconds.
double time_of(int runs, const std::function<void()>& work) {
    double best = HUGE_VAL;
    for (int run = 0; run < runs; ++run) {
        glFinish();
        const auto start = std::chrono::steady_clock::now();
        work();
        glFinish();
        best = std::min(
            best,
            std::chrono::duration<double, std::milli>{std::chrono::steady_clock::now() - start}.count());
    }
    return best;
}

std::string error_between(const std::vector<glm::vec4>& truth, const std::vector<glm::vec4>& picture) {
    double both = 0;
    double either = 0;
    double squares = 0;
    for (std::size_t i = 0; i < truth.size(); ++i) {
        either += truth[i].a > 0 || picture[i].a > 0 ? 1 : 0;
        if (truth[i].a > 0 && picture[i].a > 0) {
            both += 1;
            squares += glm::dot(truth[i] - picture[i], truth[i] - picture[i]) / 3;
        }
    }
    return fmt::format("IoU {:.3f}, {:.1f} dB", both / either, -10 * std::log10(squares / both));
}

/// The full mesh takes so long that each of these runs only once or twice. They share one picture of the
/// truth.
void add_crowd() {
    if (!bench::is_chosen("imposter/1000 instances")) {
        return;
    }
    Subject& subject = Subject::shared();
    std::vector<materials::Placement> placements;
    std::vector<glm::mat4> transforms;
    for (int i = 0; i < crowd_size; ++i) {
        transforms.push_back(
            apps::placed_at(glm::vec3{i % 40 - 20, 0, 12 - i / 40} * 2.8F, 6.3F * apps::scatter(i)));
        placements.push_back({transforms.back()});
    }
    const apps::GlName buffer = apps::create_buffer(transforms);
    const apps::Viewpoint viewpoint = bench::looking({0, 95, 110}, {0, 0, 4}, 30);
    std::vector<glm::vec4> truth;
    const auto report = [&](const std::string& side, double time) {
        const std::string name = "imposter/1000 instances, " + side;
        bench::add_result(name, time);
        bench::save_picture(name, subject.set.buffers.textures().color);
        if (truth.empty()) {
            truth = subject.picture();
        } else {
            bench::add_note(name, error_between(truth, subject.picture()));
        }
    };
    const auto add_mesh = [&](const apps::Mesh& mesh, int runs) {
        const apps::GpuScene gpu = bench::upload(mesh);
        materials::MeshView view = gpu.mesh(0).view();
        view.instances = {.transform = {buffer}, .count = 1};
        subject.draw({bench::context(), view}, viewpoint);
        view.instances.count = crowd_size;
        const materials::Mesh instanced{bench::context(), view};
        report(fmt::format("{} triangles", mesh.indices.size() / 3),
               time_of(runs, [&] { subject.draw(instanced, viewpoint); }));
    };
    add_mesh(subject.mesh, 1);
    report("imposter", time_of(3, [&] { subject.draw(subject.imposter, viewpoint, placements); }));
    for (const std::size_t triangles : {10000, 2000}) {
        add_mesh(simplified(subject.mesh, triangles), 2);
    }
    bench::add_ratio("1,000 instances: mesh / imposter",
                     fmt::format("imposter/1000 instances, {} triangles", subject.mesh.indices.size() / 3),
                     "imposter/1000 instances, imposter");
}

/// Halves the size until the imposter wins, and interpolates.
void add_break_even() {
    const std::string name = "imposter/one mesh";
    if (!bench::is_chosen(name)) {
        return;
    }
    Subject& subject = Subject::shared();
    const std::array one{materials::Placement{}};
    double loss = 0;
    for (int pixels = 1024; pixels >= 16; pixels /= 2) {
        const apps::Viewpoint viewpoint = close_up();
        subject.size = size_for_ring(pixels);
        const double mesh = time_of(3, [&] { subject.draw(subject.gpu.mesh(0), viewpoint); });
        const double larger_loss =
            std::exchange(loss, time_of(3, [&] { subject.draw(subject.imposter, viewpoint, one); }) - mesh);
        if (loss < 0) {
            bench::add_result(name, mesh);
            bench::row_of(name).report("pixels below which the imposter is faster",
                                       pixels * std::sqrt(1 + 3 * loss / (loss - larger_loss)));
            return;
        }
    }
}

/// The imposter in a context of its own, whose GLSL can be patched.
struct PatchedImposter {
    inkpass::Context context = bench::GlslPatch::make_context();
    materials::Renderer renderer{context};
    inkpass::Imposter imposter{context, Subject::shared().baked};
};

/// One instance, 400 pixels tall, with `from` in its GLSL replaced by `to`.
void add_march(const std::string& name, float detail, const std::string& from = "",
               const std::string& to = "") {
    bench::add(name, [=] {
        Subject& subject = Subject::shared();
        subject.size = size_for_ring(400);
        const auto patched = std::make_shared<PatchedImposter>();
        auto work = [=, &subject] {
            materials::DrawScope scope{patched->renderer, subject.set.begin(close_up(), subject.size),
                                       subject.set.sunlight()};
            patched->imposter.draw(scope, std::array{materials::Placement{}}, {.detail = detail});
        };
        subject.draw(subject.gpu.mesh(0), close_up());
        const std::vector<glm::vec4> truth = subject.picture();
        bench::GlslPatch patch{from, to};
        work();
        patch.check_applied();
        bench::add_note(name, error_between(truth, subject.picture()));
        bench::save_picture(name, subject.set.buffers.textures().color);
        return work;
    });
}

void run_imposter() {
    add_march("march/highest detail", 1000);
    add_march("march/lowest detail", 0);
    add_march("march/100 fixed steps", 1000, "Hit march(",
              bench::fixed_step_march + std::string{"\nHit unused_march("});
    add_march("march/no early exit", 1000, "return !walk.settled && walk.travel < range.y;", "return true;");
    bench::add_ratio("100 fixed steps / the march", "march/100 fixed steps", "march/highest detail");
    bench::add_ratio("no early exit / the march", "march/no early exit", "march/highest detail");
    bench::add_ratio("lowest detail / highest", "march/lowest detail", "march/highest detail");
    add_crowd();
    add_break_even();
}

const bench::Suite imposter_suite{"Imposters", run_imposter};

} // namespace
