#pragma once

#include <map>
#include <string>
#include <string_view>

namespace apps {

inline constexpr std::string_view zip_signature = "PK\x03\x04";

/// The files of a ZIP archive. Nothing of it is written to disk.
class Archive {
public:
    /// Throws if it is damaged, or unpacks to more than 1 GiB.
    explicit Archive(std::string_view bytes);

    /// By its path in any case and with any slashes, or failing that by its name alone. Null if it is absent.
    [[nodiscard]] const std::string* find(std::string path) const;

    /// The path of the first file with this extension, which is in lower case. Empty if there is none.
    [[nodiscard]] std::string first_with(std::string_view extension) const;

private:
    std::map<std::string, std::string> files_; ///< By their paths in lower case.
};

/// A file's name from a URL's, which writes a space as %20.
std::string percent_decoded(std::string name);

} // namespace apps
