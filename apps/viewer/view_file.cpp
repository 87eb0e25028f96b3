// Points are in the coordinates of the model's file, as on the command line.
#include "viewer/view_file.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "files/text.hpp"
#include "import/json.hpp"
#include "render/settings.hpp"

#include <glm/glm.hpp>

namespace viewer {
namespace {

namespace fs = std::filesystem;
using apps::Json;

constexpr int view_version = 1;
constexpr std::size_t largest_view = std::size_t{16} << 20U;
constexpr std::array<std::pair<const char*, bool apps::RenderOptions::*>, 7> switches{
    {{"ground", &apps::RenderOptions::ground},
     {"shadows", &apps::RenderOptions::shadows},
     {"textures", &apps::RenderOptions::textures},
     {"opaque_glass", &apps::RenderOptions::opaque_glass},
     {"sky", &apps::RenderOptions::sky},
     {"own_colors", &apps::RenderOptions::own_colors},
     {"own_finish", &apps::RenderOptions::own_finish}}};

fs::path view_path(const fs::path& look) {
    return fs::absolute(look).replace_extension(".view.json");
}

bool is_builtin(const std::string& name) {
    return std::ranges::count(apps::builtin_scene_names(), name) > 0;
}

Json numbers_of(const glm::dvec3& vector) {
    return {vector.x, vector.y, vector.z};
}

glm::dvec3 vector_in(const Json& array) {
    return {array.at(0).get<double>(), array.at(1).get<double>(), array.at(2).get<double>()};
}

Json parameters_of(apps::Settings settings) {
    Json values = Json::object();
    for (const inkpass::Parameter& parameter : settings.declaration->parameters()) {
        values[parameter.name] = Json::parse(parameter.to_json(parameter.get(settings.owner)));
    }
    return values;
}

void set_parameters(apps::Settings settings, const Json& values) {
    for (const auto& entry : values.items()) {
        const inkpass::Parameter& parameter = settings.declaration->find(entry.key());
        parameter.set(settings.owner, parameter.parse(entry.value().dump()));
    }
}

Json read_view(const fs::path& look) {
    Json view = apps::parse_json(apps::decode_text(apps::read_bytes(view_path(look), largest_view)));
    if (const int version = view.value("version", 1); version > view_version) {
        apps::fail("version {} is newer than this release of Inkpass reads ({})", version, view_version);
    }
    return view;
}

SavedSubject subject_in(const Json& view, const fs::path& look) {
    const auto name = view.at("scene").get<std::string>();
    return {is_builtin(name) ? name : (view_path(look).parent_path() / name).lexically_normal().string(),
            view.at("up") == "z" ? apps::UpAxis::z : apps::UpAxis::y};
}

apps::RenderOptions options_in(const Json& view, const glm::dmat4& placement) {
    constexpr std::size_t most_sections = 6;
    apps::RenderOptions options;
    for (const auto& [name, member] : switches) {
        options.*member = view.value(name, options.*member);
    }
    const glm::vec3 background = vector_in(view.at("background"));
    options.background = {background.r, background.g, background.b};
    options.hidden = view.at("hidden").get<std::set<std::uint32_t>>();
    for (auto& [name, kind] : apps::material_kinds()) {
        if (const Json& values = apps::member(apps::member(view, "material"), name.c_str());
            !values.is_null()) {
            set_parameters(apps::settings_of(options.material.emplace(kind)), values);
        }
    }
    for (const Json& saved : view.at("sections")) {
        inkpass::materials::Section& section = options.sections.emplace_back();
        section.point = placement * glm::dvec4{vector_in(saved.at("point")), 1};
        section.normal = glm::normalize(placement * glm::dvec4{vector_in(saved.at("normal")), 0});
        set_parameters(apps::settings_of(section), saved.at("style"));
        if (options.sections.size() > most_sections ||
            !std::isfinite(glm::dot(section.point, section.normal))) {
            apps::fail("it may have up to {} sections, each with a point and a normal", most_sections);
        }
    }
    set_parameters(apps::settings_of(options.waves), apps::member(view, "waves"));
    set_parameters(apps::settings_of(options.imposter), apps::member(view, "imposter"));
    return options;
}

} // namespace

void write_view(const Workspace& workspace, const fs::path& look) {
    const fs::path path = view_path(look);
    const std::string& name = workspace.subject.name;
    const glm::dmat4 to_file = glm::inverse(workspace.subject.scene->placement);
    const apps::Camera& camera = workspace.settings.camera;
    apps::RenderOptions options = workspace.settings.options;
    const fs::path relative = fs::proximate(name, path.parent_path());
    Json view{{"version", view_version},
              {"scene", is_builtin(name) ? name : (fs::path{"."} / relative).string()},
              {"up", workspace.subject.up == apps::UpAxis::z ? "z" : "y"},
              {"eye", numbers_of(to_file * glm::dvec4{camera.eye, 1})},
              {"at", numbers_of(to_file * glm::dvec4{camera.at, 1})},
              {"fov", camera.fov},
              {"orthographic", camera.orthographic},
              {"sun", {workspace.sun.x, workspace.sun.y}},
              {"background", numbers_of({options.background.r, options.background.g, options.background.b})},
              {"hidden", options.hidden},
              {"sections", Json::array()},
              {"waves", parameters_of(apps::settings_of(options.waves))},
              {"imposter", parameters_of(apps::settings_of(options.imposter))}};
    for (const auto& [key, member] : switches) {
        view[key] = options.*member;
    }
    if (options.material) {
        const apps::Settings material = apps::settings_of(*options.material);
        view["material"][material.declaration->name()] = parameters_of(material);
    }
    for (inkpass::materials::Section& section : options.sections) {
        Json style = parameters_of(apps::settings_of(section));
        style.erase("point");
        style.erase("normal");
        view["sections"].push_back({{"point", numbers_of(to_file * glm::dvec4{section.point, 1})},
                                    {"normal", numbers_of(to_file * glm::dvec4{section.normal, 0})},
                                    {"style", style}});
    }
    apps::write_file(path, view.dump(2, ' ', false, Json::error_handler_t::replace) + '\n');
}

std::optional<SavedSubject> saved_subject(const fs::path& look) {
    try {
        SavedSubject subject = subject_in(read_view(look), look);
        return is_builtin(subject.name) || fs::exists(subject.name) ? std::optional{subject} : std::nullopt;
    } catch (const std::exception&) {
        return std::nullopt; // restore_view says what is wrong
    }
}

void restore_view(Workspace& workspace, const fs::path& look) {
    std::error_code ignored;
    if (!fs::exists(view_path(look), ignored)) {
        return;
    }
    try {
        const Json view = read_view(look);
        const std::string name = subject_in(view, look).name;
        if (name != workspace.subject.name && !fs::equivalent(name, workspace.subject.name, ignored)) {
            return;
        }
        const glm::dmat4& placement = workspace.subject.scene->placement;
        const apps::Camera camera{placement * glm::dvec4{vector_in(view.at("eye")), 1},
                                  placement * glm::dvec4{vector_in(view.at("at")), 1},
                                  view.at("fov").get<float>(), view.at("orthographic").get<bool>()};
        const glm::vec2 sun{view.at("sun").at(0).get<float>(), view.at("sun").at(1).get<float>()};
        if (!std::isnormal(camera.half_height()) || camera.fov < 0 || camera.fov >= 180 ||
            !std::isfinite(sun.x + sun.y)) {
            apps::fail("its camera or its sun makes no sense");
        }
        workspace.settings.options = options_in(view, placement);
        workspace.settings.camera = camera;
        workspace.sun = sun;
    } catch (const std::exception& error) {
        apps::fail("the look is open, but not its view, {}: {}", view_path(look).filename().string(),
                   error.what());
    }
}

} // namespace viewer
