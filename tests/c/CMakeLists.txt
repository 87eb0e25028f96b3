find_library(GLES_LIBRARY GLESv2 REQUIRED)
find_program(INKPASS_PYTHON python3 HINTS /usr/bin REQUIRED DOC "A Python that sees the system's NumPy and moderngl")

add_executable(inkpass-c-tests interface_test.c)
set_target_properties(inkpass-c-tests PROPERTIES C_STANDARD 99 C_EXTENSIONS OFF)
target_compile_options(inkpass-c-tests PRIVATE -Wall -Wextra -Wpedantic)
target_link_libraries(inkpass-c-tests PRIVATE inkpass::c ${GLES_LIBRARY} m)

add_test(NAME "C: the interface on OpenGL ES 3.0" COMMAND inkpass-c-tests)
add_test(NAME "Python: the module" COMMAND ${INKPASS_PYTHON} -B ${PROJECT_SOURCE_DIR}/tests/python/module_test.py)
add_test(NAME "C: the binary interface is the stored one" COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/abi.sh $<TARGET_FILE:inkpass_c>)

set(cache MESA_SHADER_CACHE_DIR=${PROJECT_BINARY_DIR}/shader-cache)
set_tests_properties("C: the interface on OpenGL ES 3.0" PROPERTIES ENVIRONMENT "${cache};MESA_GLES_VERSION_OVERRIDE=3.0")
set_tests_properties("Python: the module" PROPERTIES ENVIRONMENT
  "${cache};GALLIVM_PERF=nopt;PYTHONPATH=${PROJECT_SOURCE_DIR}/python;INKPASS_LIBRARY=$<TARGET_FILE:inkpass_c>")
set_tests_properties("C: the binary interface is the stored one" PROPERTIES LABELS slow)
