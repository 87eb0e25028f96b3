// The space in which visibility is worked out. x and y are millimetres on the paper, and z grows towards the
// eye. It is a projective image of the world, so lines stay straight and planes flat, and every ray from the
// eye runs along z.
#pragma once

#include <inkpass/drawing/draw.hpp>

#include <glm/glm.hpp>

namespace inkpass::drawing {

/// What is nearer than this on the paper, in millimetres, touches. It is a thirtieth of the finest pen.
inline constexpr double finest_gap = 0.004;

/// How far to either side of a line its surfaces are looked for, in tolerances.
inline constexpr double probe_offset = 1.5;

/// Where most of a model is, and how exactly it is known.
struct Bulk {
    glm::dvec3 middle{0.0};
    double noise = 0; ///< The error in world units that comes of having been stored as floats.

    static Bulk of(const Model& model);
};

class PictureSpace {
public:
    PictureSpace(const View& view, const Bulk& bulk);

    [[nodiscard]] glm::dvec2 size() const { return size_; }
    [[nodiscard]] bool perspective() const { return perspective_; }

    /// Eye space has the world's lengths and angles.
    [[nodiscard]] const glm::dmat4& world_to_eye() const { return world_to_eye_; }
    [[nodiscard]] const glm::dmat4& eye_to_picture() const { return eye_to_picture_; }
    [[nodiscard]] const glm::dmat4& picture_to_eye() const { return picture_to_eye_; }

    /// In eye space, with what is kept on the positive side: the sections, then the near and the far plane.
    [[nodiscard]] const std::vector<glm::dvec4>& limits() const { return limits_; }

    /// The same for the four sides of the paper, a margin in millimetres farther out.
    [[nodiscard]] std::array<glm::dvec4, 4> sides(double margin) const;

    [[nodiscard]] glm::dvec3 project(const glm::dvec3& in_eye_space) const {
        const glm::dvec4 point = eye_to_picture_ * glm::dvec4{in_eye_space, 1};
        return glm::dvec3{point} / point.w;
    }

    /// A plane of eye space with a unit normal. Its value at a point is their true distance, measured in
    /// millimetres as they are at that point's depth.
    [[nodiscard]] glm::dvec4 project_plane(const glm::dvec4& plane) const {
        return plane * picture_to_eye_ * focal_length_;
    }

    /// Millimetres on the paper for each world unit, at this depth.
    [[nodiscard]] double magnification(double z) const {
        return perspective_ ? z / reference_ : focal_length_;
    }

    /// The distance along the view, in world units.
    [[nodiscard]] double distance(double z) const {
        return perspective_ ? focal_length_ * reference_ / z : reference_ - z / focal_length_;
    }

    /// How near surfaces at this depth must be to touch, in millimetres. It is linear in z.
    [[nodiscard]] double tolerance(double z) const { return finest_gap + noise_ * magnification(z); }

    /// The same as a difference of z.
    [[nodiscard]] double depth_tolerance(double z) const {
        return tolerance(z) * (perspective_ ? z / focal_length_ : 1.0);
    }

    /// The tolerance at the depth of the model's middle, in millimetres and in world units.
    [[nodiscard]] double usual_tolerance() const { return perspective_ ? finest_gap : tolerance(0); }
    [[nodiscard]] double world_tolerance() const {
        return noise_ + finest_gap / magnification(focal_length_);
    }

private:
    glm::dvec2 size_;
    bool perspective_;
    double focal_length_; ///< The magnification at a distance of 1.
    double reference_;    ///< The distance of the model's middle, where z is in millimetres too.
    double noise_;
    glm::dmat4 world_to_eye_;
    glm::dmat4 eye_to_picture_;
    glm::dmat4 picture_to_eye_;
    std::vector<glm::dvec4> limits_;
};

} // namespace inkpass::drawing
