// A libFuzzer entry point: IFC's text, structure, curves and meshes are read, or refused with an Error.
#include "import/models/ifc/curves.hpp"
#include "import/models/ifc/face_sets.hpp"
#include "import/models/ifc/project.hpp"

#include <inkpass/error.hpp>

#include <cstdint>

// NOLINTNEXTLINE(readability-identifier-naming)
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string bytes{reinterpret_cast<const char*>(data), size};
    try {
        using namespace apps::ifc;
        const StepFile file{bytes};
        const Project project = read_project(file, [](std::string_view) { return ""; });
        file.for_each([&](Value entity, std::string_view type) {
            if (is_bounded_curve(type)) {
                flatten_curve(entity, project.units);
            } else if (type == "IFCEDGELOOP") {
                flatten_loop(entity, project.units);
            } else if (is_face_set(type)) {
                face_set_triangles(entity);
            }
        });
    } catch (const inkpass::Error&) {
    }
    return 0;
}
