#include "drafting/plans.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"

#include <glm/glm.hpp>

#include <algorithm>
#include <limits>

namespace apps {
namespace {

constexpr float plan_height = 1.2F; // above the floor
constexpr double paper_margin = 5;  // in millimetres: printers leave it blank

std::string scale_name(double scale) {
    return scale >= 1 ? fmt::format("1:{:.9g}", scale) : fmt::format("{:.9g}:1", 1 / scale);
}

} // namespace

const Storey& find_storey(const Scene& scene, std::string_view name) {
    if (scene.storeys.empty()) {
        fail("'{}' has no storeys: cut it with --section HEIGHT --view plan", scene.name);
    }
    const std::string wanted = lower_case(std::string{name});
    std::vector<std::string_view> names;
    std::vector<const Storey*> partial;
    for (const Storey& storey : scene.storeys) {
        if (lower_case(storey.name) == wanted) {
            return storey;
        }
        if (!wanted.empty() && lower_case(storey.name).find(wanted) != std::string::npos) {
            partial.push_back(&storey);
        }
        names.push_back(storey.name);
    }
    if (partial.size() != 1) {
        fail("there is no storey {}: {}", in_quotes(name), suggest(name, names));
    }
    return *partial.front();
}

inkpass::materials::Section plan_section(const Storey& storey) {
    return {.point = {0, storey.elevation + plan_height, 0}};
}

inkpass::materials::Section usual_section(const Scene& scene) {
    if (!scene.storeys.empty()) {
        const auto remoteness = [&](const Storey& storey) {
            return std::abs(storey.elevation - scene.placement[3].y);
        };
        return plan_section(*std::ranges::min_element(scene.storeys, {}, remoteness));
    }
    constexpr int levels = 100;
    const float step = std::max(scene.bounds.size().y / levels, std::numeric_limits<float>::min());
    std::array<float, levels + 1> floor_areas{};
    for (const Instance& instance : scene.instances) {
        const Mesh& mesh = scene.meshes[instance.mesh];
        for (std::size_t first = 0; first + 2 < mesh.indices.size() && !instance.ground; first += 3) {
            const auto corner = [&](std::size_t index) {
                return glm::vec3{instance.transform *
                                 glm::vec4{mesh.true_position(mesh.indices[first + index]), 1}};
            };
            const glm::vec3 area = glm::cross(corner(1) - corner(0), corner(2) - corner(0));
            if (std::abs(area.y) > 100 * std::hypot(area.x, area.z)) {
                floor_areas.at(std::clamp<long>(std::lround((corner(0).y - scene.bounds.min.y) / step), 0,
                                                levels)) += std::abs(area.y);
            }
        }
    }
    const float least_floor = 0.2F * std::ranges::max(floor_areas);
    std::pair widest{0, 0};
    for (int below = 0, level = 1; level <= levels; ++level) {
        if (floor_areas[level] > least_floor || level == levels) {
            widest = level - below > widest.second - widest.first + 2 ? std::pair{below, level} : widest;
            below = level;
        }
    }
    return {
        .point = {0, scene.bounds.min.y + step * static_cast<float>(widest.first + widest.second) / 2, 0}};
}

const Storey* storey_cut_by(const Scene& scene, std::span<const inkpass::materials::Section> sections) {
    for (const Storey& storey : scene.storeys) {
        const inkpass::materials::Section plan = plan_section(storey);
        for (const inkpass::materials::Section& section : sections) {
            if (section.normal == plan.normal && std::abs(section.point.y - plan.point.y) < 1e-4F) {
                return &storey;
            }
        }
    }
    return nullptr;
}

Bounds kept_bounds(const Scene& scene, std::span<const inkpass::materials::Section> sections,
                   const glm::mat4& space) {
    Bounds bounds;
    std::vector<glm::vec3> polygon;
    std::vector<glm::vec3> kept;
    for (const Instance& instance : scene.instances) {
        const Mesh& mesh = scene.meshes[instance.mesh];
        for (std::size_t first = 0; first + 2 < mesh.indices.size() && !instance.ground; first += 3) {
            polygon.clear();
            for (const std::uint32_t index : std::span{mesh.indices}.subspan(first, 3)) {
                polygon.emplace_back(instance.transform * glm::vec4{mesh.true_position(index), 1});
            }
            for (const inkpass::materials::Section& section : sections) {
                kept.clear();
                for (std::size_t corner = 0; corner < polygon.size(); ++corner) {
                    const glm::vec3 next = polygon[(corner + 1) % polygon.size()];
                    const float height = glm::dot(polygon[corner] - section.point, section.normal);
                    const float next_height = glm::dot(next - section.point, section.normal);
                    if ((height > 0) != (next_height > 0)) {
                        kept.push_back(glm::mix(polygon[corner], next, height / (height - next_height)));
                    }
                    if (next_height <= 0) {
                        kept.push_back(next);
                    }
                }
                polygon.swap(kept);
            }
            for (const glm::vec3 corner : polygon) {
                bounds.include(space * glm::vec4{corner, 1});
            }
        }
    }
    return bounds;
}

glm::vec2 center_camera(Camera& camera, const Scene& scene,
                        std::span<const inkpass::materials::Section> sections) {
    const glm::mat4 view = camera.view();
    const Bounds bounds = kept_bounds(scene, sections, view);
    if (bounds.empty()) {
        return glm::vec2{2 * scene.bounds.radius()};
    }
    const glm::vec3 shift = glm::vec3{glm::vec2{bounds.center()}, 0} * glm::mat3{view};
    camera.eye += shift;
    camera.at += shift;
    return bounds.size();
}

void frame_plan(Camera& camera, const Scene& scene, std::span<const inkpass::materials::Section> sections,
                float aspect) {
    constexpr float margin = 1.2F;
    const glm::vec2 extent = center_camera(camera, scene, sections);
    camera.set_half_height(margin * std::max({extent.x / aspect, extent.y, 1e-3F * scene.bounds.radius()}) /
                           2);
}

void set_scale(Camera& camera, double height, double scale, bool may_back_off) {
    const auto half = static_cast<float>(height * scale / 2000);
    // The camera holds its height as an angle, which is exact only while it is not too wide.
    if (may_back_off && half > glm::distance(camera.eye, camera.at)) {
        camera = camera.backed_off(half);
    }
    camera.set_half_height(half);
}

double parse_scale(std::string_view text) {
    std::string_view rest = text;
    const std::optional<double> paper =
        parse_number(trimmed(take_until(rest, text.find('/') == text.npos ? ':' : '/')));
    const std::optional<double> world = parse_number(trimmed(rest));
    if (!paper || !world || *paper <= 0 || !(*world / *paper >= 1e-3 && *world / *paper <= 1e7)) {
        fail("{} is not a scale such as 1:100, from 1000:1 to 1:10000000", in_quotes(text));
    }
    return *world / *paper;
}

void check_fit(glm::dvec2 metres, glm::dvec2 paper, double scale) {
    const glm::dvec2 needed = metres * 1000.0 / glm::max(paper - 2 * paper_margin, paper / 2.0);
    const double least = std::max(needed.x, needed.y);
    if (least <= scale) {
        return;
    }
    const double power = std::pow(10.0, std::floor(std::log10(least)));
    const double usual = power * (least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
    fail("at {} the model takes {:.0f} x {:.0f} mm, too much for paper of {:.0f} x {:.0f} mm: it fits at {}",
         scale_name(scale), metres.x * 1000 / scale, metres.y * 1000 / scale, paper.x, paper.y,
         scale_name(usual));
}

} // namespace apps
