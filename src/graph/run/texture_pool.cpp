#include "graph/run/texture_pool.hpp"

#include "gl/device.hpp"
#include "gl/transfer.hpp"
#include "graph/format.hpp"

#include <algorithm>

namespace inkpass::graph {
namespace {

gl::Object upload_table(gl::Device& device, const Table& table, bool bilinear) {
    const FormatTraits& stored = traits(table.format());
    const glm::ivec3 size = table.size();
    const gl::TextureShape shape{texture_target(table), stored.gl_format, size.x, size.y, size.z};
    return stored.numbers == Numbers::integer
               ? make_filled_texture(device, shape, table.ids(), "inkpass table")
               : make_filled_texture(device, shape, stored.channels, table.numbers(), bilinear,
                                     "inkpass table");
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
            turn_off_filters(*device_, wanted.texture);
        }
    }
}

GLuint TexturePool::table(const Table& table, bool bilinear, gl::StateScope& scope) {
    bilinear = bilinear && !device_->features().filters_floats; // only then does it change the storage
    auto known = std::ranges::find_if(tables_, [&](const TableTexture& entry) {
        return entry.bilinear == bilinear && entry.table == table;
    });
    if (known == tables_.end()) {
        scope.neutralize_pixel_transfer();
        known = tables_.insert(known, {table, bilinear, upload_table(*device_, table, bilinear)});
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
