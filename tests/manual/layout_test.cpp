// The layout that docs/architecture.md describes is the one that the code has.
#include "io/text.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace {

namespace fs = std::filesystem;

/// Every file under the folder, by its path from the project's root.
std::vector<std::string> files_under(const char* folder) {
    std::vector<std::string> paths;
    for (const auto& entry : fs::recursive_directory_iterator{test::source_folder() / folder}) {
        if (entry.is_regular_file()) {
            paths.push_back(entry.path().lexically_relative(test::source_folder()).generic_string());
        }
    }
    return paths;
}

/// The diagram of docs/architecture.md. It names the folders of src/ without that prefix.
class Diagram {
public:
    Diagram() {
        const std::string page = test::read_file(test::source_folder() / "docs/architecture.md");
        for (std::string_view rest = page; !rest.empty();) {
            if (const std::string_view line = inkpass::io::take_until(rest, '\n');
                line.find(arrow) != line.npos) {
                read_chain(line);
            }
        }
    }

    /// The innermost folder of the diagram that holds the path, or nothing.
    [[nodiscard]] std::string folder_of(fs::path path) const {
        while (!path.empty() && !arrows_.contains(path.generic_string())) {
            path = path.parent_path();
        }
        return path.generic_string();
    }

    [[nodiscard]] bool leads(const std::string& from, const std::string& to) const {
        return from == to ||
               std::ranges::any_of(arrows_.at(from), [&](const auto& next) { return leads(next, to); });
    }

private:
    /// Such as "look, host ──> effects ──> graph".
    void read_chain(std::string_view line) {
        std::vector<std::string> before;
        std::vector<std::string> group;
        while (!line.empty()) {
            std::string_view word = inkpass::io::take_word(line);
            if (word == arrow) {
                before = std::exchange(group, {});
                continue;
            }
            const std::string_view name = inkpass::io::take_until(word, ',');
            const std::string& folder =
                group.emplace_back((name.starts_with("apps/") ? "" : "src/") + std::string{name});
            arrows_.try_emplace(folder);
            for (const std::string& from : before) {
                INFO("the diagram has a cycle through " << from << " and " << folder);
                REQUIRE_FALSE(leads(folder, from));
                arrows_[from].insert(folder);
            }
        }
    }

    static constexpr std::string_view arrow = "──>";
    std::map<std::string, std::set<std::string>> arrows_;
};

/// The folder that implements a public header, which is given by its path under include/inkpass/.
std::string owner_of(const fs::path& header, const Diagram& diagram) {
    static const std::map<std::string, std::string> listed{
        {"error", "src/io"},     {"export", "src/io"},      {"file", "src/parameters"}, {"shader", "src/gl"},
        {"effect", "src/graph"}, {"frame", "src/graph"},    {"layer", "src/graph"},     {"plan", "src/graph"},
        {"table", "src/graph"},  {"recorder", "src/graph"}, {"inkpass", "src/c"}};
    static const std::vector<std::string> sources = files_under("src");
    const std::string name = header.begin()->stem();
    if (listed.contains(name)) {
        return listed.at(name);
    }
    const auto source = std::ranges::find_if(
        sources, [&](const std::string& path) { return path.ends_with("/" + name + ".cpp"); });
    const std::string folder = diagram.folder_of("src/" + name);
    return folder.empty() && source != sources.end() ? diagram.folder_of(*source) : folder;
}

/// What the file includes of the project, by paths from the project's root.
std::vector<std::string> includes_of(const std::string& file) {
    std::vector<std::string> paths;
    const std::string text = test::read_file(test::source_folder() / file);
    for (std::string_view rest = text; !rest.empty();) {
        std::string_view line = inkpass::io::take_until(rest, '\n');
        if (inkpass::io::take_word(line) != "#include") {
            continue;
        }
        const std::string name{line.substr(1, line.find_first_of(">\"", 1) - 1)};
        if (name.starts_with("inkpass/")) {
            paths.push_back("include/" + name);
        }
        for (const fs::path& base : {fs::path{file}.parent_path(),
                                     fs::path{file.starts_with("apps/") ? "apps" : "src"}, fs::path{"src"}}) {
            if (line.starts_with('"') && exists(test::source_folder() / base / name)) {
                paths.push_back((base / name).lexically_normal().generic_string());
                break;
            }
        }
    }
    return paths;
}

TEST_CASE("Every include follows the arrows of the architecture's diagram", "[layout]") {
    const Diagram diagram;
    constexpr std::string_view public_folder = "include/inkpass/";
    const auto folder_of = [&](const std::string& path) {
        std::string folder = path.starts_with(public_folder)
                                 ? owner_of(path.substr(public_folder.size()), diagram)
                                 : diagram.folder_of(path);
        INFO(path << " belongs to no folder of the diagram");
        REQUIRE_FALSE(folder.empty());
        return folder;
    };
    const std::set<std::string> shared_with_apps{"src/io/fail.hpp", "src/io/files.hpp", "src/io/text.hpp"};
    for (const char* tree : {"include", "src", "apps"}) {
        for (const std::string& file : files_under(tree)) {
            for (const std::string& included : includes_of(file)) {
                INFO(file << " includes " << included);
                if (file.starts_with("apps/") && !included.starts_with("apps/")) {
                    CHECK((included.starts_with(public_folder) || shared_with_apps.contains(included)));
                    continue;
                }
                CHECK(diagram.leads(folder_of(file), folder_of(included)));
                if (file.starts_with("src/effects/")) { // they use only what a user's own effect can
                    CHECK_FALSE((included.starts_with("src/graph/") || included.starts_with("src/gl/")));
                }
            }
        }
    }
}

TEST_CASE("No folder of the library or the apps has more than 15 sources", "[layout]") {
    std::map<fs::path, int> counts;
    for (const char* tree : {"src", "apps"}) {
        for (const fs::path file : files_under(tree)) {
            counts[file.parent_path()] += file.extension() == ".cpp" ? 1 : 0;
        }
    }
    for (const auto& [folder, count] : counts) {
        INFO(folder);
        CHECK(count <= 15);
    }
}

} // namespace
