#pragma once

#include "cli/options.hpp"
#include "drafting/sunlight.hpp"
#include "render/compositor.hpp"

namespace cli {

struct RenderRequest;

/// --scale and --storey.
struct SheetOptions {
    std::optional<double> scale; ///< 100 for 1:100.
    std::optional<std::string> storey;

    /// Call it after the options for the size and the camera are added: it completes what they leave open.
    void add_to(CLI::App& command, RenderRequest& request);

    /// Frames what the sections leave, at the scale.
    void frame(apps::RenderSettings& settings, const RenderRequest& request, const apps::Scene& scene) const;
};

/// --sun and --place.
struct SunOptions {
    std::optional<glm::vec3> direction;
    std::optional<apps::Moment> moment;
    std::optional<apps::Geolocation> place;

    void add_to(CLI::App& command);
    [[nodiscard]] bool given() const { return direction || moment; }

    /// --place, or else the scene's own.
    [[nodiscard]] apps::Geolocation place_of(const apps::Scene& scene) const;

    /// Towards the sun, if one is given.
    [[nodiscard]] std::optional<glm::vec3> towards(const apps::Scene& scene) const;
};

} // namespace cli
