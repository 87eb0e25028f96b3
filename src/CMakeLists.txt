if(NOT TARGET fmt::fmt-header-only) # a host may bring its own
  find_package(fmt REQUIRED)
endif()
if(NOT TARGET nlohmann_json::nlohmann_json)
  find_package(nlohmann_json 3.11 REQUIRED)
endif()
find_path(INKPASS_STB_INCLUDE_DIR stb_image.h PATH_SUFFIXES stb REQUIRED)
find_program(INKPASS_GLAD glad REQUIRED DOC "The glad 2 generator (Debian: python3-glad)")

set(generated ${PROJECT_BINARY_DIR}/generated)

include(${PROJECT_SOURCE_DIR}/cmake/catalogue.cmake)
inkpass_generate_catalogue(${generated})

add_custom_command(
  OUTPUT ${generated}/glad/src/gl.c ${generated}/glad/include/glad/gl.h
  COMMAND ${CMAKE_COMMAND} -DGLAD=${INKPASS_GLAD} -DOUTPUT=${generated}/glad -P ${PROJECT_SOURCE_DIR}/cmake/glad.cmake
  DEPENDS ${PROJECT_SOURCE_DIR}/cmake/glad.cmake
  COMMENT "Generating the OpenGL function table" VERBATIM)

file(GLOB_RECURSE embedded CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/shaders/* ${PROJECT_SOURCE_DIR}/looks/*.json)
file(CONFIGURE OUTPUT ${generated}/embedded_list.txt CONTENT "${embedded}") # notices a removed file
add_custom_command(
  OUTPUT ${generated}/embedded_files.cpp
  COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -DOUTPUT=${generated}/embedded_files.cpp
          -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  DEPENDS ${embedded} ${generated}/embedded_list.txt ${PROJECT_SOURCE_DIR}/cmake/embed.cmake
  COMMENT "Embedding shaders and looks" VERBATIM)

# What the library's own sources see. The tests of its internals see the same.
add_library(inkpass_internals INTERFACE)
target_include_directories(inkpass_internals INTERFACE ${CMAKE_CURRENT_SOURCE_DIR} ${generated}/private)
target_include_directories(inkpass_internals SYSTEM INTERFACE ${generated}/glad/include ${INKPASS_STB_INCLUDE_DIR})
target_link_libraries(inkpass_internals INTERFACE fmt::fmt-header-only nlohmann_json::nlohmann_json)

# Raised by each release in which a public struct grows, as programs must then be compiled again.
set(soname 2)

function(inkpass_add_library target export_name)
  add_library(${target})
  add_library(inkpass::${export_name} ALIAS ${target})
  inkpass_configure(${target})
  set_target_properties(${target} PROPERTIES
    EXPORT_NAME ${export_name} VERSION ${PROJECT_VERSION} SOVERSION ${soname}
    POSITION_INDEPENDENT_CODE ON C_VISIBILITY_PRESET hidden CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<BUILD_INTERFACE:${generated}/public>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
endfunction()

inkpass_add_library(inkpass inkpass)
inkpass_add_folders(inkpass gl io parameters graph isf effects look animation materials imposter host)
target_sources(inkpass PRIVATE ${generated}/glad/src/gl.c ${generated}/embedded_files.cpp)
target_link_libraries(inkpass PUBLIC glm::glm PRIVATE $<BUILD_INTERFACE:inkpass_internals> ${CMAKE_DL_LIBS})
if(BUILD_SHARED_LIBS)
  target_compile_definitions(inkpass PUBLIC INKPASS_SHARED)
  if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    # Hidden visibility alone would still export the standard library's templates.
    target_link_options(inkpass PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map)
  endif()
endif()

inkpass_join_folders(inkpass effects effects)
inkpass_join_folders(inkpass materials materials)

# Files, text and errors, for the project's other targets. A shared library hides its own copy of them.
if(BUILD_SHARED_LIBS)
  add_library(inkpass_io STATIC EXCLUDE_FROM_ALL io/fail.cpp io/files.cpp io/text.cpp io/text_encoding.cpp)
  inkpass_configure(inkpass_io)
  set_target_properties(inkpass_io PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON)
  target_link_libraries(inkpass_io PRIVATE inkpass inkpass_internals)
else()
  add_library(inkpass_io INTERFACE)
endif()
target_include_directories(inkpass_io INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(inkpass_io INTERFACE inkpass)

if(OpenGL_EGL_FOUND)
  inkpass_add_library(inkpass_headless headless)
  inkpass_add_folders(inkpass_headless headless)
  target_link_libraries(inkpass_headless PUBLIC inkpass PRIVATE OpenGL::EGL)
  set_target_properties(inkpass_headless PROPERTIES INSTALL_RPATH $ORIGIN)
endif()

add_subdirectory(drawing)

# The C interface. It takes in a static core whole, and asks nothing of whatever links it.
add_library(inkpass_c SHARED)
add_library(inkpass::c ALIAS inkpass_c)
inkpass_configure(inkpass_c)
inkpass_add_folders(inkpass_c c)
set_target_properties(inkpass_c PROPERTIES
  EXPORT_NAME c VERSION ${PROJECT_VERSION} SOVERSION 1 INTERFACE_COMPILE_FEATURES ""
  CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON INSTALL_RPATH $ORIGIN)
target_include_directories(inkpass_c INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_definitions(inkpass_c PRIVATE INKPASS_VERSION="${PROJECT_VERSION}")
target_link_libraries(inkpass_c PRIVATE $<BUILD_INTERFACE:inkpass_io> $<BUILD_INTERFACE:fmt::fmt-header-only>)
if(TARGET inkpass_headless)
  target_link_libraries(inkpass_c PRIVATE inkpass_headless)
  target_compile_definitions(inkpass_c PRIVATE INKPASS_HAS_HEADLESS)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(inkpass_c PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports_c.map)
endif()
