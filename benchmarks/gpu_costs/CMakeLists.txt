# Not one unit: variants.cpp needs the library's GL header, which cannot meet the system's.
add_executable(inkpass-gpu-costs amd_compiler.cpp frames.cpp gl_spy.cpp main.cpp spirv.cpp variants.cpp)
inkpass_configure_app(inkpass-gpu-costs)
target_link_libraries(inkpass-gpu-costs PRIVATE
  inkpass::headless inkpass_apps inkpass_internals Vulkan::Vulkan SPIRV-Headers::SPIRV-Headers)
