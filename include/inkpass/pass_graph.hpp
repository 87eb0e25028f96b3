#pragma once

#include <inkpass/context.hpp>
#include <inkpass/frame.hpp>
#include <inkpass/look.hpp>
#include <inkpass/plan.hpp>

#include <functional>
#include <memory>

namespace inkpass {

/// Draws a stack of layers in the fewest draws that give the picture which their order means.
///
/// Change the layers and their values freely between frames. A frame with unchanged structure and size
/// creates no GL object, allocates no memory and does not wait for the GPU. After an error the graph is still
/// usable, and the host's GL state is as it was.
class INKPASS_API PassGraph {
public:
    explicit PassGraph(const Context& context);
    PassGraph(PassGraph&&) noexcept;
    PassGraph& operator=(PassGraph&&) noexcept;
    ~PassGraph();

    /// Appends a layer. The reference stays valid until that layer is removed or replaced.
    template <EffectStruct T>
    T& add(T effect, LayerOptions options = {}) {
        return *add(Layer{std::move(effect), std::move(options)}).effect.template as<T>();
    }

    /// Appends a layer. This reference stays valid until the list of layers next changes, so keep the layer's
    /// `handle` instead. A layer whose handle is in the list already gets a new one.
    Layer& add(Layer layer);

    /// Appends the look's layers.
    void add(const Look& look);

    /// The layer, wherever it is in the list now, or null if it has been removed.
    [[nodiscard]] Layer* find(LayerHandle handle);

    /// The graph's layers: reorder, remove, edit, replace or save them here.
    Look& look();
    [[nodiscard]] const Look& look() const;

    void render(const Frame& frame, const Target& target);

    /// Drops all that effects remember of earlier frames. Call it at a cut.
    void forget();

    /// On, a changed look is compiled in the background where the driver has KHR_parallel_shader_compile, and
    /// `render` draws the look before it meanwhile. The first frame, and one of a new size or format, wait.
    void set_background_compilation(bool enabled);

    /// Whether the last `render` drew an earlier look for that reason, so that another should follow.
    [[nodiscard]] bool compiling() const;

    /// Compiles and allocates all that `render` would, and leaves the target untouched.
    void warm_up(const Frame& frame, const Target& target);

    /// Off, every pass is a draw of its own.
    void set_fusion(bool enabled);

    /// Tells the graph which ids go by a name in `Mask::names`. Return none for an unknown name.
    void set_object_lookup(std::function<std::vector<std::uint32_t>(std::string_view name)> lookup);

    /// The plan for frames like the last one. Before the first, that of `plan({1920, 1080})`.
    [[nodiscard]] Plan plan() const;

    /// The plan for a frame of this size with every input in its default convention, and an 8-bit target.
    [[nodiscard]] Plan plan(glm::ivec2 size, float pixel_scale = 1.0F) const;

    /// Called after a draw with its place in the plan and the 2D textures that it wrote, which later draws
    /// reuse. It may copy or read them, and must leave the GL state as it finds it.
    using Inspector = std::function<void(std::size_t draw, std::span<const std::uint32_t> textures)>;

    /// Renders, waits for each draw, and returns the plan with its times.
    Plan measure(const Frame& frame, const Target& target, const Inspector& inspector = {});

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace inkpass
