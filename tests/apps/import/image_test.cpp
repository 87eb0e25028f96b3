#include "apps/import/reading.hpp"
#include "import/images/image_writer.hpp"
#include "render/view_fit.hpp"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfOutputFile.h>
#include <ImfRgbaFile.h>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <lcms2.h>
#include <turbojpeg.h>

namespace test::programs {
namespace {

std::string bytes_of_profile(cmsHPROFILE profile) {
    cmsUInt32Number size = 0;
    cmsSaveProfileToMem(profile, nullptr, &size);
    std::string bytes(size, '\0');
    cmsSaveProfileToMem(profile, bytes.data(), &size);
    cmsCloseProfile(profile);
    return bytes;
}

/// Of linear grey, or of linear light with sRGB's primaries, but with red and blue swapped.
std::string linear_profile(bool grey) {
    const cmsCIExyY white{0.3127, 0.329, 1};
    const cmsCIExyYTRIPLE primaries{{0.15, 0.06, 1}, {0.3, 0.6, 1}, {0.64, 0.33, 1}};
    cmsToneCurve* line = cmsBuildGamma(nullptr, 1);
    const std::array curves{line, line, line};
    cmsHPROFILE profile = grey ? cmsCreateGrayProfile(cmsD50_xyY(), line)
                               : cmsCreateRGBProfile(&white, &primaries, curves.data());
    cmsFreeToneCurve(line);
    return bytes_of_profile(profile);
}

/// Of a press on which only black ink shows, and darkens evenly from white to L* = 0.
std::string black_press_profile() {
    cmsHPROFILE profile = cmsCreateProfilePlaceholder(nullptr);
    cmsSetProfileVersion(profile, 2.1);
    cmsSetDeviceClass(profile, cmsSigOutputClass);
    cmsSetColorSpace(profile, cmsSigCmykData);
    cmsSetPCS(profile, cmsSigLabData);
    std::vector<cmsUInt16Number> table;
    for (int corner = 0; corner < 16; ++corner) {
        table.insert(table.end(),
                     {static_cast<cmsUInt16Number>(corner % 2 == 0 ? 0xFF00 : 0), 0x8000, 0x8000});
    }
    cmsPipeline* pipeline = cmsPipelineAlloc(nullptr, 4, 3);
    cmsPipelineInsertStage(pipeline, cmsAT_END, cmsStageAllocCLut16bit(nullptr, 2, 4, 3, table.data()));
    cmsWriteTag(profile, cmsSigAToB0Tag, pipeline);
    cmsPipelineFree(pipeline);
    return bytes_of_profile(profile);
}

std::string plain_jpeg(glm::vec<4, std::uint8_t> pixel, int format, const std::string& profile) {
    const std::vector pixels(64, pixel);
    std::string bytes(4096, '\0');
    auto* data = reinterpret_cast<unsigned char*>(bytes.data());
    unsigned long size = bytes.size();
    tjhandle codec = tjInitCompress();
    tjCompress2(codec, &pixels[0].x, 8, 0, 8, format, &data, &size, TJSAMP_444, 100, TJFLAG_NOREALLOC);
    tjDestroy(codec);
    const std::size_t length = profile.size() + 16;
    const std::string segment = std::string{"\xFF\xE2"} + static_cast<char>(length >> 8U) +
                                static_cast<char>(length) + std::string{"ICC_PROFILE\0\1\1", 14} + profile;
    return bytes.substr(0, size).insert(2, profile.empty() ? "" : segment);
}

bool is_near(glm::vec4 pixel, glm::vec3 expected, float tolerance) {
    UNSCOPED_INFO(pixel.r << ' ' << pixel.g << ' ' << pixel.b);
    return glm::all(glm::lessThanEqual(glm::abs(glm::vec3{pixel} - expected), glm::vec3{tolerance}));
}

/// Channels of one value each, in the middle 4x4 of a picture of 8x8.
void write_layers(const std::filesystem::path& path, const std::map<std::string, float>& channels) {
    Imf::Header header{Imath::Box2i{{0, 0}, {7, 7}}, Imath::Box2i{{2, 2}, {5, 5}}};
    Imf::FrameBuffer slices;
    std::map<std::string, std::vector<float>> rows;
    for (const auto& [name, value] : channels) {
        header.channels().insert(name, Imf::Channel{Imf::FLOAT});
        rows[name].assign(8, value);
        slices.insert(name,
                      Imf::Slice{Imf::FLOAT, reinterpret_cast<char*>(rows[name].data()), sizeof value, 0});
    }
    Imf::OutputFile file{path.c_str(), header};
    file.setFrameBuffer(slices);
    file.writePixels(4);
}

} // namespace

TEST_CASE("A colour profile is applied to a photograph, of CMYK too, but not to raw numbers",
          "[apps][import]") {
    const ScratchFolder folder;
    const auto color = [&](glm::vec<4, std::uint8_t> pixel, int format, const std::string& profile,
                           bool raw = false) {
        return apps::read_image(folder.write("a.jpg", plain_jpeg(pixel, format, profile)), {.raw = raw})
            .at(4, 4);
    };
    CHECK(is_near(color({128, 55, 55, 0}, TJPF_RGBX, linear_profile(false)), {128, 128, 188},
                  2)); // 55 is 0.216 of the light
    CHECK(is_near(color({128, 55, 55, 0}, TJPF_RGBX, linear_profile(false), true), {128, 55, 55}, 1));
    CHECK(is_near(color({55, 55, 55, 0}, TJPF_RGBX, linear_profile(true)), {128, 128, 128}, 1));
    CHECK(is_near(color({0, 255, 255, 255}, TJPF_CMYK, ""), {0, 255, 255}, 2));
    CHECK(
        is_near(color({0, 255, 255, 128}, TJPF_CMYK, black_press_profile()), {119, 119, 119}, 3)); // L* = 50
    CHECK_THAT(apps::read_image(folder.write("a.jpg", plain_jpeg({}, TJPF_RGBX, "rubbish"))).note,
               Catch::Contains("ignored"));
}

TEST_CASE("One layered OpenEXR file gives colour, depth, normals and ids, in its display window",
          "[apps][import]") {
    const ScratchFolder folder;
    const std::string path = folder / "a.exr";
    write_layers(path, {{"View.AO.R", 9},
                        {"View.AO.G", 9},
                        {"View.AO.B", 9},
                        {"View.Combined.R", 1},
                        {"View.Combined.G", 0},
                        {"View.Combined.B", 0},
                        {"View.Depth.Z", 12},
                        {"View.IndexOB.X", 7},
                        {"View.Mist.Z", 0.5F},
                        {"View.Normal.X", 0},
                        {"View.Normal.Y", 0},
                        {"View.Normal.Z", 1}});
    CHECK(apps::read_image(path).size == glm::ivec2{8, 8});
    CHECK(is_near(apps::read_image(path).at(2, 5), {1, 0, 0}, 0));
    CHECK(is_near(apps::read_image(path).at(1, 5), {0, 0, 0}, 0));
    CHECK(apps::read_image(path, {.pass = apps::Pass::depth}).at(3, 3).r == 12);
    CHECK(is_near(apps::read_image(path, {.pass = apps::Pass::normal}).at(3, 3), {0, 0, 1}, 0));
    CHECK(apps::read_image(path + ":Mist", {.pass = apps::Pass::depth}).at(3, 3).r == 0.5F);
    CHECK_THROWS_WITH(apps::read_image(path + ":Fog"), Catch::Contains("View.Mist"));

    const std::string look = folder.write(
        "look.json",
        R"({"effects": [{"effect": "fill", "color": "#0000ff", "mask": {"objects": [7], "depth": [11, 13]}}]})");
    CHECK(picture_from({"apply", path, "--look", look}).at(3, 3) == glm::vec4{0, 0, 1, 1});
}

TEST_CASE("OpenEXR of luminance and chroma has its colour", "[apps][import]") {
    const ScratchFolder folder;
    {
        const std::vector<Imf::Rgba> row(16, Imf::Rgba{1.0F, 0.1F, 0.1F});
        Imf::RgbaOutputFile file{(folder / "a.exr").c_str(), 16, 16, Imf::WRITE_YC};
        file.setFrameBuffer(row.data(), 1, 0);
        file.writePixels(16);
    }
    CHECK(is_near(apps::read_image(folder / "a.exr").at(8, 8), {1, 0.1F, 0.1F}, 0.03F));
}

TEST_CASE("The camera's turn is found from world normals and depth, with only two planes in view",
          "[apps][import]") {
    const glm::mat3 view{glm::rotate(glm::mat4{1.0F}, 2.0F, {1, 2, 3})};
    apps::Image normals{{32, 32}, apps::Sample::float32, false};
    apps::Image distances = normals;
    for (int y = 0; y < 32; ++y) {
        for (int x = 0; x < 32; ++x) {
            distances.set(x, y, glm::vec4{static_cast<float>(50 + std::abs(x - 16))});
            normals.set(x, y, {glm::normalize(glm::vec3{x < 16 ? -1 : 1, 0, 1}) * view, 1});
        }
    }
    const glm::mat3 found{
        apps::fit_view_to_normals(normals, distances, glm::ortho(-16.0F, 16.0F, -16.0F, 16.0F))};
    for (int axis = 0; axis < 3; ++axis) {
        CHECK(glm::distance(found[axis], view[axis]) < 0.01F);
    }
}

TEST_CASE("render and apply write JPEG, WebP and OpenEXR, and refuse them cut short", "[apps][import]") {
    const ScratchFolder folder;
    const std::vector<std::string> render{"render", "sphere", "--size", "96x64", "--supersample", "1"};
    const Picture expected = picture_from(render);
    expected.write_png(folder / "in.png");
    for (const auto& [name, least_psnr] : {std::pair{"a.jpg", 38}, {"a.webp", 90}, {"a.exr", 50}}) {
        for (std::vector<std::string> arguments : {render, {"apply", folder / "in.png", "--look", "none"}}) {
            INFO(arguments[0] << ' ' << name);
            arguments.insert(arguments.end(), {"-o", folder / name});
            REQUIRE(command(arguments).exit_code == 0);
            CHECK(difference(picture_from({"apply", folder / name, "--look", "none"}), expected).psnr >
                  least_psnr);
        }
        const std::string bytes = read_file(folder / name);
        CHECK_THROWS_WITH(apps::read_image(folder.write(name, bytes.substr(0, bytes.size() * 3 / 4))),
                          Catch::Contains("cut short"));

        apps::write_image(folder / name, {{2, 2}, apps::ImageWriter::sample_for(name), false},
                          {.credit = "© A map"});
        CHECK_THAT(read_file(folder / name), Catch::Contains("© A map"));
        CHECK(apps::read_image(folder / name).size == glm::ivec2{2, 2});
    }
    CHECK_THROWS_WITH((apps::ImageWriter{"a.webp", {20'000, 10}}), Catch::Contains("16383"));
}

TEST_CASE("Real images give their right values", "[apps][import]") {
    const auto data = shared_data("field/images");
    if (!data) {
        return;
    }
    CHECK(is_near(apps::read_image(*data / "prophoto.png").at(0, 0), {117, 160, 210}, 1));
    const apps::Image depth = apps::read_image(*data / "blender_layers.exr", {.pass = apps::Pass::depth});
    CHECK(depth.at(depth.size.x / 2, depth.size.y / 2).r == Approx(10.047).margin(0.001));
    const glm::vec4 red = apps::read_image(*data / "red_luma_chroma.exr").at(8, 8);
    CHECK(red.r > 5 * std::max(red.g, red.b));
    CHECK(apps::read_image(*data / "cropped.exr").size == glm::ivec2{64, 64});
}

} // namespace test::programs
