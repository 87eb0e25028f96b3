#pragma once

#include "materials/overlays.hpp"

namespace inkpass::materials {

/// The inside of a Renderer, and of the DrawScope that is open on it.
class Batch {
public:
    explicit Batch(std::shared_ptr<gl::Device> device) : pipeline_{std::move(device)} {}

    static Batch& of(const DrawScope& scope) { return *scope.batch_; }

    void begin(const SceneView& view, const Lighting& lighting);
    void draw(const Mesh& mesh, const Material& material, const Placement& placement,
              const Deformation& deformation);
    void end() noexcept;

    Pipeline& pipeline() { return pipeline_; }

private:
    void draw_moving(const std::shared_ptr<MeshState>& mesh, const Material& material,
                     const Placement& placement, const Motion& motion);
    void queue_wireframe(const std::shared_ptr<MeshState>& mesh, const Wireframe& wireframe,
                         const Placement& placement, const Motion& motion);

    Pipeline pipeline_;
    Motion still_;
    bool capped_ = false;

    std::optional<Material> material_; ///< The last one, which `packed_` is made from.
    PackedMaterial packed_;
    bool packed_applied_ = false;

    std::vector<QueuedDraw> solids_;
    std::vector<QueuedWireframe> wireframes_;
    std::vector<QueuedPane> panes_;
};

} // namespace inkpass::materials
