#include "spirv.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <spirv/unified1/spirv.hpp>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <map>
#include <span>
#include <sstream>
#include <stdexcept>

namespace gpu_costs {
namespace {

namespace fs = std::filesystem;
using Word = std::uint32_t;

constexpr std::array stage_names{"vert", "tesc", "tese", "geom", "frag", "comp"};

struct ScratchFolder {
    ScratchFolder() {
        if (mkdtemp(path.data()) == nullptr) {
            throw std::runtime_error{"cannot make the folder " + path};
        }
    }
    ScratchFolder(const ScratchFolder&) = delete;
    ScratchFolder& operator=(const ScratchFolder&) = delete;
    ~ScratchFolder() {
        std::error_code ignored;
        fs::remove_all(path, ignored);
    }

    std::string path = (fs::temp_directory_path() / "inkpass-gpu-costs-XXXXXX").string();
};

std::string read_whole(const fs::path& path) {
    std::ostringstream text;
    text << std::ifstream{path, std::ios::binary}.rdbuf();
    return text.str();
}

/// Runs the call in the folder, and throws its output if it fails.
void run_in(const std::string& folder, std::vector<std::string> call) {
    std::vector<char*> arguments(call.size() + 1);
    std::ranges::transform(call, arguments.begin(), [](std::string& argument) { return argument.data(); });
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addchdir_np(&actions, folder.c_str());
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "log", O_WRONLY | O_CREAT, S_IRUSR | S_IWUSR);
    pid_t child = 0;
    int status = posix_spawnp(&child, arguments[0], &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    if (status != 0 || waitpid(child, &status, 0) < 0 || status != 0) {
        throw std::runtime_error{call[0] + " failed, or is not installed\n" + read_whole(folder + "/log")};
    }
}

/// A global variable of a module. The pointers lead to the numbers in its decorations.
struct Variable {
    std::string name; ///< Of a block, the block's.
    Word storage = 0;
    Word* location = nullptr;
    Word* binding = nullptr;
    bool is_image = false;
};

std::vector<Variable> variables_of(std::vector<Word>& module) {
    constexpr std::size_t header_words = 5;
    std::map<Word, Variable> by_id;
    std::map<Word, Word> inner_types; // of pointers and arrays
    std::map<Word, Word> type_codes;
    std::vector<Variable> variables;
    for (std::size_t at = header_words; at < module.size(); at += module[at] >> spv::WordCountShift) {
        const Word code = module[at] & spv::OpCodeMask;
        const std::span words{&module[at], module[at] >> spv::WordCountShift};
        if (code == spv::OpName) {
            by_id[words[1]].name = reinterpret_cast<const char*>(&words[2]);
        } else if (code == spv::OpDecorate && words[2] == spv::DecorationLocation) {
            by_id[words[1]].location = &words[3];
        } else if (code == spv::OpDecorate && words[2] == spv::DecorationBinding) {
            by_id[words[1]].binding = &words[3];
        } else if (code == spv::OpTypePointer || code == spv::OpTypeArray) {
            inner_types[words[1]] = words[code == spv::OpTypePointer ? 3 : 2];
        } else if (code == spv::OpTypeImage || code == spv::OpTypeStruct) {
            type_codes[words[1]] = code;
        } else if (code == spv::OpVariable) {
            Word type = words[1];
            while (inner_types.contains(type)) {
                type = inner_types.at(type);
            }
            Variable& variable = variables.emplace_back(by_id[words[2]]);
            variable.name = type_codes[type] == spv::OpTypeStruct ? by_id[type].name : variable.name;
            variable.storage = words[3];
            variable.is_image = type_codes[type] == spv::OpTypeImage;
        }
    }
    return variables;
}

VkDescriptorType descriptor_type(const Variable& variable) {
    return variable.storage == spv::StorageClassUniform         ? VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER
           : variable.storage == spv::StorageClassStorageBuffer ? VK_DESCRIPTOR_TYPE_STORAGE_BUFFER
           : variable.is_image                                  ? VK_DESCRIPTOR_TYPE_STORAGE_IMAGE
                                                                : VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER;
}

/// OpenGL joins stages by name and counts textures and buffers apart. Vulkan goes by numbers alone, and would
/// drop all the work that hangs on an input with no output of its number.
void renumber(SpirvProgram& program, Stage last) {
    std::map<std::string, Word> handed_on;
    for (std::vector<Word>& module : program.modules) {
        std::map<std::string, Word> outputs;
        for (const Variable& variable : variables_of(module)) {
            if (variable.binding != nullptr) {
                *variable.binding = static_cast<Word>(program.bindings.size());
                program.bindings.push_back(
                    {*variable.binding, descriptor_type(variable), 1, VK_SHADER_STAGE_ALL});
            } else if (variable.location != nullptr && variable.storage == spv::StorageClassOutput) {
                outputs[variable.name] = *variable.location;
            } else if (variable.location != nullptr && &module != &program.modules.front()) {
                if (!handed_on.contains(variable.name)) {
                    throw std::runtime_error{"no stage writes the input " + variable.name};
                }
                *variable.location = handed_on.at(variable.name);
            }
        }
        handed_on = std::move(outputs);
    }
    for (const auto& [name, location] : handed_on) {
        program.color_outputs = last == Stage::fragment ? std::max(program.color_outputs, location + 1) : 0;
    }
}

} // namespace

SpirvProgram to_spirv(const std::vector<StageSource>& stages) {
    const ScratchFolder folder;
    std::vector<std::string> call{"glslangValidator", "-V",       "-R", "--aml", "--amb",
                                  "--target-env",     "vulkan1.1"};
    for (const auto& [stage, glsl] : stages) {
        call.push_back(std::string{"shader."} + stage_names.at(static_cast<std::size_t>(stage)));
        std::ofstream{folder.path + "/" + call.back()} << glsl;
    }
    run_in(folder.path, call);

    SpirvProgram program;
    for (const StageSource& source : stages) {
        const std::string bytes =
            read_whole(folder.path + "/" + stage_names.at(static_cast<std::size_t>(source.stage)) + ".spv");
        std::memcpy(program.modules.emplace_back(bytes.size() / sizeof(Word)).data(), bytes.data(),
                    bytes.size());
    }
    renumber(program, stages.back().stage);
    return program;
}

} // namespace gpu_costs
