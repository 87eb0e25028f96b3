// Which device draws: `inkpass info`, and --device.
#include "cli/options.hpp"

#include <GL/glcorearb.h>

#include <iostream>

namespace cli {

void add_info_command(CLI::App& app) {
    app.add_subcommand("info", "Show the renderer, its version, and the devices that --device can choose")
        ->callback([] {
            const Gpu gpu;
            const auto text = [](GLenum name) { return reinterpret_cast<const char*>(glGetString(name)); };
            std::cout << fmt::format("renderer: {}\nvendor:   {}\nversion:  {}\ndevices:\n",
                                     text(GL_RENDERER), text(GL_VENDOR), text(GL_VERSION));
            int index = 0;
            for (const std::string& name : inkpass::HeadlessContext::devices()) {
                std::cout << fmt::format("  {}  {}\n", index++, name);
            }
        });
}

void add_device_options(CLI::App& app) {
    constexpr std::array drawing{"render", "apply", "bake", "draw", "explain", "info"};
    const auto choose = [](const std::string& wanted) {
        const std::vector<std::string> names = inkpass::HeadlessContext::devices();
        std::string choices;
        for (std::size_t i = 0; i < names.size(); ++i) {
            const bool by_number = wanted.find_first_not_of("0123456789") == std::string::npos;
            if (by_number ? wanted == std::to_string(i)
                          : CLI::detail::to_lower(names[i]).find(CLI::detail::to_lower(wanted)) !=
                                std::string::npos) {
                Gpu::device = static_cast<int>(i);
                return;
            }
            choices += fmt::format("{}{} ({})", i == 0 ? "" : ", ", i, names[i]);
        }
        throw CLI::ValidationError{"--device",
                                   fmt::format("there is no device \"{}\": choose from {}", wanted, choices)};
    };
    for (CLI::App* command : app.get_subcommands({})) {
        if (std::ranges::find(drawing, command->get_name()) != drawing.end()) {
            command
                ->add_option_function<std::string>("--device", choose,
                                                   "The GPU that draws, by its number in `inkpass info` or a "
                                                   "part of its name. Hardware is preferred")
                ->type_name("DEVICE");
        }
    }
}

} // namespace cli
