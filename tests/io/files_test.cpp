#include "support/files.hpp"

#include <inkpass/error.hpp>
#include <inkpass/look.hpp>

#include <catch2/catch.hpp>
#include <unistd.h>

namespace {

namespace fs = std::filesystem;

TEST_CASE("A look that is written over another keeps its permissions", "[io]") {
    const test::ScratchFolder folder;
    const fs::path path = folder.write("look.json", "old");
    for (const fs::perms permissions : {fs::perms{0600}, fs::perms{0666}}) {
        fs::permissions(path, permissions);
        inkpass::Look{}.write(path);
        CHECK(fs::status(path).permissions() == permissions);
    }
}

TEST_CASE("A look that is written through a link replaces the file and keeps the link", "[io]") {
    const test::ScratchFolder folder;
    const fs::path path = folder.write("look.json", "old");
    fs::create_symlink(path, folder / "link.json");
    inkpass::Look{}.write(folder / "link.json");
    CHECK(fs::is_symlink(folder / "link.json"));
    CHECK(test::read_file(path) == inkpass::Look{}.to_json());
}

TEST_CASE("A look can be written under the longest name that a folder allows", "[io]") {
    const test::ScratchFolder folder;
    const fs::path path = folder / std::string(pathconf(folder.path().c_str(), _PC_NAME_MAX), 'a');
    inkpass::Look{}.write(path);
    CHECK(test::read_file(path) == inkpass::Look{}.to_json());
}

} // namespace
