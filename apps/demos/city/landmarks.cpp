#include "demos/city/parts.hpp"

#include <algorithm>
#include <cmath>

namespace apps::city {
namespace {

/// The walls of a regular polygon whose sides lie `apothem` from the origin.
void add_ring_of_walls(MeshBuilder& builder, const Palette& palette, int sides, float apothem,
                       glm::vec2 heights, const Windows& windows) {
    const float step = 4 * quarter_turn / static_cast<float>(sides);
    const float half = apothem * std::tan(step / 2);
    for (int side = 0; side < sides; ++side) {
        const auto turned = builder.place({}, step * static_cast<float>(side));
        const auto moved = builder.place({0, 0, apothem});
        add_wall(builder, palette, palette.stone, {-half, heights.x}, {half, heights.y}, windows);
    }
}

void add_cornice(MeshBuilder& builder, const Palette& palette, int sides, float apothem, float height) {
    const float edge = apothem + 0.5F;
    builder.lathe(palette.stone, {{0, height - 0.7F}, {edge, height - 0.7F}, {edge, height}, {0, height}},
                  sides);
}

Windows lancets(int columns, glm::vec2 size, float sill) {
    return {.columns = columns, .size = size, .sill = sill, .arched = true};
}

void add_tower(MeshBuilder& builder, const Palette& palette) {
    constexpr float half = 4.6F;
    add_ring_of_walls(builder, palette, 4, half, {0, 14}, lancets(1, {3.0F, 7.0F}, 0.5F));
    add_ring_of_walls(builder, palette, 4, half, {14, 28}, lancets(1, {2.0F, 7.5F}, 3.0F));
    add_ring_of_walls(builder, palette, 4, half, {28, 41}, lancets(2, {1.9F, 8.0F}, 2.2F));
    for (const float height : {14.0F, 28.0F, 41.5F}) {
        add_cornice(builder, palette, 4, half, height);
    }
    add_ring_of_walls(builder, palette, 8, 3.5F, {41.5F, 48}, lancets(1, {1.3F, 4.0F}, 1.2F));
    builder.lathe(palette.copper, {{0, 48}, {4.1F, 48}, {2.9F, 50}, {0, 67}}, 8);
    builder.sphere(palette.copper, {0, 66.5F, 0}, glm::vec2{0.55F}, 10);
    for (int corner = 0; corner < 4; ++corner) {
        const auto turned = builder.place({}, quarter_turn * static_cast<float>(corner));
        const auto moved = builder.place({half - 0.5F, 41.5F, half - 0.5F});
        builder.lathe(palette.stone, {{0.7F, 0}, {0.7F, 2.6F}, {0, 6.5F}}, 4);
    }
}

void add_dome(MeshBuilder& builder, const Palette& palette) {
    constexpr float radius = 8.6F;
    constexpr float foot = 40.0F;
    builder.lathe(palette.stone, {{radius, 0}, {radius, 31}}, 8);
    add_ring_of_walls(builder, palette, 8, radius, {31, foot}, lancets(2, {1.6F, 5.0F}, 1.8F));
    add_cornice(builder, palette, 8, radius, foot);
    constexpr int bands = 12;
    constexpr float lantern_angle = 1.36F;
    std::vector<glm::vec2> profile;
    for (int band = 0; band <= bands; ++band) {
        const float angle = lantern_angle * static_cast<float>(band) / bands;
        profile.emplace_back((radius - 0.3F) * std::cos(angle), foot + 12.0F * std::sin(angle));
    }
    builder.lathe(palette.copper, profile, 8);
    const float top = profile.back().y;
    add_ring_of_walls(builder, palette, 8, 1.9F, {top - 0.5F, top + 4}, lancets(1, {0.8F, 2.6F}, 1.2F));
    builder.lathe(palette.copper, {{0, top + 4}, {2.4F, top + 4}, {0.8F, top + 5.8F}, {0, top + 10}}, 8);
}

/// One arm of the cross, from the crossing to z = length.
void add_nave(MeshBuilder& builder, const Palette& palette, float length, int bays) {
    constexpr float half = 6.5F;
    constexpr float eaves = 22.0F;
    add_gable_roof(builder, palette.tiles.front(), palette.stone, half, eaves, 8.5F, {0, length});
    for (const float side : {-1.0F, 1.0F}) {
        const auto wall = builder.place({side * half, 0, (length + half) / 2}, side * quarter_turn);
        const float reach = (length - half) / 2;
        add_wall(builder, palette, palette.stone, {-reach, 0}, {reach, eaves},
                 lancets(bays, {2.2F, 5.0F}, 15.3F));
    }
    const auto end = builder.place({0, 0, length});
    add_wall(builder, palette, palette.stone, {-half, 0}, {half, 8}, lancets(1, {4.0F, 6.5F}, 0.3F));
    add_wall(builder, palette, palette.stone, {-half, 8}, {half, eaves}, lancets(3, {2.4F, 10.5F}, 1.5F));
}

/// It leans on a wall in the plane z = 0, with a flying buttress between its bays.
void add_aisle(MeshBuilder& builder, const Palette& palette, float length, int bays) {
    constexpr float width = 5.5F;
    constexpr float eaves = 10.5F;
    {
        const auto wall = builder.place({0, 0, width});
        add_wall(builder, palette, palette.stone, {-length / 2, 0}, {length / 2, eaves},
                 lancets(bays, {2.4F, 6.5F}, 2.4F));
    }
    const auto across = builder.place({}, -quarter_turn);
    builder.box(palette.stone, {0, 0, -length / 2}, {width - 0.4F, eaves, length / 2});
    builder.prism(palette.tiles.front(), {{0, eaves}, {width + 0.4F, eaves}, {0, eaves + 4}}, -length / 2,
                  length / 2);
    for (int pier = 0; pier <= bays; ++pier) {
        const auto placed = builder.place(
            {width + 0.6F, 0, length * (static_cast<float>(pier) / static_cast<float>(bays) - 0.5F)});
        builder.box(palette.stone, {-1.0F, 0, -0.55F}, {1.2F, 14.5F, 0.55F});
        builder.prism(palette.stone, {{-0.5F, 12.8F}, {-0.5F, 14.2F}, {-6.2F, 20}, {-6.2F, 18.4F}}, -0.35F,
                      0.35F);
        builder.lathe(palette.stone, {{0.5F, 14.5F}, {0.5F, 16}, {0, 19}}, 4);
    }
}

constexpr float bridge_half_width = 4.2F;
constexpr float parapet_width = 0.5F;

/// From two points under the arches up to the heights of the deck above them.
void add_bridge_slice(MeshBuilder& builder, const Palette& palette, glm::vec2 from, glm::vec2 to,
                      glm::vec2 deck) {
    const glm::vec2 parapet{0, 1.0F};
    const glm::vec2 from_deck{from.x, deck.x};
    const glm::vec2 to_deck{to.x, deck.y};
    const auto add_band = [&](std::size_t material, glm::vec2 start, glm::vec2 end, float back, float front) {
        builder.face(material, {{start, back}, {start, front}, {end, front}, {end, back}});
    };
    const auto add_side = [&](float z, bool faces_front) {
        std::array<glm::vec3, 4> corners{
            {{from, z}, {to, z}, {to_deck + parapet, z}, {from_deck + parapet, z}}};
        std::reverse(corners.begin(), faces_front ? corners.begin() : corners.end());
        builder.face(palette.stone, corners);
    };
    add_band(palette.paving, from_deck, to_deck, -bridge_half_width, bridge_half_width);
    add_band(palette.stone, to, from, -bridge_half_width - parapet_width, bridge_half_width + parapet_width);
    for (const float z : {-bridge_half_width - parapet_width, bridge_half_width}) {
        add_band(palette.stone, from_deck + parapet, to_deck + parapet, z, z + parapet_width);
        add_side(z, false);
        add_side(z + parapet_width, true);
    }
}

} // namespace

void add_cathedral(MeshBuilder& builder, const Palette& palette) {
    const auto crossing = builder.place({0, 0, -15});
    add_dome(builder, palette);
    add_nave(builder, palette, 47.0F, 7);
    for (const float side : {-1.0F, 1.0F}) {
        {
            const auto transept = builder.place({}, side * quarter_turn);
            add_nave(builder, palette, 18.0F, 2);
        }
        {
            const auto aisle = builder.place({side * 6.5F, 0, 23.9F}, side * quarter_turn);
            add_aisle(builder, palette, 28.9F, 5);
        }
        const auto tower = builder.place({side * 10.4F, 0, 43.5F});
        add_tower(builder, palette);
    }
    const auto choir = builder.place({}, 2 * quarter_turn);
    add_nave(builder, palette, 16.0F, 2);
    const auto apse = builder.place({0, 0, 16});
    add_ring_of_walls(builder, palette, 8, 6.0F, {0, 18}, lancets(1, {2.0F, 10.0F}, 5.0F));
    builder.lathe(palette.tiles.front(), {{0, 18}, {6.4F, 18}, {0, 25}}, 8);
}

void add_tree(MeshBuilder& builder, const Palette& palette, Dice& dice) {
    const std::size_t leaves = dice.pick(palette.leaves);
    builder.lathe(palette.wood, {{0.3F, 0}, {0.2F, 4.0F}}, 5);
    builder.sphere(leaves, {0, 6.7F, 0}, {2.5F, 2.4F}, 12);
    constexpr int clumps = 5;
    for (int clump = 0; clump < clumps; ++clump) {
        const auto turned = builder.place({}, 4 * quarter_turn * static_cast<float>(clump) / clumps);
        const glm::vec3 center{dice.between(1.5F, 2.1F), dice.between(4.4F, 5.9F), dice.between(-0.4F, 0.4F)};
        builder.sphere(leaves, center, glm::vec2{dice.between(1.5F, 1.9F)}, 10);
    }
}

void add_fountain(MeshBuilder& builder, const Palette& palette) {
    builder.lathe(palette.stone, {{5.2F, 0}, {5.2F, 0.9F}, {4.5F, 0.9F}, {4.5F, 0.5F}}, 8);
    builder.lathe(palette.water, {{4.5F, 0.5F}, {0, 0.5F}}, 8);
    builder.lathe(palette.stone,
                  {{0.9F, 0}, {0.5F, 2.2F}, {2.0F, 2.9F}, {0.4F, 2.9F}, {0.3F, 7.5F}, {0, 8.2F}}, 16);
}

void add_stall(MeshBuilder& builder, const Palette& palette, Dice& dice) {
    builder.box(palette.wood, {-1.5F, 0, -1.0F}, {1.5F, 1.0F, 1.0F});
    builder.lathe(palette.wood, {{0.08F, 1.0F}, {0.08F, 2.4F}}, 4);
    builder.lathe(dice.pick(palette.canvases), {{0, 2.4F}, {2.1F, 2.4F}, {0, 3.6F}},
                  dice.chance(0.5F) ? 4 : 8);
}

void add_boat(MeshBuilder& builder, const Palette& palette, Dice& dice) {
    const std::vector<glm::vec3> deck{{-6, 1, 1.4F}, {-2, 1, 1.9F},  {3, 1, 1.7F},  {7, 1, 0},
                                      {3, 1, -1.7F}, {-2, 1, -1.9F}, {-6, 1, -1.4F}};
    builder.face(palette.paving, deck);
    const glm::vec3 keel{0.85F, 0.0F, 0.75F};
    for (std::size_t corner = 0; corner < deck.size(); ++corner) {
        const glm::vec3 next = deck[(corner + 1) % deck.size()];
        builder.face(palette.wood, {deck[corner] * keel, next * keel, next, deck[corner]});
    }
    builder.box(dice.pick(palette.canvases), {-4.5F, 1, -1.0F}, {dice.between(-1.5F, 2.0F), 2.3F, 1.0F});
}

void add_bridge(MeshBuilder& builder, const Palette& palette, float span, float depth) {
    constexpr int arches = 3;
    constexpr int slices_per_arch = 12;
    const auto deck = [&](float x) { return 0.2F + 1.6F * (1 - 4 * x * x / (span * span)); };
    const auto station = [&](int slice) {
        // Slices crowd towards the piers, where the arch is steep.
        const int arch = slice / slices_per_arch;
        const float angle = 2 * quarter_turn * static_cast<float>(slice % slices_per_arch) / slices_per_arch;
        const float x = span * ((static_cast<float>(arch) + 0.5F - 0.5F * std::cos(angle)) / arches - 0.5F);
        return glm::vec2{x, glm::mix(-depth, deck(x) - 0.7F, std::sin(angle))};
    };
    for (int slice = 0; slice < arches * slices_per_arch; ++slice) {
        const glm::vec2 from = station(slice);
        const glm::vec2 to = station(slice + 1);
        add_bridge_slice(builder, palette, from, to, {deck(from.x), deck(to.x)});
    }
    for (const glm::vec2 side : {glm::vec2{1, 1}, {1, -1}, {-1, 1}, {-1, -1}}) {
        const auto post =
            builder.place({side.x * span / 2, 0, side.y * (bridge_half_width + parapet_width / 2)});
        builder.lathe(palette.stone, {{0.55F, -depth}, {0.55F, 1.9F}, {0, 2.5F}}, 4);
    }
    for (int pier = 1; pier < arches; ++pier) {
        for (const float z : {-bridge_half_width - 0.3F, bridge_half_width + 0.3F}) {
            const auto placed =
                builder.place({station(pier * slices_per_arch).x, -depth, z}, quarter_turn / 2);
            builder.lathe(palette.stone, {{1.2F, 0}, {1.2F, depth - 0.5F}, {0, depth + 0.8F}}, 4);
        }
    }
}

} // namespace apps::city
