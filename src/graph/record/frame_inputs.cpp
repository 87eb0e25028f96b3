#include "graph/record/frame_inputs.hpp"

#include "graph/record/glass.hpp"
#include "io/fail.hpp"

namespace inkpass::graph {
namespace {

/// Twice the widest stride of shaders/lib/depth_normal.glsl.
constexpr float normal_reach = 8;

/// How far each quarter's sample lies from the quarter's centre along an axis of the picture, a byte each.
int quarter_offsets(const FrameShape& shape, int axis) {
    constexpr int bias = gl::SamplePattern::steps;
    int packed = 0;
    for (int quarter = 0; quarter < 4; ++quarter) {
        const int stored = shape.top_down ? quarter ^ 2 : quarter;
        const glm::ivec2 offset =
            shape.sample_pattern.quarters.at(stored).offset - gl::SamplePattern::quarter_center(stored);
        packed |= (bias + (axis == 1 && shape.top_down ? -offset.y : offset[axis])) << 8 * quarter;
    }
    return packed;
}

} // namespace

FrameInputs::FrameInputs(LayerRecorder& recorder, bool woven)
    : recorder_{recorder}, shape_{recorder.shape()}, woven_{woven} {}

bool FrameInputs::offers(const FrameShape& shape, Source own) {
    return shape.source(own).present || shape.source(Source::normal_depth_id).present;
}

bool FrameInputs::can_weave(const FrameShape& shape) {
    constexpr int longest_side = 8192; // half of what every driver can hold
    return shape.source(Source::depth).samples >= 4 && std::max(shape.size.x, shape.size.y) <= longest_side;
}

Image FrameInputs::color(Surface surface) {
    surface = resolve(surface);
    if (surface == Surface::nearest) {
        return sized(with_glass(recorder_, color(Surface::opaque), color(Surface::glass)));
    }
    if (surface == Surface::glass) {
        const Image glass =
            glue("graph/glass_color.glsl", "glass")
                .read("stored", stored(Source::glass_color))
                .read("own_depth", can_read_depth() ? depth(Surface::glass) : zeros(Format::r32f))
                .read("opaque_depth", can_read_depth() ? depth(Surface::opaque) : zeros(Format::r32f))
                .space(shape_.glass_space)
                .premultiplied(true)
                .bounds(Bounds::like_input);
        recorder_.pass(glass).translucent = true;
        return glass;
    }
    if (woven_ || shape_.source(Source::color).samples == 0) {
        return stored(Source::color);
    }
    // As a pass, resolving can be done once for all taps.
    return glue("graph/copy.glsl", "resolve")
        .read("source", stored(Source::color))
        .space(shape_.color.space)
        .premultiplied(shape_.color.premultiplied)
        .bounds(Bounds::like_input)
        .cost(0);
}

Image FrameInputs::depth(Surface surface) {
    if (!offers(shape_, Source::depth)) {
        fail("it needs depth, and the frame has none: set Frame::depth and Frame::projection");
    }
    if (!shape_.has_projection) {
        fail("it needs depth, which cannot be read without the camera: set Frame::projection");
    }
    surface = resolve(surface);
    if (surface == Surface::nearest) {
        return nearer_of(depth(Surface::opaque), depth(Surface::glass), Format::r32f);
    }
    const Source source = surface == Surface::glass ? Source::glass_depth : source_for(Source::depth);
    const bool packed = source == Source::normal_depth_id;
    Pass pass = woven_ ? sized(recorder_.add_pass(Shader::builtin("graph/woven_depth.glsl"), "woven depth",
                                                  Role::shared))
                             .read("stored", stored(source), {.reach = 3, .taps = 12})
                             .constant("offsets_x", quarter_offsets(shape_, 0))
                             .constant("offsets_y", quarter_offsets(shape_, 1))
                       : glue("graph/depth.glsl", "linear depth").read("stored", stored(source));
    return pass.constant("channel", packed ? 2 : 0)
        .constant("is_linear", packed || shape_.linear_depth ? 1 : 0)
        .constant("is_logarithmic", shape_.logarithmic_depth ? 1 : 0)
        .constant("is_tilted", shape_.tilted_depth ? 1 : 0)
        .constant("has_sky", shape_.has_sky ? 1 : 0)
        .output(Format::r32f);
}

Image FrameInputs::normal(Surface surface) {
    surface = resolve(surface);
    if (surface == Surface::nearest && can_read_depth()) {
        return nearer_of(normal(Surface::opaque), normal(Surface::glass), Format::rgb16f);
    }
    const Source source = surface == Surface::glass ? Source::glass_normal : source_for(Source::normal);
    if (!shape_.source(source).present) {
        if (!offers(shape_, Source::depth)) {
            fail("it needs normals, and the frame has none: set Frame::normal, or Frame::depth and "
                 "Frame::projection");
        }
        const Image depths = depth(surface);
        return sized(recorder_.add_pass(Shader::builtin("graph/rebuild_normal.glsl"), "rebuilt normals",
                                        Role::shared))
            .read("depth", depths, {.reach = normal_reach, .taps = 9})
            .branches()
            .cost(8)
            .output(Format::rgb16f);
    }
    const NormalEncoding encoding =
        source == Source::normal_depth_id ? NormalEncoding::octahedral : shape_.normal_encoding;
    const bool octahedral =
        encoding == NormalEncoding::octahedral || encoding == NormalEncoding::packed_octahedral;
    const bool packed =
        encoding == NormalEncoding::packed_xyz || encoding == NormalEncoding::packed_octahedral;
    const Image decoded = glue("graph/normal.glsl", "normals")
                              .read("stored", stored(source))
                              .constant("is_octahedral", octahedral ? 1 : 0)
                              .constant("is_packed", packed ? 1 : 0)
                              .constant("is_rotated", shape_.rotates_normals ? 1 : 0)
                              .output(Format::rgb16f);
    if (!can_read_depth()) {
        return decoded;
    }
    const Image depths = depth(surface);
    return glue("graph/normal_on_surfaces.glsl", "normals")
        .read("normal", decoded)
        .read("depth", depths, {.taps = 5})
        .output(Format::rgb16f);
}

Image FrameInputs::object_id(Surface surface) {
    if (!offers(shape_, Source::object_id)) {
        fail("it needs object ids, and the frame has none: set Frame::object_id");
    }
    surface = resolve(surface);
    const bool glass_has_ids = shape_.source(Source::glass_object_id).present;
    if (surface == Surface::nearest && glass_has_ids && can_read_depth()) {
        return nearer_of(object_id(Surface::opaque), object_id(Surface::glass), Format::r32ui);
    }
    if (surface == Surface::glass && !glass_has_ids) {
        return zeros(Format::r32ui);
    }
    const Source source = surface == Surface::glass ? Source::glass_object_id : source_for(Source::object_id);
    const bool hides_sky = shape_.has_sky && can_read_depth();
    const Image depths = hides_sky ? depth(surface) : zeros(Format::r32f);
    return glue("graph/object_id.glsl", "object ids")
        .read("stored", stored(source))
        .read("depth", depths)
        .constant("channel", source == Source::normal_depth_id ? 3 : 0)
        .constant("is_bits", shape_.source(source).floating && shape_.float_id == FloatId::bits ? 1 : 0)
        .cost(0)
        .output(Format::r32ui);
}

Image FrameInputs::motion(Surface surface) {
    const bool has_vectors = shape_.source(Source::motion).present;
    const Image depths = can_read_depth() ? depth(surface) : zeros(Format::r32f);
    const Image vectors = has_vectors ? stored(Source::motion) : zeros(Format::rgba32f);
    return glue("graph/motion.glsl", "motion")
        .read("depth", depths)
        .read("stored", vectors)
        .constant("has_depth", can_read_depth() ? 1 : 0)
        .constant("has_vectors", has_vectors ? 1 : 0)
        .output(Format::rg32f);
}

Image FrameInputs::zeros(Format format) {
    return glue("graph/zeros.glsl", "zeros").cost(0).output(format);
}

bool FrameInputs::can_read_depth() const {
    return offers(shape_, Source::depth) && shape_.has_projection;
}

FrameInputs::Surface FrameInputs::resolve(Surface surface) const {
    if (surface == Surface::glass && !shape_.has_glass()) {
        fail("it needs glass, and the frame has none: set Frame::glass");
    }
    return shape_.has_glass() ? surface : Surface::opaque;
}

Source FrameInputs::source_for(Source own) const {
    return shape_.source(own).present ? own : Source::normal_depth_id;
}

Pass FrameInputs::sized(Pass pass) const {
    return woven_ ? pass.size(2 * shape_.size) : pass;
}

Pass FrameInputs::glue(std::string_view path, std::string_view name) {
    return sized(recorder_.add_glue(path, name));
}

Image FrameInputs::nearer_of(Image opaque, Image glass, Format format) {
    return glue("graph/glass_nearer.glsl", "glass")
        .read("opaque", opaque)
        .read("glass", glass)
        .read("opaque_depth", depth(Surface::opaque))
        .read("glass_depth", depth(Surface::glass))
        .read("pane", color(Surface::glass))
        .space(shape_.glass_space)
        .premultiplied(true)
        .output(format);
}

} // namespace inkpass::graph
