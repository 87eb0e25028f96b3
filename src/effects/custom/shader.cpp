#include <inkpass/effects/custom/shader.hpp>

#include "io/fail.hpp"
#include "io/files.hpp"
#include "isf/program.hpp"

#include <glm/common.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace inkpass {

struct IsfShader::Data {
    isf::Program program;
    std::vector<std::filesystem::path> files;

    /// For each of the header's images: the imported one, or else one clear pixel.
    std::vector<Table> tables;

    Data(const isf::SourceFile& fragment, const isf::SourceFile& vertex,
         std::vector<std::filesystem::path> sources)
        : program{isf::make_program(fragment, vertex)}, files{std::move(sources)} {
        const std::filesystem::path folder =
            files.empty() ? std::filesystem::path{} : files.front().parent_path();
        for (const isf::NamedImage& image : program.header.images) {
            tables.push_back({{1, 1, 1}, Format::rgba8, {0, 0, 0, 0}});
            if (image.kind == isf::NamedImage::Kind::imported) {
                try {
                    tables.back() = Table::read(files.emplace_back(folder / io::path_from_text(image.path)));
                } catch (const Error& error) {
                    fail("{}: the imported image {}: {}", program.name, in_quotes(image.name), error.what());
                }
            }
        }
    }
};

namespace {

/// States a shader's passes. ISF's pixels are logical ones, so that a picture looks alike at every pixel
/// scale.
class ShaderRecorder {
public:
    ShaderRecorder(Recorder& recorder, const isf::Program& program, std::span<const Table> tables,
                   const InputValues& values)
        : recorder_{recorder}, program_{program}, header_{program.header}, tables_{tables}, values_{values} {}

    Image run() {
        // A pass may read what a later one wrote in the last frame, so all are there before any reads.
        for (std::size_t i = 0; i < program_.passes.size(); ++i) {
            passes_.at(i) = recorder_.pass({program_.name, program_.passes[i].glsl}, program_.passes[i].name);
            state_output(i);
        }
        for (std::size_t i = 0; i < program_.passes.size(); ++i) {
            for (const auto& [input, name] : program_.passes[i].inputs) {
                give_input(pass(i), name, header_.inputs[input]);
            }
            for (const isf::ImageUse& use : program_.passes[i].images) {
                give_image(i, use);
            }
        }
        const std::size_t last = program_.passes.size() - 1;
        Pass result = pass(last);
        if (!program_.passes[last].writes_picture) {
            result = recorder_.pass(Shader::builtin("effects/custom/shader_result.glsl"))
                         .read("written", pass(last))
                         .constant("keeps_range", header_.keeps_range ? 1 : 0)
                         .space(Space::display)
                         .premultiplied(false);
        }
        if (std::ranges::count(header_.images, Kind::picture, &isf::NamedImage::kind) == 0) {
            result.covers();
        }
        return result.bounds(header_.keeps_range ? Bounds::none : Bounds::unit);
    }

private:
    using Kind = isf::NamedImage::Kind;

    Pass& pass(std::size_t index) { return *passes_.at(index); } // NOLINT(bugprone-unchecked-optional-access)

    [[nodiscard]] glm::vec2 logical_size() const {
        return glm::vec2{recorder_.canvas_size()} / recorder_.pixel_scale();
    }

    [[nodiscard]] const Table& table(std::size_t index) const {
        const isf::NamedImage& image = header_.images[index];
        if (image.kind == Kind::input) {
            if (const auto& chosen = std::get<AnyFile>(isf::value_of(header_.inputs[image.input], values_));
                chosen.content) {
                return *static_cast<const Table*>(chosen.content.get());
            }
        }
        return tables_[index];
    }

    /// Nothing if it is the picture's.
    [[nodiscard]] std::optional<glm::ivec2> own_size(std::optional<std::size_t> index) const {
        constexpr double largest = 16'384;
        constexpr double rounding = 1e-4; // so that a tenth of 100 is not 9
        if (!index || !header_.images[*index].has_own_size()) {
            return std::nullopt;
        }
        const isf::NamedImage& image = header_.images[*index];
        if (image.is_file()) {
            return glm::ivec2{table(*index).size()};
        }
        const glm::vec2 whole = glm::round(logical_size());
        const auto side = [&](const isf::Tokens& formula, float usual) {
            const double pixels = formula.empty() ? usual : header_.evaluate(formula, whole, values_);
            if (pixels > std::max<double>(largest, usual)) {
                fail("{}: the buffer {} would be {} pixels across, but the limit is {}", program_.name,
                     in_quotes(image.name), pixels, largest);
            }
            return static_cast<int>(std::max(pixels + rounding, 1.0));
        };
        const glm::ivec2 size{side(image.width, whole.x), side(image.height, whole.y)};
        return glm::vec2{size} == whole ? std::nullopt : std::optional{size};
    }

    [[nodiscard]] glm::vec2 seen_size(std::optional<glm::ivec2> own) const {
        return own ? glm::vec2{*own} : logical_size();
    }

    [[nodiscard]] glm::vec4 grid(std::optional<glm::ivec2> own) const {
        return own ? glm::vec4{*own, 0, 1}
                   : glm::vec4{recorder_.canvas_size(), 1, 1 / recorder_.pixel_scale()};
    }

    /// Nothing is known of what the code does to small differences.
    void state_output(std::size_t index) {
        const std::optional<std::size_t> target = header_.passes[index].target;
        const std::optional<glm::ivec2> size = own_size(target);
        Pass& stated = pass(index);
        stated.space(Space::display)
            .premultiplied(false)
            .amplifies()
            .branches()
            .cost(program_.passes[index].cost);
        stated.uniform("isf_size", seen_size(size)).uniform("isf_grid", grid(size));
        if (target) {
            stated.output(header_.images[*target].floats ? Format::rgba32f : Format::rgba8);
        }
        if (size) {
            stated.size(*size);
        }
        for (const isf::SourceFile& part : program_.passes[index].parts) {
            stated.include({part.name, part.text});
        }
    }

    void give_input(Pass& reader, std::string_view name, const Parameter& input) const {
        const Value value = input.checked(isf::value_of(input, values_));
        if (const auto* number = std::get_if<float>(&value)) {
            reader.uniform(name, *number);
        } else if (const auto* point = std::get_if<glm::vec2>(&value)) {
            reader.uniform(name, *point);
        } else if (const auto* color = std::get_if<Color>(&value)) {
            reader.uniform(name, glm::vec4{color->r, color->g, color->b, color->a});
        } else if (const auto* whole = std::get_if<int>(&value)) {
            reader.uniform(name, *whole);
        } else {
            reader.uniform(name, std::get<bool>(value) ? 1 : 0);
        }
    }

    Image source(std::size_t reader, const isf::ImageUse& use) {
        if (use.writer) {
            return *use.writer < reader ? Image{pass(*use.writer)} : recorder_.previous(pass(*use.writer));
        }
        switch (header_.images[use.image].kind) {
        case Kind::depth:
            return recorder_.depth();
        case Kind::normal:
            return recorder_.normal();
        case Kind::id:
            return recorder_.object_id();
        default:
            return recorder_.input();
        }
    }

    /// An image of its own size spans the whole picture, which a tile does not have.
    [[nodiscard]] float reach(std::size_t reader, bool reads_own_size) const {
        constexpr double farthest = 1e6;
        const isf::StatedPass& stated = header_.passes[reader];
        if (stated.reach.empty() || reads_own_size || own_size(stated.target)) {
            return Around::anywhere;
        }
        const double logical = header_.evaluate(stated.reach, logical_size(), values_);
        return static_cast<float>(std::clamp(logical, 0.0, farthest)) * recorder_.pixel_scale() +
               1; // to interpolate
    }

    void give_image(std::size_t reader, const isf::ImageUse& use) {
        const isf::NamedImage& image = header_.images[use.image];
        const std::optional<glm::ivec2> size = own_size(use.image);
        if (!use.size.empty()) {
            pass(reader).uniform(use.size, seen_size(size));
        }
        if (!use.own_pixel.empty()) {
            pass(reader).read(use.own_pixel, source(reader, use));
        }
        if (use.around.empty()) {
            return;
        }
        if (image.is_file()) {
            pass(reader).table(use.around, table(use.image), {.bilinear = true});
            return;
        }
        Around around{.reach = reach(reader, size.has_value())};
        (image.kind == Kind::picture || image.kind == Kind::buffer ? around.bilinear : around.taps) =
            use.taps;
        pass(reader).read(use.around, source(reader, use), around).uniform(use.grid, grid(size));
    }

    Recorder& recorder_;
    const isf::Program& program_;
    const isf::Header& header_;
    std::span<const Table> tables_;
    const InputValues& values_;
    std::array<std::optional<Pass>, isf::most_passes> passes_;
};

isf::SourceFile read_shader_source(const std::filesystem::path& path) {
    return {io::path_text(path.filename()),
            io::read_text(path, 2 * isf::largest_file)}; // UTF-16 takes twice the bytes
}

} // namespace

IsfShader IsfShader::read(const std::filesystem::path& path) {
    const isf::SourceFile fragment = read_shader_source(path);
    const std::filesystem::path whole = std::filesystem::absolute(path);
    const std::filesystem::path vertex = std::filesystem::path{whole}.replace_extension(".vs");
    std::error_code unreachable;
    return IsfShader{std::make_shared<const Data>(
        fragment, exists(vertex, unreachable) ? read_shader_source(vertex) : isf::SourceFile{},
        std::vector{whole, vertex})};
}

IsfShader IsfShader::parse(std::string_view fragment, std::string_view vertex) {
    return IsfShader{std::make_shared<const Data>(isf::SourceFile{"shader.fs", io::decode_text(fragment)},
                                                  isf::SourceFile{"shader.vs", io::decode_text(vertex)},
                                                  std::vector<std::filesystem::path>{})};
}

const std::string& IsfShader::description() const {
    return data_->program.header.description;
}

std::span<const Parameter> IsfShader::inputs() const {
    return data_->program.header.inputs;
}

const std::vector<std::filesystem::path>& IsfShader::files() const {
    return data_->files;
}

Image ShaderFile::record(Recorder& recorder) const {
    return file ? ShaderRecorder{recorder, file->data_->program, file->data_->tables, inputs}.run()
                : recorder.input();
}

} // namespace inkpass
