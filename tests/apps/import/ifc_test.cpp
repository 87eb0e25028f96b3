#include "apps/import/reading.hpp"
#include "import/models/ifc/curves.hpp"
#include "import/models/ifc/subtraction.hpp"
#include "support/figure.hpp"

#include <inkpass/error.hpp>

#include <numbers>
#include <sstream>

namespace test::programs {
namespace {

double volume_of_only(const apps::Scene& scene, const std::string& pattern) {
    return volume_of(triangles_of(only(scene, pattern)), {0.1, 0.2, 0.3});
}

/// What `inkpass objects` of release 1.0 printed, less the ids in the file, as an FNV-1a hash.
std::uint32_t hash_of_objects(const apps::Scene& scene, std::size_t count) {
    std::uint32_t hash = 2166136261U;
    for (std::size_t index = 0; index < count; ++index) {
        for (const char letter :
             fmt::format("{}\t{}\n", scene.objects.at(index).id, scene.objects.at(index).name)) {
            hash = (hash ^ static_cast<unsigned char>(letter)) * 16777619U;
        }
    }
    return hash;
}

/// How many elements of a table of areas there are, and how many of them a scene has within 5%.
std::pair<int, int> count_agreement(const std::filesystem::path& path, apps::Scene scene) {
    const apps::ifc::StepFile file{read_file(path)};
    for (const apps::Instance& instance : scene.withheld) {
        scene.instances.push_back(instance);
    }
    std::map<std::string, std::uint32_t> ids;
    for (const apps::Object& object : scene.objects) {
        ids[object.source_id] = object.id;
    }
    std::pair counts{0, 0};
    std::istringstream table{read_file(std::filesystem::path{path}.replace_extension(".tsv"))};
    std::string line;
    for (std::getline(table, line); std::getline(table, line);) {
        std::string entity;
        std::string kind;
        double area = 0;
        std::istringstream{line} >> entity >> kind >> area;
        entity.insert(0, "#");
        const std::uint32_t id = ids[apps::ifc::Value{file, entity}[0].string()];
        if (kind.starts_with("IfcStructural")) {
            CHECK(id == 0);
            continue;
        }
        const double found = id == 0 ? 0 : area_of(triangles_of(scene, id));
        constexpr double rounding = 0.00005; // the table has four decimals
        const bool agrees = std::abs(found - area) <= 0.05 * area + rounding;
        counts = {counts.first + 1, counts.second + (agrees ? 1 : 0)};
        if (!agrees) {
            UNSCOPED_INFO(line << ": " << found);
        }
    }
    return counts;
}

} // namespace

TEST_CASE("IFC4 is read in metres, with its openings cut and its arcs, mapped items and meshes",
          "[apps][import]") {
    const std::string text = sample("cabin.ifc");
    const apps::Scene scene = GENERATE(true, false)
                                  ? scene_from("a.ifc", text)
                                  : scene_from("a.ifczip", zip_of({{"in/Cabin.IFC", text}}));
    CHECK(volume_of_only(scene, "IfcWall") == Approx(4 * 0.2 * 3 - 0.2).epsilon(0.002));
    CHECK(volume_of_only(scene, "IfcWindow") == Approx(0.02).epsilon(0.002));
    CHECK(volume_of_only(scene, "IfcColumn") == Approx(3 * std::numbers::pi / 2).epsilon(0.005));
    CHECK(area_of(triangles_of(only(scene, "IfcSlab"))) == Approx(15));
    CHECK(glm::distance(scene.bounds.min, {-2, 0, -4}) < 1e-3F);
    CHECK(glm::distance(scene.bounds.max, {2, 3.01F, 0.1F}) < 1e-3F);
    CHECK(apps::find_objects(scene, "Room").empty());
    CHECK(apps::find_objects(scene, "IfcOpeningElement").empty());
}

TEST_CASE("IFC keeps its names, storeys, glass, north and site", "[apps][import]") {
    const apps::Scene scene = scene_from("a.ifc", sample("cabin.ifc"));
    CHECK(apps::find_objects(scene, "Südwand; it's /* long */") ==
          apps::find_objects(scene, "0000000000000000000020"));
    REQUIRE(scene.storeys.size() == 2);
    CHECK(scene.storeys[1].name == "Attic");
    CHECK(scene.storeys[1].elevation == 3);
    CHECK(scene.north == glm::vec3{1, 0, 0});
    CHECK(scene.site.value_or(apps::Geolocation{}).latitude == Approx(48.15));
    CHECK(scene.site.value_or(apps::Geolocation{}).longitude == Approx(-11.5));
    const apps::Material glass = first_material(only(scene, "Window"));
    CHECK(glass.color == inkpass::Color{0, 0.5F, 1});
    CHECK(glass.opacity == 0.25F);
}

TEST_CASE("Objects are chosen by class, name, storey, material, group and pattern", "[apps][import]") {
    const apps::Scene scene = scene_from("a.ifc", sample("cabin.ifc"));
    const auto names = [&](const char* pattern) {
        std::string found;
        for (const std::uint32_t id : apps::find_objects(scene, pattern)) {
            found += scene.objects.at(id - 1).plain_name.substr(0, 1);
        }
        std::ranges::sort(found);
        return found;
    };
    for (const auto& [pattern, initials] : {std::pair{"ifcwall", "S"},
                                            {"Brick", "S"},
                                            {"GLASS", "W"},
                                            {"Attic", "D"},
                                            {"IfcRoof", "D"},
                                            {"Ground floor", "CSWZ"},
                                            {"*o*umn", "C"},
                                            {"IfcW*", "SW"},
                                            {"Col", ""},
                                            {"", ""}}) {
        INFO(pattern);
        CHECK(names(pattern) == initials);
    }
    CHECK(only(scene, "Attic").bounds.min.y == Approx(3.01));
    CHECK(triangles_of(only(scene, "Attic"), scene.ground_id).at(0)[0].y == Approx(3.01).margin(0.01));
    CHECK(only(scene, "Ground floor").withheld.size() == 1);
    CHECK(volume_of_only(scene, "IfcSpatialZone") == Approx(volume_of_only(scene, "Column")).epsilon(0.002));
    CHECK_THAT(notes_of(scene), Catch::Contains("not physical: 1 IfcSpatialZone"));
    CHECK_THROWS_WITH(only(scene, "IfcWindoe"), Catch::Contains(R"(did you mean "IfcWindow"?)"));
}

TEST_CASE("Hiding, isolating, masks and level sections work on an IFC file", "[apps][import]") {
    const ScratchFolder folder;
    const std::string cabin = source_folder() / "tests/samples/cabin.ifc";
    const auto window = [&](std::vector<std::string> more) {
        more.insert(more.begin(), {"render", cabin, "--up", "z", "--eye", "0,-9,1.5", "--at", "0,0,1.5",
                                   "--size", "32x32", "--sky", "#00ff00", "--no-shadows"});
        return picture_from(more).at(16, 17);
    };
    const glm::vec4 sky{0, 1, 0, 1};
    const glm::vec4 pane = window({"--opaque-glass"});
    CHECK(pane.b > pane.r + 0.1F);
    const glm::vec4 sky_behind_pane = window({"--hide", "IfcColumn", "--hide", "ground"});
    CHECK(sky_behind_pane.g > sky_behind_pane.b + 0.1F);
    CHECK(sky_behind_pane != sky);
    CHECK(window({"--hide", "glass", "--hide", "IfcColumn", "--hide", "ground"}) == sky);
    CHECK(window({"--only", "IfcWall", "--no-ground"}) == sky);
    CHECK(window({"--section", "z=1.2", "--no-ground"}) == sky);
    const auto look = [&](const std::string& name) {
        return folder.write("look.json",
                            R"({"effects": [{"effect": "fill", "color": "#ff0000", "mask": {"names": [")" +
                                name + R"("]}}]})");
    };
    CHECK(window({"--look", look("IfcWindow")}) == glm::vec4{1, 0, 0, 1});
    check_one_line_refusal(
        command({"render", "house", "--size", "8x8", "--look", look("roov"), "-o", folder / "a.png"}), 1,
        "did you mean");
    check_one_line_refusal(command({"render", cabin, "--hide", "*", "-o", folder / "a.png"}), 1,
                           "nothing is left");
}

TEST_CASE("Of IFC4x3, what IFC4 also has is drawn, and a note counts the rest", "[apps][import]") {
    std::string text =
        replaced(replaced(sample("cabin.ifc"), "'IFC4'", "'IFC4X3_ADD2'"), "IFCCOLUMN", "IFCKERB");
    text = replaced(text, "#23=IFCEXTRUDEDAREASOLID", "#23=IFCSECTIONEDSOLIDHORIZONTAL");
    const apps::Scene scene = scene_from("a.ifc", text);
    CHECK(volume_of_only(scene, "IfcKerb") > 4);
    CHECK_THAT(notes_of(scene), Catch::Contains("IFCSECTIONEDSOLIDHORIZONTAL: 1 IfcWallStandardCase"));
}

TEST_CASE("A shape that crashes the kernel costs only itself", "[apps][import]") {
    const apps::Scene scene =
        scene_from("a.ifc", replaced(sample("cabin.ifc"), "$,$,4000.,200.", "$,#24,$,$"));
    CHECK(volume_of_only(scene, "IfcColumn") > 4);
    CHECK_THAT(notes_of(scene), Catch::Contains("1 IfcWallStandardCase"));
}

TEST_CASE("IFC's trimmed curves run between their ends, in their sense", "[apps][import]") {
    const apps::ifc::StepFile file{
        R"(ISO-10303-21; DATA; #1=IFCCARTESIANPOINT((0.,0.)); #2=IFCAXIS2PLACEMENT2D(#1,$);
#3=IFCELLIPSE(#2,4.,2.); #4=IFCCARTESIANPOINT((4.,0.)); #5=IFCCARTESIANPOINT((0.,2.)); #6=IFCCARTESIANPOINT((4.,4.));
#10=IFCTRIMMEDCURVE(#3,(#4),(#5),.T.,.CARTESIAN.);
#11=IFCTRIMMEDCURVE(#3,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(90.)),.F.,.PARAMETER.);
#12=IFCBSPLINECURVEWITHKNOTS(2,(#4,#6,#1),.UNSPECIFIED.,.F.,.F.,(3,3),(0.,1.),.UNSPECIFIED.);
#13=IFCCOMPOSITECURVE((#14),.F.); #14=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#13); ENDSEC;)"};
    const auto swept_area = [&](std::string_view curve) {
        apps::Ring ring = apps::ifc::flatten_curve({file, curve}, {.radians = std::numbers::pi / 180});
        ring.emplace_back(0);
        return apps::ring_normal(ring).z / 2;
    };
    CHECK(swept_area("#10") == Approx(2 * std::numbers::pi).epsilon(0.002));
    CHECK(swept_area("#11") == Approx(-6 * std::numbers::pi).epsilon(0.002));
    CHECK(swept_area("#12") ==
          Approx(8 * 2.0 / 3).epsilon(0.02)); // a parabola fills two thirds of its triangle
    CHECK_THROWS_AS(swept_area("#13"), inkpass::Error);
}

TEST_CASE("A profile that is swept around a corner stays upright, and is mitred", "[apps][import]") {
    const apps::Scene scene = scene_from(
        "a.ifc",
        replaced(sample("cabin.ifc"), "#63=IFCEXTRUDEDAREASOLID(#64,#5,#6,3000.);",
                 "#63=IFCFIXEDREFERENCESWEPTAREASOLID(#24,#5,#67,$,$,#6);#67=IFCINDEXEDPOLYCURVE(#68,$,$);"
                 "#68=IFCCARTESIANPOINTLIST3D(((5000.,0.,0.),(8000.,0.,0.),(8000.,2000.,0.)));"));
    CHECK(volume_of_only(scene, "IfcColumn") == Approx(4 * 0.2 * 5));
    CHECK(glm::distance(only(scene, "IfcColumn").bounds.size(), {3.1F, 4, 2.1F}) < 1e-4F);
}

TEST_CASE("A pipe keeps its bore around bends in any plane", "[apps][import]") {
    const auto [points, length] =
        GENERATE(std::pair{"(5000.,0.,0.),(9000.,0.,0.)", 4},
                 std::pair{"(5000.,0.,0.),(9000.,0.,0.),(9000.,0.,4000.),(9000.,4000.,4000.)", 12});
    const apps::Scene scene = scene_from(
        "a.ifc", replaced(sample("cabin.ifc"), "#63=IFCEXTRUDEDAREASOLID(#64,#5,#6,3000.);",
                          fmt::format("#63=IFCSWEPTDISKSOLID(#67,1000.,500.,$,$);#67=IFCINDEXEDPOLYCURVE(#68,"
                                      "$,$);#68=IFCCARTESIANPOINTLIST3D(({}));",
                                      points)));
    CHECK(volume_of_only(scene, "IfcColumn") == Approx(length * std::numbers::pi * 0.75).epsilon(0.005));
}

TEST_CASE("An opening that falls short of its wall's face by rounding still goes through", "[apps][import]") {
    const apps::Scene scene =
        scene_from("a.ifc", replaced(sample("cabin.ifc"), "1000.,200.", "1000.,199.99"));
    CHECK(area_of(triangles_of(only(scene, "IfcWall"))) == Approx(2 * 11 + 0.2 * (14 + 4)).epsilon(0.001));
}

TEST_CASE("Subtracting by planes leaves the right volume, also where faces lie in one plane",
          "[apps][import]") {
    const auto box = [](glm::dvec3 low, glm::dvec3 high) {
        apps::Triangles corners;
        for (const Triangle& triangle :
             triangles_of(scene_from("a.obj", box_obj(low, high), apps::UpAxis::y))) {
            corners.insert(corners.end(), triangle.begin(), triangle.end());
        }
        return corners;
    };
    const apps::Triangles wall = box({0, 0, 0}, {4, 3, 1});
    for (const auto& [low, high, volume, area] :
         {std::tuple{glm::dvec3{1, 1, -1}, glm::dvec3{2, 2, 2}, 11, 40},
          {{1, 0, 0}, {2, 2, 1}, 10, 38},
          {{4, 0, 0}, {5, 3, 1}, 12, 38},
          {{0, 0, 0}, {4, 3, 1}, 0, 0}}) {
        const apps::Triangles corners = apps::ifc::subtract_by_planes(wall, box(low, high));
        std::vector<Triangle> triangles;
        for (std::size_t first = 0; first < corners.size(); first += 3) {
            triangles.push_back({corners[first], corners[first + 1], corners[first + 2]});
        }
        CHECK(volume_of(triangles) == Approx(volume).margin(1e-6));
        CHECK(area_of(triangles) == Approx(area).margin(1e-6));
    }
}

TEST_CASE("Elements keep the ids and names of release 1.0, and new ones come after its ground",
          "[apps][import]") {
    const apps::Scene scene =
        scene_from("a.ifc", replaced(sample("old_cabin.ifc"), "IFCPRODUCTDEFINITIONSHAPE",
                                     GENERATE("IFCPRODUCTDEFINITIONSHAPE", "IFCPRODUCTREPRESENTATION")));
    std::string listed;
    for (const apps::Object& object : scene.objects) {
        listed += fmt::format("{} {}, ", object.id, object.name);
    }
    CHECK(listed == "1 IfcColumn_Unnamed_0000000000000000000030, 2 IfcWall_Wall_0000000000000000000020, 3 "
                    "ground, 4 IfcFooting_Block_0000000000000000000040, ");
}

TEST_CASE("Real files keep the ids and names of release 1.0", "[apps][import]") {
    const auto data = shared_data("field");
    if (!data) {
        return;
    }
    CHECK_THAT(apps::load_scene(*data / "../buildings/AC14-FZK-Haus.ifc").objects.at(41).name,
               Catch::Contains("Doppelbett"));
    for (const auto& [name, count, hash] : std::vector<std::tuple<const char*, std::size_t, std::uint32_t>>{
             {"buildings/AC14-FZK-Haus.ifc", 111, 0xE1632965},
             {"field/ifc/revit_duplex_ifc2x3.ifc", 216, 0xB595A134},
             {"field/ifc/tekla_ifc2x3.ifc", 2529, 0xBADDE0AA},
             {"field/gltf/terrain.glb", 36, 0x96E1AFA1},
             {"field/gltf/glass_table.glb", 6, 0x86958374},
             {"field/gltf/cubes_instanced.glb", 2, 0xAAC7D200},
             {"objects/MaterialsVariantsShoe.glb", 2, 0xAE6C43BA},
             {"buildings/cube_room/cube-room.gltf", 2, 0x7C968D01}}) {
        INFO(name);
        CHECK(hash_of_objects(apps::load_scene(data->parent_path() / name), count) == hash);
    }
}

TEST_CASE("The elements of real IFC files have the areas that web-ifc finds", "[apps][import]") {
    const auto data = shared_data("field/ifc");
    if (!data) {
        return;
    }
    std::pair all{0, 0};
    for (const auto& [name, kind, count] : {std::tuple{"sketchup_ifc4", "Ifc*", 12},
                                            {"blenderbim_ifc4", "IfcWall", 15},
                                            {"road_ifc4x3", "IfcPavement", 39},
                                            {"tekla_ifc2x3", "Ifc*", 2636},
                                            {"revit_duplex_ifc2x3", "Ifc*", 215}}) {
        INFO(name);
        const std::filesystem::path path = *data / (std::string{name} + ".ifc");
        const apps::Scene scene = apps::load_scene(path);
        CHECK(std::ssize(apps::find_objects(scene, kind)) == count);
        const auto [elements, agreeing] = count_agreement(path, scene);
        CHECK(agreeing >= 0.95 * elements);
        all = {all.first + elements, all.second + agreeing};
    }
    CHECK(figure("IFC elements within 5% of web-ifc's area", 1.0 * all.second / all.first) >= 0.99);

    CHECK(apps::find_objects(apps::load_scene(*data / "blenderbim_ifc4.ifc"), "IfcWindow").size() == 16);
    CHECK(apps::find_objects(apps::load_scene(*data / "road_ifc4x3.ifc"), "IfcKerb").size() == 27);
    const apps::Scene windows = only(apps::load_scene(*data / "revit_duplex_ifc2x3.ifc"), "IfcWindow");
    std::map<std::uint32_t, unsigned> parts;
    for (const apps::Instance& instance : windows.instances) {
        parts[instance.object_id] |=
            windows.materials[windows.meshes[instance.mesh].material].opacity < 1 ? 1U : 2U;
    }
    CHECK(apps::find_objects(windows, "IfcWindow").size() == 24);
    constexpr int skylights = 2; // the file gives them no style
    CHECK(std::ranges::count_if(parts, [](const auto& window) { return window.second == 3; }) ==
          24 - skylights);
}

} // namespace test::programs
