#include "demos/modelling.hpp"
#include "demos/showcases.hpp"

#include <glm/gtc/matrix_transform.hpp>

namespace apps {
namespace {

constexpr int forks = 5;
constexpr int sprigs_per_twig = 7;
constexpr glm::vec3 crown_center{0.0F, 5.0F, 0.0F};

/// Five leaves about a stalk, with holes between them.
glm::vec4 sprig_texel(glm::vec2 uv) {
    float inside = -1.0F;
    for (int leaf = -2; leaf <= 2; ++leaf) {
        const float angle = 0.55F * static_cast<float>(leaf);
        const glm::vec2 from_root = uv - glm::vec2{0.5F, 0.45F - 0.17F * static_cast<float>(std::abs(leaf))};
        const glm::vec2 local =
            glm::mat2{std::cos(angle), std::sin(angle), -std::sin(angle), std::cos(angle)} * from_root / 0.5F;
        inside = std::max(inside, 0.85F * local.y * (1.0F - local.y) - std::abs(local.x));
    }
    return {glm::mix(glm::vec3{0.4F, 0.58F, 0.24F}, glm::vec3{0.62F, 0.76F, 0.33F}, uv.y),
            0.5F + 12.0F * inside};
}

class TreeBuilder {
public:
    Scene build() && {
        const std::size_t sprig = add_painted_texture(scene_, 128, sprig_texel);
        leaves_ = {.material =
                       scene_.add_material({.color = {1, 1, 1}, .alpha_cutoff = 0.5F, .color_map = sprig}),
                   .has_uvs = true};
        grow(glm::mat4{1.0F}, 2.3F, 0.26F, forks);
        const std::uint32_t id = add_mesh_object(scene_, "tree", std::move(leaves_));
        wood_.finish(scene_, {.object_id = id});
        return std::move(scene_);
    }

private:
    float chance() { return scatter(++draws_, 7); }

    static glm::mat4 bent(const glm::mat4& from, float height, float turn, float lean) {
        return glm::rotate(glm::rotate(glm::translate(from, {0, height, 0}), turn, {0, 1, 0}), lean,
                           {1, 0, 0});
    }

    void grow(const glm::mat4& base, float length, float radius, int forks_left) {
        constexpr float taper = 0.62F;
        {
            const MeshBuilder::Placement placement{wood_, base};
            wood_.lathe(bark_,
                        {{0, 0}, {radius, 0}, {taper * radius * 1.1F, length}, {0, length + 0.5F * radius}},
                        forks_left > 1 ? 12 : 4);
        }
        for (int i = 0; forks_left <= 1 && i < sprigs_per_twig; ++i) {
            const float height = length * chance();
            const float turn = 6.3F * chance();
            add_sprig(bent(base, height, turn, 0.4F + 1.1F * chance()));
        }
        for (int i = 0; forks_left > 0 && i < 3; ++i) {
            const float turn = 2.1F * static_cast<float>(i) + chance();
            const glm::mat4 fork = bent(base, length * (1.0F - 0.1F * static_cast<float>(i)), turn,
                                        0.25F + 0.24F * static_cast<float>(i) + 0.2F * chance());
            grow(fork, length * (0.68F + 0.14F * chance()), radius * taper, forks_left - 1);
        }
    }

    /// Its normals lean out from the crown, so that the tree is lit as one round mass.
    void add_sprig(const glm::mat4& base) {
        constexpr float size = 0.62F;
        const auto first = static_cast<std::uint32_t>(leaves_.vertices.size());
        for (const glm::vec2 uv : {glm::vec2{0, 0}, {1, 0}, {1, 1}, {0, 1}}) {
            const glm::vec3 position{base * glm::vec4{size * (uv.x - 0.5F), size * uv.y, 0, 1}};
            leaves_.vertices.push_back(
                {position,
                 glm::normalize(glm::normalize(position - crown_center) + 0.6F * glm::vec3{base[2]}), uv});
        }
        leaves_.indices.insert(leaves_.indices.end(),
                               {first, first + 1, first + 2, first, first + 2, first + 3});
    }

    Scene scene_;
    MeshBuilder wood_;
    Mesh leaves_;
    std::size_t bark_ = scene_.add_material({.color = {0.5F, 0.4F, 0.31F}});
    int draws_ = 0;
};

} // namespace

Scene make_tree() {
    return TreeBuilder{}.build();
}

} // namespace apps
