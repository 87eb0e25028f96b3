#include <inkpass/effects/kernels/gaussian_blur.hpp>

#include "reference/kernels.hpp"
#include "support/figure.hpp"
#include "support/files.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>

namespace {

void check_blur_psnr(const std::string& name, const test::Picture& picture) {
    double worst = std::numeric_limits<double>::infinity();
    // Among these are the least sigmas of each resolution, which fare worst.
    for (const float sigma : {0.5F, 1.0F, 1.9F, 2.0F, 3.0F, 5.0F, 7.9F, 8.0F, 16.0F, 32.0F, 64.0F}) {
        const test::Picture exact =
            reference::gaussian_blur(picture.map(test::to_linear), sigma).map(test::to_display);
        const double psnr =
            test::difference(test::apply(test::look_of(inkpass::GaussianBlur{sigma}), picture), exact).psnr;
        CAPTURE(name, sigma);
        CHECK(psnr >= 45);
        worst = std::min(worst, psnr);
    }
    test::figure("gaussian_blur least dB, " + name, worst);
}

} // namespace

TEST_CASE("A Gaussian blur is within 45 dB of the exact one", "[drawing][gaussian_blur][figures]") {
    check_blur_psnr("courtyard", test::courtyard({131, 87}).color.map([](glm::vec4 color) {
        return glm::vec4{glm::vec3{color}, 1};
    }));
    check_blur_psnr("noise", test::random_picture({67, 45}));
}

TEST_CASE("A Gaussian blur of a photograph is within 45 dB of the exact one",
          "[drawing][gaussian_blur][figures]") {
    if (const auto path = test::shared_data("images/kodim08.png")) {
        check_blur_psnr("kodim08", test::Picture::read_png(*path).crop({0, 0}, {161, 121}));
    }
}

TEST_CASE("A Gaussian blur of no width changes nothing", "[drawing]") {
    const test::Picture picture = test::random_picture({16, 16});
    CHECK(test::difference(test::apply(test::look_of(inkpass::GaussianBlur{0}), picture), picture).max == 0);
}
