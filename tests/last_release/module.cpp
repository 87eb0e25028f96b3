#include <inkpass/inkpass.hpp>

#include <map>

/// Renders a built-in look. `textures` are colour, depth, normal and id; `matrices` the view and the
/// projection.
extern "C" void render_last_release(void (*(*load)(const char*))(), const char* look,
                                    const unsigned* textures, const glm::mat4* matrices, float pixel_scale,
                                    unsigned framebuffer, int width, int height) {
    // Never destroyed, as that release's objects must not outlive the driver.
    static const auto& context = *new inkpass::Context{load};
    static auto& graphs = *new std::map<std::string, inkpass::PassGraph>;
    const auto [entry, is_new] = graphs.try_emplace(look, context);
    if (is_new) {
        entry->second.add(inkpass::Look::named(look));
    }
    entry->second.render({.color = textures[0],
                          .depth = textures[1],
                          .normal = textures[2],
                          .object_id = textures[3],
                          .view = matrices[0],
                          .projection = matrices[1],
                          .pixel_scale = pixel_scale},
                         {framebuffer, {0, 0, width, height}});
}
