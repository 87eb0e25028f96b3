// Between the structs of C and those of C++.
#pragma once

#include <inkpass/frame.hpp>
#include <inkpass/inkpass.h>

#include "c/handle.hpp"

#include <algorithm>
#include <cstddef>
#include <cstring>

namespace inkpass::c {

/// The size that each struct had in the first release with it. These never change.
template <class Struct>
constexpr std::size_t first_size = 0;
template <>
inline constexpr std::size_t first_size<inkpass_frame> = 344;
template <>
inline constexpr std::size_t first_size<inkpass_target> = 44;
template <>
inline constexpr std::size_t first_size<inkpass_pick> = 36;
template <>
inline constexpr std::size_t first_size<inkpass_camera> = 56;

/// The size that the caller's struct states, which may be that of an earlier or a later release.
template <class Struct>
std::size_t checked_size(const Struct* given, const char* name) {
    static_assert(sizeof(Struct) >= first_size<Struct>);
    constexpr std::size_t most = 4096;
    const std::size_t size = required(given, name).size;
    if (size < first_size<Struct> || size > most) {
        fail("{}->size is {}: set it to the size of the struct, and all that is not used to zero", name,
             size);
    }
    return size;
}

/// Fields that the caller does not know are zero. Those that we do not know must be.
template <class Struct>
Struct read_struct(const Struct* given, const char* name) {
    const std::size_t size = checked_size(given, name);
    const std::size_t shared = std::min(size, sizeof(Struct));
    const auto* bytes = reinterpret_cast<const unsigned char*>(given);
    if (std::any_of(bytes + shared, bytes + size, [](unsigned char byte) { return byte != 0; })) {
        fail("`{}` sets a field that this release of Inkpass lacks: install a later one", name);
    }
    Struct known{};
    std::memcpy(&known, given, shared);
    return known;
}

template <class Struct>
void write_struct(Struct value, Struct* place, const char* name) {
    const std::size_t size = checked_size(place, name);
    value.size = place->size;
    std::memset(place, 0, size);
    std::memcpy(place, &value, std::min(size, sizeof(Struct)));
}

/// Throws unless the number is from 0 to `last`.
int checked_choice(int number, int last, const char* name);

glm::mat4 read_matrix(const float* numbers, const char* name);
Frame read_frame(const inkpass_frame* given);
Target read_target(const inkpass_target* given, const char* name = "target");
inkpass_frame to_c(const Frame& frame);
inkpass_target to_c(const Target& target);

} // namespace inkpass::c
