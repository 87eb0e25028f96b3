#include "apps/import/reading.hpp"

namespace test::programs {
namespace {

/// A square that is red from the south and blue from the north, with its two sides cut along different
/// diagonals.
const std::string two_sided_collada = R"(<COLLADA version="1.4.1"><asset><up_axis>Z_UP</up_axis></asset>
<library_effects><effect id="r"><profile_COMMON><technique><lambert><diffuse><color>1 0 0 1</color></diffuse></lambert></technique></profile_COMMON></effect>
<effect id="b"><profile_COMMON><technique><lambert><diffuse><color>0 0 1 1</color></diffuse></lambert></technique></profile_COMMON></effect></library_effects>
<library_materials><material id="red"><instance_effect url="#r"/></material><material id="blue"><instance_effect url="#b"/></material></library_materials>
<library_geometries><geometry id="g"><mesh><source id="s"><float_array id="a" count="12">0 0 0 2 0 0 2 0 3 0 0 3</float_array>
<technique_common><accessor source="#a" count="4" stride="3"><param name="X"/><param name="Y"/><param name="Z"/></accessor></technique_common></source>
<vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
<triangles count="2" material="front"><input semantic="VERTEX" source="#v" offset="0"/><p>0 1 2 0 2 3</p></triangles>
<triangles count="2" material="back"><input semantic="VERTEX" source="#v" offset="0"/><p>3 1 0 3 2 1</p></triangles></mesh></geometry></library_geometries>
<library_visual_scenes><visual_scene id="w"><node><instance_geometry url="#g"><bind_material><technique_common>
<instance_material symbol="front" target="#red"/><instance_material symbol="back" target="#blue"/>
</technique_common></bind_material></instance_geometry></node></visual_scene></library_visual_scenes>
<scene><instance_visual_scene url="#w"/></scene></COLLADA>)";

std::string wedges_3mf() {
    return zip_of({{"3D/3dmodel.model", sample("wedges.model")}});
}

/// How many pixels differ clearly from both the one to their left and the one to their right.
int count_specks(const Picture& picture) {
    int specks = 0;
    for (int y = 0; y < picture.height; ++y) {
        for (int x = 0; x < picture.width; ++x) {
            const auto differs = [&](int step) {
                return glm::distance(picture.at(x, y), picture.at(x + step, y)) > 0.1F;
            };
            specks += differs(-1) && differs(1) ? 1 : 0;
        }
    }
    return specks;
}

} // namespace

TEST_CASE("Each side of SketchUp's twin faces shows its own material", "[apps][import]") {
    const ScratchFolder folder;
    const std::string path = folder.write("a.dae", two_sided_collada);
    CHECK(middle_of(path, "20,10").b == 0);
    CHECK(middle_of(path, "200,10").r == 0);
    CHECK(triangles_of(scene_from("a.dae", replaced(two_sided_collada, "#blue", "#red"))).size() == 2);
}

TEST_CASE("A KMZ archive gives its Collada model, and where that stands", "[apps][import]") {
    const apps::Scene scene =
        scene_from("a.kmz", zip_of({{"doc.kml", R"(<kml><Placemark><Model><Location><latitude>40</latitude>
<longitude>-105</longitude></Location><Link><href>models/my%20house.dae</href></Link></Model></Placemark></kml>)"},
                                    {"models/a decoy.dae", ""},
                                    {"models/My House.dae", two_sided_collada}}));
    CHECK(scene.bounds.max.y == 3);
    CHECK(scene.site.value_or(apps::Geolocation{}).longitude == -105);
}

TEST_CASE("3MF stands on Z, with its components and colours", "[apps][import]") {
    const apps::Scene scene = scene_from("a.3mf", wedges_3mf());
    CHECK(scene.bounds.max == glm::vec3{7, 3, 4});
    CHECK(apps::find_objects(scene, "Object_2") == apps::find_objects(scene, "Wedge"));
    CHECK(glm::distance(scene.meshes.at(0).colors.at(0), {1, 0, 0, 1}) < 1e-6F);
}

TEST_CASE("PLY is drawn in its vertices' colours", "[apps][import]") {
    const ScratchFolder folder;
    const glm::vec4 middle = middle_of(folder.write(
        "a.ply",
        "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\n"
        "property uchar red\nproperty uchar green\nproperty uchar blue\nelement face 1\nproperty list uchar "
        "int vertex_indices\nend_header\n"
        "0 0 0 0 200 0\n1 0 0 0 200 0\n1 1 0 0 200 0\n0 1 0 0 200 0\n4 0 1 2 3\n"));
    CHECK(middle.g > 0.5F);
    CHECK(middle.r == 0);
}

TEST_CASE("Where the format has no up axis, the exporter or the shape tells it, unless the user does",
          "[apps][import]") {
    const std::string box = box_obj({0, 0, 0}, {1, 2, 3});
    const apps::Scene rhino = scene_from("a.obj", "# Rhino\n" + box);
    CHECK(rhino.bounds.max.y == 3);
    CHECK_THAT(notes_of(rhino), Catch::Contains("Z is taken as up, because Rhino"));
    CHECK(scene_from("a.obj", "# Rhino\n" + box, apps::UpAxis::y).bounds.max.y == 2);
    CHECK(scene_from("a.obj", box).bounds.max.y == 2);

    const std::string tower_on_z = box_obj({0, 0, 0}, {4, 4, 1}) + box_obj({1, 1, 1}, {2, 2, 7});
    const std::string tower_on_y = box_obj({0, 0, 0}, {4, 1, 4}) + box_obj({1, 1, 1}, {2, 7, 2});
    CHECK(scene_from("a.obj", tower_on_z).bounds.max.y == 7);
    CHECK(scene_from("a.obj", "# Rhino\n" + tower_on_y).bounds.max.y == 7);

    const ScratchFolder folder;
    CHECK(command({"render", folder.write("a.obj", tower_on_z), "--eye", "9,9,9", "--at", "0,0,0", "--size",
                   "8x8", "-o", folder / "a.png"})
              .errors.empty());
}

TEST_CASE("A format that is not read is named, with what to export instead", "[apps][import]") {
    for (const auto& [name, format] : {std::pair{"a.STEP", "a STEP file"},
                                       {"a.stp", "a STEP file"},
                                       {"a.3dm", "3dm"},
                                       {"a.skp", "SKP"},
                                       {"a.rvt", "RVT"},
                                       {"a.dwg", "DWG"}}) {
        CHECK_THROWS_WITH(scene_from(name, "ISO-10303-21;"),
                          Catch::Contains(format) && Catch::Contains("export"));
    }
}

TEST_CASE("Every reader refuses a file that is cut short, and an archive that unpacks past the limit",
          "[apps][import]") {
    for (const auto& [name, bytes] :
         std::map<std::string, std::string>{{"a.ifc", sample("cabin.ifc")},
                                            {"a.ifczip", zip_of({{"a.ifc", sample("cabin.ifc")}})},
                                            {"a.gltf", sample("sails.gltf")},
                                            {"a.gml", sample("barn.gml")},
                                            {"a.json", sample("barn.city.json")},
                                            {"a.3mf", wedges_3mf()},
                                            {"a.kmz", zip_of({{"a.dae", two_sided_collada}})}}) {
        for (const std::size_t length : {bytes.size() / 5, bytes.size() / 2, bytes.size() - 30}) {
            INFO(name << " of " << length);
            CHECK_THROWS_WITH(scene_from(name, bytes.substr(0, length)),
                              Catch::Contains(name) && Catch::Contains("cut short"));
        }
    }
    for (const char* name : {"a.ifczip", "a.3mf", "a.kmz"}) {
        CHECK_THROWS_WITH(scene_from(name, zip_of({{"a", "a"}, {"b", "b"}}, 600'000'000)),
                          Catch::Contains("limit of 1 GiB"));
    }
}

TEST_CASE("IFC, glTF and city models read the same however their text was saved", "[apps][import]") {
    for (const char* name : {"cabin.ifc", "sails.gltf", "barn.gml", "barn.city.json"}) {
        const std::vector<Triangle> clean = triangles_of(scene_from(name, sample(name)));
        for (const std::string& variant : as_people_save(sample(name))) {
            CHECK(triangles_of(scene_from(name, variant)) == clean);
        }
    }
}

TEST_CASE("Real files of SketchUp, Rhino, 3MF and STEP give their right values", "[apps][import]") {
    const auto data = shared_data("field/other");
    if (!data) {
        return;
    }
    const Picture roof = picture_from({"render", *data / "sketchup_house.dae", "--size", "320x200",
                                       "--supersample", "1", "--view", "30,60", "--no-shadows"});
    CHECK(count_specks(roof.crop({130, 80}, {60, 40})) < 60 * 40 / 50);
    const apps::Scene car = apps::load_scene(*data / "sketchup_car.kmz");
    CHECK(car.bounds.size().y < std::min(car.bounds.size().x, car.bounds.size().z));
    CHECK(first_material(car).opacity == 1);
    const glm::vec3 part = apps::load_scene(*data / "part.3MF").bounds.size();
    CHECK(part.y < std::min(part.x, part.z));
    CHECK(apps::load_scene(*data / "pyramids.3mf").objects.size() >= 9 + 1);
    CHECK_THROWS_WITH(apps::load_scene(*data / "part.STEP"),
                      Catch::Contains("STEP file") && Catch::Contains("export STL"));
    CHECK(apps::up_axis_of(apps::load_scene(*data / "../../buildings/engel_house/engel_house.obj")) ==
          apps::UpAxis::z);
    CHECK(apps::up_axis_of(apps::load_scene(*data / "../../city/munich_altstadt/munich_altstadt.obj")) ==
          apps::UpAxis::y);
}

} // namespace test::programs
