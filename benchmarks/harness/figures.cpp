#include "harness/figures.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <fstream>

namespace bench {
namespace {

using Json = nlohmann::ordered_json;

/// By table, row and column. A cell is a text, or a list of values with their unit.
Json& reported() {
    static Json tables;
    return tables;
}

std::string median_and_range(std::vector<double> values, const std::string& unit) {
    std::ranges::sort(values);
    const double median = (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
    const int decimals = median >= 100 ? 0 : median >= 10 ? 1 : 2;
    const auto rounded = [decimals](double value) { return fmt::format("{:.{}f}", value, decimals); };
    const std::string lowest = rounded(values.front());
    const std::string highest = rounded(values.back());
    return rounded(median) + unit + (lowest == highest ? "" : fmt::format(" ({} to {})", lowest, highest));
}

void print_table(const std::string& title, const Json& rows) {
    std::vector<std::string> columns;
    for (const Json& row : rows) {
        for (const auto& cell : row.items()) {
            if (std::ranges::count(columns, cell.key()) == 0) {
                columns.push_back(cell.key());
            }
        }
    }
    std::string heads = "|";
    std::string rules = "|";
    for (const std::string& column : columns) {
        heads += fmt::format(" {} |", column);
        rules += " --- |";
    }
    fmt::print("### {}\n\n{}\n{}\n", title, heads, rules);
    for (const Json& row : rows) {
        for (const std::string& column : columns) {
            const Json cell = row.value(column, Json(""));
            fmt::print("| {} ", cell.is_string() ? cell.get<std::string>()
                                                 : median_and_range(cell.at("values"), cell.at("unit")));
        }
        fmt::print("|\n");
    }
    fmt::print("\n");
}

} // namespace

void Row::report(const std::string& column, double value, const std::string& unit) const {
    state(heading, name);
    reported()[table][name][column] = {{"values", Json::array({value})}, {"unit", unit}};
}

void Row::state(const std::string& column, const std::string& text) const {
    Json& row = reported()[table][name];
    row[heading] = name;
    row[column] = text;
}

void save_figures(const std::filesystem::path& file) {
    std::ofstream{file} << reported();
}

void print_tables(std::span<const std::filesystem::path> files) {
    Json tables = Json::object();
    for (const std::filesystem::path& file : files) {
        const Json run = Json::parse(std::ifstream{file});
        for (const auto& table : run.items()) {
            for (const auto& row : table.value().items()) {
                for (const auto& cell : row.value().items()) {
                    Json& kept = tables[table.key()][row.key()][cell.key()];
                    if (kept.is_null()) {
                        kept = cell.value();
                    } else if (kept.is_object()) {
                        kept.at("values").push_back(cell.value().at("values").front());
                    }
                }
            }
        }
    }
    for (const auto& table : tables.items()) {
        print_table(table.key(), table.value());
    }
}

} // namespace bench
