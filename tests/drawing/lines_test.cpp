// Lengths are millimetres at 1:100, so a world unit is 10.
#include "drawing/models.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_transform.hpp>

#include <numbers>

using namespace test::drafts;

namespace {

const glm::dvec3 isometric{1, 1, 1};
const double isometric_unit = 10 * std::sqrt(2.0 / 3);

Approx millimetres(double length) {
    return Approx{length}.margin(0.1).epsilon(0);
}

void check_same_lines(const Drawing& found, const Drawing& expected) {
    CHECK(length_of(found.silhouette) == Approx{length_of(expected.silhouette)}.epsilon(1e-3));
    CHECK(length_of(found.crease) == Approx{length_of(expected.crease)}.epsilon(1e-3));
    CHECK(length_of(found.border) == millimetres(length_of(expected.border)));
    CHECK(length_of(found.hidden) == millimetres(length_of(expected.hidden)));
    CHECK(found.silhouette.size() == expected.silhouette.size());
}

} // namespace

TEST_CASE("A cube is one closed silhouette, three creases and three hidden edges", "[drawing]") {
    View view = looking_from(isometric);
    view.hidden_lines = true;
    const Drawing cube = draw(model_of({box({-2, -2, -2}, {2, 2, 2})}), view);
    REQUIRE(cube.silhouette.size() == 1);
    CHECK(cube.silhouette[0].closed);
    CHECK(cube.silhouette[0].points.size() == 6);
    CHECK(length_of(cube.silhouette) == millimetres(6 * 4 * isometric_unit));
    CHECK(length_of(cube.crease) == millimetres(3 * 4 * isometric_unit));
    CHECK(length_of(cube.hidden) == millimetres(3 * 4 * isometric_unit));
    CHECK(cube.scale == Approx{0.1});
    CHECK(std::abs(cube.silhouette[0].points[0].z - 30) == Approx{2 / std::numbers::sqrt3});
}

TEST_CASE("Blocks that make one wall have no seam, unless their materials differ", "[drawing]") {
    const glm::dvec3 direction = GENERATE(glm::dvec3{0, 0, 1}, glm::dvec3{1, 0.7, 2}, glm::dvec3{0, 1, 0});
    View view = looking_from(direction);
    view.hidden_lines = true;
    const Mesh left = box({-4, 0, 0}, {0, 3, 1});
    const Mesh upper = box({0, 1, 0}, {4, 3, 1});
    const Drawing whole = draw(model_of({box({-4, 0, 0}, {4, 3, 1})}), view);
    check_same_lines(draw(model_of({left, upper, box({0, 0, 0}, {4, 1, 1})}), view), whole);

    view.hidden_lines = false;
    const Drawing overlapping = draw(model_of({left, box({-1, 0, 0}, {4, 3, 1})}), view);
    CHECK(visible_length(overlapping) == millimetres(visible_length(whole)));

    const Drawing two_tone =
        draw(model_of({left, upper, box({0, 0, 0}, {4, 1, 1}, 7)}), looking_from({0, 0, 1}));
    CHECK(length_of(two_tone.border) == millimetres(40 + 10));
}

TEST_CASE("Of two faces in one plane, the smaller shows", "[drawing]") {
    const Mesh rug = box({-1, -0.5, -1}, {1, 0, 2}, 1);
    const Mesh floor = box({-5, -1, -5}, {5, 0, 5});
    CHECK(length_of(draw(model_of({rug, floor}), looking_from({0, 1, 0})).border) == millimetres(100));
    CHECK(length_of(draw(model_of({floor, rug}), looking_from({0, 1, 0})).border) == millimetres(100));

    std::mt19937 random{1};
    Model one_object = model_of({soiled(floor, random), soiled(rug, random)});
    one_object.instances[1].object = 0;
    Model halves = model_of({box({-5, -1, -5}, {0, 0, 5}), rug,
                             box({0, -0.1, 0}, {0.5, 0, 1})}); // the last is a speck of floor within the rug
    halves.instances[1].object = halves.instances[2].object = 0;
    CHECK(length_of(draw(halves, looking_from({0, 1, 0})).border) == millimetres(10 + 30 + 10));
    CHECK(length_of(draw(one_object, looking_from({0, 1, 0})).border) == millimetres(100));
}

TEST_CASE("A line runs where one solid passes through another", "[drawing]") {
    const Drawing drawing = draw(model_of({box({-5, -1, -5}, {5, 0, 5}), box({-1, -0.5, -1}, {1, 2, 1})}),
                                 looking_from(isometric));
    // Each box has three creases, and the post shows two sides where it enters the slab.
    CHECK(length_of(drawing.crease) == millimetres((10 + 10 + 1 + 3 * 2 + 2 * 2) * isometric_unit));

    // Here the sheet meets the ball exactly along a ring of its edges.
    const Drawing ball =
        draw(model_of({box({-9, -6, -9}, {9, 0, 9}), sphere({0, 0, 0}, 5, 32)}), looking_from({0, 1, 0}));
    CHECK(length_of(ball.crease) == millimetres(32 * 100 * std::sin(std::numbers::pi / 32)));
}

TEST_CASE("A round surface has one unbroken outline, and no lines within it", "[drawing]") {
    const int sides = GENERATE(24, 200);
    const View view =
        GENERATE(looking_from({0, 0, 1}), looking_from({0.3, 0.5, 1}), perspective_from({3, 9, 14}, {}));
    const Drawing ball = draw(model_of({sphere({0, 0, 0}, 5, sides)}), view);
    REQUIRE(ball.silhouette.size() == 1);
    CHECK(ball.silhouette[0].closed);
    CHECK(ball.crease.empty());
    if (ball.scale > 0) {
        CHECK(length_of(ball.silhouette) ==
              Approx{100 * std::numbers::pi}.epsilon(10.0 / sides / sides + 1e-4));
    }
    Mesh tube = ring(5, 1.5, 2 * sides);
    for (const glm::dvec3& point : tube.positions) {
        tube.normals.emplace_back(point - 5.0 * glm::normalize(glm::dvec3{point.x, 0, point.z}));
    }
    const Drawing tyre = draw(model_of({tube}), looking_from({0.1, 1, 0.5}));
    CHECK(tyre.silhouette.size() == 2);
    CHECK(tyre.crease.empty());
}

TEST_CASE("Normals tell a coarse ball from a gem", "[drawing]") {
    Mesh gem = sphere({0, 0, 0}, 5, 8);
    CHECK_FALSE(draw(model_of({gem}), looking_from({0.3, 0.5, 1})).crease.empty());
    gem.normals.assign(gem.positions.begin(), gem.positions.end());
    CHECK(draw(model_of({gem}), looking_from({0.3, 0.5, 1})).crease.empty());

    Mesh cube = box({-2, -2, -2}, {2, 2, 2});
    cube.normals.assign(cube.positions.begin(), cube.positions.end());
    CHECK(length_of(draw(model_of({cube}), looking_from(isometric)).crease) ==
          millimetres(12 * isometric_unit));
}

TEST_CASE("A sheet that is seen edge on is a line, and a needle is none", "[drawing]") {
    const auto strip = [](glm::dvec3 width) {
        return model_of({{{{-4, 0, 0}, {4, 0, 0}, glm::dvec3{4, 0, 0} + width, glm::dvec3{-4, 0, 0} + width},
                          {0, 1, 2, 0, 2, 3}}});
    };
    CHECK(visible_length(draw(strip({0, 0, 1}), looking_from({0, 0, 1}))) == millimetres(80));
    CHECK(visible_length(draw(strip({0, 3e-4, 0}), looking_from({0, 0, 1}))) == 0);
}

TEST_CASE("Glass hides only if it is not see-through", "[drawing]") {
    Model model = model_of({box({-3, -3, 1}, {3, 3, 1.1}), box({-1, -1, -1}, {1, 1, 0})});
    CHECK(visible_length(draw(model, looking_from({0, 0, 1}))) == millimetres(240));
    model.meshes[0].see_through = true;
    CHECK(visible_length(draw(model, looking_from({0, 0, 1}))) == millimetres(240 + 80));
}

TEST_CASE("Dirt and distance leave the lines as they are", "[drawing]") {
    std::mt19937 random{GENERATE(range(1U, 7U))};
    View view =
        GENERATE(looking_from({0, 0, 1}), looking_from({1, 0.7, 2}), perspective_from({7, 5, 14}, {}));
    Model model = model_of({box({-6, -1, -6}, {6, 0, 6}), box({-4, 0, 0}, {0, 3, 1}),
                            box({0, 0, 0}, {4, 3, 1}, 2), sphere({2, 2.5, 1.3}, 1.7, 20)});
    const Drawing clean = draw(model, view);
    for (Mesh& mesh : model.meshes) {
        mesh = soiled(mesh, random);
    }
    model.meshes[0].positions.insert(model.meshes[0].positions.end(),
                                     {{0, 0, 0}, {std::nan(""), 1, 1}, {9, 9, 9}, {3, 3, 3 + 1e-7}});
    const auto last = static_cast<std::uint32_t>(model.meshes[0].positions.size()) - 1;
    model.meshes[0].indices.insert(model.meshes[0].indices.end(),
                                   {last - 3, last - 2, last - 1, last - 3, last - 1, last});
    check_same_lines(draw(model, view), clean);

    const glm::dvec3 far_away{4'500'000.3, 520.1, -5'300'000.7};
    for (Mesh& mesh : model.meshes) {
        std::ranges::for_each(mesh.positions, [&](glm::dvec3& position) { position += far_away; });
    }
    view.view = glm::translate(view.view, -far_away);
    check_same_lines(draw(model, view), clean);
}

TEST_CASE("No line is drawn twice, and the pen travels little", "[drawing]") {
    std::vector<Mesh> blocks;
    for (int index = 0; index < 400; ++index) {
        const int place = index * 151 % 400; // in no useful order
        const glm::dvec3 low{place % 20 * 0.8 - 8, 0, std::floor(place / 20.0) * 0.8 - 8};
        blocks.push_back(box(low, low + 0.5));
        blocks.push_back(box(low - glm::dvec3{0, 1, 0}, low + glm::dvec3{0.5, 0, 0.5}));
    }
    View view = looking_from({0, 1, 0});
    view.hidden_lines = true;
    const Drawing drawing = draw(model_of(blocks), view);
    CHECK(drawing.silhouette.size() == 400);
    CHECK(visible_length(drawing) == millimetres(400 * 20));
    CHECK(drawing.hidden.empty());
    double travel = 0;
    for (std::size_t next = 1; next < drawing.silhouette.size(); ++next) {
        travel += glm::distance(drawing.silhouette[next - 1].points[0], drawing.silhouette[next].points[0]);
    }
    CHECK(travel < 400 * 8 * 1.25); // the blocks are 8 mm apart; in the order given it is ten times that
}

TEST_CASE("A bad model or view is refused by its cause", "[drawing]") {
    const auto refusal = [](auto change) {
        Model model = model_of({box({0, 0, 0}, {1, 1, 1})});
        View view = looking_from(isometric);
        change(model, view);
        draw(model, view);
    };
    using Catch::Contains;
    CHECK_THROWS_WITH(refusal([](Model& model, View&) { model.meshes[0].indices[4] = 8; }),
                      Contains("index 8"));
    CHECK_THROWS_WITH(refusal([](Model& model, View&) { model.meshes[0].indices.pop_back(); }),
                      Contains("35 indices"));
    CHECK_THROWS_WITH(refusal([](Model& model, View&) { model.instances[0].mesh = 1; }), Contains("mesh 1"));
    CHECK_THROWS_WITH(refusal([](Model&, View& view) { view.size.x = 0; }), Contains("paper"));
    CHECK_THROWS_WITH(refusal([](Model&, View& view) { view.projection = glm::dmat4{0}; }),
                      Contains("projection"));
    CHECK_THROWS_WITH(refusal([](Model&, View& view) { view.view *= 2; }), Contains("view matrix"));
    CHECK_THROWS_WITH(refusal([](Model&, View& view) { view.sections = {{{}, {}}}; }), Contains("section"));
    View sunny = perspective_from({1, 2, 3}, {});
    sunny.sun = isometric;
    sunny.sections.emplace_back();
    CHECK(visible_length(draw({}, sunny)) == 0);
}
