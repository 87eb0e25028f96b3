#pragma once

#include <inkpass/context.hpp>

#include "gl/features.hpp"
#include "gl/object.hpp"
#include "gl/program_cache.hpp"
#include "gl/sample_pattern.hpp"

#include <map>
#include <string>
#include <vector>

namespace inkpass::gl {

/// The inside of a Context. Whatever owns GL objects holds a share of it, declared before those objects.
class Device {
public:
    explicit Device(const Loader& loader);
    Device(const Device&) = delete;
    Device& operator=(const Device&) = delete;
    ~Device();

    static const std::shared_ptr<Device>& of(const Context& context) { return context.device_; }

    /// The same, for what needs all of OpenGL 4.5. Elsewhere it throws, and names `user`.
    static const std::shared_ptr<Device>& whole_of(const Context& context, std::string_view user);

    [[nodiscard]] const Api& api() const { return api_; }
    [[nodiscard]] const Features& features() const { return features_; }
    [[nodiscard]] bool compatibility_profile() const { return features_.compatibility_profile; }

    [[nodiscard]] bool direct_state_access() const { return features_.whole && allows_direct_access_; }
    void set_direct_state_access(bool enabled) { allows_direct_access_ = enabled; }

    [[nodiscard]] bool saves_state() const { return saves_state_; }
    void set_state_saving(bool enabled) { saves_state_ = enabled; }
    [[nodiscard]] Statistics statistics() const { return {objects_, programs_.compiled()}; }

    /// llvmpipe checks bounds for each uniform at each pixel, at five times the cost of the arithmetic, and
    /// reads flat inputs for nothing. On a GPU uniforms are the cheaper of the two. Tests try both ways.
    [[nodiscard]] bool has_slow_uniforms() const { return slow_uniforms_; }
    void set_slow_uniforms(bool slow) { slow_uniforms_ = slow; }

    /// Every public call starts here: throws unless this context is current, and frees what had to wait.
    void enter();

    /// Whether objects wait for `enter` to free them.
    [[nodiscard]] bool has_waiting() const { return !waiting_.empty(); }

    /// That of a texture from `make_texture`, or null.
    [[nodiscard]] const TextureShape* shape_of(GLuint texture) const;
    void note_shape(GLuint texture, const TextureShape& shape) { shapes_[texture] = shape; }

    ProgramCache& programs() { return programs_; }

    /// A shared sampler object, made on first use. `filter` is the minification filter.
    GLuint sampler(GLenum filter, GLenum wrap = GL_CLAMP_TO_EDGE);

    /// A vertex array with no attributes, for draws that make their own vertices.
    [[nodiscard]] GLuint empty_vertex_array() const { return marker_; }

    /// That of a texture with this many samples. It needs a StateScope around it.
    const SamplePattern& sample_pattern(int samples);

    /// Capture hands out plain textures, and notes here, by their names, the samples that each came from.
    struct Unresolved {
        GLuint texture = 0;
        SamplePattern pattern;
    };
    std::map<GLuint, Unresolved>& unresolved() { return unresolved_; }

private:
    friend class Object;

    [[nodiscard]] bool is_current() const;
    void adopt() { ++objects_; }
    void release(GLenum kind, GLuint name) noexcept;
    void destroy(GLenum kind, GLuint name) noexcept;
    void destroy_waiting() noexcept;

    Api api_{};
    Features features_;
    bool allows_direct_access_ = true;
    bool slow_uniforms_ = false;
    bool saves_state_ = true;
    bool lost_ = false;
    std::size_t objects_ = 0;

    // Vertex arrays are never shared between contexts, so one with a unique label tells whether ours is
    // current, on any window system. Without labels, a unique divisor of an unused attribute does.
    GLuint marker_ = 0;
    std::string marker_label_;
    GLint marker_divisor_ = 0;

    std::vector<std::pair<GLenum, GLuint>> waiting_;
    std::map<GLuint, TextureShape> shapes_;
    std::map<std::pair<GLenum, GLenum>, Object> samplers_;
    std::map<int, SamplePattern> sample_patterns_;
    std::map<GLuint, Unresolved> unresolved_;
    ProgramCache programs_{*this};
};

} // namespace inkpass::gl
