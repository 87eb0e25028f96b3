#pragma once

#include "graph/frame_reading.hpp"
#include "graph/run/texture_pool.hpp"

namespace inkpass::graph {

/// What one graph remembers of each eye or viewport that it draws: the last camera, and the kept images.
class History {
public:
    explicit History(gl::Device& device) : device_{&device} {}

    /// Finds the frame's eye, and gives its past. It needs a StateScope around it.
    Past recall(const FrameReading& frame, std::span<const Memory> memories, const TexturePool& pool);

    /// After that frame has been drawn, takes over its images.
    void keep(const FrameReading& frame, std::span<const Memory> memories, TexturePool& pool);

    void forget();

private:
    struct Place {
        int eye = 0;
        glm::ivec3 origin{0};
        glm::vec2 canvas_offset{0.0F};
        glm::ivec2 target_origin{0};

        bool operator==(const Place&) const = default;
    };
    struct Eye {
        Place place;
        GLuint framebuffer = 0;
        GLuint color = 0;
        std::uint64_t last_use = 0;

        int frames = 0;
        float time = 0.0F;
        glm::ivec2 size{0};
        glm::mat4 view{1.0F};
        glm::mat4 projection{0.0F};
        glm::vec2 least_shift{0.0F}; // of the projections that have differed by jitter alone
        glm::vec2 most_shift{0.0F};

        std::vector<std::string> names;
        std::vector<gl::Object> images;
    };

    Eye& find_eye(const FrameReading& frame);
    static glm::vec2 track_jitter(Eye& eye, const FrameReading& frame);
    void provide_images(Eye& eye, std::span<const Memory> memories, const TexturePool& pool);
    void clear_images(const Eye& eye);

    gl::Device* device_;
    std::vector<Eye> eyes_;
    Eye* present_ = nullptr;
    std::uint64_t clock_ = 0;
    gl::Object clearing_; // a framebuffer
};

} // namespace inkpass::graph
