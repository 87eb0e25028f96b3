# This folder also builds by itself, against an installed Inkpass.
cmake_minimum_required(VERSION 3.21)
project(inkpass_own_effect LANGUAGES CXX)

if(NOT TARGET inkpass::inkpass)
  find_package(inkpass 1 REQUIRED)
endif()
find_package(OpenGL REQUIRED COMPONENTS OpenGL EGL)

add_executable(inkpass-own-effect own_effect.cpp)
target_link_libraries(inkpass-own-effect PRIVATE inkpass::inkpass inkpass::headless OpenGL::OpenGL)
