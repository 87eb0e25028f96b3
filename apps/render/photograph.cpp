#include "render/photograph.hpp"

#include "files/fail.hpp"
#include "render/view_fit.hpp"

#include <glm/ext/matrix_clip_space.hpp>

#include <algorithm>
#include <cstring>

namespace apps {
namespace {

/// Zero for background, which offline renderers mark with zero or with a huge number.
float distance_in(const Image& depth, int x, int y, glm::vec2 span) {
    const float stored = depth.at(x, y).r;
    if (depth.sample == Sample::float32) {
        constexpr float largest_half = 65504.0F;
        constexpr float huge = 1e9F;
        return stored > 0 && stored < huge && stored != largest_half ? stored : 0.0F;
    }
    const float white = depth.sample == Sample::uint8 ? 255.0F : 65535.0F;
    return stored == white ? 0.0F : glm::mix(span.x, span.y, stored / white);
}

std::vector<std::uint32_t> ids_in(const Image& image) {
    std::vector<std::uint32_t> reds;
    std::vector<std::uint32_t> colors;
    bool grey = true;
    for (int y = 0; y < image.size.y; ++y) {
        for (int x = 0; x < image.size.x; ++x) {
            const glm::vec4 stored = image.at(x, y);
            const auto whole = [](float value) {
                constexpr float largest = 4.29e9F;
                return value > 0 ? static_cast<std::uint32_t>(std::min(value + 0.5F, largest)) : 0U;
            };
            const unsigned dropped = image.sample == Sample::uint16 ? 8 : 0;
            grey = grey && stored.r == stored.g && stored.g == stored.b;
            reds.push_back(whole(stored.r));
            colors.push_back(whole(stored.r) >> dropped << 16U | whole(stored.g) >> dropped << 8U |
                             whole(stored.b) >> dropped);
        }
    }
    return grey || image.sample == Sample::float32 ? reds : colors;
}

} // namespace

Photograph::Photograph(const std::filesystem::path& path, const Passes& passes, bool raw) {
    const Image image = read_image(path, {.raw = raw});
    note_ = image.note.empty() ? "" : path.string() + ": " + image.note;
    sample_ = image.sample;
    color_ = Surface{image};
    frame_.color = color_.texture();
    frame_.rows = inkpass::Rows::top_down;
    frame_.color_encoding = raw ? inkpass::Encoding::raw : inkpass::Encoding::automatic;
    if (image.has_alpha) {
        frame_.alpha =
            image.sample == Sample::float32 ? inkpass::Alpha::premultiplied : inkpass::Alpha::straight;
    }
    const Image depth = read_pass(passes.depth, path, Pass::depth);
    const Image distances = depth.bytes.empty() ? depth : add_depth(depth, passes);
    std::optional<glm::mat4> view = passes.view;
    if (const Image normal = read_pass(passes.normal, path, Pass::normal); !normal.bytes.empty()) {
        if (!view && !distances.bytes.empty() && (passes.normal.empty() || passes.normal == path)) {
            view = fit_view_to_normals(normal, distances, frame_.projection);
        }
        normal_ = Surface{normal};
        frame_.normal = normal_.texture();
        frame_.normal_encoding = normal.sample == Sample::float32 ? inkpass::NormalEncoding::xyz
                                                                  : inkpass::NormalEncoding::packed_xyz;
    }
    if (view) {
        frame_.view = *view;
        frame_.normal_space = inkpass::NormalSpace::world;
    }
    if (const Image ids = read_pass(passes.ids, path, Pass::ids); !ids.bytes.empty()) {
        ids_ = Surface::of_ids(size(), ids_in(ids));
        frame_.object_id = ids_.texture();
    }
}

Image Photograph::read_pass(const std::filesystem::path& given, const std::filesystem::path& own,
                            Pass pass) const {
    if (given.empty() && sample_ != Sample::float32) {
        return {};
    }
    Image image = read_image(given.empty() ? own : given, {.pass = pass, .only_if_layered = given.empty()});
    if (image.size != size() && !given.empty()) {
        fail("{} is {}x{}, but the picture is {}x{}", given.string(), image.size.x, image.size.y, size().x,
             size().y);
    }
    return image.size == size() ? std::move(image) : Image{};
}

/// Returns the distances, with 0 for the background.
Image Photograph::add_depth(const Image& stored, const Passes& passes) {
    Image distances{size(), Sample::float32, false};
    float nearest = std::numeric_limits<float>::infinity();
    float farthest = 0.0F;
    for (int y = 0; y < size().y; ++y) {
        for (int x = 0; x < size().x; ++x) {
            const float distance = distance_in(stored, x, y, passes.depth_span);
            std::memcpy(&distances.bytes[distances.offset(x, y)], &distance, sizeof distance);
            nearest = distance > 0 ? std::min(nearest, distance) : nearest;
            farthest = std::max(farthest, distance);
        }
    }
    if (farthest == 0 && passes.depth.empty()) {
        return {};
    }
    if (farthest == 0) {
        fail("{} holds no depth: every pixel of it is background", passes.depth.string());
    }
    depth_ = Surface{distances};
    frame_.depth = depth_.texture();
    frame_.depth_encoding = inkpass::DepthEncoding::linear;
    const float aspect = static_cast<float>(size().x) / static_cast<float>(size().y);
    const glm::vec2 half = glm::vec2{aspect, 1.0F} * passes.ortho_height.value_or(0.0F) / 2.0F;
    frame_.projection = passes.ortho_height
                            ? glm::ortho(-half.x, half.x, -half.y, half.y, nearest / 2, 2 * farthest)
                            : glm::perspective(glm::radians(passes.fov), aspect, nearest / 2, 2 * farthest);
    return distances;
}

Image Photograph::apply(inkpass::PassGraph& graph, Sample sample, float pixel_scale) const {
    const bool has_alpha = frame_.alpha != inkpass::Alpha::ignored;
    const Surface result{size(), sample};
    inkpass::Frame frame = frame_;
    frame.pixel_scale = pixel_scale;
    graph.render(frame, result.target(has_alpha));
    return result.read(has_alpha);
}

} // namespace apps
