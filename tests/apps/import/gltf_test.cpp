#include "apps/import/reading.hpp"
#include "import/images/image_writer.hpp"

#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#include <meshoptimizer.h>

namespace test::programs {
namespace {

/// A GLB file of one triangle, around the given members.
std::string glb_of(const std::string& members, std::string binary) {
    std::string json =
        R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}], "buffers": [{}, {}], )" +
        members + '}';
    json.resize((json.size() + 3) / 4 * 4, ' ');
    binary.resize((binary.size() + 3) / 4 * 4);
    const auto size = [](std::size_t count) { return packed(static_cast<std::uint32_t>(count)); };
    return "glTF" + size(2) + size(28 + json.size() + binary.size()) + size(json.size()) + "JSON" + json +
           size(binary.size()) + packed(0x004E4942) + binary;
}

std::string sails_with_texture(const std::string& texture, const std::string& reference) {
    return replaced(
        replaced(sample("sails.gltf"), R"("baseColorFactor")",
                 R"("baseColorTexture": )" + reference + R"(, "baseColorFactor")"),
        R"("skins")",
        R"("images": [{"uri": "red%20dot.webp"}], "samplers": [{"wrapS": 33071, "wrapT": 33648, "magFilter": 9728}], "textures": [)" +
            texture + R"(], "skins")");
}

} // namespace

TEST_CASE("glTF's quantized positions, instances, skins, colours and glass are read", "[apps][import]") {
    const apps::Scene scene = scene_from("a.gltf", sample("sails.gltf"));
    CHECK(scene.notes.empty());
    CHECK(apps::find_objects(scene, "Fleet") == std::vector<std::uint32_t>{1, 2});
    CHECK(only(scene, "Sail").bounds.max == glm::vec3{2, 3, 0});
    CHECK(triangles_of(only(scene, "nodes[2]")).size() == 2);
    CHECK(only(scene, "nodes[2]").bounds.max == glm::vec3{6, 1, 7});
    CHECK(only(scene, "Skinned").bounds.max == glm::vec3{1, 9, 0});
    CHECK(first_material(scene).opacity == 0.25F);

    const ScratchFolder folder;
    const std::string opaque = folder.write("a.gltf", replaced(sample("sails.gltf"), "BLEND", "OPAQUE"));
    const glm::vec4 corner =
        picture_from({"render", opaque, "--eye", "0.1,0.1,1", "--at", "0.1,0.1,0", "--size", "8x8"}).at(4, 4);
    CHECK(corner.r > 2 * std::max(corner.g, corner.b));
}

TEST_CASE("glTF's WebP textures are read, with their samplers, UV sets and transforms", "[apps][import]") {
    const ScratchFolder folder;
    apps::Image dot{{1, 1}, apps::Sample::uint8, false};
    dot.set(0, 0, {255, 0, 0, 255});
    apps::write_image(folder / "red dot.webp", dot);
    const apps::Scene scene = apps::load_scene(folder.write(
        "a.gltf",
        sails_with_texture(
            R"({"sampler": 0, "extensions": {"EXT_texture_webp": {"source": 0}}})",
            R"({"index": 0, "texCoord": 1, "extensions": {"KHR_texture_transform": {"offset": [3, 0], "scale": [1, 2]}}})")));
    const apps::Texture& texture = scene.textures.at(0);
    CHECK(texture.pixels == std::vector<std::uint8_t>{255, 0, 0, 255});
    CHECK(texture.wrap == std::array{apps::Wrap::clamp, apps::Wrap::mirror});
    CHECK(texture.nearest);
    for (const apps::Vertex& vertex : scene.meshes.at(0).vertices) {
        CHECK(vertex.uv == glm::vec2{3 + vertex.position.x, 1 - 2 * vertex.position.y});
    }
}

TEST_CASE("A glTF extension that is lacking is named: in an error if geometry needs it, and else in a note",
          "[apps][import]") {
    const std::string text =
        sails_with_texture(R"({"extensions": {"KHR_texture_basisu": {"source": 0}}})", R"({"index": 0})");
    CHECK_THAT(notes_of(scene_from("a.gltf", replaced(text, "KHR_mesh_quantization", "KHR_texture_basisu"))),
               Catch::Contains("KTX2 (KHR_texture_basisu)"));
    CHECK_THAT(
        notes_of(scene_from("a.gltf", replaced(text, R"("EXT_mesh_gpu_instancing"])", R"("ACME_fur"])"))),
        Catch::Contains("ACME_fur"));
    CHECK_THROWS_WITH(scene_from("a.gltf", replaced(text, "KHR_mesh_quantization", "ACME_squeeze")),
                      Catch::Contains("requires the glTF extension ACME_squeeze"));
}

TEST_CASE("glTF packed by meshopt or by Draco is unpacked", "[apps][import]") {
    const std::array<glm::vec3, 3> corners{{{0, 0, 0}, {2, 0, 0}, {0, 3, 0}}};
    std::string bytes(meshopt_encodeVertexBufferBound(3, 12), '\0');
    bytes.resize(meshopt_encodeVertexBuffer(reinterpret_cast<unsigned char*>(bytes.data()), bytes.size(),
                                            corners.data(), 3, 12));
    const std::string meshopt = R"("meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
"accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
"bufferViews": [{"buffer": 1, "byteLength": 36, "extensions": {"EXT_meshopt_compression":
  {"buffer": 0, "byteLength": SIZE, "byteStride": 12, "count": 3, "mode": "ATTRIBUTES"}}}])";
    CHECK(scene_from("a.glb", glb_of(replaced(meshopt, "SIZE", std::to_string(bytes.size())), bytes))
              .bounds.max == glm::vec3{2, 3, 0});

    draco::TriangleSoupMeshBuilder builder;
    builder.Start(1);
    builder.SetAttributeValuesForFace(
        builder.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32), draco::FaceIndex{0},
        corners.data(), &corners[1], &corners[2]);
    draco::EncoderBuffer buffer;
    REQUIRE(draco::Encoder{}.EncodeMeshToBuffer(*builder.Finalize(), &buffer).ok());
    const std::string draco = R"("meshes": [{"primitives": [{"attributes": {"POSITION": 0},
  "extensions": {"KHR_draco_mesh_compression": {"bufferView": 0, "attributes": {"POSITION": 0}}}}]}],
"accessors": [{"componentType": 5126, "count": 3, "type": "VEC3"}], "bufferViews": [{"buffer": 0, "byteLength": SIZE}])";
    const std::string whole =
        glb_of(replaced(draco, "SIZE", std::to_string(buffer.size())), {buffer.data(), buffer.size()});
    CHECK(scene_from("a.glb", whole).bounds.max == glm::vec3{2, 3, 0});
    CHECK_THROWS_WITH(scene_from("a.glb", whole.substr(0, whole.size() - 9)), Catch::Contains("cut short"));
}

TEST_CASE("Real glTF files give their right values", "[apps][import]") {
    const auto data = shared_data("field/gltf");
    if (!data) {
        return;
    }
    const auto load = [&](const char* name) { return apps::load_scene(*data / name); };
    const auto picture = [&](const char* name) {
        return picture_from({"render", *data / name, "--size", "160x100", "--view", "35,30"});
    };
    CHECK(difference(picture("terrain.glb"), picture("terrain_quantized.glb")).mean < 1);
    CHECK(load("cat_webp.glb").textures.size() == 3);
    CHECK(std::ranges::any_of(load("glass_table.glb").materials, [](const apps::Material& material) {
        return material.opacity == Approx(0.25).margin(0.005);
    }));
    CHECK(triangles_of(load("cave_draco.glb")).size() ==
          Approx(595'410).epsilon(0.005)); // less those without area
    CHECK(triangles_of(load("cubes_instanced.glb")).size() == std::size_t{125} * 12);
    CHECK(triangles_of(load("box_meshopt.glb")).size() == 12);
    const glm::vec4 corner = picture_from({"render", *data / "box_vertex_colors.glb", "--eye", "1,1,1",
                                           "--at", "0,0,0", "--fov", "1", "--size", "8x8"})
                                 .at(4, 4);
    CHECK(corner.r > 3 * std::max(corner.g, corner.b));
    for (const char* name : {"blue_clamp.gltf", "blue_mirror.gltf", "blue_texcoord1.gltf"}) {
        const glm::vec4 middle = middle_of(*data / name);
        CHECK(middle.b > middle.r + 0.5F);
    }
}

} // namespace test::programs
