#pragma once

#include <string>
#include <vector>

namespace bench {

struct Cost {
    double seconds = 0;
    double processor_seconds = 0; ///< With those of its child processes.
    double megabytes = 0;         ///< The most that it, or one of its children, held at once.
};

/// Runs a program once. Throws if it fails.
Cost run_command(std::vector<std::string> arguments);

/// Reports its processor time and its memory.
void add_cost(const std::string& name, const Cost& cost);

/// Runs `inkpass` once, and reports its time and the most memory that it, or its importer, held at once.
void add_command(const std::string& name, std::vector<std::string> arguments, const std::string& note);

} // namespace bench
