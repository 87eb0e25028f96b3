# The libraries that the readers of models, maps and images need. apps/CMakeLists.txt compiles the readers.
pkg_check_modules(INKPASS_IMPORT REQUIRED IMPORTED_TARGET GLOBAL
  assimp draco expat glu lcms2 libexif libturbojpeg libwebp libwebpmux libzip OpenEXR pugixml spng stb zlib)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
find_path(INKPASS_OSMIUM_INCLUDE_DIR osmium/version.hpp REQUIRED)
find_path(INKPASS_IFCPP_INCLUDE_DIR ifcpp/model/BuildingModel.h REQUIRED)
find_library(INKPASS_IFCPP_LIBRARY IfcPlusPlus REQUIRED)
find_library(INKPASS_CARVE_LIBRARY carve REQUIRED)
find_library(INKPASS_MESHOPT_LIBRARY meshoptimizer REQUIRED)
find_file(INKPASS_FONT DejaVuSans.ttf PATHS /usr/share/fonts PATH_SUFFIXES truetype/dejavu dejavu TTF)

add_library(inkpass_import_libraries INTERFACE)
target_include_directories(inkpass_import_libraries SYSTEM INTERFACE
  ${INKPASS_OSMIUM_INCLUDE_DIR} ${INKPASS_IFCPP_INCLUDE_DIR})
target_compile_definitions(inkpass_import_libraries INTERFACE INKPASS_FONT="${INKPASS_FONT}")
target_link_libraries(inkpass_import_libraries INTERFACE
  PkgConfig::INKPASS_IMPORT nlohmann_json::nlohmann_json Threads::Threads
  ${INKPASS_IFCPP_LIBRARY} ${INKPASS_CARVE_LIBRARY} ${INKPASS_MESHOPT_LIBRARY})
