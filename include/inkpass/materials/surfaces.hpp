// What a mesh is made of. Every material shades both sides of a face.
//
// A map is the name of a 2D texture, or 0 for none. It is sampled with its own filter and wrap settings, and
// multiplies its factor. Give colour maps an sRGB or float format. `declare` lists the parameters, with
// their ranges, for tools such as sliders (see parameter.hpp).
#pragma once

#include <inkpass/color.hpp>

#include <variant>

namespace inkpass {
class Declaration;
}

namespace inkpass::materials {

/// The colour of a surface before it is lit.
struct INKPASS_API BaseColor {
    Color color{0.8F, 0.8F, 0.8F}; ///< Alpha below 1 blends, unless there is a cut-off: draw those last.
    unsigned map = 0;
    float alpha_cutoff = 0.0F; ///< Where alpha is below this there is a hole, in shadows too. 0 to 1.

    void declare(Declaration& declaration) const;
    bool operator==(const BaseColor&) const = default;
};

/// Matte shading. Under a sun, a flat face has exactly one colour.
struct INKPASS_API Lambert {
    BaseColor base{};

    void declare(Declaration& declaration) const;
    bool operator==(const Lambert&) const = default;
};

/// Light in flat bands.
struct INKPASS_API Toon {
    BaseColor base{};
    int bands = 3;          ///< Tones from shade to full light, 2 to 16.
    float highlight = 0.3F; ///< Strength of the hard highlight, 0 to 1.

    void declare(Declaration& declaration) const;
    bool operator==(const Toon&) const = default;
};

/// Technical illustration: warm towards the light, cool away from it (Gooch et al. 1998).
struct INKPASS_API Gooch {
    BaseColor base{};
    Color warm{0.78F, 0.66F, 0.3F};
    Color cool{0.14F, 0.27F, 0.55F};
    float warm_base = 0.55F; ///< How much of the base colour joins the warm tone, 0 to 1.
    float cool_base = 0.15F; ///< How much of it joins the cool tone, 0 to 1.

    void declare(Declaration& declaration) const;
    bool operator==(const Gooch&) const = default;
};

/// The metallic-roughness material of glTF 2.0. It reflects the probes, or else the sky and the ground.
struct INKPASS_API Pbr {
    BaseColor base{};
    float metallic = 0.0F;               ///< 0 to 1.
    float roughness = 0.6F;              ///< 0 to 1.
    unsigned metallic_roughness_map = 0; ///< Roughness in green, metalness in blue.
    unsigned normal_map = 0;             ///< In tangent space, green along +v. The mesh needs no tangents.
    float normal_scale = 1.0F;
    Color emissive{};
    float emissive_strength = 1.0F; ///< Above 1 for lamps that should bloom.
    unsigned emissive_map = 0;
    unsigned occlusion_map = 0; ///< In red. It dims the ambient light and the reflections.
    unsigned light_map = 0;     ///< Baked light. It takes the place of the diffuse ambient light.

    void declare(Declaration& declaration) const;
    bool operator==(const Pbr&) const = default;
};

enum class HalftonePattern { dots, lines, crosshatch };

/// A print pattern that lies on the mesh and grows where the light, shadows included, fades.
struct INKPASS_API Halftone {
    BaseColor base{.color = {1.0F, 1.0F, 1.0F}}; ///< The paper.
    Color ink{0.1F, 0.1F, 0.13F};
    HalftonePattern pattern = HalftonePattern::dots;
    unsigned pattern_map = 0; ///< One cell of a pattern of your own: ink goes first where red is lowest.

    /// The size of a cell in world or UV units. At 0, cells halve and double to stay `pixels` wide.
    float spacing = 0.0F;
    float pixels = 6.0F;   ///< Logical pixels, 3 to 64.
    float angle = 45.0F;   ///< In degrees.
    float softness = 0.0F; ///< 0 is a hard, anti-aliased edge; 1 a smooth gradient.
    bool use_uvs = false;  ///< Otherwise the pattern is projected along the nearest world axis.

    void declare(Declaration& declaration) const;
    bool operator==(const Halftone&) const = default;
};

enum class Edges {
    all,
    no_diagonals, ///< Leaves out the edge that splits a quad, or any other flat polygon, into triangles.
    features,     ///< Creases and borders.
};

enum class BackEdges { hidden, solid, dotted };

/// Unlit faces, and anti-aliased edges of constant width.
struct INKPASS_API Wireframe {
    Color face_color{1.0F, 1.0F, 1.0F}; ///< Alpha below 1 makes the faces transparent.
    Color edge_color{0.1F, 0.11F, 0.14F};
    float width = 1.25F; ///< Logical pixels, up to 64.
    Edges edges = Edges::no_diagonals;
    float crease_angle = 25.0F;   ///< Faces that meet at more degrees than this make a feature.
    bool silhouettes = false;     ///< Also the outlines of curved surfaces, which are no features.
    bool horizontal_only = false; ///< Only the edges of faces that look up or down.

    BackEdges back_edges = BackEdges::hidden; ///< How to draw the edges that lie behind a surface.
    Color back_color{0.55F, 0.6F, 0.68F};

    void declare(Declaration& declaration) const;
    bool operator==(const Wireframe&) const = default;
};

using Material = std::variant<Lambert, Toon, Gooch, Pbr, Halftone, Wireframe>;

} // namespace inkpass::materials
