// The operating system's OpenGL library, as far as a host's loader does not cover it.
#pragma once

namespace inkpass::gl {

using Function = void (*)();

/// A function that the library exports by name, as those of OpenGL 1.1 are, or null.
Function exported_function(const char* name);

/// Keeps the library that holds this function loaded until the process ends. Window systems unload it when
/// they terminate, and our objects must still be able to ask whether their context is current.
void keep_loaded(Function function);

/// False where even a harmless GL call could crash: on Windows without a context, and once the process has
/// begun to take down the driver. Call it once after the driver has loaded.
bool driver_is_callable();

} // namespace inkpass::gl
