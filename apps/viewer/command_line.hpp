#pragma once

#include "viewer/workspace.hpp"

namespace viewer {

/// The `inkpass` command that writes the picture on screen, for a POSIX shell. The look must be saved.
std::string command_line(const Workspace& workspace);

} // namespace viewer
