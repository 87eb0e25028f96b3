#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <iterator>
#include <thread>
#include <vector>

namespace inkpass::drawing {

/// Calls `work(index)` for each index below `count`, on all cores. An exception comes out here.
template <class Work>
void parallel_for(std::size_t count, Work work) {
    std::atomic<std::size_t> next = 0;
    const auto run = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            work(index);
        }
    };
    std::vector<std::future<void>> others;
    while (others.size() + 1 < std::min<std::size_t>(std::thread::hardware_concurrency(), count)) {
        others.push_back(std::async(std::launch::async | std::launch::deferred, run));
    }
    run();
    for (std::future<void>& other : others) {
        other.get();
    }
}

/// Calls `work(first, last, found)` for runs of `grain` indices, and returns all that the calls appended to
/// `found`, in the order of the indices.
template <class Result, class Work>
std::vector<Result> parallel_collect(std::size_t count, std::size_t grain, Work work) {
    std::vector<std::vector<Result>> parts((count + grain - 1) / grain);
    parallel_for(parts.size(), [&](std::size_t part) {
        work(part * grain, std::min(count, (part + 1) * grain), parts[part]);
    });
    std::size_t total = 0;
    for (const std::vector<Result>& part : parts) {
        total += part.size();
    }
    std::vector<Result> all;
    all.reserve(total);
    for (std::vector<Result>& part : parts) {
        all.insert(all.end(), std::make_move_iterator(part.begin()), std::make_move_iterator(part.end()));
        part = std::vector<Result>{};
    }
    return all;
}

} // namespace inkpass::drawing
