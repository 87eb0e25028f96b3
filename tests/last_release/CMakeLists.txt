# The last release as a module that the tests and benchmarks can load beside this one. build.sh builds it.
cmake_minimum_required(VERSION 3.21)
project(inkpass_last_release LANGUAGES C CXX)

add_subdirectory(${RELEASE_SOURCE} release)
add_library(last_release MODULE module.cpp)
target_link_libraries(last_release PRIVATE inkpass::inkpass)
target_link_options(last_release PRIVATE LINKER:-Bsymbolic)
