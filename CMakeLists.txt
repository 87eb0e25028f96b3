cmake_minimum_required(VERSION 3.21)
project(inkpass VERSION 1.1.0 LANGUAGES C CXX
        DESCRIPTION "Post-processing and non-photorealistic rendering for OpenGL")

option(INKPASS_BUILD_EXAMPLES "Build the command, the viewer and the examples" ${PROJECT_IS_TOP_LEVEL})
option(INKPASS_BUILD_TESTS "Build the tests (needs the command and the viewer)" OFF)
option(INKPASS_BUILD_BENCHMARKS "Build the benchmarks (needs the command and the viewer)" OFF)
option(INKPASS_INSTALL "Generate install rules" ${PROJECT_IS_TOP_LEVEL})

if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
endif()

include(GNUInstallDirs)
include(cmake/targets.cmake)

if(NOT TARGET glm::glm) # a host may bring its own
  find_package(glm REQUIRED)
endif()
find_package(OpenGL QUIET COMPONENTS OpenGL EGL)

add_subdirectory(src)
if(INKPASS_BUILD_EXAMPLES)
  add_subdirectory(apps)
  add_subdirectory(examples)
endif()
if(INKPASS_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
if(INKPASS_BUILD_BENCHMARKS)
  add_subdirectory(benchmarks EXCLUDE_FROM_ALL) # built by name: inkpass-benchmarks
endif()
if(INKPASS_INSTALL)
  include(cmake/install.cmake)
endif()
