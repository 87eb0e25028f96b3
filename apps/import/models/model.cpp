#include "import/models/model.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "import/cities/models/city_model.hpp"
#include "import/models/assimp_model.hpp"
#include "import/models/gltf/gltf.hpp"
#include "import/models/ifc/ifc.hpp"
#include "import/models/model_files.hpp"
#include "import/models/three_mf.hpp"

namespace apps {
namespace {

struct ClosedFormat {
    std::string_view extensions;
    std::string_view name;
    std::string_view remedy;
};

constexpr std::array closed_formats{
    ClosedFormat{".step .stp .stpz ", "a STEP file",
                 "export STL, OBJ or glTF from your CAD program or from FreeCAD"},
    ClosedFormat{".iges .igs ", "an IGES file",
                 "export STL, OBJ or glTF from your CAD program or from FreeCAD"},
    ClosedFormat{".3dm ", "a Rhino 3dm file", "export glTF or OBJ from Rhino"},
    ClosedFormat{".skp ", "a SketchUp SKP file", "export Collada, KMZ or glTF from SketchUp"},
    ClosedFormat{".rvt .rfa ", "a Revit RVT file", "export IFC from Revit"},
    ClosedFormat{".dwg ", "an AutoCAD DWG file", "export IFC, FBX or STL, or DXF with 3D faces"},
    ClosedFormat{".pln .pla ", "an Archicad file", "export IFC from Archicad"},
    ClosedFormat{".ifcxml ", "IFC in XML", "export a plain .ifc or an .ifczip"},
    ClosedFormat{".usd .usda .usdc .usdz ", "a USD file", "export glTF"}};

Model read_any_model(const std::filesystem::path& path, const Progress& progress) {
    const std::string extension = extension_of(path);
    if (std::filesystem::is_empty(path)) {
        fail("it is empty");
    }
    if (extension == ".ifc" || extension == ".ifczip" || is_ifc_text(path)) {
        return read_ifc(path, progress);
    }
    for (const ClosedFormat& format : closed_formats) {
        if (!extension.empty() && format.extensions.find(extension + ' ') != std::string_view::npos) {
            fail("it is {}, which Inkpass does not read: {}", format.name, format.remedy);
        }
    }
    if (extension == ".gltf" || extension == ".glb" || extension == ".vrm") {
        const ModelFiles files{path.parent_path()};
        std::optional<Model> model =
            read_gltf(read_bytes(path), [&](const std::string& name) { return files.read(name); });
        return model ? std::move(*model) : read_with_assimp(path, progress);
    }
    if (is_city_model(path)) {
        return parse_city_model(read_bytes(path), extension.find("json") != std::string::npos);
    }
    if (extension == ".3mf") {
        const Archive archive{read_bytes(path)};
        return read_3mf([&](const std::string& name) { return archive.find(name); });
    }
    if (extension == ".kmz") {
        return read_kmz(path, progress);
    }
    if (!assimp_reads(extension)) {
        fail("it is not a model or a map: use IFC, glTF, OBJ, FBX, Collada, KMZ, STL, 3MF, PLY, CityGML, "
             "CityJSON, "
             "OSM or GeoJSON");
    }
    return read_with_assimp(path, progress);
}

} // namespace

Scene read_model(const std::filesystem::path& path, std::optional<UpAxis> up, const Progress& progress) {
    try {
        return assemble(read_any_model(path, progress), up);
    } catch (const std::runtime_error& error) {
        fail("cannot read the model {}: {}", path.string(), error.what());
    }
}

} // namespace apps
