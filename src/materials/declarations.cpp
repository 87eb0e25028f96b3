// The names, ranges and help of the materials' parameters.
#include <inkpass/materials/scene_view.hpp>
#include <inkpass/materials/surfaces.hpp>
#include <inkpass/parameter.hpp>

namespace inkpass::materials {

void BaseColor::declare(Declaration& declaration) const {
    declaration.parameter("color", color, "The colour before it is lit");
    declaration.parameter("alpha_cutoff", alpha_cutoff, {0, 1},
                          "The alpha below which the surface has a hole");
}

void Lambert::declare(Declaration& declaration) const {
    declaration.describe("lambert", "material", "Matte shading");
    base.declare(declaration);
}

void Toon::declare(Declaration& declaration) const {
    declaration.describe("toon", "material", "Light in flat bands");
    base.declare(declaration);
    declaration.parameter("bands", bands, {2, 16}, "How many tones there are from shade to full light");
    declaration.parameter("highlight", highlight, {0, 1}, "The strength of the hard highlight");
}

void Gooch::declare(Declaration& declaration) const {
    declaration.describe("gooch", "material", "Warm towards the light, cool away from it");
    base.declare(declaration);
    declaration.parameter("warm", warm, "The tone of faces that look at the light");
    declaration.parameter("cool", cool, "The tone of faces that look away");
    declaration.parameter("warm_base", warm_base, {0, 1}, "How much of the colour joins the warm tone");
    declaration.parameter("cool_base", cool_base, {0, 1}, "How much of the colour joins the cool tone");
}

void Pbr::declare(Declaration& declaration) const {
    declaration.describe("pbr", "material", "Metallic-roughness shading with reflections");
    base.declare(declaration);
    declaration.parameter("metallic", metallic, {0, 1},
                          "How metallic the surface is: 0 for paint or stone, and 1 for metal");
    declaration.parameter("roughness", roughness, {0, 1},
                          "How rough the surface is: 0 for a mirror, and 1 for chalk");
    declaration.parameter("normal_scale", normal_scale, {-10, 10}, "The strength of the normal map");
    declaration.parameter("emissive", emissive, "The colour of the light that the surface gives off");
    declaration.parameter("emissive_strength", emissive_strength, {0, 10000},
                          "The brightness of the light that the surface gives off");
}

void Halftone::declare(Declaration& declaration) const {
    declaration.describe("halftone", "material", "A print pattern on the mesh that follows the light");
    base.declare(declaration);
    declaration.parameter("ink", ink, "The colour of the pattern");
    declaration.choice("pattern", pattern, {"dots", "lines", "crosshatch"}, "The pattern to print with");
    declaration.parameter("spacing", spacing, {0, 10000}, Unit::world,
                          "The size of a cell of the pattern. At 0, cells keep the size on screen that "
                          "`pixels` gives");
    declaration.parameter("pixels", pixels, {3, 64}, Unit::pixels,
                          "The size of a cell on screen, if `spacing` is 0");
    declaration.parameter("angle", angle, {-360, 360}, Unit::degrees, "How far the pattern is turned");
    declaration.parameter("softness", softness, {0, 1},
                          "How soft the pattern is: 0 for hard edges, and 1 for gradients");
    declaration.parameter("use_uvs", use_uvs,
                          "Lays the pattern along the mesh's UVs instead of the world's axes");
}

void Wireframe::declare(Declaration& declaration) const {
    declaration.describe("wireframe", "material", "Edges of constant width");
    declaration.parameter("face_color", face_color,
                          "The colour of the faces. An alpha below 1 makes them transparent");
    declaration.parameter("edge_color", edge_color, "The colour of edges in sight");
    declaration.parameter("width", width, {0, 64}, Unit::pixels, "The width of edges");
    declaration.choice("edges", edges, {"all", "no_diagonals", "features"}, "Which edges to draw");
    declaration.parameter("crease_angle", crease_angle, {0, 179}, Unit::degrees,
                          "The angle between two faces above which their edge counts as a feature");
    declaration.parameter("silhouettes", silhouettes, "Also draws the outlines of curved surfaces");
    declaration.parameter("horizontal_only", horizontal_only, "Draws only the edges of horizontal faces");
    declaration.choice("back_edges", back_edges, {"hidden", "solid", "dotted"}, "How to draw hidden edges");
    declaration.parameter("back_color", back_color, "The colour of hidden edges");
}

void Section::declare(Declaration& declaration) const {
    declaration.describe("section", "material", "A plane that cuts the scene");
    declaration.parameter("point", point, {-1e12F, 1e12F}, Unit::world, "A point of the plane");
    declaration.parameter("normal", normal, {-1e12F, 1e12F},
                          "The direction from the plane towards what is cut away");
    declaration.choice("cap", cap, {"none", "solid", "hatched"}, "What closes a cut solid");
    declaration.parameter("color", color, "The colour of a solid cap, or of the lines of a hatched one");
    declaration.parameter("paper", paper, "The colour between the lines of a hatched cap");
    declaration.parameter("hatch_spacing", hatch_spacing, {0, 10000}, Unit::world,
                          "The distance between the lines of a hatched cap. At 0, it follows the size on "
                          "screen");
}

} // namespace inkpass::materials
