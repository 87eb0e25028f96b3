// A small engine that rasterises boxes with OpenGL, in whichever conventions a real one might have.
#pragma once

#include <inkpass/frame.hpp>

#include "support/gpu.hpp"

#include <glm/vec3.hpp>

#include <array>
#include <vector>

namespace test {

struct Block {
    glm::vec3 center{0.0F};
    glm::vec3 half_size{1.0F}; ///< With no thickness in z, it is a single sheet.
    glm::vec4 color{0.8F, 0.74F, 0.66F,
                    1.0F}; ///< Linear. With an alpha below 1 it goes into the glass layer.
    float roll = 0;        ///< About z, in radians.
    bool lit = true;
    bool striped = false;
    bool at_far_plane = false;
};

struct EngineVertex {
    glm::vec3 position{0.0F};
    std::uint32_t flags = 0; ///< 1 unlit, 2 striped, 4 at the far plane.
    glm::vec3 normal{0.0F};
    std::uint32_t id = 0;
    glm::vec4 color{1.0F};
};

/// Triangles, or the blocks to make them of, whose ids count from 1.
struct Model {
    Model() = default;
    Model(std::span<const Block> blocks);
    Model(const std::vector<Block>& blocks) : Model{std::span{blocks}} {}
    Model(const std::array<Block, 1>& blocks) : Model{std::span{blocks}} {}

    std::vector<EngineVertex> vertices;
};

/// Blocks of several heights on a slab 100 wide.
std::vector<Block> village();

/// A wall 24 by 14 in the plane z = 0, with what breaks lines up: windows and doors that stand a little
/// proud, joints, rails, and a ribbed roof.
std::vector<Block> facade(unsigned seed);

glm::mat4 seen_from(glm::vec3 eye, glm::vec3 at = glm::vec3{0.0F});

struct Conventions {
    glm::ivec2 size{256, 144};
    glm::mat4 view = seen_from({46, 27, 60}, {0, 3, 0});
    glm::mat4 projection{0.0F}; ///< By default 50 degrees, from 1 to 400.
    GLenum depth_format = GL_DEPTH_COMPONENT32F;
    int samples = 0;
    bool zero_to_one = false;
    bool upper_left = false;
    bool reversed = false;
    bool writes_depth = false; ///< From its shader, so that the samples of a pixel share one.
    float logarithmic_far = 0; ///< Above 0, depth is logarithmic.

    float normal_length = 1;
    bool two_sided = false; ///< Every other block has its normals pointing inward.
    bool bumpy = false;
    bool world_normals = false;
    bool forgets_normals = false; ///< Every third block has none.
    glm::vec4 cleared_normal{0.0F};
    glm::vec4 sky{0.3F, 0.45F, 0.8F, 1.0F};

    [[nodiscard]] glm::mat4 lens(float near = 1, float far = 400, float degrees = 50) const;
};

/// It leaves its framebuffer bound, with the viewport, the clip control and the depth function that it drew
/// with, until it is destroyed.
class Engine {
public:
    explicit Engine(const Conventions& given, const Model& model = village());
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;
    ~Engine();

    /// Draws again, with the conventions as they are now.
    void draw();
    void draw(const Model& model);

    [[nodiscard]] inkpass::Frame frame() const;
    [[nodiscard]] inkpass::Frame depth_only() const;

    /// Each pixel's world position, and its id. Not for a multisampled engine.
    [[nodiscard]] Picture positions() const;

    Conventions conventions;

private:
    struct Layer {
        GLuint framebuffer = 0;
        std::array<GLuint, 5> textures{}; ///< Colour, normal, id, position and depth.
    };

    void draw_layer(const Layer& layer, bool glass) const;

    std::array<Layer, 2> layers_;
    GLuint program_ = 0;
    GLuint vertex_array_ = 0;
    GLuint buffer_ = 0;
    GLsizei vertex_count_ = 0;
    bool has_glass_ = false;
};

/// The share of pixels, from 0 to 1, whose red, green or blue differ by more than so many 8-bit steps.
double share_differing(const Picture& first, const Picture& second, float steps = 8);

} // namespace test
