#include "viewer/live_view.hpp"

#include "viewer/toolkit.hpp"

#include <chrono>

namespace viewer {

glm::ivec2 size_within(const Subject& subject, glm::ivec2 room) {
    if (!subject.photograph) {
        return room;
    }
    const glm::vec2 size{subject.photograph->size()};
    const glm::vec2 fits = glm::vec2{room} / size;
    return glm::max(glm::ivec2{glm::round(size * std::min({fits.x, fits.y, 1.0F}))}, 1);
}

void LiveView::update(const Workspace& workspace, bool busy) {
    if (workspace.subject.serial == 0) {
        return;
    }
    try {
        Request request{workspace.current_settings(), workspace.current_look(), workspace.subject.serial,
                        workspace.split};
        if (request == drawn_) {
            return;
        }
        request.settings.supersample = busy && slow_ ? 1 : request.settings.supersample;
        if (request == drawn_) {
            return;
        }
        if (request.subject != drawn_.subject) {
            workspace.subject.introduce_to(graph_);
        }
        is_draft_ = request.settings.supersample != workspace.settings.supersample;
        drawn_ = std::move(request);
        draw(workspace.subject);
        error_.clear();
    } catch (const inkpass::Error& error) {
        error_ = error.what();
    }
}

void LiveView::draw(const Subject& subject) {
    const auto start = std::chrono::steady_clock::now();
    const apps::RenderSettings& settings = drawn_.settings;
    graph_.look() = drawn_.look;
    const std::optional<glm::vec2> depth_range =
        subject.compositor && settings.eyes() > 1 ? subject.compositor->shared_depth_range(graph_, settings)
                                                  : std::nullopt;
    spare_.resize(subject.compositor ? settings.eyes() : 1);
    for (int eye = 0; eye < std::ssize(spare_); ++eye) {
        const inkpass::Frame frame = subject.frame(settings, eye, depth_range);
        const auto paint = [&](inkpass::PassGraph& graph, apps::Surface& surface) {
            surface.resize(size_within(subject, subject.compositor ? settings.eye_size() : settings.size));
            inkpass::Target target = surface.target();
            target.alpha = frame.alpha == inkpass::Alpha::ignored ? frame.alpha : inkpass::Alpha::straight;
            graph.render(frame, target);
        };
        paint(graph_, spare_[eye].after);
        if (drawn_.split) {
            paint(plain_, spare_[eye].before);
        }
    }
    std::swap(eyes_, spare_);
    ++serial_;
    if (!is_draft()) {
        glFinish();
        slow_ = std::chrono::steady_clock::now() - start > std::chrono::milliseconds{40};
    }
}

std::optional<Hit> LiveView::pick(const Workspace& workspace, int eye, glm::vec2 place) const {
    if (!workspace.subject.compositor || workspace.subject.serial != drawn_.subject) {
        return std::nullopt;
    }
    const inkpass::Frame frame = workspace.subject.frame(drawn_.settings, eye);
    const glm::ivec2 size = drawn_.settings.eye_size() * drawn_.settings.supersample;
    const glm::vec2 upwards{place.x, 1 - place.y};
    const glm::ivec2 pixel = glm::clamp(glm::ivec2{upwards * glm::vec2{size}}, glm::ivec2{0}, size - 1);
    std::uint32_t object = 0;
    float depth = 1;
    glGetTextureSubImage(frame.object_id, 0, pixel.x, pixel.y, 0, 1, 1, 1, GL_RED_INTEGER, GL_UNSIGNED_INT,
                         sizeof object, &object);
    glGetTextureSubImage(frame.depth, 0, pixel.x, pixel.y, 0, 1, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT,
                         sizeof depth, &depth);
    const glm::vec4 point = glm::inverse(frame.projection * frame.view) *
                            glm::vec4{2.0F * glm::vec3{upwards, depth} - 1.0F, 1.0F};
    return object != 0 ? std::optional{Hit{object, glm::vec3{point} / point.w}} : std::nullopt;
}

inkpass::Plan LiveView::measure(const Workspace& workspace, const inkpass::PassGraph::Inspector& inspector) {
    const apps::Surface scratch{eyes_.at(0).after.size(), apps::Sample::uint8};
    return graph_.measure(workspace.subject.frame(drawn_.settings), scratch.target(), inspector);
}

} // namespace viewer
