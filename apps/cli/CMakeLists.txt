find_package(CLI11 REQUIRED)

add_executable(inkpass_cli)
inkpass_configure_app(inkpass_cli)
inkpass_add_folders(inkpass_cli .)
target_link_libraries(inkpass_cli PRIVATE inkpass_apps inkpass::headless CLI11::CLI11)
inkpass_install_app(inkpass_cli inkpass)
