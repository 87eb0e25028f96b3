#pragma once

#include "scene/progress.hpp"
#include "scene/scene.hpp"

#include <sys/resource.h>

#include <filesystem>

namespace apps {

/// Runs `read` in a child process and returns its scene, or throws its error. Importers crash on some damaged
/// files: that way a crash is one more error, and takes no unsaved work with it. `progress` is called several
/// times a second. `path` is for messages.
Scene read_isolated(const std::filesystem::path& path, const Progress& progress,
                    const std::function<Scene(const Progress&)>& read);

/// While it lives, this process cannot take more than so much further memory. It is for use in that child.
class MemoryCap {
public:
    explicit MemoryCap(std::size_t bytes);
    MemoryCap(const MemoryCap&) = delete;
    MemoryCap& operator=(const MemoryCap&) = delete;
    ~MemoryCap();

private:
    rlimit before_{};
};

} // namespace apps
