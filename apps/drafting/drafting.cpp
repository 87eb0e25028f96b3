#include "drafting/drafting.hpp"

#include "drafting/plans.hpp"
#include "files/fail.hpp"
#include "files/files.hpp"
#include "import/images/png.hpp"
#include "scene/framing.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <map>

namespace apps {
namespace {

namespace drawing = inkpass::drawing;

/// Files often repeat a material for each object. Those that have the same name and look get one number.
std::vector<std::uint32_t> number_materials(const Scene& scene) {
    std::map<std::tuple<std::string, std::array<float, 5>, std::optional<std::size_t>>, std::uint32_t> known;
    std::vector<std::uint32_t> numbers;
    for (const Material& material : scene.materials) {
        const auto [red, green, blue, alpha] = material.color;
        const auto next = static_cast<std::uint32_t>(known.size());
        numbers.push_back(
            known
                .try_emplace({material.name, {red, green, blue, alpha, material.opacity}, material.color_map},
                             next)
                .first->second);
    }
    return numbers;
}

/// Whether the box about all but the ground lies wholly outside one side of the view, or beyond a section.
bool is_out_of_view(const Scene& scene, const drawing::View& view) {
    const glm::dmat4 rows = glm::transpose(view.projection * view.view);
    std::vector<glm::dvec4> planes{rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1], rows[3] - rows[1],
                                   rows[3] + rows[2]};
    for (const auto& [point, normal] : view.sections) {
        planes.emplace_back(-normal, glm::dot(normal, point));
    }
    return std::ranges::any_of(planes, [&](const glm::dvec4& plane) {
        return std::ranges::all_of(scene.bounds.corners(), [&](glm::vec3 corner) {
            return glm::dot(plane, glm::dvec4{corner, 1}) < 0;
        });
    });
}

drawing::Sheet sheet_for(const Scene& scene, const RenderSettings& settings, const DraftSettings& draft,
                         const drawing::View& view, double scale) {
    drawing::Sheet sheet{.title = scene.name,
                         .credit = scene.credit,
                         .scale_bar = true,
                         .underlay = draft.underlay,
                         .underlay_size = glm::dvec2{settings.size} * draft.pixel_size};
    if (const Storey* storey = storey_cut_by(scene, settings.options.sections)) {
        sheet.title += ", " + storey->name;
    }
    constexpr double sine_of_a_view_from_above = 0.25;
    if (settings.camera.orthographic && view.view[1].z > sine_of_a_view_from_above) {
        sheet.north = view.view * glm::dvec4{scene.north, 0};
    }
    // A plan keeps the coordinates of its file.
    sheet.origin = -glm::dvec2{view.view * scene.placement[3]} - draft.paper / 2.0 * scale;
    if (std::error_code ignored; std::filesystem::exists(INKPASS_FONT, ignored)) {
        sheet.font = INKPASS_FONT;
    }
    return sheet;
}

} // namespace

drawing::Style load_style(const std::string& name) {
    const std::filesystem::path path = name;
    const std::vector<std::string> builtins = drawing::Style::builtin_names();
    const bool is_file = std::ranges::count(builtins, name) == 0 &&
                         (path.has_extension() || path.has_parent_path() || std::filesystem::exists(path));
    return is_file ? drawing::Style::read(path) : drawing::Style::named(name);
}

drawing::Model drawing_model(const Scene& scene, const RenderOptions& options, bool opaque_glass) {
    const std::vector<std::uint32_t> materials = number_materials(scene);
    drawing::Model model;
    for (const Mesh& mesh : scene.meshes) {
        const Material& material = scene.materials[mesh.material];
        const bool glass = material.opacity < 1 || (material.color.a < 1 && material.alpha_cutoff == 0);
        drawing::Mesh& copy = model.meshes.emplace_back(drawing::Mesh{.indices = mesh.indices,
                                                                      .material = materials[mesh.material],
                                                                      .see_through = glass && !opaque_glass});
        copy.positions.reserve(mesh.vertices.size());
        for (std::size_t vertex = 0; vertex < mesh.vertices.size(); ++vertex) {
            copy.positions.emplace_back(mesh.true_position(vertex));
            copy.normals.push_back(mesh.vertices[vertex].normal);
        }
    }
    const bool has_plain_ground =
        scene.ground_id != 0 && std::ranges::count(scene.instances, true, &Instance::ground) == 1;
    for (const Instance& instance : scene.instances) {
        if ((instance.ground && !options.ground) || options.hidden.contains(instance.object_id) ||
            instance.motion == Motion::particles) {
            continue;
        }
        glm::dmat4 transform{instance.transform};
        if (instance.object_id == scene.ground_id && has_plain_ground) {
            transform[3].y =
                scene.bounds.min.y; // a picture needs it a little lower, but that would be a second line
        }
        model.instances.push_back({instance.mesh, transform, instance.object_id, !instance.ground});
    }
    return model;
}

drawing::View drawing_view(const Scene& scene, const RenderSettings& settings, const DraftSettings& draft) {
    const glm::dvec2 share = glm::dvec2{settings.size} * draft.pixel_size / draft.paper;
    drawing::View view{.view = glm::dmat4{settings.camera.view()},
                       .projection = glm::scale(glm::dmat4{1}, {share, 1}) *
                                     glm::dmat4{fit_projection(scene, settings.camera, settings.aspect())},
                       .size = draft.paper,
                       .crease_angle = draft.style.crease_angle,
                       .hidden_lines = draft.hidden_lines};
    for (const inkpass::materials::Section& section : settings.options.sections) {
        view.sections.push_back({section.point, section.normal});
    }
    if (draft.shadows && draft.style.shadow.pattern != drawing::Pattern::none) {
        view.sun = settings.options.sun;
    }
    return view;
}

std::string render_underlay(Compositor& compositor, inkpass::PassGraph& graph, const RenderSettings& settings,
                            const Progress& progress) {
    PngEncoder png{settings.size, {}};
    compositor.render(
        graph, settings, [&](const Image& band) { png.add(band); }, progress);
    return std::string{png.bytes()};
}

bool is_drawing(const std::filesystem::path& path) {
    const std::string extension = extension_of(path);
    return extension == ".svg" || extension == ".pdf" || extension == ".dxf";
}

void write_drawing(const std::filesystem::path& path, const Scene& scene, const RenderSettings& settings,
                   const DraftSettings& draft) {
    const drawing::View view = drawing_view(scene, settings, draft);
    const drawing::Drawing lines =
        is_out_of_view(scene, view)
            ? drawing::Drawing{}
            : drawing::draw(drawing_model(scene, settings.options, draft.opaque_glass), view);
    if (lines.cut.empty() && lines.silhouette.empty() && lines.crease.empty() && lines.border.empty()) {
        fail("there is nothing to draw: no edge of '{}' is in view{}", scene.name,
             view.sections.empty() ? "" : " that the sections leave");
    }
    const std::string extension = extension_of(path);
    const auto write = extension == ".pdf"   ? drawing::to_pdf
                       : extension == ".dxf" ? drawing::to_dxf
                                             : drawing::to_svg;
    write_file(path, write(lines, draft.style, sheet_for(scene, settings, draft, view, lines.scale)));
}

std::vector<std::string> drawing_notes(const Scene& scene) {
    std::vector<std::string> notes;
    if (!scene.environment.crowds.empty()) {
        notes.emplace_back("imposters have no edges, and are left out of the drawing");
    }
    if (std::ranges::any_of(scene.instances,
                            [](const Instance& each) { return each.motion != Motion::none; })) {
        notes.emplace_back("waves and terrain are drawn flat and at rest");
    }
    if (std::ranges::any_of(scene.materials,
                            [](const Material& each) { return each.alpha_cutoff > 0 && each.color_map; })) {
        notes.emplace_back(
            "shapes that a texture cuts out, such as leaves, are drawn as their whole polygons");
    }
    return notes;
}

} // namespace apps
