#pragma once

#include "viewer/pace.hpp"
#include "viewer/workspace.hpp"

#include <chrono>

namespace viewer {

/// What lies under a pixel of the picture.
struct Hit {
    std::uint32_t object = 0;
    glm::vec3 point{};
};

/// Keeps the picture up to date. It draws only after a change, and keeps the last good picture on an error.
class LiveView {
public:
    struct Eye {
        apps::Surface after;
        apps::Surface before; ///< Without the look, for the split view.
        glm::ivec2 size{0};   ///< The pixels that they fill on the screen. A draft has fewer of its own.
    };

    explicit LiveView(const inkpass::Context& context) : graph_{context}, plain_{context} {}

    /// While the user is `busy`, a change is drawn as a draft, as finely as the machine can keep up with.
    /// At rest, further calls refine it: to one sample a pixel, and then to what `inkpass render` draws.
    void update(const Workspace& workspace, bool busy);

    /// One or two; none before the first good picture.
    [[nodiscard]] const std::vector<Eye>& eyes() const { return eyes_; }

    /// Why the picture is out of date. Empty if it is not.
    [[nodiscard]] const std::string& error() const { return error_; }

    /// Changes with every new picture.
    [[nodiscard]] int serial() const { return serial_; }
    [[nodiscard]] bool is_draft() const { return settings_.draft; }

    /// `place` runs from 0 to 1, from the top left of an eye's picture.
    [[nodiscard]] std::optional<Hit> pick(const Workspace& workspace, int eye, glm::vec2 place) const;

    /// Draws the picture again, draw by draw.
    inkpass::Plan measure(const Workspace& workspace, const inkpass::PassGraph::Inspector& inspector);

private:
    struct Request {
        apps::RenderSettings settings;
        inkpass::Look look;
        int subject = 0;
        bool split = false;

        bool operator==(const Request&) const = default;
    };

    using Clock = std::chrono::steady_clock;

    /// The samples along a pixel's side with which to draw an unchanged request now.
    [[nodiscard]] float refinement(bool busy) const;
    void draw(const Subject& subject);

    inkpass::PassGraph graph_;
    inkpass::PassGraph plain_;
    std::vector<Eye> eyes_;
    std::vector<Eye> spare_;
    Request drawn_;
    apps::RenderSettings settings_; ///< Those of `drawn_`, at the fineness that it was drawn with.
    float fineness_ = 0;
    Clock::time_point changed_;
    std::string error_;
    int serial_ = 0;
    Pace pace_;
};

/// The largest size of the subject's shape within `room`.
glm::ivec2 size_within(const Subject& subject, glm::ivec2 room);

} // namespace viewer
