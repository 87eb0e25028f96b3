// Beam tracing: Heckbert and Hanrahan, "Beam Tracing Polygonal Objects", 1984.
#pragma once

#include "drawing/geometry/facets.hpp"

#include <functional>

namespace inkpass::drawing {

/// The space that one face hides.
struct Beam {
    std::array<glm::dvec4, 5> sides; ///< Positive inside. The face's own plane is the last.
    std::uint32_t count = 0;
    std::uint32_t facet = 0; ///< The face is this facet, or the quad of it and the next.
    Box box;
};

/// The faces that are opaque, and not seen edge on.
struct Beams {
    explicit Beams(const Facets& facets);

    std::vector<Beam> all;
    BoxTree tree;
};

class BeamTracer {
public:
    explicit BeamTracer(const Beams& beams) : beams_{beams} {}

    enum class Cover { none, some, all };

    /// Finds the beams that reach a polygon in picture space.
    Cover aim_at(const Convex& polygon);

    /// Hands over the convex pieces of that polygon that are hidden, or else those that are not.
    void split(bool hidden, const std::function<void(const Convex&)>& receive);

private:
    /// A piece, and the beams that may reach it: a range of `reaching_`.
    struct Task {
        Convex piece;
        std::size_t first;
        std::size_t last;
    };

    const Beams& beams_;
    Convex polygon_;
    std::vector<std::pair<float, const Beam*>> found_; ///< With about how much each hides.
    std::vector<const Beam*> reaching_;
    std::vector<Task> tasks_;
};

} // namespace inkpass::drawing
