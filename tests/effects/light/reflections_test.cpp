#include <inkpass/effects/light/reflections.hpp>

#include "effects/light/stages.hpp"

#include <catch2/catch.hpp>

namespace test::light {
namespace {

using inkpass::Reflections;

/// A white box on a black floor, so that whatever light the floor shows is the box's mirror image.
struct BoxOnMirror {
    explicit BoxOnMirror(Lens lens, glm::vec3 half_size = {1.2F, 1, 0.9F})
        : solids{Solid{{0, -1, 0}, {40, 1, 40}, 1}, Solid{{0, half_size.y, 0}, half_size, 2}},
          shot{shoot(solids, glm::lookAt(glm::vec3{7, 4.5F, 11}, {0, 0, 0}, {0, 1, 0}), projection_of(lens),
                     {240, 180})} {
        shot.color = Picture::generate(shot.size(), [&](int x, int y) {
            return glm::vec4{glm::vec3{shot.id(x, y) == 2 ? 1.0F : 0.0F}, 1};
        });
    }

    /// 1 on the box, and on the floor where a mirrored ray meets the box.
    [[nodiscard]] Picture ray_traced() const {
        return Picture::generate(shot.size(), [&](int x, int y) {
            const glm::vec3 mirrored = sight_line(shot, x, y) * glm::vec3{1, -1, 1};
            const bool meets =
                shot.id(x, y) == 1 &&
                cast_ray(std::span{solids}.subspan(1), world_point(shot, x, y), mirrored).solid != nullptr;
            return glm::vec4{meets || shot.id(x, y) == 2 ? 1.0F : 0.0F};
        });
    }

    /// The number of the row's pixels that are neither dark nor bright.
    [[nodiscard]] int grey_pixels(const Picture& picture, glm::vec3 point) const {
        const int y = static_cast<int>(place_of(shot, point).y);
        return static_cast<int>(
            std::ranges::count_if(picture.crop({0, y}, {picture.width, 1}).pixels,
                                  [](glm::vec4 pixel) { return pixel.r > 0.05F && pixel.r < 0.95F; }));
    }

    std::array<Solid, 2> solids;
    Shot shot;
};

TEST_CASE("A box's mirror image lies within a pixel of the ray-traced one", "[reflections]") {
    const Lens lens = GENERATE(Lens::perspective, Lens::orthographic, Lens::shifted);
    const glm::vec3 half_size = GENERATE(glm::vec3{1.2F, 1, 0.9F}, glm::vec3{0.08F, 1, 0.08F});
    const bool has_normals = GENERATE(true, false);
    CAPTURE(lens, half_size.x, has_normals);
    const BoxOnMirror scene{lens, half_size};
    HostFrame host{scene.shot};
    host.frame.normal = has_normals ? host.frame.normal : 0;
    const Picture mirrored =
        light_of(look_of(Reflections{.reflectance = 1, .roughness = 0, .reach = 1}), host.frame);
    const Picture traced = scene.ray_traced();
    int wrong = 0;
    int inside = 0;
    for (int y = 0; y < traced.height; ++y) {
        for (int x = 0; x < traced.width; ++x) {
            if (scene.shot.id(x, y) == 1 && is_even_around(traced, x, y, 1)) {
                wrong += std::abs(mirrored.at(x, y).r - traced.at(x, y).r) < 0.5F ? 0 : 1;
                inside += traced.at(x, y).r == 1 ? 1 : 0;
            }
        }
    }
    CHECK(inside > 40);
    CHECK(wrong == 0);
}

TEST_CASE("A floor mirrors the share of the light that Fresnel's term gives", "[reflections]") {
    const BoxOnMirror scene{Lens::perspective};
    const HostFrame host{scene.shot};
    const float reflectance = GENERATE(0.04F, 0.5F);
    const Picture picture = light_of(
        look_of(Reflections{.reflectance = reflectance, .roughness = 0, .sky = {1, 1, 1, 1}}), host.frame);
    for (const glm::ivec2 pixel : {glm::ivec2{20, 5}, glm::ivec2{120, 65}, glm::ivec2{30, 130}}) {
        REQUIRE(scene.shot.id(pixel.x, pixel.y) == 1);
        const float grazing = 1 + sight_line(scene.shot, pixel.x, pixel.y).y;
        CHECK(picture.at(pixel.x, pixel.y).r ==
              Approx(glm::mix(reflectance, 1.0F, std::pow(grazing, 5.0F))).margin(0.005));
    }
}

TEST_CASE("A rough mirror image blurs with the distance from its object and keeps its light",
          "[reflections]") {
    const BoxOnMirror scene{Lens::orthographic, {1.2F, 1.5F, 0.9F}};
    const HostFrame host{scene.shot};
    const auto mirrored = [&](float roughness) {
        return light_of(look_of(Reflections{.reflectance = 1, .roughness = roughness, .reach = 2}),
                        host.frame);
    };
    const Picture sharp = mirrored(0);
    const Picture rough = mirrored(0.25F);
    const auto light_added = [&](const Picture& picture) {
        return mean_red(picture) - mean_red(scene.shot.color);
    };
    CHECK(light_added(rough) == Approx(light_added(sharp)).epsilon(0.05));
    const glm::vec3 near{0, -0.7F, 0};
    const glm::vec3 far{0, -3.1F, 0};
    CHECK(scene.grey_pixels(rough, far) > scene.grey_pixels(rough, near));
    CHECK(scene.grey_pixels(rough, far) > scene.grey_pixels(sharp, far) + 4);
}

TEST_CASE("An empty floor mirrors nothing of itself, with any depth buffer", "[reflections]") {
    const std::array floor{Solid{{0, -1, 0}, {90, 1, 90}}};
    const float height = GENERATE(0.5F, 12.0F);
    Shot shot = shoot(floor, glm::lookAt(glm::vec3{3, height, 12}, {0, 0, 0}, {0, 1, 0}),
                      projection_of(Lens::perspective), {160, 120});
    shot.color = random_picture(shot.size());
    HostFrame host{shot};
    const Texture coarse{GL_DEPTH_COMPONENT16, shot.depth_buffer(shot.projection)};
    host.frame.depth = GENERATE(true, false) ? GLuint{coarse} : host.frame.depth;
    CHECK(difference(render(look_of(Reflections{.reflectance = 1}), host.frame), shot.color).max <= 1);
}

TEST_CASE("Reflections are the same in a tile", "[reflections]") {
    const HostFrame host{courtyard({560, 420})};
    const float roughness = GENERATE(0.1F, 0.3F);
    CHECK(share_alike_in_tile(look_of(Reflections{.reflectance = 1,
                                                  .roughness = roughness,
                                                  .surfaces = Reflections::Surfaces::all,
                                                  .reach = 0.1F}),
                              host.frame) >= 0.999);
}

} // namespace
} // namespace test::light
