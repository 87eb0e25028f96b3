// docs/shader-files.md describes the format.
#pragma once

#include <inkpass/effect.hpp>

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace inkpass {

/// A shader in the Interactive Shader Format, with its vertex shader and its imported images. It never
/// changes, and copies share it. Errors name the file and the line. What only a driver can find, such as a
/// vec3 given to a vec4, is an error of `PassGraph::render` or `warm_up`.
class INKPASS_API IsfShader {
public:
    /// The vertex shader, if any, is the file of the same name that ends in ".vs".
    static IsfShader read(const std::filesystem::path& path);

    /// The paths of imported images are relative to the working folder.
    static IsfShader parse(std::string_view fragment, std::string_view vertex = {});

    [[nodiscard]] const std::string& description() const;
    [[nodiscard]] std::span<const Parameter> inputs() const;

    /// What to watch in order to reload it: all that `read` has read or looked for.
    [[nodiscard]] const std::vector<std::filesystem::path>& files() const;

private:
    friend struct ShaderFile;
    struct Data;
    explicit IsfShader(std::shared_ptr<const Data> data) : data_{std::move(data)} {}

    std::shared_ptr<const Data> data_;
};

/// The effect "shader". A shader file is a program: run only those that you trust.
struct INKPASS_API ShaderFile {
    File<IsfShader> file{};
    InputValues inputs{};

    void declare(Declaration& effect) const {
        effect.describe("shader", "custom", "Runs a shader file of your own, in the format ISF.");
        effect.parameter(
            "file", file,
            "The .fs file. Its inputs become further parameters. Without a file, nothing changes.");
    }

    [[nodiscard]] std::span<const Parameter> declared_inputs() const {
        return file ? file->inputs() : std::span<const Parameter>{};
    }

    Image record(Recorder& recorder) const;
};

} // namespace inkpass
