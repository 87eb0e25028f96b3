#pragma once

#include "gl/object.hpp"
#include "gl/source.hpp"

#include <memory>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

namespace inkpass::gl {

struct Stage {
    GLenum type = GL_FRAGMENT_SHADER;
    Source source;
};

/// Programs are shared, so their uniforms hold whatever the last user set.
using Program = std::shared_ptr<const Object>;

/// Linked programs by their source. Past a bound, the idle one that was asked for longest ago is dropped.
class ProgramCache {
public:
    explicit ProgramCache(Device& device) : device_{&device} {}

    /// Throws with the file and line of the first error.
    Program get(std::span<const Stage> stages, std::string_view label);

    /// Has the driver begin, and does not wait. The program may only be used once `get` has returned it.
    Program start(std::span<const Stage> stages, std::string_view label);

    /// Whether `get` would return at once. A driver that cannot work in the background always says so.
    [[nodiscard]] bool is_finished(const Program& program) const;

    [[nodiscard]] std::size_t compiled() const { return compiled_; }
    void clear() { entries_.clear(); }

private:
    struct Entry {
        Program program;
        std::vector<Object> unchecked; // its shaders, until it is known to have linked
        std::size_t last_use = 0;
    };
    using Entries = std::unordered_map<std::string, Entry>;

    Entries::iterator find_or_start(std::span<const Stage> stages, std::string_view label);
    void drop_oldest_idle();

    Device* device_;
    Entries entries_;
    std::size_t compiled_ = 0;
    std::size_t clock_ = 0;
};

} // namespace inkpass::gl
