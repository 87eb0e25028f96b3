#include "materials/rig.hpp"

#include "demos/modelling.hpp"

#include <catch2/catch.hpp>

using namespace rig;

namespace {

constexpr std::array two_ripples{Ripple{{0.4F, 1.5F, 0.2F}, 0.06F, 7, 2},
                                 Ripple{{-1.2F, 0, 1.4F}, 0.03F, 11, -3, 1}};

glm::dvec3 rippled(glm::dvec3 point, glm::dvec3 normal, double time) {
    glm::dvec3 moved = point;
    for (const Ripple& ripple : two_ripples) {
        const glm::dvec3 d = point - glm::dvec3{ripple.origin};
        const glm::dvec3 radii{std::hypot(d.y, d.z), std::hypot(d.x, d.z), std::hypot(d.x, d.y)};
        moved += normal * double{ripple.amplitude} *
                 glm::sin(double{ripple.frequency} * radii - ripple.speed * time + double{ripple.phase});
    }
    return moved;
}

float hills(glm::vec2 uv) {
    return uv.y < 0.25F ? 0.0F : 0.5F + 0.25F * std::sin(17 * uv.x) + 0.25F * std::cos(13 * uv.y);
}

test::Texture height_texture(const std::function<float(glm::vec2)>& height) {
    test::context();
    return {GL_R32F, test::Picture::generate({128, 128}, [&](int x, int y) {
                return glm::vec4{height((glm::vec2{x, y} + 0.5F) / 128.0F)};
            })};
}

} // namespace

TEST_CASE("The ripple's positions and normals match a CPU form", "[materials]") {
    const Model ball{sphere(192)};
    const Target target{{256, 256}};
    SceneView view = target.parallel({0, 0, 20}, {}, 1.2F);
    view.time = GENERATE(0.0F, 3600.7F);
    target.draw(view, {}, ball, Lambert{}, {.ripples = two_ripples});
    const test::Picture depth = target.depth.read();
    const test::Picture normals = target.normal.read();
    const auto surface = [&](glm::dvec3 direction) {
        return rippled(glm::normalize(direction), glm::normalize(direction), view.time);
    };
    for (int i = 0; i < 200; ++i) {
        const glm::dvec3 direction{1.4 * apps::scatter(i, 1) - 0.7, 1.4 * apps::scatter(i, 2) - 0.7, 1};
        const glm::dvec3 point = surface(direction);
        const glm::dvec3 normal =
            glm::normalize(glm::cross(surface(direction + glm::dvec3{1e-6, 0, 0}) - point,
                                      surface(direction + glm::dvec3{0, 1e-6, 0}) - point));
        const glm::vec2 pixel = pixel_of(view, point);
        REQUIRE(20 - 40 * depth.bilinear(pixel).r == Approx(point.z).margin(0.003));
        REQUIRE(glm::distance(glm::dvec3{normals.bilinear(pixel)}, normal) < 0.02);
    }
}

TEST_CASE("Each vertex becomes one square that faces outwards and rides the ripple", "[materials]") {
    apps::Mesh points;
    for (const glm::vec3 normal : {glm::vec3{0, 0, 1}, {0.6F, 0, 0.8F}, {0, -0.8F, -0.6F}}) {
        points.vertices.push_back({2.0F * normal, normal});
    }
    points.indices = {0, 1, 2, 2, 1, 0};
    const Model model{points};
    const Target target{{256, 256}};
    SceneView view = target.parallel({0, 0, 20}, {}, 2);
    view.time = 0.8F;
    const test::Picture picture =
        target.draw(view, even_light, model, Lambert{.base = {.color = {1, 1, 1, 0.5F}}},
                    {.ripples = two_ripples, .particle_size = 0.5F});
    CHECK(count_pixels(picture, [](glm::vec4 pixel) { return pixel.a == 0.5F; }) ==
          Approx(32 * 32 * (1 + 0.8 + 0.6)).epsilon(0.03));
    for (const apps::Vertex& vertex : points.vertices) {
        const glm::vec3 center{rippled(vertex.position, vertex.normal, view.time)};
        CHECK(20 - 40 * target.depth.read().bilinear(pixel_of(view, center)).r ==
              Approx(center.z).margin(0.001));
        CHECK(std::abs(glm::dot(glm::vec3{seen_at(target.normal.read(), view, center)}, vertex.normal)) ==
              Approx(1));
    }
}

TEST_CASE("Terrain shows no crack or ridge from many cameras and times", "[materials]") {
    const Model grid{square(4, 8)};
    const test::Texture heights = height_texture(
        [](glm::vec2 uv) { return 0.5F + 0.25F * std::sin(17 * uv.x) + 0.25F * std::cos(13 * uv.y); });
    const Terrain terrain{HeightMap{test::context(), heights}, 0.5F, {1.3F, 0, 0.4F}, 1, 5, 17, 7};
    const Target target{{160, 160}};
    for (int i = 0; i < 24; ++i) {
        CAPTURE(i);
        const glm::vec3 eye{8 * apps::scatter(i, 1) - 4, 3 + 3 * apps::scatter(i, 2),
                            8 * apps::scatter(i, 3) - 4};
        SceneView view = target.perspective(eye, {}, 60);
        view.time = 0.37F * static_cast<float>(i);
        target.draw(view, {}, grid, Lambert{}, {.terrain = terrain});
        const test::Picture depth = target.depth.read();
        const test::Picture map = heights.read();
        float worst = 0;
        int holes = 0;
        for (int pixel = 0; pixel < 160 * 160; ++pixel) {
            const glm::vec3 point = point_at(view, pixel % 160, pixel / 160, depth.pixels[pixel].r);
            if (depth.pixels[pixel].r == 1) {
                const glm::vec3 on_floor = glm::mix(eye, point, eye.y / (eye.y - point.y));
                holes += std::max(std::abs(on_floor.x), std::abs(on_floor.z)) < 3.9F ? 1 : 0;
            } else {
                const float wave =
                    std::max(std::sin(glm::dot(terrain.wave, {point.x, 0, point.z}) + view.time), 0.0F);
                worst = std::max(
                    worst,
                    std::abs(point.y -
                             0.5F * wave * map.bilinear(glm::vec2{point.x + 4, 4 - point.z} * 16.0F).r));
            }
        }
        CHECK(holes == 0);
        CHECK(worst < 0.06F); // an edge left whole where the wave meets it would be off by several times this
    }
}

TEST_CASE("Terrain is split more near the camera, and not at all where it is flat", "[materials]") {
    const Model grid{square(4, 4)};
    const Target target{{8, 8}};
    const auto triangles = [&](const std::function<float(glm::vec2)>& height, float distance,
                               glm::vec3 wave = {}, float time = 0,
                               std::optional<glm::vec3> detail_origin = {}) {
        const test::Texture heights = height_texture(height);
        const Terrain terrain{HeightMap{test::context(), heights}, 1, wave, 1, 3, 15, 20};
        SceneView view = target.perspective({0, distance, 0});
        view.time = time;
        view.detail_origin = detail_origin;
        GLuint query = 0;
        GLuint count = 0;
        glCreateQueries(GL_PRIMITIVES_GENERATED, 1, &query);
        glBeginQuery(GL_PRIMITIVES_GENERATED, query);
        DrawScope{renderer(), view}.draw(grid, Lambert{}, {}, {.terrain = terrain});
        glEndQuery(GL_PRIMITIVES_GENERATED);
        glGetQueryObjectuiv(query, GL_QUERY_RESULT, &count);
        glDeleteQueries(1, &query);
        return count;
    };
    const auto slope = [](glm::vec2 uv) { return uv.x + 2 * uv.y; };
    CHECK(triangles([](glm::vec2) { return 0.7F; }, 3) == 32);
    CHECK(triangles(hills, 3, {0.1F, 0, 0}, 4.7F) == 32); // all in the wave's trough
    CHECK(triangles(slope, 50) == 32 * 13);               // a triangle at level 3 has 13 parts
    CHECK(triangles(slope, 3) > 2 * triangles(slope, 14));
    CHECK(triangles(slope, 50, {}, 0, glm::vec3{0, 3, 0}) == triangles(slope, 3));
    CHECK(triangles([&](glm::vec2 uv) { return 0.01F * slope(uv); }, 3) < triangles(slope, 3) / 2);
}

TEST_CASE("Terrain's normals are those of the height map times the wave", "[materials]") {
    const Model grid{square(4, 4)};
    const test::Texture heights = height_texture(hills);
    const Terrain terrain{HeightMap{test::context(), heights}, 0.6F, {0.7F, 0, 0}};
    const Target target{{64, 64}};
    const SceneView view = target.plan(4);
    target.draw(view, {}, grid, Lambert{}, {.terrain = terrain});
    const test::Picture normals = target.normal.read();
    const auto height = [](float x, float z) {
        return 0.6F * hills(glm::vec2{x + 4, 4 - z} / 8.0F) * std::max(std::sin(0.7F * x), 0.0F);
    };
    for (const int x : {10, 36, 44, 52, 60}) {
        const glm::vec3 p = point_at(view, x, 40, 0.5F);
        const glm::vec3 normal =
            glm::normalize(glm::vec3{height(p.x - 0.01F, p.z) - height(p.x + 0.01F, p.z), 0.02F,
                                     height(p.x, p.z - 0.01F) - height(p.x, p.z + 0.01F)});
        CHECK(glm::distance(glm::vec3{normals.at(x, 40)}, glm::mat3{view.view} * normal) < 0.01);
    }
}

TEST_CASE("Shadows deform with what casts them", "[materials]") {
    const Model ground{square(4)};
    const Model ball{sphere()};
    const std::array swell{Ripple{.amplitude = 0.5F, .frequency = 0, .speed = -1}};
    const std::array sun{Light{.casts_shadows = true}};
    const Target target;
    ShadowMaps shadows{test::context(), 256};
    Lighting lighting = only(sun);
    lighting.shadows = &shadows;
    for (const float time : {1.5708F, -1.5708F}) {
        SceneView view = target.plan(2);
        view.time = time;
        shadows.render(sun, {{-2, 0, -2}, {2, 4, 2}}, view, [&](const SceneView& map) {
            DrawScope{renderer(), map}.draw(ball, Toon{}, {glm::translate(glm::mat4{1}, {0, 2, 0})},
                                            {.ripples = swell});
        });
        const int dark = count_pixels(target.draw(view, lighting, ground, white),
                                      [](glm::vec4 pixel) { return pixel.r < 0.5F; });
        CHECK(std::sqrt(dark / M_PI) / 24 == Approx(1 + 0.5 * std::sin(time)).epsilon(0.03));
    }
}
