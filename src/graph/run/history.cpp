#include "graph/run/history.hpp"

#include "gl/device.hpp"

#include <glm/common.hpp>
#include <glm/gtc/matrix_access.hpp>
#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>

namespace inkpass::graph {
namespace {

constexpr std::size_t most_eyes = 16;
constexpr std::uint64_t idle_frames_kept = 256;
constexpr float usual_time_step = 1.0F / 60;
constexpr int most_frames = 1 << 30;

/// No shutter sees a camera turn by 45 degrees from one frame to the next.
bool is_cut(const glm::mat4& last_view, const glm::mat4& view) {
    constexpr float least_cosine = 0.7071F;
    const auto backward = [](const glm::mat4& matrix) {
        return glm::normalize(glm::vec3{glm::row(matrix, 2)});
    };
    return glm::dot(backward(last_view), backward(view)) < least_cosine;
}

/// A projection that shifts the picture by under a pixel is jitter, which is no motion.
glm::dmat4 with_same_jitter(glm::dmat4 last, const Camera& camera, glm::ivec2 size) {
    const int column = camera.orthographic ? 3 : 2;
    const glm::dvec2 shift = glm::dvec2{camera.projection[column]} - glm::dvec2{last[column]};
    if (std::max(std::abs(shift.x) * size.x, std::abs(shift.y) * size.y) <= 2.0) {
        last[column] += glm::dvec4{shift, 0, 0};
    }
    return last;
}

glm::mat4 reprojection(const glm::mat4& last_view, const glm::mat4& last_projection,
                       const FrameReading& frame) {
    const glm::dmat4 clip = with_same_jitter(last_projection, frame.camera, frame.shape.size);
    const glm::dvec2 half = glm::dvec2{frame.shape.size} / 2.0;
    const glm::dvec4 w = glm::row(clip, 3);
    const glm::dmat4 rows{
        half.x * (glm::row(clip, 0) + w), half.y * (glm::row(clip, 1) + w), {0, 0, -1, 0}, w};
    return glm::transpose(rows) * (glm::dmat4{last_view} * glm::inverse(glm::dmat4{frame.camera.view}));
}

} // namespace

Past History::recall(const FrameReading& frame, std::span<const Memory> memories, const TexturePool& pool) {
    Eye& eye = find_eye(frame);
    present_ = &eye;
    if (eye.size != frame.shape.size || frame.time < eye.time || is_cut(eye.view, frame.camera.view)) {
        eye.frames = 0;
    }
    provide_images(eye, memories, pool);
    const glm::vec2 jitter = track_jitter(eye, frame);
    if (eye.frames == 0) {
        clear_images(eye);
        return {.time_step = usual_time_step, .jitter = jitter, .images = eye.images};
    }
    return {eye.frames, frame.time > eye.time ? frame.time - eye.time : usual_time_step, jitter,
            reprojection(eye.view, eye.projection, frame), eye.images};
}

void History::keep(const FrameReading& frame, std::span<const Memory> memories, TexturePool& pool) {
    Eye& eye = *present_;
    eye.frames = std::min(eye.frames + 1, most_frames);
    eye.time = frame.time;
    eye.size = frame.shape.size;
    eye.view = frame.camera.view;
    eye.projection = frame.camera.projection;
    for (std::size_t i = 0; i < memories.size(); ++i) {
        pool.exchange(memories[i].slot, eye.images[i]);
    }
}

void History::forget() {
    for (Eye& eye : eyes_) {
        eye.frames = 0;
    }
}

History::Eye& History::find_eye(const FrameReading& frame) {
    eyes_.reserve(most_eyes);
    std::erase_if(eyes_, [this](const Eye& eye) { return eye.last_use + idle_frames_kept < clock_; });
    const Place place{frame.eye, frame.origin, frame.canvas_offset, frame.target_origin};
    const GLuint color = frame.textures.front().name;

    // A swap chain draws the same texture into another framebuffer as time goes on, and eyes come in turn. A
    // host may also replace its framebuffer with a new one.
    const auto rank = [&](const Eye& eye) {
        const bool same = eye.place == place && eye.framebuffer == frame.framebuffer;
        const bool swapped = eye.place == place && eye.color == color && frame.time > eye.time;
        return std::pair{same ? 0 : swapped ? 1 : 2, eye.last_use};
    };
    auto found = std::ranges::min_element(eyes_, {}, rank);
    const auto is_deserted = [&](const Eye& eye) {
        return eye.place == place && eye.framebuffer != 0 &&
               device_->api().IsFramebuffer(eye.framebuffer) != GL_TRUE;
    };
    const bool is_new = found == eyes_.end() || rank(*found).first == 2;
    if (const auto deserted = is_new ? std::ranges::find_if(eyes_, is_deserted) : eyes_.end();
        deserted != eyes_.end()) {
        found = deserted;
    } else if (is_new) {
        found = eyes_.size() < most_eyes ? eyes_.emplace(eyes_.end()) : found;
        found->frames = 0;
    }
    found->place = place;
    found->framebuffer = frame.framebuffer;
    found->color = color;
    found->last_use = ++clock_;
    return *found;
}

// A centred lens shows its jitter at once. For any other, the usual place is the middle of those seen so far.
glm::vec2 History::track_jitter(Eye& eye, const FrameReading& frame) {
    const glm::mat4& lens = frame.camera.projection;
    const glm::vec2 shift =
        glm::vec2{frame.camera.orthographic ? lens[3] : -lens[2]} * glm::vec2{frame.shape.size} / 2.0F;
    eye.least_shift = glm::min(eye.least_shift, shift);
    eye.most_shift = glm::max(eye.most_shift, shift);
    if (const glm::vec2 spread = eye.most_shift - eye.least_shift;
        eye.frames == 0 || std::max(spread.x, spread.y) > 1) {
        eye.least_shift = eye.most_shift = shift;
    }
    const glm::vec2 farthest = glm::max(-eye.least_shift, eye.most_shift);
    return std::max(farthest.x, farthest.y) <= 0.5F ? shift
                                                    : shift - (eye.least_shift + eye.most_shift) / 2.0F;
}

void History::provide_images(Eye& eye, std::span<const Memory> memories, const TexturePool& pool) {
    const auto fits = [&](const gl::Object& image, const Memory& memory) {
        return *device_->shape_of(image.name()) == pool.shape(memory.slot);
    };
    if (std::ranges::equal(eye.names, memories, {}, {}, &Memory::name) &&
        std::ranges::equal(eye.images, memories, fits)) {
        return;
    }
    eye.frames = 0;
    eye.names.clear();
    eye.images.clear();
    for (const Memory& memory : memories) {
        turn_off_filters(*device_, eye.images.emplace_back(
                                       make_texture(*device_, pool.shape(memory.slot), "inkpass memory")));
        eye.names.push_back(memory.name);
    }
}

void History::clear_images(const Eye& eye) {
    const gl::Api& gl = device_->api();
    for (const gl::Object& image : eye.images) {
        if (!clearing_) {
            clearing_ = make_framebuffer(*device_, "inkpass memory");
        }
        gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, clearing_.name());
        gl.FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, image.name(), 0);
        if (gl::find_format(device_->shape_of(image.name())->format)->integer()) {
            gl.ClearBufferuiv(GL_COLOR, 0, std::array<GLuint, 4>{}.data());
        } else {
            gl.ClearBufferfv(GL_COLOR, 0, std::array<GLfloat, 4>{}.data());
        }
        gl.FramebufferTexture2D(GL_DRAW_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, 0, 0);
    }
}

} // namespace inkpass::graph
