// Each function adds one subcommand, with its options and what it does.
#pragma once

#include <CLI/CLI.hpp>

namespace cli {

void add_render_command(CLI::App& app);
void add_draw_command(CLI::App& app);
void add_apply_command(CLI::App& app);
void add_bake_command(CLI::App& app);
void add_explain_command(CLI::App& app);
void add_effects_command(CLI::App& app);
void add_looks_command(CLI::App& app);
void add_objects_command(CLI::App& app);
void add_info_command(CLI::App& app);

/// Gives --device to each command that draws.
void add_device_options(CLI::App& app);

} // namespace cli
