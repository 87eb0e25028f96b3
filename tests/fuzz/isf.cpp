// A libFuzzer entry point: a shader file is refused with an Error, or else its inputs take their own
// defaults.
#include "io/text.hpp"
#include "isf/program.hpp"

#include <algorithm>
#include <cstdint>
#include <optional>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string text = inkpass::io::decode_text({reinterpret_cast<const char*>(data), size});
    const std::size_t vertex =
        std::min(text.find("//vs"), text.size()); // from here on it is the vertex shader
    std::optional<inkpass::isf::Program> program;
    try {
        program = inkpass::isf::make_program({"a.fs", text.substr(0, vertex)}, {"a.vs", text.substr(vertex)});
    } catch (const inkpass::Error&) {
        return 0;
    }
    for (const inkpass::Parameter& input : program->header.inputs) {
        static_cast<void>(input.checked(input.parse(input.to_json(input.default_value))));
    }
    for (const inkpass::isf::NamedImage& image : program->header.images) {
        if (!image.width.empty()) {
            static_cast<void>(program->header.evaluate(image.width, {1920, 1080}, {}));
        }
    }
    return 0;
}
