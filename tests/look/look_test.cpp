#include <inkpass/inkpass.hpp>

#include "support/files.hpp"
#include "support/render.hpp"
#include "support/saved_text.hpp"

#include <catch2/catch.hpp>

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>
#include <random>

namespace {

using namespace inkpass;
using Catch::Contains;

std::string with_layer(const std::string& members) {
    return "{ \"version\": 1,\n  \"effects\": [\n    { \"effect\": \"invert\" },\n    { " + members +
           " } ] }";
}

struct Patterned {
    File<Table> pattern;

    void declare(Declaration& effect) const {
        effect.describe("patterned", "test", "Holds a file.");
        effect.parameter("pattern", pattern, "Any image.");
    }
    Image record(Recorder& recorder) const { return recorder.input(); }
};

} // namespace

TEST_CASE("A look sets parameters and layer options") {
    Look look = Look::parse(with_layer(
        R"("effect": "fill", "color": "#ff8000", "name": "paper", "enabled": false, "input": "invert",
        "blend": "soft-light", "opacity": 0.5, "mask": {"objects": [4294967295, 7], "names": ["a"], "texture": 1, "depth": [1, 2], "invert": true, "feather": 3})"));
    const LayerOptions options{"paper",  false,
                               "invert", Blend::soft_light,
                               0.5F,     {{4294967295, 7}, {"a"}, 1, glm::vec2{1, 2}, true, 3}};
    CHECK(look.layer("paper") == Layer{Fill{{1, 128 / 255.0F, 0}}, options});
    CHECK(Look::parse(look.to_json()) == look);
}

TEST_CASE("A bad look is refused with the file and the place and the remedy") {
    const auto [text, message] = GENERATE(table<std::string, std::string>({
        {with_layer(R"("effect": "fill" "color": 1)"), ":4:30: syntax error: unexpected string literal"},
        {std::string{"// a comment"} + '\0' + "374", ":1:13: syntax error: this is a zero byte"},
        {with_layer(R"("effect": "fill",)"), ":4:23: syntax error: nothing follows this comma"},
        {with_layer(R"("effect": "fill", "opacity": NaN)"), ":4:36: syntax error: expected a finite number"},
        {with_layer(R"("effect": "fill", "color": [1, null, 0])"),
         R"("color" must be a list of numbers only, not null)"},
        {with_layer(R"("effect": "vignete")"),
         R"(:4:7: there is no effect "vignete": did you mean "vignette"?)"},
        {with_layer(R"("effect": "vignette", "strenght": 1)"),
         R"(:4:29: vignette has no parameter "strenght": did you mean "strength"?)"},
        {with_layer(R"("effect": "outline", "width": 1)"), R"(_width"?)"},
        {with_layer(R"("effect": "oclusion")"), R"(did you mean "ambient_occlusion"?)"},
        {with_layer(R"("effect": "vignette", "opacty": 1)"), R"(did you mean "opacity"?)"},
        {with_layer(R"("radius": 0.5, /* too much */ "strength": 7, "effect": "vignette")"),
         ":4:37: strength is 7, but must be from 0 to 2"},
        {with_layer(R"("effect": "vignette", "strength": "1")"), R"("strength" must be a number, not "1")"},
        {with_layer(R"("effect": "vignette", "strength": 1e99)"), "a number that fits a float"},
        {with_layer(R"("effect": "tone_mapping", "curve": "ace")"), R"(did you mean "aces"?)"},
        {with_layer(R"("effect": "fill", "color": [255, 0, 0])"), "color is 255, but must be from 0 to 1"},
        {with_layer(R"("effect": "fill", "color": "#ff00zz")"), "is not a colour"},
        {with_layer(R"("effect": "fill", "blend": "multipy")"), R"(did you mean "multiply"?)"},
        {with_layer(R"("effect": "fill", "input": "inverd")"),
         R"(:4:25: input is "inverd", but no earlier layer has that name: did you mean "invert"?)"},
        {with_layer(R"("effect": "fill", "mask": {"object": [1]})"),
         R"(:4:34: a mask has no "object": did you mean "objects"?)"},
        {with_layer(R"("effect": "fill", "mask": {"objects": [-1]})"), "a whole number from 0 to 4294967295"},
        {with_layer(R"("effect": "fill", "name": "a", "name": "b")"), R"("name" is given twice)"},
        {with_layer(R"("color": [0, 0, 0])"), R"(:4:5: a layer needs "effect")"},
        {R"({"effects": [], "future": 1, "version": 2})",
         ":1:30: version 2 is newer than this release of Inkpass reads (1)"},
        {R"({"version": 1, "efects": []})", R"(did you mean "effects"?)"},
        {"[]", ":1:1: the value must be an object"},
        {"", ":1:1: syntax error"},
        {std::string(100000, '['), "nested deeper than the limit of 32"},
    }));
    const test::ScratchFolder folder;
    const auto path = folder.write("my look.json", text);
    CHECK_THROWS_WITH(Look::read(path),
                      Catch::StartsWith(path.string() + ":") && Contains(message) && !Contains("\n"));
}

TEST_CASE("A missing or oversized look is refused by name") {
    const test::ScratchFolder folder;
    CHECK_THROWS_WITH(Look::read(folder / "none.json"), Contains("none.json: cannot open the file"));
    CHECK_THROWS_WITH(Look::read(folder.path()), Contains("a folder, not a file"));
    CHECK_THROWS_WITH(Look::named("inc"), Contains(R"(did you mean "ink"?)"));
    resize_file(folder.write("huge.json", ""), std::uintmax_t{1} << 33U);
    CHECK_THROWS_WITH(Look::read(folder / "huge.json"), Contains("too large: the limit is 8 MiB"));
    std::string layers = R"({"effect": "invert"})";
    for (int i = 0; i < 1000; ++i) {
        layers += R"(, {"effect": "invert"})";
    }
    CHECK_THROWS_WITH(Look::parse("{\"effects\": [" + layers + "]}"),
                      Contains("1001 layers, but the limit is 1000"));
}

TEST_CASE("A look reads the same however it was saved") {
    const test::ScratchFolder folder;
    for (const std::string& bytes : test::saved_forms("// mine\n{\t\"version\": 1,\n\n\"effects\": "
                                                      "[{\"effect\": \"fill\", \"name\": \"gr\xFCn\"}]}\n")) {
        CHECK(Look::read(folder.write("L\xC3\x96\xC3\x96K.JSON", bytes)) ==
              Look{{{Fill{}, {.name = "gr\xC3\xBCn"}}}});
    }
}

TEST_CASE("A look's image may have 8192 pixels a side and 256 MiB and no more") {
    const test::ScratchFolder folder;
    const auto path =
        folder.write("look.json", R"({"effects": [{"effect": "pattern_halftone", "image": "tile.png"}]})");
    test::Picture{{8193, 1}, {}}.write_png(folder / "tile.png");
    CHECK_THROWS_WITH(Look::read(path),
                      Contains("tile.png: the image is 8193x1, but the limit is 8192 a side"));
    test::Picture{{1, 8193}, {}}.write_png(folder / "tile.png");
    CHECK_THROWS_WITH(Look::read(path), Contains("the image is 1x8193"));

    test::Picture{{8192, 1}, {}}.write_png(folder / "tile.png");
    resize_file(folder / "tile.png", 256U << 20U);
    CHECK(Look::read(path).layers[0].effect.as<PatternHalftone>()->image->size().x == 8192);
    resize_file(folder / "tile.png", (256U << 20U) + 1);
    CHECK_THROWS_WITH(Look::read(path), Contains("tile.png: the file is too large: the limit is 256 MiB"));
}

TEST_CASE("Paths in a look are relative to the look wherever it is saved") {
    const test::ScratchFolder folder;
    folder.write("a/m\xC3\xBCster/p 1.png",
                 test::read_file(test::source_folder() / "tests/samples/pattern.png"));
    Catalogue catalogue;
    catalogue.add<Patterned>();
    const auto path = folder.write(
        "a/look.json",
        "{\"effects\": [{\"effect\": \"patterned\", \"pattern\": \"m\xC3\xBCster\\\\p 1.png\"}]}");
    create_directory(folder / "b");
    Look::read(path, catalogue).write(folder / "b/copy.json");
    CHECK_THAT(test::read_file(folder / "b/copy.json"), Contains("\"../a/m\xC3\xBCster/p 1.png\""));
    CHECK(Look::read(folder / "b/copy.json", catalogue).layers[0].effect.as<Patterned>()->pattern->size() ==
          glm::ivec3{8, 8, 1});

    folder.write("a/m\xC3\xBCster/p 1.png", "not a picture");
    CHECK_THROWS_WITH(Look::read(path, catalogue),
                      Contains("look.json:1:38") && Contains("not a PNG or JPEG"));
}

TEST_CASE("A look that cannot be written leaves the old file") {
    const test::ScratchFolder folder;
    const auto path = folder.write("look.json", "old");
    CHECK_THROWS_WITH(test::look_of(Vignette{9}).write(path), Contains("strength is 9"));
    CHECK_THROWS_WITH(test::look_of(Patterned{Table{{1, 1, 1}, Format::r8, {0}}}).write(path),
                      Contains("made in memory"));
    CHECK_THROWS_WITH(Look{}.write(folder / "missing/look.json"), Contains("cannot write the file"));
    CHECK(test::read_file(path) == "old");
    CHECK(std::distance(std::filesystem::directory_iterator{folder.path()}, {}) == 1);
}

TEST_CASE("A disk that fills up while a look is written leaves the old file") {
    const test::ScratchFolder folder;
    const auto path = folder.write("look.json", "old");
    const Look look = Look::named("ink");

    // A cap on the size of files cuts a write short as a full disk does. It would cut the test's report too.
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit tight{100, usual.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &tight);
    std::string message;
    try {
        look.write(path);
    } catch (const Error& error) {
        message = error.what();
    }
    setrlimit(RLIMIT_FSIZE, &usual);
    std::signal(SIGXFSZ, handler);

    CHECK(message == path.string() + ": cannot write the file: File too large");
    CHECK(test::read_file(path) == "old");
    CHECK(std::distance(std::filesystem::directory_iterator{folder.path()}, {}) == 1);
}

TEST_CASE("A look that is written to a pipe goes through it and does not replace it") {
    const test::ScratchFolder folder;
    const auto path = folder / "pipe";
    REQUIRE(mkfifo(path.c_str(), 0600) == 0);
    const int reader = open(path.c_str(), O_RDONLY | O_NONBLOCK);
    Look{}.write(path);
    std::array<char, 256> received{};
    CHECK(read(reader, received.data(), received.size() - 1) > 0);
    close(reader);
    CHECK(received.data() == Look{}.to_json());
    CHECK(is_fifo(path));
}

TEST_CASE("Assignments reach parameters and options and masks") {
    Look look{{{Vignette{}}, {Vignette{}}, {Fill{}, {.name = "a.b"}}}};
    for (const char* assignment :
         {"1.strength=.5", "1.center=0.25,1", "a.b.color=#000000", "fill.blend=add", "a.b.mask.objects=4,2",
          "2.mask.names=123456789,Rathaus", "0.enabled=false"}) {
        look.set(assignment);
    }
    const Look expected{{{Vignette{}, {.enabled = false}},
                         {Vignette{.strength = 0.5F, .center = {0.25F, 1}}},
                         {Fill{{0, 0, 0}},
                          {.name = "a.b", .blend = Blend::add, .mask = {{4, 2}, {"123456789", "Rathaus"}}}}}};
    CHECK(look == expected);
    CHECK_THROWS_WITH(look.set("vignette.strength=1"), Contains("use one's place (0 or 1)"));
    CHECK_THROWS_WITH(look.set("0.strength=0,5"), Contains("must be a number"));
    CHECK_THROWS_WITH(look.set("0.opacity=3"), Contains("from 0 to 1"));
    CHECK_THROWS_WITH(look.set("vinette.strength=1"), Contains(R"(did you mean "vignette"?)"));
    CHECK_THROWS_WITH(look.set("strength=0.5"), Contains("LAYER.PARAMETER=VALUE"));
    CHECK(look == expected);
}

TEST_CASE("A decimal-comma locale changes neither GLSL nor looks") {
    const std::string json = Look::named("blueprint").to_json();
    const std::string glsl = test::plan_of(Look::named("blueprint")).draws.back().glsl;

    const test::DecimalComma german;
    CHECK(Look::parse(json).to_json() == json);
    CHECK(test::plan_of(Look::parse(json)).draws.back().glsl == glsl);
}

TEST_CASE("A seeded mutation of a look is either refused with its place or read and written stably") {
    const std::string clean = test::read_file(test::source_folder() / "tests/samples/look_v1.json");
    std::mt19937 random{1};
    for (int i = 0; i < 2000; ++i) {
        std::string text = clean;
        text.replace(random() % text.size(), random() % 3,
                     clean.substr(random() % clean.size(), random() % 4));
        std::optional<Look> look;
        try {
            look = Look::parse(text);
        } catch (const Error& error) {
            REQUIRE_THAT(error.what(), Catch::StartsWith("look:"));
            continue;
        }
        REQUIRE(Look::parse(look->to_json()) == *look);
    }
}

TEST_CASE("A look of version 1 opens whole") {
    Look look = Look::read(test::source_folder() / "tests/samples/look_v1.json");
    REQUIRE(look.layers.size() == 5);
    CHECK(look.description == "Every kind of key in version 1.");
    CHECK(look.layer("paper").effect.as<Fill>()->color == Color{1, 0.5F, 0.25F, 0.75F});
    CHECK(look.layer("depth").effect.as<Depth>()->gradient.size() == 3);
    CHECK(look.layer("tone_mapping").effect.as<ToneMapping>()->curve == ToneMapping::Curve::agx);
    CHECK(look.layer("outline").options.mask == Mask{{2, 42}, {"Town hall"}, 0, glm::vec2{1, 250}, true, 4});
    CHECK(look.layer("noise").options ==
          LayerOptions{.enabled = false, .input = "paper", .blend = Blend::soft_light, .opacity = 0.5F});
}

namespace {

struct Recolor {
    glm::mat3 mixing{1.0F};
    glm::mat4 shift{1.0F};

    void declare(inkpass::Declaration& effect) const {
        effect.describe("recolor", "mine", "Mixes the channels.");
        effect.parameter("mixing", mixing, {-2, 2}, "What goes where.");
        effect.parameter("shift", shift, {-2, 2}, "What follows.");
    }
    inkpass::Image record(inkpass::Recorder& recorder) const {
        return recorder.filter(
            {"recolor.glsl", "vec4 effect(ivec2 pixel) { return shift * vec4(mixing * source.rgb, 1.0); }"});
    }
};

} // namespace

TEST_CASE("A declared matrix is rows in a look, and a matrix in GLSL", "[look][matrix]") {
    inkpass::Catalogue catalogue;
    catalogue.add<Recolor>();
    inkpass::Look look = inkpass::Look::parse(
        R"({"effects": [{"effect": "recolor", "mixing": [[0, 1, 0], [0, 0, 0], [2, 0, 0]]}]})", catalogue);
    CHECK(look.layers[0].effect.as<Recolor>()->mixing[0][2] == 2);
    const inkpass::Look before = look;
    look.set("recolor.shift=[[1,0,0,0], [0,1,0,0.5], [0,0,1,0], [0,0,0,1]]");
    CHECK(look != before);
    CHECK(inkpass::Look::parse(look.to_json(), catalogue) == look);
    CHECK(test::apply_raw(look, {{2, 2}, {0.125F, 0.75F, 1, 1}}).at(0, 0) ==
          glm::vec4{0.75F, 0.5F, 0.25F, 1});

    CHECK_THROWS_WITH(look.set("recolor.mixing=[[1,0],[0,1]]"), Catch::Contains("3 rows of 3"));
    look.layers[0].effect.as<Recolor>()->shift[3][3] = 9;
    CHECK_THROWS_WITH(look.layers[0].effect.check(), Catch::Contains("shift is 9"));
}
