#include <inkpass/effects/shape/ambient_occlusion.hpp>

#include "support/figure.hpp"
#include "support/multisampled.hpp"
#include "support/render.hpp"
#include "support/surfaces.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/constants.hpp>

namespace {

using inkpass::AmbientOcclusion;

/// The share of the light that is left, in the red channel.
test::Picture openness(const test::Shot& shot, const AmbientOcclusion& occlusion, bool with_normals = true) {
    test::HostFrame host{shot};
    const test::Texture white{GL_RGBA8, test::plain_grey(shot.size(), 1)};
    host.frame.color = white;
    host.frame.normal = with_normals ? host.frame.normal : 0;
    return test::render(test::look_of(occlusion), host.frame, GL_RGBA32F);
}

/// The share of cosine-weighted rays that meet nothing within the radius.
float traced_openness(const test::Shot& shot, int x, int y, float radius) {
    constexpr int rays = 128;
    const glm::vec3 normal = glm::transpose(glm::mat3{shot.view}) * glm::vec3{shot.normal.at(x, y)};
    const glm::vec3 tangent = glm::normalize(glm::cross(normal, {0.3F, 0.5F, 0.8F}));
    const glm::vec3 origin = test::world_point(shot, x, y) + 1e-3F * normal;
    float open = 0;
    for (int i = 0; i < rays; ++i) {
        const float share = (static_cast<float>(i) + 0.5F) / rays;
        const float turn = glm::two_pi<float>() * glm::golden_ratio<float>() * static_cast<float>(i);
        const glm::vec3 sideways = std::cos(turn) * tangent + std::sin(turn) * glm::cross(normal, tangent);
        const test::Hit hit = test::cast_ray(test::courtyard_solids(), origin,
                                             std::sqrt(share) * sideways + std::sqrt(1 - share) * normal);
        open += hit.solid == nullptr || hit.distance > radius ? 1.0F : 0.0F;
    }
    return open / rays;
}

test::Shot shoot_from(std::span<const test::Solid> solids, glm::vec3 eye, glm::ivec2 size) {
    const float aspect = static_cast<float>(size.x) / static_cast<float>(size.y);
    return test::shoot(solids, glm::lookAt(eye, {0, 0, 0}, {0, 1, 0}),
                       glm::perspective(0.6F, aspect, 0.5F, 500.0F), size);
}

/// A thin pillar, id 3, far in front of the corner between a floor and a wall.
test::Shot pillar_before_corner(bool with_pillar) {
    const std::array solids{test::Solid{{0, -1, 0}, {50, 1, 50}, 1}, test::Solid{{0, 0, -1}, {50, 50, 1}, 2},
                            test::Solid{{0, 3, 5.5F}, {0.06F, 2.9F, 0.06F}, 3}};
    return shoot_from(std::span{solids}.first(with_pillar ? 3 : 2), {0.1F, 2, 8}, {161, 91});
}

} // namespace

TEST_CASE("Ambient occlusion is close to a ray-traced reference", "[drawing][ambient_occlusion][figures]") {
    const test::Shot shot = test::courtyard({300, 200});
    const bool with_normals = GENERATE(true, false);
    const std::string name =
        with_normals ? "ambient_occlusion error" : "ambient_occlusion error from depth alone";
    const test::Picture open = openness(shot, {.radius = 1}, with_normals);
    glm::vec2 everywhere{0.0F};
    glm::vec2 in_shade{0.0F};
    for (int y = 0; y < open.height; y += 3) {
        for (int x = 0; x < open.width; x += 3) {
            if (shot.id(x, y) != 0) {
                const float traced = traced_openness(shot, x, y, 1);
                const glm::vec2 error{std::abs(open.at(x, y).r - traced), 1};
                everywhere += error;
                in_shade += traced < 0.9F ? error : glm::vec2{0.0F};
            }
        }
    }
    CHECK(test::figure(name, everywhere.x / everywhere.y) < 0.05);
    // Most of a picture is open, where doing nothing would pass too.
    CHECK(test::figure(name + ", in shade", in_shade.x / in_shade.y) < 0.08);
}

TEST_CASE("Ambient occlusion leaves a flat plane of an odd size untouched", "[drawing]") {
    const std::array floor{test::Solid{{0, -1, 0}, {300, 1, 300}}};
    const test::Shot shot = shoot_from(floor, {3, 2, 9}, {1001, 701});
    CHECK(test::difference(openness(shot, {}, GENERATE(true, false)), test::plain_grey(shot.size(), 1)).max <
          0.05);
}

TEST_CASE("Ambient occlusion leaves convex edges untouched", "[drawing]") {
    const std::array solid{test::Solid{.sphere = GENERATE(false, true)}};
    const test::Shot shot = shoot_from(solid, {4, 3, 5}, {121, 91});
    CHECK(test::difference(openness(shot, {.half_resolution = GENERATE(true, false)}),
                           test::plain_grey(shot.size(), 1))
              .max < 0.05);
}

TEST_CASE("Crevices add shade right beside a corner, and none farther out", "[drawing][ambient_occlusion]") {
    const test::Shot shot = pillar_before_corner(false); // the corner runs along row 45
    const test::Picture plain = openness(shot, {.screen_radius = 32});
    const test::Picture deeper = openness(shot, {.screen_radius = 32, .crevices = 0.5F});
    CHECK(deeper.at(80, 46).r < plain.at(80, 46).r - 0.05F);
    REQUIRE(plain.at(80, 58).r < 0.95F);
    CHECK(deeper.at(80, 58).r == plain.at(80, 58).r);
}

TEST_CASE("A pillar before a dark corner has no halo and takes none of its shade", "[drawing]") {
    const test::Shot shot = pillar_before_corner(true);
    const test::Picture open = openness(shot, {.radius = 1});
    const test::Picture without = openness(pillar_before_corner(false), {.radius = 1});
    REQUIRE(without.at(80, 45).r < 0.8F);
    float darkest_on_pillar = 1;
    glm::vec2 change{0.0F};
    for (int y = 33; y < 70; ++y) {
        for (int x = 55; x < 105; ++x) {
            const float more_light = shot.id(x, y) == 3 ? 0 : open.at(x, y).r - without.at(x, y).r;
            change = {std::min(change.x, more_light), std::max(change.y, more_light)};
            darkest_on_pillar = std::min(darkest_on_pillar, shot.id(x, y) == 3 ? open.at(x, y).r : 1);
        }
    }
    CHECK(darkest_on_pillar > 0.99F);
    CHECK(change.x > -0.08F);
    CHECK(change.y < 0.08F);
}

TEST_CASE("Ambient occlusion keeps silhouettes clean with a multisampled frame",
          "[drawing][ambient_occlusion][figures]") {
    const float pillar = GENERATE(0.05F, 1.0F);
    const std::array solids{test::Solid{{0, -1, 0}, {50, 1, 50}, 1}, test::Solid{{0, 0, -1}, {50, 50, 1}, 2},
                            test::Solid{{0, 3, 5.5F}, {0.06F, 2.9F, 0.06F}, 3}};
    const glm::ivec2 size{161, 91};
    // The camera is rolled, so that the pillar's sides cover every share of a pixel.
    const glm::mat4 view =
        glm::lookAt(glm::vec3{0.1F, 2, 8}, {0, 0, 0}, GENERATE(glm::vec3{0.2F, 1, 0}, glm::vec3{1, 0.2F, 0}));
    const glm::mat4 projection = glm::perspective(0.6F, 161.0F / 91, 0.5F, 500.0F);
    const inkpass::Look look = test::look_of(AmbientOcclusion{.radius = 1});

    std::array<test::Shot, 4> samples;
    std::array<test::Picture, 4> shaded;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const glm::vec2 shift = -2.0F * test::MultisampledFrame::offsets.at(i) / glm::vec2{size};
        test::Shot& shot = samples.at(i) =
            test::shoot(solids, view, glm::translate(glm::mat4{1.0F}, {shift, 0}) * projection, size);
        shot.color = test::Picture::generate(size, [&](int x, int y) {
            return glm::vec4{glm::vec3{shot.id(x, y) == 3 ? pillar : 0.8F}, 1};
        });
        shaded.at(i) = test::render(look, test::HostFrame{shot}.frame, GL_RGBA32F);
    }
    test::MultisampledFrame host{samples};
    host.frame.view = view;
    host.frame.projection = projection;
    const test::Picture found = test::render(look, host.frame, GL_RGBA32F);

    // The samples' mean light takes the shade of sample 0's surface, and never that of a depth in between.
    const test::Picture open = openness(samples[0], {.radius = 1}, false);
    const test::Picture wanted = test::Picture::generate(size, [&](int x, int y) {
        float light = 0;
        for (const test::Shot& shot : samples) {
            light += test::to_linear(shot.color.at(x, y)).r / 4;
        }
        return glm::vec4{glm::vec3{light * open.at(x, y).r}, 1};
    });
    CHECK(test::difference(found, wanted).max <= 1);

    // A rim is a pixel that is lighter or darker than both surfaces in it, each under its own shade.
    int mixed_in_shade = 0;
    float rim = 0;
    for (int y = 0; y < size.y; ++y) {
        for (int x = 0; x < size.x; ++x) {
            const auto on_pillar =
                std::ranges::count_if(samples, [&](const test::Shot& shot) { return shot.id(x, y) == 3; });
            if (on_pillar % 4 != 0) {
                const auto light = [&](const test::Picture& picture) { return picture.at(x, y).r; };
                const float darkest = light(*std::ranges::min_element(shaded, {}, light));
                const float lightest = light(*std::ranges::max_element(shaded, {}, light));
                rim = std::max({rim, light(found) - lightest, darkest - light(found)});
                mixed_in_shade += (pillar < 0.8F ? lightest : darkest) < 0.5F ? 1 : 0;
            }
        }
    }
    CHECK(mixed_in_shade > 8);
    // One sample on a dark pillar leaves three on the wall unshaded, so only that case may show a faint one.
    CHECK(test::figure("ambient_occlusion, rim on a multisampled silhouette", rim) <
          (pillar < 0.8F ? 0.025 : 1 / 255.0));
}
