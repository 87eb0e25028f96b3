#include "materials/rig.hpp"

#include <catch2/catch.hpp>
#include <glm/gtc/packing.hpp>

#include <cstring>
#include <set>

using namespace rig;
using Catch::Contains;

TEST_CASE("A mesh draws the same from any stride, offset, number type and index size", "[materials]") {
    const apps::Mesh source = box();
    const Model plain{source};
    const Target target;
    const SceneView view = target.perspective({3, 4, 5});
    const std::array sun{Light{.direction = {-1, -3, -2}}};
    const test::Picture expected = target.draw(view, only(sun), plain, Lambert{});
    REQUIRE(count_pixels(expected, [](glm::vec4 pixel) { return pixel.r > 0; }) > 1000);

    // One buffer: 10 bytes of padding, the 16-bit indices, then half positions and byte normals with a gap.
    std::vector<std::uint16_t> words(5, 0xFFFF);
    words.insert(words.end(), source.indices.begin(), source.indices.end());
    words.push_back(0);
    const std::size_t start = words.size() * 2;
    for (const apps::Vertex& vertex : source.vertices) {
        const glm::uint32 normal = glm::packSnorm4x8({vertex.normal, 0});
        words.insert(words.end(),
                     {glm::packHalf1x16(vertex.position.x), glm::packHalf1x16(vertex.position.y),
                      glm::packHalf1x16(vertex.position.z), 0xFFFF, static_cast<std::uint16_t>(normal),
                      static_cast<std::uint16_t>(normal >> 16U)});
    }
    const apps::GlName buffer = apps::create_buffer(words);
    const Mesh packed{test::context(),
                      {.vertex_count = source.vertices.size(),
                       .position = {buffer, start, 12, Component::float16},
                       .normal = {buffer, start + 8, 12, Component::snorm8},
                       .indices = {buffer, 10, source.indices.size(), IndexType::uint16}}};
    CHECK(test::difference(target.draw(view, only(sun), packed, Lambert{}), expected).max < 0.01);
    CHECK(test::difference(target.draw(view, {}, packed, Wireframe{}),
                           target.draw(view, {}, plain, Wireframe{}))
              .max < 0.01);
}

TEST_CASE("Instances equal separate draws, and can be hidden one by one", "[materials]") {
    const Model cube{box()};
    const std::vector transforms{glm::translate(glm::mat4{1}, {-2, 0, 0}),
                                 glm::scale(glm::translate(glm::mat4{1}, {2, 0, 0}), {-1, 0.5F, 1})};
    const std::vector<std::uint32_t> ids{1, 0x7F000001};
    const apps::GlName transform_buffer = apps::create_buffer(transforms);
    const apps::GlName id_buffer = apps::create_buffer(ids);
    MeshView instanced = cube.view();
    instanced.instances = {{transform_buffer}, {id_buffer}, 2};
    const Mesh both{test::context(), instanced};

    const Target target;
    SceneView view = target.perspective({2, 6, 9});
    const glm::mat4 turn = glm::rotate(glm::mat4{1}, 0.3F, {0, 1, 0});
    const auto draw_both = [&](DrawScope& scope) { scope.draw(both, Lambert{}, {turn, 10}); };
    const test::Picture separate = target.draw(view, {}, [&](DrawScope& scope) {
        scope.draw(cube, Lambert{}, {turn * transforms[0], 10 + ids[0]});
        scope.draw(cube, Lambert{}, {turn * transforms[1], 10 + ids[1]});
    });
    const std::vector<std::uint32_t> separate_ids = target.ids.read_ids();
    CHECK(test::difference(target.draw(view, {}, draw_both), separate).max < 0.01);
    CHECK(target.ids.read_ids() == separate_ids);

    const std::array hidden{11U};
    view.hidden = hidden;
    target.draw(view, {}, draw_both);
    const std::vector<std::uint32_t> shown = target.ids.read_ids();
    CHECK(std::set(shown.begin(), shown.end()) == std::set<std::uint32_t>{0, 0x7F00000B});
}

TEST_CASE("A mesh view that runs past its buffer is refused by name", "[materials]") {
    const Model cube{box()};
    const auto changed = [&](const std::function<void(MeshView&)>& change) {
        MeshView view = cube.view();
        change(view);
        return Mesh{test::context(), view};
    };
    CHECK_THROWS_WITH(changed([](MeshView& view) { view.position = {}; }), Contains("needs positions"));
    CHECK_THROWS_WITH(changed([](MeshView& view) { view.vertex_count += 1; }),
                      Contains("position runs past its buffer"));
    CHECK_THROWS_WITH(changed([](MeshView& view) { view.uv.offset = ~std::size_t{0}; }),
                      Contains("uv runs past its buffer"));
    CHECK_THROWS_WITH(changed([](MeshView& view) { view.normal.stride = 8; }),
                      Contains("normal has a stride of 8"));
    CHECK_THROWS_WITH(changed([](MeshView& view) { view.normal.offset = 2; }),
                      Contains("normal has the offset 2") && Contains("4 bytes"));
    CHECK_THROWS_WITH(changed([](MeshView& view) {
                          view.normal = {view.normal.buffer, 0, 7, Component::snorm16};
                      }),
                      Contains("the stride 7") && Contains("2 bytes"));
    CHECK_THROWS_WITH(changed([](MeshView& view) { view.normal.buffer = 99999; }),
                      Contains("does not exist"));
    CHECK_THROWS_WITH(changed([](MeshView& view) { view.indices.count += 3; }),
                      Contains("indices runs past its buffer"));
    CHECK_THROWS_WITH(changed([](MeshView& view) { view.vertex_count -= 1; }),
                      Contains("but MeshView::vertex_count is 23"));
    CHECK_THROWS_WITH(changed([](MeshView& view) {
                          view.instances = {{view.position.buffer}, {}, 100};
                      }),
                      Contains("instances.transform runs past"));
}

TEST_CASE("A draw that needs a missing attribute says which", "[materials]") {
    const Model cube{box()};
    MeshView bare = cube.view();
    bare.normal = bare.uv = {};
    const Mesh mesh{test::context(), bare};
    const Target target;
    const SceneView view = target.perspective({3, 4, 5});
    const test::Texture map{GL_RGBA8, glm::ivec2{2}};
    const std::array ripples{Ripple{}};
    CHECK_THROWS_WITH(target.draw(view, {}, mesh, Lambert{.base = {.map = map}}), Contains("MeshView::uv"));
    CHECK_THROWS_WITH(target.draw(view, {}, mesh, Halftone{.use_uvs = true}), Contains("MeshView::uv"));
    CHECK_THROWS_WITH(target.draw(view, {}, mesh, Lambert{}, {.ripples = ripples}),
                      Contains("MeshView::normal"));
    bare.indices.count = 4;
    CHECK_THROWS_WITH(target.draw(view, {}, Mesh{test::context(), bare}, Lambert{}),
                      Contains("multiple of 3"));
}

TEST_CASE("Degenerate triangles and zero normals give no NaN", "[materials]") {
    apps::Mesh source = box();
    for (apps::Vertex& vertex : source.vertices) {
        vertex.normal = {};
    }
    const auto first = static_cast<std::uint32_t>(source.vertices.size());
    source.vertices.insert(source.vertices.end(),
                           {{{0, 0, 2}}, {{1, 1, 2}}, {{0.5F, 0.5F, 2}}, {{NAN, 0, 0}}});
    source.indices.insert(source.indices.end(),
                          {0, 0, 0, 0, 1, 1, first, first + 1, first + 2, first, first + 1, first + 3});
    const Model model{source};
    const Target target{{48, 48}};
    const std::array sun{Light{.direction = {-1, -3, -2}}};
    const auto is_broken = [](glm::vec4 pixel) { return !std::isfinite(glm::dot(pixel, pixel)); };
    for (const Material& material : std::initializer_list<Material>{
             Lambert{}, Toon{}, Gooch{}, Pbr{.roughness = 0}, Halftone{}, Wireframe{}}) {
        CAPTURE(material.index());
        CHECK(count_pixels(target.draw(target.perspective({3, 4, 5}), only(sun), model, material),
                           is_broken) == 0);
        CHECK(count_pixels(target.normal.read(), is_broken) == 0);
        CHECK(glm::length(glm::vec3{target.normal.read().at(24, 24)}) == Approx(1.0));
    }
}
