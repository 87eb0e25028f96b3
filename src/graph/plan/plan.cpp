#include <inkpass/plan.hpp>

#include <fmt/format.h>

namespace inkpass {
namespace {

/// A string in double quotes for JSON or for Graphviz, which has no way to write a control character.
std::string escaped(std::string_view text, bool json) {
    std::string result = "\"";
    for (const char letter : text) {
        if (letter == '"' || letter == '\\' || letter == '\n') {
            result += {'\\', letter == '\n' ? 'n' : letter};
        } else if (static_cast<unsigned char>(letter) < ' ') {
            result += json ? fmt::format("\\u{:04x}", static_cast<int>(letter)) : " ";
        } else {
            result += letter == '&' && !json ? std::string{"&amp;"} : std::string(1, letter);
        }
    }
    return result + "\"";
}

std::string json_list(const std::vector<std::string>& texts) {
    std::string list;
    for (const std::string& text : texts) {
        list += (list.empty() ? "" : ", ") + escaped(text, true);
    }
    return "[" + list + "]";
}

std::string heading(const Plan::Draw& draw, std::size_t index) {
    return fmt::format("{} {}, {}x{}{}", draw.compute ? "dispatch" : "draw", index + 1, draw.width,
                       draw.height, draw.milliseconds ? fmt::format(", {:.2f} ms", *draw.milliseconds) : "");
}

const std::vector<std::string>& main_work(const Plan::Draw& draw) {
    return draw.passes.empty() ? draw.support : draw.passes;
}

} // namespace

std::string Plan::to_text() const {
    std::string text;
    for (std::size_t i = 0; i < draws.size(); ++i) {
        const Draw& draw = draws[i];
        text += fmt::format("{}: {}\n", heading(draw, i), fmt::join(main_work(draw), ", "));
        if (!draw.passes.empty() && !draw.support.empty()) {
            text += fmt::format("    with: {}\n", fmt::join(draw.support, ", "));
        }
        text += draw.outputs.empty()
                    ? "    writes the target\n"
                    : fmt::format("    writes {}, because {}\n", fmt::join(draw.outputs, ", "), draw.reason);
    }
    return text + fmt::format("{} draw{}, {:.1f} MiB of textures\n", draws.size(),
                              draws.size() == 1 ? "" : "s", static_cast<double>(texture_bytes) / (1U << 20U));
}

std::string Plan::to_json() const {
    std::vector<std::string> objects;
    objects.reserve(draws.size());
    for (const Draw& draw : draws) {
        objects.push_back(fmt::format(
            R"(    {{"width": {}, "height": {}, "compute": {}, "passes": {}, "support": {}, "inputs": [{}], "outputs": {}, "reason": {}{}}})",
            draw.width, draw.height, draw.compute, json_list(draw.passes), json_list(draw.support),
            fmt::join(draw.inputs, ", "), json_list(draw.outputs), escaped(draw.reason, true),
            draw.milliseconds ? fmt::format(R"(, "milliseconds": {})", *draw.milliseconds) : ""));
    }
    return fmt::format(
        "{{\n  \"draws\": [\n{}\n  ],\n  \"texture_bytes\": {},\n  \"reach\": {},\n  \"alignment\": {},\n"
        "  \"global_passes\": {},\n  \"history\": {}\n}}\n",
        fmt::join(objects, ",\n"), texture_bytes, reach, alignment, json_list(global_passes), history);
}

std::string Plan::to_dot() const {
    std::string dot = "digraph plan {\n  node [shape=box];\n";
    for (std::size_t i = 0; i < draws.size(); ++i) {
        const std::string label =
            fmt::format("{}\n{}", heading(draws[i], i), fmt::join(main_work(draws[i]), "\n"));
        dot += fmt::format("  draw{} [label={}];\n", i + 1, escaped(label, false));
        for (const std::size_t input : draws[i].inputs) {
            dot += fmt::format("  draw{} -> draw{} [label={}];\n", input + 1, i + 1,
                               escaped(draws[input].reason, false));
        }
    }
    return dot + "}\n";
}

} // namespace inkpass
