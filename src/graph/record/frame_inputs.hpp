// The frame's inputs are ordinary passes, recorded into each layer that asks. They have no uniforms of their
// own, so the network finds the copies equal and keeps one.
#pragma once

#include "graph/record/layer_recorder.hpp"

namespace inkpass::graph {

class FrameInputs {
public:
    using Surface = Recorder::Surface;

    /// `woven` inputs have twice the frame's size, and need `can_weave`.
    explicit FrameInputs(LayerRecorder& recorder, bool woven = false);

    /// Whether the frame has the texture made for this input, or the one that packs three.
    static bool offers(const FrameShape& shape, Source own);
    static bool can_weave(const FrameShape& shape);

    /// Each throws if the frame lacks what it takes.
    Image color(Surface surface);
    Image depth(Surface surface);
    Image normal(Surface surface);
    Image object_id(Surface surface);

    Image motion(Surface surface);
    Image zeros(Format format);

private:
    [[nodiscard]] bool can_read_depth() const;
    [[nodiscard]] Surface resolve(Surface surface) const;
    [[nodiscard]] Source source_for(Source own) const;
    [[nodiscard]] Image stored(Source source) const { return LayerRecorder::image(source, woven_); }
    Pass sized(Pass pass) const;
    Pass glue(std::string_view path, std::string_view name);

    /// The glass's input where there is glass in front, and else the opaque surface's.
    Image nearer_of(Image opaque, Image glass, Format format);

    LayerRecorder& recorder_;
    const FrameShape& shape_;
    bool woven_;
};

} // namespace inkpass::graph
