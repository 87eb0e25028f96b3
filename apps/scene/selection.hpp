// Choosing a scene's objects by what people call them.
//
// A pattern is an object's name or its id in its file, a plain name, a class such as IfcWindow, a storey, a
// material, a group that the object belongs to, or "#" and an id. Case does not matter, and * stands for any
// text. If objects have exactly that name or that id in their file, it means those alone, as it did in stored
// masks.
#pragma once

#include "scene/scene.hpp"

#include <string_view>

namespace apps {

/// By rising id. A material stands for every object that has any of it.
std::vector<std::uint32_t> find_objects(const Scene& scene, std::string_view pattern);

/// For a pattern that matches nothing: the names that come nearest, as the end of a message.
std::string suggest_objects(const Scene& scene, std::string_view pattern);

struct Selection {
    std::vector<std::string> hide;
    std::vector<std::string> only; ///< Without any, everything that is not hidden stays.
};

/// Takes out what is not selected; for a material, that is only the meshes of it. Ids stay as they are, and
/// masks may still name what has gone. The bounds shrink to what is left, and the plain ground moves under
/// it. Throws for a pattern that matches nothing, and if nothing is left.
void apply_selection(Scene& scene, const Selection& selection);

} // namespace apps
