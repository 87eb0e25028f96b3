#include "demos/modelling.hpp"
#include "demos/showcases.hpp"

namespace apps {
namespace {

constexpr float ground_floor = 0.3F;
constexpr float upper_floor = 3.4F;
constexpr float room_height = 2.8F;

class HouseBuilder {
public:
    Scene build() && {
        add_ground_floor();
        add_stair();
        add_furniture();
        add_upper_floor();
        add_garden();
        scene_.storeys = {{"Ground floor", ground_floor}, {"Upper floor", upper_floor}};
        return std::move(scene_);
    }

private:
    /// An opening in a wall: from and to along it, and its sill and head above the floor.
    struct Opening {
        float from;
        float to;
        float sill = 0.0F;
        float head = 2.3F;
        int panes = 0; ///< None leaves it open.
    };

    void solid(const std::string& name, std::size_t material, const Bounds& box,
               const std::vector<Bounds>& holes = {}) {
        carve_box(builder_, material, box, holes);
        builder_.finish(scene_, {.object_id = scene_.add_object(name)});
    }

    /// A wall over a rectangle of the plan, along its longer side.
    void wall(std::size_t material, glm::vec2 low, glm::vec2 high, float floor,
              std::initializer_list<Opening> openings = {}) {
        const Bounds box{{low.x, floor, low.y}, {high.x, floor + room_height, high.y}};
        const int along = box.size().x > box.size().z ? 0 : 2;
        std::vector<Bounds> holes;
        for (const Opening& opening : openings) {
            Bounds& hole = holes.emplace_back(box);
            hole.min[along] = opening.from;
            hole.max[along] = opening.to;
            hole.min.y = floor + opening.sill;
            hole.max.y = floor + opening.head;
            if (opening.panes > 0) {
                window(hole, along, opening.panes);
            }
        }
        solid("wall", material, box, holes);
    }

    void window(Bounds frame, int along, int panes) {
        constexpr float bar = 0.06F;
        const int through = 2 - along;
        const float middle = frame.center()[through];
        frame.min[through] = middle - bar / 2;
        frame.max[through] = middle + bar / 2;
        const float pitch = (frame.size()[along] - bar) / static_cast<float>(panes);
        std::vector<Bounds> holes;
        for (int i = 0; i < panes; ++i) {
            Bounds pane = frame;
            pane.min[along] += bar + pitch * static_cast<float>(i);
            pane.max[along] = pane.min[along] + pitch - bar;
            pane.min.y += bar;
            pane.max.y -= bar;
            holes.push_back(pane);
            pane.min[through] = middle - 0.01F;
            pane.max[through] = middle + 0.01F;
            builder_.box(glass_, pane.min, pane.max);
        }
        solid("window", steel_, frame, holes);
    }

    void add_ground_floor() {
        solid("plinth", stone_, {{-8, 0, -4.5F}, {9, ground_floor, 7}},
              {{{1.5F, 0.15F, 4.6F}, {8.2F, 1, 6.4F}}});
        wall(plaster_, {-7, 3.2F}, {6, 3.5F}, ground_floor,
             {{-6, -3.6F, 0.9F, 2.3F, 2}, {-2.4F, -1.3F, 0, 2.3F, 1}, {0.4F, 5.4F, 0, 2.5F, 4}});
        wall(plaster_, {-7, -4}, {6, -3.7F}, ground_floor,
             {{-6, -4.4F, 1.1F, 2.3F, 2}, {1, 5, 1.1F, 2.3F, 3}});
        wall(plaster_, {-7, -3.7F}, {-6.7F, 3.2F}, ground_floor, {{0.6F, 2.4F, 0.9F, 2.3F, 2}});
        wall(plaster_, {5.7F, -3.7F}, {6, 3.2F}, ground_floor, {{-1.2F, 2.6F, 0, 2.5F, 3}});
        wall(plaster_, {-3.1F, -3.7F}, {-2.95F, 3.2F}, ground_floor, {{-1.9F, -1}, {0.2F, 1.1F}});
        wall(plaster_, {-6.7F, -0.6F}, {-3.1F, -0.45F}, ground_floor);
        wall(plaster_, {-0.45F, -3.7F}, {-0.3F, 3.2F}, ground_floor, {{0.9F, 2.6F}});
        solid("floor", plaster_, {{-7.2F, ground_floor + room_height, -4.2F}, {8.6F, upper_floor, 4.4F}},
              {{{-1.55F, 0, -3.6F}, {-0.45F, 9, 0.2F}}});
        for (const float z : {-3.8F, 3.9F}) {
            solid("column", steel_,
                  {{8.1F, ground_floor, z}, {8.25F, ground_floor + room_height, z + 0.15F}});
        }
    }

    void add_stair() {
        constexpr int steps = 16;
        for (int i = 1; i < steps; ++i) {
            const float top = ground_floor + (upper_floor - ground_floor) * static_cast<float>(i) / steps;
            const float front = 0.65F - 0.27F * static_cast<float>(i);
            solid("step", wood_, {{-1.5F, top - 0.06F, front - 0.27F}, {-0.45F, top, front}});
        }
    }

    void add_furniture() {
        const auto piece = [&](const std::string& name, std::size_t material, glm::vec2 low, glm::vec2 high,
                               float height, const std::vector<Bounds>& holes = {}) {
            solid(name, material, {{low.x, ground_floor, low.y}, {high.x, ground_floor + height, high.y}},
                  holes);
        };
        piece("counter", plaster_, {0, -3.7F}, {5.7F, -3.05F}, 0.9F,
              {{{2.6F, 1, -3.58F}, {3.4F, 2, -3.17F}}});
        piece("sofa", cloth_, {1.2F, 0.4F}, {3.8F, 1.35F}, 0.8F, {{{1.4F, 0.72F, 0.65F}, {3.6F, 2, 2}}});
        piece("low table", wood_, {1.9F, 1.8F}, {3.1F, 2.4F}, 0.35F);
        piece("table", wood_, {1.4F, -2}, {4, -1}, 0.75F, {{{1.48F, 0, -3}, {3.92F, 1, 0}}});
        piece("bed", cloth_, {-6.7F, 0.7F}, {-4.6F, 2.3F}, 0.5F);
        piece("bath", plaster_, {-6.7F, -3.7F}, {-5.9F, -1.9F}, 0.55F, {{{-6.6F, 0.4F, -3.6F}, {-6, 2, -2}}});
        for (const float x : {1.7F, 2.5F, 3.3F}) {
            piece("stool", steel_, {x, -0.85F}, {x + 0.4F, -0.45F}, 0.45F);
        }
    }

    void add_upper_floor() {
        wall(wood_, {-7, 3.9F}, {2, 4.2F}, upper_floor,
             {{-6.2F, -2.2F, 0.9F, 2.2F, 4}, {-0.9F, 1.2F, 0.9F, 2.2F, 2}});
        wall(wood_, {-7, -4}, {2, -3.7F}, upper_floor, {{-6, -3, 0.9F, 2.2F, 3}});
        wall(wood_, {-7, -3.7F}, {-6.7F, 3.9F}, upper_floor, {{-1, 1, 0.9F, 2.2F, 2}});
        wall(wood_, {1.7F, -3.7F}, {2, 3.9F}, upper_floor, {{-0.6F, 3, 0, 2.3F, 3}});
        wall(plaster_, {-2.1F, -3.7F}, {-1.95F, 3.9F}, upper_floor, {{1, 1.9F}});
        const float eaves = upper_floor + room_height;
        solid("roof", plaster_, {{-7.4F, eaves, -4.4F}, {3, eaves + 0.35F, 4.8F}},
              {{{-7.1F, eaves + 0.25F, -4.1F}, {2.7F, 9, 4.5F}}});
        solid("chimney", stone_, {{-4.6F, eaves + 0.25F, -2.4F}, {-3.8F, eaves + 1.4F, -1.2F}},
              {{{-4.4F, eaves + 1, -2.2F}, {-4, 9, -1.4F}}});
        for (const float height : {0.35F, 0.68F, 1.0F}) {
            solid("rail", steel_, {{2, upper_floor + height, -4}, {8.4F, upper_floor + height + 0.04F, 4.2F}},
                  {{{0, 0, -3.96F}, {8.36F, 9, 4.16F}}});
        }
        for (int i = 0; i < 4; ++i) {
            const auto n = static_cast<float>(i);
            for (const glm::vec2 foot :
                 {glm::vec2{8.4F - 1.6F * n, 4.2F}, {8.4F - 1.6F * n, -4.04F}, {8.4F, 2.55F - 1.65F * n}}) {
                solid("post", steel_,
                      {{foot.x, upper_floor, foot.y}, {foot.x + 0.04F, upper_floor + 1.04F, foot.y + 0.04F}});
            }
        }
    }

    void add_garden() {
        solid("pool", scene_.add_material({.color = {0.42F, 0.72F, 0.8F}, .roughness = 0.05F}),
              {{1.5F, 0.15F, 4.6F}, {8.2F, 0.22F, 6.4F}});
        solid("doorstep", stone_, {{-3, 0, 7}, {-0.7F, 0.15F, 7.5F}});
        const std::size_t leaves = scene_.add_material({.color = {0.47F, 0.62F, 0.34F}});
        for (int i = 0; i < 4; ++i) {
            const float radius = 0.45F + 0.2F * scatter(i);
            builder_.sphere(leaves, {-7.2F + 1.15F * static_cast<float>(i), ground_floor + 0.8F * radius, 6},
                            {radius, radius}, 20);
            builder_.finish(scene_, {.object_id = scene_.add_object("shrub")});
        }
    }

    Scene scene_;
    MeshBuilder builder_;
    std::size_t plaster_ = scene_.add_material({.color = {0.96F, 0.95F, 0.92F}});
    std::size_t stone_ = scene_.add_material({.color = {0.78F, 0.75F, 0.7F}});
    std::size_t wood_ = scene_.add_material({.color = {0.8F, 0.58F, 0.38F}, .roughness = 0.6F});
    std::size_t steel_ = scene_.add_material({.color = {0.25F, 0.27F, 0.3F}, .roughness = 0.4F});
    std::size_t cloth_ = scene_.add_material({.color = {0.5F, 0.62F, 0.68F}});
    std::size_t glass_ = scene_.add_material({.color = {0.45F, 0.62F, 0.72F, 0.4F}, .roughness = 0.05F});
};

} // namespace

Scene make_house() {
    return HouseBuilder{}.build();
}

} // namespace apps
