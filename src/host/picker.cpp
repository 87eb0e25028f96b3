// A pass graph decodes the frame into a target of one pixel, so a pick knows every convention that effects
// do.
#include <inkpass/pass_graph.hpp>
#include <inkpass/picker.hpp>

#include "gl/device.hpp"
#include "gl/state_scope.hpp"
#include "gl/transfer.hpp"
#include "graph/run/frame_reader.hpp"
#include "io/fail.hpp"

#include <glm/vector_relational.hpp>

namespace inkpass {
namespace {

struct PickPass {
    void declare(Declaration& effect) const { effect.describe("pick", "host", "Reads an id and a depth."); }

    Image record(Recorder& recorder) const {
        return recorder.pass(Shader::builtin("host/pick.glsl"))
            .read("id", recorder.has_object_id() ? recorder.object_id() : recorder.zeros(Format::r32ui))
            .read("depth", recorder.has_depth() ? recorder.depth() : recorder.zeros(Format::r32f))
            .constant("has_depth", recorder.has_depth() ? 1 : 0);
    }
};

} // namespace

struct Picker::State {
    struct Request {
        gl::Object buffer;
        GLsync fence = nullptr; ///< Null for a pixel outside the picture, which needs no work.
        glm::ivec2 pixel{0};
        glm::vec2 position{0.0F}; ///< In the frame's textures.
        graph::Camera camera;
    };

    explicit State(const Context& context) : device{gl::Device::of(context)}, decoder{context} {
        decoder.add(PickPass{});
        for (Request& pick : ring) {
            pick.buffer =
                gl::make_buffer(*device, sizeof(glm::vec4), nullptr, GL_MAP_READ_BIT, "inkpass: pick");
        }
    }
    State(const State&) = delete;
    State& operator=(const State&) = delete;

    ~State() {
        try {
            device->enter();
        } catch (const Error&) {
            return; // another context is current, so the fences go with their own
        }
        while (count > 0) {
            drop_oldest();
        }
    }

    std::shared_ptr<gl::Device> device;
    PassGraph decoder;
    gl::Object texture = gl::make_texture(*device, {.format = GL_RGBA32F}, "inkpass: pick");
    gl::Object framebuffer = gl::make_framebuffer(*device, std::array{texture.name()}, "inkpass: pick");
    std::array<Request, most_pending> ring;
    std::size_t oldest = 0;
    std::size_t count = 0;

    void drop_oldest() {
        device->api().DeleteSync(std::exchange(ring.at(oldest).fence, nullptr));
        oldest = (oldest + 1) % most_pending;
        --count;
    }

    Request& append() {
        if (count == most_pending) {
            drop_oldest();
        }
        return ring.at((oldest + count++) % most_pending);
    }

    std::optional<Pick> collect(bool waits) {
        device->enter();
        if (count == 0) {
            return std::nullopt;
        }
        const gl::Api& gl = device->api();
        const Request& pending = ring.at(oldest);
        glm::vec4 numbers{0.0F};
        if (pending.fence != nullptr) {
            if (!waits &&
                gl.ClientWaitSync(pending.fence, GL_SYNC_FLUSH_COMMANDS_BIT, 0) == GL_TIMEOUT_EXPIRED) {
                return std::nullopt;
            }
            gl::read_buffer(*device, pending.buffer, {&numbers.x, 4});
        }
        Pick pick{pending.pixel, static_cast<std::uint32_t>(numbers.x) | static_cast<std::uint32_t>(numbers.y)
                                                                             << 16U};
        if (numbers.w > 0) {
            pick.position = pending.camera.world_position(pending.position, numbers.z);
        }
        drop_oldest();
        return pick;
    }
};

Picker::Picker(const Context& context) : state_{std::make_unique<State>(context)} {}
Picker::Picker(Picker&&) noexcept = default;
Picker& Picker::operator=(Picker&&) noexcept = default;
Picker::~Picker() = default;

void Picker::request(const Frame& frame, glm::ivec2 pixel) {
    if (frame.depth == 0 && frame.object_id == 0 && frame.normal_depth_id == 0) {
        fail("there is nothing to pick from: set Frame::object_id, or Frame::depth and Frame::projection");
    }
    const gl::Api& gl = state_->device->api();
    gl::StateScope scope{*state_->device};
    Target target{state_->framebuffer.name(), {0, 0, 1, 1}, Encoding::linear};
    const graph::FrameReading reading = graph::read_frame(*state_->device, frame);
    const glm::ivec2 size = reading.shape.size;
    const bool inside =
        pixel.x >= 0 && pixel.y >= 0 && glm::all(glm::lessThan(pixel, size / frame.supersampling));
    const glm::ivec2 texel = inside ? pixel * frame.supersampling + frame.supersampling / 2 : glm::ivec2{0};
    if (inside) {
        Frame decoded = frame;
        decoded.alpha = Alpha::straight; // so that the fourth number comes through
        target.viewport = {-texel.x, -texel.y, size.x, size.y};
        state_->decoder.render(decoded, target);
    }

    State::Request& pending = state_->append();
    pending.pixel = pixel;
    pending.position = glm::vec2{texel} + 0.5F;
    pending.camera = reading.camera;
    if (inside) {
        scope.neutralize_pixel_transfer();
        gl::copy_texel(*state_->device, state_->texture, state_->framebuffer, pending.buffer);
        pending.fence = gl.FenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    }
}

std::optional<Pick> Picker::poll() {
    return state_->collect(false);
}

std::optional<Pick> Picker::wait() {
    return state_->collect(true);
}

} // namespace inkpass
