#include <inkpass/refiner.hpp>

#include "host/woven_frame.hpp"
#include "io/fail.hpp"

#include <glm/ext/matrix_transform.hpp>

#include <optional>

namespace inkpass {

struct Refiner::State {
    struct Pose {
        glm::mat4 view{1.0F};
        glm::mat4 projection{1.0F};

        bool operator==(const Pose&) const = default;
    };

    std::shared_ptr<gl::Device> device;
    int side = 1;

    std::optional<Pose> pose;
    int moves = 0;           ///< Frames in a row in which the pose has changed.
    bool has_jitter = false; ///< Whether `jitter` has been called for the frame to come.
    bool is_shifted = false;

    std::optional<host::FrameTextures> textures; ///< As they were when the copies were made.
    std::optional<host::WovenFrame> still;       ///< The unshifted frame, which is shown until all are in.
    std::optional<host::WovenFrame> woven;
    std::optional<Frame> unshifted; ///< Present while `still` holds it.
    int gathered = 0;

    [[nodiscard]] bool done() const { return unshifted && gathered == side * side; }

    /// The places in a pixel, starting from the middle one, which an odd side gets from the unshifted frame.
    [[nodiscard]] glm::ivec2 next_place() const {
        const int index = (gathered + side * side / 2) % (side * side);
        return {index % side, index / side};
    }

    /// From a pixel's sample to the next place, in pixels of the textures.
    [[nodiscard]] glm::vec2 next_offset() const {
        return (glm::vec2{next_place()} + 0.5F) / static_cast<float>(side) - 0.5F - textures->sample_offset;
    }

    void restart() {
        unshifted.reset();
        gathered = 0;
    }

    void check_fits(const host::FrameTextures& given, const Frame& frame) const {
        constexpr float largest_pixel_scale = 64;
        const int largest = gl::get_integer(device->api(), GL_MAX_TEXTURE_SIZE);
        const glm::ivec2 size = given.size * side;
        if (std::max(size.x, size.y) > largest ||
            frame.pixel_scale * static_cast<float>(side) > largest_pixel_scale) {
            fail("refining {}x{} by {} samples a side would take textures of {}x{} at a pixel scale of {}, "
                 "but "
                 "the limits are {} a side and {}: use fewer samples",
                 given.size.x, given.size.y, side, size.x, size.y,
                 frame.pixel_scale * static_cast<float>(side), largest, largest_pixel_scale);
        }
    }

    void allocate(const host::FrameTextures& given) {
        textures.reset();
        still.reset();
        woven.reset();
        still.emplace(*device, given, 1);
        woven.emplace(*device, given, side);
        textures = given;
    }
};

Refiner::Refiner(const Context& context, int samples) : state_{std::make_unique<State>()} {
    constexpr int most_samples = 8;
    if (samples < 1 || samples > most_samples) {
        fail("a Refiner takes from 1 to {} samples along a pixel's side, not {}", most_samples, samples);
    }
    state_->device = gl::Device::of(context);
    state_->side = samples;
}

Refiner::Refiner(Refiner&&) noexcept = default;
Refiner& Refiner::operator=(Refiner&&) noexcept = default;
Refiner::~Refiner() = default;

glm::mat4 Refiner::jitter(const glm::mat4& view, const glm::mat4& projection) {
    State& state = *state_;
    if (const State::Pose pose{view, projection}; state.pose != pose) {
        state.pose = pose;
        state.moves = std::min(state.moves + 1, 2);
        state.restart();
    } else if (!state.has_jitter) {
        state.moves = 0;
    }
    state.has_jitter = true;
    state.is_shifted = state.unshifted && !state.done();
    if (!state.is_shifted) {
        return projection;
    }
    glm::vec2 shift = -2.0F * state.next_offset() / glm::vec2{state.textures->size};
    if (state.unshifted->rows == Rows::top_down ? projection[1][1] > 0
                                                : projection[1][1] * state.unshifted->projection[1][1] < 0) {
        shift.y = -shift.y; // the clip control turns the picture over
    }
    return glm::translate(glm::mat4{1.0F}, glm::vec3{shift, 0}) * projection;
}

Frame Refiner::add(const Frame& frame) {
    State& state = *state_;
    if (!std::exchange(state.has_jitter, false) && !state.done()) {
        fail("Refiner::add needs a frame that was drawn with the projection from Refiner::jitter: call that "
             "first");
    }
    if (frame.region.width == 0 || frame.region.height == 0 || (frame.color == 0 && state.textures)) {
        return frame; // a minimised window
    }
    gl::StateScope scope{*state.device};
    const host::FrameTextures given{*state.device, frame};
    state.check_fits(given, frame);
    const bool fits =
        state.textures && state.textures->size == given.size && state.textures->kinds == given.kinds;
    if (!fits) {
        state.restart();
    }
    if (state.side == 1) {
        state.textures = given;
        state.unshifted = frame;
        state.gathered = 1;
        return frame;
    }
    if (!state.unshifted) {
        // A camera in full motion pays for no copy, and a frame that was shifted for an earlier start is no
        // use.
        if (state.moves > 1 || state.is_shifted) {
            return frame;
        }
        if (!fits) {
            state.allocate(given);
        }
        state.textures = given;
        state.still->add(given, {0, 0}, scope);
        state.unshifted = frame;
    }
    if (!state.done() && (state.is_shifted || state.next_offset() == glm::vec2{0.0F})) {
        state.woven->add(given, state.next_place(), scope);
        ++state.gathered;
    }
    Frame best = (state.done() ? state.woven : state.still)->frame_like(*state.unshifted);
    best.time = frame.time;
    best.depth_range = frame.depth_range;
    return best;
}

bool Refiner::done() const {
    return state_->done();
}

void Refiner::restart() {
    state_->restart();
}

std::size_t Refiner::texture_bytes() const {
    return state_->woven
               ? state_->textures->bytes() * static_cast<std::size_t>(state_->side * state_->side + 1)
               : 0;
}

} // namespace inkpass
