#include <inkpass/pass_graph.hpp>

#include "graph/record/layer_stack.hpp"
#include "graph/run/executor.hpp"
#include "graph/run/frame_reader.hpp"
#include "graph/run/history.hpp"
#include "io/fail.hpp"

#include <algorithm>
#include <chrono>

namespace inkpass {

struct PassGraph::State {
    explicit State(std::shared_ptr<gl::Device> shared) : device{std::move(shared)} {}

    std::shared_ptr<gl::Device> device;
    graph::TexturePool pool{*device};
    graph::Limits limits;
    Look look;
    bool fusion = true;
    graph::ObjectLookup lookup;

    graph::LayerStack stack;
    graph::History history{*device};
    graph::FrameShape last_shape = graph::FrameShape::usual({1920, 1080});
    std::optional<graph::Executor> executor; // always for `last_shape`
    bool is_current = false;                 // whether it is for the stack, and not for the held values

    bool in_background = false;
    graph::HeldValues held;
    std::optional<graph::Blueprint> next;
    std::vector<gl::Program> next_programs;

    void drop_plan() {
        executor.reset();
        next.reset();
        is_current = false;
    }

    /// Brings the executor in step with the layers and the frame, unless that would take waiting which is not
    /// wanted. Returns nothing if there is no pixel to draw.
    std::optional<graph::FrameReading> prepare(const Frame& frame, const Target& target, bool waits) {
        if (graph::is_empty(frame, target)) {
            return std::nullopt;
        }
        graph::FrameReading reading = graph::read_frame(*device, frame, target);
        if (reading.shape.size.x == 0 || reading.shape.size.y == 0) {
            return std::nullopt;
        }
        if (std::exchange(last_shape, reading.shape) != reading.shape) {
            drop_plan();
        }
        if (stack.update(look.layers, reading.shape, lookup)) {
            next.reset();
            is_current = false;
        }
        if (!is_current) {
            renew_executor(waits);
        }
        if (in_background && is_current) {
            held.copy(stack.layers());
        }
        reading.past = history.recall(reading, executor->memories(), pool);
        return reading;
    }

    void renew_executor(bool waits) {
        if (!next) {
            graph::Blueprint blueprint = make_blueprint(stack.layers(), last_shape, limits, fusion);
            next_programs = in_background ? graph::Executor::start_programs(*device, blueprint)
                                          : std::vector<gl::Program>{};
            next = std::move(blueprint);
        }
        const auto is_finished = [this](const gl::Program& program) {
            return device->programs().is_finished(program);
        };
        if (waits || !executor || std::ranges::all_of(next_programs, is_finished)) {
            const graph::Blueprint blueprint = std::move(*next);
            drop_plan();
            executor.emplace(*device, blueprint, pool);
            next_programs.clear();
            is_current = true;
        }
    }

    /// Runs the draws, calling `after` with each one's place.
    template <class After>
    void run(gl::StateScope& scope, const graph::FrameReading& reading, After after) {
        for (std::size_t draw = 0; draw < executor->draw_count(); ++draw) {
            executor->run(draw, scope, reading, is_current ? stack.layers() : held.layers());
            after(draw);
        }
        history.keep(reading, executor->memories(), pool);
        pool.drop_unused_tables();
    }

    [[nodiscard]] Plan plan(const graph::FrameShape& shape) const {
        graph::LayerStack fresh;
        fresh.update(look.layers, shape, lookup);
        return describe(make_blueprint(fresh.layers(), shape, limits, fusion), fresh.layers());
    }
};

PassGraph::PassGraph(const Context& context) : state_{std::make_unique<State>(gl::Device::of(context))} {
    state_->device->enter();
    state_->limits = graph::query_limits(*state_->device);
}

PassGraph::PassGraph(PassGraph&&) noexcept = default;
PassGraph& PassGraph::operator=(PassGraph&&) noexcept = default;
PassGraph::~PassGraph() = default;

Layer& PassGraph::add(Layer layer) {
    if (find(layer.handle) != nullptr) {
        layer.handle = {};
    }
    return state_->look.layers.emplace_back(std::move(layer));
}

Layer* PassGraph::find(LayerHandle handle) {
    const auto found = std::ranges::find(state_->look.layers, handle, &Layer::handle);
    return found == state_->look.layers.end() ? nullptr : &*found;
}

void PassGraph::add(const Look& look) {
    // Copied first, as `look` may be the graph's own.
    for (Layer& layer : std::vector{look.layers}) {
        add(std::move(layer));
    }
}

Look& PassGraph::look() {
    return state_->look;
}

const Look& PassGraph::look() const {
    return state_->look;
}

void PassGraph::render(const Frame& frame, const Target& target) {
    gl::StateScope scope{*state_->device, frame.formats.color != 0 && target.format != 0};
    if (const auto reading = state_->prepare(frame, target, !state_->in_background)) {
        state_->run(scope, *reading, [](std::size_t /*draw*/) {});
    }
}

void PassGraph::warm_up(const Frame& frame, const Target& target) {
    gl::StateScope scope{*state_->device};
    const auto reading = state_->prepare(frame, target, true);
    if (!reading) {
        return;
    }
    // Drivers finish compiling at a program's first draw, so all run: the last one with no pixel let through.
    const std::size_t last = state_->executor->draw_count() - 1;
    for (std::size_t draw = 0; draw < last; ++draw) {
        state_->executor->run(draw, scope, *reading, state_->stack.layers());
    }
    scope.close_scissor();
    state_->executor->run(last, scope, *reading, state_->stack.layers());
}

void PassGraph::set_fusion(bool enabled) {
    if (std::exchange(state_->fusion, enabled) != enabled) {
        state_->drop_plan();
    }
}

void PassGraph::forget() {
    state_->history.forget();
}

void PassGraph::set_background_compilation(bool enabled) {
    if (std::exchange(state_->in_background, enabled) != enabled) {
        state_->drop_plan();
    }
}

bool PassGraph::compiling() const {
    return state_->next.has_value();
}

void PassGraph::set_object_lookup(graph::ObjectLookup lookup) {
    state_->lookup = std::move(lookup);
    state_->stack = {};
}

Plan PassGraph::plan() const {
    return state_->plan(state_->last_shape);
}

Plan PassGraph::plan(glm::ivec2 size, float pixel_scale) const {
    if (size.x < 1 || size.y < 1 || !(pixel_scale > 0)) {
        fail("cannot plan for {}x{} at a pixel scale of {}: all must be above 0", size.x, size.y,
             pixel_scale);
    }
    return state_->plan(graph::FrameShape::usual(size, pixel_scale));
}

Plan PassGraph::measure(const Frame& frame, const Target& target, const Inspector& inspector) {
    using Clock = std::chrono::steady_clock;
    const gl::Api& gl = state_->device->api();
    gl::StateScope scope{*state_->device};
    const auto reading = state_->prepare(frame, target, true);
    if (!reading) {
        return {};
    }
    // A clock around glFinish, because timer queries miss most of a software renderer's work.
    Plan timed = plan();
    gl.Finish();
    Clock::time_point start = Clock::now();
    state_->run(scope, *reading, [&](std::size_t draw) {
        gl.Finish();
        timed.draws[draw].milliseconds =
            std::chrono::duration<double, std::milli>{Clock::now() - start}.count();
        if (inspector) {
            inspector(draw, state_->executor->outputs(draw));
            gl.Finish();
        }
        start = Clock::now();
    });
    return timed;
}

} // namespace inkpass
