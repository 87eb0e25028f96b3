#include "viewer/panels/objects_panel.hpp"

#include "files/text.hpp"
#include "viewer/panels/controls.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

namespace viewer {
namespace {

void set_hidden(Workspace& workspace, std::span<const std::uint32_t> ids, bool hide) {
    std::set<std::uint32_t>& hidden = workspace.settings.options.hidden;
    for (const std::uint32_t id : ids) {
        if (hide) {
            hidden.insert(id);
        } else {
            hidden.erase(id);
        }
    }
}

/// Hides all else but the ground.
void isolate(Workspace& workspace, std::span<const std::uint32_t> ids) {
    const apps::Scene& scene = *workspace.subject.scene;
    for (const apps::Instance& instance : scene.instances) {
        if (scene.ground_id != 0 ? instance.object_id != scene.ground_id : !instance.ground) {
            workspace.settings.options.hidden.insert(instance.object_id);
        }
    }
    set_hidden(workspace, ids, false);
}

/// The groups that an object stands under, from the outermost.
std::vector<std::string> path_of(const apps::Scene& scene, const apps::Object& object) {
    if (object.class_name.empty()) {
        return {object.groups.rbegin(), object.groups.rend()};
    }
    return object.storey ? std::vector{scene.storeys[*object.storey].name, object.class_name}
                         : std::vector{object.class_name};
}

} // namespace

void ObjectsPanel::list_rows(const apps::Scene& scene) {
    std::vector<std::uint32_t> found = apps::find_objects(scene, '*' + search_ + '*');
    std::set<std::uint32_t> drawn;
    for (const apps::Instance& instance : scene.instances) {
        drawn.insert(instance.object_id);
    }
    std::multimap<std::pair<std::size_t, std::vector<std::string>>, const apps::Object*> ordered;
    for (const apps::Object& object : scene.objects) {
        if (drawn.contains(object.id) && (search_.empty() || std::ranges::binary_search(found, object.id))) {
            ordered.emplace(std::pair{object.storey.value_or(scene.storeys.size()), path_of(scene, object)},
                            &object);
        }
    }
    ids_.clear();
    rows_.clear();
    std::vector<std::size_t> groups; // the rows that the last object stood under
    for (const auto& [key, object] : ordered) {
        const std::vector<std::string>& path = key.second;
        std::size_t shared = 0;
        while (shared < std::min(groups.size(), path.size()) && rows_[groups[shared]].label == path[shared]) {
            ++shared;
        }
        for (groups.resize(shared); groups.size() < path.size();) {
            const std::size_t depth = groups.size();
            groups.push_back(rows_.size());
            rows_.push_back({path[depth], static_cast<int>(depth), ids_.size(), 0, true,
                             !search_.empty() || (depth == 0 && object->storey)});
        }
        std::ranges::for_each(groups, [&](std::size_t group) { ++rows_[group].count; });
        const std::string& name = !object->plain_name.empty() ? object->plain_name
                                  : !object->name.empty()     ? object->name
                                                              : object->source_id;
        rows_.push_back({name.empty() ? fmt::format("#{}", object->id) : name, static_cast<int>(path.size()),
                         ids_.size(), 1});
        ids_.push_back(object->id);
    }
}

void ObjectsPanel::show_row(Workspace& workspace, Row& row) const {
    const std::span<const std::uint32_t> ids = std::span{ids_}.subspan(row.first, row.count);
    bool is_shown = !std::ranges::all_of(
        ids, [&](std::uint32_t id) { return workspace.settings.options.hidden.contains(id); });
    if (ImGui::Checkbox("##shown", &is_shown)) {
        set_hidden(workspace, ids, !is_shown);
    }
    tooltip("Show or hide");
    ImGui::SameLine();
    if (ImGui::Button("Only")) {
        isolate(workspace, ids);
    }
    tooltip("Hide all else");
    constexpr int deepest_indent = 6;
    ImGui::SameLine(0, em(0.3F + 0.7F * static_cast<float>(std::min(row.depth, deepest_indent))));
    const std::string label =
        apps::one_line(row.is_group ? fmt::format("{} ({})", row.label, row.count) : row.label);
    ImGui::SetNextItemOpen(row.is_open);
    const bool is_open =
        ImGui::TreeNodeEx("row",
                          ImGuiTreeNodeFlags_NoTreePushOnOpen | ImGuiTreeNodeFlags_SpanAvailWidth |
                              (row.is_group ? 0 : ImGuiTreeNodeFlags_Leaf),
                          "%s", label.c_str());
    row.is_open = is_open;
    if (!row.is_group) {
        if (ImGui::IsItemClicked() && workspace.tool == Tool::mask) {
            workspace.toggle_in_layer(ids.front());
        }
        tooltip(fmt::format("{}\nid {}", label, ids.front()));
    }
}

void ObjectsPanel::show(Workspace& workspace) {
    if (!workspace.subject.scene) {
        wrapped_text("A photograph has no objects.", ImGuiCol_TextDisabled);
        return;
    }
    if (std::exchange(wants_focus_, false)) {
        ImGui::SetKeyboardFocusHere();
    }
    ImGui::SetNextItemWidth(-FLT_MIN);
    const bool searched = ImGui::InputTextWithHint("##search", "Name, class, storey or material", &search_);
    const bool entered = ImGui::IsItemDeactivated() && ImGui::IsKeyPressed(GLFW_KEY_ENTER, false);
    if (std::exchange(subject_, workspace.subject.serial) != workspace.subject.serial || searched) {
        list_rows(*workspace.subject.scene);
    }
    if (row_button("Show all", 0, 3)) {
        workspace.settings.options.hidden.clear();
    }
    ImGui::BeginDisabled(search_.empty() || ids_.empty());
    if (row_button("Hide", 1, 3, "Hide what the search has found")) {
        set_hidden(workspace, ids_, true);
    }
    if (row_button("Isolate", 2, 3, "Show only what the search has found (Enter)") ||
        (entered && !search_.empty() && !ids_.empty())) {
        isolate(workspace, ids_);
    }
    ImGui::EndDisabled();
    if (ids_.empty()) {
        wrapped_text("Nothing has that in its name.", ImGuiCol_TextDisabled);
    }

    std::vector<std::size_t> unfolded;
    for (std::size_t index = 0; index < rows_.size();) {
        const Row& row = rows_[unfolded.emplace_back(index++)];
        while (!row.is_open && index < rows_.size() && rows_[index].depth > row.depth) {
            ++index;
        }
    }
    ImGuiListClipper clipper;
    for (clipper.Begin(static_cast<int>(unfolded.size())); clipper.Step();) {
        for (int line = clipper.DisplayStart; line < clipper.DisplayEnd; ++line) {
            ImGui::PushID(static_cast<int>(unfolded[line]));
            show_row(workspace, rows_[unfolded[line]]);
            ImGui::PopID();
        }
    }
}

} // namespace viewer
