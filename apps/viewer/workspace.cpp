#include "viewer/workspace.hpp"

#include "drafting/sunlight.hpp"
#include "files/files.hpp"
#include "files/text.hpp"
#include "import/cities/models/city_model.hpp"
#include "scene/best_view.hpp"
#include "scene/framing.hpp"
#include "viewer/view_file.hpp"

#include <fmt/format.h>

#include <fstream>

namespace viewer {
namespace {

enum class Content { subject, look, storyline };

/// Looks, storylines and maps may all end in .json, so this goes by their first keys.
Content content_of(const std::filesystem::path& path) {
    if (apps::extension_of(path) == ".fs") {
        return Content::look;
    }
    if (apps::extension_of(path) != ".json" || apps::is_city_model(path)) {
        return Content::subject;
    }
    apps::check_readable(path);
    std::string start(std::size_t{1} << 16, '\0');
    std::ifstream{path, std::ios::binary}.read(start.data(), std::ssize(start));
    std::erase(start, '\0'); // enough of a decoding to find a key in UTF-16
    const auto has = [&](const char* key) { return start.find(key) != std::string::npos; };
    if (has(R"("features")") || has(R"("coordinates")")) {
        return has(R"("effects")") ? Content::look : Content::subject;
    }
    return has(R"("tracks")") ? Content::storyline : Content::look;
}

} // namespace

void Subject::introduce_to(inkpass::PassGraph& graph) const {
    if (compositor) {
        compositor->introduce_objects(graph);
    } else {
        graph.set_object_lookup([](std::string_view) { return std::vector<std::uint32_t>{}; });
    }
}

inkpass::Frame Subject::frame(const apps::RenderSettings& settings, int eye,
                              std::optional<glm::vec2> depth_range) const {
    if (compositor) {
        return compositor->frame(settings, eye, depth_range);
    }
    inkpass::Frame result = photograph->frame();
    result.time = settings.time;
    return result;
}

void Workspace::say(std::string text, bool is_error) {
    message = apps::one_line(std::move(text));
    message_is_error = is_error;
}

bool Workspace::attempt(const std::function<void()>& action) {
    try {
        action();
        return true;
    } catch (const std::bad_alloc&) {
        say("There is not enough memory for that.", true);
    } catch (const std::exception& error) {
        say(error.what(), true);
    }
    return false;
}

void Workspace::open(const std::string& name, std::optional<apps::UpAxis> up) {
    const auto run = [this, name, up](const apps::Progress& progress) {
        const Content content = content_of(name);
        if (content == Content::look) {
            open_look(name);
            say("Opened " + name);
        } else if (content == Content::storyline) {
            open_storyline(name, true);
        } else {
            open_subject(name, up, progress);
        }
    };
    jobs.push_back({"Loading " + std::filesystem::path{name}.filename().string(), run});
}

void Workspace::open_subject(const std::string& name, std::optional<apps::UpAxis> up,
                             const apps::Progress& progress) {
    Subject next{.name = name, .serial = subject.serial + 1};
    if (apps::is_image(name)) {
        next.photograph = std::make_unique<apps::Photograph>(name);
    } else {
        next.scene = std::make_unique<apps::Scene>(apps::load_scene(name, {.up = up, .progress = progress}));
        next.up = apps::up_axis_of(*next.scene);
        next.compositor = std::make_unique<apps::Compositor>(context, *next.scene);
    }
    std::swap(subject, next);
    say(subject.scene ? fmt::format("{}", fmt::join(subject.scene->notes, "; "))
                      : subject.photograph->note());
    settings.options.hidden.clear();
    settings.options.sections.clear();
    settings.camera.orthographic = false;
    frame_scene();
    document.start_scene({settings.options, sun, settings.stereo});
}

void Workspace::open_look(const std::string& name) {
    document.open(name);
    selected = document.look().layers.size();
    if (document.has_file() && subject.scene) {
        restore_view(*this, document.source());
    }
}

void Workspace::open_storyline(const std::filesystem::path& path, bool with_its_look) {
    const inkpass::Storyline read = inkpass::Storyline::read(path);
    if (with_its_look && !read.look().empty()) {
        open_look(read.look());
    }
    storyline = read;
    follows_storyline = true;
    settings.time = 0;
    say("Press Space to play " + path.filename().string());
}

void Workspace::frame_scene(std::optional<glm::vec3> direction) {
    if (!subject.scene) {
        return;
    }
    const apps::Scene& scene = *subject.scene;
    settings.camera =
        direction ? apps::fit_camera(scene, *direction, {.orthographic = settings.camera.orthographic},
                                     settings.aspect())
                  : apps::default_camera(scene, settings.aspect(), {}, settings.camera.orthographic);
    sun = apps::angles_of(direction || !scene.camera
                              ? apps::sun_for_view(settings.camera.eye - settings.camera.at)
                              : apps::RenderOptions{}.sun);
}

void Workspace::save(const std::filesystem::path& path) {
    commit();
    document.save(path);
    if (subject.scene) {
        write_view(*this, path);
    }
}

void Workspace::commit() {
    document.scene() = {settings.options, sun, settings.stereo};
    document.commit();
}

void Workspace::take_scene_settings() {
    settings.options = document.scene().options;
    sun = document.scene().sun;
    settings.stereo = document.scene().stereo;
}

void Workspace::undo() {
    commit();
    document.undo();
    take_scene_settings();
}

void Workspace::redo() {
    commit();
    document.redo();
    take_scene_settings();
}

float Workspace::duration() const {
    constexpr float without_storyline = 60.0F;
    return storyline ? storyline->duration() : without_storyline;
}

void Workspace::advance(float seconds) {
    if (playing) {
        settings.time = settings.time + seconds <= duration() ? settings.time + seconds : 0.0F;
    }
    if (!storyline || !follows_storyline || !subject.scene) {
        return;
    }
    const glm::dmat4& placement = subject.scene->placement;
    const auto moved = [](const glm::dmat4& transform, glm::dvec3 point) {
        return glm::dvec3{transform * glm::dvec4{point, 1.0}};
    };
    const inkpass::Storyline::Camera camera = storyline->camera(
        settings.time, {moved(glm::inverse(placement), settings.camera.eye),
                        moved(glm::inverse(placement), settings.camera.at), settings.camera.fov});
    if (camera.position != camera.target) {
        settings.camera = {moved(placement, camera.position), moved(placement, camera.target), camera.fov,
                           settings.camera.orthographic};
    }
}

inkpass::Layer* Workspace::selected_layer() {
    std::vector<inkpass::Layer>& layers = document.look().layers;
    selected = std::min(selected, std::max<std::size_t>(layers.size(), 1) - 1);
    return layers.empty() ? nullptr : &layers[selected];
}

void Workspace::toggle_in_layer(std::uint32_t object) {
    inkpass::Layer* layer = selected_layer();
    if (layer == nullptr) {
        say("Add a layer first: a mask belongs to one.", true);
        return;
    }
    const bool highlights = layer->effect.name() == "highlight";
    std::vector<std::uint32_t> ids = highlights
                                         ? std::get<std::vector<std::uint32_t>>(layer->effect.get("objects"))
                                         : layer->options.mask.objects;
    const bool removed = std::erase(ids, object) > 0;
    if (!removed) {
        ids.push_back(object);
    }
    if (highlights) {
        layer->effect.set("objects", ids);
    } else {
        layer->options.mask.objects = ids;
    }
    const auto found = std::ranges::find(subject.scene->objects, object, &apps::Object::id);
    const std::string name = found != subject.scene->objects.end() && !found->name.empty()
                                 ? found->name
                                 : fmt::format("object {}", object);
    say(fmt::format("{} {} the {} of {}", name, removed ? "left" : "joined", highlights ? "objects" : "mask",
                    layer->name()));
}

apps::RenderSettings Workspace::current_settings() const {
    apps::RenderSettings result = settings;
    result.options.sun = apps::direction_from(current_sun().x, current_sun().y);
    result.eye_distance = settings.distance_between_eyes() / world_scale;
    result.size.x -= settings.stereo == apps::Stereo::side_by_side ? settings.size.x % 2 : 0;
    return result;
}

glm::vec2 Workspace::current_sun() const {
    return storyline ? apps::driven_sun(*storyline, settings.time, sun) : sun;
}

inkpass::Look Workspace::current_look() const {
    inkpass::Look look = document.look();
    if (storyline) {
        storyline->fitted_to(look).apply(settings.time, look);
    }
    return look;
}

} // namespace viewer
