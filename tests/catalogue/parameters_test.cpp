#include "support/every_effect.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>

namespace {

/// The effect as it is, and with each other parameter changed in turn, as one may only matter beside another.
std::vector<inkpass::Effect> settings_around(const inkpass::Effect& effect,
                                             const inkpass::Parameter& apart_from) {
    std::vector<inkpass::Effect> settings{effect};
    for (const inkpass::Parameter& other : effect.declaration().parameters()) {
        const std::vector<inkpass::Value> values = test::variations(other);
        const std::size_t tried = other.type == inkpass::ParameterType::choice ? values.size() : 1;
        for (std::size_t i = 0; i < std::min(tried, values.size()) && other.name != apart_from.name; ++i) {
            settings.emplace_back(effect).set(other.name, values[i]);
        }
    }
    return settings;
}

bool changes_picture(const inkpass::Effect& effect, const inkpass::Parameter& parameter,
                     const inkpass::Frame& frame) {
    for (inkpass::Effect& setting : settings_around(effect, parameter)) {
        setting.set(parameter.name, parameter.default_value);
        const test::Picture before = test::render(test::look_of(setting), frame);
        for (const inkpass::Value& value : test::variations(parameter)) {
            setting.set(parameter.name, value);
            if (test::difference(test::render(test::look_of(setting), frame), before).max >= 2) {
                return true;
            }
        }
    }
    return false;
}

} // namespace

TEST_CASE("Every parameter changes the picture", "[catalogue]") {
    test::HostFrame host{test::courtyard()};
    host.frame.time = 1.3F;
    test::for_every_effect([&](const inkpass::Look& look) {
        const inkpass::Effect& effect = look.layers.front().effect;
        for (const inkpass::Parameter& parameter : effect.declaration().parameters()) {
            INFO("parameter: " << parameter.name);
            CHECK(changes_picture(effect, parameter, host.frame));
        }
    });
}

TEST_CASE("Every parameter survives JSON and the command line", "[catalogue]") {
    for (const inkpass::Effect& effect : test::every_effect()) {
        for (const inkpass::Parameter& parameter : effect.declaration().parameters()) {
            INFO(effect.name() << "." << parameter.name);
            REQUIRE(!test::variations(parameter).empty());
            for (const inkpass::Value& value : test::variations(parameter)) {
                inkpass::Look look = test::look_of(effect);
                look.layers[0].effect.set(parameter.name, value);
                inkpass::Look typed = test::look_of(effect);
                typed.set(effect.name() + "." + parameter.name + "=" + parameter.to_json(value));
                for (const inkpass::Look& copy : {inkpass::Look::parse(look.to_json()), typed}) {
                    const inkpass::Value read = copy.layers[0].effect.get(parameter.name);
                    const auto* file = std::get_if<inkpass::AnyFile>(&value);
                    CHECK((file != nullptr ? std::get<inkpass::AnyFile>(read).path == file->path
                                           : read == value));
                    CHECK(copy.to_json() == look.to_json());
                }
            }
        }
    }
}

TEST_CASE("Every effect has valid defaults, help, and a header and a test file of its name", "[catalogue]") {
    for (const inkpass::Effect& effect : test::every_effect()) {
        const inkpass::Declaration& declaration = effect.declaration();
        INFO(effect.name());
        CHECK_NOTHROW(effect.check());
        CHECK(declaration.help().ends_with('.'));
        CHECK(exists(test::source_folder() / "include/inkpass/effects" / declaration.family() /
                     (effect.name() + ".hpp")));
        CHECK_THAT(test::read_file(test::source_folder() / "tests/effects" / declaration.family() /
                                   (effect.name() + "_test.cpp")),
                   Catch::Contains("TEST_CASE"));
        for (const inkpass::Parameter& parameter : declaration.parameters()) {
            CHECK(parameter.help.ends_with('.'));
            CHECK_FALSE(parameter.help.starts_with("Of "));
        }
    }
}

TEST_CASE("Every number gives a finite picture at both ends of its range", "[catalogue]") {
    const test::HostFrame host{test::courtyard({24, 16})};
    test::for_every_effect([&](const inkpass::Look& look) {
        for (const inkpass::Parameter& parameter : look.layers[0].effect.declaration().parameters()) {
            for (const float end : {parameter.range.min, parameter.range.max}) {
                if (parameter.type != inkpass::ParameterType::number) {
                    continue;
                }
                INFO(parameter.name << " = " << end);
                inkpass::Look extreme = look;
                extreme.layers[0].effect.set(parameter.name, end);
                try {
                    extreme.layers[0].effect.check();
                } catch (const inkpass::Error&) {
                    continue; // it does not go with the other defaults, and says so
                }
                const test::Picture picture = test::render(extreme, host.frame, GL_RGBA32F);
                CHECK(test::difference(picture, picture).max == 0);
            }
        }
    });
}
