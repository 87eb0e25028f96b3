find_package(PkgConfig REQUIRED)
pkg_check_modules(INKPASS_VIEWER IMPORTED_TARGET glfw3 imgui)
if(NOT INKPASS_VIEWER_FOUND)
  message(WARNING "inkpass-viewer is left out: it needs GLFW and Dear ImGui (libglfw3-dev, libimgui-dev)")
  return()
endif()
find_package(CLI11 REQUIRED)

add_executable(inkpass_viewer)
inkpass_configure(inkpass_viewer)
inkpass_add_folders(inkpass_viewer .)
target_compile_options(inkpass_viewer PRIVATE $<$<CONFIG:Release>:-O0>) # it only lays out controls
target_link_libraries(inkpass_viewer PRIVATE inkpass_apps CLI11::CLI11 PkgConfig::INKPASS_VIEWER ${CMAKE_DL_LIBS})
inkpass_install_app(inkpass_viewer inkpass-viewer)
