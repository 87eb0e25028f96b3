#include "peers/effects/plain_forms.hpp"

#include "harness/harness.hpp"
#include "import/load.hpp"
#include "render/renderer.hpp"

#include <GL/glcorearb.h>
#include <embree3/rtcore.h>
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/color_space.hpp>
#include <glm/gtc/constants.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace bench {
namespace {

constexpr int stride = 5; // odd, so that it meets every phase of a coarser grid
constexpr glm::ivec2 lattice = full_hd / stride;
constexpr int scored_count = lattice.x * lattice.y;
constexpr int pixel_count = full_hd.x * full_hd.y;
constexpr float farthest_ray = 256; // pixels

using Colors = std::vector<glm::vec3>;

glm::ivec2 scored_pixel(int index) {
    return stride * glm::ivec2{index % lattice.x, index / lattice.x};
}

int index_of(glm::ivec2 pixel) {
    return pixel.y * full_hd.x + pixel.x;
}

glm::vec3 scored_color(const Picture& picture, int index) {
    return glm::vec3{picture[index_of(scored_pixel(index))]} / 255.0F;
}

template <class Texel>
std::vector<Texel> download(GLuint texture, GLenum layout, GLenum type) {
    std::vector<Texel> texels(pixel_count);
    glGetTextureImage(texture, 0, layout, type, pixel_count * sizeof(Texel), texels.data());
    return texels;
}

const Colors& city_light() {
    static const Colors light = [] {
        Colors found;
        for (const glm::u8vec4 pixel : read_picture(city().frame.color)) {
            found.push_back(decoded(glm::vec3{pixel} / 255.0F));
        }
        return found;
    }();
    return light;
}

/// `light` is that of the scored pixels.
double decibels(const Picture& picture, const Colors& light) {
    double squares = 0;
    for (int i = 0; i < scored_count; ++i) {
        const glm::vec3 error = scored_color(picture, i) - glm::min(encoded(light[i]), 1.0F);
        squares += glm::dot(error, error) / 3;
    }
    return -10 * std::log10(squares / scored_count);
}

Score against(Colors light) {
    return [light = std::move(light)](const Picture& picture) { return decibels(picture, light); };
}

/// From all pixels to the scored ones. Borders clamp.
Colors blurred(const Colors& light, float sigma) {
    const auto reach = static_cast<int>(std::ceil(4 * sigma));
    std::vector<float> weights;
    float total = 0;
    for (int i = -reach; i <= reach; ++i) {
        total += weights.emplace_back(std::exp(-0.5F * static_cast<float>(i * i) / (sigma * sigma)));
    }
    // Blurs the rows, keeps every fifth column, and returns those as rows.
    const auto blur_and_turn = [&](const Colors& rows, int width, int height) {
        Colors turned(rows.size() / stride);
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < width; x += stride) {
                glm::vec3 sum{0};
                for (int i = -reach; i <= reach; ++i) {
                    sum += weights[i + reach] * rows[y * width + std::clamp(x + i, 0, width - 1)];
                }
                turned[x / stride * height + y] = sum / total;
            }
        }
        return turned;
    };
    return blur_and_turn(blur_and_turn(light, full_hd.x, full_hd.y), full_hd.y, lattice.x);
}

/// The city's light plus the octaves, each with a weight of at least zero, as close to the picture as can be.
Colors fit_octaves(const Picture& picture, const std::vector<Colors>& octaves) {
    const std::size_t count = octaves.size();
    std::vector products(count, std::vector<double>(count + 1)); // the normal equations
    Colors light(scored_count);
    for (int i = 0; i < scored_count; ++i) {
        light[i] = city_light()[index_of(scored_pixel(i))];
        const glm::vec3 shown = decoded(scored_color(picture, i));
        // An error shows more in the dark, and a clipped channel tells nothing.
        const glm::vec3 say = glm::vec3{glm::lessThan(shown, glm::vec3{0.999F})} / (shown + 0.01F);
        for (std::size_t row = 0; row < count; ++row) {
            for (std::size_t column = 0; column <= count; ++column) {
                products[row][column] +=
                    glm::dot(say * octaves[row][i], column < count ? octaves[column][i] : shown - light[i]);
            }
        }
    }
    std::vector<double> weights(count);
    for (std::size_t step = 0; step < 10'000 * count; ++step) {
        const std::size_t row = step % count;
        double rest = products[row][count];
        for (std::size_t column = 0; column < count; ++column) {
            rest -= products[row][column] * weights[column];
        }
        weights[row] = std::max(weights[row] + rest / products[row][row], 0.0);
    }
    for (std::size_t octave = 0; octave < count; ++octave) {
        for (int i = 0; i < scored_count; ++i) {
            light[i] += static_cast<float>(weights[octave]) * octaves[octave][i];
        }
    }
    return light;
}

/// Points that cover the unit disc evenly.
glm::vec2 on_disc(int index, int count) {
    const float turn = glm::two_pi<float>() * glm::golden_ratio<float>() * static_cast<float>(index);
    return std::sqrt((static_cast<float>(index) + 0.5F) / static_cast<float>(count)) *
           glm::vec2{std::cos(turn), std::sin(turn)};
}

/// The height of a pixel at a distance of 1.
float pixel_angle() {
    return 2 / (city().frame.projection[1][1] * full_hd.y);
}

/// The city's opaque triangles, in view space.
RTCScene city_triangles(RTCDevice device) {
    const apps::Scene model = apps::load_scene("city");
    std::vector<glm::vec3> corners;
    for (const apps::Instance& instance : model.instances) {
        const apps::Mesh& mesh = model.meshes[instance.mesh];
        for (std::size_t i = 0; i < mesh.indices.size() && model.materials[mesh.material].opacity >= 1; ++i) {
            corners.emplace_back(city().frame.view * instance.transform *
                                 glm::vec4{mesh.vertices[mesh.indices[i]].position, 1});
        }
    }
    RTCGeometry geometry = rtcNewGeometry(device, RTC_GEOMETRY_TYPE_TRIANGLE);
    std::ranges::copy(corners, static_cast<glm::vec3*>(rtcSetNewGeometryBuffer(
                                   geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, sizeof(glm::vec3),
                                   corners.size())));
    auto* indices = static_cast<unsigned*>(rtcSetNewGeometryBuffer(
        geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 3 * sizeof(unsigned), corners.size() / 3));
    for (unsigned index = 0; index < corners.size(); ++index) {
        indices[index] = index;
    }
    rtcCommitGeometry(geometry);
    RTCScene scene = rtcNewScene(device);
    rtcAttachGeometry(scene, geometry);
    rtcReleaseGeometry(geometry);
    rtcCommitScene(scene);
    return scene;
}

/// For each scored pixel, how far its rays get, in heights of that pixel. The sky has none.
std::vector<std::vector<float>> trace_city() {
    constexpr int rays = 128;
    constexpr float clearance = 0.25F; // pixels
    RTCDevice device = rtcNewDevice(nullptr);
    RTCScene scene = city_triangles(device);
    const std::vector<float> depths = city_depths();
    const std::vector<glm::vec3> normals = city_normals();
    std::vector<std::vector<float>> lengths(scored_count);
    for (int i = 0; i < scored_count; ++i) {
        const glm::ivec2 pixel = scored_pixel(i);
        const float distance = city_distance(depths[index_of(pixel)]);
        const float footprint = distance * pixel_angle();
        const glm::vec3 normal = normals[index_of(pixel)];
        const glm::vec3 tangent = glm::normalize(glm::cross(normal, {0.3F, 0.5F, 0.8F}));
        const glm::vec3 from = glm::vec3{(glm::vec2{pixel - full_hd / 2} + 0.5F) * footprint, -distance} +
                               clearance * footprint * normal;
        for (int ray = 0; ray < rays && depths[index_of(pixel)] < 1; ++ray) {
            const glm::vec2 lean = on_disc(ray, rays);
            const glm::vec3 way = lean.x * tangent + lean.y * glm::cross(normal, tangent) +
                                  std::sqrt(1 - glm::dot(lean, lean)) * normal;
            RTCRayHit hit{{from.x, from.y, from.z, 0, way.x, way.y, way.z, 0, farthest_ray * footprint, ~0U}};
            RTCIntersectContext query{};
            rtcInitIntersectContext(&query);
            rtcIntersect1(scene, &query, &hit);
            lengths[i].push_back(hit.ray.tfar / footprint);
        }
    }
    rtcReleaseScene(scene);
    rtcReleaseDevice(device);
    return lengths;
}

} // namespace

Picture read_picture(unsigned texture) {
    return download<glm::u8vec4>(texture, GL_RGBA, GL_UNSIGNED_BYTE);
}

std::vector<float> city_depths() {
    return download<float>(city().frame.depth, GL_DEPTH_COMPONENT, GL_FLOAT);
}

std::vector<glm::vec3> city_normals() {
    return download<glm::vec3>(city().frame.normal, GL_RGB, GL_FLOAT);
}

float city_distance(float depth) {
    static const glm::dmat4 projection = city().frame.projection;
    return static_cast<float>(projection[3][2] / (2.0 * depth - 1 + projection[2][2]));
}

float city_focus() {
    static const float focus = city_distance(city_depths()[index_of(full_hd / 2)]);
    return focus;
}

glm::vec3 decoded(glm::vec3 display) {
    return glm::convertSRGBToLinear(display);
}

glm::vec3 encoded(glm::vec3 light) {
    const glm::vec3 curve = 1.055F * glm::pow(glm::max(light, 0.0F), glm::vec3{1 / 2.4F}) - 0.055F;
    return glm::mix(curve, 12.92F * glm::max(light, 0.0F), glm::lessThanEqual(light, glm::vec3{0.0031308F}));
}

Score against_formula(const Formula& formula) {
    const Picture source = read_picture(city().frame.color);
    Colors light(scored_count);
    for (int i = 0; i < scored_count; ++i) {
        light[i] = decoded(
            formula(scored_color(source, i), (glm::vec2{scored_pixel(i)} + 0.5F) / glm::vec2{full_hd}));
    }
    return against(std::move(light));
}

Score against_gaussian(float sigma) {
    return against(blurred(city_light(), sigma));
}

Score against_glow(float dimmest, float brightest) {
    Colors bright = city_light();
    for (glm::vec3& light : bright) {
        light *= glm::smoothstep(dimmest, brightest, glm::dot(light, {0.2126F, 0.7152F, 0.0722F}));
    }
    std::vector<Colors> octaves;
    for (int sigma = 1; sigma <= 256; sigma *= 2) {
        octaves.push_back(blurred(bright, static_cast<float>(sigma)));
    }
    return [octaves = std::move(octaves)](const Picture& picture) {
        return decibels(picture, fit_octaves(picture, octaves));
    };
}

Score against_supersampling() {
    static const Score score = [] {
        constexpr int samples = 16;
        const apps::Scene model = apps::load_scene("city");
        apps::Renderer renderer{context(), model};
        const apps::Viewpoint whole{city().frame.view, city().frame.projection};
        Colors light(scored_count);
        for (int sample = 0; sample < samples; ++sample) {
            // No two share a row or a column.
            const glm::vec2 offset =
                (glm::vec2{sample, (7 * sample + 3) % samples} + 0.5F) / float{samples} - 0.5F;
            const glm::mat4 shift = glm::translate(glm::mat4{1}, {2.0F * offset / glm::vec2{full_hd}, 0});
            const unsigned color =
                renderer.render({{whole.view, shift * whole.projection}, full_hd, whole}).color;
            const Colors drawn = download<glm::vec3>(color, GL_RGB, GL_FLOAT);
            for (int i = 0; i < scored_count; ++i) {
                light[i] += glm::min(drawn[index_of(scored_pixel(i))], 1.0F) / float{samples};
            }
        }
        return against(std::move(light));
    }();
    return score;
}

Score against_thin_lens(float aperture, float max_radius) {
    constexpr int views = 64;
    const Colors& source = city_light();
    const std::vector<float> depths = city_depths();
    std::vector<float> circles(pixel_count);
    std::ranges::transform(depths, circles.begin(), [&](float depth) {
        return std::clamp(0.5F * aperture * (1 - city_focus() / city_distance(depth)) / pixel_angle(),
                          -max_radius, max_radius);
    });
    std::vector<glm::vec4> sums(scored_count);
    for (int view = 0; view < views; ++view) {
        const glm::vec2 lens = on_disc(view, views);
        std::vector<int> nearest(scored_count, -1);
        for (int i = 0; i < pixel_count; ++i) {
            const glm::ivec2 moved{
                glm::floor(glm::vec2{i % full_hd.x, i / full_hd.x} + 0.5F + circles[i] * lens)};
            if (moved % stride == glm::ivec2{0} && moved == glm::clamp(moved, {0, 0}, full_hd - 1)) {
                int& kept = nearest[moved.y / stride * lattice.x + moved.x / stride];
                kept = kept < 0 || depths[i] < depths[kept] ? i : kept;
            }
        }
        // What the frame does not show counts for nothing.
        for (int i = 0; i < scored_count; ++i) {
            sums[i] += nearest[i] < 0 ? glm::vec4{0} : glm::vec4{source[nearest[i]], 1};
        }
    }
    Colors light(scored_count);
    std::ranges::transform(sums, light.begin(),
                           [](glm::vec4 sum) { return glm::vec3{sum} / std::max(sum.a, 1.0F); });
    return against(std::move(light));
}

Score against_traced_occlusion(float screen_radius) {
    static const std::vector<std::vector<float>> lengths = trace_city();
    Colors open(scored_count, glm::vec3{1});
    for (int i = 0; i < scored_count; ++i) {
        for (const float length : lengths[i]) {
            open[i] -= length < screen_radius ? 1 / static_cast<float>(lengths[i].size()) : 0;
        }
    }
    return [open = std::move(open)](const Picture& picture) {
        double best = 0;
        Picture adjusted = picture;
        for (int step = -16; step <= 16; ++step) {
            const glm::vec3 exponent{std::exp2(static_cast<float>(step) / 8)};
            for (int i = 0; i < scored_count; ++i) {
                const glm::vec3 shown = encoded(glm::pow(decoded(scored_color(picture, i)), exponent));
                adjusted[index_of(scored_pixel(i))] = glm::vec4{255.0F * shown + 0.5F, 255};
            }
            best = std::max(best, decibels(adjusted, open));
        }
        return best;
    };
}

} // namespace bench
