// AMD's shader compiler in Mesa (ACO, in the Vulkan driver RADV), which runs without its GPU.
#pragma once

#include "subject.hpp"

#include <vulkan/vulkan.h>

#include <map>

namespace gpu_costs {

/// The counts of one shader, as the GPU would run it. The compiler merges some stages into one.
struct Counts {
    std::string stage;
    int instructions = 0;
    int registers = 0; ///< Vector registers.
    int waves = 0;     ///< That one SIMD can hold, counted in waves of 32 lanes.
    int spills = 0;    ///< Vector and scalar registers.
    int scratch = 0;   ///< In bytes, for a wave.
};

class AmdCompiler {
public:
    AmdCompiler();
    AmdCompiler(const AmdCompiler&) = delete;
    AmdCompiler& operator=(const AmdCompiler&) = delete;
    ~AmdCompiler();

    /// The chip, and the driver's version.
    [[nodiscard]] const std::string& name() const { return name_; }

    /// The last is that of the fragment or compute shader. A program that was seen before costs nothing.
    const std::vector<Counts>& count(const std::vector<StageSource>& stages);

private:
    [[nodiscard]] std::vector<Counts> statistics_of(VkPipeline pipeline) const;

    VkInstance instance_ = VK_NULL_HANDLE;
    VkDevice device_ = VK_NULL_HANDLE;
    std::string name_;
    std::map<std::vector<StageSource>, std::vector<Counts>> known_;
};

} // namespace gpu_costs
