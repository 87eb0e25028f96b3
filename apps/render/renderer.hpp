// Draws a Scene with Inkpass's materials, into the textures that an inkpass::Frame takes.
#pragma once

#include "render/waves.hpp"
#include "scene/scene.hpp"

#include <inkpass/context.hpp>
#include <inkpass/frame.hpp>
#include <inkpass/materials/scene_view.hpp>
#include <inkpass/materials/surfaces.hpp>

#include <array>
#include <memory>
#include <optional>
#include <set>
#include <vector>

namespace apps {

struct Viewpoint {
    glm::mat4 view{1.0F};
    glm::mat4 projection{1.0F}; ///< Any kind, with OpenGL's usual depth range.

    bool operator==(const Viewpoint&) const = default;
};

/// One picture to draw, or one tile or eye of it.
struct Shot {
    Viewpoint viewpoint;
    glm::ivec2 size{0}; ///< In pixels.

    /// For a tile or an eye, the camera of the whole picture. Shadows and terrain follow it, so that all
    /// parts agree.
    std::optional<Viewpoint> whole;

    float time = 0.0F;        ///< In seconds.
    float pixel_scale = 1.0F; ///< Pixels per logical pixel, for lines and patterns.
    bool draft = false;       ///< Shadows may be coarse, or those that were fitted to an earlier camera.
};

struct RenderOptions {
    bool ground = true; ///< Whether to draw the instances that are marked as ground.
    bool shadows = true;
    bool textures = true;
    bool sky = true;                             ///< A gradient, in place of `background`.
    inkpass::Color background{1.0F, 1.0F, 1.0F}; ///< It may be transparent.
    glm::vec3 sun{-0.48F, 0.66F, 0.58F};         ///< Towards the sun.

    /// What everything is made of, with each mesh's own colours and maps. Without it, the scene decides.
    std::optional<inkpass::materials::Material> material;
    bool own_colors = true; ///< Off, every mesh takes the base colour of `material`.
    bool own_finish = true; ///< Off, every mesh takes the metalness and roughness of `material`.

    std::vector<inkpass::materials::Section> sections;
    Waves waves;
    inkpass::ImposterStyle imposter;
    std::set<std::uint32_t> hidden; ///< The ids of objects to leave out.
    bool opaque_glass = false; ///< Glass is drawn into the picture itself, and hides the lines behind it.

    /// For each of `Rendering::selections`, the ids of the objects to draw into it, if it is wanted.
    std::array<std::optional<std::set<std::uint32_t>>, 4> selections{};

    bool operator==(const RenderOptions&) const = default;
};

/// GL textures, which stay valid until the next picture is drawn.
struct Rendering {
    unsigned color = 0;          ///< RGBA16F: linear light, premultiplied.
    unsigned depth = 0;          ///< DEPTH24_STENCIL8.
    unsigned normal = 0;         ///< RGBA16F: in view space; zero in the background.
    unsigned object_id = 0;      ///< R32UI: 0 is the background.
    inkpass::GlassLayer glass{}; ///< In the same formats. All 0 if nothing translucent is shown.
    std::array<std::uint32_t, 4> selections{}; ///< The depth of some objects alone, hidden parts and all.
};

class Renderer {
public:
    /// Uploads the scene, which must outlive the renderer and stay as it is.
    Renderer(const inkpass::Context& context, const Scene& scene);
    Renderer(Renderer&&) noexcept;
    Renderer& operator=(Renderer&&) noexcept;
    ~Renderer();

    /// Expects OpenGL's default state, and leaves it so.
    Rendering render(const Shot& shot, const RenderOptions& options = {});

private:
    class Engine;
    std::unique_ptr<Engine> engine_;
};

} // namespace apps
