#pragma once

#include <filesystem>
#include <memory>
#include <utility>

namespace inkpass {

/// A `File` of any type.
struct AnyFile {
    std::filesystem::path path{};          ///< What a saved look records. Empty for content made in memory.
    std::shared_ptr<const void> content{}; ///< Null when no file is chosen.

    bool operator==(const AnyFile& other) const { return content == other.content; }
};

/// A parameter whose content comes from a file, through `Content::read(path)`, or from memory.
/// Copies share the content.
template <class Content>
struct File : AnyFile {
    File() = default;
    File(const std::filesystem::path& from)
        : AnyFile{std::filesystem::absolute(from), std::make_shared<const Content>(Content::read(from))} {}
    File(Content made) : AnyFile{{}, std::make_shared<const Content>(std::move(made))} {}

    explicit operator bool() const { return content != nullptr; }
    const Content& operator*() const { return *static_cast<const Content*>(content.get()); }
    const Content* operator->() const { return &**this; }
};

} // namespace inkpass
