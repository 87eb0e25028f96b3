#include "c/structs.hpp"

namespace inkpass::c {
namespace {

/// Calls `pair` with each field that has the same bytes in both languages.
template <class InC, class InCpp, class Pair>
void pair_plain_fields(InC& c, InCpp& frame, Pair pair) {
    pair(c.color, frame.color);
    pair(c.depth, frame.depth);
    pair(c.normal, frame.normal);
    pair(c.object_id, frame.object_id);
    pair(c.normal_depth_id, frame.normal_depth_id);
    pair(c.glass_color, frame.glass.color);
    pair(c.glass_depth, frame.glass.depth);
    pair(c.glass_normal, frame.glass.normal);
    pair(c.glass_object_id, frame.glass.object_id);
    pair(c.user_textures, frame.user_textures);
    pair(c.view, frame.view);
    pair(c.projection, frame.projection);
    pair(c.color_encoding, frame.color_encoding);
    pair(c.depth_encoding, frame.depth_encoding);
    pair(c.normal_encoding, frame.normal_encoding);
    pair(c.normal_space, frame.normal_space);
    pair(c.float_id, frame.float_id);
    pair(c.handedness, frame.handedness);
    pair(c.rows, frame.rows);
    pair(c.layer, frame.layer);
    pair(c.time, frame.time);
    pair(c.pixel_scale, frame.pixel_scale);
    pair(c.supersampling, frame.supersampling);
    pair(c.canvas_size, frame.canvas.size);
    pair(c.canvas_offset, frame.canvas.offset);
    pair(c.sky_distance, frame.sky_distance);
    pair(c.color_format, frame.formats.color);
    pair(c.depth_format, frame.formats.depth);
    pair(c.normal_format, frame.formats.normal);
    pair(c.object_id_format, frame.formats.object_id);
    pair(c.normal_depth_id_format, frame.formats.normal_depth_id);
    pair(c.glass_color_format, frame.formats.glass.color);
    pair(c.glass_depth_format, frame.formats.glass.depth);
    pair(c.glass_normal_format, frame.formats.glass.normal);
    pair(c.glass_object_id_format, frame.formats.glass.object_id);
    pair(c.user_texture_formats, frame.formats.user_textures);
    pair(c.texture_size, frame.formats.size);
    pair(c.texture_layers, frame.formats.layers);
    pair(c.texture_samples, frame.formats.samples);
    pair(c.user_texture_sizes, frame.formats.user_texture_sizes);
    pair(c.motion, frame.motion);
    pair(c.motion_format, frame.formats.motion);
    pair(c.motion_scale, frame.motion_scale);
    pair(c.eye, frame.eye);
}

template <class From, class To>
void copy_bytes(const From& from, To& to) {
    static_assert(sizeof(From) == sizeof(To));
    std::memcpy(static_cast<void*>(&to), &from, sizeof(To));
}

/// The two languages have "all" and "none" the other way round.
int swap_whole_and_empty(int length) {
    static_assert(Rect::whole == int{INKPASS_EMPTY});
    return length == 0 ? -1 : length == -1 ? 0 : length;
}

template <class To, class From>
To convert_rect(const From& rect) {
    return {rect.x, rect.y, swap_whole_and_empty(rect.width), swap_whole_and_empty(rect.height)};
}

std::optional<Alpha> read_alpha(int alpha) {
    if (checked_choice(alpha, INKPASS_ALPHA_STRAIGHT, "alpha") == INKPASS_ALPHA_DEFAULT) {
        return std::nullopt;
    }
    return static_cast<Alpha>(alpha - INKPASS_ALPHA_IGNORED);
}

int alpha_to_c(std::optional<Alpha> alpha) {
    return alpha ? static_cast<int>(*alpha) + INKPASS_ALPHA_IGNORED : int{INKPASS_ALPHA_DEFAULT};
}

} // namespace

int checked_choice(int number, int last, const char* name) {
    if (number < 0 || number > last) {
        fail("`{}` is {}, but must be one of its constants, from 0 to {}", name, number, last);
    }
    return number;
}

glm::mat4 read_matrix(const float* numbers, const char* name) {
    glm::mat4 matrix{};
    std::memcpy(static_cast<void*>(&matrix), &required(numbers, name), sizeof(matrix));
    return matrix;
}

Frame read_frame(const inkpass_frame* given) {
    const inkpass_frame c = read_struct(given, "frame");
    checked_choice(c.color_encoding, INKPASS_ENCODING_RAW, "color_encoding");
    checked_choice(c.depth_encoding, INKPASS_DEPTH_LOGARITHMIC, "depth_encoding");
    checked_choice(c.normal_encoding, INKPASS_NORMAL_PACKED_OCTAHEDRAL, "normal_encoding");
    checked_choice(c.normal_space, INKPASS_SPACE_WORLD, "normal_space");
    checked_choice(c.float_id, INKPASS_FLOAT_ID_BITS, "float_id");
    checked_choice(c.handedness, INKPASS_HANDEDNESS_LEFT, "handedness");
    checked_choice(c.rows, INKPASS_ROWS_TOP_DOWN, "rows");

    Frame frame;
    pair_plain_fields(c, frame, [](const auto& in_c, auto& in_cpp) { copy_bytes(in_c, in_cpp); });
    frame.view = frame.view == glm::mat4{0.0F} ? glm::mat4{1.0F} : frame.view;
    frame.alpha = read_alpha(c.alpha).value_or(Alpha::ignored);
    frame.region = convert_rect<Rect>(c.region);
    frame.pixel_scale = c.pixel_scale == 0 ? 1 : c.pixel_scale;
    frame.supersampling = c.supersampling == 0 ? 1 : c.supersampling;
    frame.motion_scale = frame.motion_scale == glm::vec2{0.0F} ? glm::vec2{1.0F} : frame.motion_scale;
    if (c.depth_range[0] != 0 || c.depth_range[1] != 0) {
        frame.depth_range = {c.depth_range[0], c.depth_range[1]};
    }
    return frame;
}

inkpass_frame to_c(const Frame& frame) {
    inkpass_frame c{};
    pair_plain_fields(c, frame, [](auto& in_c, const auto& in_cpp) { copy_bytes(in_cpp, in_c); });
    c.alpha = alpha_to_c(frame.alpha);
    c.region = convert_rect<inkpass_rect>(frame.region);
    copy_bytes(frame.depth_range.value_or(glm::vec2{0.0F}), c.depth_range);
    return c;
}

Target read_target(const inkpass_target* given, const char* name) {
    const inkpass_target c = read_struct(given, name);
    return {.framebuffer = c.framebuffer,
            .viewport = convert_rect<Rect>(c.viewport),
            .encoding = static_cast<Encoding>(checked_choice(c.encoding, INKPASS_ENCODING_RAW, "encoding")),
            .alpha = read_alpha(c.alpha),
            .rows = static_cast<Rows>(checked_choice(c.rows, INKPASS_ROWS_TOP_DOWN, "rows")),
            .format = c.format,
            .texture = c.texture};
}

inkpass_target to_c(const Target& target) {
    return {.framebuffer = target.framebuffer,
            .viewport = convert_rect<inkpass_rect>(target.viewport),
            .encoding = static_cast<int>(target.encoding),
            .alpha = alpha_to_c(target.alpha),
            .rows = static_cast<int>(target.rows),
            .format = target.format,
            .texture = target.texture};
}

} // namespace inkpass::c
