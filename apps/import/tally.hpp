#pragma once

#include <fmt/core.h>

#include <map>
#include <string>
#include <vector>

namespace apps {

/// Such as "1 building" or "3 buildings".
inline std::string counted(std::size_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

/// Counts what a reader leaves out, so that there is one note for each reason.
class Tally {
public:
    void add(const std::string& reason, const std::string& kind, std::size_t count = 1) {
        counts_[reason][kind] += count;
    }

    /// Such as "left out for having only lines: 2 IfcAlignment, 1 IfcRailing".
    void report(std::vector<std::string>& notes) const {
        for (const auto& [reason, kinds] : counts_) {
            std::string& note = notes.emplace_back(reason + ':');
            for (const auto& [kind, count] : kinds) {
                note += fmt::format(" {} {},", count, kind);
            }
            note.pop_back();
        }
    }

private:
    std::map<std::string, std::map<std::string, std::size_t>> counts_;
};

} // namespace apps
