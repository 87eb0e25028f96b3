#pragma once

#include <inkpass/catalogue.hpp>
#include <inkpass/layer.hpp>

#include <filesystem>
#include <string>
#include <vector>

namespace inkpass {

/// A stack of layers, first to last. docs/looks.md has the file format.
struct INKPASS_API Look {
    std::vector<Layer> layers{};

    /// A built-in look. "none" is the empty one.
    static Look named(std::string_view name);
    static std::vector<std::string> builtin_names();

    /// Errors name the file, the line and column, and the nearest valid name or the range.
    /// Paths in a file are relative to it, and paths in a string to the working folder.
    /// A shader file, whose name ends in ".fs", is a look of that one layer.
    static Look read(const std::filesystem::path& path, const Catalogue& catalogue = Catalogue::builtin());
    static Look parse(std::string_view json, const Catalogue& catalogue = Catalogue::builtin());

    /// Writes every parameter, so that the picture does not depend on a later release's defaults.
    [[nodiscard]] std::string to_json() const;

    /// Replaces the file whole, or leaves it as it was.
    void write(const std::filesystem::path& path) const;

    /// The layer of this name, or at this place, counted from 0. Throws if there is none, or several.
    Layer& layer(std::string_view name);

    /// Applies "LAYER.PARAMETER=VALUE". PARAMETER may also be a layer option, such as `opacity` or
    /// `mask.objects`. On an error nothing changes.
    void set(std::string_view assignment);

    std::string description{}; ///< One line for people.

    bool operator==(const Look&) const = default;
};

} // namespace inkpass
