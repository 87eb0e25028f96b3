# inkpass::drawing is built where Clipper and qpdf are found. The core needs neither.
find_package(Threads QUIET)
find_path(INKPASS_CLIPPER_INCLUDE_DIR clipper.hpp PATH_SUFFIXES polyclipping)
find_library(INKPASS_CLIPPER_LIBRARY polyclipping)
find_path(INKPASS_QPDF_INCLUDE_DIR qpdf/qpdf-c.h)
find_library(INKPASS_QPDF_LIBRARY qpdf)
if(NOT (Threads_FOUND AND INKPASS_CLIPPER_INCLUDE_DIR AND INKPASS_CLIPPER_LIBRARY AND
        INKPASS_QPDF_INCLUDE_DIR AND INKPASS_QPDF_LIBRARY))
  set(reason "inkpass::drawing needs Clipper and qpdf (Debian: libpolyclipping-dev and libqpdf-dev)")
  if(INKPASS_BUILD_EXAMPLES)
    message(FATAL_ERROR "${reason}, and the apps need it. INKPASS_BUILD_EXAMPLES=OFF builds the core alone.")
  endif()
  message(STATUS "${reason}, and is left out")
  return()
endif()

file(GLOB styles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/styles/*.json)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${styles})
set(rows "")
foreach(style IN LISTS styles)
  cmake_path(GET style STEM name)
  file(READ ${style} text)
  string(APPEND rows "{\"${name}\", R\"style(${text})style\"},\n")
endforeach()
file(CONFIGURE OUTPUT ${generated}/private/drawing_styles.hpp @ONLY CONTENT [[
#pragma once
#include <string_view>
#include <utility>
namespace inkpass::drawing {
inline constexpr std::pair<std::string_view, std::string_view> builtin_styles[] = {
@rows@};
}
]])

inkpass_add_library(inkpass_drawing drawing)
inkpass_add_folders(inkpass_drawing .)
target_include_directories(inkpass_drawing SYSTEM PRIVATE ${INKPASS_CLIPPER_INCLUDE_DIR} ${INKPASS_QPDF_INCLUDE_DIR})
target_link_libraries(inkpass_drawing
  PUBLIC inkpass
  PRIVATE $<BUILD_INTERFACE:inkpass_internals> $<BUILD_INTERFACE:inkpass_io>
          ${INKPASS_CLIPPER_LIBRARY} ${INKPASS_QPDF_LIBRARY} ${CMAKE_THREAD_LIBS_INIT})
set_target_properties(inkpass_drawing PROPERTIES INSTALL_RPATH $ORIGIN)
if(BUILD_SHARED_LIBS)
  target_sources(inkpass_drawing PRIVATE ../io/json/json.cpp ../io/json/json_document.cpp) # the core hides its own
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    target_link_options(inkpass_drawing PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map)
  endif()
endif()
if(NOT PROJECT_IS_TOP_LEVEL AND NOT INKPASS_INSTALL) # a host that does not link it does not build it
  set_target_properties(inkpass_drawing PROPERTIES EXCLUDE_FROM_ALL ON)
endif()
