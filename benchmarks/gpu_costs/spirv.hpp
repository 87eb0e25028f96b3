// From a program's OpenGL GLSL to SPIR-V that Vulkan takes.
#pragma once

#include "subject.hpp"

#include <vulkan/vulkan.h>

#include <cstdint>

namespace gpu_costs {

struct SpirvProgram {
    std::vector<std::vector<std::uint32_t>> modules; ///< One for each stage.
    std::vector<VkDescriptorSetLayoutBinding> bindings;
    std::uint32_t color_outputs = 0;
};

/// Runs glslangValidator, which gathers the loose uniforms into a block.
SpirvProgram to_spirv(const std::vector<StageSource>& stages);

} // namespace gpu_costs
