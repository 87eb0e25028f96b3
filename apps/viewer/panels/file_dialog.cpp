#include "viewer/panels/file_dialog.hpp"

#include "files/files.hpp"
#include "files/text.hpp"
#include "viewer/panels/controls.hpp"

namespace viewer {

void FileDialog::ask(Question question) {
    std::error_code ignored;
    question_ = std::move(question);
    enter_folder(question_.suggestion.has_parent_path() ? question_.suggestion.parent_path()
                 : folder_.empty()                      ? std::filesystem::current_path(ignored)
                                                        : folder_);
    name_ = question_.suggestion.filename().string();
    warned_of_.clear();
    opening_ = true;
}

void FileDialog::enter_folder(const std::filesystem::path& folder) {
    std::error_code error;
    folder_ = folder.lexically_normal();
    entries_.clear();
    for (std::filesystem::directory_iterator entry{folder_, error}; entry != end(entry);
         entry.increment(error)) {
        std::error_code ignored;
        if (const std::string name = entry->path().filename().string(); !name.starts_with('.')) {
            entries_.push_back(entry->is_directory(ignored) ? name + '/' : name);
        }
    }
    std::ranges::sort(entries_, {}, [](const std::string& name) {
        return std::pair{!name.ends_with('/'), apps::lower_case(name)};
    });
    entries_.insert(entries_.begin(), "../");
    problem_ = error ? error.message() : "";
}

/// Returns whether a file was double-clicked.
bool FileDialog::show_listing() {
    std::string clicked;
    ImGui::BeginChild("listing", {0, em(13)}, true);
    for (const std::string& entry : entries_) {
        clicked = ImGui::Selectable(entry.c_str(), entry == name_, ImGuiSelectableFlags_AllowDoubleClick)
                      ? entry
                      : clicked;
    }
    ImGui::EndChild();
    if (clicked.ends_with('/')) {
        if (!ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left)) {
            enter_folder(folder_ / clicked);
        }
        return false;
    }
    name_ = clicked.empty() ? name_ : clicked;
    return !clicked.empty() && ImGui::IsMouseDoubleClicked(ImGuiMouseButton_Left);
}

/// Returns whether the question is settled.
bool FileDialog::confirm() {
    std::error_code ignored;
    std::filesystem::path path = folder_ / name_;
    if (std::filesystem::is_directory(path, ignored)) {
        enter_folder(path);
        name_ = question_.suggestion.filename().string();
        return false;
    }
    if (!question_.suggestion.empty()) {
        if (path.extension() != question_.suggestion.extension() &&
            std::ranges::count(question_.extensions, apps::extension_of(path)) == 0) {
            path += question_.suggestion.extension();
        }
        if (std::filesystem::exists(path, ignored) && std::exchange(warned_of_, path) != path) {
            problem_ =
                path.filename().string() + " exists. Press " + question_.verb + " again to replace it.";
            return false;
        }
    }
    problem_ = question_.accept(path);
    return problem_.empty();
}

void FileDialog::show() {
    const std::string title = question_.title + "###file";
    if (std::exchange(opening_, false)) {
        ImGui::OpenPopup(title.c_str());
    }
    ImGui::SetNextWindowPos(ImGui::GetMainViewport()->GetCenter(), ImGuiCond_Always, {0.5F, 0.5F});
    ImGui::SetNextWindowSize({em(36), 0});
    if (!ImGui::BeginPopupModal(title.c_str(), nullptr,
                                ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove)) {
        return;
    }
    wrapped_text(folder_.string(), ImGuiCol_TextDisabled);
    bool chosen = show_listing();
    label("File");
    if (ImGui::IsWindowAppearing()) {
        ImGui::SetKeyboardFocusHere();
    }
    if (ImGui::InputText("##name", &name_,
                         ImGuiInputTextFlags_EnterReturnsTrue | ImGuiInputTextFlags_AutoSelectAll)) {
        chosen = true;
        ImGui::SetKeyboardFocusHere(-1);
    }
    const std::vector<std::string>& formats = question_.extensions;
    if (!formats.empty()) {
        std::size_t format =
            (std::ranges::find(formats, apps::extension_of(name_)) - formats.begin()) % formats.size();
        if (choose("Format", format, formats)) {
            name_ = std::filesystem::path{name_}.replace_extension(formats[format]).string();
        }
    }
    if (question_.more_controls) {
        question_.more_controls(name_);
    }
    if (!problem_.empty()) {
        error_text(problem_);
    }
    chosen = row_button(question_.verb, 0, 2, {}, true) || chosen;
    if (row_button("Cancel", 1, 2) || ImGui::IsKeyPressed(GLFW_KEY_ESCAPE) || (chosen && confirm())) {
        ImGui::CloseCurrentPopup();
    }
    ImGui::EndPopup();
}

} // namespace viewer
