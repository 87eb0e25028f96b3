#include "demos/city/parts.hpp"

#include <cmath>

namespace apps::city {
namespace {

constexpr float storey_height = 3.2F;
constexpr float shop_height = 3.9F;
constexpr float bay_width = 2.7F;
constexpr float overhang = 0.45F;
constexpr float roof_thickness = 0.3F;

void add_panel(MeshBuilder& builder, std::size_t material, glm::vec2 low, glm::vec2 high, float z = 0.0F) {
    builder.face(material, {{low, z}, {high.x, low.y, z}, {high, z}, {low.x, high.y, z}});
}

/// Fills the rectangle with a recessed pane, and with the wall that an arch leaves in its upper corners.
void add_window(MeshBuilder& builder, const Palette& palette, std::size_t wall, glm::vec2 low, glm::vec2 high,
                bool arched) {
    constexpr float recess = 0.32F;
    std::vector<glm::vec2> outline{low, {high.x, low.y}};
    if (arched) {
        constexpr int segments = 6;
        const float radius = (high.x - low.x) / 2;
        for (int step = 0; step <= segments; ++step) {
            const float angle = 2 * quarter_turn * static_cast<float>(step) / segments;
            outline.push_back(high + radius * glm::vec2{std::cos(angle) - 1, std::sin(angle) - 1});
            if (step > 0) {
                const float corner = 2 * step <= segments ? high.x : low.x;
                builder.face(wall,
                             {{corner, high.y, 0}, {outline.back(), 0}, {outline[outline.size() - 2], 0}});
            }
        }
    } else {
        outline.insert(outline.end(), {high, {low.x, high.y}});
    }
    std::vector<glm::vec3> pane;
    for (std::size_t corner = 0; corner < outline.size(); ++corner) {
        const glm::vec2 from = outline[corner];
        const glm::vec2 to = outline[(corner + 1) % outline.size()];
        builder.face(wall, {{from, 0}, {to, 0}, {to, -recess}, {from, -recess}});
        pane.emplace_back(from, -recess);
    }
    builder.face(palette.glass, pane);
}

class House {
public:
    House(MeshBuilder& builder, const Palette& palette, Dice& dice, glm::vec2 size, int storeys)
        : builder_{builder}, palette_{palette}, dice_{dice}, half_{size / 2.0F}, storeys_{storeys},
          eaves_{shop_height + storey_height * static_cast<float>(storeys - 1) + dice.between(0.2F, 1.0F)},
          wall_{dice.pick(palette.plasters)}, roof_{dice.pick(palette.tiles)}, arcade_{dice.chance(0.35F)} {}

    void build_in_row() {
        add_walls(false);
        if (half_.x < 5.2F && dice_.chance(0.75F)) {
            add_roof_facing_street();
        } else {
            add_roof_along_street();
        }
    }

    void build_on_corner() {
        add_walls(true);
        const float reach = half_.x + overhang;
        const auto top = builder_.place({0, eaves_, 0});
        if (dice_.chance(0.5F)) {
            const float peak = roof_thickness + half_.x * dice_.between(0.8F, 1.1F);
            builder_.lathe(roof_, {{0, 0}, {reach, 0}, {reach, roof_thickness}, {0, peak}}, 4);
            add_chimney({-2.0F, peak - 0.5F, -1.5F});
        } else {
            add_mansard(reach);
        }
        if (dice_.chance(0.3F)) {
            const auto corner = builder_.place({half_.x - 0.4F, 0, half_.y - 0.4F});
            builder_.lathe(wall_, {{0, shop_height - eaves_ - 1}, {1.7F, shop_height - eaves_}, {1.7F, 2.4F}},
                           8);
            builder_.lathe(palette_.copper, {{0, 2.4F}, {2.1F, 2.4F}, {1.2F, 3.6F}, {0, 8.5F}}, 8);
        }
    }

private:
    static int bays(float half_width) { return std::max(2, static_cast<int>(2 * half_width / bay_width)); }

    void add_walls(bool corner) {
        for (int side = 0; side < 4; ++side) { // the front, +X, the back, -X
            const glm::vec2 half = side % 2 == 0 ? half_ : glm::vec2{half_.y, half_.x};
            const bool on_street = side == 0 || (corner && side == 1);
            const int columns = on_street || (side == 2 && !corner) ? bays(half.x) : 0;
            const auto turned = builder_.place({}, quarter_turn * static_cast<float>(side));
            const auto moved = builder_.place({0, 0, half.y});
            const Windows shops{.columns = columns, .size = {1.9F, 2.9F}, .sill = 0.3F, .arched = arcade_};
            add_wall(builder_, palette_, wall_, {-half.x, 0}, {half.x, shop_height},
                     on_street ? shops : Windows{.columns = columns});
            add_wall(builder_, palette_, wall_, {-half.x, shop_height}, {half.x, eaves_},
                     {.columns = columns, .rows = storeys_ - 1});
        }
    }

    void add_chimney(glm::vec3 top) {
        builder_.box(wall_, top - glm::vec3{0.4F, 3.5F, 0.55F}, top + glm::vec3{0.4F, 0, 0.55F});
    }

    /// Its window's foot is at the origin, and it runs back into the roof.
    void add_dormer(glm::vec3 foot) {
        const auto placed = builder_.place(foot);
        constexpr float half = 0.75F;
        constexpr float height = 1.45F;
        constexpr float length = 2.8F;
        add_wall(builder_, palette_, wall_, {-half, 0}, {half, height},
                 {.columns = 1, .size = {0.85F, 0.95F}, .sill = 0.35F});
        builder_.face(wall_, {{half, 0, 0}, {half, 0, -length}, {half, height, -length}, {half, height, 0}});
        builder_.face(wall_,
                      {{-half, 0, -length}, {-half, 0, 0}, {-half, height, 0}, {-half, height, -length}});
        builder_.prism(roof_, {{-half - 0.2F, height}, {half + 0.2F, height}, {0, height + 0.75F}}, -length,
                       0.15F);
    }

    void add_mansard(float reach) {
        const glm::vec2 knee{reach - 1.7F, 3.2F};
        builder_.lathe(roof_, {{0, 0}, {reach, 0}, {reach, roof_thickness}, knee, {0, knee.y + 2.2F}}, 4);
        for (const float turn : {0.0F, quarter_turn}) {
            const auto turned = builder_.place({}, turn);
            add_dormer({-1.7F, 0.6F, reach - 0.2F});
            add_dormer({1.7F, 0.6F, reach - 0.2F});
        }
        add_chimney({-1.8F, knee.y + 3.0F, -1.2F});
    }

    void add_roof_along_street() {
        const float pitch = dice_.between(0.85F, 1.15F);
        const float rise = half_.y * pitch;
        {
            const auto turned = builder_.place({}, quarter_turn);
            add_gable_roof(builder_, roof_, wall_, half_.y, eaves_, rise, {-half_.x, half_.x});
        }
        const int dormers = dice_.chance(0.8F) ? std::max(1, bays(half_.x) - 1 - dice_.below(2)) : 0;
        for (const float turn : {0.0F, 2 * quarter_turn}) {
            const auto turned = builder_.place({}, turn);
            for (int dormer = 0; dormer < dormers; ++dormer) {
                const float along = (static_cast<float>(dormer) + 0.5F) / static_cast<float>(dormers);
                add_dormer(
                    {(half_.x - 0.6F) * (2 * along - 1), eaves_ + pitch + roof_thickness, half_.y - 1.0F});
            }
        }
        add_chimney({(half_.x - 1.0F) * (dice_.chance(0.5F) ? 1.0F : -1.0F), eaves_ + rise + 1.1F, -1.0F});
    }

    void add_roof_facing_street() {
        const float rise = half_.x * dice_.between(1.15F, 1.45F);
        add_gable_roof(builder_, roof_, wall_, half_.x, eaves_, rise, {-half_.y, half_.y - 0.6F});
        add_chimney({1.2F, eaves_ + rise + 0.8F, dice_.between(-3.5F, 0.0F)});

        // The gable on the street rises above the roof, in steps.
        const auto front = builder_.place({0, eaves_, half_.y});
        const int steps = 3 + dice_.below(2);
        const float step_height = (rise + 1.3F) / static_cast<float>(steps);
        for (int step = 0; step < steps; ++step) {
            const float half =
                glm::mix(half_.x, 0.9F, static_cast<float>(step) / static_cast<float>(steps - 1));
            const glm::vec2 low{-half, step_height * static_cast<float>(step)};
            const glm::vec2 high{half, low.y + step_height};
            add_wall(builder_, palette_, wall_, low, high,
                     {.columns = step + 1 < steps ? static_cast<int>(half / 1.8F) : 0,
                      .size = {0.9F, 1.1F},
                      .sill = 0.3F});
            builder_.box(wall_, {low, -0.7F}, {high, -0.35F});
            builder_.face(wall_, {{low.x, high.y, 0}, {high, 0}, {high, -0.35F}, {low.x, high.y, -0.35F}});
            builder_.face(wall_, {{high.x, low.y, 0}, {high.x, low.y, -0.35F}, {high, -0.35F}, {high, 0}});
            builder_.face(wall_, {{low, -0.35F}, {low, 0}, {low.x, high.y, 0}, {low.x, high.y, -0.35F}});
        }
    }

    MeshBuilder& builder_;
    const Palette& palette_;
    Dice& dice_;
    glm::vec2 half_;
    int storeys_;
    float eaves_;
    std::size_t wall_;
    std::size_t roof_;
    bool arcade_;
};

} // namespace

void add_wall(MeshBuilder& builder, const Palette& palette, std::size_t material, glm::vec2 low,
              glm::vec2 high, const Windows& windows) {
    const glm::vec2 bay = (high - low) / glm::vec2{std::max(windows.columns, 1), windows.rows};
    // Strips overlap the ones beside them by a hair: where edges meet at a T, pixels can fall through.
    constexpr glm::vec2 hair{0.004F, 0.0F};
    float left = low.x;
    for (int column = 0; column < windows.columns; ++column) {
        const float start = low.x + bay.x * (static_cast<float>(column) + 0.5F) - windows.size.x / 2;
        add_panel(builder, material, {left, low.y}, {start, high.y});
        left = start + windows.size.x;
        float below = low.y;
        for (int row = 0; row < windows.rows; ++row) {
            const glm::vec2 foot{start, low.y + bay.y * static_cast<float>(row) + windows.sill};
            add_panel(builder, material, glm::vec2{start, below} - hair, glm::vec2{left, foot.y} + hair);
            add_window(builder, palette, material, foot, foot + windows.size, windows.arched);
            below = foot.y + windows.size.y;
        }
        add_panel(builder, material, glm::vec2{start, below} - hair, glm::vec2{left, high.y} + hair);
    }
    add_panel(builder, material, {left, low.y}, high);
}

void add_gable_roof(MeshBuilder& builder, std::size_t roof, std::size_t wall, float half_width, float eaves,
                    float rise, glm::vec2 ends) {
    const glm::vec2 ridge{0, eaves + rise};
    const glm::vec2 right{half_width + overhang, eaves - overhang * rise / half_width};
    const glm::vec2 left{-right.x, right.y};
    const glm::vec2 thick{0, roof_thickness};
    constexpr float verge = 0.12F;
    builder.prism(roof, {ridge, right, right + thick, ridge + thick}, ends.x - verge, ends.y + verge);
    builder.prism(roof, {left, ridge, ridge + thick, left + thick}, ends.x - verge, ends.y + verge);
    builder.face(wall, {{-half_width, eaves, ends.y}, {half_width, eaves, ends.y}, {ridge, ends.y}});
    builder.face(wall, {{half_width, eaves, ends.x}, {-half_width, eaves, ends.x}, {ridge, ends.x}});
}

void add_house(MeshBuilder& builder, const Palette& palette, Dice& dice, glm::vec2 size, int storeys,
               bool corner) {
    House house{builder, palette, dice, size, storeys};
    if (corner) {
        house.build_on_corner();
    } else {
        house.build_in_row();
    }
}

} // namespace apps::city
