#include "materials/rig.hpp"

#include "demos/modelling.hpp"

#include <catch2/catch.hpp>

#include <set>

using namespace rig;

namespace {

test::Texture flat_map(glm::vec4 value) {
    test::context();
    return {GL_RGBA32F, test::Picture{{1, 1}, value}};
}

} // namespace

TEST_CASE("A flat Lambert face has one colour, from either side and far from the origin", "[materials]") {
    const Model ground{square(50, 3)};
    const Target target;
    const glm::vec3 far_out{5000, 0, -3000};
    for (const float side : {1.0F, -1.0F}) {
        const std::array sun{Light{.direction = {0, -0.6F * side, 0.8F}, .intensity = 0.5F}};
        const test::Picture picture = target.draw(
            target.perspective(far_out + glm::vec3{0, 3 * side, 6}, far_out), only(sun),
            [&](DrawScope& scope) { scope.draw(ground, white, {glm::translate(glm::mat4{1}, far_out)}); });
        CHECK(test::difference(picture, {target.size, {0.3F, 0.3F, 0.3F, 1}}).max < 0.002);
    }
}

TEST_CASE("A cut-out leaves holes in depth and id, and alpha without one blends", "[materials]") {
    const Model ground{square(1)};
    const test::Texture map{GL_RGBA8, test::Picture::generate({2, 1}, [](int x, int) {
                                return glm::vec4{1, 1, 1, x};
                            })};
    glTextureParameteri(map, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    const Target target{{8, 8}};
    const test::Picture cut =
        target.draw(target.plan(1), even_light, ground, Lambert{.base = {{1, 1, 1}, map, 0.5F}});
    CHECK(cut.at(1, 4).a == 0);
    CHECK(target.depth.read().at(1, 4).r == 1);
    CHECK(target.ids.read_ids()[1] == 0);
    CHECK(cut.at(6, 4) == glm::vec4{1});
    CHECK(target.draw(target.plan(1), even_light, ground, Lambert{.base = {{1, 1, 1, 0.25F}}}).at(4, 4) ==
          glm::vec4{0.25F});
}

TEST_CASE("Toon shows as many tones as it has bands", "[materials]") {
    const Model ball{sphere()};
    const Target target{{128, 128}};
    const std::array sun{Light{.direction = {-1, -1, 0}, .intensity = 0.9F}};
    for (const int bands : {2, 5}) {
        std::map<long, int> areas;
        for (const glm::vec4 pixel :
             target.draw(target.plan(1), only(sun), ball, Toon{white.base, bands, 0}).pixels) {
            areas[std::lround(pixel.r * 100)] += pixel.a > 0 ? 1 : 0;
        }
        CHECK(std::ranges::count_if(areas, [](const auto& tone) { return tone.second > 150; }) == bands);
    }
}

TEST_CASE("Gooch runs from its cool tone to its warm one with the cosine", "[materials]") {
    const Model ground{square(9)};
    const Target target{{4, 4}};
    const Gooch gooch{white.base, {1, 0, 0}, {0, 0, 1}, 0.5F, 0.25F};
    for (const float cosine : {1.0F, 0.6F, -0.6F}) {
        const std::array sun{Light{.direction = {std::sqrt(1 - cosine * cosine), -cosine, 0}}};
        const glm::vec3 expected =
            glm::mix(glm::vec3{0.25F, 0.25F, 1.25F}, {1.5F, 0.5F, 0.5F}, (1 + cosine) / 2);
        CHECK(glm::distance(glm::vec3{target.draw(target.plan(1), only(sun), ground, gooch).at(1, 1)},
                            expected) < 1e-4);
    }
}

TEST_CASE("Pbr follows the formulae of glTF", "[materials]") {
    const Model ground{square(30)};
    const Target target{{4, 4}};
    const glm::vec3 to_eye = glm::normalize(glm::vec3{0, 1, 2});
    const glm::vec3 to_light = glm::normalize(glm::vec3{0.3F, 1, -1.5F});
    const std::array sun{Light{.direction = -to_light}};
    for (const float metallic : {0.0F, 1.0F}) {
        const Pbr pbr{.base = {.color = {0.7F, 0.7F, 0.7F}}, .metallic = metallic, .roughness = 0.4F};
        const double color = pbr.base.color.linear().r;
        const glm::vec3 half = glm::normalize(to_eye + to_light);
        const double alpha2 = std::pow(0.4, 4);
        const double distribution = alpha2 / (M_PI * std::pow(half.y * half.y * (alpha2 - 1) + 1, 2));
        const auto masking = [&](double first, double second) {
            return first * std::sqrt(alpha2 + (1 - alpha2) * second * second);
        };
        const double specular =
            distribution * 0.5 / (masking(to_light.y, to_eye.y) + masking(to_eye.y, to_light.y));
        const double head_on = metallic > 0 ? color : 0.04;
        const double fresnel = head_on + (1 - head_on) * std::pow(1 - glm::dot(half, to_eye), 5);
        const double brdf = (1 - fresnel) * (1 - metallic) * color / M_PI + fresnel * specular;
        CHECK(target.draw(target.parallel(10.0F * to_eye, {}, 1), only(sun), ground, pbr).at(1, 1).r ==
              Approx(M_PI * brdf * to_light.y).epsilon(0.002));
    }
}

TEST_CASE("A smooth black surface reflects by Fresnel's law", "[materials]") {
    const Model ground{square(30)};
    const Target target{{4, 4}};
    for (const float cosine : {0.9F, 0.2F}) {
        const SceneView view =
            target.parallel(10.0F * glm::vec3{0, cosine, std::sqrt(1 - cosine * cosine)}, {}, 0.1F);
        CHECK(target.draw(view, even_light, ground, Pbr{.base = {.color = {}}, .roughness = 0}).at(1, 1).r ==
              Approx(0.04 + 0.96 * std::pow(1 - cosine, 5)).epsilon(0.002));
    }
}

TEST_CASE("Each map of Pbr does its own job", "[materials]") {
    const Model ground{square(2)};
    const Target target{{4, 4}};
    const test::Texture half = flat_map(glm::vec4{0.5F});
    const test::Texture tilt = flat_map({0.5F + 0.18F, 0.5F + 0.24F, 0.5F + 0.4F, 1});
    const auto draw = [&](const Lighting& lighting, const Pbr& pbr) {
        return target.draw(target.plan(1), lighting, ground, pbr).at(1, 1).r;
    };
    const std::array sun{Light{.direction = {0.2F, -1, 0}}};
    CHECK(draw(only(sun), {.metallic = 1, .roughness = 0.8F, .metallic_roughness_map = half}) ==
          Approx(draw(only(sun), {.metallic = 0.5F, .roughness = 0.4F})));
    CHECK(draw(only({}), {.emissive = {1, 1, 1}, .emissive_strength = 6, .emissive_map = half}) == Approx(3));
    CHECK(draw(even_light, {.base = white.base, .occlusion_map = half}) == Approx(0.5));
    CHECK(draw(only({}), {.base = white.base, .light_map = half}) == Approx(0.5 * 0.96));

    // In plan, u runs right and v up. The map tilts the light and a baked normal, but not the one for
    // effects.
    const std::array along_tilt{Light{.direction = {-0.36F, -0.8F, 0.48F}}};
    const Pbr matte{.base = white.base, .roughness = 1};
    const float flat = draw(only(along_tilt), matte);
    Pbr mapped = matte;
    mapped.normal_map = tilt;
    CHECK(draw(only(along_tilt), mapped) / flat == Approx(1 / 0.8).epsilon(0.02));
    CHECK(glm::distance(glm::vec3{target.normal.read().at(1, 1)}, {0, 0, 1}) < 1e-3);
    SceneView for_baking = target.plan(1);
    for_baking.output = Output::surface;
    target.draw(for_baking, {}, ground, mapped);
    CHECK(glm::distance(glm::vec3{target.normal.read().at(1, 1)}, {0.36F, 0.48F, 0.8F}) < 1e-3);
}

TEST_CASE("A glint keeps its energy as a small polished ball moves by fractions of a pixel", "[materials]") {
    const Model ball{apps::parametric_mesh(0, {64, 32}, apps::on_sphere)};
    const Pbr polished{.base = white.base, .metallic = 1, .roughness = 0.1F};
    const std::array sun{Light{.direction = {0.6F, -0.8F, 0}}};
    const Target target{{32, 32}};
    std::vector<float> energies;
    for (int step = 0; step < 8; ++step) {
        const glm::vec3 shift = glm::vec3{0.01F, 0, 0.007F} * static_cast<float>(step); // a pixel is 0.08
        const SceneView view = target.parallel(shift + glm::vec3{0, 20, 0}, shift, 1.28F);
        energies.push_back(target.draw(view, only(sun), ball, polished).shrunk(32).at(0, 0).r);
    }
    const auto [least, most] = std::ranges::minmax(energies);
    CHECK(most / least < 1.2F);
}

TEST_CASE("Halftone inks more of the paper as the light fades, in every pattern", "[materials]") {
    const Model ground{square(1)};
    const Target target{{128, 128}};
    const HalftonePattern pattern =
        GENERATE(HalftonePattern::dots, HalftonePattern::lines, HalftonePattern::crosshatch);
    const bool use_uvs = GENERATE(false, true);
    const Halftone halftone{
        .ink = {}, .pattern = pattern, .spacing = use_uvs ? 0.125F : 0.25F, .angle = 30, .use_uvs = use_uvs};
    for (const float light : {0.2F, 0.7F, 1.2F}) {
        const std::array sun{Light{.intensity = light}};
        const test::Picture picture = target.draw(target.plan(1), only(sun), ground, halftone);
        CHECK(1 - picture.shrunk(128).at(0, 0).r ==
              Approx(0.7 * std::max(1 - light / 1.15, 0.0)).margin(0.035));
        const int soft =
            count_pixels(picture, [](glm::vec4 pixel) { return pixel.r > 0.1F && pixel.r < 0.9F; });
        CHECK((light > 1 ? soft == 0 : soft > 300 && soft < 128 * 128 / 3));
    }
}

TEST_CASE("The halftone pattern stays on the mesh as the camera moves, and can be smooth or a host's own",
          "[materials]") {
    const Model ground{square(4)};
    const Target target{{64, 64}};
    const std::array sun{Light{.intensity = 0.4F}};
    const test::Picture first = target.draw(target.plan(1), only(sun), ground, Halftone{});
    const glm::vec3 shift{5.0F / 32, 0, 0};
    const test::Picture second =
        target.draw(target.parallel(shift + glm::vec3{0, 20, 0}, shift, 1), only(sun), ground, Halftone{});
    CHECK(test::difference(first.crop({5, 0}, {50, 64}), second.crop({0, 0}, {50, 64})).max < 0.5);
    CHECK(test::difference(first, second).mean > 20);

    const auto is_grey = [](glm::vec4 pixel) { return pixel.r > 0.15F && pixel.r < 0.85F; };
    CHECK(count_pixels(target.draw(target.plan(1), only(sun), ground, Halftone{.softness = 1}), is_grey) >
          1.5 * count_pixels(first, is_grey));
    const test::Texture never = flat_map(glm::vec4{1});
    CHECK(target.draw(target.plan(1), only(sun), ground, Halftone{.pattern_map = never})
              .shrunk(64)
              .at(0, 0)
              .r == Approx(1));
}

TEST_CASE("Baked light follows light_uv, while colour keeps to uv", "[materials]") {
    const apps::Mesh source = square(1);
    const Model ground{source};
    std::vector<glm::vec2> swapped;
    for (const apps::Vertex& vertex : source.vertices) {
        swapped.emplace_back(vertex.uv.y, vertex.uv.x);
    }
    const apps::GlName buffer = apps::create_buffer(swapped);
    MeshView view = ground.view();
    view.light_uv = {buffer};
    const test::Texture right_half{GL_RGBA32F, test::Picture::generate({2, 1}, [](int x, int) {
                                       return glm::vec4{x, x, x, 1};
                                   })};
    glTextureParameteri(right_half, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    const Target target{{8, 8}};
    const auto lit_quarters = [&](const Mesh& mesh) {
        const test::Picture picture = target.draw(
            target.plan(1), only({}), mesh, Pbr{.base = {{1, 1, 1}, right_half}, .light_map = right_half});
        return std::array{picture.at(1, 1).r > 0.5F, picture.at(6, 1).r > 0.5F, picture.at(1, 6).r > 0.5F,
                          picture.at(6, 6).r > 0.5F};
    };
    CHECK(lit_quarters(ground) == std::array{false, true, false, true});
    CHECK(lit_quarters({test::context(), view}) == std::array{false, false, false, true});
}

TEST_CASE("A halftone finer than the pixels becomes its mean tone", "[materials]") {
    const Model ground{square(1)};
    const Target target{{16, 16}};
    const std::array sun{Light{.intensity = 0.4F}};
    const float paper = 1 - 0.7F * (1 - 0.4F / 1.15F);
    CHECK(test::difference(
              target.draw(target.plan(1), only(sun), ground, Halftone{.ink = {}, .spacing = 0.03F}),
              {target.size, {paper, paper, paper, 1}})
              .max < 0.01);
}
