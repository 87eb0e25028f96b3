#include "materials/edge_list.hpp"
#include "materials/rig.hpp"

#include "import/load.hpp"
#include "scene/mesh_builder.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>

#include <numeric>

using namespace rig;

namespace {

EdgeList edges_of(const apps::Mesh& mesh) {
    std::vector<glm::vec3> positions(mesh.vertices.size());
    std::ranges::transform(mesh.vertices, positions.begin(), &apps::Vertex::position);
    return find_edges(positions, mesh.indices);
}

/// Every triangle with vertices of its own, in another order, and every third one flipped.
apps::Mesh as_soup(const apps::Mesh& mesh) {
    apps::Mesh soup;
    const std::size_t triangles = mesh.indices.size() / 3;
    for (std::size_t i = 0; i < mesh.indices.size(); ++i) {
        const std::size_t triangle = i / 3 * 7 % triangles;
        soup.vertices.push_back(
            mesh.vertices[mesh.indices[triangle * 3 + (triangle % 3 == 0 ? 2 - i % 3 : i % 3)]]);
        soup.indices.push_back(static_cast<std::uint32_t>(i));
    }
    return soup;
}

/// The share of a line between two points that is inked in red.
float inked_share(const test::Picture& picture, const SceneView& view, glm::vec3 from, glm::vec3 to) {
    int inked = 0;
    for (int i = 10; i < 90; ++i) {
        inked += seen_at(picture, view, glm::mix(from, to, static_cast<float>(i) / 100)).r > 0.5F ? 1 : 0;
    }
    return static_cast<float>(inked) / 80;
}

/// Of the 28 lines between the corners of the cube, those that are drawn whole.
int cube_lines(const Target& target, const Model& cube, const Wireframe& wireframe) {
    const SceneView view = target.perspective({3.1F, 2.3F, 4.9F});
    const test::Picture picture = target.draw(view, {}, cube, wireframe);
    const auto corners = apps::Bounds{glm::vec3{-1}, glm::vec3{1}}.corners();
    int lines = 0;
    for (std::size_t a = 0; a < corners.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            lines += inked_share(picture, view, corners[a], corners[b]) == 1 ? 1 : 0;
        }
    }
    return lines;
}

constexpr Wireframe red_wires{
    .face_color = {0, 0, 0}, .edge_color = {1, 0, 0}, .width = 2, .back_color = {1, 0, 0}};

} // namespace

TEST_CASE("A cube shows 18 edges with diagonals and 12 without, also as triangle soup", "[materials]") {
    const Model cube{GENERATE(box(), as_soup(box()))};
    const Target target{{192, 192}};
    Wireframe wires = red_wires;
    CHECK(cube_lines(target, cube, wires) == 9);
    wires.back_edges = BackEdges::solid;
    CHECK(cube_lines(target, cube, wires) == 12);
    wires.edges = Edges::features;
    CHECK(cube_lines(target, cube, wires) == 12);
    wires.horizontal_only = true;
    CHECK(cube_lines(target, cube, wires) == 8);
    wires.edges = Edges::all;
    CHECK(cube_lines(target, cube, wires) == 10);
    wires.horizontal_only = false;
    CHECK(cube_lines(target, cube, wires) == 18);
}

TEST_CASE("Back edges take their own colour and dots, behind transparent faces", "[materials]") {
    const Model cube{box()};
    const Target target{{192, 192}};
    const SceneView view = target.perspective({3.1F, 2.3F, 4.9F});
    const test::Picture picture = target.draw(view, {}, cube,
                                              Wireframe{.face_color = {0, 0, 1, 0.25F},
                                                        .edge_color = {0, 1, 0},
                                                        .width = 2,
                                                        .back_edges = BackEdges::dotted,
                                                        .back_color = {1, 0, 0}});
    CHECK(inked_share(picture, view, {-1, -1, -1}, {1, -1, -1}) == Approx(0.5).margin(0.2));
    CHECK(inked_share(picture, view, {1, 1, 1}, {1, -1, 1}) == 0);
    CHECK(seen_at(picture, view, {1, 0, 1}).g > 0.9F);
    CHECK(seen_at(picture, view, {0, 1, 0.5F}) == glm::vec4{0, 0, 0.25F, 0.25F});
}

TEST_CASE("A wire has the same width near and far, at any slope, and when it runs behind the eye",
          "[materials]") {
    const Model ground{square(40, 2)};
    const Target target{{128, 128}};
    for (const float width : {0.5F, 1.5F, 4.0F}) {
        Wireframe wires = red_wires;
        wires.width = width / 2;
        SceneView view = target.perspective({0.3F, 2, 10}, {0.3F, 0, 2});
        view.pixel_scale = 2;
        const test::Picture picture = target.draw(view, {}, ground, wires);
        const glm::vec2 along = glm::normalize(pixel_of(view, {0, 0, 0}) - pixel_of(view, {0, 0, 6}));
        for (const int row : {3, 30, 60, 90}) {
            float ink = 0;
            for (int x = 0; x < 128; ++x) {
                ink += picture.at(x, row).r;
            }
            CHECK(ink * along.y == Approx(width).margin(0.06));
        }
    }
}

TEST_CASE("Feature edges are the creases and borders, whatever the order of triangles", "[materials]") {
    apps::Scene scene;
    apps::MeshBuilder builder;
    builder.lathe(scene.add_material({}), {{1, 0}, {1, 2}, {0, 2}}, 32); // a can with no bottom
    const apps::Mesh can = scene.meshes.at(builder.finish_meshes(scene).front());
    for (const EdgeList& list : {edges_of(can), edges_of(as_soup(can))}) {
        CHECK(list.count(Edges::features, 25) == 64);
        CHECK(list.count(Edges::features, 5) == 96);
        CHECK(list.count(Edges::features, 100) == 32);
    }
}

TEST_CASE("Without diagonals, a flat grid keeps its quads and a flat polygon only its outline",
          "[materials]") {
    CHECK(edges_of(square(1, 4)).count(Edges::no_diagonals, 0) == 40);
    CHECK(edges_of(as_soup(square(1, 4))).count(Edges::no_diagonals, 0) == 40);
    apps::Mesh fan;
    for (std::uint32_t i = 0; i < 9; ++i) {
        fan.vertices.push_back({{std::cos(0.69 * i), 0, std::sin(0.69 * i)}});
        if (i >= 2) {
            fan.indices.insert(fan.indices.end(), {0, i - 1, i});
        }
    }
    CHECK(edges_of(fan).count(Edges::no_diagonals, 0) == 9);
}

TEST_CASE("The wireframe of the Engel house leaves out the diagonals of its quads", "[materials]") {
    const auto path = test::shared_data("buildings/engel_house/engel_house.obj");
    if (!path) {
        return;
    }
    constexpr std::size_t quads_in_the_file = 4926;
    constexpr std::size_t triangles_in_the_file = 5172; // each is at most one more piece of a flat polygon
    std::size_t diagonals = 0;
    for (const apps::Mesh& mesh : apps::load_scene(path->string()).meshes) {
        const EdgeList list = edges_of(mesh);
        diagonals += list.count(Edges::all, 0) - list.count(Edges::no_diagonals, 0);
    }
    CHECK(diagonals >= quads_in_the_file);
    CHECK(diagonals < quads_in_the_file + triangles_in_the_file);
}

TEST_CASE("A ball has no features, and its silhouette is one ring", "[materials]") {
    const Model ball{sphere(64)};
    const Target target{{128, 128}};
    const auto inked = [&](bool silhouettes) {
        Wireframe wires = red_wires;
        wires.edges = Edges::features;
        wires.silhouettes = silhouettes;
        return count_pixels(target.draw(target.parallel({1, 2, 9}, {}, 1.28F), {}, ball, wires),
                            [](glm::vec4 pixel) { return pixel.r > 0.5F; });
    };
    CHECK(inked(false) == 0);
    CHECK(inked(true) == Approx(2 * M_PI * 50 * red_wires.width).epsilon(0.15));
}
