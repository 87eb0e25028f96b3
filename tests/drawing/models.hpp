// Small models and views, and measures of drawings.
#pragma once

#include <inkpass/drawing.hpp>

#include <glm/glm.hpp>

#include <array>
#include <random>

namespace test::drafts {

using namespace inkpass::drawing;
using Lines = std::vector<Polyline>;

/// All are wound outwards.
Mesh box(glm::dvec3 low, glm::dvec3 high, std::uint32_t material = 0);
Mesh sphere(glm::dvec3 center, double radius, int sides);
Mesh ring(double radius, double thickness, int sides);

/// Each mesh is an object of its own.
Model model_of(std::vector<Mesh> meshes);

/// One mesh of the triangles of all.
Mesh joined(const std::vector<Mesh>& meshes);

/// The same surface as loose triangles in any order: some flipped, some doubled, some split so that they
/// leave T-junctions, and with slivers and triangles of no area among them.
Mesh soiled(const Mesh& mesh, std::mt19937& random);

/// At 1:100 on 200 by 200 mm, with the origin in the middle.
View looking_from(glm::dvec3 direction);
View plan_at(double height);
View perspective_from(glm::dvec3 eye, glm::dvec3 at);

double length_of(const Lines& lines);
double visible_length(const Drawing& drawing);
double area_of(const Region& region);
bool contains(const Region& region, glm::dvec2 point);

/// Visits points about `spacing` apart, each with its line's direction and the length that it stands for.
template <class Visit>
void sample(const Lines& lines, double spacing, Visit visit) {
    for (const Polyline& line : lines) {
        for (std::size_t end = 1; end < line.points.size() + (line.closed ? 1 : 0); ++end) {
            const glm::dvec2 from{line.points[end - 1]};
            const glm::dvec2 way = glm::dvec2{line.points[end % line.points.size()]} - from;
            const double count = std::ceil(glm::length(way) / spacing);
            for (int step = 0; step < count; ++step) {
                visit(from + way * ((step + 0.47) / count), glm::normalize(way), glm::length(way) / count);
            }
        }
    }
}

/// Counts the sides of polylines near a point.
class LineFinder {
public:
    LineFinder(const Drawing& drawing, std::initializer_list<const Lines*> lists);

    /// `reach` is at most 0.5 mm.
    [[nodiscard]] int count_near(glm::dvec2 point, double reach) const;

private:
    int columns_;
    std::vector<std::vector<std::array<glm::dvec2, 2>>> cells_;
};

} // namespace test::drafts
