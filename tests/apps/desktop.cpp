#include "apps/desktop.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <thread>

namespace test::programs {

Process::Process(std::vector<std::string> words, const ScratchFolder& folder, const std::string& output) {
    std::vector<char*> arguments(words.size() + 1);
    std::ranges::transform(words, arguments.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t actions{};
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, folder.write(output, "").c_str(), O_WRONLY, 0);
    posix_spawn_file_actions_addchdir_np(&actions, folder.path().c_str());
    const int error = posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    REQUIRE(error == 0);
}

Process::~Process() {
    if (!status()) {
        kill(id_, SIGTERM);
        waitpid(id_, nullptr, 0);
    }
}

std::optional<int> Process::status() {
    if (int code = 0; !status_ && waitpid(id_, &code, WNOHANG) == id_) {
        status_ = code;
    }
    return status_;
}

Desktop::Desktop(const ScratchFolder& folder, std::vector<std::string> arguments, glm::ivec2 size, int scale)
    : folder_{folder}, server_{{"Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset", "-nocursor",
                                "-fbdir", folder.path(), "-screen", "0",
                                fmt::format("{}x{}x24", size.x * scale, size.y * scale)},
                               folder,
                               "display"} {
    wait_until("the X server", [&] { return read_file(folder / "display").ends_with('\n'); });
    display_ = "DISPLAY=:" + std::to_string(std::stoi(read_file(folder / "display")));
    arguments.insert(arguments.begin(),
                     {"env", display_, "XDG_STATE_HOME=" + folder.path().string(), program("inkpass-viewer"),
                      "--size", fmt::format("{}x{}", size.x, size.y), "--scale", std::to_string(scale)});
    viewer_ = std::make_unique<Process>(arguments, folder, "commands");
}

void Desktop::act(std::vector<std::string> words) const {
    words.insert(words.begin(), {"env", display_, "xdotool"});
    REQUIRE(run(words).exit_code == 0);
}

void Desktop::enter(const std::string& text) const {
    act({"type", text});
    act({"key", "Return"});
}

void Desktop::wait_until(const std::string& what, const std::function<bool()>& is_true) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::minutes{2};
    while (!is_true()) {
        if (std::chrono::steady_clock::now() > deadline || (viewer_ && viewer_->status() && !is_true())) {
            if (viewer_) {
                screenshot().write_png(build_folder() / "viewer-failure.png");
            }
            FAIL("waited in vain for " << what);
        }
        std::this_thread::sleep_for(std::chrono::milliseconds{200});
    }
}

void Desktop::wait_for_title(const std::string& title) {
    wait_until("the title " + title, [&] {
        return run({"env", display_, "xdotool", "search", "--name", "Inkpass", "getwindowname"}).output ==
               title + " - Inkpass\n";
    });
}

std::string Desktop::copy_command() {
    const std::size_t before = read_file(folder_ / "commands").size();
    act({"key", "ctrl+c"});
    wait_until("the command line",
               [&] { return read_file(folder_ / "commands").substr(before).ends_with('\n'); });
    return read_file(folder_ / "commands").substr(before);
}

Picture Desktop::screenshot() const {
    const std::string dump =
        read_file(folder_ / "Xvfb_screen0"); // in XWD: big-endian words, a palette, pixels
    const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(dump[index]); };
    const auto word = [&](std::size_t index) { return byte(4 * index + 2) << 8U | byte(4 * index + 3); };
    const glm::ivec2 size{word(4), word(5)};
    const int pixels = word(0) + 12 * word(19);
    return Picture::generate(size, [&](int x, int y) {
        const int pixel = pixels + (size.y - 1 - y) * word(12) + 4 * x;
        return glm::vec4{byte(pixel + 2), byte(pixel + 1), byte(pixel), 255} / 255.0F;
    });
}

} // namespace test::programs
