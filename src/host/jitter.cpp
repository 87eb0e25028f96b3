#include <inkpass/jitter.hpp>

#include <glm/common.hpp>
#include <glm/ext/matrix_transform.hpp>

namespace inkpass {

glm::mat4 jitter(const glm::mat4& projection, glm::ivec2 size, std::uint64_t frame_number) {
    // A lattice in which each of 16 rows and columns of a pixel has one place, visited with the bits of the
    // count reversed, so that any run of frames covers the pixel evenly.
    constexpr unsigned places = 16;
    constexpr unsigned slope = 7;
    const auto count = static_cast<unsigned>(frame_number % places);
    const unsigned column = (count & 1U) << 3U | (count & 2U) << 1U | (count & 4U) >> 1U | count >> 3U;
    const glm::vec2 place{(column + 4) % places, (column * slope + 4) % places};
    const glm::vec2 offset = (place + 0.5F) / static_cast<float>(places) - 0.5F;
    return glm::translate(glm::mat4{1.0F}, {2.0F * offset / glm::vec2{glm::max(size, 1)}, 0}) * projection;
}

} // namespace inkpass
