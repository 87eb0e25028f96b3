#pragma once

#include "import/models/ifc/step.hpp"
#include "scene/scene.hpp"

#include <map>

namespace apps::ifc {

/// Finds the colours of items and of building materials, and adds each to a scene when it is first asked for.
class Styles {
public:
    Styles(const StepFile& file, Scene& scene);

    /// The material for what has none.
    static constexpr std::size_t plain = 0;

    /// Of a representation item, or of an IfcMaterial.
    std::optional<std::size_t> of_item(Value item);

    /// The IfcIndexedColourMap of a face set, if it has one.
    [[nodiscard]] Value color_map_of(Value face_set) const;
    std::size_t of_color(Value numbers, double opacity);

private:
    std::optional<std::size_t> of_styled_item(Value styled);
    std::size_t add(const std::string& name, glm::dvec3 color, double opacity);

    Scene& scene_;
    std::map<int, Value> styled_items_; ///< By the id of an item, or of a material.
    std::map<int, Value> color_maps_;
    std::map<std::pair<std::string, std::array<float, 4>>, std::size_t> materials_;
};

/// The IfcMaterials in whatever an element may be associated with: one, a list, or a set of layers, profiles
/// or constituents.
std::vector<Value> materials_in(Value association);

} // namespace apps::ifc
