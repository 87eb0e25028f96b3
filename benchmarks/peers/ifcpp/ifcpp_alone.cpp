// Reads an IFC file and makes its shapes with IFC++ as it comes, and does nothing with them.
#include <ifcpp/geometry/Carve/GeometryConverter.h>
#include <ifcpp/reader/ReaderSTEP.h>

#include <fstream>

int main(int count, char** arguments) try {
    std::ostringstream bytes;
    bytes << std::ifstream{count > 1 ? arguments[1] : ""}.rdbuf();
    std::string text = bytes.str();
    auto model = std::make_shared<BuildingModel>();
    ReaderSTEP{}.loadModelFromString(text, model);
    GeometryConverter converter{model};
    converter.convertGeometry();
    std::_Exit(converter.getShapeInputData().empty() ? 1 : 0); // freeing it all is no part of the work
} catch (...) {
    return 1;
}
