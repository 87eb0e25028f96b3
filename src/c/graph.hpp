#pragma once

#include <inkpass/capture.hpp>
#include <inkpass/inkpass.h>
#include <inkpass/pass_graph.hpp>
#include <inkpass/picker.hpp>
#include <inkpass/refiner.hpp>
#include <inkpass/storyline.hpp>

#include "c/handle.hpp"

#include <map>

namespace inkpass::c {

/// All that an `inkpass_graph` holds.
struct Graph {
    explicit Graph(inkpass_loader load) : context{load} {}

    Context context;
    PassGraph passes{context};
    Capture capture{context};
    std::optional<Picker> picker;
    std::optional<Refiner> refiner;
    int refiner_samples = 0;
    std::optional<Storyline> storyline;
    std::map<std::string, std::vector<std::uint32_t>, std::less<>> named_objects;
    std::string last_text;

    void hand_out(std::string text, const char** place, const char* name) {
        const char*& checked = required(place, name);
        last_text = std::move(text);
        checked = last_text.c_str();
    }
};

std::filesystem::path path_of(std::string_view utf8);

/// A built-in look, or else a file.
Look find_look(std::string_view name);

} // namespace inkpass::c

struct inkpass_graph : inkpass::c::Handle<inkpass::c::Graph> {}; // NOLINT(readability-identifier-naming)
