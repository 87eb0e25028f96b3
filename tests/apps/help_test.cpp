#include "apps/apps.hpp"

#include <sstream>

namespace {

using namespace test::programs;

/// What a Perl expression matches in the text.
std::vector<std::string> matches_in(const std::string& text, const char* pattern) {
    const test::ScratchFolder folder;
    std::istringstream found{test::run({"grep", "-oP", pattern, folder.write("text", text)}).output};
    std::vector<std::string> matches;
    for (std::string line; std::getline(found, line);) {
        matches.push_back(line);
    }
    return matches;
}

/// What bash offers at the end of the words.
std::string completed(const std::vector<std::string>& words) {
    std::vector<std::string> call{
        "bash", "-c",
        R"(source "$0"; COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)); "_$1"; echo -n "${COMPREPLY[*]}")",
        test::build_folder() / "share/bash-completion/completions" / words.front()};
    call.insert(call.end(), words.begin(), words.end());
    return test::run(call).output;
}

std::string printed_man_page(const std::string& name) {
    const test::Outcome outcome = test::run({"groff", "-man", "-ww", "-Tascii", "-P-cbou", "-rLL=200n",
                                             test::build_folder() / "share/man/man1" / (name + ".1")});
    CHECK(outcome.errors.empty());
    return outcome.output;
}

TEST_CASE("Both programs tell their version with no display", "[apps][help]") {
    const std::string version =
        matches_in(test::read_file(test::source_folder() / "CMakeLists.txt"), R"(inkpass VERSION \K\S+)")
            .at(0);
    CHECK(command({"--version"}).output == "inkpass " + version + "\n");
    CHECK(test::run({"env", "-u", "DISPLAY", program("inkpass-viewer"), "--version"}).output ==
          "inkpass-viewer " + version + "\n");
    CHECK_THAT(printed_man_page("inkpass-viewer"),
               Catch::Contains("--storyline FILE") && Catch::Contains(version));
}

TEST_CASE("Every option is in the man page and the completion and every example uses real options",
          "[apps][help]") {
    const std::string page = printed_man_page("inkpass");
    const std::vector<std::string> commands = matches_in(command({"--help"}).output, R"(^  \K[a-z]+(?=   ))");
    REQUIRE(commands.size() >= 7);
    for (const std::string& name : commands) {
        const std::string help = command({name, "--help"}).output;
        const std::vector<std::string> options = matches_in(help, R"(^  (-., )?\K--[a-z-]+)");
        const std::string offered = completed({"inkpass", name, "--"}) + " ";
        INFO(help);
        REQUIRE_FALSE(options.empty());
        for (const std::string& option : options) {
            CHECK_THAT(page, Catch::Contains(option));
            CHECK_THAT(offered, Catch::Contains(option + " "));
        }
        for (const std::string& example : matches_in(help, R"(^  \Kinkpass .*)")) {
            CHECK_THAT(page, Catch::Contains(example));
            for (const std::string& option : matches_in(example, "--[a-z-]+")) {
                CHECK_THAT(options, Catch::VectorContains(option));
            }
        }
    }
}

TEST_CASE("Bash completes commands and choices and looks and files", "[apps][help]") {
    const test::ScratchFolder folder;
    const std::string model = folder.write("my house.obj", "");
    CHECK(completed({"inkpass", "ren"}) == "render");
    CHECK(completed({"inkpass", "render", "--material", "wi"}) == "wireframe");
    CHECK(completed({"inkpass", "render", "--look", "blue"}) == "blueprint");
    CHECK(completed({"inkpass", "render", "--dpi", ""}).empty());
    CHECK(completed({"inkpass", "effects", "vign"}) == "vignette");
    CHECK(completed({"inkpass", "render", folder / "my"}) == model);
    CHECK(completed({"inkpass-viewer", "--up", ""}) == "y z");
}

} // namespace
