# The catalogue is the set of headers in include/inkpass/effects/<family>/: rgb_split.hpp declares RgbSplit.
# This writes the header that includes them all and the list that registers them, so none can be forgotten.
function(inkpass_generate_catalogue folder)
  set(root ${PROJECT_SOURCE_DIR}/include/inkpass/effects)
  file(GLOB headers CONFIGURE_DEPENDS RELATIVE ${root} ${root}/*/*.hpp)
  set(includes "")
  set(entries "")
  foreach(header IN LISTS headers)
    cmake_path(GET header STEM name)
    string(REPLACE "_" ";" words ${name})
    set(type "")
    foreach(word IN LISTS words)
      string(SUBSTRING ${word} 0 1 head)
      string(SUBSTRING ${word} 1 -1 tail)
      string(TOUPPER ${head} head)
      string(APPEND type ${head}${tail})
    endforeach()
    if(type STREQUAL "Shader") # that name is taken by a piece of GLSL
      set(type ShaderFile)
    elseif(type STREQUAL "Lighting") # a program that uses the materials' namespace too must find theirs
      set(type DeferredLighting)
    endif()
    string(APPEND includes "#include <inkpass/effects/${header}>\n")
    string(APPEND entries "catalogue.add<${type}>();\n")
  endforeach()
  file(CONFIGURE OUTPUT ${folder}/public/inkpass/effects.hpp
       CONTENT "// Every built-in effect.\n#pragma once\n\n${includes}")
  file(CONFIGURE OUTPUT ${folder}/private/catalogue_entries.inc CONTENT "${entries}")
endfunction()
