// The graph's life, and what it does with frames.
#include "c/graph.hpp"

#include <inkpass/jitter.hpp>

#include "c/structs.hpp"

using namespace inkpass;
using namespace inkpass::c;

namespace {

Refiner& refiner_of(Graph& graph) {
    if (!graph.refiner) {
        fail("the graph is not refining: call inkpass_refine_start first");
    }
    return *graph.refiner;
}

} // namespace

const char* inkpass_version() {
    return INKPASS_VERSION;
}

inkpass_graph* inkpass_create(inkpass_loader load) {
    return inkpass_graph::create<inkpass_graph>([&](std::optional<Graph>& place) {
        if (load == nullptr) {
            fail("the argument `load` is null: give a function such as SDL_GL_GetProcAddress");
        }
        place.emplace(load);
    });
}

void inkpass_destroy(inkpass_graph* graph) {
    inkpass_graph::destroy(graph);
}

const char* inkpass_error(const inkpass_graph* graph) {
    return graph == nullptr ? "the argument `graph` is null" : graph->error();
}

int inkpass_enable(inkpass_graph* graph, int option, int enabled) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        switch (checked_choice(option, INKPASS_BACKGROUND_COMPILATION, "option")) {
        case INKPASS_STATE_SAVING:
            return self.context.set_state_saving(enabled != 0);
        case INKPASS_DIRECT_STATE_ACCESS:
            return self.context.set_direct_state_access(enabled != 0);
        case INKPASS_FUSION:
            return self.passes.set_fusion(enabled != 0);
        default:
            return self.passes.set_background_compilation(enabled != 0);
        }
    });
}

int inkpass_render_bound(inkpass_graph* graph, const float* view, const float* projection) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        const auto [frame, target] =
            self.capture.grab(read_matrix(view, "view"), read_matrix(projection, "projection"));
        self.passes.render(frame, target);
    });
}

int inkpass_render(inkpass_graph* graph, const inkpass_frame* frame, const inkpass_target* target) {
    return inkpass_graph::call(
        graph, [&](Graph& self) { self.passes.render(read_frame(frame), read_target(target)); });
}

int inkpass_warm_up(inkpass_graph* graph, const inkpass_frame* frame, const inkpass_target* target) {
    return inkpass_graph::call(
        graph, [&](Graph& self) { self.passes.warm_up(read_frame(frame), read_target(target)); });
}

int inkpass_capture(inkpass_graph* graph, const float* view, const float* projection,
                    const inkpass_target* from, inkpass_frame* frame, inkpass_target* target) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        checked_size(frame, "frame");
        checked_size(target, "target");
        const glm::mat4 pose = read_matrix(view, "view");
        const glm::mat4 lens = read_matrix(projection, "projection");
        const Capture::Result copy = from == nullptr
                                         ? self.capture.grab(pose, lens)
                                         : self.capture.grab(pose, lens, read_target(from, "from"));
        write_struct(to_c(copy.frame), frame, "frame");
        write_struct(to_c(copy.target), target, "target");
    });
}

int inkpass_is_compiling(inkpass_graph* graph, int* compiling) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        required(compiling, "compiling");
        *compiling = self.passes.compiling() ? 1 : 0;
    });
}

int inkpass_forget(inkpass_graph* graph) {
    return inkpass_graph::call(graph, [](Graph& self) { self.passes.forget(); });
}

int inkpass_jitter(inkpass_graph* graph, const float* projection, int width, int height, int frame_number,
                   float* shifted) {
    return inkpass_graph::call(graph, [&](Graph& /*self*/) {
        required(shifted, "shifted");
        const glm::mat4 next = jitter(read_matrix(projection, "projection"), {width, height},
                                      static_cast<unsigned>(frame_number));
        std::memcpy(shifted, &next, sizeof(next));
    });
}

int inkpass_get_plan(inkpass_graph* graph, int form, const char** text) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        constexpr std::array writers{&Plan::to_text, &Plan::to_json, &Plan::to_dot};
        const auto write = writers.at(checked_choice(form, INKPASS_PLAN_DOT, "form"));
        self.hand_out((self.passes.plan().*write)(), text, "text");
    });
}

int inkpass_refine_start(inkpass_graph* graph, int samples) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        if (!self.refiner || samples != self.refiner_samples) {
            self.refiner = Refiner{self.context, samples};
            self.refiner_samples = samples;
        }
        self.refiner->restart();
    });
}

int inkpass_refine_jitter(inkpass_graph* graph, const float* view, const float* projection, float* shifted) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        required(shifted, "shifted");
        const glm::mat4 next =
            refiner_of(self).jitter(read_matrix(view, "view"), read_matrix(projection, "projection"));
        std::memcpy(shifted, &next, sizeof(next));
    });
}

int inkpass_refine_add(inkpass_graph* graph, const inkpass_frame* frame, inkpass_frame* best, int* done) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        checked_size(best, "best");
        write_struct(to_c(refiner_of(self).add(read_frame(frame))), best, "best");
        if (done != nullptr) {
            *done = refiner_of(self).done() ? 1 : 0;
        }
    });
}

int inkpass_pick_request(inkpass_graph* graph, const inkpass_frame* frame, int x, int y) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        (self.picker ? *self.picker : self.picker.emplace(self.context)).request(read_frame(frame), {x, y});
    });
}

int inkpass_pick_collect(inkpass_graph* graph, int wait, inkpass_pick* pick) {
    return inkpass_graph::call(graph, [&](Graph& self) {
        write_struct({}, pick, "pick");
        if (const auto found = !self.picker ? std::nullopt
                               : wait != 0  ? self.picker->wait()
                                            : self.picker->poll()) {
            const glm::vec3 position = found->position.value_or(glm::vec3{0.0F});
            write_struct({.answered = 1,
                          .x = found->pixel.x,
                          .y = found->pixel.y,
                          .object_id = found->object_id,
                          .has_position = found->position ? 1 : 0,
                          .position = {position.x, position.y, position.z}},
                         pick, "pick");
        }
    });
}
