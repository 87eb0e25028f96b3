#pragma once

#include <inkpass/effect.hpp>

#include "graph/record/recording.hpp"

namespace inkpass::graph {

/// Writes a Recording. The public Recorder and Pass are its face to effects.
class LayerRecorder {
public:
    /// Empties the recording and keeps its memory.
    LayerRecorder(Recording& recording, const FrameShape& shape);
    LayerRecorder(const LayerRecorder&) = delete;
    LayerRecorder& operator=(const LayerRecorder&) = delete;
    ~LayerRecorder() = default;

    static int id(Image image) { return image.id_; }
    static Image image(int id) { return Image{id}; }
    static Image image(Source source, bool woven = false) { return Image{SourceImage{source, woven}.id()}; }

    [[nodiscard]] const FrameShape& shape() const { return *shape_; }
    Recorder& face() { return face_; }

    /// What the effect is shown as its input, and whose depth, normal and id.
    struct View {
        Image input = image(layer_input);
        Recorder::Surface surface = Recorder::Surface::nearest;
        std::optional<Recorder::GlassUse> glass_use;
    };
    View view;

    /// Records the effect's passes and hands each the parameters that its GLSL names.
    Image record(const Effect& effect);
    void finish(Image output) { recording_->structure.output = id(output); }

    Pass add_pass(const Shader& shader, std::string_view name, Role role);

    /// A pass of the graph's own, from shaders/graph/.
    Pass add_glue(std::string_view path, std::string_view name) {
        return add_pass(Shader::builtin(path), name, Role::glue).cost(1);
    }

    std::span<PassRecord> passes() { return recording_->structure.passes; }
    PassRecord& pass(Image image) { return recording_->structure.passes.at(id(image)); }
    [[nodiscard]] Format format(Image image) const;
    [[nodiscard]] bool is_picture(Image image) const { return format(image) == Format::picture; }
    [[nodiscard]] bool covers(Image image) const;

    void add_read(Image pass, std::string_view name, Image image, Access access, Around around = {});
    void add_uniform(Image pass, std::string_view name, UniformType type, int length,
                     std::span<const float> values);
    void add_constant(Image pass, std::string_view name, int value, const Parameter* parameter = nullptr);
    void add_table(Image pass, std::string_view name, const Table& table, Sampling sampling);
    void add_include(Image pass, const Shader& file);

private:
    std::string_view intern(std::string_view text);

    /// Interns a name for the pass's GLSL. Throws if it is no identifier or the pass has it already.
    std::string_view claim(Image pass, std::string_view name);
    [[nodiscard]] bool is_claimed(Image pass, std::string_view name) const;
    [[nodiscard]] bool is_mentioned(Image pass, std::string_view name) const;
    void bind(Image pass, const Parameter& parameter, const void* member);

    Recording* recording_;
    const FrameShape* shape_;
    Recorder face_{*this};
};

} // namespace inkpass::graph
