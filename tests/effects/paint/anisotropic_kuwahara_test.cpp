#include <inkpass/effects/paint/anisotropic_kuwahara.hpp>

#include "reference/kuwahara.hpp"
#include "support/figure.hpp"
#include "support/files.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>

namespace {

double anisotropic_psnr(const std::string& name, const test::Picture& picture) {
    const test::Picture found = test::apply(test::look_of(inkpass::AnisotropicKuwahara{}), picture);
    return test::figure("anisotropic_kuwahara dB, " + name,
                        test::difference(found, reference::anisotropic_kuwahara(picture, 6, 1)).psnr);
}

} // namespace

TEST_CASE("The anisotropic Kuwahara filter is close to the direct form of its paper",
          "[drawing][kuwahara][figures]") {
    CHECK(anisotropic_psnr("courtyard", test::courtyard({120, 80}).color) >= 28);
}

TEST_CASE("The anisotropic Kuwahara filter is close to its direct form on photographs",
          "[drawing][kuwahara][figures]") {
    const std::string name = GENERATE("kodim08", "kodim23");
    if (const auto path = test::shared_data("images/" + name + ".png")) {
        CHECK(anisotropic_psnr(name, test::Picture::read_png(*path).crop({140, 220}, {128, 96})) >= 28);
    }
}

TEST_CASE("At half resolution the anisotropic Kuwahara filter stays close and keeps an edge in its place",
          "[drawing][kuwahara][figures]") {
    const inkpass::Look look = test::look_of(inkpass::AnisotropicKuwahara{.half_resolution = true});
    const test::Picture courtyard = test::courtyard({120, 80}).color;
    const test::Picture wanted = reference::anisotropic_kuwahara(courtyard, 6, 1);
    CHECK(test::figure("anisotropic_kuwahara dB, half resolution, courtyard",
                       test::difference(test::apply(look, courtyard), wanted).psnr) >= 28);

    const int edge = GENERATE(16, 17);
    const test::Picture halves = test::Picture::generate({32, 32}, [edge](int x, int) {
        return glm::vec4{glm::vec3{x < edge ? 0.1F : 0.9F}, 1};
    });
    const test::Picture found = test::apply(look, halves);
    CHECK(found.at(edge - 1, 16).r < 0.3F);
    CHECK(found.at(edge, 16).r > 0.7F);
}
