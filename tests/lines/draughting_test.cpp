// What a draughtsman would draw, and what not.
#include <inkpass/inkpass.hpp>

#include "lines/measures.hpp"
#include "render/tiling.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace test::lines {

using namespace inkpass;
namespace {

const Block wall{{0, 0, -50}, {300, 300, 50}};

Picture drawn(const Outline& outline, const Frame& frame) {
    return render(look_of(Fill{}, outline), frame);
}

/// A ball of few facets, shaded smoothly or flat.
Model faceted_ball(bool smooth) {
    constexpr int facets = 10;
    const auto point = [](int around, int up) {
        const glm::vec2 angles = glm::vec2{around + 0.3, up - facets / 4.0} * (6.2831853F / facets);
        return glm::vec3{std::cos(angles.y) * std::sin(angles.x), std::sin(angles.y),
                         std::cos(angles.y) * std::cos(angles.x)};
    };
    Model ball;
    for (int i = 0; i < facets * facets / 2; ++i) {
        const int x = i % facets;
        const int y = i / facets;
        const std::array corners{point(x, y), point(x + 1, y), point(x + 1, y + 1), point(x, y + 1)};
        const glm::vec3 flat = glm::normalize(glm::cross(corners[2] - corners[0], corners[3] - corners[1]));
        for (const int corner : {0, 1, 2, 0, 2, 3}) {
            ball.vertices.push_back({80.0F * corners.at(corner), 0, smooth ? corners.at(corner) : flat, 1});
        }
    }
    return ball;
}

} // namespace

TEST_CASE("A shallow step has one weight along its length whether or not pixels hit its side", "[lines]") {
    const float proud = GENERATE(0.2F, 0.45F, 0.55F, 0.7F, 1.2F); // in footprints of a pixel
    Conventions conventions = head_on({160, 48});
    conventions.view = glm::rotate(glm::mat4{1.0F}, 0.07F, {0, 0, 1}) * seen_from({0, 110, 170});
    const Engine engine{conventions, std::vector{wall, Block{{0, -100, 0}, {300, 100, proud}}}};
    const Picture picture = drawn({.border_width = 0}, engine.frame());
    std::vector<float> weights;
    for (int x = 10; x < 150; ++x) {
        weights.push_back(ink_across(picture, x, 8, 40));
    }
    const auto [least, most] = std::ranges::minmax(weights);
    CAPTURE(proud, least, most);
    CHECK((most == 0 || least > 0.4F * most));
    CHECK((proud > 0.3F || most == 0));
    CHECK((proud < 1 || least > 0.8F));
}

TEST_CASE("No line depends on where the blocks fall that are passed over as empty", "[lines]") {
    const glm::ivec2 size{320, 200};
    const glm::ivec2 margin{32};
    const Subject subject = generated_facade(GENERATE(1U, 2U));
    Conventions conventions = subject.seen(size);
    conventions.samples = GENERATE(0, 4);
    const Engine engine{conventions, subject.model};
    const Outline outline{.silhouette_width = 3, .border_contrast = 0.04F};
    const Picture whole = drawn(outline, engine.frame()).crop(margin, size - 2 * margin);
    for (const glm::ivec2 shift : {glm::ivec2{1, 1}, {2, 0}, {3, 1}}) {
        Frame frame = engine.frame();
        frame.region = {shift.x, shift.y, size.x - shift.x, size.y - shift.y};
        frame.projection = apps::crop_projection(frame.projection, size, {shift, size});
        CHECK(share_differing(drawn(outline, frame).crop(margin - shift, whole.size()), whole) == 0);
    }
}

TEST_CASE("A rail that sampling breaks into dashes is left out and a whole one is drawn", "[lines]") {
    const float thickness = GENERATE(0.4F, 0.7F, 1.3F);
    const float roll = GENERATE(0.12F, 0.5F, 1.3F);
    const Engine engine{head_on({96, 96}),
                        std::vector{wall, Block{{0, 0, 30}, {300, thickness / 2, 0}, wall.color, roll}}};
    const Picture picture = drawn({}, engine.frame()).crop({16, 16}, {64, 64});
    CAPTURE(thickness, roll);
    CHECK(count_flecks(picture, {picture.size(), glm::vec4{1}}) == 0);
    CHECK((darkest_patch(picture) > 0.1) == (thickness > 1));
}

TEST_CASE("Two flat edges a pixel apart make an even band and no rope", "[lines]") {
    const float roll = GENERATE(0.12F, -0.2F, 0.27F);
    const Engine engine{
        head_on({96, 64}),
        std::vector{wall, Block{{0, 0, 3}, {300, 0.5F * std::cos(roll), 0}, wall.color, roll}}};
    const Picture picture = drawn({.border_width = 0}, engine.frame());
    std::vector<float> weights;
    for (int x = 16; x < 80; ++x) {
        weights.push_back(ink_across(picture, x, 0, 64));
    }
    const auto [least, most] = std::ranges::minmax(weights);
    CAPTURE(roll, least, most);
    CHECK(least > 1);
    CHECK(most - least < 0.5F);
}

TEST_CASE("Crowded lines merge into the tone that is asked for and the silhouette round them stays",
          "[lines]") {
    const float pitch = GENERATE(1.3F, 2.2F, 3.1F);
    std::vector<Block> roof{{{0, 0, -50}, {70, 30, 50}}};
    for (int rib = -static_cast<int>(68 / pitch); rib < static_cast<int>(68 / pitch); ++rib) {
        roof.push_back({{static_cast<float>(rib) * pitch, 0, 0}, {pitch / 4, 29, 2}});
    }
    const Engine engine{head_on({160, 96}), roof};
    const Outline outline{.crease_width = 1.2F, .max_coverage = 0.3F};
    const Picture picture = drawn(outline, engine.frame());
    const Picture inside = picture.crop({32, 32}, {96, 32});
    CAPTURE(pitch);
    CHECK(darkest_patch(drawn({.crease_width = 1.2F}, engine.frame()).crop({32, 32}, {96, 32})) > 0.5);
    CHECK(darkest_patch(inside) == Approx(0.3).margin(0.08));
    CHECK(ink_across(picture, 80, 77, 81) > 0.8F * outline.silhouette_width);
}

TEST_CASE("A flush door of another material has an outline and two pieces of one wall have no seam",
          "[lines]") {
    const Engine engine{head_on({96, 96}),
                        std::vector<Block>{{{0, -120, 0}, {300, 100, 0}, {0.4F, 0.25F, 0.15F, 1}},
                                           {{0, 0, 0}, {300, 20, 0}},
                                           {{0, 120, 0}, {300, 100, 0}}}};
    const Picture picture = drawn({.border_contrast = 0.04F}, engine.frame());
    CHECK(ink_across(picture, 40, 20, 36) == Approx(1).margin(0.05));
    CHECK(ink_across(picture, 40, 60, 76) == 0);
    CHECK(ink_across(drawn({}, engine.frame()), 40, 60, 76) == Approx(1).margin(0.05));
}

TEST_CASE("From depth alone a smoothly shaded ball shows no facets and a flat shaded one does", "[lines]") {
    const auto inner_ink = [](bool smooth) {
        const Engine engine{head_on({176, 176}), faceted_ball(smooth)};
        const Picture inner = drawn({}, engine.depth_only()).crop({48, 48}, {80, 80});
        return difference(inner, {inner.size(), glm::vec4{1}}).mean / 255 * 80 * 80;
    };
    // Two facets' edges of 80 pixels cross the middle each way.
    CHECK(inner_ink(false) > 0.8 * 4 * 80);
    CHECK(inner_ink(true) < 0.1 * 4 * 80);
}

TEST_CASE("A wobble on the surfaces moves with them", "[lines]") {
    const bool on_surfaces = GENERATE(false, true);
    const Outline outline{.wobble = 3, .wobble_length = 16, .on_surfaces = on_surfaces};
    const std::array block{Block{.half_size = {30, 20, 10}}};
    Conventions conventions = head_on({128, 64});
    const Picture before = drawn(outline, Engine{conventions, block}.frame());
    conventions.view = glm::translate(conventions.view, {9, 0, 0});
    const Picture after = drawn(outline, Engine{conventions, block}.frame());
    CHECK((difference(before.crop({20, 0}, {90, 64}), after.crop({29, 0}, {90, 64})).max < 3) == on_surfaces);
    CHECK(difference(after, drawn({}, Engine{conventions, block}.frame())).max > 200);
}

TEST_CASE("Multisampling is worth most of supersampling", "[lines]") {
    context();
    const auto [writes_depth, captured] =
        GENERATE(table<bool, bool>({{false, false}, {true, false}, {false, true}}));
    const Subject subject = generated_facade(3);
    const glm::ivec2 size{320, 200};
    Capture capture{context()};
    const Painter ink = painter_of(Look::named("ink"));
    const auto drawn_with = [&, writes_depth = writes_depth, captured = captured](int side, int samples) {
        Conventions conventions = subject.seen(size * side);
        conventions.projection = conventions.lens(5, 200, 15);
        conventions.samples = samples;
        conventions.writes_depth = writes_depth;
        const Engine engine{conventions, subject.model};
        Frame frame =
            captured ? capture.grab(conventions.view, conventions.projection).frame : engine.frame();
        frame.pixel_scale = static_cast<float>(side);
        return ink(frame, size);
    };
    const Picture best = drawn_with(4, 0);
    const double halfway =
        (relative_error(drawn_with(1, 0), best) + relative_error(drawn_with(2, 0), best)) / 2;
    CAPTURE(writes_depth, captured);
    CHECK(relative_error(drawn_with(1, 4), best) <= halfway);
}

} // namespace test::lines
