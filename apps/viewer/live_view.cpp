#include "viewer/live_view.hpp"

#include "viewer/toolkit.hpp"

#include <algorithm>

namespace viewer {
namespace {

/// The same picture at one sample a pixel, and with fewer pixels if `fineness` is below 1.
apps::RenderSettings draft_of(apps::RenderSettings settings, float fineness) {
    settings.size = glm::max(glm::ivec2{glm::round(glm::vec2{settings.size} * fineness)}, 2);
    settings.pixel_scale *= fineness;
    settings.supersample = 1;
    settings.draft = true;
    return settings;
}

void enlarge_smoothly(const apps::Surface& surface, bool smoothly) {
    glTextureParameteri(surface.texture(), GL_TEXTURE_MAG_FILTER, smoothly ? GL_LINEAR : GL_NEAREST);
    glTextureParameteri(surface.texture(), GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTextureParameteri(surface.texture(), GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

} // namespace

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
        const bool changed = request != drawn_;
        const auto finest = static_cast<float>(request.settings.supersample);
        const float fineness = !changed                               ? refinement(busy)
                               : busy && workspace.subject.compositor ? std::min(pace_.fineness(), finest)
                                                                      : finest;
        if (!changed && fineness == fineness_) {
            return;
        }
        if (request.subject != drawn_.subject) {
            workspace.subject.introduce_to(graph_);
        }
        if (request.settings.time == drawn_.settings.time) { // no later frame would let a trail fade
            graph_.forget();
        }
        drawn_ = std::move(request);
        fineness_ = fineness;
        settings_ = fineness < finest ? draft_of(drawn_.settings, fineness) : drawn_.settings;
        settings_ = apps::with_selections(settings_, drawn_.look);
        draw(workspace.subject);
        changed_ = changed ? Clock::now() : changed_;
        error_.clear();
    } catch (const inkpass::Error& error) {
        error_ = error.what();
    }
}

float LiveView::refinement(bool busy) const {
    // A finer picture cannot be interrupted, so each waits out the pauses within a gesture.
    const Clock::duration rest = Clock::now() - changed_;
    if (!is_draft() || rest < std::chrono::milliseconds{150}) {
        return fineness_;
    }
    if (fineness_ < 1 || busy || rest < std::chrono::milliseconds{600}) {
        return 1;
    }
    return static_cast<float>(drawn_.settings.supersample);
}

void LiveView::draw(const Subject& subject) {
    const Clock::time_point start = Clock::now();
    const apps::RenderSettings& settings = settings_;
    graph_.look() = drawn_.look;
    const std::optional<glm::vec2> depth_range =
        subject.compositor && settings.eyes() > 1 ? subject.compositor->shared_depth_range(graph_, settings)
                                                  : std::nullopt;
    spare_.resize(subject.compositor ? settings.eyes() : 1);
    for (int eye = 0; eye < std::ssize(spare_); ++eye) {
        const inkpass::Frame frame = subject.frame(settings, eye, depth_range);
        const auto paint = [&](inkpass::PassGraph& graph, apps::Surface& surface) {
            surface.resize(size_within(subject, subject.compositor ? settings.eye_size() : settings.size));
            enlarge_smoothly(surface, fineness_ < 1);
            inkpass::Target target = surface.target();
            target.alpha = frame.alpha == inkpass::Alpha::ignored ? frame.alpha : inkpass::Alpha::straight;
            graph.render(frame, target);
        };
        paint(graph_, spare_[eye].after);
        spare_[eye].size = subject.compositor ? drawn_.settings.eye_size() : spare_[eye].after.size();
        if (drawn_.split) {
            paint(plain_, spare_[eye].before);
        }
    }
    std::swap(eyes_, spare_);
    ++serial_;
    if (subject.compositor) {
        glFinish();
        pace_.record(fineness_, std::chrono::duration<double>{Clock::now() - start}.count());
    }
}

std::optional<Hit> LiveView::pick(const Workspace& workspace, int eye, glm::vec2 place) const {
    if (!workspace.subject.compositor || workspace.subject.serial != drawn_.subject) {
        return std::nullopt;
    }
    const inkpass::Frame frame = workspace.subject.frame(settings_, eye);
    const glm::ivec2 size = settings_.eye_size() * settings_.supersample;
    const glm::vec2 upwards{place.x, 1 - place.y};
    const glm::ivec2 pixel = glm::clamp(glm::ivec2{upwards * glm::vec2{size}}, glm::ivec2{0}, size - 1);
    std::uint32_t object = 0;
    float depth = 1;
    for (const auto& [ids, depths] :
         {std::pair{frame.glass.object_id, frame.glass.depth}, {frame.object_id, frame.depth}}) {
        if (object == 0 && ids != 0) { // the glass layer holds only the panes that are in front
            glGetTextureSubImage(ids, 0, pixel.x, pixel.y, 0, 1, 1, 1, GL_RED_INTEGER, GL_UNSIGNED_INT,
                                 sizeof object, &object);
            glGetTextureSubImage(depths, 0, pixel.x, pixel.y, 0, 1, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT,
                                 sizeof depth, &depth);
        }
    }
    const glm::vec4 point = glm::inverse(frame.projection * frame.view) *
                            glm::vec4{2.0F * glm::vec3{upwards, depth} - 1.0F, 1.0F};
    return object != 0 ? std::optional{Hit{object, glm::vec3{point} / point.w}} : std::nullopt;
}

inkpass::Plan LiveView::measure(const Workspace& workspace, const inkpass::PassGraph::Inspector& inspector) {
    const apps::Surface scratch{eyes_.at(0).after.size(), apps::Sample::uint8};
    return graph_.measure(workspace.subject.frame(settings_), scratch.target(), inspector);
}

} // namespace viewer
