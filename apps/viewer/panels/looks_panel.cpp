#include "viewer/panels/looks_panel.hpp"

#include "viewer/live_view.hpp"
#include "viewer/panels/controls.hpp"

namespace viewer {

LooksPanel::LooksPanel(const inkpass::Context& context) : graph_{context} {
    std::vector<std::string> names = inkpass::Look::builtin_names();
    std::erase(names, "none");
    names.insert(names.begin(), "none");
    for (const std::string& name : names) {
        entries_.push_back({name, inkpass::Look::named(name)});
    }
}

void LooksPanel::draw_thumbnail(const Subject& subject, Entry& entry) {
    entry.is_current = true;
    entry.problem.clear();
    try {
        entry.thumbnail.resize(size_within(subject, settings_.size));
        graph_.look() = entry.look;
        graph_.render(subject.frame(settings_), entry.thumbnail.target());
    } catch (const inkpass::Error& error) {
        entry.problem = error.what();
    }
}

bool LooksPanel::show(Workspace& workspace, bool is_draft) {
    const ImGuiStyle& style = ImGui::GetStyle();
    const float width = std::floor(
        (ImGui::GetWindowWidth() - 2 * style.WindowPadding.x - style.ScrollbarSize - style.ItemSpacing.x) /
        2);
    const glm::vec2 size{width, std::floor(width * 0.62F)};

    // Of a town, a thumbnail shows only the middle: shrunk whole, its lines would clog.
    apps::RenderSettings settings = workspace.current_settings();
    constexpr std::size_t many_objects = 200;
    if (workspace.subject.scene && workspace.subject.scene->objects.size() > many_objects) {
        settings.camera.set_half_height(settings.camera.half_height() * 0.4F);
    }
    settings.size = size;
    settings.pixel_scale *= 0.6F;
    settings.draft = true;
    settings.stereo = apps::Stereo::none;
    const bool settled =
        !is_draft && !ImGui::IsAnyMouseDown() && !workspace.playing && workspace.subject.serial != 0;
    if (settled && (settings != settings_ || workspace.subject.serial != subject_)) {
        settings_ = settings;
        subject_ = workspace.subject.serial;
        workspace.subject.introduce_to(graph_);
        std::ranges::for_each(entries_, [](Entry& entry) { entry.is_current = false; });
    }

    bool drew = false;
    for (std::size_t index = 0; index < entries_.size(); ++index) {
        Entry& entry = entries_[index];
        if (index % 2 == 1) {
            ImGui::SameLine();
        }
        const glm::vec2 corner = to_glm(ImGui::GetCursorScreenPos());
        const glm::vec2 card = size + glm::vec2{0, ImGui::GetFrameHeight()};
        if (ImGui::InvisibleButton(entry.name.c_str(), to_imgui(card))) {
            workspace.open_look(entry.name);
        }
        if (settled && !drew && !entry.is_current && ImGui::IsItemVisible()) {
            draw_thumbnail(workspace.subject, entry);
            drew = true;
        }
        tooltip(entry.problem.empty() ? entry.look.description : entry.problem);

        ImDrawList& list = *ImGui::GetWindowDrawList();
        const ImGuiCol color = workspace.document.source() == entry.name ? ImGuiCol_ButtonActive
                               : ImGui::IsItemHovered()                  ? ImGuiCol_ButtonHovered
                                                                         : ImGuiCol_FrameBg;
        list.AddRectFilled(to_imgui(corner), to_imgui(corner + card), ImGui::GetColorU32(color));
        if (entry.problem.empty() && entry.thumbnail.texture() != 0) {
            const glm::vec2 extent{entry.thumbnail.size()};
            const glm::vec2 low = corner + glm::floor((size - extent) / 2.0F);
            list.AddImage(texture_id(entry.thumbnail.texture()), to_imgui(low), to_imgui(low + extent));
        }
        list.AddText(to_imgui(corner + glm::vec2{0, size.y} + to_glm(style.FramePadding)),
                     ImGui::GetColorU32(entry.problem.empty() ? ImGuiCol_Text : ImGuiCol_TextDisabled),
                     entry.name.c_str());
    }
    return drew;
}

} // namespace viewer
