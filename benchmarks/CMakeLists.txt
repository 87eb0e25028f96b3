find_package(benchmark REQUIRED)
find_package(meshoptimizer REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(movit REQUIRED IMPORTED_TARGET movit)
pkg_get_variable(movit_shaders movit shaderdir)

add_executable(inkpass-benchmarks)
inkpass_configure_app(inkpass-benchmarks)
inkpass_add_folders(inkpass-benchmarks harness graph formats drawing camera materials imposter posters peers/line_art
  peers/movit peers/pmndrs)
target_include_directories(inkpass-benchmarks PRIVATE .)
target_include_directories(inkpass-benchmarks SYSTEM PRIVATE ${INKPASS_STB_INCLUDE_DIR})
target_compile_definitions(inkpass-benchmarks PRIVATE INKPASS_MOVIT_SHADERS="${movit_shaders}"
  INKPASS_SOURCE_DIR="${PROJECT_SOURCE_DIR}" INKPASS_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(inkpass-benchmarks PRIVATE
  inkpass::inkpass inkpass::headless inkpass_apps inkpass_opengl benchmark::benchmark PkgConfig::movit stb
  inkpass_internals meshoptimizer::meshoptimizer)
add_executable(ifcpp-alone peers/ifcpp/ifcpp_alone.cpp)
inkpass_configure_app(ifcpp-alone)
target_link_libraries(ifcpp-alone PRIVATE inkpass_import_libraries)

add_dependencies(inkpass-benchmarks inkpass_cli ifcpp-alone)
