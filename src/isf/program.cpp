#include "isf/program.hpp"

#include "io/fail.hpp"
#include "io/text.hpp"
#include "isf/translator.hpp"

#include <algorithm>

namespace inkpass::isf {
namespace {

using fmt::format;

/// What the code of both stages can use. A grid is described at ImageUse.
constexpr std::string_view surroundings = R"(#include "effects/custom/shader.glsl"
vec2 isf_place = vec2(0.0), isf_step = vec2(1.0), isf_corner = vec2(0.0), isf_corner_place = vec2(0.0);
vec4 isf_coordinate = vec4(0.0), isf_position = vec4(0.0);
vec4[1] isf_color = vec4[1](vec4(0.0));
bool isf_discarded = false;
void isf_start_corner() { isf_corner_place = isf_corner; isf_position = vec4(isf_corner * 2.0 - 1.0, 0.0, 1.0); }
)";

Stage read_stage(const SourceFile& file, bool is_vertex) {
    if (file.text.size() > largest_file) {
        fail("{} is larger than the limit of {} KiB", file.name, largest_file >> 10U);
    }
    return {file.name, preprocess(file.name, file.text), is_vertex};
}

/// The last pass before this one that writes the buffer, or else, if that persists, the last of all.
std::optional<std::size_t> find_writer(const Header& header, std::size_t image, std::size_t reader) {
    std::optional<std::size_t> writer;
    for (std::size_t pass = 0; pass < header.passes.size(); ++pass) {
        if (pass == reader && (writer || !header.images[image].persistent)) {
            break;
        }
        writer = header.passes[pass].target == image ? pass : writer;
    }
    return writer;
}

/// The vec4 that the shader sees for a value of the image.
std::string seen_as(const Header& header, const NamedImage& image, const std::string& value) {
    switch (image.kind) {
    case NamedImage::Kind::picture:
        return header.keeps_range ? value : format("clamp({}, 0.0, 1.0)", value);
    case NamedImage::Kind::depth:
        return format("shader_depth({})", value);
    case NamedImage::Kind::normal:
        return format("shader_normal({})", value);
    case NamedImage::Kind::id:
        return format("shader_id({})", value);
    default:
        return value;
    }
}

/// Chooses the use's names, and returns the functions through which the code reads the image.
std::string image_glsl(const Header& header, const Uses& uses, ImageUse& use) {
    const std::size_t index = use.image;
    const NamedImage& image = header.images[index];
    const bool is_buffer = image.kind == NamedImage::Kind::buffer;
    const bool is_empty = is_buffer && !use.writer;
    std::string glsl;
    if (uses.sizes.contains(index)) {
        use.size = format("isf_size{}", index);
    }
    if (uses.own_pixels.contains(index)) {
        use.own_pixel = is_empty ? "" : format("isf_here{}", index);
        glsl += format("vec4 isf_own{}() {{ return {}; }}\n", index,
                       is_empty ? "vec4(0.0)" : seen_as(header, image, use.own_pixel));
    }
    if (!uses.taps.contains(index)) {
        return glsl;
    }
    std::string value = "vec4(0.0)";
    use.taps = uses.taps.at(index);
    use.around = is_empty ? "" : format("isf_image{}", index);
    if (image.is_file()) {
        value = format("textureLod({}, place, 0.0)", use.around);
    } else if (!is_empty) {
        use.grid = format("isf_grid{}", index);
        const std::string position = format("shader_position(place, {})", use.grid);
        // A mean of depths, normals or ids lies on no surface.
        value = seen_as(header, image,
                        is_buffer || image.kind == NamedImage::Kind::picture
                            ? format("{}_bilinear({})", use.around, position)
                            : format("{}(ivec2({}))", use.around, position));
    }
    return glsl + format("vec4 isf_read{}(vec2 place) {{ return {}; }}\n", index, value);
}

/// For images that reach a function as arguments. A compiler sees which is meant once it has inlined that.
std::string dispatch_glsl(const std::set<std::size_t>& images) {
    std::string reads;
    std::string sizes;
    for (const std::size_t image : images) {
        reads += format("if (image == {0}) {{ return isf_read{0}(place); }} ", image);
        sizes += format("if (image == {0}) {{ return isf_size{0}; }} ", image);
    }
    return format("vec4 isf_read_from(int image, vec2 place) {{ {}return vec4(0.0); }}\n"
                  "vec2 isf_size_of(int image) {{ {}return vec2(1.0); }}\n",
                  reads, sizes);
}

/// A draw has no vertex shader of an effect's. So each pixel runs that of the file at the four corners, and
/// interpolates as a rasteriser would.
std::string vertex_glsl(const Translation& vertex, const std::vector<Varying>& varyings) {
    const auto at_corners = [](const std::string& work) {
        return format("    for (int corner = 0; corner < 4; ++corner) {{\n"
                      "        isf_corner = vec2(corner % 2, corner / 2);\n"
                      "        isf_start_corner();\n"
                      "        isf_run_vertex();\n"
                      "        {}\n"
                      "    }}\n",
                      work);
    };
    std::string glsl = "    vec4 weights = shader_corner_weights(isf_place);\n";
    std::string sums;
    if (vertex.moves_corners) {
        glsl = "    mat4 corners = mat4(0.0);\n" + at_corners("corners[corner] = isf_position;") +
               "    vec4 weights = shader_corner_weights(isf_place, corners);\n"
               "    if (weights == vec4(0.0)) { return vec4(0.0); }\n"
               "    isf_place = vec2(0.0);\n";
        sums = "isf_place += weights[corner] * isf_corner_place; ";
    }
    for (const auto& [name, type] : varyings) {
        const std::string read = variable_glsl(false, name);
        const std::string written = variable_glsl(true, name);
        glsl += format("    {} = {};\n", read, type.zero());
        if (type.kind != Type::Kind::real) {
            sums += format("{} = {}; ", read, written);
        } else if (type.length == 0) {
            sums += format("{} += weights[corner] * {}; ", read, written);
        } else {
            sums += format("for (int i = 0; i < {}; ++i) {{ {}[i] += weights[corner] * {}[i]; }} ",
                           type.length, read, written);
        }
    }
    return glsl + at_corners(sums);
}

TranslatedPass translate_pass(const Header& header, std::size_t index, Stage& fragment_stage,
                              std::optional<Stage>& vertex_stage) {
    const Translation none;
    const Translation vertex = vertex_stage ? Translator{header, index, *vertex_stage, none}.run() : none;
    const Translation fragment = Translator{header, index, fragment_stage, vertex}.run();
    const bool runs_vertex = vertex.moves_corners || !fragment.varyings.empty();
    Uses uses = fragment.uses;
    if (runs_vertex) {
        uses.add(vertex.uses, 4);
    }
    for (const std::size_t image : uses.handed_on) {
        constexpr int usual_taps = 16;
        uses.taps[image] += usual_taps;
        uses.sizes.insert(image);
    }

    constexpr int operations_per_tap = 8;
    const std::optional<std::size_t> target = header.passes[index].target;
    const NamedImage* buffer = target ? &header.images[*target] : nullptr;
    std::string before{surroundings};
    TranslatedPass pass{.name = buffer != nullptr ? buffer->name : "",
                        .writes_picture = buffer == nullptr,
                        .cost = 2 + uses.operations / operations_per_tap};
    for (const std::size_t input : uses.inputs) {
        pass.inputs.emplace_back(input, format("isf_input{}", input));
    }
    for (std::size_t image = 0; image < header.images.size(); ++image) {
        ImageUse use{.image = image, .writer = find_writer(header, image, index)};
        const std::string functions = image_glsl(header, uses, use);
        if (!functions.empty() || !use.size.empty()) {
            before += functions;
            pass.images.push_back(std::move(use));
        }
    }
    pass.parts.push_back({"generated code", before + dispatch_glsl(uses.handed_on)});
    if (vertex_stage && runs_vertex) {
        pass.parts.push_back({vertex_stage->file, vertex.glsl});
    }
    pass.parts.push_back({fragment_stage.file, fragment.glsl});
    pass.glsl = format(
        R"(vec4 effect(ivec2 pixel) {{
    vec2 position = pixel_center(pixel) + frame.canvas_offset * isf_grid.z;
    isf_place = position / isf_grid.xy;
    isf_coordinate = vec4(position * isf_grid.w, 0.5, 1.0);
    isf_color[0] = vec4(0.0);
    isf_discarded = false;
{}{}    isf_run_fragment();
    return {}(isf_discarded ? vec4(0.0) : isf_color[0]);
}}
)",
        uses.derivatives ? "    isf_step = vec2(dFdx(isf_coordinate.x), dFdy(isf_coordinate.y));\n" : "",
        runs_vertex ? vertex_glsl(vertex, fragment.varyings) : "",
        buffer != nullptr    ? "shader_numbers"
        : header.keeps_range ? "shader_light"
                             : "shader_color");
    return pass;
}

} // namespace

Program make_program(const SourceFile& fragment, const SourceFile& vertex) {
    Stage fragment_stage = read_stage(fragment, false);
    Program program{fragment.name, read_header(fragment.name, fragment.text)};
    std::optional<Stage> vertex_stage;
    if (!io::trimmed(vertex.text).empty()) {
        vertex_stage = read_stage(vertex, true);
    }
    translate_pass(program.header, 0, fragment_stage, vertex_stage); // finds what is assigned to
    for (std::size_t pass = 0; pass < program.header.passes.size(); ++pass) {
        program.passes.push_back(translate_pass(program.header, pass, fragment_stage, vertex_stage));
    }
    return program;
}

} // namespace inkpass::isf
