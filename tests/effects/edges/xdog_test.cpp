#include <inkpass/effects/edges/xdog.hpp>

#include "reference/kernels.hpp"
#include "support/surfaces.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_clip_space.hpp>

TEST_CASE("XDoG is a soft threshold of the sharpened tone", "[drawing]") {
    const inkpass::Xdog xdog{.strength = 4, .threshold = 0.4F, .flow = 0};
    const test::Picture picture = test::random_picture({40, 30});
    const test::Picture narrow = reference::gaussian_blur(reference::grey(picture), xdog.sigma);
    const test::Picture wide = reference::gaussian_blur(reference::grey(picture), 1.6F * xdog.sigma);
    const test::Picture wanted = test::Picture::generate(picture.size(), [&](int x, int y) {
        const float sharpened = 5 * narrow.at(x, y).r - 4 * wide.at(x, y).r;
        return glm::vec4{glm::vec3{picture.at(x, y)} *
                             (1 + std::tanh(std::min(sharpened - 0.4F, 0.0F) / xdog.softness)),
                         1};
    });
    CHECK(test::difference(test::apply(test::look_of(xdog), picture), wanted).max <= 1);
}

TEST_CASE("XDoG's flow runs along an edge and so leaves a clean line as it is", "[drawing]") {
    const test::Picture edge = test::Picture::generate({48, 48}, [](int x, int y) {
        return glm::vec4{
            glm::vec3{0.4F + 0.4F * glm::smoothstep(-1.5F, 1.5F, static_cast<float>(x + y - 48))}, 1};
    });
    const auto middle = [&](float flow) {
        return test::apply(test::look_of(inkpass::Xdog{.flow = flow}), edge).crop({12, 12}, {24, 24});
    };
    CHECK(test::difference(middle(0), edge.crop({12, 12}, {24, 24})).max > 80);
    CHECK(test::difference(middle(6), middle(0)).mean < 1);
}

TEST_CASE("XDoG draws the shape of a scene that has no contrast and needs no depth to run", "[drawing]") {
    test::Shot shot = test::courtyard({240, 160});
    shot.color = test::plain_grey(shot.size(), 0.8F);
    const inkpass::Look look = test::look_of(inkpass::Xdog{.shape = 0.5F});
    CHECK(test::difference(test::apply(look, shot.color), shot.color).max == 0);

    const test::Picture drawn = test::render(look, test::HostFrame{shot}.frame);
    int x = 0;
    while (shot.id(x, 110) == 0) {
        ++x;
    }
    CHECK(drawn.at(x, 110).r < 0.2F);
    CHECK(drawn.at(x - 4, 110).r == Approx(0.8));
}

TEST_CASE("XDoG inks flat and upright shapes alike at the pixel scale of a print", "[drawing]") {
    const std::array square{test::Solid{{0, 0, -100}, {32, 32, 10}}};
    test::Shot shot = test::shoot(square, glm::mat4{1.0F},
                                  glm::ortho(-64.0F, 64.0F, -64.0F, 64.0F, 1.0F, 200.0F), {128, 128});
    shot.color = test::plain_grey(shot.size(), 0.9F);
    test::HostFrame host{shot};
    host.frame.pixel_scale = 8;
    const test::Picture drawn = test::render(
        test::look_of(inkpass::Xdog{.sigma = 0.3F, .strength = 2, .softness = 2, .flow = 0, .shape = 1}),
        host.frame);
    CHECK(drawn.at(32, 64).r < 0.6F);
    CHECK(drawn.at(64, 32).r == Approx(drawn.at(32, 64).r).margin(2.0 / 255));
}
