#include <inkpass/effects/color/lut.hpp>

#include "reference/cube_lut.hpp"
#include "support/files.hpp"
#include "support/render.hpp"
#include "support/saved_text.hpp"

#include <catch2/catch.hpp>
#include <fmt/core.h>
#include <glm/common.hpp>

namespace {

using inkpass::CubeLut;

/// In 8-bit steps, on a float target, over random colours and all greys.
double error_of_lut(const std::filesystem::path& path) {
    test::Picture picture = test::random_picture({256, 32});
    for (int level = 0; level < 256; ++level) {
        picture.pixels[level] = {glm::vec3{static_cast<float>(level) / 255}, 1};
    }
    const reference::CubeLut expected{test::read_file(path)};
    return test::difference(test::apply_raw(test::look_of(inkpass::Lut{path}), picture),
                            picture.map([&](glm::vec4 color) {
                                return glm::vec4{expected(color), 1};
                            }))
        .max;
}

std::string identity_cube(int size) {
    std::string text = fmt::format("LUT_3D_SIZE {}\n", size);
    for (int i = 0; i < size * size * size; ++i) {
        const glm::dvec3 entry = glm::dvec3{i % size, i / size % size, i / size / size} / (size - 1.0);
        text += fmt::format("{:.6f} {:.6f} {:.6f}\n", entry.r, entry.g, entry.b);
    }
    return text;
}

glm::vec4 graded(const std::string& cube, glm::vec3 color) {
    return test::apply_raw(test::look_of(inkpass::Lut{CubeLut::parse(cube)}), {{1, 1}, {color, 1}}).at(0, 0);
}

} // namespace

TEST_CASE("A LUT agrees with tetrahedral interpolation on the CPU", "[lut]") {
    const test::ScratchFolder folder;
    std::string wild = "LUT_1D_SIZE 3\nLUT_3D_SIZE 4\nDOMAIN_MIN 0.1 0 -1\nDOMAIN_MAX 0.9 2 1\n";
    for (const glm::vec4 entry : test::random_picture({3 + 64, 1}).pixels) {
        wild += fmt::format("{} {} {}\n", entry.r, entry.g, entry.b);
    }
    CHECK(error_of_lut(folder.write("wild.cube", wild)) < 0.01);
    CHECK(error_of_lut(test::source_folder() / "tests/samples/grade.cube") < 0.01);
}

TEST_CASE("Every real LUT agrees with the CPU within one step", "[lut]") {
    const auto folder = test::shared_data("luts");
    if (!folder) {
        return;
    }
    for (const auto& file : std::filesystem::directory_iterator{*folder}) {
        INFO(file.path());
        CHECK(error_of_lut(file.path()) <= 1);
        const reference::CubeLut expected{test::read_file(file.path())};
        const test::Picture picture = test::random_picture({64, 64});
        CHECK(test::difference(test::apply(test::look_of(inkpass::Lut{file.path()}), picture),
                               picture.map([&](glm::vec4 color) {
                                   return glm::vec4{glm::clamp(expected(color), 0.0, 1.0), 1};
                               }))
                  .max <= 1);
    }
}

TEST_CASE("An identity LUT changes nothing", "[lut]") {
    std::string long_curves = "LUT_1D_SIZE 4097\n";
    for (int i = 0; i <= 4096; ++i) {
        long_curves += fmt::format("{0} {0} {0}\n", i / 4096.0);
    }
    const test::Picture picture = test::random_picture({64, 64});
    for (const std::string& cube : {identity_cube(2), identity_cube(17), long_curves}) {
        CHECK(
            test::difference(test::apply(test::look_of(inkpass::Lut{CubeLut::parse(cube)}), picture), picture)
                .max == 0);
    }
}

TEST_CASE("A LUT follows Resolve's input ranges and video levels", "[lut]") {
    const std::string curves = "0 0 0\n4 4 4\n";
    const std::string cube = identity_cube(2);
    CHECK(graded("LUT_1D_SIZE 2\nLUT_1D_INPUT_RANGE -1 3\nLUT_3D_INPUT_RANGE 0 8\nLUT_3D_SIZE 2\n" + curves +
                     cube.substr(cube.find('\n')),
                 {0, 1, 2})
              .g == Approx(0.25));
    CHECK(graded("LUT_IN_VIDEO_RANGE\n" + cube, {0, 0, 0}).r == Approx(64.0 / 1023));
    CHECK(graded("LUT_OUT_VIDEO_RANGE\n" + cube, glm::vec3{940.0F / 1023}).r == Approx(1));
}

TEST_CASE("A LUT can take and give linear light", "[lut]") {
    const inkpass::Lut halve{CubeLut::parse("LUT_1D_SIZE 2\n0 0 0\n.5 .5 .5"), inkpass::Lut::Values::linear};
    CHECK(test::apply(test::look_of(halve), {{1, 1}, glm::vec4{1}}).at(0, 0).r == Approx(188.0 / 255));
}

TEST_CASE("A cube file may be saved by any editor", "[lut]") {
    const std::string cube =
        "\xEF\xBB\xBF# made by hand\r\ntitle \"No. #1\"\r\n\r\n\tlut_1d_size\t2 # two\r\n"
        "+0  0 0.\r\n5E-1\xC2\xA0.5 0.5 \r\n\r\n";
    CHECK(graded(cube, {1, 1, 1}) == glm::vec4{0.5F, 0.5F, 0.5F, 1});
}

TEST_CASE("A cube file reads the same in any encoding and under any name", "[lut]") {
    const test::ScratchFolder folder;
    const auto look = folder.write(
        "look.json",
        "{\"effects\": [{\"effect\": \"lut\", \"file\": \"f\xC3\xBCr mich/GR\xC3\x9CN 1.CUBE\"}]}");
    for (const std::string& bytes :
         test::saved_forms("TITLE \"Gr\xFCn\"\n# \xA9\nLUT_1D_SIZE 2\n0 0 0\n0.25\xA0.75 0.5\n")) {
        folder.write("f\xC3\xBCr mich/GR\xC3\x9CN 1.CUBE", bytes);
        CHECK(test::apply_raw(inkpass::Look::read(look), {{1, 1}, glm::vec4{1}}).at(0, 0) ==
              glm::vec4{0.25F, 0.75F, 0.5F, 1});
    }
}

TEST_CASE("A decimal-comma locale does not change a cube file", "[lut]") {
    const test::DecimalComma german;
    CHECK(graded("LUT_1D_SIZE 2\nLUT_1D_INPUT_RANGE 0.5 1.5\n0 0 0\n0.25 0.750 1.5e0", {1, 1, 1}) ==
          glm::vec4{0.125F, 0.375F, 0.75F, 1});
}

TEST_CASE("A cube file may have 96 MiB and no more", "[lut]") {
    const test::ScratchFolder folder;
    const auto path = folder.write("long.cube", identity_cube(2) + "# the rest is a comment");
    resize_file(path, 96U << 20U);
    CHECK_NOTHROW(CubeLut::read(path));
    resize_file(path, (96U << 20U) + 1);
    CHECK_THROWS_WITH(CubeLut::read(path),
                      Catch::Contains("long.cube: the file is too large: the limit is 96 MiB"));
}

TEST_CASE("Curves may have 65536 entries and no more", "[lut]") {
    std::string curves = "LUT_1D_SIZE 65536\nLUT_1D_INPUT_RANGE 0 32767.5\n";
    for (int i = 0; i < 65536; ++i) {
        curves += fmt::format("{0} {0} {0}\n", i % 7);
    }
    const glm::vec4 found = graded(curves, glm::vec3{4095.5F, 40'000, 65'535} / 2.0F);
    CHECK(found.r == Approx(0.5).margin(0.01));
    CHECK(found.g == Approx(2).margin(0.01));
    CHECK(found.b == Approx(1).margin(0.01));
    CHECK_THROWS_WITH(CubeLut::parse("LUT_1D_SIZE 65537"),
                      Catch::Contains("the size is 65537, but must be a whole number from 2 to 65536"));
}

TEST_CASE("A malformed cube file is refused with its line and the cause", "[lut]") {
    const auto [text, message] = GENERATE(table<std::string, std::string>({
        {"", "cube:1: a .cube file needs LUT_1D_SIZE or LUT_3D_SIZE"},
        {"# grade\n0 0 0", "cube:2: a .cube file needs LUT_1D_SIZE or LUT_3D_SIZE"},
        {"LUT_3D_SIZ 2", R"(cube:1: "LUT_3D_SIZ" is no keyword of a .cube file: did you mean "LUT_3D_SIZE")"},
        {"\nLUT_3D_SIZE 2000", "cube:2: the size is 2000, but must be a whole number from 2 to 129"},
        {"LUT_1D_SIZE 1", "cube:1: the size is 1, but"},
        {"LUT_1D_SIZE 2\nLUT_1D_SIZE 3", "cube:2: LUT_1D_SIZE is given twice"},
        {"LUT_1D_SIZE 2\nDOMAIN_MIN 0 1 0\n0 0 0", "cube:3: the domain"},
        {"LUT_1D_SIZE 2\n0 0\n1 1 1", "cube:2: the line needs 3 numbers, but has 2"},
        {"LUT_1D_SIZE 2\n0 0 0 1", "cube:2: the line needs 3 numbers, but goes on"},
        {"LUT_1D_SIZE 2\n0 0 0\n0,5 1 1", R"(cube:3: "0,5" is not a finite number: use decimal points)"},
        {"LUT_1D_SIZE 2\n0 0 0\n1 nan 1", R"(cube:3: "nan" is not a finite number)"},
        {"LUT_1D_SIZE 2\n0 0 0\nDOMAIN_MAX 1 1 1", R"(cube:3: "DOMAIN_MAX" stands within the table)"},
        {"LUT_3D_SIZE 2\n0 0 0\n1 0 0\n", "cube:3: the file ends after 2 of the 8 entries"},
        {"LUT_1D_SIZE 2\n0 0 0\n1 1 1\n1 1 1", "cube:4: the table goes on after the 2 entries"},
    }));
    CHECK_THROWS_WITH(CubeLut::parse(text), Catch::StartsWith(message));
}
