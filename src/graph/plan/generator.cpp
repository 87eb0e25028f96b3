#include "graph/plan/generator.hpp"

#include "graph/format.hpp"
#include "graph/plan/advice.hpp"
#include "graph/plan/pass_text.hpp"
#include "graph/plan/source_glsl.hpp"
#include "io/fail.hpp"

#include <algorithm>

namespace inkpass::graph {
namespace {

using fmt::format;

std::string_view type_of(const Node& node) {
    return traits(node.pass.format).glsl_type();
}

std::string constant_glsl(const ConstantRecord& constant, std::string_view prefix, ProvidedNames& names) {
    const auto define = [&](std::string_view type, const std::string& name, const auto& value) {
        names.values[name] = format("{}{}", prefix, name);
        return format("const {} {}{} = {};\n", type, prefix, name, value);
    };
    const std::string name{constant.name};
    if (constant.parameter != nullptr && constant.parameter->type == ParameterType::boolean) {
        return define("bool", name, constant.value != 0);
    }
    std::string code = define("int", name, constant.value);
    for (std::size_t i = 0; constant.parameter != nullptr && i < constant.parameter->choices.size(); ++i) {
        code += define("int", format("{}_{}", name, constant.parameter->choices[i]), i);
    }
    return code;
}

class Generator {
public:
    Generator(const Blueprint& blueprint, const Draw& draw, bool only_skips)
        : blueprint_{blueprint}, draw_{draw}, only_skips_{only_skips},
          is_compute_{blueprint.first_member(draw).is_compute()},
          result_{ValueBlock{is_compute_ ? 0 : blueprint.limits.relayed_vectors},
                  gl::Source{blueprint.limits.glsl}, gl::Source{blueprint.limits.glsl}} {}

    GeneratedShader run() {
        if (is_compute_) {
            write_compute_main();
        } else {
            write_fragment_main();
        }
        result_.source.add(result_.values.finish()).include("graph/frame.glsl");
        for (const auto& [name, text] : pieces_) {
            result_.source.add({name, text});
        }
        result_.vertex.add(result_.values.vertex_glsl()).include("graph/triangle.vert");
        return std::move(result_);
    }

private:
    void write(const Shader& piece) { pieces_.push_back({std::string{piece.name}, std::string{piece.text}}); }
    void write(std::string_view code) { write({"generated code", code}); }

    /// Declares a variable for one of the draw's values. An effect's own globals may use it only where the
    /// language lets them; elsewhere it is set at the start of main().
    std::string global(std::string_view type, std::string_view name, std::string_view value) {
        if (blueprint_.limits.glsl.initializes_globals()) {
            return format("{} {} = {};\n", type, name, value);
        }
        assignments_ += format("    {} = {};\n", name, value);
        return format("{0} {1} = {0}(0);\n", type, name);
    }

    void write_main(std::string_view body) {
        write(format("void main() {{\n{}{}{}}}",
                     blueprint_.limits.glsl.initializes_globals() ? "" : "    set_frame_values();\n",
                     assignments_, body));
    }

    void write_compute_main() {
        const std::size_t member = draw_.members.front();
        const Node& node = blueprint_.network[member];
        const FormatTraits& stored = traits(blueprint_.slot(member).format);
        write(format("layout(local_size_x = {0}, local_size_y = {0}) in;\n"
                     "layout(binding = 0, {1}) coherent uniform {2}image2D result;\n{3}",
                     compute_group_side, stored.name, stored.numbers == Numbers::integer ? "u" : "",
                     global("ivec2", "invocations", result_.values.add(*node.pass.invocations))));
        const std::string run = write_pass(member, false);
        write_main(format("    ivec2 invocation = ivec2(gl_GlobalInvocationID.xy);\n"
                          "    if (all(lessThan(invocation, invocations))) {{ {}(invocation); }}\n",
                          run));
    }

    void write_fragment_main() {
        const TargetShape& target = blueprint_.shape.target;
        write("noperspective in vec2 fragment_position;");
        // Textures are read first, so that the waits for them overlap.
        std::string reading = "    ivec2 pixel = ivec2(fragment_position);\n";
        std::string body;
        std::size_t read_count = 0;
        const auto is_computed_here = [this](const Edge& read) { return values_.contains(read.node); };
        const auto input = [&](const Edge& read) {
            if (is_computed_here(read)) {
                return values_.at(read.node);
            }
            std::string name = format("read_{}", read_count++);
            reading += format("    {} {} = {};\n", type_of(blueprint_.network[read.node]), name,
                              tap(read, false, "pixel"));
            return name;
        };
        for (const std::size_t member : draw_.members) {
            const Node& node = blueprint_.network[member];
            const std::string run = write_pass(member, false);
            const std::string inputs = arguments(member, input);
            const bool only_reads = node.is_glue() && std::ranges::none_of(node.reads, is_computed_here);
            const std::string& value = values_[member] = format("value_{}", values_.size());
            (only_reads ? reading : body) +=
                format("    {} {} = {}({});\n", type_of(node), value, run, inputs);
            if (const auto output = std::ranges::find(draw_.outputs, member);
                output != draw_.outputs.end() && !only_skips_) {
                body += write_output(member, value, output - draw_.outputs.begin());
            }
        }
        if (draw_.outputs.empty()) {
            write("layout(location = 0) out vec4 target;");
            body += format("    target = {};\n{}", values_.at(draw_.members.back()),
                           target.ignores_alpha ? "    target.a = 1.0;\n" : "");
            body += target.encodes ? "    target.rgb = srgb_to_linear(clamp(target.rgb, 0.0, 1.0));\n" : "";
        }
        write_main(reading + body);
    }

    /// A value that this draw reads too is rounded before it is stored, so that all its readers see the same.
    std::string write_output(std::size_t member, const std::string& value, std::ptrdiff_t location) {
        const FormatTraits& stored = traits(blueprint_.slot(member).format);
        write(format("layout(location = {0}) out {1} output_{0};", location,
                     type_of(blueprint_.network[member])));
        const bool read_here = std::ranges::any_of(draw_.members, [&](std::size_t reader) {
            return std::ranges::count(blueprint_.network[reader].reads, member, &Edge::node) > 0;
        });
        std::string fitted = value;
        if (stored.numbers == Numbers::half) {
            fitted = format("{}(clamp({}, -largest_half, largest_half))",
                            blueprint_.network[member].remembered ? "nearest_half"
                            : read_here                           ? "round_to_half"
                                                                  : "",
                            value);
        } else if (read_here && stored.numbers == Numbers::unit && stored.name.ends_with('8')) {
            fitted = format("roundEven({} * 255.0) / 255.0", value);
        }
        return format("    output_{} = {} = {};\n", location, value, fitted);
    }

    /// The arguments of a pass's function, given the GLSL for each image that it reads at its own pixel.
    template <class Input>
    std::string arguments(std::size_t index, const Input& input) {
        std::string list = "pixel";
        for (const Edge& read : blueprint_.network[index].reads) {
            list += read.access == Access::own_pixel ? ", " + input(read) : "";
        }
        return list;
    }

    /// Writes the pass, after all that it taps, and returns its function. That takes a pixel, and the value
    /// there of each image that the pass reads at its own pixel.
    std::string write_pass(std::size_t index, bool is_inlined) {
        const Node& node = blueprint_.network[index];
        const std::string number = std::to_string(pass_count_++);
        const std::string prefix = "p" + number + "_";
        ProvidedNames names;
        names.values = {{"output_size", size(node.pass.resolution)},
                        {"output_scale", scale(node.pass.resolution)},
                        {"output_type", std::string{type_of(node)}}};

        names.functions["output_type"] = type_of(node);

        std::string declarations = declare_values(index, prefix, names);
        declarations += declare_skip(index, is_inlined, prefix, names);
        std::string parameters = "ivec2 pixel";
        std::string preparation;
        for (const Edge& read : node.reads) {
            if (read.access == Access::around) {
                declarations += declare_taps(read, is_inlined, prefix, names);
            } else if (read.access == Access::own_pixel) {
                const std::string& variable = names.values[std::string{read.name}] =
                    prefix + std::string{read.name};
                const std::string_view type = type_of(blueprint_.network[read.node]);
                declarations += format("{0} {1} = {0}(0);\n", type, variable);
                parameters += format(", {} input_{}", type, variable);
                preparation += format("{0} = input_{0}; ", variable);
            }
        }

        if (!node.is_compute() && uses(node, "gl_FragCoord")) { // the pixel may not be the fragment's own
            const std::string& position = names.values["gl_FragCoord"] = prefix + "gl_position";
            declarations += format("vec4 {} = vec4(0);\n", position);
            preparation += format("{} = vec4(pixel_center(pixel), 0.5, 1.0); ", position);
        }

        const std::string around_title = title_of(node) + " (the code around it)";
        write({around_title, declarations});
        std::ranges::move(renamed_files(node, prefix, names), std::back_inserter(pieces_));
        write({around_title, format("{} pass_{}({}) {{ {}{} }}", node.is_compute() ? "void" : type_of(node),
                                    number, parameters, preparation, call_effect(node, prefix))});
        return "pass_" + number;
    }

    static std::string call_effect(const Node& node, std::string_view prefix) {
        std::string call = format("{}own_effect(pixel)", prefix);
        if (node.rounds_to_half) {
            call = format("round_to_half(clamp({}, -largest_half, largest_half))", call);
        }
        if (node.is_compute()) {
            return call + ";";
        }
        if (node.is_picture() && node.opaque) {
            return format("vec4 color = {}; return vec4(color.rgb, 1.0);", call);
        }
        const bool clamps = traits(node.pass.format).numbers == Numbers::unit;
        return clamps ? format("return clamp({}, 0.0, 1.0);", call) : format("return {};", call);
    }

    /// Where the pass is all that its draw writes, a skipped pixel is discarded, and keeps the zero of a
    /// clear.
    std::string declare_skip(std::size_t index, bool is_inlined, const std::string& prefix,
                             ProvidedNames& names) {
        const Node& node = blueprint_.network[index];
        if (node.is_compute() || !node.skips) {
            return "";
        }
        const bool discards = !is_inlined && draw_.outputs == std::vector{index};
        result_.needs_clear = result_.needs_clear || discards;
        names.functions["skip"] = prefix + "skipped";
        return format("void {}skipped() {{ {} }}\n", prefix, discards ? "discard;" : "");
    }

    std::string declare_values(std::size_t index, const std::string& prefix, ProvidedNames& names) {
        const Node& node = blueprint_.network[index];
        std::string code;
        for (const UniformRecord& uniform : node.uniforms) {
            const std::string& name = names.values[std::string{uniform.name}] =
                prefix + std::string{uniform.name};
            if (uniform.length == 0) {
                code += global(glsl_type(uniform.type), name, result_.values.add(node.layer, uniform));
            } else {
                code += format("uniform {} {}[{}];\n", glsl_type(uniform.type), name, uniform.length);
                result_.arrays.push_back({name, node.layer, uniform});
            }
        }
        for (const ConstantRecord& constant : node.constants) {
            code += constant_glsl(constant, prefix, names);
        }
        for (const TableRecord& table : node.tables) {
            const std::string& name = names.values[std::string{table.name}] =
                prefix + std::string{table.name};
            code += format("uniform {} {};\n", table.sampler_type, name);
            result_.textures.push_back({name, index, table.bilinear, table});
        }
        return code;
    }

    std::string declare_taps(const Edge& read, bool reader_is_inlined, const std::string& prefix,
                             ProvidedNames& names) {
        const Node& image = blueprint_.network[read.node];
        const std::string name{read.name};
        const std::string image_size = size(image.pass.resolution);
        names.values.try_emplace(name + "_size", image_size);
        names.values.try_emplace(name + "_scale", scale(image.pass.resolution));
        names.functions[name] = prefix + name;
        // Textures clamp by themselves, and so does whatever only decodes them.
        const bool clamps = !blueprint_.inlining.inlines(read, reader_is_inlined) || only_decodes(read.node);
        const std::string within = clamps ? "pixel" : format("clamp(pixel, ivec2(0), {} - 1)", image_size);
        std::string code = format("{} {}(ivec2 pixel) {{ return {}; }}\n", type_of(image), prefix + name,
                                  tap(read, reader_is_inlined, within));
        if (read.around.bilinear == 0) {
            return code;
        }
        if (!blueprint_.inlining.inlines(read, reader_is_inlined) &&
            has_hardware_bilinear(image, blueprint_.shape) && stored_filterable(read.node)) {
            names.functions[name + "_bilinear"] = sampling_function(read.node, true);
            return code;
        }
        names.functions[name + "_bilinear"] = prefix + name + "_bilinear";
        return code +
               format("{0} {1}_bilinear(vec2 position) {{\n"
                      "    ivec2 low = ivec2(floor(position - 0.5));\n"
                      "    vec2 weight = position - 0.5 - vec2(low);\n"
                      "    return mix(mix({1}(low), {1}(low + ivec2(1, 0)), weight.x),\n"
                      "               mix({1}(low + ivec2(0, 1)), {1}(low + 1), weight.x), weight.y);\n"
                      "}}\n",
                      type_of(image), prefix + name);
    }

    [[nodiscard]] bool stored_filterable(std::size_t index) const {
        return blueprint_.limits.filters_floats || blueprint_.network[index].source ||
               traits(blueprint_.slot(index).format).numbers != Numbers::full;
    }

    /// Whether the inlined node's result does not depend on its position, but only on the texels there.
    bool only_decodes(std::size_t index) {
        const Node& node = blueprint_.network[index];
        const auto [known, is_new] = decoders_.try_emplace(index, false);
        if (is_new) {
            known->second = node.is_glue() && std::ranges::all_of(node.reads, [this](const Edge& read) {
                                return read.access == Access::own_pixel &&
                                       (!blueprint_.inlining.inlines(read, true) || only_decodes(read.node));
                            });
        }
        return known->second;
    }

    /// The GLSL that gives the read's image at a pixel.
    std::string tap(const Edge& read, bool reader_is_inlined, std::string_view pixel) {
        if (!blueprint_.inlining.inlines(read, reader_is_inlined)) {
            return format("{}(pixel_center({}))", sampling_function(read.node, false), pixel);
        }
        if (!evaluators_.contains(read.node)) {
            Evaluation evaluation;
            const std::string result = evaluate(read, evaluation);
            std::string function = format("evaluate_{}", evaluators_.size());
            write(format("{} {}(ivec2 pixel) {{\n{}    return {};\n}}",
                         type_of(blueprint_.network[read.node]), function, evaluation.statements, result));
            evaluators_[read.node] = std::move(function);
        }
        return format("{}({})", evaluators_.at(read.node), pixel);
    }

    /// The body of a function that computes an inlined image at one pixel, each value in it once.
    struct Evaluation {
        std::string statements;
        std::map<std::size_t, std::string> variables;
    };

    /// Adds the read's image to the evaluation, after all that it needs, and returns its variable.
    std::string evaluate(const Edge& read, Evaluation& evaluation) {
        if (evaluation.variables.contains(read.node)) {
            return evaluation.variables.at(read.node);
        }
        std::string value;
        if (blueprint_.inlining.inlines(read, true)) {
            if (!inlined_.contains(read.node)) {
                std::string function = write_pass(read.node, true);
                inlined_[read.node] = std::move(function);
            }
            const auto input = [&](const Edge& own) { return evaluate(own, evaluation); };
            const std::string inputs = arguments(read.node, input);
            value = format("{}({})", inlined_.at(read.node), inputs);
        } else {
            value = tap(read, true, "pixel");
        }
        std::string variable = format("local_{}", evaluation.variables.size());
        evaluation.statements +=
            format("    {} {} = {};\n", type_of(blueprint_.network[read.node]), variable, value);
        return evaluation.variables[read.node] = std::move(variable);
    }

    std::string sampling_function(std::size_t index, bool bilinear) {
        const auto [entry, is_new] = units_.try_emplace({index, bilinear}, result_.textures.size());
        if (is_new) {
            const Node& node = blueprint_.network[index];
            result_.textures.push_back({format("texture_{}", entry->second), index, bilinear});
            const std::string image_size = size(node.pass.resolution);
            write(texture_glsl(node, entry->second, blueprint_.shape,
                               image_size == "frame.size" ? "graph.inverse_size" : "inverse_" + image_size));
        }
        return format("sample_{}", entry->second);
    }

    /// Sizes are values, so that a resize compiles nothing.
    std::string size(const Resolution& resolution) {
        if (resolution.divisor == glm::ivec2{1}) {
            return "frame.size";
        }
        const auto known = std::ranges::find(resolutions_, resolution);
        std::string name = format("size_{}", known - resolutions_.begin());
        if (known == resolutions_.end()) {
            resolutions_.push_back(resolution);
            write(global("ivec2", name, result_.values.add(resolution.size)));
            write(global("vec2", "inverse_" + name, result_.values.add(1.0F / glm::vec2{resolution.size})));
        }
        return name;
    }

    /// Pixels of the frame for each pixel of the image.
    std::string scale(const Resolution& resolution) {
        return resolution.fixed() ? format("(vec2(frame.size) / vec2({}))", size(resolution))
                                  : format("vec2({}, {})", resolution.divisor.x, resolution.divisor.y);
    }

    const Blueprint& blueprint_;
    const Draw& draw_;
    bool only_skips_;
    bool is_compute_;
    GeneratedShader result_;
    std::vector<NamedText> pieces_; // to follow the values
    std::string assignments_;
    std::size_t pass_count_ = 0;
    std::map<std::size_t, std::string> values_;     // the variable of each member written so far
    std::map<std::size_t, std::string> inlined_;    // the function of each inlined pass
    std::map<std::size_t, std::string> evaluators_; // the function that computes it from textures
    std::map<std::pair<std::size_t, bool>, std::size_t> units_;
    std::map<std::size_t, bool> decoders_;
    std::vector<Resolution> resolutions_;
};

} // namespace

GeneratedShader generate_shader(const Blueprint& blueprint, const Draw& draw, bool only_skips) {
    check_discards(blueprint, draw);
    return Generator{blueprint, draw, only_skips}.run();
}

} // namespace inkpass::graph
