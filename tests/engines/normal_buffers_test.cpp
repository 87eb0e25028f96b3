// Normals as hosts really write them.
#include "engines/engines.hpp"

namespace test::engines {

TEST_CASE_METHOD(InContext,
                 "Normals that are scaled or inward or missing or left on the sky give the plain picture",
                 "[engines]") {
    const Conventions odd = GENERATE(Conventions{.normal_length = 0.6F}, Conventions{.normal_length = 7},
                                     Conventions{.two_sided = true}, Conventions{.forgets_normals = true},
                                     Conventions{.cleared_normal = {0.3F, 0.45F, 0.8F, 1}});
    const Engine plain{{}};
    const Engine engine{odd};
    for (const Look& look :
         {look_of(Fill{}, AmbientOcclusion{}, Outline{}), look_of(Normals{}, NormalContour{})}) {
        // Where normals are missing, the pixels beside a fold have two faces to choose from.
        CHECK(share_differing(render(look, engine.frame()), render(look, plain.frame())) <
              (odd.forgets_normals ? 0.02 : 0.002));
    }
}

TEST_CASE_METHOD(InContext, "A bump map is neither inked nor shaded", "[engines]") {
    const Conventions conventions{.view = seen_from({30, 25, 50}), .bumpy = true};
    const Engine engine{conventions, std::array{Block{{0, -1, 0}, {300, 1, 300}}}};
    const auto ground = [&](const Look& look) {
        return render(look, engine.frame()).crop({0, 0}, {256, 100});
    };
    CHECK(ink_on(ground(look_of(Fill{}, NormalContour{}))) > 0.005); // the bumps are there
    CHECK(ink_on(ground(look_of(Fill{}, AmbientOcclusion{}, AmbientEdges{}, Outline{}))) == 0);
}

} // namespace test::engines
