#include "import/models/ifc/kernel/kernel.hpp"

#include "files/fail.hpp"
#include "import/models/ifc/curves.hpp"
#include "import/models/ifc/face_sets.hpp"
#include "import/models/ifc/subtraction.hpp"
#include "import/models/ifc/sweep.hpp"

#include <glm/ext/matrix_transform.hpp>
#include <ifcpp/IFC4/EntityFactory.h>
#include <ifcpp/geometry/Carve/RepresentationConverter.h>

#include <algorithm>

namespace apps::ifc {
namespace {

using Solid = std::shared_ptr<carve::mesh::MeshSet<3>>;

/// Makes IFC++'s entities for one item, and for no more of the file than it refers to.
class EntityMaker {
public:
    explicit EntityMaker(const Units& units) : units_{units} {}

    std::shared_ptr<BuildingEntity> make(Value source) {
        const auto [entry, is_new] = entities_.try_emplace(source.id());
        if (is_new) {
            const std::string_view type = source.type();
            entry->second =
                type == "IFCEDGELOOP" ? with_points(std::make_shared<IfcPolyLoop>(), &IfcPolyLoop::m_Polygon,
                                                    flatten_loop(source, units_))
                : is_bounded_curve(type) ? with_points(std::make_shared<IfcPolyline>(),
                                                       &IfcPolyline::m_Points, flatten_curve(source, units_))
                                         : parse(source);
            entry->second->m_entity_id = source.id();
        }
        return entry->second;
    }

    /// Whether it met a curved face, which is drawn by its edges alone.
    bool met_curved_face = false;

private:
    template <class Entity, class Member>
    static std::shared_ptr<BuildingEntity> with_points(std::shared_ptr<Entity> entity, Member member,
                                                       const Ring& points) {
        for (const glm::dvec3 point : points) {
            auto& made = (*entity.*member).emplace_back(std::make_shared<IfcCartesianPoint>());
            for (const double number : {point.x, point.y, point.z}) {
                made->m_Coordinates.push_back(std::make_shared<IfcLengthMeasure>(number));
            }
        }
        return entity;
    }

    void make_references(Value value) {
        if (value.id() != 0) {
            make(value);
        } else if (value.text().find('#') != std::string_view::npos) {
            std::ranges::for_each(value.list(), [&](Value member) { make_references(member); });
        }
    }

    std::shared_ptr<BuildingEntity> parse(Value source) {
        std::string type{source.type()};
        if (type == "IFCADVANCEDFACE" || type == "IFCFACESURFACE") {
            met_curved_face = met_curved_face || source[1].type() != "IFCPLANE";
            type = "IFCFACE";
        } else if (type.starts_with("IFCADVANCEDBREP")) {
            type = "IFCFACETEDBREP";
        } else if (type == "IFCBOXEDHALFSPACE") { // its box is only a hint
            type = "IFCHALFSPACESOLID";
        }
        std::shared_ptr<BuildingEntity> entity{type.empty() ? nullptr
                                                            : EntityFactory::createEntityObject(type)};
        if (!entity) {
            fail("{}", type.empty() ? "an entity that the file lacks" : type);
        }
        // IFC2x3 has a few attributes more or fewer, at the end.
        std::vector<Value> values = source.list();
        values.resize(entity->getNumAttributes());
        std::vector<std::wstring> arguments;
        for (const Value value : values) {
            const std::string_view text =
                value.text().empty() || value.text().starts_with('\'') ? "$" : value.text();
            make_references(value);
            arguments.emplace_back(text.begin(), text.end());
        }
        entity->readStepArguments(arguments, entities_);
        return entity;
    }

    Units units_;
    std::map<int, std::shared_ptr<BuildingEntity>> entities_;
};

Triangles mesh_in_metres(const Piece& piece, const Units& units) {
    Triangles triangles = face_set_triangles(piece.item, piece.color_map, piece.color);
    for (glm::dvec3& corner : triangles) {
        corner *= units.metres;
    }
    return triangles;
}

double volume_of(const Solid& solid) {
    double volume = 0;
    for (const carve::mesh::Mesh<3>* mesh : solid->meshes) {
        volume += std::abs(mesh->volume());
    }
    return volume;
}

class ShapeMaker {
public:
    explicit ShapeMaker(const Units& units) : units_{units}, converter_{settings(), unit_converter(units)} {
        carve::setEpsilon(1.5e-5 * units.metres); // as IFC++ sets it for a whole model
    }

    Shape make(const Piece& piece, std::span<const Piece> openings) && {
        std::vector<Value> cuts;
        Piece base = piece;
        for (; base.item.type().starts_with("IFCBOOLEAN") && base.item[0].text() == ".DIFFERENCE.";
             base.item = base.item[1]) {
            constexpr std::size_t most_cuts = 100'000;
            if (cuts.size() == most_cuts) {
                fail("a solid that is cut from itself");
            }
            cuts.push_back(base.item[2]);
        }
        const std::shared_ptr<ItemShapeData> item = convert(base, nullptr);
        std::vector<Solid> holes;
        const auto add_holes = [&](const std::shared_ptr<ItemShapeData>& cutter) {
            holes.insert(holes.end(), cutter->m_meshsets.begin(), cutter->m_meshsets.end());
            holes.insert(holes.end(), cutter->m_meshsets_open.begin(), cutter->m_meshsets_open.end());
            is_whole_ = is_whole_ && !(cutter->m_meshsets.empty() && cutter->m_meshsets_open.empty());
        };
        std::for_each(cuts.rbegin(), cuts.rend(), [&](Value cut) { add_holes(convert({cut}, item)); });
        for (const Piece& opening : openings) {
            glm::dmat4 relative = glm::inverse(piece.transform) * opening.transform;
            relative[3] *= glm::dvec4{glm::dvec3{units_.metres}, 1};
            const std::shared_ptr<ItemShapeData> cutter = convert(opening, nullptr);
            cutter->applyTransformToItem(to_carve(relative));
            std::ranges::for_each(cutter->m_meshsets, widen);
            add_holes(cutter);
        }
        Shape shape;
        for (const auto* solids : {&item->m_meshsets, &item->m_meshsets_open}) {
            for (const Solid& solid : *solids) {
                const Triangles triangles = subtract(solid, holes);
                shape.triangles.insert(shape.triangles.end(), triangles.begin(), triangles.end());
                shape.is_cut_away = shape.triangles.empty();
            }
        }
        shape.is_whole = is_whole_;
        return shape;
    }

private:
    static std::shared_ptr<GeometrySettings> settings() {
        auto chosen = std::make_shared<GeometrySettings>();
        chosen->setHandleStyledItems(false);
        chosen->setNumVerticesPerCircle(24);
        chosen->setNumVerticesPerCircleGivenRadius(sides_of_circle);
        return chosen;
    }

    static std::shared_ptr<UnitConverter> unit_converter(const Units& units) {
        auto converter = std::make_shared<UnitConverter>();
        converter->setLengthInMeterFactor(units.metres);
        converter->setAngleUnit(units.radians < 0.5 ? UnitConverter::DEGREE : UnitConverter::RADIANT);
        return converter;
    }

    static carve::math::Matrix to_carve(const glm::dmat4& matrix) {
        carve::math::Matrix result;
        for (int index = 0; index < 16; ++index) {
            result.m[index / 4][index % 4] = matrix[index / 4][index % 4];
        }
        return result;
    }

    static bool overlap(const Solid& first, const Solid& second) {
        constexpr double touching = 1e-4;
        return first && second && first->getAABB().maxAxisSeparation(second->getAABB()) < -touching;
    }

    static std::shared_ptr<ItemShapeData> item_of(const Triangles& triangles) {
        PolyInputCache3D polyhedron;
        const auto corner = [&](std::size_t index) {
            const glm::dvec3 point = triangles[index];
            return static_cast<int>(polyhedron.addPoint(carve::geom::VECTOR(point.x, point.y, point.z)));
        };
        for (std::size_t first = 0; first < triangles.size(); first += 3) {
            if (const std::array face{corner(first), corner(first + 1), corner(first + 2)};
                face[0] != face[1] && face[1] != face[2] && face[2] != face[0]) {
                polyhedron.m_poly_data->addFace(face.begin(), face.end());
            }
        }
        auto item = std::make_shared<ItemShapeData>();
        item->addOpenOrClosedPolyhedron(polyhedron.m_poly_data);
        return item;
    }

    std::vector<Ring> rings_of(Value profile) {
        auto entity = std::dynamic_pointer_cast<IfcProfileDef>(EntityMaker{units_}.make(profile));
        std::vector<Ring> rings;
        for (const std::vector<vec2>& path :
             converter_.getProfileCache()->getProfileConverter(entity)->getCoordinates()) {
            Ring& ring = rings.emplace_back();
            std::ranges::for_each(path, [&](const vec2& point) { ring.emplace_back(point.x, point.y, 0); });
        }
        return rings;
    }

    /// An opening that is exactly as deep as its wall would leave a skin, by rounding.
    static void widen(const Solid& hole) {
        constexpr double hair = 5e-5;
        const carve::geom::aabb<3> box = hole->getAABB();
        hole->transform([&](vec3 point) {
            for (unsigned axis = 0; axis < 3; ++axis) {
                point[axis] += (point[axis] - box.pos[axis]) * hair / std::max(box.extent[axis], hair);
            }
            return point;
        });
    }

    /// A half space is made large enough for what it cuts.
    std::shared_ptr<ItemShapeData> convert(const Piece& piece, const std::shared_ptr<ItemShapeData>& cut) {
        if (is_face_set(piece.item.type())) {
            return item_of(mesh_in_metres(piece, units_));
        }
        if (piece.item.type().starts_with("IFCSWEPTDISKSOLID")) {
            return item_of(swept_disk(piece.item, units_));
        }
        if (is_guided_sweep(piece.item)) {
            return item_of(guided_sweep(piece.item, rings_of(piece.item[0]), units_));
        }
        auto item = std::make_shared<ItemShapeData>();
        EntityMaker maker{units_};
        const std::shared_ptr<BuildingEntity> entity = maker.make(piece.item);
        is_whole_ = is_whole_ && !maker.met_curved_face && !piece.item.type().ends_with("TAPERED");
        try {
            if (const auto half_space = std::dynamic_pointer_cast<IfcHalfSpaceSolid>(entity)) {
                converter_.getSolidConverter()->convertIfcHalfSpaceSolid(half_space, item, cut);
            } else if (const auto topological =
                           std::dynamic_pointer_cast<IfcTopologicalRepresentationItem>(entity)) {
                converter_.convertTopologicalRepresentationItem(topological, item);
            } else if (const auto geometric =
                           std::dynamic_pointer_cast<IfcGeometricRepresentationItem>(entity)) {
                converter_.convertIfcGeometricRepresentationItem(geometric, item);
            }
        } catch (const BuildingException&) {
            // A solid that is not quite closed is still there, as a surface.
        }
        return item;
    }

    /// Carve fails without a word, as on some faces that lie in one plane. Then the solid is no smaller.
    Triangles subtract(Solid solid, const std::vector<Solid>& holes) {
        std::vector<Solid> failed;
        for (const Solid& hole : holes) {
            if (overlap(solid, hole)) {
                Solid cutter{hole->clone()};
                Solid result;
                CSG_Adapter::computeCSG(solid, cutter, carve::csg::CSG::A_MINUS_B, result, &converter_,
                                        nullptr);
                if (result && volume_of(result) < volume_of(solid) * (1 - 1e-9)) {
                    solid = result;
                } else {
                    failed.push_back(hole);
                }
            }
        }
        Triangles triangles = triangles_of(solid);
        for (const Solid& hole : failed) {
            triangles = subtract_by_planes(triangles, triangles_of(hole));
        }
        return triangles;
    }

    /// Wound outwards.
    static Triangles triangles_of(const Solid& solid) {
        Triangles triangles;
        if (!solid) {
            return triangles;
        }
        Ring ring;
        for (const carve::mesh::Mesh<3>* mesh : solid->meshes) {
            for (const carve::mesh::Face<3>* face : mesh->faces) {
                ring.clear();
                const carve::mesh::Edge<3>* edge = face->edge;
                for (std::size_t count = 0; count < face->n_edges; ++count, edge = edge->next) {
                    ring.emplace_back(edge->vert->v.x, edge->vert->v.y, edge->vert->v.z);
                }
                triangulate({&ring, 1}, triangles);
            }
        }
        double volume = 0;
        for (std::size_t first = 0; first < triangles.size(); first += 3) {
            volume +=
                glm::dot(triangles[first] - triangles[0], glm::cross(triangles[first + 1] - triangles[0],
                                                                     triangles[first + 2] - triangles[0]));
        }
        if (volume < 0) {
            std::ranges::reverse(triangles);
        }
        return triangles;
    }

    Units units_;
    RepresentationConverter converter_;
    bool is_whole_ = true;
};

} // namespace

Shape make_shape(const Piece& piece, std::span<const Piece> openings, const Units& units) {
    if (!is_face_set(piece.item.type()) || !openings.empty()) {
        return ShapeMaker{units}.make(piece, openings);
    }
    return {mesh_in_metres(piece, units)};
}

std::string spell_class(std::string_view type) {
    const std::unique_ptr<BuildingEntity> entity{EntityFactory::createEntityObject(std::string{type})};
    return entity ? entity->className() : "";
}

} // namespace apps::ifc
