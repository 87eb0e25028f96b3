// The options that several commands share. A malformed value is a CLI::ValidationError.
#pragma once

#include "cli/commands.hpp"
#include "files/text.hpp"
#include "import/load.hpp"
#include "render/looks.hpp"
#include "scene/selection.hpp"

#include <inkpass/headless.hpp>
#include <inkpass/pass_graph.hpp>

#include <fmt/core.h>

namespace cli {

/// The OpenGL context that a command draws in.
struct Gpu {
    static inline int device = -1; ///< As --device has chosen it.

    inkpass::HeadlessContext headless{{.device = device}};
    inkpass::Context context{inkpass::HeadlessContext::get_proc_address};
};

/// --look, --set and --no-fusion.
struct LookOptions {
    std::string name = "none";
    std::vector<std::string> assignments;
    bool no_fusion = false;

    CLI::Option* add_to(CLI::App& command);
    void add_settings_to(CLI::App& command); ///< Only --set.
    [[nodiscard]] inkpass::Look load() const;
    [[nodiscard]] inkpass::PassGraph make_graph(const Gpu& gpu, const inkpass::Look& look) const;
};

/// SCENE, --up, --hide and --only.
struct SceneOptions {
    std::string name = "city";
    apps::LoadOptions loading;
    apps::Selection selection;

    void add_to(CLI::App& command);

    /// Shows progress, and prints the scene's notes. Without `may_guess_up`, as when the user gives a camera,
    /// Y is up unless --up or the file says otherwise.
    [[nodiscard]] apps::Scene load(bool may_guess_up = true) const;
};

/// --size, --dpi and --pixel-scale.
struct SizeOptions {
    std::string size = "1920x1080";
    std::optional<double> dpi;
    std::optional<float> pixel_scale;

    void add_to(CLI::App& command);
    [[nodiscard]] glm::ivec2 pixels() const;
    [[nodiscard]] float scale() const;

    /// --dpi, or 300 for paper, or else 0.
    [[nodiscard]] double density() const;

    /// In millimetres. Pixels with no density count as 96 to the inch.
    [[nodiscard]] glm::dvec2 paper() const;
    [[nodiscard]] double pixel_size() const;
};

/// --eye and --at, which go together.
struct EyeOptions {
    std::optional<glm::dvec3> eye;
    std::optional<glm::dvec3> at;

    CLI::Option* add_to(CLI::App& command, const std::string& help);

    /// The camera that they give, once `placement` has taken them into the scene's coordinates.
    [[nodiscard]] std::optional<apps::Camera> camera(const glm::dmat4& placement) const;
};

/// Exactly `count` finite numbers, with commas between them.
std::vector<double> parse_numbers(const std::string& option, std::string_view text, std::size_t count);

/// Refuses a name that ends in anything but .png, .jpg, .webp or .exr, and a place that cannot be written.
void check_image_output(const std::filesystem::path& path);

/// An option whose text goes to a function.
CLI::Option* add_parsed(CLI::App& command, const std::string& name, const std::string& form,
                        const std::function<void(const std::string&)>& parse, const std::string& help);

/// An option that takes a number within a range, into a number or an optional one.
template <typename Number, typename Destination>
CLI::Option* add_number(CLI::App& command, const std::string& name, Destination& destination, Number low,
                        Number high, const std::string& help) {
    const auto parse = [&destination, name, low, high](const std::string& text) {
        const double number = parse_numbers(name, text, 1).front();
        if (number < low || number > high || (std::is_integral_v<Number> && number != std::floor(number))) {
            throw CLI::ValidationError{name,
                                       fmt::format("'{}' is not a {}number from {} to {}", text,
                                                   std::is_integral_v<Number> ? "whole " : "", low, high)};
        }
        destination = static_cast<Number>(number);
    };
    return add_parsed(command, name, "N", parse, help);
}

/// An option that takes one of a few words.
template <typename Choice>
CLI::Option* add_choice(CLI::App& command, const std::string& name, Choice& destination,
                        const std::vector<std::pair<std::string, Choice>>& choices, const std::string& help) {
    std::string form;
    for (const auto& choice : choices) {
        form += (form.empty() ? "" : "|") + choice.first;
    }
    const auto parse = [&destination, name, choices, form](const std::string& text) {
        const auto found =
            std::ranges::find(choices, apps::lower_case(text), &std::pair<std::string, Choice>::first);
        if (found == choices.end()) {
            throw CLI::ValidationError{name, fmt::format("'{}' is not one of {}", text, form)};
        }
        destination = found->second;
    };
    return add_parsed(command, name, form, parse, help);
}

} // namespace cli
