#include "import/models/ifc/ifc.hpp"

#include "files/fail.hpp"
#include "files/files.hpp"
#include "files/text.hpp"
#include "import/archive.hpp"
#include "import/child_process.hpp"
#include "import/models/assimp_model.hpp"
#include "import/models/ifc/kernel/kernel.hpp"

#include <fstream>
#include <set>

namespace apps::ifc {
namespace {

/// One shape to work out.
struct Job {
    const Piece* piece = nullptr;
    std::span<const Piece> openings;
    Shape shape;
    std::string problem; ///< What it uses that cannot be made.
};

void work_on(Job& job, const Units& units) {
    constexpr long seconds_for_a_shape = 30;
    limit_time(seconds_for_a_shape);
    try {
        job.shape = make_shape(*job.piece, job.openings, units);
    } catch (const inkpass::Error& error) {
        job.problem = error.what();
    }
}

/// The kernel works in a process of its own, so that a shape that crashes it or never ends costs only itself.
void work_through(std::vector<Job>& jobs, const Units& units, const Progress& progress) {
    const auto pass = [](Pipe& pipe, Job& job) {
        pipe.pass(job.shape.triangles, job.shape.is_whole, job.shape.is_cut_away, job.problem);
    };
    std::set<std::size_t> uncut;
    for (std::size_t next = 0; next < jobs.size();) {
        ChildProcess worker{[&](Pipe& pipe) {
            for (std::size_t index = next; index < jobs.size(); ++index) {
                Job job = jobs[index];
                work_on(job, units);
                pass(pipe, job);
                pipe.flush();
            }
        }};
        try {
            for (; next < jobs.size(); ++next) {
                pass(worker.pipe(), jobs[next]);
                if (next % 64 == 0) {
                    progress(static_cast<float>(next) / static_cast<float>(jobs.size()));
                }
            }
        } catch (const BrokenPipe&) {
            jobs[next].shape = {};
            if (jobs[next].openings.empty()) {
                ++next;
            } else {
                jobs[next].openings = {};
                uncut.insert(next);
            }
        }
    }
    for (const std::size_t index : uncut) {
        jobs[index].shape.is_whole = false;
    }
}

/// Release 1.0 read IFC through Assimp, and stored masks hold the ids and names that it gave. They depend on
/// which shapes Assimp manages to make, so only Assimp can tell them. It runs beside the real work.
class StoredIds {
public:
    StoredIds(const std::filesystem::path& path, std::size_t bytes)
        : child_{[&](Pipe& pipe) {
              constexpr std::size_t bytes_per_second = 200'000; // a twentieth of its usual pace
              limit_time(static_cast<long>(60 + bytes / bytes_per_second));
              pipe.pass(assimp_object_names(path));
          }} {}

    /// Adds those objects, and after them the ground.
    void add_to(Scene& scene) {
        std::vector<std::string> names;
        try {
            child_.pipe().pass(names);
        } catch (const BrokenPipe&) {
            return; // that release could not open the file
        }
        for (const std::string& name : names) {
            constexpr std::size_t guid_length = 22;
            by_guid_.emplace(name.substr(name.size() - std::min(name.size(), guid_length)),
                             scene.add_object(name));
        }
        if (!names.empty()) {
            scene.ground_object();
        }
    }

    /// Adds the object, or completes the one that is there already.
    std::uint32_t enter(Object object, Scene& scene) {
        const auto stored = by_guid_.lower_bound(object.source_id);
        if (stored != by_guid_.end() && stored->first == object.source_id) {
            object.id = stored->second;
            object.name = scene.objects[object.id - 1].name;
            by_guid_.erase(stored);
        } else {
            object.id = scene.add_object({});
        }
        return (scene.objects[object.id - 1] = std::move(object)).id;
    }

private:
    ChildProcess child_;
    std::multimap<std::string, std::uint32_t> by_guid_;
};

class ModelMaker {
public:
    explicit ModelMaker(Project project) : project_{std::move(project)} {}

    Model make(StoredIds& ids, const Progress& progress) && {
        std::vector<std::vector<std::size_t>> jobs_of_elements;
        for (const Element& element : project_.elements) {
            jobs_of_elements.push_back(plan(element));
        }
        work_through(jobs_, project_.units, progress);
        ids.add_to(model_.scene);
        for (std::size_t index = 0; index < jobs_of_elements.size(); ++index) {
            add(project_.elements[index], jobs_of_elements[index], ids);
        }
        project_.left_out.report(model_.scene.notes);
        return std::move(model_);
    }

private:
    /// A job for each piece. What many elements share is worked out once.
    std::vector<std::size_t> plan(const Element& element) {
        std::vector<std::size_t> indices;
        for (const Piece& piece : element.pieces) {
            const std::size_t index =
                element.openings.empty()
                    ? shared_jobs_.try_emplace({piece.item.id(), piece.color}, jobs_.size()).first->second
                    : jobs_.size();
            if (index == jobs_.size()) {
                jobs_.push_back({&piece, element.openings});
            }
            indices.push_back(index);
        }
        return indices;
    }

    /// One mesh for the shapes that share a place and a material.
    std::optional<PlacedMesh> mesh_of(const std::vector<std::size_t>& jobs, std::size_t material) {
        const auto [entry, is_new] = meshes_.try_emplace({jobs, material});
        if (is_new) {
            Triangles triangles;
            for (const std::size_t job : jobs) {
                triangles.insert(triangles.end(), jobs_[job].shape.triangles.begin(),
                                 jobs_[job].shape.triangles.end());
            }
            entry->second = model_.add_triangles(triangles, material, true);
        }
        return entry->second;
    }

    void add(const Element& element, const std::vector<std::size_t>& jobs, StoredIds& ids) {
        std::uint32_t id = 0;
        for (std::size_t first = 0, next = 0; first < jobs.size(); first = next) {
            glm::dmat4 transform = element.pieces[first].transform;
            std::map<std::size_t, std::vector<std::size_t>> by_material;
            for (next = first;
                 next == first || (next < jobs.size() && element.pieces[next].transform == transform);
                 ++next) {
                by_material[element.pieces[next].material].push_back(jobs[next]);
            }
            transform[3] *= glm::dvec4{glm::dvec3{project_.units.metres}, 1};
            for (const auto& [material, group] : by_material) {
                const std::optional<PlacedMesh> placed = mesh_of(group, material);
                if (placed && std::isnormal(glm::determinant(transform))) {
                    id = id != 0 ? id : ids.enter(element.object, model_.scene);
                    model_.placed.push_back(
                        {placed->mesh, transform * placed->transform, id, element.is_withheld});
                }
            }
        }
        if (element.is_withheld && id != 0) {
            project_.left_out.add("drawn only if --only names them, as they are not physical",
                                  element.object.class_name);
        }
        report(element.object.class_name, jobs, id != 0);
    }

    void report(const std::string& class_name, const std::vector<std::size_t>& jobs, bool is_drawn) {
        std::string problem;
        bool is_whole = true;
        for (const std::size_t index : jobs) {
            const Job& job = jobs_[index];
            problem = job.problem.empty() ? problem : job.problem;
            is_whole = is_whole && job.shape.is_whole &&
                       (!job.shape.triangles.empty() || job.shape.is_cut_away || job.piece->color != 0);
        }
        if (!problem.empty()) {
            project_.left_out.add(
                fmt::format("{}left out, as they use {}", is_drawn ? "partly " : "", problem), class_name);
        } else if (!is_drawn) {
            project_.left_out.add("left out, as their shapes could not be made", class_name);
        } else if (!is_whole) {
            project_.left_out.add(
                "drawn only roughly, as a cut, a part, a taper or a curved face could not be made",
                class_name);
        }
    }

    Project project_;
    Model model_{.scene = std::move(project_.scene), .own_turn = upright_turn(UpAxis::z)};
    std::vector<Job> jobs_;
    std::map<std::pair<int, int>, std::size_t> shared_jobs_;
    std::map<std::pair<std::vector<std::size_t>, std::size_t>, std::optional<PlacedMesh>> meshes_;
};

std::string text_of(const std::filesystem::path& path) {
    const std::string bytes = read_bytes(path);
    if (!bytes.starts_with(zip_signature)) {
        return decode_text(bytes);
    }
    const Archive archive{bytes};
    const std::string name = archive.first_with(".ifc");
    if (name.empty()) {
        fail("the archive holds no .ifc file");
    }
    return decode_text(*archive.find(name));
}

} // namespace
} // namespace apps::ifc

namespace apps {

bool is_ifc_text(const std::filesystem::path& path) {
    if (extension_of(path) != ".stp" && extension_of(path) != ".step") {
        return false;
    }
    std::string start(std::size_t{1} << 16, '\0');
    std::ifstream{path, std::ios::binary}.read(start.data(), std::ssize(start));
    const std::string_view schema =
        std::string_view{start}.substr(std::min(start.find("FILE_SCHEMA"), start.size()));
    return schema.substr(0, schema.find(';')).find("'IFC") != std::string_view::npos;
}

Model read_ifc(const std::filesystem::path& path, const Progress& progress) {
    std::string text = ifc::text_of(path);
    ifc::StoredIds ids{path, text.size()};
    const ifc::StepFile file{std::move(text)};
    if (!lower_case(file.schema()).starts_with("ifc")) {
        fail("it is a STEP file of the schema '{}', not IFC: export STL, OBJ or glTF instead", file.schema());
    }
    return ifc::ModelMaker{ifc::read_project(file, ifc::spell_class)}.make(ids, progress);
}

} // namespace apps
