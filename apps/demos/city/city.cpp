#include "demos/city/city.hpp"

#include "demos/city/parts.hpp"
#include "scene/framing.hpp"

#include <fmt/core.h>
#include <glm/ext/matrix_transform.hpp>

#include <algorithm>
#include <cmath>

namespace apps::city {
namespace {

constexpr float river_half_width = 16.0F;
constexpr float river_depth = 3.4F;
constexpr float quay_width = 13.0F;
constexpr float street_width = 11.0F;
constexpr float pavement_width = 1.8F;
constexpr float kerb_height = 0.05F;
constexpr float house_depth = 10.5F;

enum class Use { houses, cathedral, market, park };

struct Block {
    float width = 0;
    Use use = Use::houses;
};

/// Blocks side by side, parallel to the river.
struct Row {
    float start = 0; ///< The x at which it begins.
    float depth = 0;
    std::vector<Block> blocks;
};

/// The rows of the north bank, from the river outwards.
const std::vector<Row> north_rows{
    {-232, 42, {{52}, {60}, {48}, {62}, {50}, {58}, {46}}},
    {-238, 52, {{56}, {50}, {58, Use::park}, {80, Use::cathedral}, {44, Use::market}, {56}, {50}}},
    {-252, 46, {{48}, {62}, {54}, {66}, {50}, {60}}},
    {-228, 44, {{58}, {50}, {64}, {52}, {56}}},
    {-176, 46, {{54}, {60}, {50}}}};
const std::vector<Row> south_rows{{-114, 44, {{50}, {58}, {52, Use::park}, {56}}}, {-40, 42, {{56}, {52}}}};

/// The z of the river's middle.
float river_at(float x) {
    return 90.0F + 15.0F * std::sin((x + 30.0F) / 105.0F);
}

/// A frame whose x axis follows the river, at a distance south of it.
glm::mat4 beside_river(float x, float south, float height = 0.0F) {
    return placed_at({x, height, river_at(x) + south}, std::atan(river_at(x - 0.5F) - river_at(x + 0.5F)));
}

class Town {
public:
    Scene build() && {
        for (std::vector<std::size_t>& meshes : trees_) {
            add_tree(builder_, palette_, dice_);
            meshes = builder_.finish_meshes(scene_);
        }
        add_rows(north_rows, -1.0F);
        add_rows(south_rows, 1.0F);
        add_river();
        add_land();
        const glm::vec3 focus{-12.0F, 13.0F, 14.0F};
        scene_.camera = Camera{.eye = focus + 300.0F * direction_from(36.0F, 31.0F), .at = focus};
        return std::move(scene_);
    }

private:
    /// Makes one object of what has been built. Names count up: "house", "house 2".
    void finish(const std::string& kind, const glm::mat4& transform, bool ground = false) {
        builder_.finish(scene_, {.transform = transform, .object_id = new_object(kind), .ground = ground});
    }

    std::uint32_t new_object(const std::string& kind) {
        const int count = ++counts_[kind];
        return scene_.add_object(count == 1 ? kind : fmt::format("{} {}", kind, count));
    }

    void plant(const glm::mat4& frame, glm::vec2 position, float size) {
        const float turn = dice_.between(0, 4 * quarter_turn);
        const glm::mat4 transform = glm::scale(frame * placed_at({position.x, 0, position.y}, turn),
                                               glm::vec3{size * dice_.between(0.85F, 1.15F)});
        const std::uint32_t id = new_object("tree");
        for (const std::size_t mesh : trees_.at(dice_.below(static_cast<int>(trees_.size())))) {
            scene_.add_instance({.mesh = mesh, .transform = transform, .object_id = id});
        }
    }

    void add_rows(const std::vector<Row>& rows, float side) {
        float distance = river_half_width + quay_width;
        for (const Row& row : rows) {
            float x = row.start;
            for (const Block& block : row.blocks) {
                add_block(block.use, beside_river(x + block.width / 2, side * (distance + row.depth / 2)),
                          glm::vec2{block.width, row.depth} / 2.0F);
                x += block.width + street_width;
            }
            add_streets(side, {row.start - street_width, x},
                        {distance - street_width, distance + row.depth + street_width});
            add_copse(row.start - 2 * street_width, side * (distance + row.depth / 2), {-1, 0});
            add_copse(x + street_width, side * (distance + row.depth / 2), {1, 0});
            distance += row.depth + street_width;
        }
        for (int copse = 0; copse < 4; ++copse) {
            add_copse(rows.back().start + 50.0F * static_cast<float>(copse), side * (distance + 10),
                      {0, side});
        }
    }

    /// Paves the land under a row of blocks. All of it is one object with the quays.
    void add_streets(float side, glm::vec2 ends, glm::vec2 distances) {
        const glm::vec2 south = side > 0 ? distances : -glm::vec2{distances.y, distances.x};
        constexpr int steps = 16;
        const auto point = [&](int step, float offset) {
            const float x = glm::mix(ends.x, ends.y, static_cast<float>(step) / steps);
            return glm::vec3{x, 0, river_at(x) + offset};
        };
        for (int step = 0; step < steps; ++step) {
            streets_.face(palette_.street, {point(step, south.x), point(step, south.y),
                                            point(step + 1, south.y), point(step + 1, south.x)});
        }
    }

    /// Trees outside the town, which thin out in a direction.
    void add_copse(float x, float south, glm::vec2 outwards) {
        constexpr int trees = 5;
        for (int tree = 0; tree < trees; ++tree) {
            const float beside = 11.0F * (static_cast<float>(tree) - (trees - 1) / 2.0F);
            const float out = dice_.between(0, 5.5F);
            plant(beside_river(x, south), outwards * out * out + glm::vec2{outwards.y, outwards.x} * beside,
                  1.5F);
        }
    }

    /// It has no sides: thinner than a pixel, they would draw as dotted lines.
    void add_floor(std::size_t material, glm::vec2 half, float height) {
        builder_.face(material, {{-half.x, height, half.y},
                                 {half.x, height, half.y},
                                 {half.x, height, -half.y},
                                 {-half.x, height, -half.y}});
    }

    void add_block(Use use, const glm::mat4& frame, glm::vec2 half) {
        add_floor(palette_.paving, half + pavement_width, kerb_height);
        finish("pavement", frame, true);
        if (use == Use::houses) {
            add_houses(frame, half);
            add_garden(frame, half - house_depth - 2.0F, {0, 0}, 1 + dice_.below(3));
        } else if (use == Use::park) {
            for (const glm::vec2 quadrant : {glm::vec2{1, 1}, {-1, 1}, {1, -1}, {-1, -1}}) {
                add_garden(frame, half / 2.0F - 1.5F, quadrant * half / 2.0F, 4);
            }
        } else if (use == Use::cathedral) {
            add_cathedral(builder_, palette_);
            finish("cathedral", frame * placed_at({3, 0, 0}, quarter_turn));
        } else {
            add_market(frame, half);
        }
    }

    /// Goes round the block: on each side a row of houses, then the one on the corner.
    void add_houses(const glm::mat4& frame, glm::vec2 half) {
        const int usual_storeys = dice_.chance(0.3F) ? 4 : 3;
        for (int side = 0; side < 4; ++side, std::swap(half.x, half.y)) {
            const glm::mat4 street = frame * placed_at({}, quarter_turn * static_cast<float>(side));
            const auto build = [&](float from, float to, bool corner) {
                const float setback = corner ? 0.0F : dice_.between(0.15F, 0.6F);
                const int storeys =
                    usual_storeys + (dice_.chance(0.3F) ? 1 : 0) - (dice_.chance(0.3F) ? 1 : 0);
                add_house(builder_, palette_, dice_, {to - from, house_depth}, storeys, corner);
                finish("house", street * placed_at({(from + to) / 2, 0, half.y - house_depth / 2 - setback}));
            };
            const float end = half.x - house_depth;
            for (float x = -end; x < end;) {
                constexpr float narrowest = 7.0F;
                const float width = dice_.between(narrowest, 12.5F);
                const float next = end - x - width >= narrowest ? x + width
                                   : end - x > 2 * narrowest    ? (x + end) / 2
                                                                : end;
                build(x, next, false);
                x = next;
            }
            build(end, half.x, true);
        }
    }

    void add_garden(const glm::mat4& frame, glm::vec2 half, glm::vec2 center, int trees) {
        add_floor(palette_.grass, half, 2 * kerb_height);
        finish("lawn", frame * placed_at({center.x, 0, center.y}), true);
        for (int tree = 0; tree < trees; ++tree) {
            const glm::vec2 spot{(2 * static_cast<float>(tree) + 1) / static_cast<float>(trees) - 1,
                                 dice_.between(0.2F, 0.7F) * (tree % 2 == 0 ? 1.0F : -1.0F)};
            plant(frame, center + spot * half, 1.3F);
        }
    }

    void add_market(const glm::mat4& frame, glm::vec2 half) {
        add_fountain(builder_, palette_);
        finish("fountain", frame * placed_at({-4, 0, -3}));
        for (int place = -3; place <= 3; ++place) {
            const float along = static_cast<float>(place) / 3;
            for (const glm::vec3 spot :
                 {glm::vec3{along * (half.x - 5), 0, 9 - half.y}, {half.x - 12, 0, 4 + 14 * along}}) {
                add_stall(builder_, palette_, dice_);
                finish("stall", frame * placed_at(spot, dice_.between(-0.2F, 0.2F)));
            }
            plant(frame, {half.x - 2, along * (half.y - 3)}, 0.85F);
        }
    }

    void add_river() {
        constexpr std::array bridges{-103.5F, 28.5F, 158.5F};
        for (const float x : bridges) {
            add_bridge(builder_, palette_, 2 * river_half_width + 3, river_depth);
            finish("bridge", beside_river(x, 0) * placed_at({}, quarter_turn));
        }
        for (const glm::vec2 mooring :
             {glm::vec2{-62, -12}, {-44, -12.5F}, {-8, -3}, {62, -12}, {88, 2}, {-150, -8}}) {
            add_boat(builder_, palette_, dice_);
            finish("boat", beside_river(mooring.x, mooring.y, -river_depth));
        }
        for (int place = -17; place <= 15; ++place) {
            const float x = 12.5F * static_cast<float>(place);
            if (std::ranges::all_of(bridges, [&](float bridge) { return std::abs(bridge - x) > 9; })) {
                plant(beside_river(x, -river_half_width - 3.5F), {}, 0.9F);
            }
        }
    }

    /// Strips that follow the river, between two points of (distance south of it, height).
    void add_strip(std::size_t material, glm::vec2 from, glm::vec2 to) {
        constexpr int steps = 90;
        const auto point = [](int step, glm::vec2 offset) {
            const float x = 100.0F * std::sinh(4.0F * static_cast<float>(step) / steps); // finest in town
            return glm::vec3{x, offset.y, river_at(std::clamp(x, -500.0F, 500.0F)) + offset.x};
        };
        for (int step = -steps; step < steps; ++step) {
            builder_.face(material,
                          {point(step, from), point(step, to), point(step + 1, to), point(step + 1, from)});
        }
    }

    void add_land() {
        constexpr float edge = river_half_width;
        constexpr float horizon = 2700.0F;
        add_strip(palette_.water, {-edge, -river_depth}, {edge, -river_depth});
        finish("river", glm::mat4{1.0F}, true);
        constexpr float quay = edge + quay_width;
        constexpr float meadow = -0.2F;
        add_strip(palette_.grass, {-horizon, meadow}, {-quay, meadow});
        add_strip(palette_.grass, {quay, meadow}, {horizon, meadow});
        finish("meadow", glm::mat4{1.0F}, true);
        builder_ = std::move(streets_);
        add_strip(palette_.street, {-quay, 0}, {-edge, 0});
        add_strip(palette_.stone, {-edge, 0}, {-edge, -river_depth});
        add_strip(palette_.stone, {edge, -river_depth}, {edge, 0});
        add_strip(palette_.street, {edge, 0}, {quay, 0});
        finish("streets", glm::mat4{1.0F}, true);
    }

    Scene scene_;
    Palette palette_{scene_};
    Dice dice_;
    MeshBuilder builder_;
    MeshBuilder streets_;
    std::array<std::vector<std::size_t>, 5> trees_;
    std::map<std::string, int> counts_;
};

std::size_t paint(Scene& scene, std::string_view color, float roughness = 0.9F) {
    return scene.add_material({.color = inkpass::Color::parse(color), .roughness = roughness});
}

std::vector<std::size_t> paints(Scene& scene, std::initializer_list<std::string_view> colors) {
    std::vector<std::size_t> materials;
    for (const std::string_view color : colors) {
        materials.push_back(paint(scene, color));
    }
    return materials;
}

} // namespace

Palette::Palette(Scene& scene)
    : plasters{paints(
          scene, {"#f4ead5", "#f1dcae", "#eecfb4", "#f6f1e7", "#dfe4d3", "#e9c493", "#d9e0e3", "#ecc9bc"})},
      tiles{paints(scene, {"#c46a48", "#cf7b55", "#b85f45", "#d68c63", "#a95a47", "#c87350", "#7d8793"})},
      leaves{paints(scene, {"#7fa55c", "#93b262", "#6d9a5b"})}, canvases{paints(scene,
                                                                                {"#f7f2e6", "#d9594c",
                                                                                 "#f0c35a", "#5f93b8"})},
      glass{paint(scene, "#4d6072", 0.2F)}, stone{paint(scene, "#e8dcc4")},
      copper{paint(scene, "#74b3a0", 0.6F)}, wood{paint(scene, "#7a5c44")}, street{paint(scene, "#c4bfb6")},
      paving{paint(scene, "#e0d9cb")}, grass{paint(scene, "#b1c78a")}, water{paint(scene, "#7fb2c6", 0.25F)} {
}

} // namespace apps::city

namespace apps {

Scene make_city() {
    return city::Town{}.build();
}

} // namespace apps
