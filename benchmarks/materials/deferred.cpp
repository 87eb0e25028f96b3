// Many small lights through the effect `lighting`, beside a few in the materials. Each side draws the city
// and ends in the same 8-bit target.
#include "materials/set.hpp"

#include "demos/modelling.hpp"
#include "import/load.hpp"
#include "render/scene_painter.hpp"
#include "scene/framing.hpp"

#include <inkpass/effects/light/lighting.hpp>

namespace {

class LampsInCity {
public:
    LampsInCity(int count, bool deferred) : deferred_{deferred} {
        scatter_lamps(count);
        if (deferred) {
            graph_.add(inkpass::DeferredLighting{.lights = lamps_, .sky = dusk, .ground = dusk});
        }
    }

    void draw() {
        const inkpass::materials::SceneView view = set_.begin(viewpoint_);
        if (deferred_) {
            painter_.draw(view, {.sky = {1, 1, 1}, .ground = {1, 1, 1}},
                          {.material = inkpass::materials::Lambert{}});
        } else {
            painter_.draw(view, {.lights = lamps_, .sky = dusk, .ground = dusk},
                          {.material = inkpass::materials::Lambert{}});
        }
        const apps::Rendering drawn = set_.buffers.textures();
        graph_.render({.color = drawn.color,
                       .depth = drawn.depth,
                       .normal = drawn.normal,
                       .view = viewpoint_.view,
                       .projection = viewpoint_.projection},
                      bench::city().target);
    }

private:
    static constexpr inkpass::Color dusk{0.2F, 0.22F, 0.3F};

    /// Each reaches 15 m, and hangs 3 m before the surface at a random pixel, so that all are in view.
    void scatter_lamps(int count) {
        painter_.draw(set_.begin(viewpoint_), {}, {});
        std::vector<float> depths(std::size_t{bench::full_hd.x} * bench::full_hd.y);
        glGetTextureImage(set_.buffers.textures().depth, 0, GL_DEPTH_COMPONENT, GL_FLOAT,
                          static_cast<GLsizei>(depths.size() * sizeof(float)), depths.data());
        for (int i = 0; i < count; ++i) {
            const glm::ivec2 pixel{glm::vec2{apps::scatter(2 * i), apps::scatter(2 * i + 1)} *
                                   glm::vec2{bench::full_hd - 1}};
            const glm::vec3 surface =
                glm::unProject({pixel, depths.at(pixel.y * bench::full_hd.x + pixel.x)}, viewpoint_.view,
                               viewpoint_.projection, glm::vec4{0, 0, bench::full_hd});
            lamps_.push_back({.type = inkpass::materials::LightType::point,
                              .position = surface + 3.0F * glm::normalize(camera_.eye - surface),
                              .color = {1.0F, 0.8F, 0.55F},
                              .intensity = 2.0F,
                              .attenuation = {1.0F, 0.0F, 0.05F},
                              .range = 15.0F});
        }
    }

    bool deferred_;
    apps::Scene scene_ = apps::load_scene("city");
    bench::Set set_;
    apps::ScenePainter painter_{bench::context(), scene_};
    apps::Camera camera_ = apps::default_camera(scene_, 16.0F / 9);
    apps::Viewpoint viewpoint_{camera_.view(), apps::fit_projection(scene_, camera_, 16.0F / 9)};
    std::vector<inkpass::materials::Light> lamps_;
    inkpass::PassGraph graph_{bench::context()};
};

void add_lamps_in_city(const std::string& name, int count, bool deferred) {
    bench::add(name, [=] {
        const auto city = std::make_shared<LampsInCity>(count, deferred);
        city->draw();
        bench::save_picture(name, bench::city().target_texture);
        return [city] { city->draw(); };
    });
}

const bench::Suite deferred_suite{"Deferred lighting", [] {
                                      add_lamps_in_city("deferred/16 lights in the materials", 16, false);
                                      add_lamps_in_city("deferred/256 lights through lighting", 256, true);
                                      add_lamps_in_city("deferred/1024 lights through lighting", 1024, true);
                                      bench::add_ratio("256 lights through lighting / 16 in the materials",
                                                       "deferred/256 lights through lighting",
                                                       "deferred/16 lights in the materials");
                                  }};

} // namespace
