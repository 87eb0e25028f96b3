#include "materials/mesh_state.hpp"

#include "materials/checks.hpp"

#include <glm/gtc/packing.hpp>

#include <algorithm>
#include <cstring>
#include <numeric>

namespace inkpass::materials {
namespace {

constexpr std::size_t most_elements = std::numeric_limits<GLsizei>::max();
constexpr std::size_t longest_stride = 2048;

/// An attribute, and how the shaders take it.
struct Slot {
    std::string_view name;
    const Attribute* attribute;
    GLuint location;
    std::size_t numbers;
    std::optional<Feature> feature;

    [[nodiscard]] bool per_instance() const { return feature == Feature::instance_transforms || is_id(); }
    [[nodiscard]] bool is_id() const { return feature == Feature::instance_ids; }

    [[nodiscard]] std::size_t number_bytes() const {
        constexpr std::array<std::size_t, 6> sizes{4, 2, 1, 1, 2, 2};
        return is_id() ? 4 : sizes.at(static_cast<std::size_t>(attribute->component));
    }
    [[nodiscard]] std::size_t bytes() const { return numbers * number_bytes(); }
    [[nodiscard]] std::size_t stride() const { return attribute->stride != 0 ? attribute->stride : bytes(); }
};

std::array<Slot, 7> slots_of(const MeshView& view) {
    return {{{"position", &view.position, 0, 3, std::nullopt},
             {"normal", &view.normal, 1, 3, Feature::normals},
             {"uv", &view.uv, 2, 2, Feature::uvs},
             {"light_uv", &view.light_uv, 3, 2, Feature::light_uvs},
             {"color", &view.color, 4, 4, Feature::colors},
             {"instances.transform", &view.instances.transform, 5, 16, Feature::instance_transforms},
             {"instances.object_id", &view.instances.object_id, 9, 1, Feature::instance_ids}}};
}

void check_range(const gl::Api& gl, std::string_view name, GLuint buffer, std::size_t offset,
                 std::size_t bytes) {
    if (gl.IsBuffer(buffer) != GL_TRUE) {
        fail("MeshView::{} names the buffer {}, which does not exist in this context", name, buffer);
    }
    GLint64 size = 0;
    gl.GetNamedBufferParameteri64v(buffer, GL_BUFFER_SIZE, &size);
    const auto held = static_cast<std::size_t>(size);
    if (offset > held || bytes > held - offset) {
        fail("MeshView::{} runs past its buffer: it needs {} bytes from offset {}, but the buffer holds {}",
             name, bytes, offset, held);
    }
}

void check_slot(const gl::Api& gl, const Slot& slot, std::size_t count) {
    if (slot.stride() < slot.bytes() || slot.stride() > longest_stride) {
        fail("MeshView::{} has a stride of {} bytes, but needs {} to {}", slot.name, slot.stride(),
             slot.bytes(), longest_stride);
    }
    const std::size_t bytes = count == 0 ? 0 : (count - 1) * slot.stride() + slot.bytes();
    check_range(gl, slot.name, slot.attribute->buffer, slot.attribute->offset, bytes);
    if (slot.attribute->offset % slot.number_bytes() != 0 || slot.stride() % slot.number_bytes() != 0) {
        fail("MeshView::{} has the offset {} and the stride {}, but both must be multiples of a number's {} "
             "bytes",
             slot.name, slot.attribute->offset, slot.stride(), slot.number_bytes());
    }
}

std::vector<std::byte> read_buffer(const gl::Api& gl, GLuint buffer, std::size_t offset, std::size_t bytes) {
    GLint mapped = GL_FALSE;
    GLint access = 0;
    gl.GetNamedBufferParameteriv(buffer, GL_BUFFER_MAPPED, &mapped);
    gl.GetNamedBufferParameteriv(buffer, GL_BUFFER_ACCESS_FLAGS, &access);
    if (mapped == GL_TRUE && (access & GL_MAP_PERSISTENT_BIT) == 0) {
        fail("the buffer {} of a mesh is mapped: unmap it first", buffer);
    }
    std::vector<std::byte> data(bytes);
    gl.GetNamedBufferSubData(buffer, static_cast<GLintptr>(offset), static_cast<GLsizeiptr>(bytes),
                             data.data());
    return data;
}

template <class Number>
Number number_at(const std::byte* place) {
    Number number{};
    std::memcpy(&number, place, sizeof number);
    return number;
}

std::vector<std::uint32_t> read_indices(const gl::Api& gl, const MeshView& view) {
    const auto& [buffer, offset, count, type] = view.indices;
    if (buffer == 0) {
        std::vector<std::uint32_t> in_order(view.vertex_count);
        std::iota(in_order.begin(), in_order.end(), 0U);
        return in_order;
    }
    const std::size_t size = type == IndexType::uint16 ? 2 : 4;
    if (offset % size != 0) {
        fail("MeshView::indices has the offset {}, which must be a multiple of an index's {} bytes", offset,
             size);
    }
    check_range(gl, "indices", buffer, offset, count * size);
    const std::vector<std::byte> data = read_buffer(gl, buffer, offset, count * size);
    std::vector<std::uint32_t> indices(count);
    for (std::size_t i = 0; i < count; ++i) {
        indices[i] =
            size == 2 ? number_at<std::uint16_t>(&data[i * 2]) : number_at<std::uint32_t>(&data[i * 4]);
        if (indices[i] >= view.vertex_count) {
            fail("index {} of a mesh is {}, but MeshView::vertex_count is {}", i, indices[i],
                 view.vertex_count);
        }
    }
    return indices;
}

float component_at(const std::byte* place, Component component) {
    switch (component) {
    case Component::float16:
        return glm::unpackHalf1x16(number_at<std::uint16_t>(place));
    case Component::unorm8:
        return glm::unpackUnorm1x8(number_at<std::uint8_t>(place));
    case Component::snorm8:
        return glm::unpackSnorm1x8(number_at<std::uint8_t>(place));
    case Component::unorm16:
        return glm::unpackUnorm1x16(number_at<std::uint16_t>(place));
    case Component::snorm16:
        return glm::unpackSnorm1x16(number_at<std::uint16_t>(place));
    default:
        return number_at<float>(place);
    }
}

std::vector<glm::vec3> read_positions(const gl::Api& gl, const MeshView& view) {
    const Slot slot = slots_of(view)[0];
    const std::size_t bytes =
        view.vertex_count == 0 ? 0 : (view.vertex_count - 1) * slot.stride() + slot.bytes();
    const std::vector<std::byte> data = read_buffer(gl, view.position.buffer, view.position.offset, bytes);
    std::vector<glm::vec3> positions(view.vertex_count);
    for (std::size_t i = 0; i < positions.size(); ++i) {
        for (int axis = 0; axis < 3; ++axis) {
            positions[i][axis] =
                component_at(&data[i * slot.stride() + axis * slot.number_bytes()], view.position.component);
        }
    }
    return positions;
}

void attach_slot(const gl::Api& gl, GLuint array, const Slot& slot) {
    constexpr std::array<GLenum, 6> types{GL_FLOAT, GL_HALF_FLOAT,     GL_UNSIGNED_BYTE,
                                          GL_BYTE,  GL_UNSIGNED_SHORT, GL_SHORT};
    const Attribute& attribute = *slot.attribute;
    gl.VertexArrayVertexBuffer(array, slot.location, attribute.buffer,
                               static_cast<GLintptr>(attribute.offset), static_cast<GLsizei>(slot.stride()));
    gl.VertexArrayBindingDivisor(array, slot.location, slot.per_instance() ? 1 : 0);
    for (GLuint column = 0; column * 4 < slot.numbers; ++column) {
        const GLuint location = slot.location + column;
        if (slot.is_id()) {
            gl.VertexArrayAttribIFormat(array, location, 1, GL_UNSIGNED_INT, 0);
        } else {
            gl.VertexArrayAttribFormat(array, location,
                                       static_cast<GLint>(std::min<std::size_t>(slot.numbers, 4)),
                                       types.at(static_cast<std::size_t>(attribute.component)),
                                       attribute.component > Component::float16 ? GL_TRUE : GL_FALSE,
                                       column * 4 * static_cast<GLuint>(slot.number_bytes()));
        }
        gl.VertexArrayAttribBinding(array, location, slot.location);
        gl.EnableVertexArrayAttrib(array, location);
    }
}

gl::Object make_mesh_array(gl::Device& device, const MeshView& view, GLuint elements) {
    gl::Object array = gl::make_vertex_array(device, "inkpass mesh");
    for (const Slot& slot : slots_of(view)) {
        if (slot.attribute->buffer != 0) {
            attach_slot(device.api(), array.name(), slot);
        }
    }
    device.api().VertexArrayElementBuffer(array.name(), elements);
    return array;
}

} // namespace

Mesh::Mesh(const Context& context, const MeshView& view) : state_{std::make_shared<MeshState>()} {
    state_->device = gl::Device::whole_of(context, "materials");
    state_->device->enter();
    state_->view = view;
    const gl::Api& gl = state_->device->api();
    if (view.position.buffer == 0) {
        fail("MeshView::position names no buffer: every mesh needs positions");
    }
    check_count(view.vertex_count, most_elements, "vertices in a mesh");
    check_count(view.indices.count, most_elements, "indices in a mesh");
    check_count(view.instances.count, most_elements, "instances of a mesh");
    for (const Slot& slot : slots_of(view)) {
        if (slot.attribute->buffer == 0) {
            continue;
        }
        check_slot(gl, slot, slot.per_instance() ? view.instances.count : view.vertex_count);
        if (slot.feature) {
            state_->features = state_->features.with(*slot.feature);
        }
        if (slot.per_instance()) {
            state_->instance_count = static_cast<GLsizei>(view.instances.count);
        }
    }
    if (view.indices.buffer != 0) {
        read_indices(gl, view);
    }
    state_->vertex_array = make_mesh_array(*state_->device, view, view.indices.buffer);
}

const MeshView& Mesh::view() const {
    return state_->view;
}

std::vector<glm::vec3> MeshState::positions() const {
    return read_positions(device->api(), view);
}

void MeshState::prepare_edges() {
    if (edge_array) {
        return;
    }
    edge_list = find_edges(positions(), read_indices(device->api(), view));
    if (!edge_list.edges.empty()) {
        const auto bytes = static_cast<GLsizeiptr>(std::span{edge_list.edges}.size_bytes());
        edge_buffer = gl::make_buffer(*device, bytes, edge_list.edges.data(), 0, "inkpass edges");
    }
    edge_array = make_mesh_array(*device, view, edge_buffer.name());
}

void MeshState::draw_triangles(GLenum mode) const {
    const auto count = static_cast<GLsizei>(corner_count());
    if (view.indices.buffer == 0) {
        device->api().DrawArraysInstanced(mode, 0, count, instance_count);
    } else {
        device->api().DrawElementsInstanced(
            mode, count, view.indices.type == IndexType::uint16 ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT,
            reinterpret_cast<const void*>(view.indices.offset), instance_count);
    }
}

void MeshState::draw_points() const {
    device->api().DrawArraysInstanced(GL_POINTS, 0, static_cast<GLsizei>(view.vertex_count), instance_count);
}

void MeshState::draw_edges(std::size_t first, std::size_t count) const {
    if (count > 0) {
        device->api().DrawElementsInstanced(
            GL_LINES_ADJACENCY, static_cast<GLsizei>(count * 4), GL_UNSIGNED_INT,
            reinterpret_cast<const void*>(first * sizeof edge_list.edges[0]), instance_count);
    }
}

} // namespace inkpass::materials
