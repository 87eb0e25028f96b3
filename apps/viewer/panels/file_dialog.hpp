#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace viewer {

/// Asks for a file, by browsing or by typing. Before it replaces one, it asks again.
class FileDialog {
public:
    struct Question {
        std::string title;
        std::string verb;

        /// A file to write has one, and gets its extension if it is given none.
        std::filesystem::path suggestion;

        /// Returns why the file will not do, or nothing to close the dialog.
        std::function<std::string(const std::filesystem::path&)> accept;

        /// Gets the name as it stands.
        std::function<void(const std::filesystem::path&)> more_controls;

        /// The formats to choose from, if there are several.
        std::vector<std::string> extensions;
    };

    void ask(Question question);
    void show();

private:
    void enter_folder(const std::filesystem::path& folder);
    bool show_listing();
    bool confirm();

    Question question_;
    bool opening_ = false;
    std::filesystem::path folder_;
    std::vector<std::string> entries_; ///< Folders end in a slash.
    std::string name_;
    std::string problem_;
    std::filesystem::path warned_of_;
};

} // namespace viewer
