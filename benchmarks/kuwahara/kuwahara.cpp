// The Kuwahara filters beside their direct forms, which run through the same graph with constant loop bounds
// where they can have them.
#include "../../tests/reference/sector_weights.hpp"
#include "harness/harness.hpp"

#include <inkpass/effects/paint/anisotropic_kuwahara.hpp>
#include <inkpass/effects/paint/kuwahara.hpp>

#include <GL/glcorearb.h>

namespace {

using namespace inkpass;

constexpr Shader textbook_glsl{"textbook_kuwahara.glsl", R"(
vec4 effect(ivec2 pixel) {
    vec4 best = vec4(1e30);
    for (int square = 0; square < 4; ++square) {
        ivec2 corner = pixel + radius * (ivec2(square & 1, square >> 1) - 1);
        vec4 sum = vec4(0.0);
        for (int y = 0; y <= radius; ++y) {
            for (int x = 0; x <= radius; ++x) {
                vec3 color = source(corner + ivec2(x, y)).rgb;
                sum += vec4(color, dot(color, color));
            }
        }
        sum /= float((radius + 1) * (radius + 1));
        sum.a -= dot(sum.rgb, sum.rgb);
        best = sum.a < best.a ? sum : best;
    }
    return vec4(best.rgb, 1.0);
})"};

struct TextbookKuwahara {
    int radius = 7;

    void declare(Declaration& effect) const {
        effect.describe("textbook_kuwahara", "benchmarks", "Sums every square anew for every pixel.");
        effect.parameter("radius", radius, {1, 64}, "As in kuwahara.");
    }

    Image record(Recorder& recorder) const {
        return recorder.pass(textbook_glsl)
            .read("source", recorder.input(), {static_cast<float>(radius), 4 * (radius + 1) * (radius + 1)})
            .constant("radius", radius)
            .space(Space::display)
            .bounds(Bounds::like_input);
    }
};

constexpr Shader tensor_glsl{"direct_tensor.glsl", R"(
vec3 sobel(ivec2 pixel, ivec2 axis) {
    vec3 sum = vec3(0.0);
    for (int i = -1; i <= 1; ++i) {
        sum += float(2 - abs(i)) * (source(pixel + axis + i * axis.yx).rgb - source(pixel - axis + i * axis.yx).rgb);
    }
    return sum;
}

vec3 effect(ivec2 pixel) {
    vec3 x = sobel(pixel, ivec2(1, 0));
    vec3 y = sobel(pixel, ivec2(0, 1));
    return vec3(dot(x, x), dot(x, y), dot(y, y));
})"};

// It visits half the ellipse and mirrors each pixel, with four sectors' weights in one texel.
constexpr Shader ellipse_glsl{"direct_ellipse.glsl", R"(
#include "lib/flow.glsl"

vec4 effect(ivec2 pixel) {
    Flow edges = flow_of(tensor);
    vec2 along = edges.direction;
    vec2 axes = radius * vec2(1.0 + edges.anisotropy, 1.0 / (1.0 + edges.anisotropy));
    ivec2 extent = ivec2(length(axes * along), length(axes * along.yx));
    vec4 sums[8];
    float weights[8];
    for (int i = 0; i < 8; ++i) {
        sums[i] = vec4(0.0);
        weights[i] = 0.0;
    }
    for (int y = 0; y <= extent.y; ++y) {
        for (int x = y == 0 ? 0 : -extent.x; x <= extent.x; ++x) {
            vec2 point = vec2(dot(vec2(x, y), along), dot(vec2(y, -x), along)) / axes;
            if (dot(point, point) <= 1.0) {
                vec4 ahead = source(pixel + ivec2(x, y));
                vec4 behind = source(pixel - ivec2(x, y));
                ahead.a = dot(ahead.rgb, ahead.rgb);
                behind.a = dot(behind.rgb, behind.rgb);
                float once = x == 0 && y == 0 ? 0.5 : 1.0;
                vec4 near = once * textureLod(sectors, 0.5 + 0.5 * point, 0.0);
                vec4 far = once * textureLod(sectors, 0.5 - 0.5 * point, 0.0);
                for (int i = 0; i < 4; ++i) {
                    sums[i] += near[i] * ahead + far[i] * behind;
                    sums[i + 4] += far[i] * ahead + near[i] * behind;
                    weights[i] += near[i] + far[i];
                }
            }
        }
    }
    vec4 blend = vec4(0.0);
    for (int i = 0; i < 8; ++i) {
        vec4 mean = sums[i] / weights[i & 3];
        blend += vec4(mean.rgb, 1.0) / (1.0 + pow(255.0 * abs(mean.a - dot(mean.rgb, mean.rgb)), 4.0));
    }
    return blend / blend.a;
})"};

Table sector_table() {
    constexpr int side = 32;
    std::vector<float> numbers;
    for (int i = 0; i < side * side; ++i) {
        const glm::vec4 weights =
            reference::sector_weights((glm::vec2{i % side, i / side} + 0.5F) * (2.0F / side) - 1.0F);
        numbers.insert(numbers.end(), {weights.x, weights.y, weights.z, weights.w});
    }
    return {{side, side, 1}, Format::rgba8, std::move(numbers)};
}

struct DirectAnisotropicKuwahara {
    float radius = AnisotropicKuwahara{}.radius;

    void declare(Declaration& effect) const {
        effect.describe("direct_anisotropic_kuwahara", "benchmarks", "Weighs every pixel of the ellipse.");
        effect.parameter("radius", radius, {1, 32}, "As in anisotropic_kuwahara.");
    }

    Image record(Recorder& recorder) const {
        constexpr int last_tap = 6;
        const float sigma = AnisotropicKuwahara{}.smoothing;
        Image tensor = recorder.pass(tensor_glsl)
                           .read("source", recorder.input(), {.taps = 8})
                           .space(Space::display)
                           .output(Format::rgb16f);
        for (const int axis : {0, 1}) {
            tensor = recorder.pass(Shader::builtin("effects/kernels/gaussian_blur.glsl"))
                         .read("source", tensor, {last_tap, 2 * last_tap + 1})
                         .constant("axis", axis)
                         .constant("last_tap", last_tap)
                         .uniform("decay", std::exp(-0.5F / (sigma * sigma)))
                         .output(Format::rgb16f);
        }
        return recorder.pass(ellipse_glsl)
            .read("source", recorder.input(), {2 * radius, static_cast<int>(3 * radius * radius)})
            .read("tensor", tensor)
            .table("sectors", sector_table(), {.bilinear = true})
            .space(Space::display)
            .bounds(Bounds::like_input);
    }
};

std::vector<unsigned char> city_through(const Look& look) {
    const bench::Scene& scene = bench::city();
    PassGraph graph{bench::context()};
    graph.add(look);
    graph.render(scene.frame, scene.target);
    std::vector<unsigned char> bytes(static_cast<std::size_t>(scene.size.x) * scene.size.y * 3);
    glGetTextureImage(scene.target_texture, 0, GL_RGB, GL_UNSIGNED_BYTE, static_cast<GLsizei>(bytes.size()),
                      bytes.data());
    return bytes;
}

long psnr_between(const Look& first, const Look& second) {
    const std::vector<unsigned char> one = city_through(first);
    const std::vector<unsigned char> other = city_through(second);
    double squares = 0;
    for (std::size_t i = 0; i < one.size(); ++i) {
        squares += (one[i] - other[i]) * (one[i] - other[i]);
    }
    return std::lround(10 * std::log10(255.0 * 255.0 * static_cast<double>(one.size()) / squares));
}

void run_kuwahara() {
    for (const int radius : {3, 7, 15}) {
        bench::add_look("kuwahara/radius " + std::to_string(radius), bench::look_of(Kuwahara{radius}));
    }
    bench::add_look("kuwahara/textbook at radius 7", bench::look_of(TextbookKuwahara{7}));
    bench::add_ratio("kuwahara at radius 7: textbook / Inkpass", "kuwahara/textbook at radius 7",
                     "kuwahara/radius 7");
    bench::add_ratio("kuwahara: radius 15 / radius 3", "kuwahara/radius 15", "kuwahara/radius 3");

    const Look fast = bench::look_of(AnisotropicKuwahara{});
    const Look direct = bench::look_of(DirectAnisotropicKuwahara{});
    const std::string fast_name = "anisotropic kuwahara/inkpass";
    const std::string direct_name = "anisotropic kuwahara/direct";
    bench::add_look(fast_name, fast);
    bench::add_look(direct_name, direct);
    if (bench::is_chosen(fast_name) && bench::is_chosen(direct_name)) {
        bench::add_ratio("anisotropic_kuwahara: direct / Inkpass, at a PSNR of " +
                             std::to_string(psnr_between(fast, direct)) + " dB between them",
                         direct_name, fast_name);
    }
}

const bench::Suite kuwahara_suite{"Kuwahara filters", run_kuwahara};

} // namespace
