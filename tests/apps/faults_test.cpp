#include "apps/apps.hpp"

namespace test::programs {
namespace {

/// A folder with one file in it, which must still be alone and whole at the end.
struct PreciousFile {
    std::string name = "out.png";
    ScratchFolder folder{};
    std::string path = folder.write(name, "precious");

    void check() const {
        CHECK(read_file(path) == "precious");
        CHECK(std::distance(std::filesystem::directory_iterator{folder.path()}, {}) == 1);
    }
};

struct Refusal {
    std::vector<std::string> arguments;
    std::string cause;
};

} // namespace

TEST_CASE("Wrong usage exits 2 with one line", "[apps]") {
    const PreciousFile output;
    for (Refusal refusal : std::vector<Refusal>{{{"--size", "big"}, "--size"},
                                                {{"--size", "0x10"}, "limits"},
                                                {{"--size", "60000x60000"}, "limits"},
                                                {{"--eye", "1,2", "--at", "0,0,0"}, "3 numbers"},
                                                {{"--eye", "1,2,3"}, "--at"},
                                                {{"--eye", "1,2,3", "--at", "1,2,3"}, "differ"},
                                                {{"--fov", "nan"}, "--fov"},
                                                {{"--fov", "40", "--ortho"}, "excludes"},
                                                {{"--up", "x"}, "y|z"},
                                                {{"--supersample", "99"}, "1 to 8"},
                                                {{"--background", "plaid"}, "#rrggbb"},
                                                {{"--colour"}, "--colour"}}) {
        refusal.arguments.insert(refusal.arguments.begin(), {"render", "sphere", "-o", output.path});
        check_one_line_refusal(command(refusal.arguments), 2, refusal.cause);
    }
    check_one_line_refusal(command({}), 2, "command");
    check_one_line_refusal(command({"render", "-o", "picture.tif"}), 2, ".png");
    CHECK(command({"render", "--help"}).exit_code == 0);
    output.check();
}

TEST_CASE("A bad input exits 1 with one line, and leaves the output as it was", "[apps]") {
    const PreciousFile output;
    const ScratchFolder inputs;
    const auto file = [&](const char* name, const std::string& bytes) {
        return inputs.write(name, bytes).string();
    };
    random_picture({16, 16}).write_png(inputs / "whole.png");
    const std::string png = read_file(inputs / "whole.png");
    for (Refusal refusal : std::vector<Refusal>{
             {{"render", "citty"}, "built-in scene"},
             {{"render", inputs / "absent.obj"}, "No such file"},
             {{"render", inputs.path()}, "folder"},
             {{"render", file("notes.txt", "hello")}, "not a model or a map"},
             {{"render", file("empty.obj", "")}, "empty.obj: it is empty"},
             {{"render", file("points.obj", "v 0 0 0\nv 1 0 0\nv 2 0 0\nv 3 0 0\nf 1 2 3\n")}, "no surfaces"},
             {{"render", file("index.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 9\n")}, "index.obj"},
             {{"render", file("cut.glb", std::string{"glTF\2\0\0\0\xFF\xFF\0\0", 12})}, "cut.glb"},
             {{"render", file("cut.osm", R"(<osm version="0.6"><node id="1" )")}, "line 1"},
             {{"render", file("page.osm", "<html></html>")}, "page.osm"},
             {{"render", file("bare.osm", R"(<osm version="0.6"/>)")}, "no buildings"},
             {{"render", file("noise.osm.pbf", png)}, "PBF"},
             {{"render", file("cut.geojson", "{\n\"features\": [")}, "line 2"},
             {{"render", file("shift-jis.geojson", "{\"name\": \"\x83\x5C\x83\x67\"}")}, "not in UTF-8"},
             {{"render", file("list.json", "[1, 2]")}, "not GeoJSON"},
             {{"render", "sphere", "--look", "inc"}, "ink"},
             {{"render", "sphere", "--look", "ink", "--set", "outline.nothing=1"}, "nothing"},
             {{"apply", file("text.png", "hello"), "--look", "none"}, "not a PNG"},
             {{"apply", file("cut.png", png.substr(0, 200)), "--look", "none"}, "cut short"},
             {{"apply", inputs / "whole.png", "--look", "ink"}, "give --depth"}}) {
        refusal.arguments.insert(refusal.arguments.end(), {"-o", output.path});
        check_one_line_refusal(command(refusal.arguments), 1, refusal.cause);
    }
    output.check();
}

TEST_CASE("What is past a limit is refused within little memory and time", "[apps]") {
    const ScratchFolder inputs;
    const auto sparse = [&](const char* name, std::uintmax_t mebibytes) {
        std::filesystem::resize_file(inputs.write(name, "x"), mebibytes << 20U);
        return (inputs / name).string();
    };
    const std::string far_apart =
        R"({"type": "MultiPolygon", "coordinates": [[[[0,0],[0,0.001],[0.001,0]]], [[[5,0],[5,0.001],[5.001,0]]]]})";
    const std::string huge_jpeg{"\xFF\xD8\xFF\xC0\x00\x0B\x08\x7F\xFF\x7F\xFF\x01\x01\x11\x00",
                                15};                                   // 32767 square
    Picture{{65'537, 1}, glm::vec4{1}}.write_png(inputs / "long.png"); // past any driver's textures
    const std::string endless =
        R"({"version": 1, "tracks": {"camera.position": ["0 cut to 0, 2, 9", "50000 linear to 9, 2, 0"]}})";
    for (Refusal refusal : std::vector<Refusal>{
             {{"apply", inputs / "long.png", "--look", "none"}, "driver"},
             {{"render", "sphere", "--storyline", inputs.write("endless.json", endless)},
              "the limit is 1000000"},
             {{"render", sparse("large.obj", 1025)}, "limit is 1024 MiB"},
             {{"render", sparse("large.osm", 513)}, "limit is 512 MiB"},
             {{"render", sparse("large.pbf", 129)}, "limit is 128 MiB"},
             {{"render", inputs.write("deep.geojson", std::string(1'000'000, '['))}, "64 levels"},
             {{"render", inputs.write("wide.geojson", far_apart)}, "limit is 100 km"},
             {{"render", inputs.write("liar.off", "OFF\n2000000000 1 0\n0 0 0\n")}, "liar.off"},
             {{"apply", inputs.write("huge.jpg", huge_jpeg), "--look", "none"}, "268 million"}}) {
        refusal.arguments.insert(refusal.arguments.begin(), {"prlimit", "--cpu=3", "time", "-q", "-f", "%M",
                                                             "-o", inputs / "peak", program()});
        refusal.arguments.insert(refusal.arguments.end(), {"-o", inputs / "out.png"});
        check_one_line_refusal(run(refusal.arguments), 1, refusal.cause);
        CHECK(std::stol(read_file(inputs / "peak")) < 400'000); // kilobytes
    }
}

TEST_CASE("A full disk or an unwritable place leaves existing files whole", "[apps]") {
    const PreciousFile output;
    const ScratchFolder inputs;
    random_picture({64, 64}).write_png(inputs / "noise.png");
    const auto apply_to = [&](const std::string& path, const std::string& limit = "unlimited") {
        return run({"env", "MESA_SHADER_CACHE_DISABLE=true", "prlimit", "--fsize=" + limit, program(),
                    "apply", inputs / "noise.png", "--look", "none", "-o", path});
    };
    check_one_line_refusal(apply_to(output.path, "4096"), 1, "File too large");
    check_one_line_refusal(apply_to("/dev/full"), 1, "No space left");
    check_one_line_refusal(apply_to(output.folder / "absent/out.png"), 1, "No such file");
    check_one_line_refusal(apply_to(output.path + "/out.png"), 1, "Not a directory");
    output.check();
}

TEST_CASE("Ctrl-C leaves an existing picture whole, and nothing beside it", "[apps]") {
    const PreciousFile output;
    constexpr int timed_out = 124;
    CHECK(run({"timeout", "--signal=INT", "1.5", program(), "render", "city", "--look", "ink", "--size",
               "30000x30000", "-o", output.path})
              .exit_code == timed_out);
    output.check();
}

TEST_CASE("A full disk or Ctrl-C leaves an existing imposter whole, and nothing beside it", "[apps]") {
    const PreciousFile output{"out.imposter"};
    check_one_line_refusal(run({"env", "MESA_SHADER_CACHE_DISABLE=true", "prlimit", "--fsize=4096", program(),
                                "bake", "shapes", "--views", "4", "--resolution", "32", "-o", output.path}),
                           1, "File too large");
    constexpr int timed_out = 124;
    CHECK(run({"timeout", "--signal=INT", "0.7", program(), "bake", "city", "--views", "16", "--resolution",
               "2048", "-o", output.path})
              .exit_code == timed_out);
    output.check();
}

} // namespace test::programs
