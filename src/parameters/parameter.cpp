#include <inkpass/parameter.hpp>

#include "io/fail.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <span>

namespace inkpass {
namespace {

/// A choice is stored as an enum of the user's, which an int may not alias.
struct ChoiceIndex {
    std::array<std::byte, sizeof(int)> bytes;

    [[nodiscard]] int value() const {
        int index = 0;
        std::memcpy(&index, bytes.data(), sizeof(index));
        return index;
    }
    bool operator==(const ChoiceIndex&) const = default;
};

/// A glm matrix, whose numbers lie column after column.
struct Square {
    const float* numbers = nullptr;
    int side = 0;

    [[nodiscard]] std::span<const float> all() const {
        return {numbers, static_cast<std::size_t>(side * side)};
    }

    [[nodiscard]] Matrix rows() const {
        Matrix result(side);
        for (int i = 0; i < side * side; ++i) {
            result[i % side].push_back(numbers[i]);
        }
        return result;
    }
};

/// Calls `use` with the member at `address`, as its own type.
template <std::size_t index = 0, class Use>
void visit_member(const Parameter& parameter, const void* address, Use use) {
    using Alternative = std::variant_alternative_t<index, Value>;
    if (parameter.matrix_side != 0) {
        use(Square{static_cast<const float*>(address), parameter.matrix_side});
    } else if (static_cast<std::size_t>(parameter.type) != index) {
        if constexpr (index + 1 < std::variant_size_v<Value>) {
            visit_member<index + 1>(parameter, address, use);
        }
    } else if constexpr (std::is_same_v<Alternative, std::string>) {
        ChoiceIndex choice{};
        std::memcpy(&choice, address, sizeof(choice));
        use(choice);
    } else {
        use(*static_cast<const Alternative*>(address));
    }
}

/// Throws for a value that the parameter does not allow.
struct RangeCheck {
    const Parameter& parameter;

    void within(float number, Range range) const {
        if (!(number >= range.min && number <= range.max)) {
            fail("{} is {}, but must be from {} to {}", parameter.name, number, range.min, range.max);
        }
    }
    void count(std::size_t size) const {
        const Range range = parameter.range;
        if (static_cast<float>(size) < range.min || static_cast<float>(size) > range.max) {
            fail("{} has {} entries, but must have from {} to {}", parameter.name, size, range.min,
                 range.max);
        }
    }

    void operator()(bool /*any*/) const {}
    void operator()(const AnyFile& /*any*/) const {}
    void operator()(int number) const { within(static_cast<float>(number), parameter.range); }
    void operator()(float number) const { within(number, parameter.range); }
    template <glm::length_t length>
    void operator()(const glm::vec<length, float>& vector) const {
        for (glm::length_t i = 0; i < length; ++i) {
            within(vector[i], parameter.range);
        }
    }
    void operator()(const Color& color) const {
        for (const float channel : {color.r, color.g, color.b, color.a}) {
            within(channel, {0, 1});
        }
    }
    void operator()(const ChoiceIndex& choice) const {
        within(static_cast<float>(choice.value()), {0, static_cast<float>(parameter.choices.size() - 1)});
    }
    void operator()(const std::string& option) const {
        if (std::ranges::find(parameter.choices, option) == parameter.choices.end()) {
            const std::vector<std::string_view> options{parameter.choices.begin(), parameter.choices.end()};
            fail("{} cannot be {}: {}", parameter.name, in_quotes(option), suggest(option, options));
        }
    }
    void operator()(const Square& square) const { std::ranges::for_each(square.all(), *this); }
    void operator()(const Matrix& rows) const {
        const auto side = static_cast<std::size_t>(parameter.matrix_side);
        if (side != 0 && (rows.size() != side || rows[0].size() != side)) {
            fail("{0} must have {1} rows of {1} numbers", parameter.name, side);
        }
        for (std::size_t i = 0; i < rows.size(); ++i) {
            if (rows[i].size() != rows[0].size()) {
                fail("{} is ragged: row {} has {} numbers, but row 1 has {}", parameter.name, i + 1,
                     rows[i].size(), rows[0].size());
            }
            std::ranges::for_each(rows[i], *this);
        }
    }
    void operator()(const std::vector<std::uint32_t>& ids) const { count(ids.size()); }
    void operator()(const std::vector<Color>& colors) const {
        count(colors.size());
        std::ranges::for_each(colors, *this);
    }
};

void require_snake_case(std::string_view name) {
    const auto allowed = [](char c) { return (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_'; };
    if (name.empty() || !std::ranges::all_of(name, allowed)) {
        fail("the declared name {} must be snake_case: small letters, digits and underscores",
             in_quotes(name));
    }
}

} // namespace

std::string_view name_of(ParameterType type) {
    constexpr auto names =
        std::to_array<std::string_view>({"boolean", "integer", "number", "vec2", "vec3", "color", "choice",
                                         "matrix", "ids", "colors", "file"});
    return names.at(static_cast<std::size_t>(type));
}

std::string_view name_of(Unit unit) {
    constexpr auto names = std::to_array<std::string_view>(
        {"", "pixels", "world units", "degrees", "kelvin", "stops", "seconds"});
    return names.at(static_cast<std::size_t>(unit));
}

bool Parameter::has_range() const {
    return type == ParameterType::integer || type == ParameterType::number || type == ParameterType::vec2 ||
           type == ParameterType::vec3 || type == ParameterType::matrix;
}

Value Parameter::get(const void* owner) const {
    Value value;
    visit_member(*this, address(owner), [&]<class Member>(const Member& member) {
        if constexpr (std::is_same_v<Member, ChoiceIndex>) {
            RangeCheck{*this}(member);
            value = choices[member.value()];
        } else if constexpr (std::is_same_v<Member, Square>) {
            value = member.rows();
        } else {
            value = member;
        }
    });
    return value;
}

Value Parameter::checked(const Value& value) const {
    if (const int* whole = std::get_if<int>(&value); whole != nullptr && type == ParameterType::number) {
        return checked(static_cast<float>(*whole));
    }
    if (const auto* option = std::get_if<std::string>(&value); option != nullptr && !choice_numbers.empty()) {
        RangeCheck{*this}(*option);
        return choice_numbers.at(std::ranges::find(choices, *option) - choices.begin());
    }
    if (value.index() != static_cast<std::size_t>(type)) {
        fail("{} is of type {}, not {}", name, name_of(type),
             name_of(static_cast<ParameterType>(value.index())));
    }
    std::visit(RangeCheck{*this}, value);
    return value;
}

void Parameter::set(void* owner, const Value& value) const {
    const Value fitting = checked(value);
    void* member = static_cast<char*>(owner) + offset_;
    if (matrix_side != 0) {
        for (int i = 0; i < matrix_side * matrix_side; ++i) {
            static_cast<float*>(member)[i] = std::get<Matrix>(fitting)[i % matrix_side][i / matrix_side];
        }
        return;
    }
    std::visit(
        [&]<class Given>(const Given& given) {
            if constexpr (std::is_same_v<Given, std::string>) {
                const auto index = static_cast<int>(std::ranges::find(choices, given) - choices.begin());
                std::memcpy(member, &index, sizeof(index));
            } else {
                *static_cast<Given*>(member) = given;
            }
        },
        fitting);
}

void Parameter::check(const void* owner) const {
    visit_member(*this, address(owner), RangeCheck{*this});
}

bool Parameter::equal(const void* owner, const void* other_owner) const {
    bool same = false;
    visit_member(*this, address(owner), [&]<class Member>(const Member& member) {
        if constexpr (std::is_same_v<Member, ChoiceIndex>) {
            same = std::memcmp(&member, address(other_owner), sizeof(int)) == 0;
        } else if constexpr (std::is_same_v<Member, Square>) {
            same = std::ranges::equal(
                member.all(), Square{static_cast<const float*>(address(other_owner)), matrix_side}.all());
        } else {
            same = member == *static_cast<const Member*>(address(other_owner));
        }
    });
    return same;
}

AnyFile Parameter::load(const std::filesystem::path& path) const {
    if (load_ == nullptr) {
        fail("{} is of type {}, not a file", name, name_of(type));
    }
    return path.empty() ? AnyFile{} : load_(path);
}

void Declaration::describe(std::string_view name, std::string_view family, std::string_view help) {
    require_snake_case(name);
    name_ = name;
    family_ = family;
    help_ = help;
}

void Declaration::parameter(std::string_view name, const glm::mat3& member, Range range,
                            std::string_view help) {
    add(name, &member, ParameterType::matrix, range, Unit::none, help, {}, 3);
}

void Declaration::parameter(std::string_view name, const glm::mat4& member, Range range,
                            std::string_view help) {
    add(name, &member, ParameterType::matrix, range, Unit::none, help, {}, 4);
}

void Declaration::parameter(std::string_view name, const bool& member, std::string_view help) {
    add(name, &member, ParameterType::boolean, {}, Unit::none, help);
}

void Declaration::parameter(std::string_view name, const Color& member, std::string_view help) {
    add(name, &member, ParameterType::color, {}, Unit::none, help);
}

const Parameter& Declaration::find(std::string_view parameter) const {
    const auto found = std::ranges::find(parameters_, parameter, &Parameter::name);
    if (found == parameters_.end()) {
        std::vector<std::string_view> names;
        names.reserve(parameters_.size());
        for (const Parameter& known : parameters_) {
            names.emplace_back(known.name);
        }
        fail("{} has no parameter {}: {}", name_, in_quotes(parameter), suggest(parameter, names));
    }
    return *found;
}

Parameter& Declaration::add(std::string_view name, const void* member, ParameterType type, Range range,
                            Unit unit, std::string_view help, std::initializer_list<std::string_view> options,
                            int matrix_side) {
    require_snake_case(name);
    std::ranges::for_each(options, require_snake_case);
    const auto offset = reinterpret_cast<std::uintptr_t>(member) - reinterpret_cast<std::uintptr_t>(owner_);
    if (offset >= size_) {
        fail("{} declares {}, which is not one of its own members", name_, in_quotes(name));
    }
    if (std::ranges::find(parameters_, name, &Parameter::name) != parameters_.end()) {
        fail("{} declares {} twice", name_, in_quotes(name));
    }
    Parameter& parameter = parameters_.emplace_back();
    parameter.name = name;
    parameter.type = type;
    parameter.range = range;
    parameter.unit = unit;
    parameter.help = help;
    parameter.choices.assign(options.begin(), options.end());
    parameter.matrix_side = matrix_side;
    parameter.offset_ = offset;
    parameter.default_value = parameter.get(owner_);
    return parameter;
}

} // namespace inkpass
