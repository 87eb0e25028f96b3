# The apps call OpenGL directly, as a host engine would.
add_library(inkpass_opengl INTERFACE)
target_link_libraries(inkpass_opengl INTERFACE OpenGL::OpenGL)
target_compile_definitions(inkpass_opengl INTERFACE GL_GLEXT_PROTOTYPES)

# -O3 would only lengthen the build: the apps spend their time in the driver and in libraries.
function(inkpass_configure_app target)
  inkpass_configure(${target})
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O2>)
endfunction()

# Has the program print one of the files that describe it (see help/guide.hpp), and installs that.
function(inkpass_generate_help target kind path)
  set(file ${PROJECT_BINARY_DIR}/share/${path})
  cmake_path(GET file PARENT_PATH folder)
  add_custom_command(TARGET ${target} POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E make_directory ${folder}
    COMMAND ${target} --generate ${kind} > ${file}
    BYPRODUCTS ${file} VERBATIM)
  cmake_path(GET path PARENT_PATH destination)
  if(kind STREQUAL "man")
    install(FILES ${file} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  else()
    install(FILES ${file} DESTINATION ${CMAKE_INSTALL_DATADIR}/${destination})
  endif()
endfunction()

# Names an app's program, and installs it with its man page and shell completions. It finds a shared library
# wherever the prefix is moved.
function(inkpass_install_app target program)
  file(RELATIVE_PATH libraries ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${program} INSTALL_RPATH "$ORIGIN/${libraries}")
  target_compile_definitions(${target} PRIVATE INKPASS_VERSION="${PROJECT_VERSION}")
  if(NOT INKPASS_INSTALL)
    return()
  endif()
  install(TARGETS ${target})
  if(NOT CMAKE_CROSSCOMPILING)
    inkpass_generate_help(${target} man man/man1/${program}.1)
    inkpass_generate_help(${target} bash bash-completion/completions/${program})
    inkpass_generate_help(${target} zsh zsh/vendor-completions/_${program})
    inkpass_generate_help(${target} fish fish/vendor_completions.d/${program}.fish)
  endif()
endfunction()

# The small engine that the command and the viewer share.
find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
add_subdirectory(import)

add_library(inkpass_apps STATIC)
inkpass_configure_app(inkpass_apps)
inkpass_add_folders(inkpass_apps files help scene import demos render drafting)
target_include_directories(inkpass_apps PUBLIC .)
target_link_libraries(inkpass_apps
  PUBLIC inkpass::inkpass inkpass::drawing inkpass_io inkpass_opengl fmt::fmt
  PRIVATE inkpass_import_libraries)

add_subdirectory(cli)
add_subdirectory(viewer)
