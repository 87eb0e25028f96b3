#include "cli/guide.hpp"

#include "import/load.hpp"

#include <inkpass/drawing/style.hpp>
#include <inkpass/look.hpp>

namespace cli {

apps::help::Guide make_guide() {
    apps::help::Guide guide;
    guide.groups = {
        {"Output",
         {"--output", "--format", "--size", "--dpi", "--scale", "--pixel-scale", "--supersample", "--tile",
          "--credit"}},
        {"Look",
         {"--look", "--set", "--material", "--style", "--hidden", "--underlay", "--raw", "--no-fusion"}},
        {"Camera",
         {"--view", "--eye", "--at", "--fov", "--ortho", "--ortho-height", "--stereo", "--eye-distance"}},
        {"Scene",
         {"--up", "--section", "--storey", "--hide", "--only", "--no-ground", "--no-textures",
          "--opaque-glass"}},
        {"Light and background", {"--sun", "--place", "--no-shadows", "--background", "--sky"}},
        {"Time and film", {"--time", "--storyline", "--turntable", "--fps", "--frames"}},
        {"Images from another renderer", {"--depth", "--depth-span", "--normal", "--ids"}},
        {"Baking", {"--views", "--resolution"}}};

    guide.examples["inkpass"] = {
        {"Draw the built-in city in ink", "inkpass render city --look ink -o city.png"},
        {"Paint a photograph", "inkpass apply photo.jpg --look watercolor -o painted.png"},
        {"See which looks there are", "inkpass looks"}};
    guide.examples["render"] = {
        {"Sketch a model", "inkpass render house.ifc --look sketch -o house.png"},
        {"Cut a floor plan at a height of 1.2",
         "inkpass render house.ifc --view plan --ortho --section 1.2 --look plan -o plan.png"},
        {"Print a map as a poster",
         "inkpass render town.osm.pbf --look blueprint --size A1 --credit -o poster.png"},
        {"Change a parameter of a look",
         "inkpass render city --look ink --set outline.wobble=2 -o city.png"}};
    guide.examples["draw"] = {{"Draw a floor plan to scale",
                               "inkpass draw house --storey ground --scale 1:100 --size A4 -o plan.pdf"},
                              {"Draw an elevation with its hidden lines dashed",
                               "inkpass draw house.ifc --view south --ortho --hidden dashed -o south.svg"}};
    guide.examples["apply"] = {
        {"Paint several photographs into a folder", "inkpass apply *.jpg --look oil -o painted/"},
        {"Ink the passes of an offline renderer",
         "inkpass apply beauty.exr --depth z.exr --normal n.exr --fov 40 --look ink -o ink.png"}};
    guide.examples["bake"] = {
        {"Bake a small imposter", "inkpass bake car.glb --views 8 --resolution 256 -o car.imposter"}};
    guide.examples["explain"] = {{"See the draws that a look becomes", "inkpass explain --look cinematic"}};
    guide.examples["effects"] = {{"List the parameters of one effect", "inkpass effects outline"}};
    guide.examples["looks"] = {
        {"Start a look of your own from a built-in one", "inkpass looks ink > mine.json"}};
    guide.examples["objects"] = {{"Find the ids to use in a mask", "inkpass objects house.ifc"}};

    guide.words["LOOK"] = inkpass::Look::builtin_names();
    guide.words["STYLE"] = inkpass::drawing::Style::builtin_names();
    guide.words["SCENE"] = apps::builtin_scene_names();
    for (const inkpass::Effect& effect : inkpass::Catalogue::builtin().effects()) {
        guide.words["EFFECT"].push_back(effect.name());
    }
    return guide;
}

} // namespace cli
