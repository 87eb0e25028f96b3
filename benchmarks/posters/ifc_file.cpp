// A real IFC file from disk to picture, beside IFC++ alone, and at ten times its size.
#include "harness/harness.hpp"
#include "posters/command.hpp"

#include <fmt/core.h>

#include <array>
#include <fstream>
#include <sstream>

namespace {

/// The model ten times in one project, each copy with entities of its own and 100 m from the last.
std::string ten_copies(const std::string& text) {
    constexpr long ids_per_copy = 10'000'000;
    const std::size_t start = text.find("DATA;") + 5;
    const std::size_t end = text.rfind("ENDSEC;");
    const long project = std::atol(&text[text.rfind('#', text.find("IFCPROJECT(")) + 1]);
    std::string result = text.substr(0, end);
    for (long copy = 1; copy < 10; ++copy) {
        const long shift = (copy + 1) * ids_per_copy - 3;
        result += fmt::format("#{0}=IFCCARTESIANPOINT(({3}00000.,0.,0.));\n#{1}=IFCAXIS2PLACEMENT3D(#{0},$,$)"
                              ";\n#{2}=IFCLOCALPLACEMENT($,#{1});\n",
                              shift, shift + 1, shift + 2, copy);
        std::istringstream lines{text.substr(start, end - start)};
        for (std::string line; std::getline(lines, line);) {
            for (std::size_t at = line.find('#'); at != std::string::npos; at = line.find('#', at + 1)) {
                if (const long id = std::atol(&line[at + 1]); id != 0 && id != project) {
                    line.replace(at + 1, std::to_string(id).size(), std::to_string(id + copy * ids_per_copy));
                }
            }
            if (const std::size_t root = line.find("PLACEMENT($,"); root != std::string::npos) {
                line.replace(root + 10, 1, fmt::format("#{}", shift + 2));
            }
            result += line.find("IFCPROJECT(") == std::string::npos ? line + '\n' : "";
        }
    }
    return result + text.substr(end);
}

void add_ifc_file() {
    const char* data = std::getenv("INKPASS_DATA");
    const std::string usual = std::string{data != nullptr ? data : INKPASS_SOURCE_DIR "/../shared/data"} +
                              "/field/ifc/tekla_ifc2x3.ifc";
    if (!bench::is_chosen("files/ifc") || !std::filesystem::exists(usual)) {
        return;
    }
    const std::string large = INKPASS_BINARY_DIR "/benchmark-large.ifc";
    std::ostringstream text;
    text << std::ifstream{usual}.rdbuf();
    std::ofstream{large} << ten_copies(text.str());
    const auto render = [](const std::string& scene, const std::string& picture) {
        return std::vector<std::string>{
            std::string{INKPASS_BINARY_DIR} + "/bin/inkpass",   "render", scene, "--look", "ink", "-o",
            INKPASS_BINARY_DIR "/benchmark-pictures/" + picture};
    };
    const std::array<std::pair<std::string, std::vector<std::string>>, 4> sides{
        {{"IFC++ alone", {INKPASS_BINARY_DIR "/bin/ifcpp-alone", usual}},
         {"a picture of city", render("city", "ifc-city.png")},
         {"from file to picture", render(usual, "ifc.png")},
         {"at ten times the size", render(large, "ifc-large.png")}}};
    std::array<bench::Cost, sides.size()> costs{};
    for (std::size_t side = 0; side < sides.size(); ++side) {
        costs.at(side) = bench::run_command(sides.at(side).second);
        bench::add_cost("files/ifc: " + sides.at(side).first, costs.at(side));
    }
    std::filesystem::remove(large);
    const auto& [alone, city, picture, tenfold] = costs;
    bench::add_measured_ratio("IFC from file to picture / IFC++ alone plus a picture of city",
                              picture.processor_seconds / (alone.processor_seconds + city.processor_seconds));
    bench::add_measured_ratio("time for IFC of ten times the size / the usual one",
                              tenfold.processor_seconds / picture.processor_seconds);
    bench::add_measured_ratio("memory for IFC of ten times the size / the usual one",
                              tenfold.megabytes / picture.megabytes);
}

const bench::Suite ifc_file{"An IFC file", add_ifc_file};

} // namespace
