#include "import/models/ifc/styles.hpp"

#include "import/models/assembly.hpp"
#include "import/models/ifc/placement.hpp"

#include <glm/common.hpp>

namespace apps::ifc {
namespace {

/// IFC2x3 wraps each style in an assignment.
Value surface_style_of(Value styled) {
    for (const Value entry : styled[1].list()) {
        for (const Value style :
             entry.type() == "IFCPRESENTATIONSTYLEASSIGNMENT" ? entry[0].list() : std::vector{entry}) {
            if (style.type() == "IFCSURFACESTYLE") {
                return style;
            }
        }
    }
    return {};
}

} // namespace

Styles::Styles(const StepFile& file, Scene& scene) : scene_{scene} {
    scene_.add_material({.color = plaster});
    const auto note = [&](Value owner, Value styled) {
        if (owner.is_set() && surface_style_of(styled).is_set()) {
            styled_items_.emplace(owner.id(), styled);
        }
    };
    for (const Value styled : file.all("IFCSTYLEDITEM")) {
        note(styled[0], styled);
    }
    for (const Value definition : file.all("IFCMATERIALDEFINITIONREPRESENTATION")) {
        for (const Value representation : definition[2].list()) {
            for (const Value styled : representation[3].list()) {
                note(definition[3], styled);
            }
        }
    }
    for (const Value map : file.all("IFCINDEXEDCOLOURMAP")) {
        color_maps_.emplace(map[0].id(), map);
    }
}

std::optional<std::size_t> Styles::of_item(Value item) {
    // A wall that is clipped may carry its style on the solid that it was cut from.
    constexpr int most_cuts = 64;
    for (int cut = 0; cut < most_cuts && item.is_set(); ++cut) {
        if (const auto found = styled_items_.find(item.id()); found != styled_items_.end()) {
            return of_styled_item(found->second);
        }
        item = item.type().starts_with("IFCBOOLEAN") ? item[1] : Value{};
    }
    return std::nullopt;
}

Value Styles::color_map_of(Value face_set) const {
    const auto found = color_maps_.find(face_set.id());
    return found == color_maps_.end() ? Value{} : found->second;
}

std::size_t Styles::of_color(Value numbers, double opacity) {
    return add("", vector_of(numbers), opacity);
}

std::optional<std::size_t> Styles::of_styled_item(Value styled) {
    const Value style = surface_style_of(styled);
    for (const Value shading : style[2].list()) {
        if (shading.type() == "IFCSURFACESTYLERENDERING" || shading.type() == "IFCSURFACESTYLESHADING") {
            const Value color = shading[0];
            return add(style[0].string(), {color[1].number(), color[2].number(), color[3].number()},
                       1 - shading[1].number());
        }
    }
    return std::nullopt;
}

std::size_t Styles::add(const std::string& name, glm::dvec3 color, double opacity) {
    const glm::vec4 value = glm::clamp(glm::dvec4{color, opacity}, 0.0, 1.0);
    const auto [entry, is_new] = materials_.try_emplace({name, {value.r, value.g, value.b, value.a}});
    if (is_new) {
        entry->second =
            scene_.add_material({.color = {value.r, value.g, value.b}, .opacity = value.a, .name = name});
    }
    return entry->second;
}

std::vector<Value> materials_in(Value association) {
    const Value set = association.type().ends_with("USAGE") ? association[0] : association;
    const std::string_view type = set.type();
    const bool is_named_set = type == "IFCMATERIALPROFILESET" || type == "IFCMATERIALCONSTITUENTSET";
    const bool is_set = is_named_set || type == "IFCMATERIALLIST" || type == "IFCMATERIALLAYERSET";
    std::vector<Value> materials;
    for (const Value part : is_set ? set[is_named_set ? 2 : 0].list() : std::vector{set}) {
        const Value material =
            part.type() == "IFCMATERIAL" ? part : part[part.type().starts_with("IFCMATERIALLAYER") ? 0 : 2];
        if (material.type() == "IFCMATERIAL") {
            materials.push_back(material);
        }
    }
    return materials;
}

} // namespace apps::ifc
