// A whole run reports figures, each for one cell of a table. The tables of several runs are printed as one.
#pragma once

#include <filesystem>
#include <span>
#include <string>

namespace bench {

/// Tables, rows and columns stand in the order of their first figure.
struct Row {
    std::string table;
    std::string heading; ///< Of the table's first column.
    std::string name;

    /// Printed as the median and the range of the runs that report it.
    void report(const std::string& column, double value, const std::string& unit = "") const;

    /// What is the same in every run.
    void state(const std::string& column, const std::string& text) const;
};

/// Saves what this run has reported.
void save_figures(const std::filesystem::path& file);

/// Prints the saved runs as Markdown.
void print_tables(std::span<const std::filesystem::path> files);

} // namespace bench
