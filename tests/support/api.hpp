// The kind of OpenGL that the tests run on. $INKPASS_TEST_API chooses it for the whole process.
#pragma once

#include <inkpass/frame.hpp>

#include <string_view>

namespace test {

/// One of these, of which the first is the default:
///   4.5
///   4.5-bound   without direct state access
///   3.3         with a loader that shows no extension, and returns null for every newer function
///   es3.0       likewise, but for the extension to draw into floats
///   es3.2       with all that the driver has
std::string_view api();

inline bool is_es() {
    return api().starts_with("es");
}

/// Whether it is one of the two oldest.
inline bool is_bare() {
    return api() == "3.3" || api() == "es3.0";
}

/// Tells Mesa to offer no more than that. Call it before the first context is made.
void lower_driver();

/// The loader that goes with it.
void (*load_function(const char* name))();

/// The frame with the formats of those of its textures that are a `Texture`.
inkpass::Frame stated(inkpass::Frame frame);

} // namespace test
