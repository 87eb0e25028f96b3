#include "imposter/instances.hpp"
#include "imposter/levels.hpp"
#include "imposter/likeness.hpp"

#include "demos/modelling.hpp"

#include <catch2/catch.hpp>

#include <optional>

using namespace rig;
namespace imposter = inkpass::imposter;

namespace {

constexpr int random_side = 32;

/// Blocks and single texels of any depth, with gaps. Its normals are zero, so nothing refines the march's
/// hits.
imposter::Model random_model(int seed) {
    imposter::Model model{.bounds = {glm::vec3{-1 / std::sqrt(3.0F)}, glm::vec3{1 / std::sqrt(3.0F)}}};
    int draws = 0;
    const auto chance = [&] { return apps::scatter(++draws, seed); };
    while (model.views.size() < 4) {
        const glm::vec3 forward = apps::on_sphere({chance(), 0.1F + 0.8F * chance()});
        imposter::Level texels{random_side};
        for (int i = 0; i < random_side * random_side; ++i) {
            const int block =
                i % random_side / 4 + 8 * (i / random_side / 4) + 64 * static_cast<int>(model.views.size());
            const float depth = chance() < 0.06F ? chance() : 1.5F * apps::scatter(block, -seed);
            texels.bounds[i] = depth >= 1 ? imposter::no_depth : static_cast<std::uint16_t>(depth * 50000);
            texels.shapes[i] = {32768, 32768, 32768, texels.bounds[i]};
        }
        model.views.push_back({{forward, glm::normalize(glm::cross(forward, {0.3F, 1, 0.1F})),
                                glm::vec3{-1.1F}, glm::vec3{1.1F}},
                               texels});
    }
    return model;
}

bool is_solid(const imposter::Model& model, glm::vec3 point) {
    return glm::clamp(point, model.bounds.min, model.bounds.max) == point &&
           std::ranges::all_of(model.views, [&](const imposter::View& view) {
               const glm::vec3 place = view.frustum.to_cube(point);
               const std::uint16_t bound = view.texels.bounds[view.texels.index(
                   static_cast<int>(place.x * random_side), static_cast<int>(place.y * random_side))];
               return bound != imposter::no_depth &&
                      place.z * imposter::no_depth >= static_cast<float>(bound);
           });
}

/// Cuts the ray at every texel border of every view, and wherever it meets a texel's depth, and looks in each
/// piece.
std::optional<float> first_hit_by_texels(const imposter::Model& model, glm::vec3 start, glm::vec3 direction,
                                         float shortest_piece) {
    std::vector<float> cuts{0, 6};
    for (const auto& [frustum, texels] : model.views) {
        const glm::vec3 from = frustum.to_cube(start);
        const glm::vec3 speed = frustum.to_cube(start + direction) - from;
        for (int border = 0; border <= 2 * random_side + 1; ++border) {
            const int line = border / 2;
            const float cut = (static_cast<float>(line) / random_side - from[border % 2]) / speed[border % 2];
            const glm::ivec2 texel{glm::clamp(glm::vec2{from + speed * (cut + 1e-4F)} * float{random_side},
                                              0.0F, random_side - 1.0F)};
            cuts.insert(cuts.end(), {cut, (static_cast<float>(texels.bounds[texels.index(texel.x, texel.y)]) /
                                               imposter::no_depth -
                                           from.z) /
                                              speed.z});
        }
    }
    for (int side = 0; side < 6; ++side) {
        cuts.push_back(((side < 3 ? model.bounds.min : model.bounds.max)[side % 3] - start[side % 3]) /
                       direction[side % 3]);
    }
    std::ranges::sort(cuts);
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        if (cuts[i] - cuts[i - 1] > shortest_piece &&
            is_solid(model, start + direction * (cuts[i] + cuts[i - 1]) / 2.0F)) {
            return cuts[i - 1];
        }
    }
    return std::nullopt;
}

} // namespace

TEST_CASE("On random depth maps the march finds every hit that a texel-by-texel march does", "[imposter]") {
    constexpr float texel = 2.2F / random_side;
    const Target target{{32, 32}};
    int hits = 0;
    int missed = 0;
    int invented = 0;
    for (int seed = 1; seed <= 16; ++seed) {
        const imposter::Model model = random_model(seed);
        inkpass::Imposter drawn{test::context(), imposter::Model::share(model)};
        const glm::vec3 eye = 2.5F * apps::spread_on_sphere(seed - 1, 16);
        const SceneView view = target.perspective(eye, {}, 30);
        draw_one(target, view, {}, drawn, finest_unlit);
        const test::Picture depth = target.depth.read();
        for (int pixel = 0; pixel < 32 * 32; ++pixel) {
            const glm::vec3 point = point_at(view, pixel % 32, pixel / 32, depth.pixels[pixel].r);
            const std::optional<float> expected =
                first_hit_by_texels(model, eye, glm::normalize(point - eye), texel / 30);
            hits += expected ? 1 : 0;
            missed += expected && glm::distance(eye, point) > *expected + texel / 4 ? 1 : 0;
            invented += glm::distance(eye, point) < expected.value_or(50) - texel ? 1 : 0;
        }
    }
    CHECK(hits > 4000);
    CHECK(missed == 0);
    CHECK(invented < hits / 15); // pieces too short for the reference, and the margin about the box
}

TEST_CASE("A lace one texel wide has no holes", "[imposter]") {
    constexpr int resolution = 64;
    const auto spine = [](float along) {
        return glm::vec3{2 * along - 1, 0.8F * std::sin(5 * along), 0.8F * std::cos(4 * along)};
    };
    const Model lace{apps::parametric_mesh(0, {64, 8}, [&](glm::vec2 uv) {
        return spine(uv.x) +
               1.0F / resolution * glm::vec3{0, std::sin(6.2832F * uv.y), std::cos(6.2832F * uv.y)};
    })};
    inkpass::Imposter drawn{
        test::context(), inkpass::BakedModel::bake(test::context(), lace, white, {.resolution = resolution})};
    const Target target{{256, 256}};
    for (int i = 0; i < 8; ++i) {
        const SceneView view = target.parallel(5.0F * apps::spread_on_sphere(i, 8), {}, 1.5F);
        const test::Picture mesh = target.draw(view, {}, lace, white);
        const test::Picture picture = draw_one(target, view, {}, drawn, finest_unlit);
        int holes = 0;
        for (int step = 2; step < 198; ++step) {
            const glm::vec3 point = spine(static_cast<float>(step) / 200);
            holes += seen_at(mesh, view, point).a > 0 && seen_at(picture, view, point).a == 0 ? 1 : 0;
        }
        CHECK(holes == 0);
        CHECK(likeness(mesh, picture).overlap > 0.15);
    }
}

TEST_CASE("A wall that no view saw fades evenly from the colour at its top to that at its foot",
          "[imposter]") {
    constexpr int side = 256;
    constexpr float top = 0.42F; // and its foot is at z = -top
    imposter::Level step{side};
    for (int i = 0; i < side * side; ++i) {
        const bool high = i % side < side / 2;
        step.bounds[i] = imposter::no_depth / 5 * (high ? 1 : 4);
        step.shapes[i] = {32768, 32768, 65535, step.bounds[i]};
        step.colors[i] = high ? glm::u8vec4{255, 0, 0, 255} : glm::u8vec4{0, 0, 255, 255};
    }
    const imposter::View from_front{{.low = glm::vec3{-0.7F}, .high = glm::vec3{0.7F}}, step};
    inkpass::Imposter drawn{test::context(), imposter::Model::share({{glm::vec3{-1 / std::sqrt(3.0F)},
                                                                      glm::vec3{1 / std::sqrt(3.0F)}},
                                                                     std::vector(4, from_front)})};
    const Target target{{128, 8}};
    const SceneView view = target.parallel({4, 0, 4}, {}, 0.03F);
    const test::Picture picture = draw_one(target, view, {}, drawn, finest_unlit);
    for (const float z : {-0.3F, -0.15F, 0.0F, 0.15F, 0.3F}) {
        const float height = 0.5F + 0.5F * z / top;
        CHECK(glm::distance(seen_at(picture, view, {0, 0, z}), {height, 0, 1 - height, 1}) < 0.03F);
    }
}

TEST_CASE("Mip levels are conservative, keep an edge's colour from what lies behind, and are flooded",
          "[imposter]") {
    imposter::View view{{}, imposter::Level{32}};
    const auto put = [&](int x, int y, std::uint16_t depth, std::uint8_t red) {
        const std::size_t texel = view.texels.index(x, y);
        view.texels.bounds[texel] = view.texels.shapes[texel].w = depth;
        view.texels.colors[texel].r = red;
    };
    put(4, 4, 50000, 10);
    put(5, 4, 1000, 200);
    const std::vector<imposter::Level> levels = imposter::build_levels(view);
    REQUIRE(levels.size() == 6);
    CHECK(levels[1].bounds[levels[1].index(2, 2)] == 1000);
    CHECK(levels[1].colors[levels[1].index(2, 2)].r == 200);
    CHECK(levels[5].bounds[0] == 1000);
    CHECK(levels[0].colors[levels[0].index(3, 4)].r == 10);
    CHECK(levels[0].colors[levels[0].index(30, 30)].r == 200);
    CHECK(levels[0].bounds == view.texels.bounds);
}

TEST_CASE("Detail falls with the size on screen, and what is out of view is left out", "[imposter]") {
    const imposter::Outline outline{{glm::vec3{-1}, glm::vec3{1}}, glm::vec3{0.58F}, 2.0F / 512, 512, 12};
    SceneBlock scene{};
    pack_view(scene,
              {.viewport = {0, 0, 1000, 1000}, .projection = glm::perspective(1.0F, 1.0F, 0.1F, 1e4F)});
    const auto at = [&](glm::vec3 position) {
        return imposter::place_instance(outline, scene, {glm::translate(glm::mat4{1}, position)}, 1);
    };
    const auto detail = [&](float distance) {
        const imposter::Instance instance = at({0, 0, -distance}).value_or(imposter::Instance{});
        return std::pair{instance.level, instance.views};
    };
    CHECK(detail(0.5F) == std::pair{0.0F, 12});
    CHECK(detail(20) == std::pair{1.0F, 12});
    CHECK(detail(80) == std::pair{3.0F, 8});
    CHECK(detail(900) == std::pair{5.0F, 4});
    CHECK_FALSE(at({0, 0, 5}));
    CHECK_FALSE(at({30, 0, -5}));
    CHECK_FALSE(imposter::place_instance(outline, scene, {glm::mat4{0}}, 1));
}
