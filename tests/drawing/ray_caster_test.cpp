// Embree knows nothing of how the lines are found. A line belongs where two rays, a hair apart, see different
// surfaces, and nowhere else.
#include "drafting/drafting.hpp"
#include "drawing/models.hpp"
#include "import/load.hpp"
#include "scene/framing.hpp"
#include "support/figure.hpp"
#include "support/files.hpp"

#include <catch2/catch.hpp>
#include <embree3/rtcore.h>
#include <glm/ext/matrix_transform.hpp>

#include <set>

using namespace test::drafts;

namespace {

// In millimetres on the paper. A step of less than the first is no edge, one of more than the second is, and
// between them either answer is right. All are far below the 0.13 mm of the finest pen.
constexpr double slightest_step = 0.001;
constexpr double certain_step = 0.02;
constexpr double beside = 0.01;
constexpr double line_within = 0.03;

class RayCaster {
public:
    struct Hit {
        glm::dvec3 point;  ///< In eye space.
        glm::dvec3 normal; ///< Towards the eye.
        std::uint32_t object;
        std::set<std::uint32_t> materials; ///< Of all the faces that lie there.
        std::set<std::uint32_t> objects;
        bool at_crossing = false; ///< Of two materials, at too slight an angle to show within a hair.
    };

    RayCaster(const Model& model, const View& view) : view_{view}, to_eye_{glm::inverse(view.projection)} {
        for (const Instance& instance : model.instances) {
            const Mesh& mesh = model.meshes[instance.mesh];
            for (std::size_t first = 0; first < mesh.indices.size(); first += 3) {
                Face face{
                    .object = instance.object, .material = mesh.material, .casts = instance.casts_shadow};
                for (std::size_t corner = 0; corner < 3; ++corner) {
                    face.corners[corner] = view.view * instance.transform *
                                           glm::dvec4{mesh.positions[mesh.indices[first + corner]], 1};
                }
                faces_.push_back(face);
            }
        }
        RTCGeometry geometry = rtcNewGeometry(device_, RTC_GEOMETRY_TYPE_TRIANGLE);
        auto* corners = static_cast<glm::vec3*>(rtcSetNewGeometryBuffer(
            geometry, RTC_BUFFER_TYPE_VERTEX, 0, RTC_FORMAT_FLOAT3, sizeof(glm::vec3), 3 * faces_.size()));
        auto* indices = static_cast<unsigned*>(rtcSetNewGeometryBuffer(
            geometry, RTC_BUFFER_TYPE_INDEX, 0, RTC_FORMAT_UINT3, 3 * sizeof(unsigned), faces_.size()));
        for (unsigned index = 0; index < 3 * faces_.size(); ++index) {
            corners[index] = faces_[index / 3].corners[index % 3];
            indices[index] = index;
        }
        rtcCommitGeometry(geometry);
        rtcAttachGeometry(scene_, geometry);
        rtcReleaseGeometry(geometry);
        rtcSetSceneFlags(scene_, static_cast<RTCSceneFlags>(RTC_SCENE_FLAG_ROBUST |
                                                            RTC_SCENE_FLAG_CONTEXT_FILTER_FUNCTION));
        rtcCommitScene(scene_);
    }
    RayCaster(const RayCaster&) = delete;
    RayCaster& operator=(const RayCaster&) = delete;
    ~RayCaster() {
        rtcReleaseScene(scene_);
        rtcReleaseDevice(device_);
    }

    struct Face {
        std::array<glm::dvec3, 3> corners;
        std::uint32_t object;
        std::uint32_t material;
        bool casts;
    };
    [[nodiscard]] const std::vector<Face>& faces() const { return faces_; }

    /// Its place on the paper, if it is in view.
    [[nodiscard]] std::optional<glm::dvec2> project(const glm::dvec3& point) const {
        const glm::dvec4 clip = view_.projection * glm::dvec4{point, 1};
        const bool in_view =
            std::max({std::abs(clip.x), std::abs(clip.y), std::abs(clip.z)}) < 0.999 * clip.w;
        return in_view ? std::optional{(glm::dvec2{clip} / clip.w + 1.0) / 2.0 * view_.size} : std::nullopt;
    }

    [[nodiscard]] double units_per_millimetre(const glm::dvec3& point) const {
        return 2 * (view_.projection * glm::dvec4{point, 1}).w / (view_.projection[1][1] * view_.size.y);
    }

    [[nodiscard]] std::optional<Hit> look(glm::dvec2 place) const {
        const auto unproject = [&](double depth) {
            const glm::dvec4 point = to_eye_ * glm::dvec4{2.0 * place / view_.size - 1.0, depth, 1};
            return glm::dvec3{point} / point.w;
        };
        const glm::dvec3 start = unproject(-1);
        const glm::dvec3 way = unproject(1) - start;
        std::optional<Hit> hit;
        for (const auto& [share, face] : cast(start, way)) {
            const glm::dvec3 normal = glm::faceforward(normal_of(*face), way, normal_of(*face));
            if (!hit) {
                hit = {start + way * share, normal, face->object, {}};
            }
            if (glm::dot(hit->point - start - way * share, hit->normal) >
                0.004 * units_per_millimetre(hit->point)) {
                break;
            }
            hit->at_crossing |= !hit->materials.empty() && !hit->materials.contains(face->material) &&
                                glm::distance(normal, hit->normal) > 1e-3 &&
                                glm::distance(hit->point, start + way * share) <
                                    slightest_step / 10 * units_per_millimetre(hit->point);
            hit->materials.insert(face->material);
            hit->objects.insert(face->object);
        }
        return hit;
    }

    [[nodiscard]] bool is_shaded(const Hit& hit) const {
        const glm::dvec3 sun = glm::normalize(glm::dmat3{view_.view} * view_.sun.value_or(glm::dvec3{1}));
        const auto casts = [](const auto& crossing) { return crossing.second->casts; };
        return glm::dot(sun, hit.normal) <= 0 ||
               std::ranges::any_of(
                   cast(hit.point + hit.normal * (0.004 * units_per_millimetre(hit.point)), sun * 1e5),
                   casts);
    }

    /// Whether an edge is certain to lie between two hits, or else whether one may.
    [[nodiscard]] bool differ(const std::optional<Hit>& one, const std::optional<Hit>& other,
                              bool certainly) const {
        if (!one || !other) {
            return one.has_value() != other.has_value();
        }
        const glm::dvec3 way = (other->point - one->point) / units_per_millimetre(one->point);
        const auto [least, most] =
            std::minmax({std::abs(glm::dot(way, one->normal)), std::abs(glm::dot(way, other->normal))});
        const double bend = glm::degrees(std::acos(std::min(glm::dot(one->normal, other->normal), 1.0)));
        if (!certainly) {
            const bool stepped = least > slightest_step || most > certain_step;
            return stepped || one->at_crossing || bend > view_.crease_angle - 1 ||
                   one->materials != other->materials ||
                   (one->materials.size() > 1 && one->objects != other->objects) ||
                   (one->object != other->object && bend > 0.1);
        }
        const auto is_shared = [&](std::uint32_t material) { return other->materials.contains(material); };
        return least > certain_step || bend > view_.crease_angle + 1 ||
               std::ranges::none_of(one->materials, is_shared);
    }

    /// Halves a stretch whose ends differ until it is a hair wide. Along a tight curve, that finds nothing.
    [[nodiscard]] std::optional<glm::dvec2> find_edge(glm::dvec2 from, glm::dvec2 to) const {
        while (differ(look(from), look(to), true)) {
            const glm::dvec2 middle = (from + to) / 2.0;
            if (glm::distance(from, to) < slightest_step) {
                return middle;
            }
            (differ(look(from), look(middle), true) ? to : from) = middle;
        }
        return std::nullopt;
    }

    /// A sheet that is seen edge on is a line that rays can miss. So this asks whether the edge of a face is
    /// here, and clear of all that Embree finds.
    [[nodiscard]] bool shows_bare_edge(glm::dvec2 place) const {
        const std::optional<Hit> hit = look(place);
        for (std::size_t index = 0; index < 3 * faces_.size(); ++index) {
            const glm::dvec3& from = faces_[index / 3].corners[index % 3];
            const glm::dvec3& to = faces_[index / 3].corners[(index + 1) % 3];
            const std::optional<glm::dvec2> start = project(from);
            const std::optional<glm::dvec2> end = project(to);
            if (!start || !end) {
                continue;
            }
            const double share = std::clamp(
                glm::dot(place - *start, *end - *start) / glm::dot(*end - *start, *end - *start), 0.0, 1.0);
            const double near_weight = share / units_per_millimetre(to);
            const glm::dvec3 point =
                glm::mix(from, to, near_weight / (near_weight + (1 - share) / units_per_millimetre(from)));
            if (glm::distance(place, glm::mix(*start, *end, share)) < beside &&
                (!hit ||
                 glm::dot(point - hit->point, hit->normal) > slightest_step * units_per_millimetre(point))) {
                return true;
            }
        }
        return false;
    }

private:
    static glm::dvec3 normal_of(const Face& face) {
        return glm::normalize(
            glm::cross(face.corners[1] - face.corners[0], face.corners[2] - face.corners[0]));
    }

    /// Every face that Embree finds on a segment, by the share of the way, which is worked out again in
    /// doubles.
    [[nodiscard]] std::vector<std::pair<double, const Face*>> cast(const glm::dvec3& start,
                                                                   const glm::dvec3& way) const {
        struct Collector : RTCIntersectContext {
            std::vector<unsigned> found;
        } collector{};
        rtcInitIntersectContext(&collector);
        collector.filter = [](const RTCFilterFunctionNArguments* arguments) {
            static_cast<Collector*>(arguments->context)
                ->found.push_back(RTCHitN_primID(arguments->hit, arguments->N, 0));
            arguments->valid[0] = 0;
        };
        const glm::vec3 origin{start};
        const glm::vec3 direction{way};
        RTCRay ray{origin.x, origin.y, origin.z, 0, direction.x, direction.y, direction.z, 0, 1, ~0U, 0, 0};
        rtcOccluded1(scene_, &collector, &ray);
        std::vector<std::pair<double, const Face*>> crossings;
        for (const unsigned index : collector.found) {
            const Face& face = faces_[index];
            const double share =
                glm::dot(face.corners[0] - start, normal_of(face)) / glm::dot(way, normal_of(face));
            if (share > 0 && share < 1) {
                crossings.emplace_back(share, &face);
            }
        }
        std::ranges::sort(crossings);
        return crossings;
    }

    View view_;
    glm::dmat4 to_eye_;
    std::vector<Face> faces_;
    RTCDevice device_ = rtcNewDevice("threads=1");
    RTCScene scene_ = rtcNewScene(device_);
};

struct Tally {
    double right = 0;
    double all = 0;

    void add(bool is_right, double weight) {
        right += is_right ? weight : 0;
        all += weight;
    }
    [[nodiscard]] double percent() const { return 100 * right / all; }
};

struct Agreement {
    Tally drawn;   ///< Of the drawing's lines, what Embree sees too.
    Tally seen;    ///< Of the model's edges where Embree sees a line, what is drawn.
    Tally crossed; ///< Of the lines that Embree meets as it scans the paper, wherever they come from.
    Tally shadow;

    void add(const Model& model, const View& view, int samples) {
        const Drawing drawing = draw(model, view);
        const RayCaster rays{model, view};
        const LineFinder finder{drawing, {&drawing.silhouette, &drawing.crease, &drawing.border}};
        for (const Lines* lines : {&drawing.silhouette, &drawing.crease, &drawing.border}) {
            sample(
                *lines, visible_length(drawing) / samples,
                [&](glm::dvec2 point, glm::dvec2 direction, double length) {
                    const auto look = [&](int step) {
                        return rays.look(point + glm::dvec2{-direction.y, direction.x} * (step * beside / 3));
                    };
                    bool found = false;
                    for (const int step : {1, 2, 3, 6}) {
                        found = found || rays.differ(look(-step), look(step), false) ||
                                rays.differ(look(0), look(step), false);
                    }
                    drawn.add(found || rays.shows_bare_edge(point), length);
                });
        }
        std::mt19937 random{5};
        sample_edges(rays, finder, samples, random);
        scan(rays, drawing, finder, view.sun.has_value(), samples / 4, random);
    }

    void check(const std::string& name) const {
        CHECK(test::figure(name + ", % of the drawn length that Embree sees", drawn.percent()) >= 99.9);
        CHECK(test::figure(name + ", % of the length that Embree sees that is drawn", seen.percent()) >=
              99.9);
        CHECK(test::figure(name + ", % of the lines that a scan meets that are drawn", crossed.percent()) >=
              99.9);
        if (shadow.all > 0) {
            CHECK(test::figure(name + ", % of the paper that agrees on shadow", shadow.percent()) >= 99.9);
        }
    }

private:
    static double chance(std::mt19937& random) { return std::uniform_real_distribution{}(random); }

    void sample_edges(const RayCaster& rays, const LineFinder& finder, int samples, std::mt19937& random) {
        const std::size_t each = 2 * samples / rays.faces().size() + 1;
        for (const RayCaster::Face& face : rays.faces()) {
            for (std::size_t index = 0; index < 3 * each; ++index) {
                const glm::dvec3 way =
                    (face.corners[(index + 1) % 3] - face.corners[index % 3]) / static_cast<double>(each);
                const glm::dvec3 point = face.corners[index % 3] +
                                         way * (std::floor(static_cast<double>(index) / 3) + chance(random));
                const std::optional<glm::dvec2> place = rays.project(point);
                const std::optional<glm::dvec2> ahead = rays.project(point + way * 1e-4);
                if (!place || !ahead || *place == *ahead) {
                    continue;
                }
                const glm::dvec2 aside =
                    glm::normalize(glm::dvec2{place->y - ahead->y, ahead->x - place->x}) * beside;
                const auto left = rays.look(*place + aside);
                const auto right = rays.look(*place - aside);
                const auto hides = [&](const std::optional<RayCaster::Hit>& hit) {
                    return hit && glm::dot(hit->point - point, hit->normal) >
                                      certain_step * rays.units_per_millimetre(point);
                };
                if (!hides(left) && !hides(right) && rays.find_edge(*place - aside, *place + aside)) {
                    seen.add(finder.count_near(*place, line_within) > 0, glm::distance(*place, *ahead) * 1e4);
                }
            }
        }
    }

    void scan(const RayCaster& rays, const Drawing& drawing, const LineFinder& finder, bool sunny,
              int samples, std::mt19937& random) {
        for (int index = 0; index < samples; ++index) {
            const glm::dvec2 from = 3.0 + (drawing.size - 6.0) * glm::dvec2{chance(random), chance(random)};
            const glm::dvec2 to = from + 2.5 * glm::dvec2{std::cos(index), std::sin(index)};
            if (const auto hit = rays.look(from); sunny) {
                shadow.add(contains(drawing.shadow, from) == (hit && rays.is_shaded(*hit)), 1);
            }
            if (const std::optional<glm::dvec2> edge = rays.find_edge(from, to)) {
                crossed.add(finder.count_near(*edge, line_within) > 0, 1);
            }
        }
    }
};

/// Boxes on a grid, which touch and share planes, among boxes, balls and rings at any angle.
Model random_model(std::mt19937& random, bool dirty) {
    const auto between = [&](double low, double high) {
        return std::uniform_real_distribution{low, high}(random);
    };
    const auto point = [&](double low, double high) {
        return glm::dvec3{between(low, high), between(low, high), between(low, high)};
    };
    Model model;
    for (std::uint32_t index = 0; index < 40; ++index) {
        const bool on_grid = index < 24;
        Mesh mesh = on_grid         ? box({0, 0, 0}, glm::ceil(point(0, 4)))
                    : index % 4 < 2 ? box({0, 0, 0}, point(0.05, 4))
                    : index % 4 < 3 ? sphere({0, 0, 0}, between(0.5, 2), 18)
                                    : ring(between(1, 2), 0.4, 28);
        mesh.material = random() % 2;
        model.meshes.push_back(dirty ? soiled(mesh, random) : mesh);
        const glm::dmat4 moved =
            glm::translate(glm::dmat4{1}, on_grid ? glm::round(point(-6, 3)) : point(-5, 5));
        model.instances.push_back(
            {index, on_grid ? moved : glm::rotate(moved, between(0, 6), point(-1, 1)), index});
    }
    return model;
}

} // namespace

TEST_CASE("On random scenes the lines and shadows agree with Embree", "[drawing][figures]") {
    Agreement agreement;
    for (unsigned seed = 0; seed < 8; ++seed) {
        std::mt19937 random{seed};
        View view =
            std::array{looking_from({0, 0, 1}), looking_from({1, 1, 1}), perspective_from({11, 7, 16}, {}),
                       perspective_from({-2.3, 6.2, 7.4}, {1, 0, 0})}[seed % 4];
        view.sun = {-0.5, 0.7, 0.4};
        agreement.add(random_model(random, seed >= 4), view, 5000);
    }
    agreement.check("random scenes");
}

TEST_CASE("On real buildings the lines and shadows agree with Embree", "[drawing][figures][slow]") {
    const std::string name = GENERATE("buildings/AC14-FZK-Haus.ifc", "field/ifc/revit_duplex_ifc2x3.ifc",
                                      "field/ifc/tekla_ifc2x3.ifc", "buildings/engel_house/engel_house.obj",
                                      "city/munich_altstadt/munich_altstadt.obj");
    const auto path = test::shared_data(name);
    if (!path) {
        return;
    }
    const apps::Scene scene = apps::load_scene(*path);
    apps::RenderSettings settings{.size = {1587, 1123}};
    Agreement agreement;
    for (const bool orthographic : {false, true}) {
        settings.camera = orthographic
                              ? apps::fit_camera(scene, {0, 0, 1}, {.orthographic = true}, settings.aspect())
                              : apps::default_camera(scene, settings.aspect());
        settings.options.ground = !orthographic; // an elevation has the most edges that coincide
        Model model = apps::drawing_model(scene, settings.options, true);
        for (Mesh& mesh : model.meshes) {
            mesh.normals.clear(); // Embree is asked about the flat faces
        }
        agreement.add(model, apps::drawing_view(scene, settings, {.shadows = true}), 40'000);
    }
    agreement.check(path->stem());
}
