#pragma once

#include "import/images/image.hpp"

#include <inkpass/frame.hpp>

namespace apps {

/// The longest side of a texture that the current context can draw into.
int largest_surface_side();

/// A GL texture and the framebuffer that draws into it. As in an Image, row 0 is the top.
class Surface {
public:
    Surface() = default;
    Surface(glm::ivec2 size, Sample sample);
    explicit Surface(const Image& image);
    Surface(Surface&& other) noexcept;
    Surface& operator=(Surface&& other) noexcept;
    ~Surface();

    /// One channel of unsigned integers.
    static Surface of_ids(glm::ivec2 size, const std::vector<std::uint32_t>& ids);

    /// Keeps the texture if it has that size already.
    void resize(glm::ivec2 size, Sample sample = Sample::uint8);

    [[nodiscard]] glm::ivec2 size() const { return size_; }
    [[nodiscard]] std::uint32_t texture() const { return texture_; }

    /// Alpha is stored as in an Image.
    [[nodiscard]] inkpass::Target target(bool with_alpha = false) const;

    [[nodiscard]] Image read(bool with_alpha) const;

private:
    void allocate(glm::ivec2 size, unsigned format);

    glm::ivec2 size_{};
    Sample sample_ = Sample::uint8;
    unsigned texture_ = 0;
    unsigned framebuffer_ = 0;
};

} // namespace apps
