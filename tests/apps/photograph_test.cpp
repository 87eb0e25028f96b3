#include "apps/apps.hpp"
#include "import/images/image_writer.hpp"

#include <stb_image.h>
#include <stb_image_write.h>

#include <map>

namespace test::programs {
namespace {

/// The pixels as a second decoder reads them, at 16 bits.
std::vector<std::uint16_t> deep_pixels(const std::filesystem::path& path) {
    glm::ivec2 size{};
    const std::unique_ptr<stbi_us, void (*)(void*)> pixels{
        stbi_load_16(path.c_str(), &size.x, &size.y, nullptr, 4), stbi_image_free};
    REQUIRE(pixels);
    return {pixels.get(), pixels.get() + 4 * size.x * size.y};
}

template <typename... Numbers>
std::string bytes_of(Numbers... numbers) {
    return (std::string{reinterpret_cast<const char*>(&numbers), sizeof numbers} + ...);
}

/// An uncompressed OpenEXR file of floats, as its specification lays it out. Row 0 is the top.
std::string exr_file(glm::ivec2 size,
                     const std::map<std::string, std::function<float(int x, int y)>>& channels) {
    const auto attribute = [](const std::string& name, const std::string& type, const std::string& value) {
        return name + '\0' + type + '\0' + bytes_of(static_cast<int>(value.size())) + value;
    };
    std::string list;
    for (const auto& channel : channels) {
        list += channel.first + '\0' + bytes_of(2, 0, 1, 1);
    }
    const std::string window = bytes_of(0, 0, size.x - 1, size.y - 1);
    std::string file = bytes_of(20000630, 2) + attribute("channels", "chlist", list + '\0') +
                       attribute("compression", "compression", {'\0'}) +
                       attribute("dataWindow", "box2i", window) +
                       attribute("displayWindow", "box2i", window) + '\0';
    const std::size_t first_row = file.size() + 8 * static_cast<std::size_t>(size.y);
    std::string rows;
    for (int y = 0; y < size.y; ++y) {
        file += bytes_of(std::uint64_t{first_row + rows.size()});
        rows += bytes_of(y, 4 * size.x * static_cast<int>(channels.size()));
        for (const auto& channel : channels) {
            for (int x = 0; x < size.x; ++x) {
                rows += bytes_of(channel.second(x, y));
            }
        }
    }
    return file + rows;
}

std::string look_file(const ScratchFolder& folder, const std::string& layers) {
    return folder.write("look.json", R"({"version": 1, "effects": [)" + layers + "]}");
}

} // namespace

TEST_CASE("apply with no look keeps every bit, of hidden colours and of 16-bit images too", "[apps]") {
    const ScratchFolder folder;
    for (const apps::Sample sample : {apps::Sample::uint8, apps::Sample::uint16}) {
        apps::Image image{{256, 256}, sample, true};
        for (std::size_t index = 0; index < image.bytes.size(); ++index) {
            image.bytes[index] = static_cast<std::uint8_t>(index * 2654435761U >> 13U);
        }
        apps::write_image(folder / "in.png", image);
        REQUIRE(command({"apply", folder / "in.png", "--look", "none", "-o", folder / "out.png"}).exit_code ==
                0);
        CHECK((deep_pixels(folder / "out.png") == deep_pixels(folder / "in.png")));
    }
}

TEST_CASE("All of PngSuite passes through unchanged", "[apps]") {
    const auto suite = shared_data("images/pngsuite");
    if (!suite) {
        return;
    }
    const ScratchFolder folder;
    std::vector<std::string> images;
    for (const auto& entry : std::filesystem::directory_iterator{*suite}) {
        images.push_back(entry.path());
    }
    std::vector<std::string> arguments{"apply", "--look", "none", "-o", folder.path()};
    arguments.insert(arguments.end(), images.begin(), images.end());
    CHECK(command(arguments).errors.empty());
    CHECK(images.size() == 161);
    for (const std::filesystem::path image : images) {
        INFO(image);
        CHECK((deep_pixels(folder / image.filename()) == deep_pixels(image)));
    }
}

TEST_CASE("A JPEG comes out upright in each of its eight orientations", "[apps]") {
    const ScratchFolder folder;
    std::vector<std::uint8_t> grey(std::size_t{32} * 16);
    std::fill_n(grey.begin(), 8, 255); // a mark along the start of the first row
    stbi_write_jpg((folder / "plain.jpg").c_str(), 32, 16, 1, grey.data(), 100);
    const std::string plain = read_file(folder / "plain.jpg");

    // Where the fifth stored pixel belongs, by the table of the Exif standard.
    constexpr std::array<glm::ivec2, 8> marks{
        {{4, 0}, {27, 0}, {27, 15}, {4, 15}, {0, 4}, {15, 4}, {15, 27}, {0, 27}}};
    for (int orientation = 1; orientation <= 8; ++orientation) {
        const std::string exif =
            std::string{"\xFF\xE1\0\x22"
                        "Exif\0\0II*\0",
                        14} +
            bytes_of(8, std::uint16_t{1}, std::uint16_t{0x112}, std::uint16_t{3}, 1, orientation, 0);
        const apps::Image image =
            apps::read_image(folder.write("turned.jpg", plain.substr(0, 2) + exif + plain.substr(2)));
        INFO(orientation);
        REQUIRE(image.size == (orientation < 5 ? glm::ivec2{32, 16} : glm::ivec2{16, 32}));
        CHECK(image.at(marks.at(orientation - 1).x, marks.at(orientation - 1).y).r > 200);
    }
    CHECK_THROWS_WITH(apps::decode_image(plain.substr(0, plain.size() - 20), "cut.jpg"),
                      Catch::Contains("cut short"));
}

TEST_CASE("A real photograph that was stored on its side comes out upright", "[apps]") {
    if (const auto images = shared_data("images")) {
        const Picture turned = picture_from({"apply", *images / "exif_landscape_6.jpg", "--look", "none"});
        CHECK(difference(turned, Picture::read_png(*images / "exif_landscape_1.jpg")).mean < 4);
    }
}

TEST_CASE("OpenEXR is linear light, unless it is taken raw", "[apps]") {
    const ScratchFolder folder;
    const auto ramp = [](int, int y) { return y == 0 ? 0.2140F : 4.0F; };
    const auto zero = [](int, int) { return 0.0F; };
    const std::string image =
        folder.write("in.exr", exr_file({2, 2}, {{"R", ramp}, {"G", zero}, {"B", zero}}));
    const Picture shown = picture_from({"apply", image, "--look", "none"});
    CHECK(shown.at(0, 1).r == Approx(0.5).margin(0.003));
    CHECK(shown.at(0, 0) == glm::vec4{1, 0, 0, 1});
    CHECK(picture_from({"apply", image, "--look", "none", "--raw"}).at(0, 1).r ==
          Approx(0.214).margin(0.003));
}

TEST_CASE("apply takes depth, normals and ids from an offline renderer", "[apps]") {
    const ScratchFolder folder;
    constexpr glm::ivec2 size{16, 16};
    Picture{size, {0, 0, 0, 1}}.write_png(folder / "beauty.png");
    const std::string depth =
        folder.write("depth.exr", exr_file(size, {{"ViewLayer.Depth.Z", [](int, int y) {
                                                       return y < 4 ? 1e10F : y < 8 ? 20.0F : 5.0F;
                                                   }}}));
    Picture::generate(size, [](int x, int) {
        return glm::vec4{0, x < 8 ? 0 : 1, 0, 1};
    }).write_png(folder / "ids.png");
    const std::string masks =
        look_file(folder, R"({"effect": "fill", "color": "#ff0000", "mask": {"depth": [10, 30]}},
        {"effect": "fill", "color": "#0000ff", "blend": "add", "mask": {"objects": [65280]}})");
    const Picture masked = picture_from({"apply", folder / "beauty.png", "--look", masks, "--depth", depth,
                                         "--ids", folder / "ids.png"})
                               .flipped();
    CHECK(masked.at(2, 2) == glm::vec4{0, 0, 0, 1});
    CHECK(masked.at(2, 6) == glm::vec4{1, 0, 0, 1});
    CHECK(masked.at(12, 12) == glm::vec4{0, 0, 1, 1});

    // Seen level in a Z-up world, a floor's normal points up the picture.
    Picture{size, {0.5F, 0.5F, 1, 1}}.write_png(folder / "normal.png");
    const Picture normals = picture_from(
        {"apply", folder / "beauty.png", "--look", look_file(folder, R"({"effect": "normals"})"), "--depth",
         depth, "--normal", folder / "normal.png", "--up", "z", "--eye", "0,-5,0", "--at", "0,0,0"});
    CHECK(glm::distance(normals.at(8, 2), glm::vec4{0.5F, 1, 0.5F, 1}) < 0.02F);

    Picture{{8, 8}, {0, 0, 0, 1}}.write_png(folder / "small.png");
    check_one_line_refusal(command({"apply", folder / "small.png", "--look", "none", "--depth", depth, "-o",
                                    folder / "out.png"}),
                           1, "16x16");
}

TEST_CASE("Among many images, a bad one costs no other, and none replaces its original", "[apps]") {
    const ScratchFolder folder;
    random_picture({8, 8}).write_png(folder / "good.png");
    const std::string invert = look_file(folder, R"({"effect": "invert"})");
    const Outcome outcome = command({"apply", folder.write("bad.jpg", "no"), folder / "good.png", "--look",
                                     invert, "-o", folder / "new"});
    CHECK(outcome.exit_code == 1);
    CHECK_THAT(outcome.errors, Catch::Contains("bad.jpg") && Catch::Contains("1 of 2"));
    const Picture negative = random_picture({8, 8}).map([](glm::vec4 pixel) {
        return glm::vec4{1.0F - glm::vec3{pixel}, 1.0F};
    });
    CHECK(difference(Picture::read_png(folder / "new/good.png"), negative).max <= 1);
    check_one_line_refusal(command({"apply", folder / "good.png", "--look", invert, "-o", folder.path()}), 1,
                           "its own original");
}

} // namespace test::programs
