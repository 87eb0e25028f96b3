#include "materials/batch.hpp"

#include "materials/checks.hpp"

#include <algorithm>

namespace inkpass::materials {
namespace {

/// Glass lets the light through.
constexpr float least_alpha_that_casts = 0.5F;

void check_attributes(const MeshState& mesh, const PackedMaterial& packed, const Motion& motion) {
    const bool particles = motion.particle_size > 0.0F;
    if (!mesh.features.has(Feature::normals) && motion.features != Features{}) {
        fail("a deformation moves vertices along their normals, but MeshView::normal names no buffer");
    }
    if (!mesh.features.has(Feature::uvs) && (motion.height_map || (packed.needs_uvs && !particles))) {
        fail("{} needs UVs, but MeshView::uv names no buffer",
             motion.height_map ? "terrain" : "a material with a map or with use_uvs");
    }
    if (!particles && mesh.corner_count() % 3 != 0) {
        fail("a mesh has {} {}, but triangles need a multiple of 3", mesh.corner_count(),
             mesh.view.indices.buffer != 0 ? "indices" : "vertices");
    }
}

} // namespace

void Batch::begin(const SceneView& view, const Lighting& lighting) {
    if (pipeline_.is_open()) {
        fail("a DrawScope is already open on this renderer: end it first, or use a second renderer");
    }
    pipeline_.open(view, lighting);
    material_.reset();
    capped_ = view.output != Output::depth && std::ranges::any_of(view.sections, [](const Section& section) {
                  return section.cap != Cap::none;
              });
}

void Batch::draw(const Mesh& mesh, const Material& material, const Placement& placement,
                 const Deformation& deformation) {
    const std::shared_ptr<MeshState>& state = MeshState::of(mesh);
    check_device(*state->device, pipeline_.device(), "a Mesh");
    if (!state->features.has(Feature::instance_ids) && pipeline_.is_hidden(placement.object_id)) {
        return;
    }
    if (material_ != material) {
        packed_ = pack_material(material, pipeline_.view().output, pipeline_.view().pixel_scale);
        material_ = material;
        packed_applied_ = false;
    }
    if (deformation.ripples.empty() && !deformation.terrain && deformation.particle_size == 0.0F) {
        draw_moving(state, material, placement, still_);
    } else {
        draw_moving(state, material, placement, motion_of(deformation, pipeline_.view().time));
    }
}

void Batch::draw_moving(const std::shared_ptr<MeshState>& mesh, const Material& material,
                        const Placement& placement, const Motion& motion) {
    check_attributes(*mesh, packed_, motion);
    if (motion.height_map) {
        check_device(*motion.height_map->device, pipeline_.device(), "a HeightMap");
    }
    const Output output = pipeline_.view().output;
    if (output != Output::shaded && packed_.blends && packed_.values[0].a < least_alpha_that_casts) {
        return;
    }
    if (capped_ && motion.particle_size == 0.0F) {
        solids_.push_back(
            {mesh, placement, motion, &pipeline_.program_for(pack_cap({}, 0.0F), *mesh, motion)});
    }
    if (const auto* wireframe = std::get_if<Wireframe>(&material);
        wireframe != nullptr && output == Output::shaded) {
        queue_wireframe(mesh, *wireframe, placement, motion);
        if (packed_.blends) {
            return;
        }
    }
    if (packed_.blends && pipeline_.view().glass_framebuffer != 0) {
        pipeline_.check_maps(packed_);
        panes_.push_back(
            {{mesh, placement, motion, &pipeline_.program_for(packed_, *mesh, motion)}, packed_});
        return;
    }
    if (pipeline_.use_program(pipeline_.program_for(packed_, *mesh, motion)) || !packed_applied_) {
        packed_applied_ = false;
        pipeline_.apply(packed_);
        packed_applied_ = true;
    }
    pipeline_.apply(motion);
    pipeline_.place(placement);
    pipeline_.draw_faces(*mesh, motion);
}

void Batch::queue_wireframe(const std::shared_ptr<MeshState>& mesh, const Wireframe& wireframe,
                            const Placement& placement, const Motion& motion) {
    if (!motion.height_map && motion.particle_size == 0.0F) {
        mesh->prepare_edges();
    }
    const PackedMaterial edges{.variant = {.features = Features{}.with(Feature::edges)}};
    wireframes_.push_back({.edges = {mesh, placement, motion, &pipeline_.program_for(edges, *mesh, motion)},
                           .style = wireframe,
                           .faces = packed_,
                           .transparent_faces_program =
                               packed_.blends ? &pipeline_.program_for(packed_, *mesh, motion) : nullptr});
}

void Batch::end() noexcept {
    try {
        draw_caps(pipeline_, solids_);
        draw_wireframes(pipeline_, wireframes_);
        draw_glass(pipeline_, panes_);
    } catch (...) {
        // Only a driver that is out of memory gets here. The host's state matters more than the last lines.
    }
    pipeline_.close();
    solids_.clear();
    wireframes_.clear();
    panes_.clear();
}

Renderer::Renderer(const Context& context)
    : batch_{std::make_unique<Batch>(gl::Device::whole_of(context, "materials"))} {}
Renderer::Renderer(Renderer&&) noexcept = default;
Renderer& Renderer::operator=(Renderer&&) noexcept = default;
Renderer::~Renderer() = default;

DrawScope::DrawScope(Renderer& renderer, const SceneView& view, const Lighting& lighting)
    : batch_{renderer.batch_.get()} {
    batch_->begin(view, lighting);
}

DrawScope::~DrawScope() {
    batch_->end();
}

void DrawScope::draw(const Mesh& mesh, const Material& material, const Placement& placement,
                     const Deformation& deformation) {
    batch_->draw(mesh, material, placement, deformation);
}

} // namespace inkpass::materials
