#include <inkpass/catalogue.hpp>

#include <inkpass/effects.hpp>

#include "io/fail.hpp"
#include "io/json/json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

namespace inkpass {
namespace {

std::string parameter_as_json(const Parameter& parameter) {
    std::string members = fmt::format(R"("name": {:?}, "type": {:?}, "default": {})", parameter.name,
                                      name_of(parameter.type), parameter.to_json(parameter.default_value));
    if (parameter.has_range()) {
        members += fmt::format(R"(, "min": {}, "max": {})", parameter.range.min, parameter.range.max);
    }
    if (parameter.unit != Unit::none) {
        members += fmt::format(R"(, "unit": {:?})", name_of(parameter.unit));
    }
    if (!parameter.choices.empty()) {
        std::vector<std::string> quoted;
        std::ranges::transform(parameter.choices, std::back_inserter(quoted), io::json_string);
        members += fmt::format(R"(, "choices": [{}])", fmt::join(quoted, ", "));
    }
    if (!parameter.choice_numbers.empty()) {
        members += fmt::format(R"(, "numbers": [{}])", fmt::join(parameter.choice_numbers, ", "));
    }
    return fmt::format("\n    {{{}, \"help\": {}}}", members, io::json_string(parameter.help));
}

} // namespace

const Catalogue& Catalogue::builtin() {
    static const Catalogue all = [] {
        Catalogue catalogue;
#include "catalogue_entries.inc"
        return catalogue;
    }();
    return all;
}

void Catalogue::add(Effect effect) {
    // A look keeps an effect's parameters and its layer's options in one object.
    for (const std::string_view option : {"effect", "name", "enabled", "input", "blend", "opacity", "mask"}) {
        const std::vector<Parameter>& parameters = effect.declaration().parameters();
        if (std::ranges::find(parameters, option, &Parameter::name) != parameters.end()) {
            fail("{} declares {}, which is an option of every layer: rename it", effect.name(),
                 in_quotes(option));
        }
    }
    const auto known = std::ranges::find(effects_, effect.name(), &Effect::name);
    if (known == effects_.end()) {
        effects_.push_back(std::move(effect));
    } else {
        *known = std::move(effect);
    }
}

Effect Catalogue::make(std::string_view name) const {
    std::vector<std::string_view> names;
    for (const Effect& effect : effects_) {
        if (effect.name() == name) {
            return effect;
        }
        names.emplace_back(effect.name());
    }
    fail("there is no effect {}: {}", in_quotes(name), suggest(name, names));
}

std::string Catalogue::to_json() const {
    std::vector<std::string> objects;
    for (const Effect& effect : effects_) {
        const Declaration& declared = effect.declaration();
        std::vector<std::string> parameters;
        std::ranges::transform(declared.parameters(), std::back_inserter(parameters), parameter_as_json);
        std::ranges::transform(effect.inputs(), std::back_inserter(parameters), parameter_as_json);
        objects.push_back(
            fmt::format(R"(  {{"name": {:?}, "family": {:?}, "help": {:?}, "parameters": [{}]}})",
                        declared.name(), declared.family(), declared.help(), fmt::join(parameters, ",")));
    }
    return fmt::format("[\n{}\n]\n", fmt::join(objects, ",\n"));
}

} // namespace inkpass
