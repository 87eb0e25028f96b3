#include "graph/record/glass.hpp"

#include "graph/record/frame_inputs.hpp"

namespace inkpass::graph {

Pass with_glass(LayerRecorder& recorder, Image behind, Image glass) {
    const Pass pass = recorder.add_glue("graph/glass_over.glsl", "glass")
                          .read("behind", behind)
                          .read("glass", glass)
                          .space(recorder.shape().glass_space)
                          .premultiplied(true);
    recorder.pass(pass).glass = GlassStep::adds;
    return pass;
}

Image without_glass(LayerRecorder& recorder, Image picture) {
    const Image behind = recorder.add_glue("graph/copy.glsl", "behind glass").read("source", picture);
    recorder.pass(behind).glass = GlassStep::removes;
    return behind;
}

Image glass_between(LayerRecorder& recorder, Image behind, Image whole) {
    const Image pane = FrameInputs{recorder}.color(Recorder::Surface::glass);
    const Image glass = recorder.add_glue("graph/glass_between.glsl", "glass")
                            .read("behind", behind)
                            .read("whole", whole)
                            .read("pane", pane)
                            .space(recorder.shape().glass_space)
                            .premultiplied(true);
    recorder.pass(glass).translucent = true;
    return glass;
}

} // namespace inkpass::graph
