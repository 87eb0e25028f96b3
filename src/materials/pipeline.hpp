#pragma once

#include "gl/state_scope.hpp"
#include "materials/mesh_state.hpp"
#include "materials/motion.hpp"
#include "materials/packed_material.hpp"
#include "materials/scene_block.hpp"

#include <inkpass/materials/draw_scope.hpp>

#include <unordered_map>

namespace inkpass::materials {

/// The GL state of an open scope. It remembers what is bound, so that a draw sets only what changed.
class Pipeline {
public:
    explicit Pipeline(std::shared_ptr<gl::Device> device);

    /// Saves the host's state, and sets up the target, the camera and the lights.
    void open(const SceneView& view, const Lighting& lighting);
    void close() { scope_.reset(); }
    [[nodiscard]] bool is_open() const { return scope_.has_value(); }

    [[nodiscard]] gl::Device& device() const { return *device_; }
    [[nodiscard]] const gl::Api& api() const { return device_->api(); }
    [[nodiscard]] gl::StateScope& scope();
    [[nodiscard]] const SceneBlock& scene() const { return block_; }

    /// Its spans are copies, so the host's may be gone.
    [[nodiscard]] const SceneView& view() const { return view_; }
    [[nodiscard]] bool is_hidden(std::uint32_t object_id) const;

    /// What the view adds to a program's features, and what the lights add.
    [[nodiscard]] Features view_features() const { return view_features_; }
    [[nodiscard]] Features light_features() const { return light_features_; }

    /// Compiles it the first time.
    const MaterialProgram& program_for(const PackedMaterial& packed, const MeshState& mesh,
                                       const Motion& motion);

    /// Returns whether that is a change.
    bool use_program(GLuint program);

    /// The same, for the program that `apply` and `place` then set up.
    bool use_program(const MaterialProgram& program);
    void bind_map(std::size_t unit, GLuint texture);

    /// Throws now what `apply` would throw, for a draw that is put off until the scope ends.
    void check_maps(const PackedMaterial& packed) const;

    /// Call after binding other textures to the maps' units. The next material is then applied afresh.
    void forget_maps() { maps_ = {}; }

    void apply(const PackedMaterial& packed);
    void apply(const Motion& motion);
    void place(const Placement& placement) const;

    /// Draws the mesh's faces with the program that is in use.
    void draw_faces(const MeshState& mesh, const Motion& motion) const;

    void set_blending(bool enabled);
    void set_clipping(bool enabled);
    void set_writes(bool color, bool geometry) const;

    /// Passes what is nearer than or as near as the depth buffer, or else only what is farther.
    void set_depth_test(bool nearer) const;

private:
    void set_up_target();
    void bind_lighting(const Lighting& lighting);

    std::shared_ptr<gl::Device> device_;
    gl::Object scene_buffer_;
    std::unordered_map<std::uint64_t, MaterialProgram> programs_;
    std::optional<gl::StateScope> scope_;

    SceneBlock block_{};
    SceneView view_;
    std::array<Section, max_sections> sections_{};
    Features view_features_;
    Features light_features_;

    std::pair<std::uint64_t, const MaterialProgram*> last_variant_{~0ULL, nullptr};
    const MaterialProgram* material_program_ = nullptr;
    GLuint program_ = 0;
    std::array<GLuint, PackedMaterial::map_count> maps_{};
    bool blending_ = false;
};

} // namespace inkpass::materials
