#include "peers/effects/sweep.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace bench {
namespace {

std::string label_of(const Sweep& sweep) {
    return fmt::format("`{}` beside {}", sweep.work, sweep.library);
}

/// Returns the peer's time divided by ours.
double compare_at(const Sweep& sweep, float setting) {
    const auto picture_of = [&](const std::string& side) {
        save_picture(fmt::format("{} {} {}", sweep.work, setting, side), city().target_texture);
        return read_picture(city().target_texture);
    };
    const Work work = draw_look(sweep.look(setting), {.color = sweep.color}).work;
    const Picture ours = picture_of("Inkpass");
    const Peer peer = sweep.peer(setting);
    const Picture theirs = picture_of(sweep.library);

    std::vector sides{timer_of(work), peer.frame};
    if (peer.copy) {
        sides.insert(sides.end(), {timer_of(plain_copy()), peer.copy});
    }
    std::vector<double> times = time_in_turns(sides);
    times[1] -= peer.copy ? std::max(times[3] - times[2], 0.0) : 0;

    const Row row{"At each setting", "work",
                  fmt::format("{}, {} {}", label_of(sweep), sweep.parameter, setting)};
    row.report("Inkpass, ms", times[0]);
    row.report("the peer, ms", times[1]);
    if (sweep.score && options().run == 0) {
        const Score score = sweep.score(setting);
        row.state("Inkpass, dB", fmt::format("{:.1f}", score(ours)));
        row.state("the peer, dB",
                  fmt::format("{:.1f}", (sweep.peer_score ? sweep.peer_score(setting) : score)(theirs)));
    }
    return times[1] / times[0];
}

} // namespace

void compare(const Sweep& sweep) {
    if (!is_chosen(fmt::format("peers/{}/{}", sweep.work, sweep.library))) {
        return;
    }
    const Row row{"Beside other libraries", "work", label_of(sweep)};
    row.state("swept", fmt::format("{} from {} to {}", sweep.parameter, sweep.settings.front(),
                                   sweep.settings.back()));
    std::vector<double> ratios;
    try {
        for (const float setting : sweep.settings) {
            ratios.push_back(compare_at(sweep, setting));
        }
    } catch (const std::exception& error) {
        fmt::print(stderr, "The tables lack {}: {}\n", label_of(sweep), error.what());
        return;
    }
    std::ranges::sort(ratios);
    row.report("worst speed-up", ratios.front(), "x");
    row.report("median speed-up", (ratios[ratios.size() / 2] + ratios[(ratios.size() - 1) / 2]) / 2, "x");
}

} // namespace bench
