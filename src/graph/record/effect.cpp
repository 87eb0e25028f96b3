#include <inkpass/effect.hpp>

#include "io/fail.hpp"

#include <algorithm>

namespace inkpass {
namespace {

const Parameter* named_among(std::span<const Parameter> parameters, std::string_view name) {
    const auto found = std::ranges::find(parameters, name, &Parameter::name);
    return found == parameters.end() ? nullptr : &*found;
}

[[noreturn]] void refuse_parameter(const Effect& effect, std::string_view name) {
    std::vector<std::string_view> names;
    for (const std::span<const Parameter> list :
         {std::span{effect.declaration().parameters()}, effect.inputs()}) {
        for (const Parameter& parameter : list) {
            names.emplace_back(parameter.name);
        }
    }
    fail("{} has no parameter {}: {}", effect.name(), in_quotes(name), suggest(name, names));
}

bool fits_input(const Parameter* input, const Value& value) {
    if (input == nullptr) {
        return false;
    }
    try {
        static_cast<void>(input->checked(value));
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace

Effect& Effect::operator=(const Effect& other) {
    if (this == &other) {
        return *this;
    }
    if (held_ && held_->type() == other.held_->type()) {
        held_->assign(other.held_->address());
    } else {
        held_ = other.held_->copy();
    }
    return *this;
}

const Parameter* Effect::find(std::string_view parameter) const {
    constexpr std::string_view prefix = "inputs.";
    if (parameter.starts_with(prefix)) {
        return named_among(inputs(), parameter.substr(prefix.size()));
    }
    const Parameter* declared = named_among(declaration().parameters(), parameter);
    return declared != nullptr ? declared : named_among(inputs(), parameter);
}

Value Effect::get(std::string_view parameter) const {
    if (const Parameter* declared = named_among(declaration().parameters(), parameter)) {
        return declared->get(held_->address());
    }
    const Parameter* input = find(parameter);
    if (input == nullptr) {
        refuse_parameter(*this, parameter);
    }
    const auto given = held_->input_values()->find(input->name);
    return given == held_->input_values()->end() ? input->default_value : input->checked(given->second);
}

void Effect::set(std::string_view parameter, const Value& value) {
    InputValues* values = held_->input_values();
    if (const Parameter* declared = named_among(declaration().parameters(), parameter)) {
        declared->set(held_->address(), value);
        if (values != nullptr) {
            std::erase_if(*values, [&](const auto& given) {
                return !fits_input(named_among(inputs(), given.first), given.second);
            });
        }
    } else if (const Parameter* input = find(parameter)) {
        values->insert_or_assign(input->name, input->checked(value));
    } else {
        refuse_parameter(*this, parameter);
    }
}

void Effect::check() const {
    for (const Parameter& parameter : declaration().parameters()) {
        parameter.check(held_->address());
    }
    if (const InputValues* values = held_->input_values()) {
        for (const auto& [name, value] : *values) {
            const Parameter* input = named_among(inputs(), name);
            if (input == nullptr) {
                refuse_parameter(*this, name);
            }
            static_cast<void>(input->checked(value));
        }
    }
    held_->check();
}

bool Effect::operator==(const Effect& other) const {
    const auto same_member = [&](const Parameter& parameter) {
        return parameter.equal(held_->address(), other.held_->address());
    };
    const auto same_input = [&](const Parameter& input) {
        const auto value = [&input](const InputValues& values) -> const Value& {
            const auto given = values.find(input.name);
            return given == values.end() ? input.default_value : given->second;
        };
        return value(*held_->input_values()) == value(*other.held_->input_values());
    };
    return held_->type() == other.held_->type() &&
           std::ranges::all_of(declaration().parameters(), same_member) &&
           std::ranges::all_of(inputs(), same_input);
}

} // namespace inkpass
