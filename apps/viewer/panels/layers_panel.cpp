#include "viewer/panels/layers_panel.hpp"

#include "files/text.hpp"
#include "viewer/panels/controls.hpp"

#include <fmt/format.h>

namespace viewer {
namespace {

using Layers = std::vector<inkpass::Layer>;

/// Layers refer to each other by name, so no two should share one.
void insert_layer(Workspace& workspace, inkpass::Layer layer) {
    Layers& layers = workspace.document.look().layers;
    for (int copy = 2; std::ranges::find(layers, layer.name(), &inkpass::Layer::name) != layers.end();
         ++copy) {
        layer.options.name = fmt::format("{}_{}", layer.effect.name(), copy);
    }
    workspace.selected = workspace.selected_layer() != nullptr ? workspace.selected + 1 : 0;
    layers.insert(layers.begin() + static_cast<std::ptrdiff_t>(workspace.selected), std::move(layer));
}

void redirect_inputs(Layers& layers, const std::string& from, const std::string& to) {
    for (inkpass::Layer& layer : layers) {
        layer.options.input = layer.options.input == from ? to : layer.options.input;
    }
}

void move_layer(Workspace& workspace, std::size_t from, std::size_t to) {
    Layers& layers = workspace.document.look().layers;
    for (; from != to && to < layers.size(); from = from < to ? from + 1 : from - 1) {
        std::swap(layers[from], layers[from < to ? from + 1 : from - 1]);
        workspace.selected = to;
    }
}

void show_stack(Workspace& workspace) {
    constexpr const char* payload_type = "layer";
    Layers& layers = workspace.document.look().layers;
    std::optional<std::pair<std::size_t, std::size_t>> dropped;
    for (std::size_t index = layers.size(); index-- > 0;) {
        ImGui::PushID(static_cast<int>(index));
        ImGui::Checkbox("##enabled", &layers[index].options.enabled);
        ImGui::SameLine();
        const std::string text =
            layers[index].name() + (layers[index].options.mask == inkpass::Mask{} ? "" : "  (masked)");
        ImGui::PushStyleVar(ImGuiStyleVar_SelectableTextAlign, {0.0F, 0.5F});
        const ImVec2 size{ImGui::GetContentRegionAvail().x - em(0.25F), ImGui::GetFrameHeight() - em(0.25F)};
        if (ImGui::Selectable((text + "###layer").c_str(), index == workspace.selected, 0, size)) {
            workspace.selected = index;
        }
        ImGui::PopStyleVar();
        if (ImGui::BeginDragDropSource()) {
            ImGui::SetDragDropPayload(payload_type, &index, sizeof index);
            ImGui::TextUnformatted(text.c_str());
            ImGui::EndDragDropSource();
        }
        if (ImGui::BeginDragDropTarget()) {
            if (const ImGuiPayload* payload = ImGui::AcceptDragDropPayload(payload_type)) {
                dropped = {*static_cast<const std::size_t*>(payload->Data), index};
            }
            ImGui::EndDragDropTarget();
        }
        ImGui::PopID();
    }
    if (dropped && dropped->first < layers.size()) {
        move_layer(workspace, dropped->first, dropped->second);
    }
}

void show_options(Workspace& workspace, inkpass::Layer& layer) {
    Layers& layers = workspace.document.look().layers;
    inkpass::LayerOptions& options = layer.options;
    label("Name");
    if (std::string name = layer.name(); enter_text("##name", name)) {
        // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the next line changes the name.
        const std::string before = layer.name();
        options.name = name;
        redirect_inputs(layers, before, layer.name());
    }
    std::vector<std::string> inputs{"previous", "scene"};
    std::ranges::transform(std::span{layers}.first(workspace.selected), std::back_inserter(inputs),
                           &inkpass::Layer::name);
    if (auto input = static_cast<std::size_t>(std::ranges::find(inputs, options.input) - inputs.begin());
        choose("Reads", input, inputs, "The picture that the effect works on")) {
        options.input = inputs[input];
    }
    if (auto blend = static_cast<std::size_t>(options.blend);
        choose("Blend", blend, {inkpass::blend_names().begin(), inkpass::blend_names().end()})) {
        options.blend = static_cast<inkpass::Blend>(blend);
    }
    slide("Opacity", options.opacity, 0, 1, "%.2f");
}

void show_mask(Workspace& workspace, inkpass::Mask& mask) {
    label("Mask", "Where the layer applies");
    if (row_button("Pick", 0, 2, "Click objects in the picture (M)", workspace.tool == Tool::mask)) {
        workspace.tool = workspace.tool == Tool::mask ? Tool::orbit : Tool::mask;
    }
    if (row_button("Clear", 1, 2)) {
        mask = {};
    }
    if (mask == inkpass::Mask{} && workspace.tool != Tool::mask) {
        return;
    }
    label("Objects");
    wrapped_text(mask.objects.empty() ? "none" : fmt::format("{}", fmt::join(mask.objects, ", ")),
                 ImGuiCol_TextDisabled);
    label("By name", "Names, classes, storeys, materials or patterns with *, with semicolons between them");
    if (std::string names = fmt::format("{}", fmt::join(mask.names, "; ")); enter_text("##names", names)) {
        mask.names.clear();
        for (std::string_view rest = names; !apps::trimmed(rest).empty();) {
            mask.names.emplace_back(apps::trimmed(apps::take_until(rest, ';')));
        }
    }
    const float reach = 2 * glm::distance(workspace.settings.camera.eye, workspace.settings.camera.at);
    label("By distance");
    if (bool limited = mask.depth.has_value(); ImGui::Checkbox("##by depth", &limited)) {
        mask.depth = limited ? std::optional{glm::vec2{0, reach / 2}} : std::nullopt;
    }
    if (mask.depth) {
        slide("From", mask.depth->x, 0, mask.depth->y);
        slide("To", mask.depth->y, mask.depth->x, std::max(reach, mask.depth->y));
    }
    label("Invert");
    ImGui::Checkbox("##invert", &mask.invert);
    slide("Feather", mask.feather, 0, 256, "%.0f pixels");
}

} // namespace

void remove_selected_layer(Workspace& workspace) {
    if (const inkpass::Layer* layer = workspace.selected_layer()) {
        Layers& layers = workspace.document.look().layers;
        redirect_inputs(layers, std::string{layer->name()}, inkpass::LayerOptions{}.input);
        layers.erase(layers.begin() + static_cast<std::ptrdiff_t>(workspace.selected));
    }
}

void LayersPanel::show_effects(Workspace& workspace) {
    if (std::exchange(offers_effects_, false)) {
        search_.clear();
        ImGui::OpenPopup("Effects");
    }
    ImGui::SetNextWindowPos(ImGui::GetCursorScreenPos(), ImGuiCond_Appearing);
    ImGui::SetNextWindowSize({em(20), em(18)});
    if (!ImGui::BeginPopup("Effects")) {
        return;
    }
    if (ImGui::IsWindowAppearing()) {
        ImGui::SetKeyboardFocusHere();
    }
    ImGui::SetNextItemWidth(-FLT_MIN);
    const bool entered = ImGui::InputTextWithHint("##search", "Search, then Enter", &search_,
                                                  ImGuiInputTextFlags_EnterReturnsTrue);
    ImGui::BeginChild("list");
    const inkpass::Effect* chosen = nullptr;
    std::string family;
    for (const inkpass::Effect& effect : inkpass::Catalogue::builtin().effects()) {
        const inkpass::Declaration& declared = effect.declaration();
        if ((declared.name() + ' ' + declared.family()).find(apps::lower_case(search_)) ==
            std::string::npos) {
            continue;
        }
        if (std::exchange(family, declared.family()) != declared.family()) {
            heading(family.c_str());
        }
        if (ImGui::Selectable(declared.name().c_str()) ||
            (entered && (chosen == nullptr || declared.name() == search_))) {
            chosen = &effect;
        }
        tooltip(declared.help());
    }
    ImGui::EndChild();
    if (chosen != nullptr) {
        insert_layer(workspace, {*chosen});
    }
    if (chosen != nullptr || ImGui::IsKeyPressed(GLFW_KEY_ESCAPE)) {
        ImGui::CloseCurrentPopup();
    }
    ImGui::EndPopup();
}

void LayersPanel::show(Workspace& workspace) {
    offers_effects_ =
        row_button("Add", 0, 5, "Add an effect above the selected layer (N)") || offers_effects_;
    ImGui::BeginDisabled(workspace.selected_layer() == nullptr);
    if (row_button("Copy", 1, 5)) {
        insert_layer(workspace, *workspace.selected_layer());
    }
    if (row_button("Up", 2, 5, "Layers can also be dragged")) {
        move_layer(workspace, workspace.selected, workspace.selected + 1);
    }
    if (row_button("Down", 3, 5)) {
        move_layer(workspace, workspace.selected, workspace.selected - 1);
    }
    if (row_button("Delete", 4, 5, "Remove the selected layer (Delete)")) {
        remove_selected_layer(workspace);
    }
    ImGui::EndDisabled();
    show_effects(workspace);
    show_stack(workspace);

    inkpass::Layer* layer = workspace.selected_layer();
    if (layer == nullptr) {
        wrapped_text("No layers yet. Add one, or start from one of the Looks.", ImGuiCol_TextDisabled);
        return;
    }
    ImGui::PushID(static_cast<int>(workspace.selected));
    ImGui::Spacing();
    wrapped_text(layer->effect.declaration().help(), ImGuiCol_TextDisabled);
    show_options(workspace, *layer);
    show_mask(workspace, layer->options.mask);
    heading("Parameters");
    edit_effect(workspace, layer->effect);
    ImGui::PopID();
}

} // namespace viewer
