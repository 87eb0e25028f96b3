#include "graph/run/texture_pool.hpp"

#include "gl/device.hpp"
#include "graph/format.hpp"

#include <algorithm>

namespace inkpass::graph {
namespace {

gl::Object upload_table(gl::Device& device, const Table& table) {
    constexpr std::array<GLenum, 4> layouts{GL_RED, GL_RG, GL_RGB, GL_RGBA};
    const gl::Api& gl = device.api();
    const FormatTraits& stored = traits(table.format());
    const glm::ivec3 size = table.size();
    gl::Object texture = make_texture(
        device, {texture_target(table), stored.gl_format, size.x, size.y, size.z}, "inkpass table");
    if (stored.numbers == Numbers::integer) {
        gl.TextureSubImage2D(texture.name(), 0, 0, 0, size.x, size.y, GL_RED_INTEGER, GL_UNSIGNED_INT,
                             table.ids().data());
    } else if (size.z > 1) {
        gl.TextureSubImage3D(texture.name(), 0, 0, 0, 0, size.x, size.y, size.z,
                             layouts.at(stored.channels - 1), GL_FLOAT, table.numbers().data());
    } else {
        gl.TextureSubImage2D(texture.name(), 0, 0, 0, size.x, size.y, layouts.at(stored.channels - 1),
                             GL_FLOAT, table.numbers().data());
    }
    return texture;
}

} // namespace

void TexturePool::provide(std::span<const Slot> slots) {
    std::vector<SlotTexture> old = std::exchange(slots_, {});
    for (const Slot& slot : slots) {
        SlotTexture& wanted = slots_.emplace_back();
        wanted.shape = {GL_TEXTURE_2D, traits(slot.format).gl_format, slot.size.x, slot.size.y};
        if (const auto kept = std::ranges::find(old, wanted.shape, &SlotTexture::shape); kept != old.end()) {
            wanted.texture = std::move(kept->texture);
            old.erase(kept);
        }
    }
    old.clear();
    for (SlotTexture& wanted : slots_) {
        if (!wanted.texture) {
            wanted.texture = make_texture(*device_, wanted.shape, "inkpass intermediate");
            // An image unit ignores samplers, and an integer texture with the default filters is incomplete.
            for (const GLenum filter : {GL_TEXTURE_MIN_FILTER, GL_TEXTURE_MAG_FILTER}) {
                device_->api().TextureParameteri(wanted.texture.name(), filter, GL_NEAREST);
            }
        }
    }
}

GLuint TexturePool::table(const Table& table, gl::StateScope& scope) {
    auto known = std::ranges::find(tables_, table, &TableTexture::table);
    if (known == tables_.end()) {
        scope.neutralize_pixel_transfer();
        known = tables_.insert(known, {table, upload_table(*device_, table)});
    }
    known->table = table; // an equal table that was made anew is compared by its content only once
    known->used = true;
    return known->texture.name();
}

void TexturePool::drop_unused_tables() {
    std::erase_if(tables_, [](const TableTexture& entry) { return !entry.used; });
    for (TableTexture& entry : tables_) {
        entry.used = false;
    }
}

} // namespace inkpass::graph
