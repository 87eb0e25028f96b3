#pragma once

#include "gl/device.hpp"
#include "graph/plan/value_block.hpp"
#include "graph/run/texture_pool.hpp"

namespace inkpass::graph {

/// A blueprint turned into programs and framebuffers. It borrows the pool's textures and nothing else.
class Executor {
public:
    /// It needs a StateScope around it.
    Executor(gl::Device& device, const Blueprint& blueprint, TexturePool& pool);

    /// Has the driver begin to compile all that the constructor will ask it for.
    static std::vector<gl::Program> start_programs(gl::Device& device, const Blueprint& blueprint);

    [[nodiscard]] std::span<const Memory> memories() const { return memories_; }
    [[nodiscard]] std::size_t draw_count() const { return steps_.size(); }
    [[nodiscard]] std::span<const GLuint> outputs(std::size_t draw) const { return steps_[draw].outputs; }

    /// Runs one draw with the layers' present values.
    void run(std::size_t draw, gl::StateScope& scope, const FrameReading& frame,
             std::span<const RecordedLayer> layers);

private:
    struct ImageBinding {
        GLuint unit = 0;
        GLuint sampler = 0;
        std::optional<Source> source;
        std::optional<std::size_t> memory;
        std::size_t slot = 0; // if it is neither
    };
    struct TableBinding {
        GLuint unit = 0;
        GLuint sampler = 0;
        std::size_t layer = 0;
        std::size_t index = 0;
        bool bilinear = false;
    };
    struct ArrayBinding {
        GLint location = -1;
        std::size_t layer = 0;
        UniformType type = UniformType::number;
        GLsizei length = 0;
        std::size_t offset = 0;
    };
    struct Step {
        std::string label;
        gl::Program program;
        ValueBlock values;
        glm::ivec2 size{0};
        GLint relayed_location = -1;
        GLint block_location = -1;
        GLint extent_location = -1;
        std::vector<ImageBinding> images;
        std::vector<TableBinding> tables;
        std::vector<ArrayBinding> arrays;
        std::vector<std::size_t> slots;
        std::vector<GLuint> outputs; // the textures of those slots that are attached
        gl::Object framebuffer;      // none for the target

        Format format = Format::picture; // of the first output
        bool clears = false;

        std::optional<glm::ivec2> invocations;
        std::optional<std::size_t> start; // a slot

        /// A draw before this one that marks, in a depth buffer, the pixels that this one will not skip.
        std::unique_ptr<Step> marking;
    };

    [[nodiscard]] Step make_step(const Blueprint& blueprint, const Draw& draw, bool only_skips) const;
    void add_marking(Step& step, const Blueprint& blueprint, const Draw& draw);
    void run(Step& step, gl::StateScope& scope, const FrameReading& frame,
             std::span<const RecordedLayer> layers);
    void attach_outputs(Step& step, const Blueprint& blueprint, const Draw& draw) const;
    void renew_outputs(Step& step) const;
    void upload_values(Step& step, const FrameReading& frame, std::span<const RecordedLayer> layers) const;
    void bind_textures(const Step& step, gl::StateScope& scope, const FrameReading& frame,
                       std::span<const RecordedLayer> layers) const;
    void dispatch(const Step& step, gl::StateScope& scope) const;
    void clear(const Step& step) const;
    void draw_triangle(const Step& step, const gl::StateScope& scope, const FrameReading& frame) const;

    gl::Device* device_;
    TexturePool* pool_;
    std::map<std::pair<int, int>, gl::Object> marks_; // a depth texture for each size
    std::vector<Step> steps_;
    std::vector<Memory> memories_;
};

/// What the driver allows one draw.
Limits query_limits(const gl::Device& device);

} // namespace inkpass::graph
