// Stretches of a line, given by the distance or the share along it.
#pragma once

#include <glm/glm.hpp>

#include <algorithm>
#include <vector>

namespace inkpass::drawing {

inline double cross_2d(glm::dvec2 first, glm::dvec2 second) {
    return first.x * second.y - first.y * second.x;
}

struct Span {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool empty() const { return !(low < high); }
    [[nodiscard]] double length() const { return high - low; }

    /// The part where `value + slope * place` is not negative.
    [[nodiscard]] Span where(double value, double slope) const {
        if (slope == 0) {
            return value >= 0 ? *this : Span{};
        }
        const double root = -value / slope;
        return slope > 0 ? Span{std::max(low, root), high} : Span{low, std::min(high, root)};
    }
};

/// The share of a segment, within 0 to 1, that lies in a rectangle.
inline Span share_within(glm::dvec2 from, glm::dvec2 to, glm::dvec2 low, glm::dvec2 high) {
    Span span{0, 1};
    for (int axis = 0; axis < 2; ++axis) {
        const double step = to[axis] - from[axis];
        span = span.where(from[axis] - low[axis], step).where(high[axis] - from[axis], -step);
    }
    return span;
}

/// Takes a stretch out of spans that are sorted and apart. Remnants no longer than `crumb` go too.
/// Returns whether the stretch met any.
inline bool subtract(std::vector<Span>& spans, Span taken, double crumb) {
    auto span = std::ranges::upper_bound(spans, taken.low, {}, &Span::high);
    const bool meets = span != spans.end() && span->low < taken.high;
    while (span != spans.end() && span->low < taken.high) {
        const Span before{span->low, taken.low};
        const Span after{taken.high, span->high};
        if (before.length() > crumb && after.length() > crumb) {
            *span = after;
            spans.insert(span, before);
            break;
        }
        if (before.length() > crumb || after.length() > crumb) {
            *span++ = before.length() > crumb ? before : after;
        } else {
            span = spans.erase(span);
        }
    }
    return meets;
}

} // namespace inkpass::drawing
