// Multisampled light far above 1.
#include "engines/engines.hpp"

namespace test::engines {

TEST_CASE_METHOD(InContext, "Under tone mapping a bright edge's pixels are their covered share",
                 "[engines]") {
    const float light = GENERATE(1.0F, 100.0F, 1000.0F);
    const auto edge = [](float strength) {
        return std::array{Block{{0, -100, -5}, {400, 100, 0}, {glm::vec3{strength}, 1}, 0.12F, false}};
    };
    const Conventions conventions{.size = {64, 32},
                                  .view = glm::mat4{1.0F},
                                  .projection = glm::ortho(-32.0F, 32.0F, -16.0F, 16.0F, 1.0F, 10.0F),
                                  .samples = 4,
                                  .sky = {0, 0, 0, 1}};
    const Picture covered = render({}, Engine{conventions, edge(1)}.frame(), GL_RGBA32F);
    const Engine engine{conventions, edge(light)};
    Capture capture{context};
    const Frame captured = capture.grab(conventions.view, conventions.projection).frame;
    for (const float stops : {0.0F, -7.0F}) {
        const float exposed = light * std::exp2(stops);
        const Picture expected = covered.map([&](glm::vec4 share) {
            return glm::vec4{glm::vec3{share} * exposed / (1 + exposed), 1};
        });
        const Look look = look_of(Exposure{stops}, ToneMapping{ToneMapping::Curve::reinhard});
        CHECK(difference(render(look, engine.frame(), GL_RGBA32F), expected).max < 1);
        CHECK(difference(render(look, captured, GL_RGBA32F), expected).max < 1);
    }
    // Without a tone curve, the light keeps its energy.
    CHECK(difference(render(look_of(Exposure{-std::log2(light)}), engine.frame(), GL_RGBA32F), covered).max <
          1);
}

} // namespace test::engines
