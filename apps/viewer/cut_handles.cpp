#include "viewer/cut_handles.hpp"

#include "viewer/toolkit.hpp"

#include <glm/glm.hpp>

namespace viewer {
namespace {

constexpr float knob_radius = 0.55F; // in ems

/// Where a cut's handle is on the screen.
struct Handle {
    std::vector<std::array<glm::vec2, 2>> frame;
    glm::vec2 knob{};
    glm::vec2 travel{}; ///< Of the knob, for each world unit along the normal.
};

bool has_handles(const Workspace& workspace) {
    return workspace.shows_handles && workspace.subject.scene &&
           workspace.settings.stereo == apps::Stereo::none;
}

Handle handle_of(const Workspace& workspace, const inkpass::materials::Section& section, glm::vec2 corner,
                 glm::vec2 size) {
    const apps::Bounds& bounds = workspace.subject.scene->bounds;
    const apps::Viewpoint seen = workspace.subject.compositor->viewpoint(workspace.settings, 0);
    const auto on_screen = [&](glm::vec3 point) {
        const glm::vec4 clip = seen.projection * seen.view * glm::vec4{point, 1};
        return clip.w > 0 ? std::optional{corner + size * (0.5F + glm::vec2{clip.x, -clip.y} / (2 * clip.w))}
                          : std::nullopt;
    };
    const glm::vec3 across = glm::normalize(glm::cross(
        section.normal, std::abs(section.normal.y) < 0.9F ? glm::vec3{0, 1, 0} : glm::vec3{0, 0, 1}));
    const glm::vec3 along = glm::cross(section.normal, across);
    const glm::vec3 middle =
        bounds.center() + section.normal * glm::dot(section.point - bounds.center(), section.normal);
    const glm::vec3 right = across * (0.52F * glm::dot(glm::abs(across), bounds.size()));
    const glm::vec3 up = along * (0.52F * glm::dot(glm::abs(along), bounds.size()));
    const std::array corners{middle - right - up, middle + right - up, middle + right + up,
                             middle - right + up};

    // The knob is in the middle of the rightmost side, but never off the picture. Where the cut is seen
    // square on, dragging upwards moves it.
    Handle handle{.knob = corner + size * glm::vec2{0, 0.5F}, .travel = {0, -size.y / (4 * bounds.radius())}};
    for (std::size_t side = 0; side < corners.size(); ++side) {
        const glm::vec3 next = corners[(side + 1) % corners.size()];
        const auto from = on_screen(corners[side]);
        const auto to = on_screen(next);
        if (from && to) {
            handle.frame.push_back({*from, *to});
        }
        const float step = 0.01F * bounds.radius();
        const auto knob = on_screen((corners[side] + next) / 2.0F);
        const auto moved = on_screen((corners[side] + next) / 2.0F + section.normal * step);
        if (knob && moved && knob->x > handle.knob.x) {
            const bool square_on = std::abs((seen.view * glm::vec4{section.normal, 0}).z) > 0.95F;
            handle.knob = *knob;
            handle.travel = square_on ? handle.travel : (*moved - *knob) / step;
        }
    }
    handle.knob = glm::clamp(handle.knob, corner + em(1), glm::max(corner + size - em(1), corner + em(1)));
    return handle;
}

} // namespace

bool CutHandles::follow_mouse(Workspace& workspace, glm::vec2 corner, glm::vec2 size) {
    std::vector<inkpass::materials::Section>& sections = workspace.settings.options.sections;
    const ImGuiIO& io = ImGui::GetIO();
    const bool is_dragging =
        (ImGui::IsItemActive() || ImGui::IsItemDeactivated()) && !ImGui::IsItemActivated();
    if (!is_dragging || !has_handles(workspace) || held_ >= sections.size()) {
        held_.reset();
    }
    for (std::size_t index = 0; index < sections.size() && !is_dragging && has_handles(workspace); ++index) {
        const Handle handle = handle_of(workspace, sections[index], corner, size);
        if (ImGui::IsItemHovered() &&
            glm::distance(handle.knob, to_glm(io.MousePos)) < em(1.5F * knob_radius)) {
            held_ = index;
            pull_ = handle.travel / std::max(glm::dot(handle.travel, handle.travel), 1e-20F);
        }
    }
    if (!held_) {
        return false;
    }
    ImGui::SetMouseCursor(std::abs(pull_.x) > std::abs(pull_.y) ? ImGuiMouseCursor_ResizeEW
                                                                : ImGuiMouseCursor_ResizeNS);
    if (is_dragging) {
        inkpass::materials::Section& section = sections[*held_];
        const apps::Bounds& bounds = workspace.subject.scene->bounds;
        const float middle = glm::dot(bounds.center(), section.normal);
        const float reach = glm::dot(glm::abs(section.normal), bounds.size()) / 2;
        const float level = glm::dot(section.point, section.normal) + glm::dot(pull_, to_glm(io.MouseDelta));
        section.point = section.normal * std::clamp(level, middle - reach, middle + reach);
    }
    return true;
}

void CutHandles::draw(const Workspace& workspace, glm::vec2 corner, glm::vec2 size) const {
    const std::vector<inkpass::materials::Section>& sections = workspace.settings.options.sections;
    ImDrawList& list = *ImGui::GetWindowDrawList();
    constexpr ImU32 orange = IM_COL32(235, 110, 30, 255);
    for (std::size_t index = 0; index < sections.size() && has_handles(workspace); ++index) {
        const Handle handle = handle_of(workspace, sections[index], corner, size);
        for (const auto& [from, to] : handle.frame) {
            list.AddLine(to_imgui(from), to_imgui(to), orange, em(0.08F));
        }
        const float radius = em(knob_radius) * (held_ == index ? 1.25F : 1.0F);
        list.AddCircleFilled(to_imgui(handle.knob), radius, orange);
        const glm::vec2 way = handle.travel * (radius / std::max(glm::length(handle.travel), 1e-20F));
        for (const glm::vec2 tip : {way, -way}) {
            const glm::vec2 aside{-0.4F * tip.y, 0.4F * tip.x};
            list.AddTriangleFilled(to_imgui(handle.knob + 0.8F * tip),
                                   to_imgui(handle.knob + 0.25F * tip + aside),
                                   to_imgui(handle.knob + 0.25F * tip - aside), IM_COL32_WHITE);
        }
    }
}

} // namespace viewer
