#include "viewer/panels/profiler_panel.hpp"

#include "viewer/panels/controls.hpp"

#include <fmt/format.h>

namespace viewer {
namespace {

/// Ids and packed bits cannot be copied as colours: each value gets a colour of its own, and zero is black.
apps::Image false_colors(GLuint texture, glm::ivec2 size, glm::ivec2 small) {
    std::vector<std::uint32_t> values(static_cast<std::size_t>(size.x) * size.y);
    glGetTextureImage(texture, 0, GL_RED_INTEGER, GL_UNSIGNED_INT,
                      static_cast<GLsizei>(values.size() * sizeof values[0]), values.data());
    apps::Image image{small, apps::Sample::uint8, false};
    for (int y = 0; y < small.y; ++y) {
        for (int x = 0; x < small.x; ++x) {
            constexpr std::uint32_t scatter = 0x9E3779B9;
            const glm::ivec2 from = glm::ivec2{x, small.y - 1 - y} * size / small;
            const std::uint32_t hash = values[static_cast<std::size_t>(from.y) * size.x + from.x] * scatter;
            const glm::vec<4, std::uint8_t> color{hash >> 24U, hash >> 16U, hash >> 8U, 255};
            std::copy_n(&color.x, 4, &image.bytes[image.offset(x, y)]);
        }
    }
    return image;
}

/// A small, opaque copy with the top row first; a single channel shows as grey.
apps::Surface preview_of(GLuint texture) {
    const auto property = [&](GLenum name) {
        GLint value = 0;
        glGetTextureLevelParameteriv(texture, 0, name, &value);
        return value;
    };
    const glm::ivec2 size{property(GL_TEXTURE_WIDTH), property(GL_TEXTURE_HEIGHT)};
    const glm::vec2 shape = glm::vec2{size} / static_cast<float>(std::max(size.x, size.y));
    const glm::ivec2 small = glm::max(glm::ivec2{shape * em(40)}, 1);
    if (property(GL_TEXTURE_RED_TYPE) == GL_UNSIGNED_INT) {
        return apps::Surface{false_colors(texture, size, small)};
    }
    apps::Surface preview{small, apps::Sample::uint8};

    GLuint source = 0;
    glCreateFramebuffers(1, &source);
    glNamedFramebufferTexture(source, GL_COLOR_ATTACHMENT0, texture, 0);
    glBlitNamedFramebuffer(source, preview.target().framebuffer, 0, size.y, size.x, 0, 0, 0, preview.size().x,
                           preview.size().y, GL_COLOR_BUFFER_BIT, GL_LINEAR);
    glDeleteFramebuffers(1, &source);
    const bool grey = property(GL_TEXTURE_GREEN_SIZE) == 0;
    const std::array<GLint, 4> channels{GL_RED, grey ? GL_RED : GL_GREEN, grey ? GL_RED : GL_BLUE, GL_ONE};
    glTextureParameteriv(preview.texture(), GL_TEXTURE_SWIZZLE_RGBA, channels.data());
    return preview;
}

void show_preview(const apps::Surface& preview, const std::string& format, bool starts_row) {
    if (!starts_row) {
        ImGui::SameLine();
    }
    const glm::vec2 size{preview.size()};
    ImGui::Image(texture_id(preview.texture()), to_imgui(size / 4.0F));
    if (ImGui::IsItemHovered()) {
        ImGui::BeginTooltip();
        ImGui::TextUnformatted(format.c_str());
        ImGui::Image(texture_id(preview.texture()), to_imgui(size));
        ImGui::EndTooltip();
    }
}

} // namespace

void ProfilerPanel::measure(const Workspace& workspace, LiveView& live_view) {
    measured_ = live_view.serial();
    previews_.clear();
    plan_ = live_view.measure(workspace, [&](std::size_t draw, std::span<const std::uint32_t> textures) {
        previews_.resize(std::max(previews_.size(), draw + 1));
        for (const std::uint32_t texture : textures) {
            previews_[draw].push_back(preview_of(texture));
        }
    });
}

void ProfilerPanel::show_draw(std::size_t index) const {
    const inkpass::Plan::Draw& draw = plan_.draws[index];
    ImGui::Spacing();
    wrapped_text(fmt::format("{} {}: {}x{}, {:.2f} ms", draw.compute ? "Dispatch" : "Draw", index + 1,
                             draw.width, draw.height, draw.milliseconds.value_or(0)),
                 ImGuiCol_CheckMark);
    if (!draw.passes.empty()) {
        wrapped_text(fmt::format("{}", fmt::join(draw.passes, ", ")));
    }
    if (!draw.support.empty()) {
        wrapped_text(fmt::format("Also: {}", fmt::join(draw.support, ", ")), ImGuiCol_TextDisabled);
    }
    if (!draw.reason.empty()) {
        wrapped_text("Apart because " + draw.reason, ImGuiCol_TextDisabled);
    }
    for (std::size_t output = 0; index < previews_.size() && output < previews_[index].size(); ++output) {
        show_preview(previews_[index][output], output < draw.outputs.size() ? draw.outputs[output] : "",
                     output % 2 == 0);
    }
}

void ProfilerPanel::show(Workspace& workspace, LiveView& live_view) {
    if (live_view.serial() != measured_ && live_view.error().empty() &&
        (!live_view.is_draft() || workspace.playing)) {
        workspace.attempt([&] { measure(workspace, live_view); });
    }
    double total = 0;
    for (const inkpass::Plan::Draw& draw : plan_.draws) {
        total += draw.milliseconds.value_or(0);
    }
    constexpr double mebibyte = 1 << 20;
    wrapped_text(fmt::format("{} draws, {:.2f} ms, {:.1f} MiB of textures", plan_.draws.size(), total,
                             static_cast<double>(plan_.texture_bytes) / mebibyte));
    for (std::size_t index = 0; index < plan_.draws.size(); ++index) {
        show_draw(index);
    }
}

} // namespace viewer
