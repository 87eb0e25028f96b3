#include <inkpass/effects.hpp>
#include <inkpass/storyline.hpp>

#include "support/context.hpp"
#include "support/files.hpp"
#include "support/render.hpp"

#include <catch2/catch.hpp>
#include <glm/common.hpp>

namespace {

using inkpass::IsfShader;
using inkpass::Look;
using inkpass::ShaderFile;
using test::Picture;

/// A filter with these further inputs, and these further keys in its header. Its code starts on line 2.
std::string isf(const std::string& code, const std::string& inputs = "", const std::string& keys = "") {
    return R"(/*{ "INPUTS": [{"NAME": "inputImage", "TYPE": "image"})" +
           (inputs.empty() ? "" : ", " + inputs) + "]" + (keys.empty() ? "" : ", " + keys) + " }*/\n" + code;
}

Look isf_look(const std::string& fragment, const std::string& vertex = "") {
    return test::look_of(ShaderFile{.file = IsfShader::parse(fragment, vertex)});
}

const Picture& speckles() {
    static const Picture picture = test::random_picture({16, 12});
    return picture;
}

/// The largest difference from a plain form, in 8-bit steps.
double miss(const Look& look, const std::function<glm::vec4(int x, int y)>& expected) {
    return test::difference(test::apply(look, speckles()), Picture::generate(speckles().size(), expected))
        .max;
}

glm::vec2 place_of(int x, int y) {
    return (glm::vec2{x, y} + 0.5F) / glm::vec2{speckles().size()};
}

glm::vec4 grey(float level) {
    return {glm::vec3{level}, 1};
}

const std::string scaling = isf(
    "void main() { vec2 uv = gl_FragCoord.xy / RENDERSIZE; gl_FragColor = IMG_NORM_PIXEL(inputImage, uv) * "
    "vec4(vec3(amount * opacity), 1); }",
    R"({"NAME": "amount", "TYPE": "float", "DEFAULT": 0.5, "MIN": 0, "MAX": 1}, {"NAME": "opacity", "TYPE": "float", "DEFAULT": 1})");

} // namespace

TEST_CASE("A shader file gets each type of input, and works on display-encoded values", "[shader][apis]") {
    Look look = isf_look(isf(
        R"(void main() {
        vec4 here = IMG_THIS_PIXEL(inputImage);
        gl_FragColor = vec4(on ? here.r * gain : 0.0, ink.g * at.y, float(mode) / 10.0, 1.0); })",
        R"({"NAME": "gain", "TYPE": "float", "DEFAULT": "0.5"}, {"NAME": "on", "TYPE": "bool", "DEFAULT": 0, "DEFAULT": 1},
        {"NAME": "ink", "TYPE": "color", "DEFAULT": [0, 0.8, 0]}, {"NAME": "at", "TYPE": "point2D", "DEFAULT": [0, 0.5]},
        {"NAME": "mode", "TYPE": "long", "VALUES": [2, 6], "LABELS": ["Few", "Many"]})"));
    CHECK(miss(look, [](int x, int y) {
              return glm::vec4{speckles().at(x, y).r / 2, 0.4F, 0.2F, 1};
          }) <= 0.6);
    for (const char* change :
         {"shader.on=false", "shader.ink=#00ff00", "shader.at=0,0.2", "shader.mode=Many"}) {
        look.set(change);
    }
    CHECK(miss(look, [](int, int) { return glm::vec4{0, 0.2F, 0.6F, 1}; }) <= 0.6);
    CHECK_THROWS_WITH(look.set("shader.mode=7"), Catch::Contains("2 to 6"));
    CHECK_THROWS_WITH(look.set("shader.gian=1"), Catch::Contains(R"(did you mean "gain")"));
}

TEST_CASE("A shader file that reads only its own pixel shares a draw, and one that reads others does not",
          "[shader]") {
    Look look = test::look_of(inkpass::GaussianBlur{}, inkpass::Vignette{});
    const std::size_t draws = test::plan_of(look).draws.size();
    const inkpass::Layer own = isf_look(scaling).layers[0];
    look.layers.insert(look.layers.begin() + 1, {own, own});
    CHECK(test::plan_of(look).draws.size() == draws);
    CHECK(test::plan_of(look).global_passes.empty());

    const Look moved = isf_look(
        isf("void main() { vec2 uv = isf_FragNormCoord; vec4 unused = IMG_NORM_PIXEL(inputImage, uv);"
            "uv.x = 1.0 - uv.x; gl_FragColor = IMG_NORM_PIXEL(inputImage, uv); }"));
    CHECK(miss(moved, [](int x, int y) { return speckles().at(15 - x, y); }) <= 1);
    look.layers[1] = moved.layers[0];
    CHECK(test::plan_of(look).draws.size() == draws + 1);
}

TEST_CASE("A shader file may be loose desktop GLSL", "[shader][apis]") {
    const Look look = isf_look(isf(R"(
        #version 120
        #ifdef GL_ES
        this is never read
        #endif
        #define TWICE(x) ((x) * 2)
        #define source inputImage
        uniform float TIME;
        struct Frame { float input, sample; };
        const float pi = 3, __half = .5f;
        const vec2 step = 1 / RENDERSIZE;
        float frame = RENDERSIZE.x / 16, calls;
        float distance(float a, float b, float c) { return a + b + c; }
        vec4 luma(sampler2D filter, vec2 pixel) { calls++; return texture2D(filter, pixel); }
        void effect(out float skip) { skip += 1; }
        void main() {
            float flat, list[] = {1, 2};
            effect(flat);
            Frame graph = Frame(TWICE(1), max(0, pi));
            if (gl_FragCoord.x < 2) { gl_FragColor = vec4(0, 1, 0, 1); return; }
            if (gl_FragCoord.y < 1) discard;
            gl_FragData[0] = luma(source, isf_FragNormCoord - vec2(step.x, 0));
            gl_FragColor.g = (distance(flat, list[1], calls) + distance(vec2(3, 0), vec2(0, 4))) / 10 * frame;
            gl_FragColor.b = graph.input * graph.sample * __half / 5 + 7 / 8;
        })"));
    const auto expected = [](int x, int y) {
        return x < 2   ? glm::vec4{0, 1, 0, 1}
               : y < 1 ? grey(0)
                       : glm::vec4{speckles().at(x - 1, y).r, 0.9F, 0.6F, 1};
    };
    CHECK(miss(look, expected) <= 1);
}

TEST_CASE("A shader file's globals start anew wherever another layer samples it", "[shader][apis]") {
    Look look = isf_look(
        isf("float count = 0.0; void main() { count += 0.25; gl_FragColor = vec4(vec3(count), 1.0); }"));
    look.layers.push_back({inkpass::RgbSplit{}});
    CHECK(miss(look, [](int, int) { return grey(0.25F); }) <= 0.6);
}

TEST_CASE("A shader file's derivatives are per pixel, with y upward", "[shader][apis]") {
    const test::HostFrame host{test::courtyard({16, 12})};
    inkpass::PassGraph graph{test::context()};
    graph.add(isf_look(isf("void main() { vec2 p = gl_FragCoord.xy; gl_FragColor = vec4(dFdx(p.x * 0.2), "
                           "dFdy(p.y * 0.4), fwidth(p.x * 0.6), 1); }")));
    graph.add(inkpass::BoxBlur{});
    inkpass::Frame frame = host.frame;
    frame.pixel_scale = GENERATE(1.0F, 2.0F);
    CHECK(test::difference(test::render(graph, frame), {{16, 12}, {0.2F, 0.4F, 0.6F, 1}}).max <= 1);
}

TEST_CASE("A shader file's passes write buffers of their own sizes and formats", "[shader][apis]") {
    const std::string code = R"(void main() {
        if (PASSINDEX == 0) gl_FragColor = IMG_THIS_PIXEL(inputImage) * 4.0;
        else if (PASSINDEX == 1) gl_FragColor = IMG_THIS_PIXEL(wide) / 4.0;
        else gl_FragColor = vec4(IMG_PIXEL(small, floor(gl_FragCoord.xy / 2.0) + 0.5).r, IMG_SIZE(small) / 10.0, 1.0); })";
    const std::string input = R"({"NAME": "divisor", "TYPE": "long", "DEFAULT": 2})";
    const std::string rest =
        R"x({"TARGET": "small", "WIDTH": "max(floor($WIDTH / $divisor), 1)", "HEIGHT": 6}, {}])x";
    const auto shrunk = [](const Picture& picture) {
        return [small = picture.shrunk(2)](int x, int y) {
            return glm::vec4{small.at(x / 2, y / 2).r, 0.8F, 0.6F, 1};
        };
    };
    const Look floats =
        isf_look(isf(code, input, R"("PASSES": [{"TARGET": "wide", "FLOAT": true}, )" + rest));
    CHECK(miss(floats, shrunk(speckles())) <= 1);
    const Look bytes = isf_look(isf(code, input, R"("PASSES": [{"TARGET": "wide"}, )" + rest));
    CHECK(miss(bytes, shrunk(speckles().map([](glm::vec4 color) { return glm::min(color, 0.25F); }))) <= 1);
}

TEST_CASE("A persistent buffer holds the last frame until a pass has written it", "[shader][apis]") {
    const std::string keys =
        GENERATE(R"("PASSES": [{"TARGET": "sum", "PERSISTENT": true, "FLOAT": true}, {}])",
                 R"("PERSISTENT_BUFFERS": {"sum": {"FLOAT": true}}, "PASSES": [{"TARGET": "sum"}, {}])");
    const test::HostFrame host{test::courtyard({16, 12})};
    inkpass::PassGraph graph{test::context()};
    graph.add(isf_look(isf(R"(void main() {
        float kept = IMG_NORM_PIXEL(sum, vv_FragNormCoord).r;
        gl_FragColor = PASSINDEX == 0 ? vec4(kept + 0.2) : vec4(kept, float(FRAMEINDEX) * 0.2, TIMEDELTA, 1.0); })",
                           "", keys)));
    inkpass::Frame frame = host.frame;
    for (const float count : {0.0F, 1.0F, 2.0F}) {
        frame.time = 0.2F * count;
        const Picture expected{{16, 12},
                               {0.2F * (count + 1), 0.2F * count, count == 0 ? 1.0F / 60 : 0.2F, 1}};
        CHECK(test::difference(test::render(graph, frame), expected).max <= 0.6);
    }
    graph.forget();
    CHECK(test::difference(test::render(graph, frame), {{16, 12}, {0.2F, 0, 1.0F / 60, 1}}).max <= 0.6);
}

TEST_CASE("A shader file's vertex shader runs at the corners, and may move them", "[shader][apis]") {
    const std::string fragment =
        isf("varying vec2 at[2]; void main() { gl_FragColor = vec4(at[1], isf_FragNormCoord.x, 1.0); }");
    const std::string start = "varying vec2 at[2]; void main() { isf_vertShaderInit(); at[1] = "
                              "pow(isf_FragNormCoord, vec2(3.0)).yx; ";
    // The cube is taken of 0 and 1 alone.
    CHECK(miss(isf_look(fragment, start + "}"), [](int x, int y) {
              return glm::vec4{place_of(x, y).y, place_of(x, y).x, place_of(x, y).x, 1};
          }) <= 0.6);
    CHECK(
        miss(isf_look(fragment, start + "gl_Position.w = 2.0; }"), [](int x, int y) {
            const glm::vec2 place = place_of(x, y) * 2.0F - 0.5F;
            return place == glm::clamp(place, 0.0F, 1.0F) ? glm::vec4{place.y, place.x, place.x, 1} : grey(0);
        }) <= 0.6);
    CHECK_THROWS_WITH(isf_look(fragment), Catch::Contains("shader.fs:2: no vertex shader writes"));
}

TEST_CASE("A shader file imports images, takes more as inputs, and paints over the picture if it reads none",
          "[shader]") {
    const test::ScratchFolder folder;
    const Picture other = test::random_picture(speckles().size(), 7);
    other.write_png(folder / "other.png");
    const Look imports =
        Look::read(folder.write("a.fs", isf("void main() { gl_FragColor = IMG_PIXEL(it, gl_FragCoord.xy); }",
                                            "", R"("IMPORTED": {"it": {"PATH": "other.png"}})")));
    CHECK(miss(imports, [&](int x, int y) { return other.at(x, y); }) <= 1);

    folder.write(
        "fade.fs",
        R"(/*{"INPUTS": [{"NAME": "endImage", "TYPE": "image"}, {"NAME": "startImage", "TYPE": "image"}]}*/
        void main() { gl_FragColor = mix(IMG_THIS_PIXEL(startImage), IMG_THIS_PIXEL(endImage), 0.25); })");
    const Look fade = Look::read(folder.write(
        "fade.json",
        R"({"effects": [{"effect": "shader", "inputs": {"endImage": "other.png"}, "file": "fade.fs"}]})"));
    CHECK(miss(fade, [&](int x, int y) { return glm::mix(speckles().at(x, y), other.at(x, y), 0.25F); }) <=
          1);

    CHECK(miss(isf_look("/*{}*/ void main() { gl_FragColor = vec4(1, 1, 1, 0.5); }"),
               [](int x, int y) { return (speckles().at(x, y) + 1.0F) / 2.0F; }) <= 1);
}

TEST_CASE("A shader file reads depth, normal and id by name", "[shader][apis]") {
    const test::Shot shot = test::courtyard({48, 32});
    const test::HostFrame host{shot};
    const Look look = isf_look(isf(
        R"(void main() {
        vec4 far = IMG_THIS_PIXEL(depthImage);
        gl_FragColor = vec4(far.a * far.r / 30.0, IMG_THIS_PIXEL(normal).z, IMG_PIXEL(idImage, gl_FragCoord.xy + vec2(1.3, 0)).r / 10.0, 1); })",
        R"({"NAME": "depthImage", "TYPE": "image"}, {"NAME": "normal", "TYPE": "image"}, {"NAME": "idImage", "TYPE": "image"})"));
    const Picture expected = Picture::generate(shot.size(), [&](int x, int y) {
        return glm::vec4{shot.depth.at(x, y).r / 30, std::max(shot.normal.at(x, y).z, 0.0F),
                         static_cast<float>(shot.id(x + 1, y)) / 10, 1};
    });
    CHECK(test::difference(test::render(look, host.frame), expected).max <= 1);
}

TEST_CASE("A shader file with a reach draws a tile as it draws the whole", "[shader]") {
    const Look look = Look::read(test::source_folder() / "tests/samples/fringe.fs");
    const inkpass::Plan plan = test::plan_of(look);
    REQUIRE(plan.global_passes.empty());
    REQUIRE(plan.reach == 8); // two passes, each of 3 pixels and one to interpolate

    const test::HostFrame host{test::courtyard({64, 48})};
    inkpass::Frame tile = host.frame;
    tile.region = {20, 10, 36, 30};
    tile.canvas = {{64, 48}, {20, 10}};
    CHECK(test::difference(test::render(look, tile).crop({8, 8}, {20, 14}),
                           test::render(look, host.frame).crop({28, 18}, {20, 14}))
              .max <= 1);

    CHECK_FALSE(
        test::plan_of(isf_look(isf("void main() { gl_FragColor = IMG_PIXEL(inputImage, vec2(1.0)); }")))
            .global_passes.empty());
}

TEST_CASE("A shader file's inputs are saved, animated, and kept by a new file where they fit", "[shader]") {
    const test::ScratchFolder folder;
    Look look = Look::read(folder.write("mine.fs", scaling));
    look.set("shader.inputs.opacity=2");
    look.set("shader.opacity=0.75");
    inkpass::Storyline::parse(
        R"({"tracks": {"shader.amount": ["0 cut to 0", "1 linear to 1"], "shader.inputs.opacity": ["0 cut to 3"]}})")
        .apply(0.25F, look);
    look.write(folder / "mine.json");
    CHECK_THAT(test::read_file(folder / "mine.json"), Catch::Contains(R"("file": "mine.fs")"));
    Look read = Look::read(folder / "mine.json");
    CHECK(read.layers[0].options.opacity == 0.75F);
    CHECK(miss(read, [](int x, int y) { return speckles().at(x, y) * grey(0.75F * 0.75F + 0.25F); }) <= 1);

    read.set("shader.file=" +
             folder
                 .write("next.fs",
                        isf("void main() {}",
                            R"({"NAME": "amount", "TYPE": "float"}, {"NAME": "opacity", "TYPE": "bool"})"))
                 .string());
    CHECK(std::get<float>(read.layers[0].effect.get("amount")) == 0.25F);
    CHECK_FALSE(std::get<bool>(read.layers[0].effect.get("opacity")));

    CHECK_THROWS_WITH(look.write(folder / "mine.fs"), Catch::Contains("save the look as a .json"));
    CHECK(test::read_file(folder / "mine.fs") == scaling);
    CHECK_THROWS_WITH(
        Look::read(folder.write(
            "typo.json",
            R"({"effects": [{"effect": "shader", "file": "mine.fs", "inputs": {"amont": 1}}]})")),
        Catch::Contains(R"(typo.json:1:65: shader has no input "amont": did you mean "amount")"));
    CHECK_THROWS_WITH(
        (inkpass::Effect{ShaderFile{.file = folder / "mine.fs", .inputs = {{"amount", 2.0F}}}}.check()),
        Catch::Contains("amount is 2"));
}

TEST_CASE("An error in a shader file names the file, the line and the cause", "[shader]") {
    const auto refuses = [](const std::string& fragment, const std::string& words,
                            const std::string& vertex = "") {
        CHECK_THROWS_WITH(test::apply(isf_look(fragment, vertex), speckles()), Catch::Contains(words));
    };
    refuses("void main() {}", "shader.fs:1: a shader file starts with JSON");
    refuses("// Mine\n/*{\n \"INPUTS\": [,] }*/", "shader.fs:3:13: syntax error");
    refuses(isf("", R"({"NAME": "a", "TYPE": "flaot"})"), R"(did you mean "float")");
    refuses(isf("", R"({"NAME": "a", "TYPE": "audioFFT"})"), "is sound");
    refuses(isf("", "", R"("PASSES": [{"TARGET": "a", "WIDTH": "$WIDHT"}])"), R"("WIDHT" is neither)");
    refuses(isf("void main() {}", "", R"("IMPORTED": {"a": {"PATH": "nowhere.png"}})"), "nowhere.png");
    refuses(isf("void main() {\n float a = 1.0\n\n a++; }"), R"(shader.fs:3: expected ";")");
    refuses(isf("void main() {\n gl_FragColor = vec4(TIEM); }"),
            R"(shader.fs:3: "TIEM" is not declared: did you mean "TIME")");
    refuses(isf("void main() {\n TIME = 1.0; }"), "shader.fs:3: only a variable");
    refuses(isf("float f() { return 1.0; }"), "no function main");

    // Only the driver finds these.
    refuses(isf("void unused() {\n}\n/* a\n b */ void main() {\n gl_FragColor = vec3(1.0); }"),
            "shader.fs:6: ");
    refuses(isf("in vec2 a; void main() { gl_FragColor = a.xyxy; }"),
            "shader.vs:3: ", "out vec2 a;\nvoid main() {\n a = vec3(0.0); }");
}

TEST_CASE("A shader file may come from Windows or from a web page", "[shader]") {
    const Look look = isf_look("\xEF\xBB\xBF/*{\r\n\xC2\xA0\"INPUTS\": []\r\n}*/\r\n#define ONE \\\r\n "
                               "1\r\nvoid main() {\xC2\xA0gl_FragColor = vec4(ONE); }");
    CHECK(miss(look, [](int, int) { return grey(1); }) == 0);
}

TEST_CASE("The reader of shader files has limits", "[shader]") {
    const auto repeated = [](const std::string& text, int count) {
        std::string all;
        for (int i = 0; i < count; ++i) {
            all += text;
        }
        return all;
    };
    std::string doubling = "#define m0 1\n";
    for (int i = 1; i < 60; ++i) {
        doubling += "#define m" + std::to_string(i) + repeated(" +m" + std::to_string(i - 1), 2) + "\n";
    }
    for (const std::string& text :
         {isf(doubling + "int a = m59;"), isf("int a = " + repeated("(", 9999)),
          isf("void main() " + repeated("{", 9999)), isf("#if " + repeated("-(", 9999)),
          isf("#define f(x) x\n" + repeated("f(", 99) + repeated(")", 99)), isf(repeated(" ", 300'000)),
          isf("", "", R"("PASSES": [)" + repeated("{},", 99) + "{}]"),
          isf("void main() {}", "", R"("PASSES": [{"TARGET": "a", "WIDTH": 1e7}])")}) {
        CHECK_THROWS_WITH(test::apply(isf_look(text), speckles()), Catch::Contains("limit"));
    }
}

TEST_CASE("The shaders of the manual and the example run", "[shader][manual]") {
    const test::HostFrame host{test::courtyard({24, 16})};
    const Picture plain = test::render({}, host.frame);
    const std::string page = test::read_file(test::source_folder() / "docs/shader-files.md");
    std::vector<std::string> shaders{test::read_file(test::source_folder() / "examples/shaders/riso.fs")};
    for (std::size_t at = page.find("```glsl\n"); at != std::string::npos;
         at = page.find("```glsl\n", at + 1)) {
        shaders.push_back(page.substr(at + 8, page.find("```", at + 8) - at - 8));
    }
    REQUIRE(shaders.size() > 2);
    for (const std::string& shader : shaders) {
        CHECK(test::difference(test::render(isf_look(shader), host.frame), plain).max > 8);
    }
}

TEST_CASE("A shader file keeps to its layer's mask", "[shader]") {
    const test::Shot shot = test::courtyard();
    const test::HostFrame host{shot};
    Look look = isf_look(scaling);
    look.set("shader.amount=0.25");
    look.set("shader.mask.objects=2");
    const Picture expected = Picture::generate(shot.size(), [&](int x, int y) {
        return glm::vec4{glm::vec3{shot.color.at(x, y)} * (shot.id(x, y) == 2 ? 0.25F : 1.0F), 1};
    });
    CHECK(test::difference(test::render(look, host.frame), expected).max <= 1);
}
