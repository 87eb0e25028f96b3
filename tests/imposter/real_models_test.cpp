#include "imposter/likeness.hpp"

#include "demos/modelling.hpp"
#include "import/load.hpp"
#include "render/scene_painter.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>

using namespace rig;

namespace {

struct Accuracy {
    double mean_overlap = 0;
    double worst_overlap = 1;
    double psnr = 0;
    int median_steps = 0; ///< Of the rays that hit.
};

/// Twelve views of 512 texels, seen lit from 50 seeded directions.
Accuracy accuracy_of(const std::filesystem::path& path) {
    constexpr int directions = 50;
    apps::Scene scene = apps::load_scene(path.string());
    scene.placement = glm::dmat4{1};
    const Target target{{384, 384}};
    apps::ScenePainter painter{test::context(), scene};
    inkpass::Imposter imposter{test::context(), apps::bake_scene(test::context(), scene, {})};
    const std::array sun{Light{.direction = {0.48F, -0.66F, -0.58F}, .intensity = 0.9F}};
    const float radius = scene.bounds.radius();

    Accuracy accuracy;
    double squares = 0;
    std::vector<int> steps;
    for (int i = 0; i < directions; ++i) {
        const glm::vec3 direction =
            apps::on_sphere({apps::scatter(i, 11), std::asin(2 * apps::scatter(i, 12) - 1) / M_PI + 0.5});
        SceneView view =
            target.perspective(scene.bounds.center() + 3.5F * radius * direction, scene.bounds.center());
        view.projection = glm::perspective(glm::radians(30.0F), 1.0F, radius, 6 * radius);
        target.clear();
        painter.draw(view, {.lights = sun}, {.ground = false});
        const test::Picture mesh = target.color.read();
        const test::Picture drawn = draw_one(target, view, {.lights = sun}, imposter);
        const Likeness like = likeness(mesh, drawn);
        accuracy.mean_overlap += like.overlap / directions;
        accuracy.worst_overlap = std::min(accuracy.worst_overlap, like.overlap);
        squares += std::pow(10, -like.psnr / 10) / directions;
        if (i % 10 == 0) {
            const test::Picture counts =
                draw_one(target, view, {}, imposter, {.shading = inkpass::ImposterShading::steps});
            for (std::size_t pixel = 0; pixel < counts.pixels.size(); ++pixel) {
                if (drawn.pixels[pixel].a > 0) {
                    steps.push_back(static_cast<int>(std::lround(counts.pixels[pixel].r * 128)));
                }
            }
        }
    }
    std::ranges::sort(steps);
    accuracy.median_steps = steps.at(steps.size() / 2);
    accuracy.psnr = -10 * std::log10(squares);
    WARN(path.filename().string() << ": IoU " << accuracy.mean_overlap << ", at worst "
                                  << accuracy.worst_overlap << "; " << accuracy.psnr << " dB; "
                                  << accuracy.median_steps << " steps");
    return accuracy;
}

} // namespace

TEST_CASE("Imposters of the shoe and the cat match their meshes from 50 directions", "[imposter][slow]") {
    const auto path =
        test::shared_data(GENERATE("objects/MaterialsVariantsShoe.glb", "objects/egyptian_cat_statue.glb"));
    if (!path) {
        return;
    }
    const Accuracy accuracy = accuracy_of(*path);
    CHECK(accuracy.mean_overlap >= 0.98);
    CHECK(accuracy.worst_overlap >= 0.96);
    CHECK(accuracy.psnr >= 28);
    CHECK(accuracy.median_steps <= 30);
}

TEST_CASE("The imposter of a tree is measured on request", "[.][accuracy]") {
    if (const auto path = test::shared_data("objects/low_poly_tree.glb")) {
        CHECK(accuracy_of(*path).mean_overlap > 0.9);
    }
}
