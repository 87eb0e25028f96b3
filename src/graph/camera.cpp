#include "graph/camera.hpp"

#include "graph/projection.hpp"
#include "io/fail.hpp"

#include <glm/matrix.hpp>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace inkpass::graph {
namespace {

constexpr double float_step = 0x1p-24;
constexpr double half_step = 0x1p-11;
constexpr float background_depth = 1e15F; // as in shaders/graph/frame.glsl

void set_rays(Camera& camera, const glm::dmat4& p, glm::ivec2 size) {
    for (int axis = 0; axis < 2; ++axis) {
        // Clip w is -p[2][3] * depth + p[3][3], and a pixel is 2 / size in device coordinates.
        const double scale = p[axis][axis];
        const double pixel = 2.0 / size[axis];
        camera.ray[axis] = static_cast<float>(-p[2][3] * pixel / scale);
        camera.ray[axis + 2] = static_cast<float>((p[2][3] + p[2][axis]) / scale);
        camera.shift[axis] = static_cast<float>(p[3][3] * pixel / scale);
        camera.shift[axis + 2] = static_cast<float>(-(p[3][3] + p[3][axis]) / scale);
    }
    camera.skew = static_cast<float>(-p[1][0] / p[0][0]);
}

/// An oblique near plane (Lengyel, "Oblique View Frustum Depth Projection and Clipping", 2005) adds multiples
/// of device x and y to device z. This takes them out of the projection, and returns them.
glm::dvec2 remove_tilt(glm::dmat4& p) {
    const double per_x = p[0][2] / p[0][0];
    const double per_y = (p[1][2] - per_x * p[1][0]) / p[1][1];
    for (int column = 0; column < 4; ++column) {
        p[column][2] -= per_x * p[column][0] + per_y * p[column][1];
    }
    return {per_x, per_y};
}

/// The far plane is `numerator / denominator`, and a matrix of floats keeps few digits of that denominator
/// when the near plane is close. People choose round numbers, so this takes the roundest that fits. It gives
/// 0 if the plane is at infinity, or too uncertain to tell.
double roundest_far_plane(double numerator, double denominator, double uncertainty) {
    const double far_plane = numerator / denominator;
    const double share = uncertainty / std::abs(denominator);
    if (!(far_plane > 0 && share < 0.2)) {
        return 0;
    }
    for (int exponent = static_cast<int>(std::ceil(std::log10(far_plane)));; --exponent) {
        const double step = std::pow(10.0, exponent);
        const double rounded = std::round(far_plane / step) * step;
        if (std::abs(rounded - far_plane) <= far_plane * (share + 4 * float_step)) {
            return rounded;
        }
    }
}

/// The gap between neighbouring values of a buffer near 1, with the rounding of the floats that feed it.
double step_of(DepthStorage storage) {
    return float_step + (!storage.floating ? std::exp2(-storage.bits) : storage.bits <= 16 ? half_step : 0.0);
}

void set_logarithmic_depth(Camera& camera, double far_w, double w_per_depth, DepthStorage storage) {
    if (far_w == 0) {
        fail("logarithmic depth needs the far plane, which this projection does not show: pass one with the "
             "same far plane and an upright near plane at a thousandth of it");
    }
    const double octaves = std::log2(1 + far_w);
    // The host's logarithm and our power are each good to a few steps of a float.
    const double relative = std::numbers::ln2 * octaves * (step_of(storage) + 4 * float_step);
    camera.logarithmic = true;
    camera.gap = {1, -1};
    camera.curve = {octaves, 1 / w_per_depth, 0, 0};
    camera.error = {relative / w_per_depth, relative, 0};
}

void set_depth(Camera& camera, glm::dmat4 p, const Frame& frame, glm::ivec2 size, DepthStorage storage) {
    const glm::dvec2 tilt = remove_tilt(p);
    const bool reversed = p[2][2] * p[3][3] - p[3][2] * p[2][3] > 0;
    const double lowest = frame.depth_encoding == DepthEncoding::zero_to_one ? 0.0 : -1.0;
    const double at_far = reversed ? lowest : 1.0;
    const double per_gap = (reversed ? 1.0 : -1.0) * (1.0 - lowest);
    const glm::dvec4 curve{at_far * p[3][3] - p[3][2], per_gap * p[3][3], at_far * p[2][3] - p[2][2],
                           per_gap * p[2][3]};
    const glm::dvec2 gap_tilt = -tilt / per_gap;
    camera.gap = reversed ? glm::vec2{0, 1} : glm::vec2{1, -1};
    camera.tilt = {2.0 * gap_tilt / glm::dvec2{size}, -gap_tilt.x - gap_tilt.y};
    camera.curve = curve;
    camera.tilted = frame.projection[0][2] != 0 || frame.projection[1][2] != 0;

    const double total_tilt = std::abs(gap_tilt.x) + std::abs(gap_tilt.y);
    const bool has_far_plane = total_tilt < 1e-6;
    const double far_plane = camera.orthographic
                                 ? curve.x / curve.z
                                 : roundest_far_plane(curve.x, curve.z, 3 * float_step * std::abs(p[2][2]));
    if (has_far_plane && (far_plane > 0 || camera.orthographic)) {
        camera.far_plane = std::min(camera.far_plane, static_cast<float>(far_plane * (1 - 1e-5)));
    }

    if (storage.linear) {
        camera.error = {0, storage.bits <= 16 ? 2 * half_step : 4 * float_step, 0};
        return;
    }
    // Engines with logarithmic depth keep plain depth for an orthographic camera, whose w is constant.
    if (frame.depth_encoding == DepthEncoding::logarithmic && !camera.orthographic) {
        return set_logarithmic_depth(camera, has_far_plane ? -p[2][3] * far_plane : 0, -p[2][3], storage);
    }
    // Only reversed 0..1 depth in floats gets finer with distance. For the rest, the depth changes by
    // (curve.y - curve.w * d)^2 / determinant for each unit of w.
    const bool relative = storage.floating && storage.bits == 32 && reversed && lowest == 0 &&
                          !camera.orthographic && has_far_plane;
    const double step = (relative ? 0.0 : step_of(storage)) + 4 * float_step * total_tilt;
    const double spread = step / std::abs(curve.y * curve.z - curve.x * curve.w);
    camera.error = {spread * curve.y * curve.y, 4 * float_step, spread * curve.w * curve.w};
}

} // namespace

glm::vec3 Camera::world_position(glm::vec2 position, float depth) const {
    const glm::vec4 line = ray * depth + shift;
    const glm::vec2 across = glm::vec2{line} * position + glm::vec2{line.z, line.w};
    return inverse_view * glm::vec4{across.x + skew * across.y, across.y, -depth, 1};
}

Camera make_camera(const Frame& frame, glm::ivec2 size, DepthStorage storage) {
    const auto [view, projection, turn] = standard_camera(frame);
    const glm::dmat4 inverse_view = glm::inverse(view);
    const bool in_world = frame.normal_space == NormalSpace::world;
    Camera camera{.view = view,
                  .inverse_view = inverse_view,
                  .projection = projection,
                  .normal_to_view = in_world ? glm::transpose(glm::dmat3{inverse_view}) : turn,
                  .rotates_normals = in_world || turn != glm::dmat3{1.0}};
    camera.far_plane = camera.sky_distance = frame.sky_distance > 0 ? frame.sky_distance : background_depth;
    if (frame.projection != glm::mat4{0.0F}) {
        camera.orthographic = projection[2][3] == 0;
        set_rays(camera, projection, size);
        set_depth(camera, projection, frame, size, storage);
    }
    return camera;
}

} // namespace inkpass::graph
