#pragma once

#include <inkpass/effect.hpp>

namespace inkpass {

/// Short shadows of the sun from the depth buffer alone. They ground the small things that a shadow map is
/// too coarse for. Put it before tone mapping.
struct INKPASS_API ContactShadows {
    glm::vec3 direction{0.48F, -0.66F, -0.58F};
    float reach = 24.0F;
    float thickness = 1.0F;
    Color color{0.1F, 0.12F, 0.2F, 0.6F};

    void declare(Declaration& effect) const {
        effect.describe("contact_shadows", "light", "Casts short shadows of the sun where things meet.");
        effect.parameter("direction", direction, {-16, 16},
                         "The direction in the world to which the sun shines.");
        effect.parameter("reach", reach, {2, 128}, Unit::pixels,
                         "How far toward the sun a surface still casts a shadow. The shadow fades over "
                         "the second half of that way.");
        effect.parameter("thickness", thickness, {0.05F, 8},
                         "How deep an object is taken to be behind its visible side, as a share of the "
                         "reach.");
        effect.parameter("color", color,
                         "The colour that the shadow multiplies by. Its alpha is the shadow's strength.");
    }

    void check() const;
    Image record(Recorder& recorder) const;
};

} // namespace inkpass
