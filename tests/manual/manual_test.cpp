// tests/packaging/try.sh compiles the manual's C++.
#include <inkpass/drawing/style.hpp>
#include <inkpass/storyline.hpp>

#include "support/files.hpp"

#include <catch2/catch.hpp>

#include <algorithm>

namespace {

namespace fs = std::filesystem;

std::vector<fs::path> manual_pages() {
    std::vector<fs::path> pages{test::source_folder() / "README.md"};
    for (const auto& entry : fs::recursive_directory_iterator{test::source_folder() / "docs"}) {
        if (entry.path().extension() == ".md") {
            pages.push_back(entry.path());
        }
    }
    return pages;
}

/// Each piece of the text that stands between the two marks.
std::vector<std::string> pieces_between(const std::string& text, const std::string& open,
                                        const std::string& close) {
    std::vector<std::string> pieces;
    for (std::size_t start = text.find(open); start != std::string::npos; start = text.find(open, start)) {
        start += open.size();
        pieces.push_back(text.substr(start, text.find(close, start) - start));
    }
    return pieces;
}

std::vector<std::string> anchors_of(const fs::path& page) {
    std::vector<std::string> anchors;
    for (std::string heading : pieces_between(test::read_file(page), "# ", "\n")) {
        std::erase_if(heading, [](unsigned char letter) {
            return std::ispunct(letter) && letter != '_' && letter != '-';
        });
        std::ranges::transform(heading, heading.begin(), [](unsigned char letter) {
            return letter == ' ' ? '-' : std::tolower(letter);
        });
        anchors.push_back(heading);
    }
    return anchors;
}

} // namespace

TEST_CASE("The effect reference is current", "[manual]") {
    INFO("docs/render.sh writes it anew");
    const std::string program = test::build_folder() / "bin/inkpass";
    CHECK((test::run({program, "effects", "--format", "markdown"}).output ==
           test::read_file(test::source_folder() / "docs/effects.md")));
}

TEST_CASE("The manual lists every built-in look", "[manual]") {
    const std::string page = test::read_file(test::source_folder() / "docs/looks.md");
    for (const std::string& name : inkpass::Look::builtin_names()) {
        CHECK_THAT(page, Catch::Contains("| `" + name + "` |"));
    }
}

TEST_CASE("Every look that a command of the manual names is built in or a file", "[manual]") {
    for (const fs::path& page : manual_pages()) {
        for (std::string look : pieces_between(test::read_file(page), "--look ", " ")) {
            look = look.substr(0, look.find_first_of("`\n"));
            INFO(page);
            if (look != "LOOK" && look.find('.') == std::string::npos) {
                CHECK_NOTHROW(inkpass::Look::named(look));
            }
        }
    }
}

TEST_CASE("Every link and picture of the manual leads somewhere", "[manual]") {
    for (const fs::path& page : manual_pages()) {
        for (const std::string& link : pieces_between(test::read_file(page), "](", ")")) {
            if (link.find_first_of(" &") != std::string::npos) {
                continue; // the parameters of a lambda
            }
            INFO(page << " links to " << link);
            const std::size_t hash = link.find('#');
            const fs::path target = hash == 0 ? page : page.parent_path() / link.substr(0, hash);
            REQUIRE(exists(target));
            if (hash != std::string::npos) {
                CHECK(std::ranges::count(anchors_of(target), link.substr(hash + 1)) > 0);
            }
        }
    }
}

TEST_CASE("Every look, storyline and style in the manual can be read", "[manual]") {
    int count = 0;
    for (const fs::path& page : manual_pages()) {
        for (const std::string& json : pieces_between(test::read_file(page), "```json\n", "```")) {
            INFO(page);
            if (page.filename() == "drawings.md") {
                CHECK_NOTHROW(inkpass::drawing::Style::parse(json));
            } else if (json.find("\"tracks\"") == std::string::npos) {
                CHECK_FALSE(inkpass::Look::parse(json).layers.empty());
            } else {
                const auto storyline = inkpass::Storyline::parse(json);
                CHECK_NOTHROW(storyline.check(inkpass::Look::named(storyline.look())));
            }
            ++count;
        }
    }
    CHECK(count > 0);
}
