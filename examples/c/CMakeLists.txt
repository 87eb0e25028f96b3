# This folder also builds by itself, against an installed Inkpass. It needs no C++ compiler.
cmake_minimum_required(VERSION 3.21)
project(inkpass_c_example LANGUAGES C)

if(NOT TARGET inkpass::c)
  find_package(inkpass 1 REQUIRED)
endif()
find_library(GLES_LIBRARY GLESv2 REQUIRED)

add_executable(inkpass-c-example blocks.c)
set_target_properties(inkpass-c-example PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
target_link_libraries(inkpass-c-example PRIVATE inkpass::c ${GLES_LIBRARY})
