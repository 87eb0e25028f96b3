#include "demos/builtin.hpp"

#include "demos/city/city.hpp"
#include "demos/showcases.hpp"

namespace apps {

std::span<const BuiltinScene> builtin_scenes() {
    static constexpr std::array scenes{
        BuiltinScene{"city", make_city},     BuiltinScene{"crowd", make_crowd},
        BuiltinScene{"hall", make_hall},     BuiltinScene{"house", make_house},
        BuiltinScene{"shapes", make_shapes}, BuiltinScene{"sphere", make_sphere},
        BuiltinScene{"tree", make_tree},     BuiltinScene{"waves", make_waves},
    };
    return scenes;
}

} // namespace apps
