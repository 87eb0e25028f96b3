find_package(Catch2 2.13 REQUIRED)
find_program(INKPASS_GLSLANG glslangValidator REQUIRED)
find_package(embree 3 REQUIRED)
include(Catch)

# The suite reaches into src/, which a shared build hides.
if(BUILD_SHARED_LIBS)
  message(FATAL_ERROR "The tests need a static build: set BUILD_SHARED_LIBS=OFF")
endif()

add_executable(inkpass-tests)
inkpass_configure(inkpass-tests)
inkpass_add_folders(inkpass-tests
  main support reference gl io graph effects catalogue look animation materials imposter host engines lines apps
  drawing manual)
inkpass_join_folders(inkpass-tests effects_filters
  effects/antialiasing effects/color effects/edges effects/kernels effects/screen effects/selection
  effects/views)
inkpass_join_folders(inkpass-tests effects_media effects/halftones effects/lens effects/paint)
inkpass_join_folders(inkpass-tests graph graph effects/time)
inkpass_join_folders(inkpass-tests files io look manual)
target_include_directories(inkpass-tests PRIVATE .)
target_link_libraries(inkpass-tests PRIVATE
  inkpass::inkpass inkpass::headless inkpass_internals inkpass_opengl Catch2::Catch2 stb
  inkpass_apps inkpass_import_libraries embree)
add_dependencies(inkpass-tests inkpass_cli inkpass_viewer)
target_compile_options(inkpass-tests PRIVATE $<$<CONFIG:Release>:-O1>) # halves the time to compile
target_compile_definitions(inkpass-tests PRIVATE
  INKPASS_SOURCE_DIR="${PROJECT_SOURCE_DIR}" INKPASS_BINARY_DIR="${PROJECT_BINARY_DIR}")

find_package(glfw3 REQUIRED)
add_executable(inkpass-outliving-host outliving/host.cpp)
inkpass_configure(inkpass-outliving-host)
target_link_libraries(inkpass-outliving-host PRIVATE inkpass::inkpass glfw)
add_dependencies(inkpass-tests inkpass-outliving-host)

add_subdirectory(c)
add_subdirectory(fuzz)
add_subdirectory(packaging)

# Hands the tests with these tags to ctest. Only `run.sh --all` runs those that are also tagged [slow].
function(inkpass_discover_tests tags)
  set(properties ${ARGN} SKIP_REGULAR_EXPRESSION "SKIPPED:" TIMEOUT 900
    ENVIRONMENT MESA_SHADER_CACHE_DIR=${PROJECT_BINARY_DIR}/shader-cache)
  catch_discover_tests(inkpass-tests TEST_SPEC "${tags}~[.]~[slow]" PROPERTIES ${properties})
  catch_discover_tests(inkpass-tests TEST_SPEC "${tags}~[.][slow]" PROPERTIES ${properties} LABELS slow)
endfunction()

inkpass_discover_tests("~[pairs]~[random]~[catalogue]")
inkpass_discover_tests("[catalogue][golden]")
# These compile hundreds of programs for a tiny picture each, which takes llvmpipe half as long unoptimised.
foreach(tags "[pairs]" "[random]" "[catalogue]~[golden]")
  inkpass_discover_tests(${tags} ENVIRONMENT_MODIFICATION GALLIVM_PERF=set:nopt)
endforeach()

# Runs the tests of a spec in one process, on a kind of OpenGL from support/api.hpp. Properties may follow.
function(inkpass_test_on api title spec)
  add_test(NAME "On ${api}: ${title}" COMMAND inkpass-tests ${spec})
  set_tests_properties("On ${api}: ${title}" PROPERTIES TIMEOUT 900 ${ARGN}
    ENVIRONMENT "INKPASS_TEST_API=${api};MESA_SHADER_CACHE_DIR=${PROJECT_BINARY_DIR}/shader-cache")
endfunction()

set(unoptimised ENVIRONMENT_MODIFICATION GALLIVM_PERF=set:nopt)
foreach(api 3.3 es3.0)
  inkpass_test_on(${api} "the looks, captures, picks and the host's state" "[apis],[looks][golden]" ${unoptimised})
  inkpass_test_on(${api} "the catalogue" "[portable],[glslang]" ${unoptimised} LABELS slow)
endforeach()
foreach(api 4.5-bound es3.2)
  inkpass_test_on(${api} "the looks, captures, picks and the host's state" "[apis],[looks][golden]" ${unoptimised} LABELS slow)
endforeach()
inkpass_test_on(3.3 "the looks on softpipe" "[looks][golden],[driver]" LABELS slow
  ENVIRONMENT_MODIFICATION "GALLIUM_DRIVER=set:softpipe")
inkpass_test_on(es3.0 "every shader in Chromium" "[webgl]" ${unoptimised} LABELS slow)
