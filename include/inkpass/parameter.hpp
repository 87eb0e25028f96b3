// One declaration of each parameter serves uniforms, validation, JSON, sliders and the reference page.
#pragma once

#include <inkpass/color.hpp>
#include <inkpass/file.hpp>

#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <cstdint>
#include <initializer_list>
#include <string>
#include <type_traits>
#include <variant>
#include <vector>

namespace inkpass {

using Matrix = std::vector<std::vector<float>>; ///< Rows, top row first.

/// The value of any parameter. A choice is the name of its option.
using Value = std::variant<bool, int, float, glm::vec2, glm::vec3, Color, std::string, Matrix,
                           std::vector<std::uint32_t>, std::vector<Color>, AnyFile>;

/// In the order of `Value`'s alternatives.
enum class ParameterType { boolean, integer, number, vec2, vec3, color, choice, matrix, ids, colors, file };

enum class Unit {
    none,
    pixels, ///< Logical pixels. GLSL receives a number or vector already multiplied by `pixel_scale`.
    world,
    degrees,
    kelvin,
    stops,
    seconds,
};

INKPASS_API std::string_view name_of(ParameterType type);
INKPASS_API std::string_view name_of(Unit unit);

/// Both ends belong to it. It bounds each number of a vector or matrix, and the length of a list.
struct Range {
    float min = 0.0F;
    float max = 1.0F;
};

/// One member of a struct of parameters. `owner` always points to a struct of the type that declared it.
class INKPASS_API Parameter {
public:
    std::string name;
    ParameterType type = ParameterType::number;
    Range range;
    Unit unit = Unit::none;
    std::string help;
    std::vector<std::string> choices;
    Value default_value;

    /// 3 or 4 if the member is a glm::mat3 or a glm::mat4. Its `Value` is a Matrix all the same.
    int matrix_side = 0;

    /// For an integer that has `choices`, as a shader file's may: the number that each stands for.
    std::vector<int> choice_numbers;

    [[nodiscard]] bool has_range() const;

    [[nodiscard]] Value get(const void* owner) const;

    /// Throws, and changes nothing, if the value is of another type or out of range.
    void set(void* owner, const Value& value) const;

    /// The value as `set` would store it. Throws as that does.
    [[nodiscard]] Value checked(const Value& value) const;

    /// Throws if the member is out of range.
    void check(const void* owner) const;

    [[nodiscard]] bool equal(const void* owner, const void* other_owner) const;

    /// Reads a value as a look writes it. Quotes around text and brackets around a list may be left out.
    [[nodiscard]] Value parse(std::string_view text) const;

    /// Writes a value as a look does, in JSON.
    [[nodiscard]] std::string to_json(const Value& value) const;

    /// Loads a file for a parameter of type `file`. An empty path gives no file.
    [[nodiscard]] AnyFile load(const std::filesystem::path& path) const;

    /// Where the member lies in `owner`. A choice is an int.
    [[nodiscard]] const void* address(const void* owner) const {
        return static_cast<const char*>(owner) + offset_;
    }

private:
    friend class Declaration;

    std::size_t offset_ = 0;
    AnyFile (*load_)(const std::filesystem::path&) = nullptr;
};

/// What a struct of parameters says of itself, in its `void declare(Declaration&) const`.
/// Names are snake_case.
class INKPASS_API Declaration {
public:
    /// The declaration of `Parameters`, made once.
    template <class Parameters>
    static const Declaration& of() {
        static const Declaration declaration = [] {
            const Parameters defaults{};
            Declaration result{&defaults, sizeof(defaults)};
            defaults.declare(result);
            return result;
        }();
        return declaration;
    }

    void describe(std::string_view name, std::string_view family, std::string_view help);

    /// For int, float, glm::vec2, glm::vec3, Matrix, and vectors of ids or colours.
    template <class Member>
    void parameter(std::string_view name, const Member& member, Range range, Unit unit,
                   std::string_view help) {
        add(name, &member, type_of(member), range, unit, help);
    }
    template <class Member>
    void parameter(std::string_view name, const Member& member, Range range, std::string_view help) {
        add(name, &member, type_of(member), range, Unit::none, help);
    }

    void parameter(std::string_view name, const glm::mat3& member, Range range, std::string_view help);
    void parameter(std::string_view name, const glm::mat4& member, Range range, std::string_view help);
    void parameter(std::string_view name, const bool& member, std::string_view help);
    void parameter(std::string_view name, const Color& member, std::string_view help);

    template <class Content>
    void parameter(std::string_view name, const File<Content>& member, std::string_view help) {
        add(name, static_cast<const AnyFile*>(&member), ParameterType::file, {}, Unit::none, help).load_ =
            [](const std::filesystem::path& path) -> AnyFile { return File<Content>{path}; };
    }

    /// For an enum whose values count from 0, with their names in that order.
    template <class Enum>
    void choice(std::string_view name, const Enum& member, std::initializer_list<std::string_view> options,
                std::string_view help) {
        static_assert(std::is_enum_v<Enum> && sizeof(Enum) == sizeof(int));
        add(name, &member, ParameterType::choice, {}, Unit::none, help, options);
    }

    [[nodiscard]] const std::string& name() const { return name_; }
    [[nodiscard]] const std::string& family() const { return family_; }
    [[nodiscard]] const std::string& help() const { return help_; }
    [[nodiscard]] const std::vector<Parameter>& parameters() const { return parameters_; }

    /// Throws, with the nearest name, if there is no such parameter.
    [[nodiscard]] const Parameter& find(std::string_view parameter) const;

private:
    Declaration(const void* owner, std::size_t size) : owner_{owner}, size_{size} {}

    Parameter& add(std::string_view name, const void* member, ParameterType type, Range range, Unit unit,
                   std::string_view help, std::initializer_list<std::string_view> options = {},
                   int matrix_side = 0);

    template <class Member>
    static ParameterType type_of(const Member& member) {
        return static_cast<ParameterType>(Value{std::in_place_type<Member>, member}.index());
    }

    const void* owner_;
    std::size_t size_;
    std::string name_;
    std::string family_;
    std::string help_;
    std::vector<Parameter> parameters_;
};

} // namespace inkpass
