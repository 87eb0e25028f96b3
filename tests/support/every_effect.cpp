#include "support/every_effect.hpp"

#include "support/api.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>

#include <algorithm>
#include <cstdlib>

namespace test {
namespace {

using inkpass::ParameterType;
using inkpass::Unit;
using inkpass::Value;

std::vector<float> other_numbers(const inkpass::Parameter& parameter, float usual) {
    const auto [min, max] = parameter.range;
    std::vector<float> numbers{usual + 0.1F * (max - min), usual - 0.1F * (max - min), usual * 0.5F, max,
                               min};
    if (parameter.unit == Unit::world) {
        numbers = {9, 0.7F, 14, 2.5F};
    } else if (parameter.unit == Unit::pixels) {
        numbers = {usual * 1.5F + 1, usual * 0.5F, usual * 4 + 3, min};
    }
    std::erase_if(numbers, [&](float number) {
        return number < parameter.range.min || number > parameter.range.max || number == usual;
    });
    return numbers;
}

/// Every sample file that the parameter can load.
std::vector<Value> sample_files(const inkpass::Parameter& parameter) {
    std::vector<Value> files;
    for (const char* name : {"pattern.png", "grade.cube", "fringe.fs"}) {
        try {
            files.emplace_back(parameter.load(source_folder() / "tests/samples" / name));
        } catch (const inkpass::Error&) { // a file of the other kind
        }
    }
    return files;
}

} // namespace

std::vector<inkpass::Effect> every_effect() {
    std::vector<inkpass::Effect> effects = inkpass::Catalogue::builtin().effects();
    if (const char* chosen = std::getenv("INKPASS_EFFECTS")) {
        const std::string list = std::string{","} + chosen + ",";
        std::erase_if(effects, [&](const auto& effect) {
            return list.find("," + effect.name() + ",") == std::string::npos;
        });
    }
    if (is_bare()) {
        std::erase_if(effects, [](const auto& effect) {
            return std::ranges::any_of(plan_of(look_of(effect)).draws, &inkpass::Plan::Draw::compute);
        });
    }
    REQUIRE(!effects.empty());
    return effects;
}

std::vector<Value> variations(const inkpass::Parameter& parameter) {
    const Value& usual = parameter.default_value;
    std::vector<Value> values;
    switch (parameter.type) {
    case ParameterType::boolean:
        return {!std::get<bool>(usual)};
    case ParameterType::integer:
        for (const int step : {1, -1, 3}) {
            const auto number = static_cast<float>(std::get<int>(usual) + step);
            if (number >= parameter.range.min && number <= parameter.range.max) {
                values.emplace_back(static_cast<int>(number));
            }
        }
        return values;
    case ParameterType::number:
        std::ranges::copy(other_numbers(parameter, std::get<float>(usual)), std::back_inserter(values));
        return values;
    case ParameterType::vec2:
        if (parameter.unit == Unit::world) {
            return {glm::vec2{9, 14}};
        }
        for (const float number : other_numbers(parameter, std::get<glm::vec2>(usual).x)) {
            values.emplace_back(glm::vec2{number, std::get<glm::vec2>(usual).y});
            values.emplace_back(glm::vec2{number});
        }
        return values;
    case ParameterType::vec3:
        for (const float number : other_numbers(parameter, std::get<glm::vec3>(usual).x)) {
            values.emplace_back(
                glm::vec3{number, std::get<glm::vec3>(usual).y, std::get<glm::vec3>(usual).z});
        }
        return values;
    case ParameterType::color:
        return {inkpass::Color{0.9F, 0.3F, 0.1F}};
    case ParameterType::choice:
        std::ranges::remove_copy(parameter.choices, std::back_inserter(values), std::get<std::string>(usual));
        return values;
    case ParameterType::matrix:
        return {inkpass::Matrix{{0.25F, 0, -0.125F}, {0, 0.5F, 0.125F}, {0.125F, 0.125F, 0}}};
    case ParameterType::ids:
        return {std::vector<std::uint32_t>{2, 5}};
    case ParameterType::colors:
        return {std::vector<inkpass::Color>{{0.1F, 0.2F, 0.9F}, {0.9F, 0.1F, 0.2F}, {0.9F, 0.9F, 0.1F}}};
    case ParameterType::file:
        break;
    }
    return sample_files(parameter);
}

inkpass::Effect active(const inkpass::Effect& effect) {
    const HostFrame host{courtyard()};
    const Picture plain = render({}, host.frame);
    const auto shows = [&](const inkpass::Effect& candidate) {
        return difference(render(look_of(candidate), host.frame), plain).max > 2;
    };
    if (shows(effect)) {
        return effect;
    }
    for (const inkpass::Parameter& parameter : effect.declaration().parameters()) {
        for (const Value& value : variations(parameter)) {
            inkpass::Effect changed = effect;
            changed.set(parameter.name, value);
            if (shows(changed)) {
                return changed;
            }
        }
    }
    FAIL("no single value makes " << effect.name() << " change the picture");
    return effect;
}

void for_every_effect(const std::function<void(const inkpass::Look&)>& check) {
    for (const inkpass::Effect& effect : every_effect()) {
        INFO("effect: " << effect.name());
        check(look_of(active(effect)));
    }
}

void for_every_choice(const std::function<void(const inkpass::Look&)>& check) {
    for_every_effect([&](const inkpass::Look& look) {
        check(look);
        for (const inkpass::Parameter& parameter : look.layers[0].effect.declaration().parameters()) {
            if (parameter.type == ParameterType::choice || parameter.type == ParameterType::boolean) {
                for (const Value& value : variations(parameter)) {
                    inkpass::Look changed = look;
                    changed.layers[0].effect.set(parameter.name, value);
                    check(changed);
                }
            }
        }
    });
}

} // namespace test
