add_subdirectory(minimal)
inkpass_configure_app(inkpass-minimal)
