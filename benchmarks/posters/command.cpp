#include "posters/command.hpp"

#include "harness/harness.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <fstream>

namespace bench {

Cost run_command(std::vector<std::string> arguments) {
    std::filesystem::create_directories(INKPASS_BINARY_DIR "/benchmark-pictures");
    // GNU time stands between, as a child of this process would start out with this process's memory.
    const std::string command = arguments.front();
    const char* const peak_file = INKPASS_BINARY_DIR "/benchmark-peak";
    arguments.insert(arguments.begin(), {"time", "--format=%M %U %S", "--output", peak_file});
    std::vector<char*> words;
    words.reserve(arguments.size() + 1);
    for (std::string& argument : arguments) {
        words.push_back(argument.data());
    }
    words.push_back(nullptr);

    const auto start = std::chrono::steady_clock::now();
    pid_t process = 0;
    int status = 0;
    if (posix_spawnp(&process, words[0], nullptr, nullptr, words.data(), environ) != 0 ||
        waitpid(process, &status, 0) != process || status != 0) {
        throw std::runtime_error{command + " failed"};
    }
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    double kibibytes = 0;
    double user = 0;
    double system = 0;
    std::ifstream{peak_file} >> kibibytes >> user >> system;
    return {elapsed.count(), user + system, kibibytes * 1024 / 1e6};
}

void add_cost(const std::string& name, const Cost& cost) {
    add_result(name, 1000 * cost.processor_seconds);
    row_of(name).report("MB", cost.megabytes);
}

void add_command(const std::string& name, std::vector<std::string> arguments, const std::string& note) {
    arguments.insert(arguments.begin(), INKPASS_BINARY_DIR "/bin/inkpass");
    const Cost cost = run_command(std::move(arguments));
    add_result(name, 1000 * cost.seconds);
    row_of(name).report("MB", cost.megabytes);
    add_note(name, note);
}

} // namespace bench
