// Chromium draws one frame when it is asked to, and is idle in between, so it can take turns with Inkpass.
#include "peers/effects/libraries.hpp"

#include <GL/glcorearb.h>
#include <fmt/core.h>
#include <glm/trigonometric.hpp>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cmath>
#include <ctime>
#include <fstream>
#include <map>

namespace bench {
namespace {

constexpr const char* browser_folder = INKPASS_BINARY_DIR "/benchmark-browser/";

template <class Texel>
void save_texels(const std::string& name, const std::vector<Texel>& texels) {
    std::ofstream{browser_folder + name, std::ios::binary}.write(
        reinterpret_cast<const char*>(texels.data()),
        static_cast<std::streamsize>(texels.size() * sizeof(Texel)));
}

void export_frame() {
    std::filesystem::create_directories(browser_folder);
    save_texels("color", read_picture(city().frame.color));
    save_texels("depth", city_depths());
    Picture normals;
    for (const glm::vec3 normal : city_normals()) {
        normals.emplace_back(127.5F * (glm::clamp(normal, -1.0F, 1.0F) + 1.0F) + 0.5F, 255);
    }
    save_texels("normal", normals);
    const std::string_view driver = reinterpret_cast<const char*>(glGetString(GL_RENDERER));
    std::ofstream{browser_folder + std::string{"job.json"}} << fmt::format(
        R"({{"width": {}, "height": {}, "fov": {}, "near": {}, "far": {}, "focus": {}, "driver": "{}"}})",
        full_hd.x, full_hd.y, glm::degrees(2 * std::atan(1 / city().frame.projection[1][1])),
        city_distance(0), city_distance(1), city_focus(),
        driver.substr(0, std::min(driver.find(" ("), driver.find('/'))));
}

/// peers/browser/run.sh, which answers each line with one line, and ends when its input does.
class Browser {
public:
    Browser() {
        export_frame();
        std::array<int, 2> ends{};
        socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data());
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
        posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
        std::string script = INKPASS_SOURCE_DIR "/benchmarks/peers/browser/run.sh";
        std::string folder = browser_folder;
        const std::array<char*, 3> words{script.data(), folder.data(), nullptr};
        posix_spawn(&process_, words[0], &actions, nullptr, words.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        close(ends[1]);
        socket_ = ends[0];
    }
    Browser(const Browser&) = delete;
    Browser& operator=(const Browser&) = delete;
    ~Browser() {
        close(socket_);
        waitpid(process_, nullptr, 0);
    }

    /// Returns the milliseconds that the page took.
    double ask(const std::string& question) const {
        const double before = options().cpu_time ? processor_milliseconds(process_) : 0;
        send(socket_, (question + '\n').c_str(), question.size() + 1, MSG_NOSIGNAL);
        std::string answer;
        for (char letter = 0; read(socket_, &letter, 1) == 1 && letter != '\n';) {
            answer += letter;
        }
        if (answer.empty() || std::isdigit(answer.front()) == 0) {
            throw inkpass::Error{answer.empty() ? "the browser does not answer" : answer};
        }
        return options().cpu_time ? processor_milliseconds(process_) - before : std::stod(answer);
    }

private:
    /// With that of its descendants.
    static double processor_milliseconds(pid_t process) {
        clockid_t clock{};
        timespec time{};
        if (clock_getcpuclockid(process, &clock) != 0 || clock_gettime(clock, &time) != 0) {
            return 0;
        }
        double sum = static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) * 1e-6;
        std::error_code gone;
        for (const auto& thread :
             std::filesystem::directory_iterator{fmt::format("/proc/{}/task", process), gone}) {
            std::ifstream children{thread.path() / "children"};
            for (pid_t child = 0; children >> child;) {
                sum += processor_milliseconds(child);
            }
        }
        return sum;
    }

    pid_t process_ = 0;
    int socket_ = -1;
};

} // namespace

Peer in_browser(const std::string& name, float setting) {
    static const Browser browser;
    const auto frames_of = [](const std::string& chain) -> Timer {
        return [chain] { return browser.ask("draw " + chain); };
    };
    const auto prepared = [&](const std::string& buffers) {
        browser.ask(fmt::format("prepare {} {} {}", name, setting, buffers));
        return frames_of(buffers);
    };
    // The first setting of a case decides which kind of buffer suits it better.
    static std::map<std::string, std::string> buffers;
    if (!buffers.contains(name)) {
        const std::vector<double> times = time_in_turns({prepared("bytes"), prepared("halves")}, 3);
        buffers[name] = times[0] < times[1] ? "bytes" : "halves";
    }
    const Timer frame = prepared(buffers[name]);
    browser.ask("save");
    Picture picture(std::size_t{full_hd.x} * full_hd.y);
    std::ifstream{browser_folder + std::string{"picture"}, std::ios::binary}.read(
        reinterpret_cast<char*>(picture.data()), static_cast<std::streamsize>(4 * picture.size()));
    glTextureSubImage2D(city().target_texture, 0, 0, 0, full_hd.x, full_hd.y, GL_RGBA, GL_UNSIGNED_BYTE,
                        picture.data());
    return {frame, frames_of("copy")};
}

} // namespace bench
