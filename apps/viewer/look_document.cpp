#include "viewer/look_document.hpp"

#include "files/files.hpp"
#include "render/looks.hpp"

#include <inkpass/effects/custom/shader.hpp>

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace viewer {
namespace {

namespace fs = std::filesystem;

/// Where the XDG Base Directory Specification puts it. Empty for a user with no home.
fs::path recovery_path() {
    const char* state = std::getenv("XDG_STATE_HOME");
    const char* home = std::getenv("HOME");
    if (state == nullptr && home == nullptr) {
        return {};
    }
    return (state != nullptr ? fs::path{state} : fs::path{home} / ".local/state") /
           "inkpass/unsaved-look.json";
}

} // namespace

std::optional<inkpass::Look> LookDocument::read_recovery() {
    try {
        return inkpass::Look::read(recovery_path());
    } catch (const inkpass::Error&) {
        return std::nullopt;
    }
}

void LookDocument::keep_for_recovery() const {
    const fs::path path = recovery_path();
    if (path.empty() || !has_unsaved_changes()) {
        return;
    }
    try {
        fs::create_directories(path.parent_path());
        now_.look.write(path);
    } catch (const std::runtime_error&) {
        // The look is still in memory, and closing the window asks to save it.
    }
}

void LookDocument::discard_recovery() {
    std::error_code ignored;
    fs::remove(recovery_path(), ignored);
    recoverable_.reset();
}

void LookDocument::recover() {
    if (std::optional<inkpass::Look> look = std::exchange(recoverable_, std::nullopt)) {
        replace({.look = std::move(*look)});
        keep_for_recovery();
    }
}

void LookDocument::start_scene(const SceneSettings& settings) {
    now_.scene = committed_.scene = settings;
    for (std::vector<State>* steps : {&past_, &future_}) {
        for (State& step : *steps) {
            step.scene = settings;
        }
        steps->push_back(committed_);
        steps->erase(std::unique(steps->begin(), steps->end()) - 1, steps->end());
    }
}

void LookDocument::commit() {
    if (now_.look != committed_.look || now_.scene != committed_.scene) {
        past_.push_back(std::exchange(committed_, now_));
        future_.clear();
        if (committed_.look != past_.back().look) {
            awaited_.clear();
        }
        keep_for_recovery();
    }
}

void LookDocument::travel(std::vector<State>& from, std::vector<State>& to) {
    commit();
    if (from.empty()) {
        return;
    }
    State target = std::move(from.back());
    from.pop_back();
    if (target.source == now_.source) { // the file holds what was last saved or read, whenever that was
        target.saved = now_.saved;
    }
    to.push_back(std::exchange(now_, target));
    committed_ = now_;
    seen_ = time_on_disk();
    keep_for_recovery();
}

void LookDocument::replace(State state) {
    commit();
    if (has_unsaved_changes()) {
        recoverable_ = now_.look;
    }
    if (!past_.empty() || now_.source != State{}.source) {
        past_.push_back(now_);
    }
    future_.clear();
    state.scene = now_.scene;
    committed_ = now_ = std::move(state);
    seen_ = time_on_disk();
}

void LookDocument::open(const std::string& name) {
    const bool is_file = apps::is_look_file(name);
    const fs::path path = is_file ? fs::absolute(name) : fs::path{name};
    if (is_file) {
        awaited_ = {path, fs::path{path}.replace_extension(".vs")};
        shaders_.has_changed(awaited_);
    }
    const inkpass::Look look = apps::load_look(name);
    awaited_.clear();
    replace({look, look, path.string(), is_file && apps::extension_of(path) != ".fs"});
}

void LookDocument::save(const fs::path& path) {
    commit();
    now_.look.write(path);
    committed_ = now_ = {now_.look, now_.look, fs::absolute(path).string(), true, now_.scene};
    seen_ = time_on_disk();
    if (!recoverable_) {
        discard_recovery();
    }
}

fs::file_time_type LookDocument::time_on_disk() const {
    std::error_code ignored;
    return now_.is_file ? fs::last_write_time(now_.source, ignored) : fs::file_time_type{};
}

/// The shader is not the look's own work, so every step of the history gets the new one, with its own values.
void LookDocument::reload_shader(const fs::path& path) {
    const inkpass::AnyFile fresh = inkpass::File<inkpass::IsfShader>{path};
    const auto renew = [&](State& state) {
        for (inkpass::Look* look : {&state.look, &state.saved}) {
            for (inkpass::Layer& layer : look->layers) {
                const auto* shader = layer.effect.as<inkpass::ShaderFile>();
                if (shader != nullptr && shader->file.path == path) {
                    layer.effect.set("file", fresh);
                }
            }
        }
    };
    renew(now_);
    renew(committed_);
    std::ranges::for_each(past_, renew);
    std::ranges::for_each(future_, renew);
}

std::optional<std::string> LookDocument::reload_if_changed() {
    if (const fs::file_time_type time = time_on_disk(); std::exchange(seen_, time) != time) {
        open(std::string{now_.source});
        return now_.source;
    }
    if (shaders_.has_changed(awaited_)) {
        open(awaited_.front().string());
        return now_.source;
    }
    for (inkpass::Layer& layer : now_.look.layers) {
        const auto* shader = layer.effect.as<inkpass::ShaderFile>();
        if (shader != nullptr && shader->file && shaders_.has_changed(shader->file->files())) {
            const fs::path path = shader->file.path;
            reload_shader(path);
            return path.string();
        }
    }
    return std::nullopt;
}

} // namespace viewer
