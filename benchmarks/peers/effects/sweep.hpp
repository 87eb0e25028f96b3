// One effect beside another library's, over a range of its main parameter.
#pragma once

#include "harness/harness.hpp"
#include "peers/effects/plain_forms.hpp"

namespace bench {

/// Another library, ready to draw. Its first frame is in the city's target.
struct Peer {
    Timer frame;
    Timer copy{}; ///< If it runs in another process, a plain copy there.
};

struct Sweep {
    std::string work;
    std::string library;
    std::string parameter;
    std::vector<float> settings;
    std::function<inkpass::Look(float)> look;
    std::function<Peer(float)> peer;
    std::function<Score(float)> score{};      ///< Empty where no plain form suits both sides.
    std::function<Score(float)> peer_score{}; ///< Where the peer's formula is not ours.
    unsigned color = 0;                       ///< A texture in place of the city's colour.
};

/// Reports each setting, and the worst and the median ratio, if "peers/WORK/LIBRARY" is chosen.
void compare(const Sweep& sweep);

} // namespace bench
