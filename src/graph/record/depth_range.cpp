#include "graph/record/depth_range.hpp"

#include "graph/record/frame_inputs.hpp"

namespace inkpass::graph {
namespace {

constexpr int reduction = 16; // the side of what one pixel of a reducing pass reads

Pass add_reduction(LayerRecorder& recorder, std::string_view path, std::string_view name, glm::ivec2 size) {
    return recorder.add_pass(Shader::builtin(path), name, Role::shared)
        .constant("side", reduction)
        .size(size);
}

/// The depths between which nearly all of the picture lies, from a thousand samples of it.
Image record_bulk(LayerRecorder& recorder, Image depths) {
    const Around all{.reach = 0, .taps = reduction * reduction};
    const Image samples =
        add_reduction(recorder, "graph/depth_samples.glsl", "depth samples", glm::ivec2{reduction})
            .read("depth", depths, {.reach = 0, .taps = 4})
            .output(Format::rgba32f);
    const Image ranked =
        add_reduction(recorder, "graph/depth_ranks.glsl", "depth ranks", glm::ivec2{reduction})
            .read("samples", samples, all)
            .output(Format::rgba32f);
    return add_reduction(recorder, "graph/depth_bulk.glsl", "depth bulk", {1, 1})
        .read("ranked", ranked, all)
        .output(Format::rg32f);
}

} // namespace

Image record_depth_range(LayerRecorder& recorder, glm::vec2 chosen, bool steady) {
    if (chosen.x != chosen.y) {
        return recorder.add_glue("graph/chosen_depth_range.glsl", "depth range")
            .uniform("range", chosen)
            .cost(0)
            .output(Format::rg32f);
    }
    const Image depths = FrameInputs{recorder}.depth(Recorder::Surface::nearest);
    if (recorder.shape().has_depth_range) {
        return recorder.add_glue("graph/given_depth_range.glsl", "depth range").cost(0).output(Format::rg32f);
    }
    const Around block{.reach = 0, .taps = reduction * reduction};
    const Image bulk = steady ? record_bulk(recorder, depths) : FrameInputs{recorder}.zeros(Format::rg32f);
    Image extremes = add_reduction(recorder, "graph/depth_blocks.glsl", "depth blocks",
                                   (recorder.shape().size + reduction - 1) / reduction)
                         .read("depth", depths, {.reach = 0, .taps = block.taps})
                         .read("bulk", bulk, {.reach = 0, .taps = 1})
                         .constant("is_steady", steady ? 1 : 0)
                         .output(Format::rg32f);
    extremes = add_reduction(recorder, "graph/depth_extremes.glsl", "depth regions", glm::ivec2{reduction})
                   .read("extremes", extremes, block)
                   .output(Format::rg32f);
    extremes = add_reduction(recorder, "graph/depth_extremes.glsl", "depth min/max", {1, 1})
                   .read("extremes", extremes, {.reach = Around::anywhere, .taps = block.taps})
                   .output(Format::rg32f);
    return recorder.add_glue("graph/measured_depth_range.glsl", "depth range")
        .read("extremes", extremes, {.reach = 0, .taps = 1})
        .output(Format::rg32f);
}

} // namespace inkpass::graph
