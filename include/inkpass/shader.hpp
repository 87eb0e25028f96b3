#pragma once

#include <inkpass/export.hpp>

#include <string>
#include <string_view>

namespace inkpass {

/// A piece of GLSL. It borrows both strings; whatever keeps a Shader copies them.
struct INKPASS_API Shader {
    std::string_view name{}; ///< What error messages call it, such as its file name.
    std::string_view text{};

    /// One of the library's own files, by its path under `shaders/`, such as "lib/color.glsl".
    static Shader builtin(std::string_view path);

    /// The text with every `#include "..."` replaced by that built-in file, for use in a host's own shader.
    [[nodiscard]] std::string expanded() const;
};

} // namespace inkpass
