#pragma once

#include "gl/api.hpp"

#include <array>
#include <bitset>
#include <cstddef>
#include <optional>

namespace inkpass::gl {

class Device;
struct Features;

/// Makes the host's GL state irrelevant while it lives, and puts it back afterwards. It allocates nothing.
///
/// On entry the pipeline is neutral: no test, blending, culling, clipping or dithering, filled polygons, all
/// colour channels written, the default clip control, and sRGB encoding only on OpenGL ES, where it cannot be
/// turned off. Inside, these may be changed directly: the program, the vertex array, both framebuffer
/// bindings, viewport 0, the clip control, colour masks and blending on or off for each draw buffer. All else
/// goes through this class.
class StateScope {
public:
    /// Draw buffers that the scope covers: the number that every desktop driver has.
    static constexpr GLuint draw_buffers = 8;
    static constexpr GLuint texture_units = 32;

    /// Throws unless the device's context is current. If `trusting` is set and the device saves no state,
    /// that is assumed, and the driver is asked nothing.
    explicit StateScope(Device& device, bool trusting = false);
    StateScope(const StateScope&) = delete;
    StateScope& operator=(const StateScope&) = delete;
    ~StateScope();

    /// glEnable or glDisable, for a capability that is not indexed.
    void set_enabled(GLenum capability, bool enabled);

    /// Sets viewport 0, and leaves the others.
    void set_viewport(int x, int y, int width, int height) const;

    /// Lets no pixel through from now on.
    void close_scissor();

    void bind_texture(GLuint unit, GLenum target, GLuint texture, GLuint sampler);

    /// Binds level 0 of a 2D texture to image unit 0, for reading and writing.
    void bind_image(GLuint texture, GLenum format);

    /// Call before uploading or reading back pixels: unbinds the pixel buffers and packs rows tightly.
    void neutralize_pixel_transfer();

    /// Sets the default depth range and mask. Afterwards the depth function and mask may be changed directly.
    void neutralize_depth_state();

    /// Call before drawing meshes, on OpenGL 4.5. It sets the depth state as above, the default stencil mask,
    /// winding, provoking vertex and multisampling, and premultiplied blending (still off) for draw buffer 0.
    /// Afterwards these may be changed directly too: the depth and stencil functions and masks, the culled
    /// face, scissor 0 and the patch size.
    void neutralize_mesh_state();

    /// Binds a whole buffer to uniform block 0.
    void bind_uniform_buffer(GLuint buffer);

private:
    struct Capability {
        GLenum name;
        bool was_enabled;
    };
    struct TextureBinding {
        GLuint unit;
        GLenum target;
        GLint texture;
    };
    struct DrawBuffer {
        GLboolean blend;
        std::array<GLboolean, 4> mask;
    };

    struct MeshSettings {
        std::array<GLint, 4> settings;
        std::array<std::array<GLint, 7>, 2> stencil;
        std::array<GLint, 6> blend;
    };
    struct DepthSettings {
        GLint function;
        GLint mask;
        std::array<GLdouble, 2> range;
    };
    struct UniformBuffer {
        GLint generic;
        GLint indexed;
        GLint64 start;
        GLint64 size;
    };

    void save_pipeline();
    void save_scissor_box();
    void set_scissor_box(const std::array<GLint, 4>& box) const;
    void set_scissor_test(bool enabled) const;
    void set_viewport(const std::array<GLfloat, 4>& viewport) const;
    void set_draw_buffer(GLuint index, const DrawBuffer& state) const;
    void set_depth_range(const std::array<GLdouble, 2>& range) const;
    void save_mesh_state();
    void restore_mesh_state() const;
    void neutralize_pipeline();
    void restore_pipeline() const;
    void restore_bindings() const;

    const Api* gl_;
    const Features* features_;
    bool saves_;
    GLuint masked_buffers_; ///< Those with a mask and blending of their own: one where all share them.
    bool paused_feedback_ = false;

    GLint program_ = 0;
    GLint vertex_array_ = 0;
    GLint draw_framebuffer_ = 0;
    GLint read_framebuffer_ = 0;
    GLint active_texture_ = 0;
    GLint clip_origin_ = 0;
    GLint clip_depth_ = 0;
    GLint clamp_fragment_color_ = 0;
    GLboolean scissor_ = GL_FALSE;
    std::array<GLint, 2> polygon_mode_{};
    std::array<GLfloat, 4> viewport_{};
    std::array<DrawBuffer, draw_buffers> buffers_{};

    std::array<Capability, 48> capabilities_{};
    std::size_t capability_count_ = 0;
    std::array<TextureBinding, texture_units * 8> textures_{};
    std::size_t texture_count_ = 0;
    std::array<GLint, texture_units> samplers_{};
    std::bitset<texture_units> sampler_saved_;
    std::array<GLint, 6> image_{};
    bool image_saved_ = false;
    std::array<GLint, 16> pixel_store_{};
    std::array<GLint, 2> pixel_buffers_{};
    bool pixel_transfer_saved_ = false;
    std::optional<std::array<GLint, 4>> scissor_box_;
    std::optional<DepthSettings> depth_state_;
    std::optional<MeshSettings> mesh_state_;
    std::optional<UniformBuffer> uniform_buffer_;
};

} // namespace inkpass::gl
