# What every target of this project has in common.

# Sets the language level and the warnings.
function(inkpass_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    # Designated initialisers that leave fields at their defaults are the style of the API.
    target_compile_options(${target} PRIVATE
      "$<$<COMPILE_LANGUAGE:CXX>:-Wall;-Wextra;-Wpedantic;-Wshadow;-Wconversion;-Wno-sign-conversion;-Wno-missing-field-initializers>"
      -ffile-prefix-map=${PROJECT_SOURCE_DIR}/=)
  endif()
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    # GCC 12 reports overlapping copies inside std::string that cannot happen (GCC bug 105329).
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
endfunction()

# Adds every .cpp file under the given folders. Each folder compiles as one unit, because parsing the
# headers takes most of the compiler's and clang-tidy's time: file-local names must differ within a folder.
function(inkpass_add_folders target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp)
    foreach(source IN LISTS sources)
      cmake_path(GET source PARENT_PATH parent)
      string(MAKE_C_IDENTIFIER "${target}/${parent}" group)
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
    endforeach()
    target_sources(${target} PRIVATE ${sources})
  endforeach()
endfunction()

# Makes one unit of several folders that were added, where each is too small to be worth parsing the headers for.
function(inkpass_join_folders target unit)
  foreach(folder IN LISTS ARGN)
    file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${folder}/*.cpp)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${target}_${unit})
  endforeach()
endfunction()
