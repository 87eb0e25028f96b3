#include "import/models/model_materials.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"
#include "import/models/assembly.hpp"
#include "import/models/model_files.hpp"
#include "import/models/textures.hpp"

#include <assimp/scene.h>

#include <map>
#include <span>

namespace apps {
namespace {

constexpr float opacity_of_glass = 0.25F;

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

/// Some exporters, such as SketchUp before version 7, write transparency where opacity belongs.
bool is_mostly_invisible(const aiScene& model) {
    int balance = 0;
    for (const aiMaterial* material : std::span{model.mMaterials, model.mNumMaterials}) {
        float opacity = 1.0F;
        material->Get(AI_MATKEY_OPACITY, opacity);
        balance += opacity == 0                                                                ? 1
                   : opacity == 1 && material->GetName() != aiString{AI_DEFAULT_MATERIAL_NAME} ? -1
                                                                                               : 0;
    }
    return balance > 0;
}

class MaterialReader {
public:
    MaterialReader(Scene& scene, const aiScene& model, const ModelFiles& files)
        : scene_{scene}, model_{model}, files_{files} {}

    Material read(const aiMaterial& source) {
        const bool is_default = source.GetName() == aiString{AI_DEFAULT_MATERIAL_NAME};
        Material material{.color = plaster, .name = is_default ? "" : source.GetName().C_Str()};
        material.color_map = map(source, aiTextureType_DIFFUSE);
        material.emissive_map = map(source, aiTextureType_EMISSIVE);
        material.normal_map = map(source, aiTextureType_NORMALS);
        source.Get(AI_MATKEY_OPACITY, material.opacity);
        material.opacity = inverts_opacity_ && !is_default ? 1 - material.opacity : material.opacity;
        material.opacity = material.opacity > 0 ? unit(material.opacity) : opacity_of_glass;

        // These formats are silent on how a colour and a map combine, and exporters leave the colour dark.
        aiColor4D color;
        if (material.color_map) {
            material.color = {1.0F, 1.0F, 1.0F};
            interpret_alpha(material, scene_.textures[*material.color_map]);
        } else if (!is_default && source.Get(AI_MATKEY_COLOR_DIFFUSE, color) == AI_SUCCESS &&
                   color != aiColor4D{0.6F, 0.6F, 0.6F, color.a}) {
            // That grey is Assimp's own, for a material that is named but not defined. It is too dark to draw
            // on.
            material.color = {unit(color.r), unit(color.g), unit(color.b)};
        }
        if (material.color == plaster && material.opacity == 1 &&
            lower_case(material.name).find("glass") != std::string::npos) {
            material.color = glass_color;
            material.opacity = opacity_of_glass;
        }
        return material;
    }

private:
    static float unit(float value) { return value > 0 ? std::min(value, 1.0F) : 0.0F; }

    [[nodiscard]] Image find_image(const std::string& name) const {
        if (const aiTexture* embedded = model_.GetEmbeddedTexture(name.c_str())) {
            return embedded_image(*embedded, "the embedded texture " + name);
        }
        const std::optional<std::string> bytes = files_.read(name);
        if (!bytes) {
            fail("the texture {} is missing", name);
        }
        return decode_image(*bytes, name);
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
    const ModelFiles& files_;
    bool inverts_opacity_ = is_mostly_invisible(model_);
    std::map<std::string, std::optional<std::size_t>> textures_;
};

} // namespace

void add_model_materials(Scene& scene, const aiScene& model, const ModelFiles& files) {
    MaterialReader reader{scene, model, files};
    for (const aiMaterial* material : std::span{model.mMaterials, model.mNumMaterials}) {
        scene.add_material(reader.read(*material));
    }
}

} // namespace apps
