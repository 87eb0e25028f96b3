#pragma once

#include <inkpass/effect.hpp>

#include <string>
#include <vector>

namespace inkpass {

/// The effects that a look can name. To use your own in a look, add them to a copy of the built-in one.
class INKPASS_API Catalogue {
public:
    static const Catalogue& builtin();

    /// An effect of the same name is replaced, so a built-in one of a later release never hides yours.
    template <EffectStruct T>
    void add() {
        add(T{});
    }
    void add(Effect effect);

    /// Each with its defaults. The built-in ones come by family, then by name.
    [[nodiscard]] const std::vector<Effect>& effects() const { return effects_; }

    /// The effect with its defaults. Throws, with the nearest name, if there is none.
    [[nodiscard]] Effect make(std::string_view name) const;

    /// Each effect's name, family and help, and its parameters with their types, defaults and ranges.
    [[nodiscard]] std::string to_json() const;

private:
    std::vector<Effect> effects_;
};

} // namespace inkpass
