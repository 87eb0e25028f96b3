#include "viewer/panels/scene_panel.hpp"

#include "drafting/plans.hpp"
#include "scene/framing.hpp"
#include "viewer/panels/controls.hpp"

#include <fmt/core.h>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <cmath>

namespace viewer {
namespace {

void show_scene_choice(Workspace& workspace) {
    const Subject& subject = workspace.subject;
    std::vector<std::string> names = apps::builtin_scene_names();
    auto chosen = static_cast<std::size_t>(std::ranges::find(names, subject.name) - names.begin());
    const bool is_file = chosen == names.size();
    if (is_file) {
        names.push_back(std::filesystem::path{subject.name}.filename().string());
    }
    if (choose("Scene", chosen, names, "Or drop a model, a map, an imposter or a photograph on the window")) {
        workspace.open(names[chosen]);
    }
    if (auto up = static_cast<std::size_t>(subject.up);
        is_file && subject.scene && choose("Up axis", up, {"Y", "Z"})) {
        workspace.open(subject.name, static_cast<apps::UpAxis>(up));
    }
}

void show_camera(Workspace& workspace) {
    apps::RenderSettings& settings = workspace.settings;
    constexpr auto views = static_cast<int>(apps::named_views.size());
    for (int index = 0; index < views; ++index) {
        if (row_button(std::string{apps::named_views[index].name}, index, views,
                       fmt::format("Key {}", index + 1))) {
            show_named_view(workspace, index);
        }
    }
    if (row_button("Frame all", 0, 2, "Key F")) {
        workspace.frame_scene();
    }
    if (row_button("Orthographic", 1, 2, "Key O", settings.camera.orthographic)) {
        toggle_orthographic(workspace);
    }
    if (!settings.camera.orthographic) {
        slide("Field of view", settings.camera.fov, 5, 120, "%.0f degrees");
    }
    if (auto stereo = static_cast<std::size_t>(settings.stereo);
        choose("Stereo", stereo, {"off", "side by side", "anaglyph"})) {
        settings.stereo = static_cast<apps::Stereo>(stereo);
    }
    if (settings.stereo != apps::Stereo::none) {
        slide("World scale (+, -)", workspace.world_scale, 0.1F, 10.0F, "%.2f");
    }
}

/// A click shows a storey's plan, and a second one takes the cut away again.
void show_storeys(Workspace& workspace, const apps::Scene& scene) {
    std::vector<inkpass::materials::Section>& sections = workspace.settings.options.sections;
    const apps::Storey* shown = apps::storey_cut_by(scene, sections);
    for (auto storey = scene.storeys.rbegin(); storey != scene.storeys.rend(); ++storey) {
        ImGui::PushID(&*storey);
        const bool clicked = row_button(storey->name, 0, 1, "Its floor plan", shown == &*storey);
        ImGui::PopID();
        if (clicked && shown == &*storey) {
            sections.clear();
        } else if (clicked) {
            sections.resize(1); // the first one keeps its style
            sections[0].point = apps::plan_section(*storey).point;
            sections[0].normal = apps::plan_section(*storey).normal;
            show_named_view(workspace, 0);
            apps::frame_plan(workspace.settings.camera, scene, sections, workspace.settings.aspect());
        }
    }
}

void show_light(Workspace& workspace) {
    apps::RenderOptions& options = workspace.settings.options;
    int index = 0;
    for (const auto& [name, shown] : {std::pair{"Ground", &options.ground},
                                      {"Shadows", &options.shadows},
                                      {"Sky", &options.sky},
                                      {"Textures", &options.textures}}) {
        *shown = *shown != row_button(name, index++, 4, {}, *shown);
    }
    options.opaque_glass = options.opaque_glass != row_button("Opaque glass", 0, 1, {}, options.opaque_glass);
    if (!options.sky) {
        label("Background");
        ImGui::ColorEdit3("##background", &options.background.r, ImGuiColorEditFlags_DisplayHex);
    }
    workspace.sun.x = std::remainder(workspace.sun.x, 360.0F);
    slide("Sun direction", workspace.sun.x, -180, 180, "%.0f degrees");
    slide("Sun height", workspace.sun.y, 2, 90, "%.0f degrees");
}

void show_material(Workspace& workspace) {
    apps::RenderOptions& options = workspace.settings.options;
    const auto kinds = apps::material_kinds();
    std::vector<std::string> names{"the scene's own"};
    std::size_t chosen = 0;
    for (const auto& [name, kind] : kinds) {
        chosen = options.material && options.material->index() == kind.index() ? names.size() : chosen;
        names.push_back(name);
    }
    if (choose("Material", chosen, names)) {
        options.material = chosen == 0 ? std::nullopt : std::optional{kinds[chosen - 1].second};
        options.own_colors = options.own_finish = true;
    }
    if (options.material) {
        const std::string changed = edit_settings(workspace, apps::settings_of(*options.material));
        options.own_colors = options.own_colors && changed != "color";
        options.own_finish = options.own_finish && changed != "metallic" && changed != "roughness";
    }
}

void show_section(inkpass::materials::Section& section, const apps::Scene& scene) {
    const apps::Bounds& bounds = scene.bounds;
    std::vector<std::string> sides{"the top"};
    for (const apps::NamedView& view : std::span{apps::named_views}.subspan(1)) {
        sides.push_back(fmt::format("the {}", view.name));
    }
    const auto* view = std::ranges::find(apps::named_views, section.normal, &apps::NamedView::direction);
    if (auto side = static_cast<std::size_t>(view - apps::named_views.begin());
        choose("Cuts away", side, sides)) {
        section.normal = apps::named_views.at(side).direction;
        section.point =
            side == 0 ? apps::usual_section(scene).point : bounds.center() * glm::abs(section.normal);
    }
    const int axis = section.normal.x != 0 ? 0 : section.normal.y != 0 ? 1 : 2;
    slide("At", section.point[axis], bounds.min[axis], bounds.max[axis], "%.4g");
}

void show_sections(Workspace& workspace, const apps::Scene& scene) {
    constexpr std::size_t most_sections = 6;
    std::vector<inkpass::materials::Section>& sections = workspace.settings.options.sections;
    label("Section cuts");
    if (row_button("Add", 0, 2) && sections.size() < most_sections) {
        sections.push_back(apps::usual_section(scene));
    }
    if (row_button("Remove", 1, 2) && !sections.empty()) {
        sections.pop_back();
    }
    for (std::size_t index = 0; index < sections.size(); ++index) {
        ImGui::PushID(static_cast<int>(index));
        show_section(sections[index], scene);
        ImGui::PopID();
    }
    if (sections.empty()) {
        return;
    }
    edit_settings(workspace, apps::settings_of(sections.front()));
    for (inkpass::materials::Section& section : sections) { // all share one style, as on the command line
        inkpass::materials::Section styled = sections.front();
        styled.point = section.point;
        styled.normal = section.normal;
        section = styled;
    }
}

} // namespace

void show_named_view(Workspace& workspace, std::size_t index) {
    workspace.settings.camera.orthographic = true;
    workspace.frame_scene(apps::named_views.at(index).direction);
    workspace.follows_storyline = false;
}

void toggle_orthographic(Workspace& workspace) {
    apps::Camera& camera = workspace.settings.camera;
    camera.orthographic = !camera.orthographic;
    const float usual_distance = camera.half_height() / std::tan(glm::radians(apps::Camera{}.fov) / 2);
    const float clear_of_scene =
        workspace.subject.scene ? 2 * workspace.subject.scene->bounds.radius() : 0.0F;
    camera =
        camera.backed_off(camera.orthographic ? std::max(usual_distance, clear_of_scene) : usual_distance);
}

void show_scene_panel(Workspace& workspace) {
    show_scene_choice(workspace);
    if (!workspace.subject.scene) {
        return;
    }
    const apps::Scene& scene = *workspace.subject.scene;
    if (!scene.storeys.empty()) {
        heading("Storeys");
        show_storeys(workspace, scene);
    }
    heading("Camera");
    show_camera(workspace);
    heading("Light");
    show_light(workspace);
    heading("Surfaces");
    show_material(workspace);
    show_sections(workspace, scene);
    if (scene.environment.circling_lamps) {
        heading("Waves, terrain and lamps");
        edit_settings(workspace, apps::settings_of(workspace.settings.options.waves));
    }
    if (!scene.environment.crowds.empty()) {
        heading("Imposters");
        edit_settings(workspace, apps::settings_of(workspace.settings.options.imposter));
    }
}

} // namespace viewer
