// Effects that remember, on the built-in city and in the command's films.
#include <inkpass/effects/time/taa.hpp>

#include "apps/apps.hpp"
#include "import/load.hpp"
#include "render/compositor.hpp"
#include "support/context.hpp"
#include "support/figure.hpp"

#include <glm/ext/matrix_transform.hpp>

namespace test::programs {
namespace {

struct CityShoot {
    Picture draw(inkpass::PassGraph& graph, int supersample) {
        settings.supersample = supersample;
        const apps::Image image = compositor.render(graph, settings);
        return Picture::generate(image.size, [&](int x, int y) { return image.at(x, y) / 255.0F; });
    }

    /// The next frame with TAA, after the camera has gone round by so many degrees.
    Picture advance(float degrees) {
        const glm::mat3 turn{glm::rotate(glm::mat4{1}, glm::radians(degrees), {0, 1, 0})};
        settings.camera.eye = settings.camera.at + turn * (settings.camera.eye - settings.camera.at);
        Picture picture = draw(smoothing, 1);
        ++settings.frames_since_cut;
        return picture;
    }

    /// Its mean error against 16 samples a pixel, as a share of that of one sample.
    double error_share(const Picture& picture) {
        const Picture fine = draw(plain, 4);
        return difference(picture, fine).mean / difference(draw(plain, 1), fine).mean;
    }

    apps::Scene scene = apps::load_scene("city", {});
    apps::Compositor compositor{context(), scene};
    inkpass::PassGraph plain{context()};
    inkpass::PassGraph smoothing{context()};
    apps::RenderSettings settings{
        .camera = {{118, 90, 165}, {12, 25, -8}}, .size = {320, 200}, .options = {.shadows = false}};
};

} // namespace

TEST_CASE("TAA halves the error of the city at rest and in an orbit and recovers from a cut",
          "[apps][taa][figures]") {
    CityShoot shoot;
    shoot.smoothing.add(inkpass::Taa{});
    CHECK(figure("taa at rest", shoot.error_share(shoot.advance(0))) <= 0.5);
    Picture picture;
    for (int frame = 0; frame < 24; ++frame) {
        picture = shoot.advance(0.25F);
    }
    CHECK(figure("taa in an orbit", shoot.error_share(picture)) <= 0.5);

    // A cut that the graph is not told of, and cannot tell from a turn, is no worse two frames later than a
    // start with nothing remembered.
    shoot.settings.camera = {{-20, 40, 120}, {-70, 10, -10}};
    const auto third_frame = [&] {
        shoot.settings.frames_since_cut = 1;
        shoot.advance(0);
        shoot.advance(0);
        return shoot.error_share(shoot.advance(0));
    };
    const double after_cut = third_frame();
    shoot.smoothing.forget();
    CHECK(after_cut <= 1.1 * third_frame());
}

TEST_CASE("A film's frame is the same whichever frames are drawn before it", "[apps]") {
    const ScratchFolder folder;
    const std::string layers =
        GENERATE(R"({"effect": "motion_blur"})", R"({"effect": "taa"}, {"effect": "afterimage"})");
    const std::string look = folder.write("look.json", R"({"effects": [)" + layers + "]}");
    const std::string story = folder.write("story.json", R"({"tracks": {"camera.target": ["0 cut to 0, 1, 0"],
        "camera.position": ["0 cut to 0, 2, 5", "0.3 linear to 1, 2, 5", "0.3 cut to 2.5, 2, 4", "0.7 linear to 4.5, 2, 3"]}})");
    const auto film = [&](const std::string& name, const std::string& looked,
                          const std::vector<std::string>& more) {
        std::vector<std::string> words{
            "render",        "shapes", "--storyline",  story,    "--look",
            looked,          "--fps",  "10",           "--size", "96x64",
            "--supersample", "1",      "--no-shadows", "-o",     folder.path() / name};
        words.insert(words.end(), more.begin(), more.end());
        REQUIRE(command(words).exit_code == 0);
    };
    const auto gap = [&](const char* first, const char* second) {
        return difference(Picture::read_png(folder.path() / first), Picture::read_png(folder.path() / second))
            .max;
    };
    film("all#.png", look, {});
    film("part#.png", look, {"--frames", "5-6"});
    film("moment.png", look, {"--time", "0.2"});
    film("plain#.png", "none", {"--frames", "3-5"});
    CHECK(gap("part5.png", "all5.png") == 0);
    CHECK(gap("part6.png", "all6.png") == 0);
    CHECK(gap("moment.png", "all2.png") == 0);
    CHECK(gap("plain5.png", "all5.png") > 20);
    if (layers.find("taa") == std::string::npos) {
        CHECK(gap("plain3.png", "all3.png") <= 1); // nothing is blurred across the cut
    }
}

} // namespace test::programs
