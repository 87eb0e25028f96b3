#include "import/archive.hpp"

#include "files/fail.hpp"
#include "files/text.hpp"

#include <zip.h>

#include <algorithm>
#include <charconv>
#include <filesystem>
#include <memory>
#include <vector>

namespace apps {
namespace {

constexpr std::size_t most_unpacked_bytes = std::size_t{1} << 30;

std::string path_in_archive(std::string path) {
    std::ranges::replace(path, '\\', '/');
    return lower_case(("/" / std::filesystem::path{path}).lexically_normal().string());
}

std::string unpack(zip_t* archive, const zip_stat_t& entry) {
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file{zip_fopen_index(archive, entry.index, 0),
                                                                 zip_fclose};
    if (!file) {
        fail("{} cannot be unpacked: {}", entry.name, zip_strerror(archive));
    }
    std::string bytes(entry.size, '\0');
    char beyond = 0; // reading to the end checks the sum
    if (zip_fread(file.get(), bytes.data(), bytes.size()) != std::ssize(bytes) ||
        zip_fread(file.get(), &beyond, 1) != 0) {
        fail("{} is damaged in the archive", entry.name);
    }
    return bytes;
}

} // namespace

Archive::Archive(std::string_view bytes) {
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    const std::unique_ptr<zip_t, void (*)(zip_t*)> archive{zip_open_from_source(source, ZIP_RDONLY, nullptr),
                                                           zip_discard};
    if (!archive) {
        zip_source_free(source);
        fail("{}", bytes.starts_with(zip_signature) ? "the ZIP archive is damaged or cut short"
                                                    : "it is not a ZIP archive");
    }
    std::vector<zip_stat_t> entries(static_cast<std::size_t>(zip_get_num_entries(archive.get(), 0)));
    std::size_t total = 0;
    for (std::size_t index = 0; index < entries.size(); ++index) {
        if (zip_stat_index(archive.get(), index, 0, &entries[index]) != 0) {
            fail("the ZIP archive is damaged");
        }
        if (entries[index].size > most_unpacked_bytes - total) {
            fail("it unpacks to more than the limit of 1 GiB");
        }
        total += entries[index].size;
    }
    for (const zip_stat_t& entry : entries) {
        if (const std::string path = path_in_archive(entry.name); !path.starts_with("/__macosx/")) {
            files_[path] = unpack(archive.get(), entry);
        }
    }
}

const std::string* Archive::find(std::string path) const {
    path = path_in_archive(std::move(path));
    auto found = files_.find(path);
    if (found == files_.end()) {
        const std::string name = path.substr(path.rfind('/'));
        found = std::ranges::find_if(files_, [&](const auto& file) { return file.first.ends_with(name); });
    }
    return found == files_.end() ? nullptr : &found->second;
}

std::string Archive::first_with(std::string_view extension) const {
    const auto found =
        std::ranges::find_if(files_, [&](const auto& file) { return file.first.ends_with(extension); });
    return found == files_.end() ? "" : found->first;
}

std::string percent_decoded(std::string name) {
    for (std::size_t at = name.find('%'); at != std::string::npos && at + 2 < name.size();
         at = name.find('%', at + 1)) {
        unsigned char code = 0;
        if (std::from_chars(&name[at + 1], &name[at + 3], code, 16).ptr == &name[at + 3]) {
            name.replace(at, 3, 1, static_cast<char>(code));
        }
    }
    return name;
}

} // namespace apps
