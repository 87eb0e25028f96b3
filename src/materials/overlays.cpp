#include "materials/overlays.hpp"

#include <algorithm>
#include <array>

namespace inkpass::materials {
namespace {

constexpr GLuint odd_below = 0x80;
constexpr GLuint odd_above = 0x40;
constexpr GLuint inside_solid = odd_below | odd_above;

void set_up(Pipeline& pipeline, const MaterialProgram& program, const PackedMaterial& packed,
            const QueuedDraw& draw) {
    pipeline.use_program(program);
    pipeline.apply(packed);
    pipeline.apply(draw.motion);
    pipeline.place(draw.placement);
}

void clear_cap_bits(const Pipeline& pipeline) {
    const gl::Api& gl = pipeline.api();
    const GLint zero = 0;
    gl.Enablei(GL_SCISSOR_TEST, 0);
    gl.ScissorIndexedv(0, &pipeline.view().viewport[0]);
    gl.StencilMask(inside_solid);
    gl.ClearBufferiv(GL_STENCIL, 0, &zero);
    gl.Disablei(GL_SCISSOR_TEST, 0);
}

/// A point is inside if a line through it meets an odd number of faces on both sides. That holds for any
/// winding, and gives a mere sheet no cap.
void draw_cap(Pipeline& pipeline, std::span<const QueuedDraw> solid, GLint section) {
    const gl::Api& gl = pipeline.api();
    const auto draw_solid = [&](float side) {
        const PackedMaterial packed = pack_cap(pipeline.view().sections[section], side);
        for (const QueuedDraw& part : solid) {
            set_up(pipeline, *part.program, packed, part);
            gl.Uniform1i(part.program->cap_section, section);
            pipeline.draw_faces(*part.mesh, part.motion);
        }
    };
    pipeline.set_writes(false, false);
    gl.StencilFunc(GL_ALWAYS, 0, 0);
    gl.StencilOp(GL_KEEP, GL_INVERT, GL_INVERT);
    gl.StencilMask(odd_below);
    draw_solid(1.0F);
    gl.StencilMask(odd_above);
    draw_solid(-1.0F);

    pipeline.set_writes(true, true);
    gl.StencilFunc(GL_EQUAL, inside_solid, inside_solid);
    gl.StencilOp(GL_ZERO, GL_ZERO, GL_ZERO);
    gl.StencilMask(inside_solid);
    draw_solid(0.0F);
}

void draw_transparent_faces(Pipeline& pipeline, std::span<const QueuedWireframe> wireframes) {
    for (const QueuedWireframe& wireframe : wireframes) {
        if (wireframe.transparent_faces_program != nullptr) {
            set_up(pipeline, *wireframe.transparent_faces_program, wireframe.faces, wireframe.edges);
            pipeline.draw_faces(*wireframe.edges.mesh, wireframe.edges.motion);
        }
    }
}

void draw_edges(Pipeline& pipeline, const QueuedWireframe& wireframe, bool back) {
    const QueuedDraw& draw = wireframe.edges;
    const Wireframe& style = wireframe.style;
    set_up(pipeline, *draw.program, pack_edges(style, back, false, pipeline.view().pixel_scale), draw);
    if (draw.motion.height_map || draw.motion.particle_size > 0.0F) {
        pipeline.draw_faces(*draw.mesh, draw.motion);
        return;
    }
    const EdgeList& list = draw.mesh->edge_list;
    const std::size_t chosen = list.count(style.edges, style.crease_angle);
    pipeline.api().BindVertexArray(draw.mesh->edge_array.name());
    draw.mesh->draw_edges(0, chosen);
    if (style.silhouettes) {
        pipeline.apply(pack_edges(style, back, true, pipeline.view().pixel_scale));
        draw.mesh->draw_edges(chosen, list.edges.size() - chosen);
    }
}

/// Binds the glass framebuffer, empty but for the opaque depth.
void start_glass(Pipeline& pipeline) {
    const gl::Api& gl = pipeline.api();
    const SceneView& view = pipeline.view();
    const glm::ivec2 low{view.viewport};
    const glm::ivec2 high = low + glm::ivec2{view.viewport.z, view.viewport.w};
    pipeline.set_writes(true, true);
    gl.BindFramebuffer(GL_READ_FRAMEBUFFER, view.framebuffer);
    gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, view.glass_framebuffer);
    gl.BlitFramebuffer(low.x, low.y, high.x, high.y, low.x, low.y, high.x, high.y,
                       GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT, GL_NEAREST);
    gl.Enablei(GL_SCISSOR_TEST, 0);
    gl.ScissorIndexedv(0, &view.viewport[0]);
    gl.ClearBufferfv(GL_COLOR, 0, std::array<GLfloat, 4>{}.data());
    gl.ClearBufferfv(GL_COLOR, 1, std::array<GLfloat, 4>{}.data());
    gl.ClearBufferuiv(GL_COLOR, 2, std::array<GLuint, 4>{}.data());
    gl.Disablei(GL_SCISSOR_TEST, 0);
}

} // namespace

void draw_glass(Pipeline& pipeline, std::span<const QueuedPane> panes) {
    if (pipeline.view().glass_framebuffer == 0) {
        return;
    }
    start_glass(pipeline);
    pipeline.set_clipping(true);
    pipeline.set_depth_test(true);
    // Colour first and depth second: no pane hides another, and the nearest leaves its normal and id.
    for (const bool color : {true, false}) {
        pipeline.set_writes(color, !color);
        for (const auto& [draw, material] : panes) {
            set_up(pipeline, *draw.program, material, draw);
            pipeline.draw_faces(*draw.mesh, draw.motion);
        }
    }
}

void draw_caps(Pipeline& pipeline, std::span<const QueuedDraw> solids) {
    if (solids.empty()) {
        return;
    }
    clear_cap_bits(pipeline);
    pipeline.scope().set_enabled(GL_STENCIL_TEST, true);
    const std::span<const Section> sections = pipeline.view().sections;
    while (!solids.empty()) {
        const auto is_other = [&](const QueuedDraw& draw) {
            return draw.placement.object_id != solids[0].placement.object_id;
        };
        const auto parts = static_cast<std::size_t>(std::ranges::find_if(solids, is_other) - solids.begin());
        for (std::size_t i = 0; i < sections.size(); ++i) {
            if (sections[i].cap != Cap::none) {
                draw_cap(pipeline, solids.first(parts), static_cast<GLint>(i));
            }
        }
        solids = solids.subspan(parts);
    }
    pipeline.scope().set_enabled(GL_STENCIL_TEST, false);
}

void draw_wireframes(Pipeline& pipeline, std::span<const QueuedWireframe> wireframes) {
    if (wireframes.empty()) {
        return;
    }
    // Depth first and colour second tints each pixel once, in whatever order the faces come.
    pipeline.set_writes(false, true);
    draw_transparent_faces(pipeline, wireframes);
    pipeline.set_writes(true, false);
    draw_transparent_faces(pipeline, wireframes);

    pipeline.set_clipping(false);
    for (const bool back : {true, false}) {
        pipeline.set_depth_test(!back);
        for (const QueuedWireframe& wireframe : wireframes) {
            if (!back || wireframe.style.back_edges != BackEdges::hidden) {
                draw_edges(pipeline, wireframe, back);
            }
        }
    }
}

} // namespace inkpass::materials
