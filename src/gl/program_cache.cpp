#include "gl/program_cache.hpp"

#include "gl/device.hpp"
#include "io/fail.hpp"

#include <array>

namespace inkpass::gl {
namespace {

constexpr std::size_t programs_kept = 256;

using InfoLog = std::array<char, 4096>;

constexpr GLenum completion_status = 0x91B1; // of KHR_parallel_shader_compile

Object start_stage(Device& device, const Stage& stage, std::string_view label) {
    const Api& gl = device.api();
    Object shader{device, GL_SHADER, gl.CreateShader(stage.type), label};
    const char* text = stage.source.text().c_str();
    gl.ShaderSource(shader.name(), 1, &text, nullptr);
    gl.CompileShader(shader.name());
    return shader;
}

void check_program(const Api& gl, const Object& program, std::span<const Object> shaders,
                   std::span<const Stage> stages, std::string_view label) {
    InfoLog log{};
    GLint done = GL_FALSE;
    for (std::size_t i = 0; i < shaders.size(); ++i) {
        gl.DetachShader(program.name(), shaders[i].name());
        gl.GetShaderiv(shaders[i].name(), GL_COMPILE_STATUS, &done);
        if (done != GL_TRUE) {
            gl.GetShaderInfoLog(shaders[i].name(), log.size(), nullptr, log.data());
            fail("{} (in the GLSL of {})", stages[i].source.explain(log.data()), in_quotes(label));
        }
    }
    gl.GetProgramiv(program.name(), GL_LINK_STATUS, &done);
    if (done != GL_TRUE) {
        gl.GetProgramInfoLog(program.name(), log.size(), nullptr, log.data());
        fail("the GLSL of {} does not link: {}", in_quotes(label), Source{}.explain(log.data()));
    }
}

} // namespace

Program ProgramCache::get(std::span<const Stage> stages, std::string_view label) {
    const auto entry = find_or_start(stages, label);
    if (const std::vector<Object> shaders = std::exchange(entry->second.unchecked, {}); !shaders.empty()) {
        try {
            check_program(device_->api(), *entry->second.program, shaders, stages, label);
        } catch (...) {
            entries_.erase(entry);
            throw;
        }
        ++compiled_;
    }
    return entry->second.program;
}

Program ProgramCache::start(std::span<const Stage> stages, std::string_view label) {
    return find_or_start(stages, label)->second.program;
}

bool ProgramCache::is_finished(const Program& program) const {
    GLint finished = GL_TRUE;
    if (device_->features().compiles_in_background) {
        device_->api().GetProgramiv(program->name(), completion_status, &finished);
    }
    return finished == GL_TRUE;
}

ProgramCache::Entries::iterator ProgramCache::find_or_start(std::span<const Stage> stages,
                                                            std::string_view label) {
    std::string key;
    for (const Stage& stage : stages) {
        key += std::to_string(stage.type) + stage.source.text();
    }
    auto entry = entries_.find(key);
    if (entry == entries_.end()) {
        const Api& gl = device_->api();
        Entry started{std::make_shared<const Object>(*device_, GL_PROGRAM, gl.CreateProgram(), label)};
        for (const Stage& stage : stages) {
            gl.AttachShader(started.program->name(),
                            started.unchecked.emplace_back(start_stage(*device_, stage, label)).name());
        }
        gl.LinkProgram(started.program->name());
        if (entries_.size() >= programs_kept) {
            drop_oldest_idle();
        }
        entry = entries_.emplace(std::move(key), std::move(started)).first;
    }
    entry->second.last_use = ++clock_;
    return entry;
}

void ProgramCache::drop_oldest_idle() {
    auto oldest = entries_.end();
    for (auto entry = entries_.begin(); entry != entries_.end(); ++entry) {
        if (entry->second.program.use_count() == 1 &&
            (oldest == entries_.end() || entry->second.last_use < oldest->second.last_use)) {
            oldest = entry;
        }
    }
    if (oldest != entries_.end()) {
        entries_.erase(oldest);
    }
}

} // namespace inkpass::gl
