// What the city is built from. Each part stands on y = 0 and faces +Z.
#pragma once

#include "scene/mesh_builder.hpp"

#include <random>

namespace apps::city {

/// Random numbers that, unlike the standard distributions, are the same with every library.
class Dice {
public:
    float between(float low, float high) {
        return low + (high - low) * static_cast<float>(below(steps)) / steps;
    }
    int below(int count) { return static_cast<int>(engine_() % static_cast<unsigned>(count)); }
    bool chance(float probability) { return between(0, 1) < probability; }
    std::size_t pick(const std::vector<std::size_t>& choices) { return choices[engine_() % choices.size()]; }

private:
    static constexpr int steps = 4096;
    std::mt19937 engine_{7};
};

/// Indices into Scene::materials.
struct Palette {
    explicit Palette(Scene& scene);

    std::vector<std::size_t> plasters;
    std::vector<std::size_t> tiles;
    std::vector<std::size_t> leaves;
    std::vector<std::size_t> canvases;
    std::size_t glass;
    std::size_t stone;
    std::size_t copper;
    std::size_t wood;
    std::size_t street;
    std::size_t paving;
    std::size_t grass;
    std::size_t water;
};

/// Windows in rows and columns, spread evenly over a wall.
struct Windows {
    int columns = 0;
    int rows = 1;
    glm::vec2 size{1.15F, 1.75F};
    float sill = 0.9F; ///< Above the foot of each row.
    bool arched = false;
};

/// A wall in the plane z = 0, from `low` to `high`, with its windows set into it.
void add_wall(MeshBuilder& builder, const Palette& palette, std::size_t material, glm::vec2 low,
              glm::vec2 high, const Windows& windows);

/// A pitched roof over x = -half_width..half_width with its ridge along z, and the gables under it.
void add_gable_roof(MeshBuilder& builder, std::size_t roof, std::size_t wall, float half_width, float eaves,
                    float rise, glm::vec2 ends);

/// A house about the origin. One on a corner also faces +X.
void add_house(MeshBuilder& builder, const Palette& palette, Dice& dice, glm::vec2 size, int storeys,
               bool corner);

void add_cathedral(MeshBuilder& builder, const Palette& palette);
void add_tree(MeshBuilder& builder, const Palette& palette, Dice& dice);
void add_fountain(MeshBuilder& builder, const Palette& palette);
void add_stall(MeshBuilder& builder, const Palette& palette, Dice& dice);
void add_boat(MeshBuilder& builder, const Palette& palette, Dice& dice);

/// It spans x, and its piers stand `depth` below the street.
void add_bridge(MeshBuilder& builder, const Palette& palette, float span, float depth);

inline constexpr float quarter_turn = 1.5707963F;

} // namespace apps::city
