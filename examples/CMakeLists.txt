add_subdirectory(minimal)
add_subdirectory(own_effect)
inkpass_configure(inkpass-minimal)
inkpass_configure(inkpass-own-effect)
