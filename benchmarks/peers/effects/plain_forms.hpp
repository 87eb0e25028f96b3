// What the effects stand for, computed the slow and plain way on the city. Both sides of a comparison are
// scored against these, at every fifth pixel of every fifth row.
#pragma once

#include <glm/ext/vector_uint4_sized.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <functional>
#include <vector>

namespace bench {

/// 1920x1080 pixels of 8-bit sRGB, bottom row first.
using Picture = std::vector<glm::u8vec4>;
Picture read_picture(unsigned texture);

/// The city's depth buffer and its normals, and the distance along the view axis that a depth stands for.
std::vector<float> city_depths();
std::vector<glm::vec3> city_normals();
float city_distance(float depth);

/// The distance of what lies at the centre of the picture.
float city_focus();

glm::vec3 decoded(glm::vec3 display);
glm::vec3 encoded(glm::vec3 light);

/// A picture's peak signal-to-noise ratio, in dB.
using Score = std::function<double(const Picture&)>;

/// From the city's colour and a place within 0..1 to a colour. Both colours are display-encoded.
using Formula = std::function<glm::vec3(glm::vec3 color, glm::vec2 place)>;
Score against_formula(const Formula& formula);

/// In linear light, out to four standard deviations.
Score against_gaussian(float sigma);

/// The light that fades in between two luminances, blurred by exact Gaussians an octave apart, and added.
/// Each library weighs the octaves in its own way, so their weights are fitted to the picture.
Score against_glow(float dimmest, float brightest);

/// The city, rendered with sixteen samples for each pixel.
Score against_supersampling();

/// The mean of the frame as seen from 64 points of a lens that is focused on `city_focus`.
Score against_thin_lens(float aperture, float max_radius);

/// For a white frame: the share of 128 cosine-weighted rays that meet none of the city's triangles within a
/// radius. Each library has its own idea of strength, so an exponent is fitted to the picture.
Score against_traced_occlusion(float screen_radius);

} // namespace bench
