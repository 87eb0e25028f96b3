#include "apps/apps.hpp"
#include "import/isolation.hpp"
#include "import/load.hpp"
#include "scene/best_view.hpp"
#include "scene/framing.hpp"

#include <unistd.h>

#include <csignal>

namespace test::programs {
namespace {

apps::Scene model_of(const std::string& name, const std::string& bytes, apps::UpAxis up = apps::UpAxis::y) {
    const ScratchFolder folder;
    return apps::load_scene(folder.write(name, bytes), {.up = up});
}

/// The box about the scene in normalised device coordinates.
apps::Bounds seen_box(const apps::Scene& scene, const apps::Camera& camera, float aspect) {
    apps::Bounds box;
    const glm::mat4 to_clip = apps::fit_projection(scene, camera, aspect) * camera.view();
    for (const Triangle& triangle : triangles_of(scene)) {
        for (const glm::dvec3& corner : triangle) {
            const glm::vec4 clip = to_clip * glm::vec4{corner, 1.0F};
            box.include(glm::vec3{clip} / clip.w);
        }
    }
    return box;
}

const std::string text_stl = "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 2 0 0\nvertex 0 "
                             "3 0\nendloop\nendfacet\nendsolid a\n";
const std::string text_gltf = R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}],
"nodes": [{"name": "sail", "mesh": 0, "scale": [2, 3, 1]}],
"meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
"accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
"bufferViews": [{"buffer": 0, "byteLength": 36}],
"buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}]}
)";

} // namespace

TEST_CASE("A model fills the picture whatever its size, place and shape", "[apps]") {
    const double unit = GENERATE(1e-3, 1.0, 1e5);
    const glm::dvec3 shape = GENERATE(glm::dvec3{1, 9, 1}, glm::dvec3{8, 1, 3});
    const glm::dvec3 origin = glm::dvec3{GENERATE(0.0, 5e6)} * std::max(unit, 1e-2);
    const apps::Scene scene = model_of("box.obj", box_obj(origin, origin + unit * shape));
    CHECK(glm::distance(glm::dvec3{scene.bounds.size()} / unit, shape) < 1e-3);
    CHECK(glm::distance(glm::dvec3{scene.placement * glm::dvec4{origin, 1.0}}, glm::dvec3{scene.bounds.min}) <
          1e-3 * unit);

    for (const float aspect : {0.5F, 2.0F}) {
        for (const bool orthographic : {false, true}) {
            const apps::Bounds seen =
                seen_box(scene, apps::default_camera(scene, aspect, {}, orthographic), aspect);
            CHECK(std::max(seen.size().x, seen.size().y) == Approx(2 / 1.1).epsilon(0.01));
            CHECK(std::max({-seen.min.x, -seen.min.y, -seen.min.z, seen.max.x, seen.max.y, seen.max.z}) < 1);
            CHECK(seen.size().z > 0.1F); // the near and far planes are close
        }
    }
}

TEST_CASE("A model is shown from the side with the most to see", "[apps]") {
    std::string house = box_obj({0, 0, 0}, {10, 10, 10});
    CHECK(apps::three_quarter_direction(model_of("plain.obj", house)).x > 0);
    for (int balcony = 0; balcony < 8; ++balcony) {
        house += box_obj({-0.5, balcony + 1, 1}, {0, balcony + 1.5, 9});
    }
    CHECK(apps::three_quarter_direction(model_of("balconies.obj", house)).x < 0);
}

TEST_CASE("The sun lights the wall that a view faces most, and shades the other one", "[apps]") {
    for (const auto& [azimuth, faced, other] : {std::tuple{35.0F, 0.0F, 90.0F},
                                                {-35.0F, 0.0F, -90.0F},
                                                {55.0F, 90.0F, 0.0F},
                                                {-145.0F, 180.0F, -90.0F}}) {
        const glm::vec3 sun = apps::sun_for_view(apps::direction_from(azimuth, 25));
        CHECK(glm::dot(sun, apps::direction_from(faced, 0)) > 0.5F);
        CHECK(glm::dot(sun, apps::direction_from(other, 0)) < 0);
    }
}

TEST_CASE("A Z-up model stands upright, and is not mirrored", "[apps]") {
    const apps::Scene scene = model_of("box.obj", box_obj({0, 0, 0}, {1, 2, 3}), apps::UpAxis::z);
    CHECK(scene.bounds.min == glm::vec3{0, 0, -2});
    CHECK(scene.bounds.max == glm::vec3{1, 3, 0});
    CHECK(volume_of(triangles_of(scene)) == Approx(6));
}

TEST_CASE("A model that says Z is up stands upright, whatever --up says", "[apps]") {
    const std::string collada = R"(<COLLADA version="1.4.1"><asset><up_axis>Z_UP</up_axis></asset>
<library_geometries><geometry id="g"><mesh><source id="s"><float_array id="a" count="9">0 0 0 2 0 0 0 0 3</float_array>
<technique_common><accessor source="#a" count="3" stride="3"><param name="X"/><param name="Y"/><param name="Z"/>
</accessor></technique_common></source><vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
<triangles count="1"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2</p></triangles></mesh></geometry>
</library_geometries><library_visual_scenes><visual_scene id="w"><node><instance_geometry url="#g"/></node>
</visual_scene></library_visual_scenes><scene><instance_visual_scene url="#w"/></scene></COLLADA>)";
    const std::string fbx = R"(; FBX 7.4.0 project file
FBXHeaderExtension: {
  FBXVersion: 7400
}
GlobalSettings: {
  Properties70: {
    P: "UpAxis", "int", "Integer", "", 2
  }
}
Objects: {
  Geometry: 1, "Geometry::", "Mesh" {
    Vertices: *9 {
      a: 0,0,0,2,0,0,0,0,3
    }
    PolygonVertexIndex: *3 {
      a: 0,1,-3
    }
  }
  Model: 2, "Model::sail", "Mesh" {
  }
}
Connections: {
  C: "OO", 2, 0
  C: "OO", 1, 2
}
)";
    for (const apps::UpAxis up : {apps::UpAxis::y, apps::UpAxis::z}) {
        CHECK(model_of("a.dae", collada, up).bounds.max == glm::vec3{2, 3, 0});
        CHECK(model_of("a.fbx", "\xEF\xBB\xBF" + fbx, up).bounds.max == glm::vec3{2, 3, 0});
    }
}

TEST_CASE("Triangle soup is smooth over bends and sharp at creases, however it is wound", "[apps]") {
    constexpr int sides = 24;
    std::string cylinder;
    for (int side = 0; side < sides; ++side) {
        const auto rim = [](int corner, int y) {
            const double angle = glm::radians(360.0 * (corner % sides) / sides);
            return fmt::format("v {} {} {}\n", std::cos(angle), y, std::sin(angle));
        };
        cylinder += rim(side, 0) + rim(side + 1, 0) + rim(side + 1, 1) + rim(side, 1) + "v 0 1 0\n";
        cylinder += side % 3 == 0 ? "f -5 -4 -3 -2\nf -3 -2 -1\n" : "f -2 -3 -4 -5\nf -3 -2 -1\n";
    }
    const apps::Scene scene = model_of("cylinder.obj", cylinder + "v nan 0 0\nf -1 -2 -3\nf 1 1 2\n");
    CHECK(triangles_of(scene).size() == 3 * std::size_t{sides});
    for (const apps::Vertex& vertex : scene.meshes.front().vertices) {
        const float outwards = std::abs(glm::dot(vertex.normal, vertex.position * glm::vec3{1, 0, 1}));
        CHECK(std::max(outwards, std::abs(vertex.normal.y)) > 0.998F); // a flat side would give 0.991
    }
}

TEST_CASE("Of two objects with faces in one plane, the smaller is lifted by a hair", "[apps]") {
    const apps::Scene scene = model_of("panel.obj", box_obj({2, 2, -0.5}, {4, 4, 0}, "panel") +
                                                        box_obj({0, 0, -1}, {9, 9, 0}, "wall") +
                                                        box_obj({9, 0, -1}, {10, 9, 0}, "neighbour"));
    const auto front = [&](std::uint32_t object) {
        double z = -1;
        for (const Triangle& triangle : triangles_of(scene, object)) {
            z = std::max({z, triangle[0].z, triangle[1].z, triangle[2].z});
        }
        return z;
    };
    CHECK(front(1) > 1e-4);
    CHECK(front(1) < 1e-3);
    CHECK(volume_of(triangles_of(scene, 1)) == Approx(2).epsilon(0.01)); // it is still closed
    CHECK(front(2) == 0);
    CHECK(front(3) == 0);
}

TEST_CASE("Models read the same however their text was saved", "[apps]") {
    const std::string obj = box_obj({0, 0, 0}, {1, 2, 3});
    for (const auto& [name, text] : {std::pair{"a.obj", obj}, {"a.STL", text_stl}, {"a.gltf", text_gltf}}) {
        const std::vector<Triangle> clean = triangles_of(model_of(name, text));
        for (const std::string& variant : as_people_save(text)) {
            CHECK(triangles_of(model_of(name, variant)) == clean);
        }
    }
    CHECK(model_of("a.gltf", text_gltf).bounds.max == glm::vec3{2, 3, 0});
    CHECK(model_of("a.obj", replaced(replaced(obj, "3\n", "3 # note\n"), " ", "\t")).bounds.max ==
          glm::vec3{1, 2, 3});
    CHECK(model_of("a.obj", replaced(obj, "box", "T\xFCr")).objects.front().name == "Tür");
}

TEST_CASE("A texture is found as its author named it, and a missing file is only a note", "[apps]") {
    const ScratchFolder folder;
    std::filesystem::create_directory(folder / "maps");
    Picture::generate({1, 2}, [](int, int y) {
        return glm::vec4{y, 0, 0, y};
    }).write_png(folder / "maps/leaf one.png");
    const std::string model = folder.write(
        "leaf.obj", "mtllib leaf.mtl\nusemtl leaf\nv 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nf 1/1 2/1 3/1\n");
    CHECK_THAT(apps::load_scene(model).notes.at(0), Catch::Contains("leaf.mtl is missing"));

    folder.write("leaf.mtl", "");
    CHECK_THAT(apps::load_scene(model).notes.at(0), Catch::Contains("leaf.mtl is empty"));

    folder.write("leaf.mtl", "newmtl leaf\nmap_Kd absent.png\n");
    CHECK_THAT(apps::load_scene(model).notes.at(0), Catch::Contains("absent.png is missing"));

    folder.write("leaf.mtl", "\xEF\xBB\xBFnewmtl leaf\r\n\tmap_Kd Maps\\Leaf One.PNG\r\n");
    const apps::Scene scene = apps::load_scene(model);
    const apps::Material& material = scene.materials.at(scene.meshes.front().material);
    CHECK(scene.notes.empty());
    CHECK(material.alpha_cutoff == 0.5F);
    CHECK(scene.textures.at(material.color_map.value_or(9)).pixels ==
          std::vector<std::uint8_t>{0, 0, 0, 0, 255, 0, 0, 255});
}

TEST_CASE("An importer that dies is an error, and one that hangs can be cancelled", "[apps]") {
    const auto die = [](const apps::Progress&) -> apps::Scene {
        std::raise(SIGKILL);
        return {};
    };
    CHECK_THROWS_WITH(apps::read_isolated("a.fbx", apps::ignore_progress, die),
                      Catch::Contains("a.fbx: it is damaged"));

    const auto hang = [](const apps::Progress&) -> apps::Scene {
        pause();
        return {};
    };
    CHECK_THROWS_WITH(apps::read_isolated(
                          "a.fbx", [](float) { throw std::runtime_error{"enough"}; }, hang),
                      "enough");
}

TEST_CASE("Real models load upright, with their objects and textures", "[apps]") {
    const auto data = shared_data("buildings");
    if (!data) {
        return;
    }
    const apps::Scene house = apps::load_scene(*data / "AC14-FZK-Haus.ifc", {.up = apps::UpAxis::z});
    CHECK(house.bounds.size().y < 0.6F * std::min(house.bounds.size().x, house.bounds.size().z));
    CHECK(std::ranges::none_of(house.objects, [](const apps::Object& object) {
        return object.name.starts_with("IfcSpace") || object.name.starts_with("IfcOpening");
    }));

    const apps::Scene engel =
        apps::load_scene(*data / "engel_house/engel_house.obj", {.up = apps::UpAxis::z});
    CHECK(triangles_of(engel).size() == Approx(15024).epsilon(0.02));
    CHECK(engel.objects.size() < 10); // not one for each of its 1,254 loose surfaces

    CHECK(apps::load_scene(*data / "../objects/egyptian_cat_statue.glb").textures.size() == 3);
}

} // namespace test::programs
