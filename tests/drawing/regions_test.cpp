// Areas are square millimetres at 1:100, so a square unit is 100.
#include "drawing/models.hpp"

#include <catch2/catch.hpp>

#include <numbers>

using namespace test::drafts;

namespace {

/// Walls half a unit thick about a room of 7 by 5. At the corners they abut, or else overlap.
std::vector<Mesh> four_walls(bool overlap) {
    const double end = overlap ? 3 : 2.5;
    return {box({-4, 0, -3}, {4, 3, -2.5}), box({-4, 0, 2.5}, {4, 3, 3}), box({-4, 0, -end}, {-3.5, 3, end}),
            box({3.5, 0, -end}, {4, 3, end})};
}

void check_ring_of_walls(const Drawing& plan) {
    REQUIRE(plan.cut.size() == 2);
    for (const Polyline& outline : plan.cut) {
        CHECK(outline.closed);
        CHECK(outline.points.size() == 4);
    }
    CHECK(length_of(plan.cut) == Approx{280 + 240}.margin(0.01));
    CHECK(area_of(plan.cut_fill) == Approx{4800 - 3500}.margin(0.5));
    CHECK(visible_length(plan) == length_of(plan.cut));
}

Mesh without_triangles(Mesh mesh, std::initializer_list<int> falling) {
    for (const int triangle : falling) {
        mesh.indices.erase(mesh.indices.begin() + 3 * triangle, mesh.indices.begin() + 3 * triangle + 3);
    }
    return mesh;
}

} // namespace

TEST_CASE("Walls that touch are cut as one outline with a hole", "[drawing]") {
    const bool overlap = GENERATE(false, true);
    check_ring_of_walls(draw(model_of(four_walls(overlap)), plan_at(1.2)));
    check_ring_of_walls(draw(model_of({joined(four_walls(overlap))}), plan_at(1.2)));
}

TEST_CASE("Dirty walls are cut as clean ones are", "[drawing]") {
    const unsigned seed = GENERATE(range(1U, 31U));
    const bool overlap = GENERATE(false, true);
    CAPTURE(seed, overlap);
    std::mt19937 random{seed};
    std::vector<Mesh> walls = four_walls(overlap);
    for (Mesh& wall : walls) {
        wall = soiled(wall, random);
    }
    check_ring_of_walls(draw(model_of(walls), plan_at(1.2)));
    check_ring_of_walls(draw(model_of({joined(walls)}), plan_at(1.2)));
}

TEST_CASE("A wall that lacks faces is still filled, and a mere sheet is a line", "[drawing]") {
    const Mesh wall = box({-4, 0, 0}, {4, 3, 0.5});
    for (const Mesh& open : {without_triangles(wall, {5, 4}), without_triangles(wall, {9, 8}),
                             without_triangles(wall, {11, 10, 9, 8}), without_triangles(wall, {0})}) {
        CHECK(area_of(draw(model_of({open}), plan_at(1.2)).cut_fill) == Approx{400}.margin(0.5));
    }
    const Drawing sheet =
        draw(model_of({{{{-4, 0, 0}, {4, 0, 0}, {4, 3, 0}, {-4, 3, 0}}, {0, 1, 2, 0, 2, 3}}}), plan_at(1.2));
    CHECK(sheet.cut_fill.empty());
    CHECK(length_of(sheet.cut) == Approx{80});
    CHECK(visible_length(sheet) == Approx{80});
}

TEST_CASE("A cavity is a hole in the cut, however it is wound, and the fill covers what is below",
          "[drawing]") {
    const Mesh hollow = joined({box({-4, 0, -3}, {4, 3, 3}), box({-3.5, 0.5, -2.5}, {3.5, 2, 2.5})});
    check_ring_of_walls(draw(model_of({hollow, box({-3.9, 0.1, -1}, {-3.6, 0.4, 1})}), plan_at(1.2)));
}

TEST_CASE("A cut exactly on a floor shows the floor, and one that faces away has no fill", "[drawing]") {
    std::vector<Mesh> house = four_walls(false);
    house.push_back(box({-4, -1, -3}, {4, 0, 3}));
    check_ring_of_walls(draw(model_of(house), plan_at(0)));
    View from_behind = plan_at(1.2);
    from_behind.sections[0].normal.y = -1;
    const Drawing drawing = draw(model_of(house), from_behind);
    CHECK(drawing.cut_fill.empty());
    CHECK(length_of(drawing.silhouette) == Approx{520}.margin(0.1));
}

TEST_CASE("Two sections bound each other, and share the line between them", "[drawing]") {
    View view = looking_from({1, 1, 1});
    view.sections = {{{0, 0, 0}, {1, 0, 0}}, {{0, 0, 0}, {0, 1, 0}}};
    const Drawing drawing = draw(model_of({box({-2, -2, -2}, {2, 2, 2})}), view);
    CHECK(area_of(drawing.cut_fill) == Approx{2 * 800 / std::numbers::sqrt3}.epsilon(1e-3));
    CHECK(length_of(drawing.cut) == Approx{(3 * 4 + 4 * 2) * 10 * std::sqrt(2.0 / 3)}.epsilon(1e-3));
}

TEST_CASE("A post's shadow has the area that the sun's height gives", "[drawing]") {
    Model model = model_of({box({-9, -1, -9}, {9, 0, 9}), box({-1, 0, -1}, {1, 3, 1})});
    View view = looking_from({0, 1, 0});
    view.sun = {1, 0.5, 0};
    const Drawing drawing = draw(model, view);
    REQUIRE(drawing.shadow.size() == 1);
    CHECK(area_of(drawing.shadow) == Approx{20 * 60}.epsilon(1e-3));
    CHECK(contains(drawing.shadow, {40, 100}));

    view.sections = {{{0, 1, 0}, {0, 1, 0}}};
    CHECK(area_of(draw(model, view).shadow) == Approx{20 * 20}.epsilon(2e-3));
    model.meshes[1].see_through = true;
    CHECK(draw(model, view).shadow.empty());
}

TEST_CASE("The shade on a ball with normals ends along a smooth curve", "[drawing]") {
    Mesh ball = sphere({0, 0, 0}, 5, 20);
    ball.normals.assign(ball.positions.begin(), ball.positions.end());
    View view = looking_from({0, 0, 1});
    view.sun = {1, 0.8, 0};
    const Region shade = draw(model_of({ball}), view).shadow;
    const glm::dvec2 sun = glm::normalize(glm::dvec2{*view.sun});
    for (int along = -45; along <= 45; ++along) {
        const glm::dvec2 point = 100.0 + glm::dvec2{-sun.y, sun.x} * (1.0 * along);
        CHECK(contains(shade, point - 0.1 * sun));
        CHECK_FALSE(contains(shade, point + 0.1 * sun));
    }
}
