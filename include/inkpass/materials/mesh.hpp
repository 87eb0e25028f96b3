#pragma once

#include <inkpass/context.hpp>

#include <cstddef>
#include <memory>

namespace inkpass::materials {

/// How one number of an attribute is stored. The `norm` types map their range to 0..1 or -1..1.
enum class Component { float32, float16, unorm8, snorm8, unorm16, snorm16 };

/// Where one attribute lies in one of the host's buffers. As GL demands, the offset and the stride are
/// multiples of the size of one number.
struct Attribute {
    unsigned buffer = 0;    ///< A GL buffer name; 0 means that the attribute is absent.
    std::size_t offset = 0; ///< In bytes.
    std::size_t stride = 0; ///< In bytes; 0 means tightly packed.
    Component component = Component::float32;
};

enum class IndexType { uint16, uint32 };

struct Indices {
    unsigned buffer = 0;    ///< 0 draws the vertices in order.
    std::size_t offset = 0; ///< In bytes.
    std::size_t count = 0;
    IndexType type = IndexType::uint32;
};

/// Copies of a mesh that are drawn at once. With neither attribute, there is one.
struct Instances {
    Attribute transform{}; ///< A column-major 4x4 matrix, applied before that of the draw.
    Attribute object_id{}; ///< A 32-bit unsigned integer, added to that of the draw.
    std::size_t count = 0;
};

/// A triangle list in the host's buffers. Only `position` and `vertex_count` are required.
struct MeshView {
    std::size_t vertex_count = 0;
    Attribute position{}; ///< Three numbers.
    Attribute normal{};   ///< Three numbers. Where it is absent or zero, faces are shaded flat.
    Attribute uv{};       ///< Two numbers.
    Attribute light_uv{}; ///< Two numbers, for baked light and occlusion. Without it, they use `uv`.
    Attribute color{};    ///< Four numbers in linear light, which multiply the base colour.
    Indices indices{};
    Instances instances{};
};

struct MeshState;

/// A checked view of the host's buffers, ready to draw. It copies no vertices, and copies of it are cheap.
///
/// The buffers must outlive it and keep their sizes. Vertices and instances may change at any time; after
/// changing the indices, make a new Mesh.
class INKPASS_API Mesh {
public:
    /// Throws if an attribute runs past its buffer or an index past the vertices. Reads the indices once.
    Mesh(const Context& context, const MeshView& view);

    [[nodiscard]] const MeshView& view() const;

private:
    friend struct MeshState;
    std::shared_ptr<MeshState> state_;
};

} // namespace inkpass::materials
