# try.sh has more ways. Like pip, they each compile the library anew.
foreach(way installed pkg-config bindings deb pip irrlicht hosts manual release-1.0)
  add_test(NAME "Packaging: ${way}" COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/try.sh --build ${PROJECT_BINARY_DIR} ${way})
  set_tests_properties("Packaging: ${way}" PROPERTIES TIMEOUT 900 COST 60 RESOURCE_LOCK install_manifest)
endforeach()
set_tests_properties("Packaging: hosts" "Packaging: deb" "Packaging: pip" "Packaging: irrlicht" PROPERTIES LABELS slow)

# Only so that clang-tidy knows how to read the hosts. The test builds them against the installed package.
find_package(Qt6 QUIET COMPONENTS OpenGLWidgets)
if(Qt6_FOUND)
  add_subdirectory(${PROJECT_SOURCE_DIR}/examples/hosts hosts EXCLUDE_FROM_ALL)
endif()
