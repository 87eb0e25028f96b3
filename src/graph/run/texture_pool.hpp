#pragma once

#include "gl/object.hpp"
#include "gl/state_scope.hpp"
#include "graph/plan/planner.hpp"

namespace inkpass::graph {

/// The textures of one graph: its intermediates and its tables. It holds what the present plan needs, no
/// more.
class TexturePool {
public:
    explicit TexturePool(gl::Device& device) : device_{&device} {}

    /// Keeps the textures that fit, frees the others, and only then makes what is missing.
    void provide(std::span<const Slot> slots);
    [[nodiscard]] const gl::Object& slot(std::size_t index) const { return slots_[index].texture; }

    /// Takes a texture of the same shape in the place of a slot's, and gives that one.
    void exchange(std::size_t index, gl::Object& texture) { std::swap(slots_[index].texture, texture); }
    [[nodiscard]] const gl::TextureShape& shape(std::size_t index) const { return slots_[index].shape; }

    /// The table's texture, uploaded on first use.
    GLuint table(const Table& table, bool bilinear, gl::StateScope& scope);

    /// Frees the tables that nothing has asked for since the last call.
    void drop_unused_tables();

private:
    struct SlotTexture {
        gl::TextureShape shape;
        gl::Object texture;
    };
    struct TableTexture {
        Table table;
        bool bilinear = false;
        gl::Object texture;
        bool used = true;
    };

    gl::Device* device_;
    std::vector<SlotTexture> slots_;
    std::vector<TableTexture> tables_;
};

inline GLenum texture_target(const Table& table) {
    return table.size().z > 1 ? GL_TEXTURE_3D : GL_TEXTURE_2D;
}

} // namespace inkpass::graph
