// The subjects whose GLSL is asked of the library, as no scene uses all their features at once.
#include "subject.hpp"

#include "imposter/programs.hpp"
#include "materials/programs.hpp"

#include <algorithm>
#include <array>

namespace gpu_costs {
namespace {

using inkpass::materials::Feature;
using inkpass::materials::Features;
using inkpass::materials::Shading;

/// All that can go with anything else.
constexpr Features every_feature = Features{(1U << static_cast<int>(Feature::terrain)) - 1}
                                       .with(Feature::output_depth, false)
                                       .with(Feature::output_surface, false);

Program program_of(std::string label, const std::vector<inkpass::gl::Stage>& stages) {
    constexpr auto types =
        std::to_array<GLenum>({GL_VERTEX_SHADER, GL_TESS_CONTROL_SHADER, GL_TESS_EVALUATION_SHADER,
                               GL_GEOMETRY_SHADER, GL_FRAGMENT_SHADER});
    Program program{std::move(label)};
    for (const inkpass::gl::Stage& stage : stages) {
        program.stages.push_back(
            {static_cast<Stage>(std::ranges::find(types, stage.type) - types.begin()), stage.source.text()});
    }
    return program;
}

Subject full_material(const std::string& name, Shading shading, Features features) {
    return {"full_material/" + name, [=] {
                return Usage{{program_of(name, inkpass::materials::stages_of({shading, features}))}};
            }};
}

Subject imposter(int views, const std::string& light, Features features) {
    return {"imposter/" + std::to_string(views) + " views, " + light, [=] {
                return Usage{
                    {program_of("imposter", inkpass::imposter::stages_of(
                                                {features.bits, inkpass::ImposterShading::lit, views}))}};
            }};
}

} // namespace

std::vector<Subject> variants() {
    std::vector<Subject> subjects{
        full_material("lambert", Shading::lambert, every_feature),
        full_material("toon", Shading::toon, every_feature),
        full_material("gooch", Shading::gooch, every_feature),
        full_material("pbr", Shading::pbr, every_feature),
        full_material("halftone", Shading::halftone, every_feature),
        full_material("wireframe", Shading::unlit, every_feature.with(Feature::edges)),
        full_material("terrain", Shading::lambert, every_feature.with(Feature::terrain)),
        full_material("particles", Shading::lambert, every_feature.with(Feature::particles)),
        full_material("cap", Shading::unlit, every_feature.with(Feature::cap))};
    const Features sun = Features{}.with(Feature::sun_shadows);
    const Features all = sun.with(Feature::many_lights)
                             .with(Feature::local_shadows)
                             .with(Feature::probes)
                             .with(Feature::sections)
                             .with(Feature::encode_srgb);
    for (const int views : {4, 8, 12, 16}) {
        subjects.push_back(imposter(views, "a sun with shadows", sun));
        subjects.push_back(imposter(views, "every feature", all));
    }
    return subjects;
}

} // namespace gpu_costs
