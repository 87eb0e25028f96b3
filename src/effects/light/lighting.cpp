// Tiled deferred shading (Olsson and Assarsson, "Tiled Shading", 2011), with a bit for each light and tile in
// place of lists. Fragment shaders can write those, and no tile can overflow.
#include <inkpass/effects/light/lighting.hpp>

#include "io/fail.hpp"

#include <glm/geometric.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>

namespace inkpass {
namespace {

constexpr int light_tile = 16;       // pixels along the side of a tile
constexpr int lights_in_word = 32;   // as in shaders/effects/light/light_table.glsl
constexpr int words_in_group = 32;   // likewise
constexpr int lights_in_row = 256;   // of the table, likewise
constexpr int texels_of_light = 5;   // likewise
constexpr int most_words_across = 8; // in the block of texels that holds a tile's words

/// A sphere around all that the light reaches. A negative radius stands for everywhere.
glm::vec4 sphere_around(const materials::Light& light) {
    if (light.type == materials::LightType::directional || light.range == 0) {
        return {light.position, -1.0F};
    }
    if (light.type == materials::LightType::point) {
        return {light.position, light.range};
    }
    // The sphere of a narrow cone passes through its apex and its rim, and that of a wide one has the rim for
    // its equator.
    const float angle = glm::radians(light.spot_angle);
    const bool narrow = light.spot_angle < 45;
    const float along = light.range * (narrow ? 0.5F / std::cos(angle) : std::cos(angle));
    return {light.position + along * glm::normalize(light.direction),
            narrow ? along : light.range * std::sin(angle)};
}

std::array<glm::vec4, texels_of_light> texels_of(const materials::Light& light) {
    const bool local = light.type != materials::LightType::directional;
    const bool spot = light.type == materials::LightType::spot;
    const float angle = glm::radians(light.spot_angle);
    const float range = std::max(light.range, 1e-6F);
    const float inverse_square = light.range > 0 ? 1 / (range * range) : 0.0F;
    // The cone of any other light ends, and starts to fade, at cosines that no angle has.
    return {
        sphere_around(light),
        local ? glm::vec4{light.position, inverse_square} : glm::vec4{-glm::normalize(light.direction), -1},
        glm::vec4{glm::vec3{light.color.linear()} * light.intensity, spot ? light.spot_exponent : 0.0F},
        glm::vec4{local ? light.attenuation : glm::vec3{1, 0, 0}, spot ? std::cos(angle) : -3.0F},
        spot ? glm::vec4{glm::normalize(light.direction), std::cos(0.9F * angle)} : glm::vec4{0, 0, 0, -2}};
}

Table table_of(std::span<const materials::Light> lights) {
    const auto count = static_cast<int>(lights.size());
    const glm::ivec3 size{std::min(count, lights_in_row) * texels_of_light, (count - 1) / lights_in_row + 1,
                          1};
    std::vector<float> numbers;
    numbers.reserve(std::size_t{4} * size.x * size.y);
    for (const materials::Light& light : lights) {
        for (const glm::vec4& texel : texels_of(light)) {
            numbers.insert(numbers.end(), {texel.x, texel.y, texel.z, texel.w});
        }
    }
    numbers.resize(std::size_t{4} * size.x * size.y);
    return {size, Format::rgba32f, std::move(numbers)};
}

} // namespace

void DeferredLighting::check() const {
    if (!(glm::length(up) > 0)) {
        fail("up is zero, but must be a direction");
    }
    static_cast<void>(lights.to_vector());
}

Image DeferredLighting::record(Recorder& recorder) const {
    recorder.separate_glass(Recorder::GlassUse::each);
    const std::vector<materials::Light> list = lights.to_vector();
    const Image depth = recorder.depth();
    const Image normal = recorder.normal();
    const auto shade = [&](std::string_view shader) {
        return recorder.filter(Shader::builtin(shader))
            .read("depth", depth)
            .read("normal", normal)
            .uniform("zenith", glm::normalize(up))
            .amplifies();
    };
    if (list.empty()) {
        return shade("effects/light/lighting_ambient.glsl").bounds(Bounds::like_input);
    }

    // The number of words is a power of two, so that a growing list seldom needs new textures.
    const auto count = static_cast<int>(list.size());
    const auto words = static_cast<int>(std::bit_ceil((list.size() - 1) / lights_in_word + 1));
    const int groups = (words - 1) / words_in_group + 1;
    const glm::ivec2 block{std::min(words, most_words_across), std::max(words / most_words_across, 1)};
    const glm::ivec2 tiles = (recorder.size() + light_tile - 1) / light_tile;
    const Table table = table_of(list);

    const Image extents = recorder.pass(Shader::builtin("effects/light/lighting_extents.glsl"), "extents")
                              .read("depth", depth, {.reach = 0, .taps = light_tile * light_tile})
                              .constant("tile_side", light_tile)
                              .downscale(light_tile)
                              .output(Format::rg32f);
    const Image reached = recorder.pass(Shader::builtin("effects/light/lighting_cull.glsl"), "cull")
                              .read("extents", extents, {.reach = 0, .taps = 1})
                              .table("table", table)
                              .constant("tile_side", light_tile)
                              .uniform("block", glm::vec2{block})
                              .uniform("count", count)
                              .size(tiles * block)
                              .output(Format::r32ui);
    const Image filled = recorder.pass(Shader::builtin("effects/light/lighting_index.glsl"), "index")
                             .read("words", reached, {.reach = 0, .taps = words_in_group})
                             .uniform("block", glm::vec2{block})
                             .constant("groups", groups)
                             .size(tiles * glm::ivec2{groups, 1})
                             .output(Format::r32ui);
    const bool has_spots = std::ranges::count(list, materials::LightType::spot, &materials::Light::type) > 0;
    return shade("effects/light/lighting.glsl")
        .read("words", reached, {.reach = 0, .taps = 4})
        .read("filled", filled, {.reach = 0, .taps = groups})
        .table("table", table)
        .constant("tile_side", light_tile)
        .constant("groups", groups)
        .constant("has_spots", has_spots ? 1 : 0)
        .uniform("block", glm::vec2{block});
}

} // namespace inkpass
