find_package(CLI11 REQUIRED)

add_executable(inkpass_cli)
inkpass_configure(inkpass_cli)
inkpass_add_folders(inkpass_cli .)
target_compile_options(inkpass_cli PRIVATE $<$<CONFIG:Release>:-O0>) # it only parses, and CLI11 is slow to optimise
target_compile_definitions(inkpass_cli PRIVATE INKPASS_VERSION="${PROJECT_VERSION}")
target_link_libraries(inkpass_cli PRIVATE inkpass_apps inkpass::headless CLI11::CLI11)
inkpass_install_app(inkpass_cli inkpass)
