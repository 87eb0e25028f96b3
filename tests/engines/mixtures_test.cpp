// One scene under random mixtures of every convention.
#include "engines/engines.hpp"
#include "support/every_effect.hpp"

#include <random>

namespace test::engines {
namespace {

struct Mixture {
    Conventions conventions;
    std::vector<Block> blocks = village();
    Handedness handedness = Handedness::automatic;
    Rows rows = Rows::bottom_up;
    float sky_distance = 0;
    std::string words;
};

glm::mat4 plain_lens(bool orthographic, float near, float far) {
    return orthographic ? glm::ortho(-56.0F, 56.0F, -31.5F, 31.5F, near, far) : Conventions{}.lens(near, far);
}

/// Every choice keeps a step of the depth buffer under a twentieth of a pixel's footprint.
Mixture random_mixture(bool orthographic, std::mt19937& random) {
    Mixture mixture;
    Conventions& c = mixture.conventions;
    const auto with = [&](unsigned one_in, const char* word) {
        const bool chosen = random() % one_in == 0;
        mixture.words += chosen ? std::string{word} + "; " : "";
        return chosen;
    };
    const bool sixteen_bits = with(4, "16 bits");
    c.depth_format = sixteen_bits         ? GL_DEPTH_COMPONENT16
                     : with(2, "24 bits") ? GL_DEPTH24_STENCIL8
                                          : GL_DEPTH_COMPONENT32F;
    const float far = !sixteen_bits && !orthographic && with(2, "far plane 100,000") ? 1e5F : 600;
    c.projection = plain_lens(orthographic,
                              sixteen_bits                ? 20.0F
                              : with(2, "near plane 0.1") ? 0.1F
                                                          : 2.0F,
                              far);
    if (!orthographic && with(5, "logarithmic")) {
        c.logarithmic_far = far;
    } else if (!sixteen_bits && with(3, "tilted near plane")) {
        c.projection = with_near_plane(c.projection, {0.05F, -0.1F, -1, -8});
    } else if (!orthographic && with(3, "sky box")) {
        mixture.blocks.push_back({{46, 27, 60}, glm::vec3{300}, c.sky, 0, false});
        mixture.sky_distance = 180;
    }
    if (c.logarithmic_far == 0) {
        c.reversed = with(2, "reversed");
        c.zero_to_one = with(2, "zero to one");
        c.projection = mirror({1, 1, c.reversed ? -1 : 1}) * c.projection;
        if (c.zero_to_one) {
            c.projection =
                glm::translate(glm::mat4{1.0F}, {0, 0, 0.5F}) * mirror({1, 1, 0.5F}) * c.projection;
        }
    }

    // What changes view space and is undone in the projection leaves the picture as it was.
    const bool left = with(2, "left-handed");
    const bool turns_rows = with(4, "rows turned in the projection");
    c.upper_left = !turns_rows && with(3, "upper left origin");
    glm::mat4 change = mirror({with(3, "x mirrored") ? -1 : 1, 1, left ? -1 : 1});
    if (!turns_rows && !c.upper_left) {
        change = glm::rotate(change, with(3, "turned") ? glm::radians(90.0F) : 0.0F, {0, 0, 1}) *
                 mirror({1, with(3, "y down") ? -1 : 1, 1});
    }
    c.view = change * c.view;
    c.projection = mirror({1, turns_rows ? -1 : 1, 1}) * c.projection * glm::transpose(change);
    mixture.rows = turns_rows || c.upper_left ? Rows::top_down : Rows::bottom_up;
    mixture.handedness = !orthographic ? Handedness::automatic : left ? Handedness::left : Handedness::right;

    c.normal_length = with(2, "long normals") ? 3 : 1;
    c.two_sided = with(2, "two-sided");
    c.world_normals = with(2, "world normals");
    c.cleared_normal = with(2, "normals on the sky") ? glm::vec4{0, 0, 1, 0} : glm::vec4{0};
    return mixture;
}

/// Those whose plan reads depth, normals or ids.
std::vector<Effect> geometry_effects() {
    std::vector<Effect> effects;
    for (const Effect& effect : every_effect()) {
        const Plan plan = plan_of(look_of(effect));
        const auto reads_geometry = [](const Plan::Draw& draw) {
            return std::ranges::any_of(draw.support, [](const std::string& name) {
                return name == "linear depth" || name == "normals" || name == "object ids";
            });
        };
        if (std::ranges::any_of(plan.draws, reads_geometry)) {
            effects.push_back(effect);
        }
    }
    return effects;
}

void check_mixtures(unsigned seed, int count) {
    const std::vector<Effect> effects = geometry_effects();
    REQUIRE(effects.size() >= 12);
    std::mt19937 random{seed};
    for (int i = 0; i < count; ++i) {
        const bool orthographic = i % 3 == 2;
        const bool has_normals = i % 2 == 0;
        const Mixture mixture = random_mixture(orthographic, random);
        INFO("mixture " << i << (orthographic ? ": orthographic; " : ": ") << mixture.words);
        const Engine plain{{.projection = plain_lens(orthographic, 20, 600)}};
        const Engine engine{mixture.conventions, mixture.blocks};
        Frame usual = plain.frame();
        Frame frame = engine.frame();
        frame.rows = mixture.rows;
        frame.handedness = mixture.handedness;
        frame.sky_distance = mixture.sky_distance;
        if (!has_normals) {
            usual.normal = frame.normal = 0;
        }
        CHECK(worst_pick(engine, frame) < 0.05);
        for (const Effect& effect : effects) {
            INFO(effect.name());
            // The rasteriser may give a pixel on an edge to the other side, and a pattern may move with its
            // surface.
            CHECK(share_differing(render(look_of(effect), frame), render(look_of(effect), usual), 16) < 0.01);
        }
    }
}

} // namespace

TEST_CASE_METHOD(InContext, "Every geometry effect gives the plain picture under mixed conventions",
                 "[engines]") {
    check_mixtures(1, 3);
}

TEST_CASE_METHOD(InContext, "Every geometry effect gives the plain picture under many more mixtures",
                 "[engines][slow]") {
    check_mixtures(2, 36);
}

} // namespace test::engines
