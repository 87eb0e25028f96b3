#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <utility>

namespace viewer {

/// Notices when files are saved, made or removed.
class FileWatch {
public:
    /// Whether any of them has changed since it was last asked about.
    bool has_changed(std::span<const std::filesystem::path> paths) {
        bool changed = false;
        for (const std::filesystem::path& path : paths) {
            std::error_code missing;
            const std::filesystem::file_time_type time = std::filesystem::last_write_time(path, missing);
            changed = std::exchange(seen_.try_emplace(path, time).first->second, time) != time || changed;
        }
        return changed;
    }

private:
    std::map<std::filesystem::path, std::filesystem::file_time_type> seen_;
};

} // namespace viewer
