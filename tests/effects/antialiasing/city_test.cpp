#include <inkpass/effects/antialiasing/fxaa.hpp>
#include <inkpass/effects/antialiasing/smaa.hpp>

#include "import/load.hpp"
#include "render/compositor.hpp"
#include "scene/framing.hpp"
#include "support/figure.hpp"
#include "support/jaggies.hpp"

#include <catch2/catch.hpp>

TEST_CASE("FXAA and SMAA lower the error against a supersampled city and SMAA by more",
          "[fxaa][smaa][figures]") {
    const apps::Scene city = apps::load_scene("city");
    apps::Compositor compositor{test::context(), city};
    inkpass::PassGraph plain{test::context()};
    apps::RenderSettings settings{.size = {480, 270}};
    settings.camera = apps::default_camera(city, settings.aspect());
    settings.camera.fov /= 2;
    const auto photograph = [&](int samples) {
        settings.supersample = samples;
        const apps::Image image = compositor.render(plain, settings);
        return test::Picture::generate(image.size, [&](int x, int y) { return image.at(x, y) / 255.0F; })
            .flipped();
    };
    const test::Jaggies pictures{photograph(1), photograph(4)};
    const double fxaa = pictures.error_left_by(test::look_of(inkpass::Fxaa{}));
    const double smaa = pictures.error_left_by(test::look_of(inkpass::Smaa{}));
    CHECK(test::figure("fxaa, share of the error left", fxaa) < 0.95);
    CHECK(test::figure("smaa, share of the error left", smaa) < 0.97 * fxaa);
}
