find_package(meshoptimizer REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(inkpass-benchmarks)
inkpass_configure_app(inkpass-benchmarks)
inkpass_add_folders(inkpass-benchmarks harness graph formats kuwahara materials imposter posters peers/line_art)
target_include_directories(inkpass-benchmarks PRIVATE .)
target_include_directories(inkpass-benchmarks SYSTEM PRIVATE ${INKPASS_STB_INCLUDE_DIR})
target_compile_definitions(inkpass-benchmarks PRIVATE
  INKPASS_SOURCE_DIR="${PROJECT_SOURCE_DIR}" INKPASS_BINARY_DIR="${PROJECT_BINARY_DIR}")
target_link_libraries(inkpass-benchmarks PRIVATE
  inkpass::inkpass inkpass::headless inkpass_apps inkpass_opengl stb inkpass_internals meshoptimizer::meshoptimizer
  ${CMAKE_DL_LIBS})

# The short form needs none of these.
find_package(PkgConfig REQUIRED)
pkg_check_modules(peers QUIET IMPORTED_TARGET movit libplacebo)
find_package(embree 3 QUIET)
if(peers_FOUND AND embree_FOUND)
  pkg_get_variable(movit_shaders movit shaderdir)
  inkpass_add_folders(inkpass-benchmarks peers/effects peers/movit) # Movit has GL headers of its own
  target_compile_definitions(inkpass-benchmarks PRIVATE INKPASS_MOVIT_SHADERS="${movit_shaders}")
  target_link_libraries(inkpass-benchmarks PRIVATE PkgConfig::peers embree)
endif()

add_executable(ifcpp-alone peers/ifcpp/ifcpp_alone.cpp)
inkpass_configure_app(ifcpp-alone)
target_link_libraries(ifcpp-alone PRIVATE inkpass_import_libraries)

add_dependencies(inkpass-benchmarks inkpass_cli ifcpp-alone)

find_package(Vulkan QUIET)
find_package(SPIRV-Headers QUIET)
if(Vulkan_FOUND AND SPIRV-Headers_FOUND) # gpu_costs/run.sh installs them
  add_subdirectory(gpu_costs)
endif()
