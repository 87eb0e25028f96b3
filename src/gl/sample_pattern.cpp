#include "gl/sample_pattern.hpp"

#include <glm/common.hpp>

namespace inkpass::gl {

SamplePattern bound_sample_pattern(const Api& gl) {
    SamplePattern pattern;
    const int count = gl.GetMultisamplefv == nullptr ? 0 : get_integer(gl, GL_SAMPLES);
    for (int index = 0; index < count; ++index) {
        glm::vec2 position{0.5F};
        gl.GetMultisamplefv(GL_SAMPLE_POSITION, index, &position.x);
        const glm::ivec2 offset{glm::round((position - 0.5F) * static_cast<float>(SamplePattern::steps))};
        pattern.first = index == 0 ? offset : pattern.first;
        for (int quarter = 0; quarter < 4; ++quarter) {
            const auto squared_gap = [quarter](glm::ivec2 from) {
                const glm::ivec2 gap = from - SamplePattern::quarter_center(quarter);
                return gap.x * gap.x + gap.y * gap.y;
            };
            SamplePattern::Sample& nearest = pattern.quarters.at(quarter);
            if (index == 0 || squared_gap(offset) < squared_gap(nearest.offset)) {
                nearest = {index, offset};
            }
        }
    }
    return pattern;
}

} // namespace inkpass::gl
