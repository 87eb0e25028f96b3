#include "import/models/model_materials.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "files/text.hpp"
#include "import/images/image.hpp"
#include "import/models/model_files.hpp"

#include <assimp/GltfMaterial.h>
#include <assimp/scene.h>
#include <glm/gtc/color_space.hpp>

#include <charconv>
#include <map>
#include <span>

namespace apps {
namespace {

constexpr float half_covered = 0.5F;
constexpr inkpass::Color plaster{0.93F, 0.91F, 0.87F};
constexpr inkpass::Color glass{0.4F, 0.5F, 0.58F}; // drawn opaque, as an architect's drawing has it

Texture texture_from(const Image& image) {
    if (image.sample == Sample::uint8) {
        return {image.size, image.flipped().bytes};
    }
    Texture texture{image.size};
    for (int y = image.size.y - 1; y >= 0; --y) {
        for (int x = 0; x < image.size.x; ++x) {
            const glm::vec4 pixel = image.sample == Sample::uint16 ? image.at(x, y) / 65535.0F
                                                                   : glm::convertLinearToSRGB(image.at(x, y));
            const glm::vec<4, std::uint8_t> bytes{glm::round(glm::clamp(pixel, 0.0F, 1.0F) * 255.0F)};
            texture.pixels.insert(texture.pixels.end(), {bytes.r, bytes.g, bytes.b, bytes.a});
        }
    }
    return texture;
}

Image embedded_image(const aiTexture& texture, const std::string& name) {
    if (texture.mHeight == 0) { // a whole file, of mWidth bytes
        return decode_image({reinterpret_cast<const char*>(texture.pcData), texture.mWidth}, name);
    }
    Image image{glm::ivec2{texture.mWidth, texture.mHeight}, Sample::uint8, true};
    image.bytes.clear();
    for (const aiTexel& texel : std::span{texture.pcData, std::size_t{texture.mWidth} * texture.mHeight}) {
        image.bytes.insert(image.bytes.end(), {texel.r, texel.g, texel.b, texel.a});
    }
    return image;
}

/// glTF writes a space in a file's name as %20.
std::string percent_decoded(std::string name) {
    for (std::size_t at = name.find('%'); at != std::string::npos && at + 2 < name.size();
         at = name.find('%', at + 1)) {
        unsigned char code = 0;
        if (std::from_chars(&name[at + 1], &name[at + 3], code, 16).ptr == &name[at + 3]) {
            name.replace(at, 3, 1, static_cast<char>(code));
        }
    }
    return name;
}

class MaterialReader {
public:
    MaterialReader(Scene& scene, const aiScene& model, const std::filesystem::path& path)
        : scene_{scene}, model_{model}, folder_{path.parent_path()}, gltf_{extension_of(path) == ".gltf" ||
                                                                           extension_of(path) == ".glb"} {}

    Material read(const aiMaterial& source) {
        Material material{.color = plaster};
        material.color_map = map(source, aiTextureType_DIFFUSE);
        material.emissive_map = map(source, aiTextureType_EMISSIVE);
        material.normal_map = map(source, aiTextureType_NORMALS);
        if (gltf_) {
            read_gltf(source, material);
            return material;
        }
        // Older formats are silent on how a colour and a map combine, and exporters leave the colour dark.
        aiColor4D color;
        if (material.color_map) {
            material.color = {1.0F, 1.0F, 1.0F};
            material.alpha_cutoff = has_holes(scene_.textures[*material.color_map]) ? half_covered : 0.0F;
        } else if (source.GetName() != aiString{AI_DEFAULT_MATERIAL_NAME} &&
                   source.Get(AI_MATKEY_COLOR_DIFFUSE, color) == AI_SUCCESS) {
            // Assimp's own grey, for a material that is named but not defined, is too dark to draw on.
            const aiColor4D undefined{0.6F, 0.6F, 0.6F, color.a};
            material.color = color == undefined ? material.color : color_from(color);
        }
        float opacity = 1.0F;
        source.Get(AI_MATKEY_OPACITY, opacity);
        const bool named_glass = lower_case(source.GetName().C_Str()).find("glass") != std::string::npos;
        if (!material.color_map && (opacity < half_covered || (named_glass && material.color == plaster))) {
            material.color = glass;
        }
        return material;
    }

private:
    static bool has_holes(const Texture& texture) {
        for (std::size_t alpha = 3; alpha < texture.pixels.size(); alpha += 4) {
            if (texture.pixels[alpha] < 128) {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] inkpass::Color color_from(const aiColor4D& color) const {
        const auto unit = [](float value) { return value > 0 ? std::min(value, 1.0F) : 0.0F; };
        const glm::vec3 stored{unit(color.r), unit(color.g), unit(color.b)};
        const glm::vec3 encoded = gltf_ ? glm::min(glm::convertLinearToSRGB(stored), 1.0F) : stored;
        return {encoded.r, encoded.g, encoded.b};
    }

    void read_gltf(const aiMaterial& source, Material& material) {
        aiColor4D color{1.0F};
        source.Get(AI_MATKEY_COLOR_DIFFUSE, color);
        material.color = color_from(color);
        if (source.Get(AI_MATKEY_COLOR_EMISSIVE, color) == AI_SUCCESS) {
            material.emissive = color_from(color);
        }
        source.Get(AI_MATKEY_METALLIC_FACTOR, material.metallic);
        source.Get(AI_MATKEY_ROUGHNESS_FACTOR, material.roughness);
        material.metallic_roughness_map = map(source, aiTextureType_UNKNOWN);
        material.occlusion_map = map(source, aiTextureType_LIGHTMAP);

        aiString mode;
        if (source.Get(AI_MATKEY_GLTF_ALPHAMODE, mode) == AI_SUCCESS && mode != aiString{"OPAQUE"}) {
            material.alpha_cutoff = half_covered;
            source.Get(AI_MATKEY_GLTF_ALPHACUTOFF, material.alpha_cutoff);
        }
    }

    [[nodiscard]] Image find_image(const std::string& name) const {
        if (const aiTexture* embedded = model_.GetEmbeddedTexture(name.c_str())) {
            return embedded_image(*embedded, "the embedded texture " + name);
        }
        const auto path = find_model_file(folder_, gltf_ ? percent_decoded(name) : name);
        if (!path) {
            fail("the texture {} is missing", name);
        }
        return decode_image(read_bytes(*path), path->string());
    }

    std::optional<std::size_t> map(const aiMaterial& source, aiTextureType type) {
        aiString name;
        if (source.GetTexture(type, 0, &name) != AI_SUCCESS) {
            return std::nullopt;
        }
        const auto [entry, is_new] = textures_.try_emplace(name.C_Str());
        if (is_new) {
            try {
                scene_.textures.push_back(texture_from(find_image(entry->first)));
                entry->second = scene_.textures.size() - 1;
            } catch (const inkpass::Error& error) {
                scene_.notes.push_back(fmt::format("{}: drawn without it", error.what()));
            }
        }
        return entry->second;
    }

    Scene& scene_;
    const aiScene& model_;
    std::filesystem::path folder_;
    bool gltf_;
    std::map<std::string, std::optional<std::size_t>> textures_;
};

} // namespace

void add_model_materials(Scene& scene, const aiScene& model, const std::filesystem::path& path) {
    MaterialReader reader{scene, model, path};
    for (const aiMaterial* material : std::span{model.mMaterials, model.mNumMaterials}) {
        scene.add_material(reader.read(*material));
    }
}

} // namespace apps
