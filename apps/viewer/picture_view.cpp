#include "viewer/picture_view.hpp"

#include "viewer/navigation.hpp"
#include "viewer/toolkit.hpp"

#include <cmath>

namespace viewer {
namespace {

/// People are 1.65 units tall unless the scene is clearly not in metres.
float eye_height_in(const apps::Scene& scene) {
    const float height = scene.bounds.size().y;
    return height > 2.0F && height < 1000.0F ? 1.65F : 0.15F * std::max(height, 0.1F * scene.bounds.radius());
}

void turn(Workspace& workspace, glm::vec2 angles) {
    (workspace.tool == Tool::walk ? look_around : orbit)(workspace.settings.camera, angles);
}

void use_tool_on(Workspace& workspace, const Hit& hit) {
    apps::Camera& camera = workspace.settings.camera;
    if (workspace.tool == Tool::mask) {
        workspace.toggle_in_layer(hit.object);
    } else if (workspace.tool == Tool::walk) {
        stand_on(camera, hit.point, eye_height_in(*workspace.subject.scene));
    } else {
        camera.eye += hit.point - camera.at;
        camera.at = hit.point;
    }
}

/// Lets only some channels of what is drawn next through.
template <bool Red, bool Cyan>
void add_color_mask(ImDrawList& list) {
    list.AddCallback([](const ImDrawList*, const ImDrawCmd*) { glColorMask(Red, Cyan, Cyan, GL_TRUE); },
                     nullptr);
}

void draw_label(ImDrawList& list, const std::string& text, glm::vec2 anchor, glm::vec2 alignment) {
    const glm::vec2 padding{em(0.35F), em(0.15F)};
    const glm::vec2 size = to_glm(ImGui::CalcTextSize(text.c_str())) + 2.0F * padding;
    const glm::vec2 corner = glm::floor(anchor - size * alignment);
    list.AddRectFilled(to_imgui(corner), to_imgui(corner + size), IM_COL32(20, 20, 20, 190));
    list.AddText(to_imgui(corner + padding), IM_COL32_WHITE, text.c_str());
}

} // namespace

void PictureView::draw_eyes(const Workspace& workspace, const LiveView& live_view, glm::vec2 corner,
                            glm::vec2 size) const {
    ImDrawList& list = *ImGui::GetWindowDrawList();
    const bool anaglyph = workspace.settings.stereo == apps::Stereo::anaglyph && live_view.eyes().size() == 2;
    const glm::vec2 room{size.x / static_cast<float>(anaglyph ? 1 : live_view.eyes().size()), size.y};
    if (workspace.subject.scene &&
        !workspace.settings.transparent()) { // a software renderer pays for blending
        list.AddCallback([](const ImDrawList*, const ImDrawCmd*) { glDisable(GL_BLEND); }, nullptr);
    }
    for (std::size_t index = 0; index < live_view.eyes().size(); ++index) {
        const LiveView::Eye& eye = live_view.eyes()[index];
        const glm::vec2 extent = glm::vec2{eye.size} / to_glm(ImGui::GetIO().DisplayFramebufferScale);
        const glm::vec2 low = glm::floor(corner + (room - extent) / 2.0F +
                                         glm::vec2{anaglyph ? 0.0F : room.x * static_cast<float>(index), 0});
        if (anaglyph) {
            (index == 0 ? add_color_mask<true, false> : add_color_mask<false, true>)(list);
        }
        const float from = workspace.split && eye.before.size() == eye.after.size()
                               ? std::clamp((corner.x + split_ * size.x - low.x) / extent.x, 0.0F, 1.0F)
                               : 0.0F;
        const float seam = low.x + from * extent.x;
        if (from > 0) {
            list.AddImage(texture_id(eye.before.texture()), to_imgui(low), {seam, low.y + extent.y}, {0, 0},
                          {from, 1});
        }
        list.AddImage(texture_id(eye.after.texture()), {seam, low.y}, to_imgui(low + extent), {from, 0},
                      {1, 1});
    }
    add_color_mask<true, true>(list);
    list.AddCallback([](const ImDrawList*, const ImDrawCmd*) { glEnable(GL_BLEND); }, nullptr);

    if (workspace.split) {
        const float x = corner.x + split_ * size.x;
        list.AddLine({x, corner.y}, {x, corner.y + size.y}, ImGui::GetColorU32(ImGuiCol_CheckMark),
                     em(0.15F));
        draw_label(list, "Before", {x - em(0.5F), corner.y + em(0.5F)}, {1, 0});
        draw_label(list, "After", {x + em(0.5F), corner.y + em(0.5F)}, {0, 0});
    }
    if (workspace.subject.scene && !workspace.subject.scene->credit.empty()) {
        draw_label(list, workspace.subject.scene->credit, corner + size, {1, 1});
    }
}

void PictureView::follow_mouse(Workspace& workspace, const LiveView& live_view, glm::vec2 corner,
                               glm::vec2 size) {
    const ImGuiIO& io = ImGui::GetIO();
    const glm::vec2 place = (to_glm(io.MousePos) - corner) / size;
    const bool at_split =
        workspace.split && ImGui::IsItemHovered() && std::abs(place.x - split_) * size.x < em(0.6F);
    if (ImGui::IsItemActivated()) {
        drags_split_ = at_split;
        dragged_ = false;
    }
    if (at_split) {
        ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    }
    if (ImGui::IsItemActive() && drags_split_) {
        split_ = std::clamp(place.x, 0.0F, 1.0F);
    }
    if (!workspace.subject.scene) {
        return;
    }

    constexpr float degrees_per_height = 140.0F;
    constexpr float zoom_per_notch = 1.15F;
    const glm::vec2 drag = to_glm(io.MouseDelta) / size.y * glm::vec2{-1, 1};
    dragged_ = dragged_ || drags_split_ || ImGui::IsMouseDragging(ImGuiMouseButton_Left);
    if (ImGui::IsItemActive() && !drags_split_ && drag != glm::vec2{}) {
        if (!io.MouseDown[ImGuiMouseButton_Left] || io.KeyShift) {
            pan(workspace.settings.camera, drag);
        } else if (dragged_) {
            turn(workspace, drag * degrees_per_height);
        }
    }
    if (ImGui::IsItemHovered() && io.MouseWheel != 0) {
        zoom(workspace.settings.camera, std::pow(zoom_per_notch, io.MouseWheel),
             workspace.subject.scene->bounds.radius());
    }
    const bool clicked =
        workspace.tool == Tool::orbit
            ? ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)
            : ImGui::IsItemDeactivated() && ImGui::IsMouseReleased(ImGuiMouseButton_Left) && !dragged_;
    if (clicked) {
        const float across =
            place.x * (workspace.settings.stereo == apps::Stereo::side_by_side ? 2.0F : 1.0F);
        workspace.attempt([&] {
            if (const std::optional<Hit> hit =
                    live_view.pick(workspace, across >= 1 ? 1 : 0, {glm::fract(across), place.y})) {
                use_tool_on(workspace, *hit);
            }
        });
    }
}

void PictureView::show(Workspace& workspace, LiveView& live_view, glm::vec2 corner, glm::vec2 size,
                       bool busy) {
    ImGui::SetNextWindowPos(to_imgui(corner));
    ImGui::SetNextWindowSize(to_imgui(size));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2{});
    ImGui::Begin("Picture", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBackground |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
    ImGui::InvisibleButton("picture", to_imgui(size),
                           ImGuiButtonFlags_MouseButtonLeft | ImGuiButtonFlags_MouseButtonRight |
                               ImGuiButtonFlags_MouseButtonMiddle);
    if (!handles_.follow_mouse(workspace, corner, size)) {
        follow_mouse(workspace, live_view, corner, size);
    }
    live_view.update(workspace, busy);
    draw_eyes(workspace, live_view, corner, size);
    handles_.draw(workspace, corner, size);
    ImGui::End();
}

bool steer_with_keys(Workspace& workspace) {
    const auto axis = [](int negative, int positive) {
        return (ImGui::IsKeyDown(positive) ? 1.0F : 0.0F) - (ImGui::IsKeyDown(negative) ? 1.0F : 0.0F);
    };
    const glm::vec3 step{axis(GLFW_KEY_A, GLFW_KEY_D), axis(GLFW_KEY_Q, GLFW_KEY_E),
                         axis(GLFW_KEY_S, GLFW_KEY_W)};
    const glm::vec2 swing{axis(GLFW_KEY_LEFT, GLFW_KEY_RIGHT), axis(GLFW_KEY_DOWN, GLFW_KEY_UP)};
    const ImGuiIO& io = ImGui::GetIO();
    if (!workspace.subject.scene || io.KeyCtrl || (step == glm::vec3{} && swing == glm::vec2{})) {
        return false;
    }
    constexpr float longest_frame = 0.1F; // the first frame after a pause must not leap
    constexpr float degrees_per_second = 60.0F;
    const float seconds = std::min(io.DeltaTime, longest_frame) * (io.KeyShift ? 3.0F : 1.0F);
    apps::Camera& camera = workspace.settings.camera;
    walk(camera, step * seconds * camera.half_height());
    if (swing != glm::vec2{}) {
        turn(workspace,
             swing * seconds * (workspace.tool == Tool::walk ? -degrees_per_second : degrees_per_second));
    }
    return true;
}

} // namespace viewer
