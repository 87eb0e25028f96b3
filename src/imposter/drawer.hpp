#pragma once

#include "imposter/instances.hpp"
#include "imposter/programs.hpp"
#include "materials/pipeline.hpp"

#include <inkpass/imposter/imposter.hpp>

#include <map>

namespace inkpass::imposter {

/// The inside of an Imposter.
class Drawer {
public:
    Drawer(std::shared_ptr<gl::Device> device, const Model& model);

    void draw(materials::Pipeline& pipeline, std::span<const materials::Placement> placements,
              const ImposterStyle& style);

private:
    void upload(const Model& model);
    void upload_instances();
    const MarchProgram& program_for(const materials::Pipeline& pipeline, ImposterShading shading,
                                    const Instance& instance);

    std::shared_ptr<gl::Device> device_;
    Outline outline_;
    std::vector<glm::mat3x4> to_view_;
    std::vector<glm::vec4> view_axes_;
    std::array<gl::Object, 4> textures_; ///< By texture unit: bounds, colours, shapes and materials.

    std::vector<Instance> instances_;
    std::size_t instance_capacity_ = 0;
    gl::Object instance_buffer_;
    gl::Object vertex_array_;

    std::map<Variant, MarchProgram> programs_;
};

} // namespace inkpass::imposter
