#include "import/models/gltf/materials.hpp"

#include "import/models/textures.hpp"

#include <inkpass/error.hpp>

#include <glm/gtc/color_space.hpp>

namespace apps::gltf {
namespace {

float share_of(const Json& value, double fallback) {
    return static_cast<float>(std::clamp(number_or(value, fallback), 0.0, 1.0));
}

inkpass::Color color_of(glm::dvec4 linear) {
    const glm::vec3 encoded =
        glm::min(glm::convertLinearToSRGB(glm::vec3{glm::clamp(linear, 0.0, 1.0)}), 1.0F);
    return {encoded.r, encoded.g, encoded.b};
}

UvSource uv_source_of(const Json& reference) {
    const Json& change = extension(reference, "KHR_texture_transform");
    const glm::dvec4 offset = vector_or(member(change, "offset"), {});
    const glm::dvec4 scale = vector_or(member(change, "scale"), glm::dvec4{1});
    const double angle = number_or(member(change, "rotation"), 0);
    return {size_of(member(change.contains("texCoord") ? change : reference, "texCoord")),
            {scale.x * std::cos(angle), -scale.x * std::sin(angle), 0, scale.y * std::sin(angle),
             scale.y * std::cos(angle), 0, offset.x, offset.y, 1}};
}

Wrap wrap_of(const Json& code) {
    constexpr int clamp_to_edge = 33071;
    constexpr int mirrored_repeat = 33648;
    return code == clamp_to_edge ? Wrap::clamp : code == mirrored_repeat ? Wrap::mirror : Wrap::repeat;
}

} // namespace

const MaterialUse& Materials::use(const Json& index) {
    const auto [entry, is_new] =
        materials_.try_emplace(index.is_null() ? std::nullopt : std::optional{size_of(index)});
    if (is_new) {
        entry->second = read(index.is_null() ? index : document_.entry("materials", index));
    }
    return entry->second;
}

MaterialUse Materials::read(const Json& source) {
    const Json& metal = member(source, "pbrMetallicRoughness");
    const Json& glossy = extension(source, "KHR_materials_pbrSpecularGlossiness");
    const bool is_glossy = glossy.is_object();
    const bool is_unlit = extension(source, "KHR_materials_unlit").is_object();
    const glm::dvec4 base = vector_or(
        is_glossy ? member(glossy, "diffuseFactor") : member(metal, "baseColorFactor"), glm::dvec4{1});
    constexpr double brightest = 100;
    const double strength =
        number_or(member(extension(source, "KHR_materials_emissive_strength"), "emissiveStrength"), 1);

    MaterialUse use;
    Material material{
        .color = color_of(base),
        .metallic = is_glossy || is_unlit ? 0.0F : share_of(member(metal, "metallicFactor"), 1),
        .roughness = is_glossy ? 1 - share_of(member(glossy, "glossinessFactor"), 1)
                               : share_of(member(metal, "roughnessFactor"), 1),
        .emissive = color_of(vector_or(member(source, "emissiveFactor"), {})),
        .emissive_strength = static_cast<float>(std::clamp(strength, 0.0, brightest)),
        .color_map =
            map(is_glossy ? member(glossy, "diffuseTexture") : member(metal, "baseColorTexture"), use.uvs),
        .emissive_map = map(member(source, "emissiveTexture"), use.uvs),
        .normal_map = map(member(source, "normalTexture"), use.uvs),
        .metallic_roughness_map = map(member(metal, "metallicRoughnessTexture"), use.uvs),
        .occlusion_map = map(member(source, "occlusionTexture"), use.occlusion_uvs),
        .name = string_of(member(source, "name"))};
    if (source.contains("emissiveTexture") && !material.emissive_map) {
        material.emissive = {}; // or all of it would glow
    }

    const auto alpha = static_cast<float>(std::clamp(base.a, 0.0, 1.0));
    if (const Json& mode = member(source, "alphaMode"); mode == "MASK" && material.color_map) {
        material.alpha_cutoff =
            std::min(share_of(member(source, "alphaCutoff"), 0.5) / std::max(alpha, 1e-3F), 1.0F);
    } else if (mode == "BLEND") {
        material.opacity = alpha;
        if (material.color_map) {
            interpret_alpha(material, scene_.textures[*material.color_map]);
        }
    }
    constexpr float clearest = 0.75F; // glass that lets all light through still shows, by what it reflects
    const Json& transmission = member(extension(source, "KHR_materials_transmission"), "transmissionFactor");
    material.opacity = std::min(material.opacity, 1 - clearest * share_of(transmission, 0));
    use.material = scene_.add_material(material);
    return use;
}

/// The first map to ask decides the coordinates.
std::optional<std::size_t> Materials::map(const Json& reference, std::optional<UvSource>& uvs) {
    if (!reference.is_object()) {
        return std::nullopt;
    }
    if (uvs && *uvs != uv_source_of(reference)) {
        left_out_.add("left out, as they have other UVs than the colour map", "maps");
        return std::nullopt;
    }
    const std::optional<std::size_t> texture =
        read_texture(document_.entry("textures", member(reference, "index")));
    if (texture) {
        uvs = uv_source_of(reference);
    }
    return texture;
}

std::optional<std::size_t> Materials::read_texture(const Json& texture) {
    const Json& webp = extension(texture, "EXT_texture_webp");
    const Json& index = member(webp.contains("source") ? webp : texture, "source");
    if (index.is_null()) {
        const bool is_ktx = extension(texture, "KHR_texture_basisu").is_object();
        left_out_.add(is_ktx ? "left out, as there is no decoder for KTX2 (KHR_texture_basisu)"
                             : "left out, as they have no PNG, JPEG or WebP image",
                      "textures");
        return std::nullopt;
    }
    const Json& image = document_.entry("images", index);
    const Json& sampler = texture.contains("sampler") ? document_.entry("samplers", texture["sampler"])
                                                      : member(texture, "sampler");
    const auto [entry, is_new] = textures_.try_emplace({&image, &sampler});
    if (!is_new) {
        return entry->second;
    }
    try {
        const std::string uri = string_of(member(image, "uri"));
        const std::string bytes =
            uri.empty() ? std::string{document_.view(member(image, "bufferView"))} : document_.bytes_at(uri);
        const bool is_embedded = uri.empty() || uri.starts_with("data:");
        Texture read = texture_from(
            decode_image(bytes, is_embedded ? fmt::format("the embedded texture {}", size_of(index)) : uri));
        constexpr int nearest = 9728;
        read.wrap = {wrap_of(member(sampler, "wrapS")), wrap_of(member(sampler, "wrapT"))};
        read.nearest = member(sampler, "magFilter") == nearest;
        entry->second = scene_.textures.size();
        scene_.textures.push_back(std::move(read));
    } catch (const inkpass::Error& error) {
        scene_.notes.push_back(fmt::format("{}: drawn without it", error.what()));
    }
    return entry->second;
}

} // namespace apps::gltf
