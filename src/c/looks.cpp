// Looks, layers and storylines.
#include "c/graph.hpp"
#include "c/structs.hpp"

#include <fmt/format.h>

#include <cmath>

using namespace inkpass;
using namespace inkpass::c;

std::filesystem::path c::path_of(std::string_view utf8) {
    return std::u8string{utf8.begin(), utf8.end()};
}

Look c::find_look(std::string_view name) {
    const std::vector<std::string> builtin = Look::builtin_names();
    const std::filesystem::path path = path_of(name);
    const bool is_file = name != "none" && std::ranges::find(builtin, name) == builtin.end() &&
                         (path.has_extension() || path.has_parent_path() || exists(path));
    return is_file ? Look::read(path) : Look::named(name);
}

namespace {

/// The text is made once for each `make`.
template <class Make>
const char* lasting_text(Make make) noexcept {
    try {
        static const std::string text = make();
        return text.c_str();
    } catch (const std::exception&) {
        return nullptr;
    }
}

std::vector<Layer>::iterator find_layer(Look& look, const char* name) {
    return look.layers.begin() + (&look.layer(required_text(name, "layer")) - look.layers.data());
}

void adopt_storyline(Graph& graph, Storyline storyline) {
    if (graph.passes.look().layers.empty() && !storyline.look().empty()) {
        graph.passes.look() = find_look(storyline.look());
    }
    graph.storyline = std::move(storyline);
}

const Storyline& storyline_of(const Graph& graph, float time = 0) {
    if (!graph.storyline) {
        fail("the graph has no storyline: load or parse one first");
    }
    if (!std::isfinite(time)) {
        fail("the time is {}, but must be finite", time);
    }
    return *graph.storyline;
}

} // namespace

const char* inkpass_catalogue() {
    return lasting_text([] { return Catalogue::builtin().to_json(); });
}

const char* inkpass_looks() {
    return lasting_text([] {
        std::vector<std::string> members;
        for (const std::string& name : Look::builtin_names()) {
            members.push_back(fmt::format("  {:?}: {:?}", name, Look::named(name).description));
        }
        return fmt::format("{{\n{}\n}}\n", fmt::join(members, ",\n"));
    });
}

int inkpass_load_look(inkpass_graph* graph, const char* name_or_file) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        self.passes.look() = find_look(required_text(name_or_file, "name_or_file"));
    });
}

int inkpass_parse_look(inkpass_graph* graph, const char* json) {
    return inkpass_graph::call(
        graph, [&](Graph& self) { self.passes.look() = Look::parse(required_text(json, "json")); });
}

int inkpass_get_look(inkpass_graph* graph, const char** json) {
    return inkpass_graph::call(
        graph, [&](Graph& self) { self.hand_out(self.passes.look().to_json(), json, "json"); });
}

int inkpass_add_layer(inkpass_graph* graph, const char* effect_or_json) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        const std::string_view given = required_text(effect_or_json, "effect_or_json");
        if (given.find('{') == std::string_view::npos) {
            self.passes.add(Layer{Catalogue::builtin().make(given)});
            return;
        }
        // It is read after stand-ins for the present layers, as its `input` may name one of them.
        std::string earlier;
        const std::size_t count = self.passes.look().layers.size();
        for (const Layer& layer : self.passes.look().layers) {
            earlier += fmt::format(R"({{"effect": "invert", "name": {:?}}}, )", layer.name());
        }
        Look look = Look::parse(fmt::format("{{\"version\": 1, \"effects\": [{}\n{}\n]}}", earlier, given));
        if (look.layers.size() != count + 1) {
            fail("the JSON must be one layer, not {}", look.layers.size() - count);
        }
        self.passes.add(std::move(look.layers.back()));
    });
}

int inkpass_move_layer(inkpass_graph* graph, const char* layer, int place) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        std::vector<Layer>& layers = self.passes.look().layers;
        const auto from = find_layer(self.passes.look(), layer);
        if (place < 0 || place >= std::ssize(layers)) {
            fail("the place is {}, but must be from 0 to {}", place, layers.size() - 1);
        }
        Layer moved = std::move(*from);
        layers.erase(from);
        layers.insert(layers.begin() + place, std::move(moved));
    });
}

int inkpass_remove_layer(inkpass_graph* graph, const char* layer) {
    return inkpass_graph::call(
        graph, [&](Graph& self) { self.passes.look().layers.erase(find_layer(self.passes.look(), layer)); });
}

int inkpass_set(inkpass_graph* graph, const char* assignment) {
    return inkpass_graph::call(
        graph, [&](Graph& self) { self.passes.look().set(required_text(assignment, "assignment")); });
}

int inkpass_get(inkpass_graph* graph, const char* layer, const char* parameter, const char** json) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        const Effect& effect = find_layer(self.passes.look(), layer)->effect;
        const Value value = effect.get(required_text(parameter, "parameter"));
        self.hand_out(effect.find(parameter)->to_json(value), json, "json");
    });
}

int inkpass_name_objects(inkpass_graph* graph, const char* name, const uint32_t* ids, size_t count) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        const uint32_t* first = count == 0 ? nullptr : &required(ids, "ids");
        self.named_objects[std::string{required_text(name, "name")}].assign(first, first + count);
        self.passes.set_object_lookup([&known = self.named_objects](std::string_view wanted) {
            const auto found = known.find(wanted);
            return found == known.end() ? std::vector<std::uint32_t>{} : found->second;
        });
    });
}

int inkpass_load_storyline(inkpass_graph* graph, const char* file) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        adopt_storyline(self, Storyline::read(path_of(required_text(file, "file"))));
    });
}

int inkpass_parse_storyline(inkpass_graph* graph, const char* json) {
    return inkpass_graph::call(
        graph, [&](Graph& self) { adopt_storyline(self, Storyline::parse(required_text(json, "json"))); });
}

int inkpass_storyline_duration(inkpass_graph* graph, float* duration) {
    return inkpass_graph::call(
        graph, [&](Graph& self) { required(duration, "duration") = storyline_of(self).duration(); });
}

int inkpass_storyline_apply(inkpass_graph* graph, float time) {
    return inkpass_graph::call(
        graph, [&](Graph& self) { storyline_of(self, time).apply(time, self.passes.look()); });
}

int inkpass_storyline_camera(inkpass_graph* graph, float time, inkpass_camera* camera) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        const inkpass_camera given = read_struct(camera, "camera");
        const auto [position, target, fov] =
            storyline_of(self, time)
                .camera(time, {{given.position[0], given.position[1], given.position[2]},
                               {given.target[0], given.target[1], given.target[2]},
                               given.fov});
        write_struct({.fov = fov,
                      .position = {position.x, position.y, position.z},
                      .target = {target.x, target.y, target.z}},
                     camera, "camera");
    });
}

int inkpass_storyline_value(inkpass_graph* graph, const char* track, float time, int component,
                            double* value) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        required(value, "value") =
            storyline_of(self, time).value(required_text(track, "track"), time, component);
    });
}
