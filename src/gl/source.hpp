#pragma once

#include <inkpass/shader.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace inkpass::gl {

/// A version of the shading language.
struct Glsl {
    int version = 450;
    bool es = false;

    /// Whether a global variable may start with a value that is no constant.
    [[nodiscard]] bool initializes_globals() const { return version >= 420; }
};

/// The GLSL of one shader stage, put together from pieces. It remembers where each line came from, so that
/// a compiler's complaint can name the author's own file and line. It needs no GL context.
class Source {
public:
    /// Starts with the #version line, or with `header` in its place.
    Source() = default;
    explicit Source(Glsl glsl);
    explicit Source(std::string_view header) : text_{header} {}

    /// Appends generated code.
    Source& add(std::string_view code) { return add({"generated code", code}); }

    /// Appends a piece. The built-in files that it #includes go before it, each once per Source.
    Source& add(const Shader& piece);

    /// Appends a built-in file, unless it is there already.
    Source& include(std::string_view path);

    [[nodiscard]] const std::string& text() const { return text_; }

    /// The first error of a compiler's log on one line, with its place as "file:line".
    [[nodiscard]] std::string explain(std::string_view log) const;

private:
    struct Piece {
        std::string name;
        std::size_t offset = 0;
    };

    std::string text_ = "#version 450 core\n";
    std::vector<Piece> pieces_;
    std::vector<std::string> included_;
};

} // namespace inkpass::gl
