# Engines that host Inkpass. Build this folder by itself, against an installed Inkpass.
cmake_minimum_required(VERSION 3.21)
project(inkpass_hosts LANGUAGES C CXX) # VTK's package looks for C libraries

if(NOT TARGET inkpass::inkpass)
  find_package(inkpass 1 REQUIRED)
endif()
set(OpenGL_GL_PREFERENCE GLVND)
find_package(OpenGL REQUIRED)

find_package(OpenSceneGraph COMPONENTS osgViewer osgGA)
if(OPENSCENEGRAPH_FOUND)
  add_executable(osg-host osg_host.cpp)
  target_link_libraries(osg-host PRIVATE inkpass::inkpass ${OPENSCENEGRAPH_LIBRARIES})
endif()

find_package(Qt6 COMPONENTS OpenGLWidgets)
if(Qt6_FOUND)
  add_executable(qt-host qt_host.cpp)
  target_link_libraries(qt-host PRIVATE inkpass::inkpass Qt6::OpenGLWidgets OpenGL::GL)
endif()

find_package(SDL2)
find_package(GLEW)
if(SDL2_FOUND AND GLEW_FOUND)
  add_executable(sdl-host sdl_host.cpp)
  target_link_libraries(sdl-host PRIVATE inkpass::inkpass SDL2::SDL2 GLEW::GLEW OpenGL::GL)
endif()

find_package(VTK QUIET COMPONENTS FiltersSources InteractionStyle RenderingOpenGL2 RenderingUI)
if(VTK_FOUND)
  add_executable(vtk-host vtk_host.cpp)
  target_link_libraries(vtk-host PRIVATE inkpass::inkpass ${VTK_LIBRARIES} OpenGL::GL)
  vtk_module_autoinit(TARGETS vtk-host MODULES ${VTK_LIBRARIES})
endif()

find_library(IRRLICHT_LIBRARY Irrlicht)
if(IRRLICHT_LIBRARY)
  add_executable(irrlicht-host irrlicht_host.cpp)
  set_target_properties(irrlicht-host PROPERTIES CXX_STANDARD 17)
  target_link_libraries(irrlicht-host PRIVATE inkpass::c ${IRRLICHT_LIBRARY} OpenGL::GL)
endif()
