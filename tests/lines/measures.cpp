#include "lines/measures.hpp"

#include "import/load.hpp"
#include "scene/framing.hpp"

#include <inkpass/headless.hpp>
#include <inkpass/refiner.hpp>

#include <catch2/catch.hpp>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <dlfcn.h>

#include <cstdlib>

namespace test::lines {

Conventions Subject::seen(glm::ivec2 size, float turn) const {
    const glm::mat3 orbit{glm::rotate(glm::mat4{1.0F}, glm::radians(turn), {0, 1, 0})};
    Conventions conventions{
        .size = size, .view = seen_from(at + orbit * (eye - at), at), .depth_format = GL_DEPTH24_STENCIL8};
    const float distance = glm::distance(eye, at);
    conventions.projection = conventions.lens(distance / 20, distance * 5, 30);
    return conventions;
}

Subject generated_facade(unsigned seed) {
    return {"facade " + std::to_string(seed), facade(seed), {9 + 4 * seed, 24, 38}, {0, 7, -2}};
}

Subject loaded(const std::string& name) {
    const apps::Scene scene = apps::load_scene(name);
    const apps::Camera camera = apps::default_camera(scene, 1.6F);
    Subject subject{std::filesystem::path{name}.stem(), {}, camera.eye, camera.at};
    for (const apps::Instance& instance : scene.instances) {
        const apps::Mesh& mesh = scene.meshes[instance.mesh];
        const glm::mat3 turn = glm::transpose(glm::inverse(glm::mat3{instance.transform}));
        const glm::vec4 color{glm::vec3{scene.materials[mesh.material].color.linear()}, 1};
        for (const std::uint32_t index : mesh.indices) {
            const apps::Vertex& vertex = mesh.vertices[index];
            subject.model.vertices.push_back({instance.transform * glm::vec4{vertex.position, 1}, 0,
                                              turn * vertex.normal, instance.object_id, color});
        }
    }
    return subject;
}

Conventions head_on(glm::ivec2 size) {
    context();
    const glm::vec2 half = glm::vec2{size} / 2.0F;
    return {.size = size,
            .view = seen_from({0, 0, 200}),
            .projection = glm::ortho(-half.x, half.x, -half.y, half.y, 1.0F, 400.0F)};
}

float ink_across(const Picture& picture, int x, int from, int to) {
    float sum = 0;
    for (int y = from; y < to; ++y) {
        sum += 1 - picture.at(x, y).g;
    }
    return sum;
}

Painter painter_of(const inkpass::Look& look) {
    const auto graph = std::make_shared<inkpass::PassGraph>(context());
    graph->add(look);
    return [graph](const inkpass::Frame& frame, glm::ivec2 size) {
        const Surface surface{size};
        graph->render(frame, {surface.framebuffer, {0, 0, size.x, size.y}});
        return surface.read();
    };
}

Painter last_release_painter(const std::string& look) {
    using Render = void (*)(void (*(*)(const char*))(), const char*, const unsigned*, const glm::mat4*, float,
                            unsigned, int, int);
    const char* path = std::getenv("INKPASS_LAST_RELEASE");
    void* module = path != nullptr ? dlopen(path, RTLD_NOW) : nullptr;
    if (module == nullptr) {
        FAIL("run this through tests/last_release/compare.sh");
    }
    const auto render = reinterpret_cast<Render>(dlsym(module, "render_last_release"));
    return [render, look](const inkpass::Frame& frame, glm::ivec2 size) {
        const Surface surface{size};
        render(inkpass::HeadlessContext::get_proc_address, look.c_str(),
               std::array{frame.color, frame.depth, frame.normal, frame.object_id}.data(),
               std::array{frame.view, frame.projection}.data(), frame.pixel_scale, surface.framebuffer,
               size.x, size.y);
        return surface.read();
    };
}

Picture supersampled(const Painter& paint, const Subject& subject, glm::ivec2 size, int side, int samples) {
    Conventions conventions = subject.seen(size * side);
    conventions.samples = samples;
    const Engine engine{conventions, subject.model};
    inkpass::Frame frame = engine.frame();
    frame.pixel_scale = static_cast<float>(side);
    return paint(frame, size);
}

Picture refined(const Painter& paint, const Subject& subject, glm::ivec2 size, int side) {
    const Conventions plain = subject.seen(size);
    Engine engine{plain, subject.model};
    inkpass::Refiner refiner{context(), side};
    inkpass::Frame best;
    while (!refiner.done()) {
        engine.conventions.projection = refiner.jitter(plain.view, plain.projection);
        engine.draw();
        best = refiner.add(engine.frame());
    }
    return paint(best, size);
}

Painter wash_painter() {
    inkpass::Look wash = inkpass::Look::named("ink");
    wash.layer("outline").options.enabled = false;
    return painter_of(wash);
}

int count_flecks(const Picture& picture, const Picture& unlined) {
    constexpr int least_mark = 10;
    std::vector<bool> marked;
    for (std::size_t i = 0; i < picture.pixels.size(); ++i) {
        marked.push_back(picture.pixels[i].g < 0.8F * unlined.pixels.at(i).g);
    }
    int flecks = 0;
    for (int first = 0; first < picture.width * picture.height; ++first) {
        std::vector<glm::ivec2> mark;
        const auto reach = [&](glm::ivec2 at) {
            if (at.x >= 0 && at.y >= 0 && at.x < picture.width && at.y < picture.height &&
                marked[at.y * picture.width + at.x]) {
                marked[at.y * picture.width + at.x] = false;
                mark.push_back(at);
            }
        };
        reach({first % picture.width, first / picture.width});
        for (std::size_t next = 0; next < mark.size(); ++next) { // NOLINT(modernize-loop-convert): it grows
            for (int i = 0; i < 9; ++i) {
                reach(mark[next] + glm::ivec2{i % 3, i / 3} - 1);
            }
        }
        flecks += !mark.empty() && mark.size() < least_mark ? 1 : 0;
    }
    return flecks;
}

double darkest_patch(const Picture& picture) {
    const Picture coarse = picture.shrunk(4);
    double darkest = 0;
    for (int y = 0; y + 4 <= coarse.height; ++y) {
        for (int x = 0; x + 4 <= coarse.width; ++x) {
            darkest = std::max(darkest, 1.0 - coarse.crop({x, y}, {4, 4}).shrunk(4).pixels[0].g);
        }
    }
    return darkest;
}

double relative_error(const Picture& picture, const Picture& better) {
    const glm::vec4 paper =
        *std::ranges::max_element(better.pixels, {}, [](glm::vec4 pixel) { return pixel.g; });
    return difference(picture, better).mean / difference(better, {better.size(), paper}).mean;
}

double flicker(const Painter& paint, const Subject& subject, glm::ivec2 size) {
    constexpr int frames = 4;
    constexpr float degrees_a_frame = 0.25F;
    Engine engine{subject.seen(size), subject.model};
    Picture last = paint(engine.frame(), size);
    Picture last_positions = engine.positions();
    double change = 0;
    double count = 0;
    for (int frame = 1; frame <= frames; ++frame) {
        const glm::mat4 last_camera = engine.conventions.projection * engine.conventions.view;
        engine.conventions = subject.seen(size, degrees_a_frame * static_cast<float>(frame));
        engine.draw();
        const Picture now = paint(engine.frame(), size);
        const Picture positions = engine.positions();
        for (std::size_t i = 0; i < now.pixels.size(); ++i) {
            const glm::vec4 clip = last_camera * glm::vec4{glm::vec3{positions.pixels[i]}, 1};
            const glm::vec2 was = (glm::vec2{clip} / clip.w * 0.5F + 0.5F) * glm::vec2{size};
            const bool was_seen = last_positions.at(static_cast<int>(was.x), static_cast<int>(was.y)).w ==
                                  positions.pixels[i].w;
            if (positions.pixels[i].w > 0 && was_seen) {
                change += std::abs(now.pixels[i].g - last.bilinear(was).g) * 255;
                ++count;
            }
        }
        last = now;
        last_positions = positions;
    }
    return change / count;
}

} // namespace test::lines
