#include "cli/sheet.hpp"

#include "cli/render.hpp"
#include "drafting/plans.hpp"
#include "files/fail.hpp"
#include "scene/framing.hpp"

namespace cli {
namespace {

/// Makes a parser's error one of usage.
template <class Parse>
auto parse_for(const std::string& option, Parse parse, std::string_view text) {
    try {
        return parse(text);
    } catch (const inkpass::Error& error) {
        throw CLI::ValidationError{option, error.what()};
    }
}

} // namespace

void SheetOptions::add_to(CLI::App& command, RenderRequest& request) {
    // CLI11 runs these in the order in which they are added, so the options above them have been read.
    const auto set_storey = [this, &request](const std::string& text) {
        storey = text;
        if (!request.eyes.eye && !request.direction) {
            request.direction = glm::vec3{0, 1, 0};
            request.orthographic = !request.fov;
        }
    };
    add_parsed(command, "--storey", "NAME", set_storey,
               "Cut 1.2 m above this floor, and look at it as a plan");

    const auto set_scale = [this, &request, &command](const std::string& text) {
        scale = parse_for("--scale", apps::parse_scale, text);
        const bool square_on = request.direction && std::ranges::count(apps::named_views, *request.direction,
                                                                       &apps::NamedView::direction) > 0;
        if (request.fov || !(request.orthographic || square_on)) {
            throw CLI::ValidationError{"--scale", fmt::format("a perspective has no scale: {}",
                                                              request.fov ? "give --ortho in place of --fov"
                                                                          : "add --ortho, or --view plan")};
        }
        request.orthographic = true;
        request.size.size = command.count("--size") > 0 ? request.size.size : "A3";
    };
    add_parsed(command, "--scale", "1:N", set_scale,
               "Be true to this scale on the paper of --size (default A3)")
        ->excludes("--ortho-height");
}

void SheetOptions::frame(apps::RenderSettings& settings, const RenderRequest& request,
                         const apps::Scene& scene) const {
    apps::Camera& camera = settings.camera;
    if (!camera.orthographic || !(scale || storey)) {
        return;
    }
    if (!request.eyes.eye && scale) {
        apps::check_fit(apps::center_camera(camera, scene, settings.options.sections), request.size.paper(),
                        *scale);
    } else if (!request.eyes.eye && !request.ortho_height) {
        apps::frame_plan(camera, scene, settings.options.sections, settings.aspect());
    }
    if (scale) {
        apps::set_scale(camera, settings.size.y * request.size.pixel_size(), *scale, !request.eyes.eye);
    }
}

void SunOptions::add_to(CLI::App& command) {
    const auto set_sun = [this](const std::string& text) {
        if (text.find(',') == std::string::npos) {
            moment = parse_for("--sun", apps::parse_moment, text);
            return;
        }
        const std::vector<double> angles = parse_numbers("--sun", text, 2);
        direction = apps::direction_from(static_cast<float>(std::fmod(angles[0], 360)),
                                         static_cast<float>(std::fmod(angles[1], 360)));
    };
    add_parsed(command, "--sun", "WHEN|AZIMUTH,ELEVATION", set_sun,
               "A time such as 2026-06-21T15:00+02:00, or degrees: 0 is south (+Z) and 90 is east (+X)");
    const auto set_place = [this](const std::string& text) {
        const std::vector<double> degrees = parse_numbers("--place", text, 2);
        if (std::abs(degrees[0]) > 90 || std::abs(degrees[1]) > 180) {
            throw CLI::ValidationError{
                "--place", "the latitude must be within 90 degrees, and the longitude within 180"};
        }
        if (!moment) {
            throw CLI::ValidationError{"--place",
                                       "it needs a date and time for --sun, such as 2026-06-21T15:00+02:00"};
        }
        place = {degrees[0], degrees[1]};
    };
    add_parsed(command, "--place", "LAT,LON", set_place,
               "Where on earth, in degrees north and east (default: as the file says)");
}

apps::Geolocation SunOptions::place_of(const apps::Scene& scene) const {
    if (const std::optional<apps::Geolocation> found = place ? place : scene.site) {
        return *found;
    }
    apps::fail("'{}' does not say where on earth it stands: give --place LAT,LON", scene.name);
}

std::optional<glm::vec3> SunOptions::towards(const apps::Scene& scene) const {
    if (!moment) {
        return direction;
    }
    const apps::Geolocation where = place_of(scene);
    const inkpass::drawing::SunPosition position = apps::sun_at(*moment, where);
    if (position.elevation <= 0) {
        apps::fail("at that time the sun is {:.1f} degrees below the horizon at {:.2f},{:.2f}",
                   -position.elevation, where.latitude, where.longitude);
    }
    return apps::towards_sun(scene, position);
}

} // namespace cli
