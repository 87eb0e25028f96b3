#pragma once

#include <inkpass/materials/mesh.hpp>
#include <inkpass/materials/scene_view.hpp>
#include <inkpass/materials/surfaces.hpp>

#include <filesystem>
#include <memory>

namespace inkpass {

namespace imposter {
struct Model;
}

struct BakeOptions {
    int views = 12;       ///< 4 to 16.
    int resolution = 512; ///< The side of each view in texels: a power of two, 16 to 2048.

    /// A box, however loose, that holds the model. Without it, the model is sought around the origin, and
    /// must be no smaller than a hundredth of its distance from there.
    std::optional<materials::Box> bounds{};

    /// Hears how much is done, from 0 to 1. It may throw to cancel.
    std::function<void(float done)> progress{};
};

/// Orthographic views of a model's colour, depth, normal and material, in main memory. Copies are cheap.
class INKPASS_API BakedModel {
public:
    /// Bakes whatever `draw` draws. Its views ask for `Output::surface`. Throws if it draws nothing.
    static BakedModel bake(const Context& context, const materials::DrawScene& draw,
                           const BakeOptions& options = {});

    static BakedModel bake(const Context& context, const materials::Mesh& mesh,
                           const materials::Material& material, const BakeOptions& options = {});

    /// Reads an `.imposter` file. It needs no GL context.
    static BakedModel read(const std::filesystem::path& path);

    /// Replaces the file whole, or leaves it as it was.
    void write(const std::filesystem::path& path) const;

    /// In the model's own coordinates.
    [[nodiscard]] materials::Box bounds() const;
    [[nodiscard]] int views() const;
    [[nodiscard]] int resolution() const;

private:
    friend struct imposter::Model;
    explicit BakedModel(std::shared_ptr<const imposter::Model> model) : model_{std::move(model)} {}

    std::shared_ptr<const imposter::Model> model_;
};

} // namespace inkpass
