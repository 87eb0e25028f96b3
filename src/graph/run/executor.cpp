#include "graph/run/executor.hpp"

#include "gl/framebuffer_binding.hpp"
#include "graph/format.hpp"
#include "graph/plan/advice.hpp"
#include "graph/plan/generator.hpp"
#include "io/fail.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstring>

namespace inkpass::graph {
namespace {

/// Groups a draw's calls under its name in RenderDoc.
class DebugGroup {
public:
    DebugGroup(const gl::Api& gl, std::string_view label) : gl_{gl} {
        label = gl::clip_label(label);
        if (gl.PushDebugGroup != nullptr) {
            gl.PushDebugGroup(GL_DEBUG_SOURCE_THIRD_PARTY, 0, static_cast<GLsizei>(label.size()),
                              label.data());
        }
    }
    DebugGroup(const DebugGroup&) = delete;
    DebugGroup& operator=(const DebugGroup&) = delete;
    ~DebugGroup() {
        if (gl_.PopDebugGroup != nullptr) {
            gl_.PopDebugGroup();
        }
    }

private:
    const gl::Api& gl_;
};

std::string label_of(const Blueprint& blueprint, const Draw& draw) {
    const std::vector<std::string> passes = labels(blueprint, draw, false);
    return fmt::format("inkpass: {}",
                       fmt::join(passes.empty() ? labels(blueprint, draw, true) : passes, ", "));
}

std::vector<gl::Stage> stages_of(const gl::Device& device, const GeneratedShader& shader, bool compute,
                                 std::string_view label) {
    if (!compute) {
        return {{GL_VERTEX_SHADER, shader.vertex}, {GL_FRAGMENT_SHADER, shader.source}};
    }
    if (device.api().DispatchCompute == nullptr) {
        fail("{} is a compute pass, which needs OpenGL 4.3 or OpenGL ES 3.2, but the context is {}",
             in_quotes(label), in_quotes(device.features().version_text));
    }
    return {{GL_COMPUTE_SHADER, shader.source}};
}

} // namespace

Limits query_limits(const gl::Device& device) {
    const gl::Api& gl = device.api();
    const int relayed =
        device.has_slow_uniforms() ? gl::get_integer(gl, GL_MAX_FRAGMENT_INPUT_COMPONENTS) / 4 - 2 : 0;
    const auto least = [&gl](GLenum fragment, GLenum compute) {
        const GLenum second = gl.DispatchCompute != nullptr ? compute : fragment;
        return static_cast<std::size_t>(std::min(gl::get_integer(gl, fragment), gl::get_integer(gl, second)));
    };
    return {.textures =
                std::min<std::size_t>(least(GL_MAX_TEXTURE_IMAGE_UNITS, GL_MAX_COMPUTE_TEXTURE_IMAGE_UNITS),
                                      gl::StateScope::texture_units),
            .outputs = device.features().draw_buffers,
            .uniform_vectors =
                least(GL_MAX_FRAGMENT_UNIFORM_COMPONENTS, GL_MAX_COMPUTE_UNIFORM_COMPONENTS) / 4,
            .relayed_vectors = static_cast<std::size_t>(relayed),
            .glsl = device.features().glsl,
            .filters_floats = device.features().filters_floats};
}

Executor::Executor(gl::Device& device, const Blueprint& blueprint, TexturePool& pool)
    : device_{&device}, pool_{&pool}, memories_{blueprint.memories} {
    pool.provide(blueprint.slots);
    std::vector<std::string> contents(blueprint.slots.size());
    for (const Draw& draw : blueprint.draws) {
        Step& step = steps_.emplace_back(make_step(blueprint, draw, false));
        attach_outputs(step, blueprint, draw);
        if (step.clears && device.has_slow_uniforms()) {
            add_marking(step, blueprint, draw);
        }
        for (const std::size_t output : draw.outputs) {
            std::string& content = contents[blueprint.slot_of.at(output)];
            content += (content.empty() ? "" : "; ") + step.label;
        }
    }
    for (std::size_t slot = 0; slot < contents.size(); ++slot) {
        pool.slot(slot).set_label(contents[slot]);
    }
}

std::vector<gl::Program> Executor::start_programs(gl::Device& device, const Blueprint& blueprint) {
    std::vector<gl::Program> programs;
    for (const Draw& draw : blueprint.draws) {
        const std::string label = label_of(blueprint, draw);
        for (const bool only_skips : {false, true}) {
            const GeneratedShader shader = generate_shader(blueprint, draw, only_skips);
            programs.push_back(device.programs().start(
                stages_of(device, shader, blueprint.first_member(draw).is_compute(), label), label));
            if (!shader.needs_clear || !device.has_slow_uniforms()) {
                break;
            }
        }
    }
    return programs;
}

Executor::Step Executor::make_step(const Blueprint& blueprint, const Draw& draw, bool only_skips) const {
    const gl::Api& gl = device_->api();
    const Node& first = blueprint.first_member(draw);
    const std::string label = label_of(blueprint, draw);
    const GeneratedShader shader = generate_shader(blueprint, draw, only_skips);
    gl::Program program;
    try {
        program = device_->programs().get(stages_of(*device_, shader, first.is_compute(), label), label);
    } catch (const Error& error) {
        fail("{}", with_advice(blueprint, draw, error.what()));
    }
    const auto locate = [&](const std::string& name) {
        return gl.GetUniformLocation(program->name(), name.c_str());
    };

    Step step{label,
              program,
              shader.values,
              first.pass.resolution.size,
              locate("relayed"),
              locate("value_block"),
              locate("extent")};
    gl.UseProgram(program->name());
    for (GLuint unit = 0; unit < shader.textures.size(); ++unit) {
        const auto& [sampler_name, index, bilinear, table] = shader.textures[unit];
        gl.Uniform1i(locate(sampler_name), static_cast<GLint>(unit));
        const Node& node = blueprint.network[index];
        const GLuint sampler = device_->sampler(bilinear ? GL_LINEAR : GL_NEAREST,
                                                table && table->repeat ? GL_REPEAT : GL_CLAMP_TO_EDGE);
        if (table) {
            step.tables.push_back({unit, sampler, node.layer, table->index, bilinear});
        } else {
            ImageBinding& image = step.images.emplace_back(ImageBinding{unit, sampler, node.source});
            image.slot = node.source ? 0 : blueprint.slot_of.at(index);
            if (node.kept) {
                image.memory = std::ranges::find(memories_, image.slot, &Memory::slot) - memories_.begin();
            }
        }
    }
    for (const auto& [name, layer, record] : shader.arrays) {
        step.arrays.push_back({locate(name), layer, record.type, record.length, record.offset});
    }
    step.clears = shader.needs_clear && !only_skips;
    return step;
}

// A GPU stops at a discard. llvmpipe runs the whole shader all the same, but does stop at a failed depth
// test.
void Executor::add_marking(Step& step, const Blueprint& blueprint, const Draw& draw) {
    gl::Object& marks = marks_[{step.size.x, step.size.y}];
    if (!marks) {
        marks = make_texture(*device_, {GL_TEXTURE_2D, GL_DEPTH_COMPONENT16, step.size.x, step.size.y},
                             "inkpass marks");
    }
    step.marking = std::make_unique<Step>(make_step(blueprint, draw, true));
    step.marking->framebuffer = make_framebuffer(*device_, std::array{marks.name()}, step.label);
    device_->api().BindFramebuffer(GL_DRAW_FRAMEBUFFER, step.framebuffer.name());
    device_->api().FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, marks.name(),
                                        0);
}

void Executor::attach_outputs(Step& step, const Blueprint& blueprint, const Draw& draw) const {
    for (const std::size_t output : draw.outputs) {
        step.outputs.push_back(pool_->slot(step.slots.emplace_back(blueprint.slot_of.at(output))).name());
    }
    if (!draw.outputs.empty()) {
        step.format = blueprint.slot(draw.outputs.front()).format;
        step.framebuffer = make_framebuffer(*device_, step.outputs, step.label);
    }

    if (const Node& first = blueprint.first_member(draw); first.is_compute()) {
        step.invocations = first.pass.invocations;

        const auto start = std::ranges::find(first.reads, Access::start, &Edge::access);
        if (start != first.reads.end()) {
            step.start = blueprint.slot_of.at(start->node);
        }
    }
}

// The slot of a memory has another texture in each frame, which may even have the name of a deleted one.
void Executor::renew_outputs(Step& step) const {
    const gl::Api& gl = device_->api();
    for (std::size_t i = 0; i < step.slots.size(); ++i) {
        if (std::ranges::count(memories_, step.slots[i], &Memory::slot) > 0) {
            step.outputs[i] = pool_->slot(step.slots[i]).name();
            gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, step.framebuffer.name());
            gl.FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0 + static_cast<GLenum>(i),
                                    GL_TEXTURE_2D, step.outputs[i], 0);
        }
    }
}

void Executor::run(std::size_t draw, gl::StateScope& scope, const FrameReading& frame,
                   std::span<const RecordedLayer> layers) {
    Step& step = steps_[draw];
    const gl::Api& gl = device_->api();
    const DebugGroup group{gl, step.label};
    renew_outputs(step);
    if (!step.marking) {
        return run(step, scope, frame, layers);
    }
    constexpr float unmarked = 0;
    scope.neutralize_depth_state();
    scope.set_enabled(GL_DEPTH_TEST, true);
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, step.marking->framebuffer.name());
    gl.ClearBufferfv(GL_DEPTH, 0, &unmarked);
    gl.DepthFunc(GL_ALWAYS);
    run(*step.marking, scope, frame, layers);
    gl.DepthFunc(GL_EQUAL);
    gl.DepthMask(GL_FALSE);
    run(step, scope, frame, layers);
    scope.set_enabled(GL_DEPTH_TEST, false);
}

void Executor::run(Step& step, gl::StateScope& scope, const FrameReading& frame,
                   std::span<const RecordedLayer> layers) {
    device_->api().UseProgram(step.program->name());
    upload_values(step, frame, layers);
    bind_textures(step, scope, frame, layers);
    if (step.invocations) {
        dispatch(step, scope);
    } else {
        draw_triangle(step, scope, frame);
    }
}

void Executor::upload_values(Step& step, const FrameReading& frame,
                             std::span<const RecordedLayer> layers) const {
    const gl::Api& gl = device_->api();
    const std::span<std::int32_t> words = step.values.words();
    step.values.fill(frame);
    for (const ValueCopy& copy : step.values.copies()) {
        std::memcpy(&words[copy.to], &layers[copy.layer].recording->values[copy.from],
                    copy.count * sizeof(float));
    }
    const std::size_t relayed = step.values.relayed_vectors();
    gl.Uniform4iv(step.relayed_location, static_cast<GLsizei>(relayed), words.data());
    gl.Uniform4iv(step.block_location, static_cast<GLsizei>(words.size() / 4 - relayed),
                  words.subspan(relayed * 4).data());
    for (const ArrayBinding& array : step.arrays) {
        (array.type == UniformType::vec4 ? gl.Uniform4fv : gl.Uniform1fv)(
            array.location, array.length, &layers[array.layer].recording->values[array.offset]);
    }
}

void Executor::bind_textures(const Step& step, gl::StateScope& scope, const FrameReading& frame,
                             std::span<const RecordedLayer> layers) const {
    for (const ImageBinding& image : step.images) {
        const SourceTexture texture =
            image.source
                ? frame.textures.at(static_cast<std::size_t>(*image.source))
                : SourceTexture{
                      (image.memory ? frame.past.images[*image.memory] : pool_->slot(image.slot)).name()};
        scope.bind_texture(image.unit, texture.facts.target, texture.name, image.sampler);
    }
    for (const TableBinding& binding : step.tables) {
        const Table& table = layers[binding.layer].recording->tables[binding.index];
        scope.bind_texture(binding.unit, texture_target(table), pool_->table(table, binding.bilinear, scope),
                           binding.sampler);
    }
}

void Executor::dispatch(const Step& step, gl::StateScope& scope) const {
    const gl::Api& gl = device_->api();
    const FormatTraits& format = traits(step.format);
    const GLuint result = step.outputs.front();
    if (step.start) {
        gl.CopyImageSubData(pool_->slot(*step.start).name(), GL_TEXTURE_2D, 0, 0, 0, 0, result, GL_TEXTURE_2D,
                            0, 0, 0, 0, step.size.x, step.size.y, 1);
    } else {
        gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, step.framebuffer.name());
        clear(step);
    }
    scope.bind_image(result, format.gl_format);
    const glm::ivec2 groups = (*step.invocations + compute_group_side - 1) / compute_group_side;
    gl.DispatchCompute(groups.x, groups.y, 1);
    // The texture is next fetched, copied, cleared, drawn into or written as an image again.
    gl.MemoryBarrier(GL_TEXTURE_FETCH_BARRIER_BIT | GL_TEXTURE_UPDATE_BARRIER_BIT |
                     GL_FRAMEBUFFER_BARRIER_BIT | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
}

void Executor::clear(const Step& step) const {
    if (traits(step.format).numbers == Numbers::integer) {
        device_->api().ClearBufferuiv(GL_COLOR, 0, std::array<GLuint, 4>{}.data());
    } else {
        device_->api().ClearBufferfv(GL_COLOR, 0, std::array<GLfloat, 4>{}.data());
    }
}

void Executor::draw_triangle(const Step& step, const gl::StateScope& scope, const FrameReading& frame) const {
    const gl::Api& gl = device_->api();
    const bool to_target = !step.framebuffer;
    const glm::ivec2 origin = to_target ? frame.target_origin : glm::ivec2{0};
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, to_target ? frame.framebuffer : step.framebuffer.name());
    scope.set_viewport(origin.x, origin.y, step.size.x, step.size.y);
    if (step.clears) {
        clear(step);
    }
    std::optional<gl::FirstDrawBufferOnly> first_only;
    if (to_target) {
        first_only.emplace(*device_, !frame.target_is_stated);
    }
    // What it reads may still be attached to the target, and freshly drawn (OpenGL 4.5, section 9.3.1).
    if (to_target && frame.framebuffer != 0 && gl.TextureBarrier != nullptr &&
        std::ranges::any_of(step.images,
                            [](const ImageBinding& image) { return image.source.has_value(); })) {
        gl.TextureBarrier();
    }
    gl.Uniform3f(step.extent_location, static_cast<float>(step.size.x), static_cast<float>(step.size.y),
                 to_target && frame.shape.target.top_down ? -1.0F : 1.0F);
    gl.BindVertexArray(device_->empty_vertex_array());
    gl.DrawArrays(GL_TRIANGLES, 0, 3);
}

} // namespace inkpass::graph
