// Storeys, papers, and cameras that are true to a scale. A unit of the scene counts as a metre.
#pragma once

#include "scene/scene.hpp"

#include <inkpass/materials/scene_view.hpp>

#include <span>

namespace apps {

struct Paper {
    std::string_view name;
    glm::dvec2 millimetres; ///< Upright.
};
inline constexpr std::array papers{Paper{"a0", {841, 1189}},       Paper{"a1", {594, 841}},
                                   Paper{"a2", {420, 594}},        Paper{"a3", {297, 420}},
                                   Paper{"a4", {210, 297}},        Paper{"a5", {148, 210}},
                                   Paper{"a6", {105, 148}},        Paper{"letter", {215.9, 279.4}},
                                   Paper{"legal", {215.9, 355.6}}, Paper{"tabloid", {279.4, 431.8}}};

/// By its name in any case, or by a part of the name that only one has.
const Storey& find_storey(const Scene& scene, std::string_view name);

/// The cut of a floor plan, which passes through doors and most windows.
inkpass::materials::Section plan_section(const Storey& storey);

/// A level cut that shows rooms: the plan of the storey at the file's zero, or else halfway between the two
/// floors that are farthest apart.
inkpass::materials::Section usual_section(const Scene& scene);

/// The storey of which one of the sections is the plan, or null.
const Storey* storey_cut_by(const Scene& scene, std::span<const inkpass::materials::Section> sections);

/// The box, in the given space, about what the sections leave of all that is not ground.
Bounds kept_bounds(const Scene& scene, std::span<const inkpass::materials::Section> sections,
                   const glm::mat4& space);

/// Moves an orthographic camera sideways until what the sections leave is in the middle. Returns the width
/// and the height of that.
glm::vec2 center_camera(Camera& camera, const Scene& scene,
                        std::span<const inkpass::materials::Section> sections);

/// The same, and zooms until that fills the picture but for a margin that the legend can take.
void frame_plan(Camera& camera, const Scene& scene, std::span<const inkpass::materials::Section> sections,
                float aspect);

/// Zooms an orthographic camera until a picture that is so many millimetres high is at 1:`scale`.
void set_scale(Camera& camera, double height, double scale, bool may_back_off);

/// Reads "1:100" as 100, and "2:1" as 0.5.
double parse_scale(std::string_view text);

/// Throws, with the largest usual scale that fits, unless so many metres fit on so many millimetres.
void check_fit(glm::dvec2 metres, glm::dvec2 paper, double scale);

} // namespace apps
