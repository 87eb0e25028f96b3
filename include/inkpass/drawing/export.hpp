#pragma once

#include <inkpass/export.hpp>

/// Marks what a shared build of inkpass::drawing exports.
#if defined(INKPASS_SHARED) && defined(_WIN32) && defined(inkpass_drawing_EXPORTS)
#define INKPASS_DRAWING_API __declspec(dllexport)
#else
#define INKPASS_DRAWING_API INKPASS_API
#endif
