#pragma once

#include "import/load.hpp"
#include "render/compositor.hpp"
#include "render/photograph.hpp"
#include "viewer/look_document.hpp"

#include <inkpass/storyline.hpp>

#include <deque>

namespace viewer {

/// What the look is tried on: a scene, or else a photograph.
struct Subject {
    std::string name;
    apps::UpAxis up = apps::UpAxis::y;
    std::unique_ptr<const apps::Scene> scene;
    std::unique_ptr<apps::Compositor> compositor;
    std::unique_ptr<const apps::Photograph> photograph;
    int serial = 0; ///< Tells one subject from the next.

    /// Lets the graph's masks name this subject's objects, and no longer an earlier one's.
    void introduce_to(inkpass::PassGraph& graph) const;

    /// The frame for one eye. Its textures last until another is asked for.
    [[nodiscard]] inkpass::Frame frame(const apps::RenderSettings& settings, int eye = 0,
                                       std::optional<glm::vec2> depth_range = {}) const;
};

/// Work that takes long enough to show progress. It runs between frames.
struct Job {
    std::string label;
    std::function<void(const apps::Progress&)> run;
};

enum class Tool {
    orbit,
    walk, ///< Dragging looks around, and a click goes there.
    mask, ///< A click adds an object to the selected layer's mask, or takes it out.
};

/// All that the panels show and change.
struct Workspace {
    explicit Workspace(inkpass::Context gl_context) : context{std::move(gl_context)} {}

    inkpass::Context context;
    Subject subject;
    LookDocument document;
    apps::RenderSettings settings;
    glm::vec2 sun{};          ///< Azimuth and elevation.
    float world_scale = 1.0F; ///< How much larger than usual the world seems in stereo.

    std::optional<inkpass::Storyline> storyline;
    bool follows_storyline = true; ///< With the camera.
    bool playing = false;

    std::size_t selected = 0; ///< The index of a layer.
    Tool tool = Tool::orbit;
    bool split = false;
    bool shows_handles = false; ///< Of the section cuts.

    std::string message;
    bool message_is_error = false;
    std::deque<Job> jobs;

    void say(std::string text, bool is_error = false);

    /// Runs an action, and turns its failure into a message. Returns whether it succeeded.
    bool attempt(const std::function<void()>& action);

    /// Queues the opening of a built-in scene, or of a model, map, imposter, photograph, look or storyline.
    void open(const std::string& name, std::optional<apps::UpAxis> up = {});
    void open_storyline(const std::filesystem::path& path, bool with_its_look);

    /// Selects the top layer, and goes back to the view that was saved with it, if that is of this scene.
    void open_look(const std::string& name);

    /// Writes the look, and the view beside it.
    void save(const std::filesystem::path& path);

    /// The history of the look and of the scene's settings.
    void commit();
    void undo();
    void redo();

    /// Moves the clock on, and the camera with it.
    void advance(float seconds);
    [[nodiscard]] float duration() const;

    /// Null when there is none.
    inkpass::Layer* selected_layer();

    /// Adds an object to the selected layer's mask, or takes it out. A highlight has its own list of objects.
    void toggle_in_layer(std::uint32_t object);

    /// The settings and the look of this moment.
    [[nodiscard]] apps::RenderSettings current_settings() const;
    [[nodiscard]] inkpass::Look current_look() const;
    [[nodiscard]] glm::vec2 current_sun() const;

    /// Frames the scene from a direction, or as `inkpass render` does by itself.
    void frame_scene(std::optional<glm::vec3> direction = {});

private:
    void take_scene_settings();
    void open_subject(const std::string& name, std::optional<apps::UpAxis> up,
                      const apps::Progress& progress);
};

} // namespace viewer
