#include "amd_compiler.hpp"

#include "spirv.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <span>
#include <stdexcept>

namespace gpu_costs {
namespace {

constexpr VkPipelineCreateFlags with_statistics = VK_PIPELINE_CREATE_CAPTURE_STATISTICS_BIT_KHR;

void check(VkResult result, const std::string& what) {
    if (result != VK_SUCCESS) {
        throw std::runtime_error{"Vulkan cannot " + what + " (error " + std::to_string(result) + ")"};
    }
}

/// What a Vulkan function lists, which takes a count and an array last.
template <class Item, class List>
std::vector<Item> listed(const List& list, const Item& blank = {}) {
    std::uint32_t count = 0;
    list(&count, nullptr);
    std::vector<Item> items(count, blank);
    list(&count, items.data());
    return items;
}

std::uint32_t count_of(const auto& items) {
    return static_cast<std::uint32_t>(items.size());
}

/// Every attribute and output has four full floats, so that the compiler can drop none of the work.
VkPipeline graphics_pipeline(VkDevice device, VkPipelineLayout layout,
                             std::span<const VkPipelineShaderStageCreateInfo> stages, std::uint32_t outputs) {
    constexpr VkFormat format = VK_FORMAT_R32G32B32A32_SFLOAT;
    constexpr std::uint32_t attribute_bytes = 16;
    std::array<VkVertexInputAttributeDescription, 16> attributes{};
    for (std::uint32_t i = 0; i < attributes.size(); ++i) {
        attributes.at(i) = {i, 0, format, i * attribute_bytes};
    }
    const VkVertexInputBindingDescription buffer{0, count_of(attributes) * attribute_bytes};
    const bool tessellates = stages[1].stage == VK_SHADER_STAGE_TESSELLATION_CONTROL_BIT;
    const std::vector<VkFormat> formats(outputs, format);
    const std::vector<VkPipelineColorBlendAttachmentState> blends(outputs, {.colorWriteMask = 0xF});
    const std::array changing{VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR};

    const VkPipelineRenderingCreateInfo rendering{.sType = VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO,
                                                  .colorAttachmentCount = outputs,
                                                  .pColorAttachmentFormats = formats.data(),
                                                  .depthAttachmentFormat = VK_FORMAT_D32_SFLOAT};
    const VkPipelineVertexInputStateCreateInfo input{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        .vertexBindingDescriptionCount = 1,
        .pVertexBindingDescriptions = &buffer,
        .vertexAttributeDescriptionCount = count_of(attributes),
        .pVertexAttributeDescriptions = attributes.data()};
    const VkPipelineInputAssemblyStateCreateInfo assembly{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = tessellates ? VK_PRIMITIVE_TOPOLOGY_PATCH_LIST : VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST};
    const VkPipelineTessellationStateCreateInfo patches{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_TESSELLATION_STATE_CREATE_INFO, .patchControlPoints = 3};
    const VkPipelineViewportStateCreateInfo viewport{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO,
        .viewportCount = 1,
        .scissorCount = 1};
    const VkPipelineRasterizationStateCreateInfo raster{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1};
    const VkPipelineMultisampleStateCreateInfo samples{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO,
        .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT};
    const VkPipelineDepthStencilStateCreateInfo depth{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        .depthTestEnable = VK_TRUE,
        .depthWriteEnable = VK_TRUE,
        .depthCompareOp = VK_COMPARE_OP_LESS};
    const VkPipelineColorBlendStateCreateInfo blend{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
        .attachmentCount = outputs,
        .pAttachments = blends.data()};
    const VkPipelineDynamicStateCreateInfo dynamic{.sType =
                                                       VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
                                                   .dynamicStateCount = count_of(changing),
                                                   .pDynamicStates = changing.data()};
    const VkGraphicsPipelineCreateInfo wanted{VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
                                              &rendering,
                                              with_statistics,
                                              count_of(stages),
                                              stages.data(),
                                              &input,
                                              &assembly,
                                              &patches,
                                              &viewport,
                                              &raster,
                                              &samples,
                                              &depth,
                                              &blend,
                                              &dynamic,
                                              layout};
    VkPipeline pipeline = VK_NULL_HANDLE;
    check(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &wanted, nullptr, &pipeline),
          "build a pipeline");
    return pipeline;
}

VkPipeline compute_pipeline(VkDevice device, VkPipelineLayout layout,
                            const VkPipelineShaderStageCreateInfo& stage) {
    const VkComputePipelineCreateInfo wanted{VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, nullptr,
                                             with_statistics, stage, layout};
    VkPipeline pipeline = VK_NULL_HANDLE;
    check(vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &wanted, nullptr, &pipeline),
          "build a pipeline");
    return pipeline;
}

} // namespace

AmdCompiler::AmdCompiler() {
    setenv("RADV_FORCE_FAMILY", "navi21", 0); // the driver then makes up a device of that family
    setenv("VK_LOADER_DRIVERS_SELECT", "*radeon*", 0);
    const VkApplicationInfo application{.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO,
                                        .apiVersion = VK_API_VERSION_1_3};
    const VkInstanceCreateInfo wanted{.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                      .pApplicationInfo = &application};
    check(vkCreateInstance(&wanted, nullptr, &instance_), "start: is mesa-vulkan-drivers installed?");
    const auto list_chips = [&](auto... into) { vkEnumeratePhysicalDevices(instance_, into...); };
    for (VkPhysicalDevice chip : listed<VkPhysicalDevice>(list_chips)) {
        VkPhysicalDeviceDriverProperties driver{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_DRIVER_PROPERTIES};
        VkPhysicalDeviceProperties2 properties{.sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_PROPERTIES_2,
                                               .pNext = &driver};
        vkGetPhysicalDeviceProperties2(chip, &properties);
        if (driver.driverID != VK_DRIVER_ID_MESA_RADV) {
            continue;
        }
        name_ = std::string{properties.properties.deviceName} + ", " + driver.driverInfo;
        const float priority = 1;
        const VkDeviceQueueCreateInfo queue{.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
                                            .queueCount = 1,
                                            .pQueuePriorities = &priority};
        const char* extension = VK_KHR_PIPELINE_EXECUTABLE_PROPERTIES_EXTENSION_NAME;
        const VkDeviceCreateInfo device{.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                                        .queueCreateInfoCount = 1,
                                        .pQueueCreateInfos = &queue,
                                        .enabledExtensionCount = 1,
                                        .ppEnabledExtensionNames = &extension};
        check(vkCreateDevice(chip, &device, nullptr, &device_), "open " + name_);
        return;
    }
    throw std::runtime_error{"Vulkan does not offer Mesa's driver for AMD: install mesa-vulkan-drivers"};
}

AmdCompiler::~AmdCompiler() {
    vkDestroyDevice(device_, nullptr);
    vkDestroyInstance(instance_, nullptr);
}

const std::vector<Counts>& AmdCompiler::count(const std::vector<StageSource>& stages) {
    if (const auto known = known_.find(stages); known != known_.end()) {
        return known->second;
    }
    const SpirvProgram program = to_spirv(stages);
    std::vector<VkPipelineShaderStageCreateInfo> shaders;
    for (std::size_t i = 0; i < stages.size(); ++i) {
        const VkShaderModuleCreateInfo code{.sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO,
                                            .codeSize = std::span{program.modules[i]}.size_bytes(),
                                            .pCode = program.modules[i].data()};
        shaders.push_back(
            {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
             .stage = static_cast<VkShaderStageFlagBits>(1U << static_cast<unsigned>(stages[i].stage)),
             .pName = "main"});
        check(vkCreateShaderModule(device_, &code, nullptr, &shaders.back().module), "read a shader");
    }
    const VkDescriptorSetLayoutCreateInfo bindings{.sType =
                                                       VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                                   .bindingCount = count_of(program.bindings),
                                                   .pBindings = program.bindings.data()};
    VkDescriptorSetLayout set = VK_NULL_HANDLE;
    check(vkCreateDescriptorSetLayout(device_, &bindings, nullptr, &set), "lay out the textures");
    const VkPipelineLayoutCreateInfo sets{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = 1, .pSetLayouts = &set};
    VkPipelineLayout layout = VK_NULL_HANDLE;
    check(vkCreatePipelineLayout(device_, &sets, nullptr, &layout), "lay out a pipeline");

    VkPipeline pipeline = stages.back().stage == Stage::compute
                              ? compute_pipeline(device_, layout, shaders.back())
                              : graphics_pipeline(device_, layout, shaders, program.color_outputs);
    const std::vector<Counts>& counts = known_[stages] = statistics_of(pipeline);
    vkDestroyPipeline(device_, pipeline, nullptr);
    vkDestroyPipelineLayout(device_, layout, nullptr);
    vkDestroyDescriptorSetLayout(device_, set, nullptr);
    for (const VkPipelineShaderStageCreateInfo& shader : shaders) {
        vkDestroyShaderModule(device_, shader.module, nullptr);
    }
    return counts;
}

std::vector<Counts> AmdCompiler::statistics_of(VkPipeline pipeline) const {
    const auto get_shaders = reinterpret_cast<PFN_vkGetPipelineExecutablePropertiesKHR>(
        vkGetDeviceProcAddr(device_, "vkGetPipelineExecutablePropertiesKHR"));
    const auto get_statistics = reinterpret_cast<PFN_vkGetPipelineExecutableStatisticsKHR>(
        vkGetDeviceProcAddr(device_, "vkGetPipelineExecutableStatisticsKHR"));
    const VkPipelineInfoKHR whole{.sType = VK_STRUCTURE_TYPE_PIPELINE_INFO_KHR, .pipeline = pipeline};
    std::vector<Counts> all;
    for (const VkPipelineExecutablePropertiesKHR& shader : listed<VkPipelineExecutablePropertiesKHR>(
             [&](auto... into) { get_shaders(device_, &whole, into...); },
             {VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_PROPERTIES_KHR})) {
        const VkPipelineExecutableInfoKHR part{VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_INFO_KHR, nullptr,
                                               pipeline, count_of(all)};
        std::map<std::string, int> values;
        for (const VkPipelineExecutableStatisticKHR& statistic : listed<VkPipelineExecutableStatisticKHR>(
                 [&](auto... into) { get_statistics(device_, &part, into...); },
                 {VK_STRUCTURE_TYPE_PIPELINE_EXECUTABLE_STATISTIC_KHR})) {
            values[statistic.name] = static_cast<int>(statistic.value.u64);
        }
        all.push_back({shader.name, values.at("Instructions"), values.at("VGPRs"),
                       values.at("Subgroups per SIMD"),
                       values.at("Spilled SGPRs") + values.at("Spilled VGPRs"), values.at("Scratch size")});
    }
    return all;
}

} // namespace gpu_costs
