// Reading and writing whole looks.
#include <inkpass/look.hpp>

#include <inkpass/effects/custom/shader.hpp>

#include "graph/record/layer_stack.hpp"
#include "io/embedded.hpp"
#include "io/fail.hpp"
#include "io/files.hpp"
#include "look/option_json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

namespace inkpass {
namespace {

constexpr int look_version = 1;
constexpr std::size_t largest_look = std::size_t{8} << 20U;
constexpr std::string_view looks_folder = "looks/";
constexpr std::string_view looks_extension = ".json";

bool is_shader_file(const std::filesystem::path& path) {
    return io::same_word(io::path_text(path.extension()), ".fs");
}

/// An effect of a user's may have a plain parameter of that name.
bool holds_inputs(const Effect& effect, const io::Json& member) {
    return member.key == "inputs" && member.type == io::Json::Type::object &&
           std::ranges::count(effect.declaration().parameters(), member.key, &Parameter::name) == 0;
}

class LookReader {
public:
    LookReader(const io::JsonDocument& document, const Catalogue& catalogue, std::filesystem::path folder)
        : document_{document}, catalogue_{catalogue}, folder_{std::move(folder)} {}

    Look read() {
        const io::Json& root = document_.root();
        document_.version(look_version);
        document_.allow_keys(root, std::to_array<std::string_view>({"version", "description", "effects"}));
        if (const io::Json* description = root.find("description")) {
            look_.description = document_.at(*description, [&] { return description->as_string(); });
        }
        const io::Json* effects = root.find("effects");
        if (effects == nullptr) {
            document_.fail_at(root.offset, R"(a look needs "effects": a list of layers)");
        }
        document_.at(*effects, [&] {
            if (effects->as_array().size() > graph::most_layers) {
                fail("there are {} layers, but the limit is {}", effects->items.size(), graph::most_layers);
            }
        });
        for (const io::Json& layer : effects->items) {
            document_.at(layer, [&] { read_layer(layer); });
        }
        return std::move(look_);
    }

private:
    void read_layer(const io::Json& json) {
        const std::vector<io::Json>& members = json.as_object();
        const io::Json* name = json.find("effect");
        if (name == nullptr) {
            fail(R"(a layer needs "effect": the name of its effect)");
        }
        look_.layers.push_back({document_.at(*name, [&] { return catalogue_.make(name->as_string()); })});
        const io::Json* inputs = nullptr; // they come last, as they depend on a file
        for (const io::Json& member : members) {
            if (holds_inputs(look_.layers.back().effect, member)) {
                inputs = &member;
            } else if (&member != name) {
                document_.at(member, [&] { read_member(look_.layers.back(), member); });
            }
        }
        for (std::size_t i = 0; inputs != nullptr && i < inputs->items.size(); ++i) {
            const io::Json& input = inputs->items[i];
            document_.at(input,
                         [&] { read_value(look_.layers.back().effect, "inputs." + input.key, input); });
        }
        look_.layers.back().effect.check();
        inputs_.insert(look_.layers.back().name());
    }

    void read_value(Effect& effect, std::string_view key, const io::Json& json) const {
        effect.set(key, look::read_value(look::find_parameter(effect, key), json, folder_));
    }

    void read_member(Layer& layer, const io::Json& member) const {
        if (member.key == "mask") {
            for (const io::Json& part : member.as_object()) {
                document_.at(part, [&] {
                    look::read_mask_part(layer.options.mask, part);
                    graph::check_options(layer.options);
                });
            }
        } else if (std::ranges::find(look::option_keys, member.key) != look::option_keys.end()) {
            look::read_option(layer.options, member);
            graph::check_options(layer.options);
            if (!inputs_.contains(layer.options.input)) {
                graph::find_input(look_.layers,
                                  look_.layers.size() - 1); // for its refusal; it searches every layer
            }
        } else if (member.key == "inputs" && !layer.effect.inputs().empty()) {
            member.refuse("names and values in { }");
        } else {
            read_value(layer.effect, member.key, member);
        }
    }

    const io::JsonDocument& document_;
    const Catalogue& catalogue_;
    std::filesystem::path folder_;
    Look look_;
    std::set<std::string> inputs_{"previous", "scene"}; // what the next layer may read
};

std::string write_layer(const Layer& layer, const std::filesystem::path& folder) {
    // What could not be read back is not written.
    graph::check_options(layer.options);
    layer.effect.check();
    std::vector<std::string> members = look::write_options(layer.options);
    members.insert(members.begin(), R"("effect": )" + io::json_string(layer.effect.name()));
    for (const Parameter& parameter : layer.effect.declaration().parameters()) {
        members.push_back(fmt::format(R"("{}": {})", parameter.name,
                                      look::write_value(layer.effect.get(parameter.name), folder)));
    }
    std::vector<std::string> inputs;
    for (const Parameter& input : layer.effect.inputs()) {
        inputs.push_back(fmt::format(R"("{}": {})", input.name,
                                     look::write_value(layer.effect.get("inputs." + input.name), folder)));
    }
    if (!inputs.empty()) {
        members.push_back(
            fmt::format("\"inputs\": {{\n        {}\n      }}", fmt::join(inputs, ",\n        ")));
    }
    return fmt::format("\n    {{\n      {}\n    }}", fmt::join(members, ",\n      "));
}

std::string write_look(const Look& look, const std::filesystem::path& folder) {
    std::vector<std::string> layers;
    for (std::size_t i = 0; i < look.layers.size(); ++i) {
        try {
            graph::find_input(look.layers, i);
            layers.push_back(write_layer(look.layers[i], folder));
        } catch (const Error& error) {
            fail("layer {}: {}", in_quotes(look.layers[i].name()), error.what());
        }
    }
    const std::string description =
        look.description.empty() ? ""
                                 : fmt::format("  \"description\": {},\n", io::json_string(look.description));
    return fmt::format("{{\n  \"version\": {},\n{}  \"effects\": [{}\n  ]\n}}\n", look_version, description,
                       fmt::join(layers, ","));
}

} // namespace

std::vector<std::string> Look::builtin_names() {
    std::vector<std::string> names;
    for (const io::EmbeddedFile& file : io::embedded_files()) {
        if (file.path.starts_with(looks_folder)) {
            names.emplace_back(file.path.substr(looks_folder.size(), file.path.size() - looks_folder.size() -
                                                                         looks_extension.size()));
        }
    }
    return names;
}

Look Look::named(std::string_view name) {
    if (name == "none") {
        return {};
    }
    const std::string path = fmt::format("{}{}{}", looks_folder, name, looks_extension);
    const auto file = std::ranges::find(io::embedded_files(), path, &io::EmbeddedFile::path);
    if (file == io::embedded_files().end()) {
        const std::vector<std::string> names = builtin_names();
        std::vector<std::string_view> valid{names.begin(), names.end()};
        valid.emplace_back("none");
        fail("there is no built-in look {}: {}", in_quotes(name), suggest(name, valid));
    }
    return LookReader{io::JsonDocument{path, file->text}, Catalogue::builtin(), {}}.read();
}

Look Look::read(const std::filesystem::path& path, const Catalogue& catalogue) {
    if (is_shader_file(path)) {
        const ShaderFile shader{.file = path};
        return {{Layer{shader}}, shader.file->description()};
    }
    return LookReader{io::JsonDocument{io::path_text(path), io::read_bytes(path, largest_look)}, catalogue,
                      path.parent_path()}
        .read();
}

Look Look::parse(std::string_view json, const Catalogue& catalogue) {
    if (json.size() > largest_look) {
        fail("the look is larger than the limit of {} MiB", largest_look >> 20U);
    }
    return LookReader{io::JsonDocument{"look", json}, catalogue, {}}.read();
}

std::string Look::to_json() const {
    return write_look(*this, {});
}

void Look::write(const std::filesystem::path& path) const {
    if (is_shader_file(path)) {
        fail("{} is the name of a shader file: save the look as a .json file", io::path_text(path));
    }
    std::error_code ignored; // writing reports a path that does not resolve
    io::write_atomically(path, write_look(*this, std::filesystem::absolute(path, ignored).parent_path()));
}

} // namespace inkpass
