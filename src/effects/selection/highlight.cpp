#include <inkpass/effects/selection/highlight.hpp>

#include <glm/packing.hpp>

#include <algorithm>
#include <cmath>

namespace inkpass {
namespace {

/// The sorted ids, followed by the packed colour of each.
Table selection_table(const Highlight& highlight) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> entries;
    entries.reserve(highlight.objects.size());
    for (const std::uint32_t id : highlight.objects) {
        const Color& color = highlight.colors[entries.size() % highlight.colors.size()];
        entries.emplace_back(id, glm::packUnorm4x8({color.r, color.g, color.b, color.a}));
    }
    std::ranges::stable_sort(entries, {}, [](const auto& entry) { return entry.first; });
    std::vector<std::uint32_t> words(2 * entries.size());
    for (std::size_t i = 0; i < entries.size(); ++i) {
        words[i] = entries[i].first;
        words[entries.size() + i] = entries[i].second;
    }
    return Table::of_ids(words);
}

} // namespace

Image Highlight::record(Recorder& recorder) const {
    const int extent = static_cast<int>(std::ceil(width * recorder.pixel_scale() / 2));
    const Around searched{.reach = static_cast<float>(extent + 1), .taps = 2 * extent + 2};
    Image painted = recorder.pass(Shader::builtin("effects/selection/highlight_find.glsl"), "find")
                        .read("id", recorder.object_id())
                        .table("selection", selection_table(*this))
                        .uniform("count", static_cast<int>(objects.size()))
                        .cost(8)
                        .output(Format::r32ui);
    if (hidden > 0) {
        const Color& first = colors.front();
        const std::uint32_t paint = glm::packUnorm4x8({first.r, first.g, first.b, first.a * hidden});
        const Image alone = recorder.user_texture(texture);
        painted = recorder.pass(Shader::builtin("effects/selection/highlight_hidden.glsl"), "hidden")
                      .read("visible", painted)
                      .read("alone", alone)
                      .uniform("paint", static_cast<int>(paint))
                      .output(Format::r32ui);
    }
    const Image rows = recorder.pass(Shader::builtin("effects/selection/highlight_rows.glsl"), "rows")
                           .read("painted", painted, searched)
                           .constant("extent", extent)
                           .output(Format::r32ui);
    return recorder.pass(Shader::builtin("effects/selection/highlight.glsl"))
        .read("painted", painted, searched)
        .read("rows", rows, searched)
        .constant("extent", extent)
        .space(Space::display)
        .covers()
        .bounds(Bounds::unit);
}

} // namespace inkpass
